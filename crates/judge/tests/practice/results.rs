//! Faulty and partial programs get a result for each subtask.

use ringroute_judge::practice::{Results, Status, check};

use crate::{example, file_for, run};

fn results_of(language: &str, source: &str) -> Option<Results> {
    let file = file_for(language, source)?;
    let output = run(&file, file.command);
    Some(check(&output).unwrap_or_else(|why| panic!("{why}\n{output}")))
}

fn passed(results: &Results) -> Vec<u8> {
    let passed = results.subtasks.iter().filter(|it| it.status == Status::Passed);
    passed.map(|it| it.subtask.number).collect()
}

/// Each language's example, and the text after which a statement can be put first in its function.
const EXAMPLES: [(&str, &str, &str); 4] = [
    ("cpp", "right.cpp", "int p[]) {"),
    ("java", "right.java", "int[] p) {"),
    ("pascal", "right.pas", "best: int64;\nbegin"),
    ("rust", "right.rs", "-> i64 {"),
];

fn with_first_statement(language: &str, statement: &str) -> Option<Results> {
    let (_, name, start) = EXAMPLES.iter().find(|it| it.0 == language).unwrap();
    results_of(language, &example(name).replace(start, &format!("{start} {statement}")))
}

#[test]
fn a_crash_above_ten_teams_leaves_subtask_3() {
    for (language, statement) in [
        ("cpp", "if (N > 10) abort();"),
        ("java", "if (N > 10) p[N] = 0;"),
        ("pascal", "if N > 10 then plongint(nil)^ := 0;"),
        ("rust", "assert!(n <= 10);"),
    ] {
        let Some(results) = with_first_statement(language, statement) else { continue };
        assert_eq!(passed(&results), [3], "{language}");
        assert_eq!(results.mistake.unwrap().key, "crash:over-ten-teams", "{language}");
        assert_eq!(results.failure.unwrap().case.unwrap().header().count, 11, "{language}");
    }
}

#[test]
#[ignore = "waits for the time limit in four languages"]
fn a_slow_method_is_stopped_and_gets_50_points() {
    for (language, statement) in [
        ("cpp", "for (volatile int n = N; n > 1000;) {}"),
        ("java", "while (N > 1000) System.out.print(1);"),
        ("pascal", "while N > 1000 do;"),
        ("rust", "while n > 1000 {}"),
    ] {
        let Some(results) = with_first_statement(language, statement) else { continue };
        assert_eq!(passed(&results), [1, 2, 3, 4], "{language}");
        assert!(results.subtasks[4..].iter().all(|it| it.words.starts_with("too slow")));
    }
}

#[test]
#[ignore = "starts Python for each case, and waits for the time limit"]
fn python_says_where_it_crashed_and_is_stopped_in_time() {
    let start = "-> int:\n";
    let faults = format!("{start}    while N > 1000: pass\n    assert K <= N\n");
    let Some(results) = results_of("python", &example("plain.py").replace(start, &faults)) else {
        return;
    };
    assert_eq!(passed(&results), [1, 2, 3, 4]);
    assert!(results.subtasks[5].words.starts_with("too slow"));
    assert!(results.failure.unwrap().words.contains("AssertionError in line 4"));
}

#[test]
fn large_arrays_on_the_stack_are_told() {
    if let Some(results) = results_of("cpp", &example("large-stack.cpp")) {
        assert_eq!(passed(&results), [1, 2, 3, 4]);
        assert!(results.notes[0].contains("stack"));
    }
}

#[test]
fn printing_the_answer_is_not_returning_it() {
    let source = example("plain.py").replace("return min(", "print(min(") + ")";
    if let Some(file) = file_for("python", &source) {
        let results = check(&run(&file, "python3 check.py | head -n 9")).unwrap();
        assert!(results.failure.unwrap().words.contains("None"));
        assert!(results.notes.iter().any(|note| note.contains("must print nothing")));
    }
}

#[test]
fn where_no_copy_can_start_stale_globals_are_not_called_wrong() {
    let start = "int p[]) {";
    let stale = format!("{start} static int calls; if (calls++) return -1;");
    if let Some(file) = file_for("cpp", &example("right.cpp").replace(start, &stale)) {
        // A folder in the place of the temporary file keeps it from being written.
        let output = run(&file, &format!("mkdir -p check-input.tmp/a; {}", file.command));
        let results = check(&output).unwrap();
        assert!(results.subtasks.iter().all(|it| it.status == Status::Unsure));
        assert!(results.mistake.is_none() && results.notes[0].contains("global variable"));
    }
}

#[test]
fn each_compiler_s_message_is_recognised() {
    let broken = EXAMPLES.iter().map(|(language, name, start)| {
        (*language, example(name).replace(start, &format!("{start} oops;")))
    });
    for (language, source) in broken.chain([("python", example("plain.py") + "oops oops")]) {
        if let Some(file) = file_for(language, &source) {
            let output = run(&file, file.command);
            assert!(check(&output).is_err_and(|why| why.contains("did not compile")), "{output}");
            let output = run(&file, &format!("rm {}; {}", file.name, file.command));
            assert!(check(&output).is_err_and(|why| why.contains("was not found")), "{output}");
            assert!(check(&file.text).is_err_and(|why| why.contains("This is a program")));
        }
    }
}
