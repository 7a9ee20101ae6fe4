//! `ringroute gen` and `ringroute validate`.
#![cfg(unix)]

mod support;

use support::Shell;

#[test]
fn a_printed_test_is_the_one_that_the_suite_holds() {
    let shell = Shell::new();
    shell.ok("ringroute gen --subtask 4 --seed 5 --out suite");
    let printed = shell.ok("ringroute gen --subtask 4 --seed 5 --shape lap-wins");
    assert_eq!(printed, shell.read("suite/subtask4/lap-wins.in"));
    assert_ne!(printed, shell.ok("ringroute gen --subtask 4 --seed 6 --shape lap-wins"));
    assert_eq!(
        shell.ok("ringroute suite/subtask4/lap-wins.in"),
        shell.read("suite/subtask4/lap-wins.ans")
    );
    shell.refuses("ringroute gen --subtask 1 --shape k-two", &["no k-two test"]);
    shell.refuses("ringroute gen --subtask 7", &["7"]);
}

#[test]
fn validate_lists_the_subtasks_or_names_the_place() {
    let shell = Shell::new();
    assert_eq!(
        shell.ok("ringroute validate examples/sample.txt"),
        "valid; fits subtasks: 3 4 5 6\n"
    );
    for (line, words) in [
        ("ringroute validate examples/sample.txt --subtask 1", "line 1, column 3"),
        ("printf '3 2 8\\n1 5 2\\n' | ringroute validate", "line 2, column 5"),
    ] {
        let ran = shell.run(line);
        assert!(ran.status == 1 && ran.err.contains(words), "{ran:?}");
    }
    shell.refuses("ringroute validate none", &["no such file"]);
}
