//! Every example solution gets the score that its first line declares, and a small case.

use std::fs;

use crate::support::{Shell, root};
use crate::written::WrittenSuite;
use crate::{can_build, judge};

/// An example for each verdict that the small subtasks give without a wait.
const FEW: [&str; 3] = ["right.c", "overflow.cpp", "crash.cpp"];

/// Judges the examples that are chosen by name, on the subtasks up to `last`.
fn check_examples(last: u64, is_chosen: fn(&str) -> bool) {
    let shell = Shell::new();
    let suite = (last == 6).then(|| WrittenSuite::new(&shell));
    for entry in fs::read_dir(root().join("examples/solutions")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let file = format!("examples/solutions/{name}");
        let text = shell.read(&file);
        if !is_chosen(&name) || !text.starts_with("// Must get") || !can_build(&name) {
            continue;
        }
        let claim = text.lines().next().unwrap().trim_end_matches('.');
        let (points, rest) = claim["// Must get ".len()..].split_once(" points, ").unwrap();
        let (passed, verdict) = rest.split_once("; else ").unwrap_or((rest, ""));

        let subtasks: Vec<String> = (1..=last).map(|number| number.to_string()).collect();
        // Where time is not the point, a busy machine must not decide the verdict.
        let seconds = if verdict == "time limit" { 2 } else { 30 };
        let flags = format!("--subtask {} --time-limit {seconds}", subtasks.join(","));
        let report = judge(&shell, &format!("{file} {flags}"));
        for (number, score) in subtasks.iter().zip(report["subtasks"].as_array().unwrap()) {
            let wanted = if passed.contains(number) { "accepted" } else { verdict };
            assert_eq!(score["verdict"], wanted, "{name}: {report:#}");
        }
        assert!(last < 6 || report["score"].as_u64() == points.parse().ok(), "{name}: {report:#}");
        if let Some(suite) = &suite {
            let judged = report["subtasks"].as_array().unwrap().iter().map(|it| &it["points"]);
            assert!(judged.eq(&suite.points(&file, seconds)), "{name}: {report:#}");
        }

        let is_named = report["likely_mistake"]["key"].is_string();
        assert_eq!(is_named, ["wrong answer", "crash"].contains(&verdict), "{name}: {report:#}");

        let failure = &report["counterexample"];
        assert_eq!(failure.is_object(), ["wrong answer", "crash"].contains(&verdict), "{name}");
        if let Some(input) = failure["input"].as_str() {
            assert!(input.split_whitespace().count() <= 3 + 6, "{name}: {input}");
            let total = shell.write("case", input).ok("ringroute case");
            assert_eq!(total.trim(), failure["expected"].to_string());
            assert_ne!(failure["expected"], failure["got"]);
        }
    }
}

#[test]
fn a_few_examples_get_their_verdicts_on_the_small_subtasks() {
    assert!(FEW.iter().all(|name| root().join("examples/solutions").join(name).exists()));
    check_examples(4, |name| FEW.contains(&name));
}

#[test]
#[ignore = "judges over a dozen solutions"]
fn the_other_examples_get_their_verdicts_on_the_small_subtasks() {
    check_examples(4, |name| !FEW.contains(&name));
}

#[test]
#[ignore = "full size"]
fn the_examples_get_their_scores_from_the_judge_and_the_written_suite_alike() {
    check_examples(6, |_| true);
}

#[test]
fn the_smallest_case_is_shown_with_its_plan_and_saved() {
    if !can_build("never-lap.cpp") {
        return;
    }
    let shell = Shell::new();
    let ran = shell.run("ringroute judge examples/solutions/never-lap.cpp --save out");
    for words in [
        "Score: 10 of 100",
        "Likely mistake: Every trip turns back",
        "  2 2 3\n  1 2\nexpected  3\ngot       4\n",
        "lap",
    ] {
        assert!(ran.out.contains(words), "{ran:?}");
    }
    assert_eq!(shell.ok("cat out/*.in out/*.ans"), "2 2 3\n1 2\n3\n");
    assert!(shell.read("out/counterexample.svg").starts_with("<svg"));
}

#[test]
fn a_fault_that_only_a_random_case_shows_counts() {
    let shell = Shell::new();
    // Wrong for seven teams on 20 to 100 sectors alone, which no test of the suite has.
    let script = "read n k l; read p
        if [ $n = 7 ] && [ $l -ge 20 ] && [ $l -le 100 ]; then echo -1; exit; fi
        echo $n $k $l $p | ringroute";
    let report = judge(shell.write("rare.sh", script), "--subtask 3 -- sh rare.sh");
    assert_eq!(report["subtasks"][0]["test"], "a tiny random case");
    assert_eq!(report["counterexample"]["input"], "7 1 20\n0 0 0 0 0 0 0\n");
}

#[test]
fn an_index_before_the_array_is_reported_with_its_line() {
    let source = "#include \"examples/solutions/tables.h\"
        long long seen[1001];
        long long delivery(int N, int K, int L, int p[]) {
            for (int i = 0; i < N; i++) seen[i] = seen[i - 1] + p[i];
            return by_tables(N, K, L, p);
        }";
    if can_build("lucky.cpp") {
        let report = judge(Shell::new().write("lucky.cpp", source), "lucky.cpp --subtask 1");
        assert_eq!(report["score"], 10);
        let warning = report["warnings"][0].as_str().unwrap();
        assert!(warning.starts_with("lucky.cpp:4: index -1 out of bounds"), "{warning}");
    }
}
