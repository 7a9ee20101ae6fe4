//! A failure comes with its cause.

use serde_json::Value;

use crate::support::Shell;
use crate::{can_build, judge};

/// A shell that has `s.cpp`: a right function with `fault` at its start, and then `rest`.
fn with(fault: &str, rest: &str) -> Option<Shell> {
    let shell = can_build("s.cpp").then(Shell::new)?;
    let function = format!(
        "long long delivery(int N, int K, int L, int p[]) {{\n{fault}\nreturn by_tables(N, K, L, p); }}"
    );
    shell.write(
        "s.cpp",
        format!("#include <cstdio>\n#include \"examples/solutions/tables.h\"\n{function}\n{rest}"),
    );
    Some(shell)
}

fn teams(case: &Value) -> u32 {
    case["input"].as_str().unwrap().split(' ').next().unwrap().parse().unwrap()
}

#[test]
fn a_failure_only_where_k_is_above_n_is_called_that() {
    let Some(shell) = with("if (K > N) return -1;", "") else { return };
    let report = judge(&shell, "s.cpp --subtask 4,5");
    assert_eq!(
        (report["score"].as_u64(), report["subtasks"][1]["only_where"].as_str()),
        (Some(15), Some("K > N"))
    );
    assert!(shell.run("ringroute judge s.cpp --subtask 5").out.contains("only where K > N"));
}

#[test]
fn each_different_failure_has_its_smallest_case() {
    let Some(shell) = with("if (K > N) return -1; if (N > 5000) abort();", "") else { return };
    let report = judge(&shell, "s.cpp --subtask 5");
    let (cases, score) = (report["counterexamples"].as_array().unwrap(), &report["subtasks"][0]);
    let found = cases.iter().map(|case| (case["verdict"].as_str().unwrap(), teams(case)));
    assert_eq!(found.collect::<Vec<_>>(), [("crash", 5001), ("wrong answer", 1)]);
    assert_eq!(cases[1]["input"], "1 2 1\n0\n");
    assert!(score["only_where"].is_null() && score["input"].is_null());
    let test = shell.ok(score["gen"].as_str().unwrap());
    assert!(test.split_whitespace().count() > 5003);
}

#[test]
#[ignore = "judges and shrinks at three seeds"]
fn a_total_cut_to_32_bits_shrinks_to_three_teams() {
    let Some(shell) = with("return (int)by_tables(N, K, L, p);", "") else { return };
    for seed in 0..3 {
        assert_eq!(
            teams(&judge(&shell, &format!("s.cpp --subtask 1,3 --seed {seed}"))["counterexample"]),
            3
        );
    }
}

#[test]
fn the_sanitizers_see_k_above_n() {
    let fault = "if (N < 9 && K < 9) { volatile int last = p[K - 1]; }";
    let Some(shell) = with(fault, "") else { return };
    let report = judge(&shell, "s.cpp --subtask 5");
    assert_eq!(report["warnings"][0], "s.cpp:4: heap-buffer-overflow (on N = 5, K = 6)");
}

#[test]
fn of_a_source_with_both_entries_the_better_counts() {
    let main = r#"int main() { int n, k, l; scanf("%d %d %d", &n, &k, &l); printf("%d", l); }"#;
    let Some(shell) = with("", main) else { return };
    let report = judge(&shell, "s.cpp --subtask 1");
    assert!(report["score"] == 10 && report["entry"] == "function", "{report}");
    assert!(report["hint"].as_str().unwrap().contains("main program, which gets 0"));
    assert_eq!(judge(&shell, "s.cpp --subtask 1 --entry program")["score"], 0);
    let row = shell.ok("ringroute judge s.cpp --subtask 1 --format csv");
    assert!(row.ends_with("10,\"its function counts, as main gets 0\",\n"), "{row}");
}

#[test]
fn a_wrong_answer_within_the_usual_bounds_leads() {
    let faults = "if (K > N) return -1; if (N == 1) __builtin_trap(); if (N > 2) return -1;";
    let Some(shell) = with(faults, "") else { return };
    let report = judge(&shell, "s.cpp --subtask 3,5");
    let kind = |case: &serde_json::Value| format!("{} {}", case["verdict"], case["k_above_n"]);
    let kinds: Vec<_> = report["counterexamples"].as_array().unwrap().iter().map(kind).collect();
    assert_eq!(kinds[..2], ["\"wrong answer\" false", "\"crash\" false"]);
    let text = shell.run("ringroute judge s.cpp --subtask 3,5").out;
    assert!(text.contains("Subtasks 3, 5: the smallest failing case found"), "{text}");
}

#[test]
fn a_python_exception_reaches_the_json() {
    if can_build("a.py") {
        let source = "def delivery(N, K, L, p):\n    return p[N]\n";
        let report = judge(Shell::new().write("a.py", source), "a.py --subtask 1");
        assert_eq!(
            report["counterexample"]["errors"],
            "a.py:2: IndexError: list index out of range"
        );
    }
}

#[test]
fn another_signature_is_shown_the_right_one_and_the_likely_cause() {
    let widened = "#define int long long\nint delivery(int N, int K, int L, int p[]) { return 0; }";
    for (name, source, cause) in [
        ("a.cpp", widened, "#define int long long"),
        ("a.c", widened, "#define int long long"),
        (
            "a.cpp",
            "#include <vector>\nlong long delivery(int N, int K, int L, std::vector<int> p) { return 0; }",
            "vector",
        ),
        ("a.cpp", "void delivery(int N, int K, int L, int p[]) {}", "void"),
        ("a.cpp", "#include \"boxes.h\"\nvoid delivery(int N, int K, int L, int p[]) {}", "void"),
    ] {
        if can_build(name) {
            let report = judge(Shell::new().write(name, source), name);
            let message = report["compiler_message"].as_str().unwrap();
            let (expected, why) = message.split_once("Likely cause").unwrap();
            assert!(
                expected.contains("long long delivery(int N, int K, int L, int p[])")
                    && why.contains(cause),
                "{message}"
            );
        }
    }
}
