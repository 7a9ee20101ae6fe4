//! Saved rounds. The files beside this one are as releases wrote them, and are never changed.

use ringroute::plan::unwatched;
use ringroute_job::{Edit, Job, Round, Setting, Settings, Source, Start};

const SAVED: &str = include_str!("round-2.html");
const WITH_A_DAY: &str = include_str!("round-2-day.html");
const WITH_SHEETS: &str = include_str!("round-3.html");

fn total(page: &str, flags: &Settings) -> Result<String, String> {
    let mut rest = page.as_bytes();
    let source = Source::open(&mut rest, "round.html", flags).map_err(|error| error.to_string())?;
    let job = Job::load(&source.settings, source.bytes(rest), &source.needs());
    let job = job.map_err(|failure| failure.error.to_string())?;
    Ok(job.solve(unwatched).unwrap().total().to_string())
}

fn round() -> Round {
    let Ok(Start::Round(round)) = Round::find(SAVED.as_bytes()) else { panic!("no round") };
    round
}

#[test]
fn a_round_of_version_2_opens_and_flags_override_its_settings() {
    let none = Settings::default();
    assert_eq!(total(SAVED, &none), Ok("60".into()));
    assert_eq!(total(&format!("\u{feff}{}", SAVED.replace('\n', "\r\n")), &none), Ok("60".into()));
    assert_eq!(total(SAVED, &none.clone().with(Setting::Capacity, "9")), Ok("20".into()));
    assert_eq!(round().edits[1].text, "</script> Café");
}

#[test]
fn a_round_with_a_day_has_the_plan_that_it_was_saved_with() {
    let mut rest = WITH_A_DAY.as_bytes();
    let source = Source::open(&mut rest, "round.html", &Settings::default()).unwrap();
    let job = Job::load(&source.settings, source.bytes(rest), &source.needs()).ok().unwrap();
    let plan = job.solve(unwatched).unwrap();
    let stops = job.problem.stops().map(|it| format!("{} {}", it.position(), it.quantity()));
    assert_eq!(Vec::from_iter(stops), ["350 26", "1900 17", "8250 31"]);
    assert_eq!((plan.total().to_string(), plan.depot()), ("43600".into(), 1900.into()));
    let day = plan.day().unwrap();
    assert!(day.vehicles() == 2 && day.finish() <= Some(4908), "{day:?}");
    assert_eq!(job.reading.as_ref().unwrap().warnings().count(), 0);
}

#[test]
fn each_sheet_of_a_round_has_its_own_marks() {
    let on =
        |page: &str, sheet: &str| total(page, &Settings::default().with(Setting::Sheet, sheet));
    assert_eq!(total(WITH_SHEETS, &Settings::default()), Ok("16".into()));
    assert_eq!(on(WITH_SHEETS, "2"), Ok("16".into()));
    assert_eq!(on(WITH_SHEETS, "monday"), Ok("14".into()));

    // Version 2 had only the marks of the sheet that was shown. They go to no other.
    let Ok(Start::Round(round)) = Round::find(WITH_SHEETS.as_bytes()) else { panic!("no round") };
    let json = Round { other_sheets: None, edits: Vec::new(), ..round }.to_json().unwrap();
    assert_eq!(
        on(&format!("<script id=\"ringroute-round\">{json}</script>"), "Monday"),
        Ok("28".into())
    );
}

#[test]
fn a_round_is_written_as_it_was_read() {
    for page in [SAVED, WITH_A_DAY, WITH_SHEETS] {
        let Ok(Start::Round(round)) = Round::find(page.as_bytes()) else { panic!("no round") };
        assert!(page.contains(&format!(">{}</script>", round.to_json().unwrap())));
    }
}

#[test]
fn a_round_that_cannot_be_trusted_is_refused() {
    for (from, to, words) in [
        ("\"version\":2", "\"version\":4,\"more\":1", "version 4"),
        ("\"version\":2", "\"version\":3", "version 3"),
        ("\"version\":2", "\"version\":3,\"other_sheets\":{\"A\":{\"line\":true}}", "its own line"),
        ("one_way", "fly", "\"fly\" is unknown"),
        ("\"edits\"", "\"changes\"", "damaged"),
        ("\"file\":\"", "\"file\":\"*", "damaged"),
        ("\"row\":3", "\"row\":0", "an edit is in row 0"),
        ("\"column\":2", "\"column\":99999999", "columns 1 to 1024"),
        ("</script>", "", "cut short"),
    ] {
        let error = total(&SAVED.replace(from, to), &Settings::default()).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn edits_give_what_the_edited_file_would_at_any_depth() {
    let mut rows: Vec<String> = (0..30_000).map(|at| format!("S{at},{},1", at % 997)).collect();
    rows[0] = "Stop,Km,Qty".into();
    rows[20_000].clear();
    let file = rows.join("\n").into_bytes();
    let mut edits = Vec::new();
    for (row, cells) in
        [(2, "A,5,70"), (9000, ",,"), (20_001, "B,900,8"), (30_000, "C,1,0"), (30_004, "D,999,3")]
    {
        rows.resize(rows.len().max(row), String::new());
        rows[row - 1] = cells.into();
        let edit = |(column, text): (usize, &str)| Edit {
            sheet: None,
            row: row as u64,
            column,
            text: text.into(),
        };
        edits.extend((1..).zip(cells.split(',')).map(edit));
    }
    let settings = Settings::default().with(Setting::Line, "").with(Setting::Capacity, "1");
    let (name, settings_saved) = ("a.csv".into(), settings.clone());
    let json = Round { name, file, edits, settings: settings_saved, other_sheets: None }.to_json();
    let page = format!("<script id=\"ringroute-round\">{}</script>", json.unwrap());
    assert_eq!(total(&page, &settings), Ok(total(&rows.join("\n"), &settings).unwrap()));
}
