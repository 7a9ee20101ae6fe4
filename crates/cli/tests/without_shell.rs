//! Files, pipes and paths, which differ between systems. These tests need no shell, so they also
//! run on Windows.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

const SAMPLE: &str = "3 2 8\r\n1 2 5\r\n";

fn ringroute(folder: impl AsRef<Path>, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ringroute"));
    command.args(arguments).current_dir(folder);
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// A scratch folder that holds one file.
fn folder_with(name: &str, content: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), content).unwrap();
    folder
}

/// What a run has printed; it must have succeeded.
#[track_caller]
fn printed(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_task_is_read_by_its_name_from_a_redirected_file_and_from_a_pipe() {
    let positions: String = (1..=1_000_000).map(|position| format!("{position}\r\n")).collect();
    let large = format!("1000000 1 2000001\r\n{positions}");
    for (task, total) in [(SAMPLE, "10\n"), (&large, "1000001000000\n")] {
        let folder = folder_with("task.txt", task);
        assert_eq!(printed(ringroute(&folder, &["task.txt"]).output().unwrap()), total);

        let file = File::open(folder.path().join("task.txt")).unwrap();
        assert_eq!(printed(ringroute(&folder, &["solve"]).stdin(file).output().unwrap()), total);

        let mut child = ringroute(&folder, &["solve"]).stdin(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(task.as_bytes()).unwrap();
        assert_eq!(printed(child.wait_with_output().unwrap()), total);
    }
}

#[test]
fn a_plan_replaces_a_file_whose_name_has_spaces_and_other_scripts() {
    let (table, plan) = ("Łódź stops.csv", "Łódź 計画.csv");
    let folder = folder_with(table, "Stop,Km,Crates\r\nCafé,3,4\r\n");
    let plan_path = folder.path().join(plan);
    fs::write(&plan_path, "old").unwrap();
    let arguments = ["plan", table, "--line", "--capacity", "4", "-o", plan_path.to_str().unwrap()];
    assert_eq!(printed(ringroute(&folder, &arguments).output().unwrap()), "");
    assert!(fs::read_to_string(&plan_path).unwrap().contains(",Café"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[test]
fn a_path_that_cannot_be_used_is_refused_with_the_reason() {
    let folder = folder_with("task.txt", SAMPLE);
    for (arguments, reason) in [
        (&["solve", "nowhere.txt"][..], "no such file"),
        (&["solve", "."], "this is a directory"),
        (&["plan", "task.txt", "-o", "./task.txt"], "this is the input"),
        (&["plan", "task.txt", "-o", "nowhere/plan.txt"], "no directory nowhere"),
    ] {
        let output = ringroute(&folder, arguments).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(reason), "{message}");
    }
    assert_eq!(fs::read_to_string(folder.path().join("task.txt")).unwrap(), SAMPLE);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let positions: String = (1..=90_000).map(|position| format!("{position} ")).collect();
    let folder = folder_with("task.txt", &format!("90000 1 999999\n{positions}"));
    let mut child = ringroute(&folder, &["plan", "task.txt"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(0), ""));
}

#[test]
fn a_contest_package_is_written_unless_it_needs_links_that_the_system_lacks() {
    let folder = tempfile::tempdir().unwrap();
    for (format, is_possible) in [("cms", true), ("kattis", cfg!(unix))] {
        let arguments = ["export", "--format", format, "--subtask", "1", "--out", format];
        let output = ringroute(&folder, &arguments).output().unwrap();
        if is_possible {
            printed(output);
        } else {
            assert!(String::from_utf8_lossy(&output.stderr).contains("symbolic links"));
        }
        assert_eq!(folder.path().join(format).exists(), is_possible);
    }
}

#[test]
fn a_mistyped_command_is_named_with_the_one_that_is_like_it() {
    let folder = folder_with("task.txt", SAMPLE);
    let output = ringroute(&folder, &["plna", "task.txt"]).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.contains("'plna'") && said.contains("'plan'"), "{said}");
    assert_eq!(output.status.code(), Some(2));
}
