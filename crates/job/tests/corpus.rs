//! Reads each table of `corpus.txt`, whose head tells its form.

use std::collections::BTreeSet;
use std::fmt::Write;

use ringroute::plan::{Decimal, Plan, Stops, unwatched};
use ringroute_job::{Job, Needs, Remark, Setting, Settings, Spelling};
use ringroute_table::{Options, Reading};

const CORPUS: &str = include_str!("corpus.txt");

struct Case {
    /// Its title, its flags and its table, as they stand in the corpus.
    given: String,
    settings: Settings,
    table: String,
    /// The total of the reading that the table's author means, if it takes answers to get there.
    meant: Option<String>,
}

fn cases() -> impl Iterator<Item = Case> {
    CORPUS.split("\n\n").skip(1).map(|case| {
        let lines: Vec<&str> = case.lines().filter(|line| !line.starts_with('>')).collect();
        let mut settings = Settings::default().with(Setting::Capacity, "4");
        for flag in lines.iter().filter_map(|line| line.strip_prefix("--")) {
            let (name, value) = flag.split_once(' ').unwrap_or((flag, ""));
            settings.set(Setting::named(&name.replace('-', "_")).unwrap(), value);
        }
        if !settings.has(Setting::Length) {
            settings.set(Setting::Line, "");
        }
        let table = lines.last().unwrap().replace(" / ", "\n");
        let meant = lines.iter().find_map(|line| line.strip_prefix("= ")).map(String::from);
        Case { given: lines.join("\n"), settings, table, meant }
    })
}

/// The least distance for the stops of `plan`, by the recurrence over single items.
fn textbook_total(plan: &Plan<'_>, capacity: Decimal) -> Decimal {
    fn gcd(a: i128, b: i128) -> i128 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    let stops = || {
        plan.problem().stops().map(|it| (it.position().billionths(), it.quantity().billionths()))
    };
    let item = stops().map(|stop| stop.1).fold(capacity.billionths(), gcd);
    let load = (capacity.billionths() / item) as usize;
    // A line is a ring that is too long to go round.
    let length = plan.problem().length().map_or(1 << 90, Decimal::billionths);
    let clockwise = |position: i128| (position - plan.depot().billionths()).rem_euclid(length);
    let mut items: Vec<i128> = stops()
        .flat_map(|(at, quantity)| vec![clockwise(at); (quantity / item) as usize])
        .collect();
    items.sort_unstable();
    let costs = |distances: Vec<i128>| {
        distances.iter().fold(vec![0], |mut costs, distance| {
            costs.push(costs[costs.len().saturating_sub(load)] + length.min(2 * distance));
            costs
        })
    };
    let [ahead, behind] =
        [costs(items.clone()), costs(items.iter().rev().map(|at| length - at).collect())];
    let least = ahead.iter().zip(behind.iter().rev()).map(|(a, b)| a + b).min().unwrap();
    format!("{least}e-9").parse().unwrap()
}

/// The lines that tell the outcome, and every remark in it.
fn read(settings: &Settings, table: &str) -> (Vec<String>, Vec<Remark>) {
    let rule = |remark: &Remark| remark.rule.map_or(String::new(), |rule| format!(" [{rule}]"));
    let job = match Job::load(settings, table.as_bytes(), &Needs::default()) {
        Ok(job) => job,
        Err(failure) => {
            let error = *failure.error;
            return (vec![format!("error{}: {error}", rule(&error))], vec![error]);
        }
    };
    let reading = job.reading.as_ref().unwrap();
    let rules: Vec<String> =
        reading.rules.iter().map(|(of, rule)| format!("{of} [{rule}]")).collect();
    let plan = match job.solve(unwatched) {
        Ok(plan) => plan,
        Err(error) => return (vec![format!("error: {error}")], vec![*error]),
    };
    let total = textbook_total(&plan, 4.into());
    if reading.pickup.is_none() && reading.due.is_none() {
        assert_eq!(plan.total().to_string(), total.to_string(), "{table}");
    }
    let mut lines = vec![format!("{total}: {}", reading.summary()), rules.join(", ")];
    for run in &reading.skipped {
        lines.push(format!("skipped {} to {} [{}]", run.first_row, run.last_row, run.rule));
    }
    for remark in &reading.remarks {
        let level = if remark.is_warning { "warning" } else { "note" };
        lines.push(format!("{level}{}: {}", rule(remark), remark.worded(Spelling::Flag)));
    }
    (lines, reading.remarks.clone())
}

#[test]
fn each_table_gives_its_total_and_exactly_its_remarks() {
    let mut text = CORPUS.split("\n\n").next().unwrap().to_owned() + "\n";
    for case in cases() {
        write!(text, "\n{}\n", case.given).unwrap();
        read(&case.settings, &case.table).0.iter().for_each(|it| writeln!(text, "> {it}").unwrap());
    }
    if std::env::var_os("UPDATE_CORPUS").is_some() {
        return std::fs::write("tests/corpus.txt", text).unwrap();
    }
    for (found, expected) in text.split("\n\n").zip(CORPUS.split("\n\n")) {
        assert!(found == expected, "expected\n{expected}\nfound\n{found}");
    }
}

#[test]
fn no_advice_leads_to_the_same_remark_again() {
    let mut followed = 0;
    for case in cases() {
        let mut open = vec![(case.settings.clone(), 0)];
        while let Some((settings, depth)) = open.pop() {
            assert!(depth < 12, "{}: the advice does not end", case.given);
            let remarks = read(&settings, &case.table).1;
            let Some(remark) = remarks.iter().find(|it| !it.candidates.is_empty()) else {
                continue;
            };
            for candidate in &remark.candidates {
                let mut next = settings.clone();
                next.follow(candidate);
                let is_same = |it: &Remark| (&it.text, it.row) == (&remark.text, remark.row);
                assert!(
                    !read(&next, &case.table).1.iter().any(is_same),
                    "{}: {candidate:?}",
                    case.given
                );
                open.push((next, depth + 1));
                followed += 1;
            }
        }
    }
    assert!(followed > 100, "{followed}");
}

#[test]
fn the_right_reading_is_at_most_two_answers_away() {
    fn leads_there(case: &Case, settings: &Settings, answers: u32) -> bool {
        let (lines, remarks) = read(settings, &case.table);
        let is_settled = !lines[0].starts_with("error") && !remarks.iter().any(|it| it.is_warning);
        let is_meant =
            case.meant.as_ref().is_none_or(|total| lines[0].starts_with(&format!("{total}:")));
        let mut candidates = remarks.iter().flat_map(|remark| &remark.candidates);
        is_settled && is_meant
            || answers > 0
                && candidates.any(|candidate| {
                    let mut next = settings.clone();
                    next.follow(candidate);
                    leads_there(case, &next, answers - 1)
                })
    }
    for case in cases() {
        let has_advice =
            read(&case.settings, &case.table).1.iter().any(|it| !it.candidates.is_empty());
        assert!(
            !has_advice && case.meant.is_none() || leads_there(&case, &case.settings, 2),
            "{}",
            case.given
        );
    }
}

#[test]
fn strict_refuses_just_the_tables_that_get_a_warning() {
    for case in cases() {
        let (lines, remarks) = read(&case.settings, &case.table);
        let strict = read(&case.settings.clone().with(Setting::Strict, ""), &case.table).0;
        match remarks.iter().find(|remark| remark.is_warning) {
            Some(warning) => {
                assert!(strict[0].starts_with("error") && strict[0].contains(&warning.text))
            }
            None => assert_eq!(strict, lines),
        }
    }
}

#[test]
fn every_rule_has_a_table_and_is_listed_in_the_manual_in_its_order() {
    let rules: Vec<&str> = ringroute_table::rule_names().collect();
    // Only a workbook can hide rows, so the tests of those have that rule.
    let is_tried = |rule: &str| CORPUS.contains(&format!("[{rule}]")) || rule == "hidden-rows";
    let untried: BTreeSet<_> = rules.iter().filter(|it| !is_tried(it)).collect();
    assert!(untried.is_empty(), "{untried:?}");

    let manual = std::fs::read_to_string("../../docs/table-rules.md").unwrap();
    let names = manual.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    assert_eq!(names.filter(|name| rules.contains(name)).collect::<Vec<_>>(), rules);
}

#[test]
fn a_row_is_of_the_same_kind_at_any_depth() {
    for row in
        ["Average,3,2", "Moyenne,3,2", "Depot,7,0", "Max,1,3", "Total,9,", "平均,3,2", "Mill,,2"]
    {
        let [near, far] = [6, 6000].map(|count| {
            let stops: String =
                (0..count).map(|at| format!("S{at},{},{}\n", 1 + at, 1 + at % 3)).collect();
            let settings = Settings::default().with(Setting::Line, "").with(Setting::Capacity, "4");
            let lines = read(&settings, &format!("Stop,Km,Qty\n{stops}{row}\n")).0;
            let about_the_row = lines.into_iter().filter(|line| !line.contains(": read "));
            about_the_row
                .map(|line| line.replace(&(count + 2).to_string(), "N"))
                .collect::<Vec<_>>()
        });
        assert!(near == far && near.last().unwrap().contains(" N"), "{near:?} {far:?}");
    }
}

#[test]
fn the_quick_path_reads_each_table_as_the_rules_do() {
    let read = |settings: &Settings, table: &str, full_path_only| {
        let options = Options { full_path_only, ..Options::new(settings).unwrap() };
        let mut stops = options.given.length.map_or(Stops::line(), |it| Stops::ring(it).unwrap());
        let mut reading = Reading::default();
        let result = ringroute_table::read(table.as_bytes(), &options, &mut stops, &mut reading);
        format!("{result:?} {:?} {reading:?}", Vec::from_iter(stops.iter()))
    };
    for Case { settings, table, given, .. } in cases() {
        // With its rows three times over, each also comes deep in a run of ordinary ones.
        let rows = table.split_once('\n').map_or("", |(_, rows)| rows);
        for table in [table.clone(), format!("{table}\n{rows}\n{rows}")] {
            assert_eq!(read(&settings, &table, false), read(&settings, &table, true), "{given}");
        }
    }
}
