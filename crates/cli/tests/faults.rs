//! Hard input and a failing machine, under a cap on memory and processor time.
#![cfg(target_os = "linux")]

mod support;

use std::io::Read;

use support::Shell;

const CAPPED: &str = "ulimit -v 400000; ulimit -t 20;";
const TABLE: &str = "--line --capacity 5";

#[test]
fn hard_input_ends_with_a_message() {
    let shell = Shell::new();
    let huge = "1000000000000000000";
    for command in ["solve", "plan", "solve --sort"] {
        for (input, words) in [
            (format!("echo {huge} 99999999999999999 9 1 2"), huge),
            ("yes 1 | tr -d '\\n'".into(), "line 1"),
            ("cat \"$(command -v ringroute)\"".into(), "binary"),
        ] {
            shell.refuses(&format!("{CAPPED} {input} | ringroute {command}"), &[words]);
        }
    }
    shell.refuses(&format!("{CAPPED} yes x | tr -d '\\n' | ringroute {TABLE}"), &["1 MiB"]);
    shell.refuses(&format!("{CAPPED} ringroute {TABLE} \"$(command -v ringroute)\""), &["binary"]);
    shell.refuses(&format!("ringroute {TABLE} examples"), &["directory"]);
}

#[test]
fn running_out_of_memory_is_reported() {
    let shell = Shell::new();
    let endless = "ulimit -v 100000; (echo 999999999999 99999999999 9; yes 1)";
    for command in ["solve", "plan"] {
        shell.refuses(&format!("{endless} | ringroute {command}"), &["not enough memory"]);
    }
}

#[test]
fn a_file_that_is_cut_short_while_it_is_read_gives_no_number() {
    let shell = Shell::new();
    shell.ok("(echo position; yes 1 | head -n 20000000) > t");
    let file = std::fs::File::options().read(true).write(true).open(shell.path("t")).unwrap();
    let mut command = shell.command(&format!("exec ringroute {TABLE}"));
    let mut child = command
        .stdin(file.try_clone().unwrap())
        .stderr(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    // The child shares this file's offset, which shows when it has begun to read.
    while std::io::Seek::stream_position(&mut &file).unwrap() == 0 {
        assert!(child.try_wait().unwrap().is_none());
    }
    file.set_len(1001).unwrap();
    let mut message = String::new();
    child.stderr.take().unwrap().read_to_string(&mut message).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(2));
    assert!(message.contains("cut short"), "{message}");
}

#[test]
fn a_full_disk_is_reported_and_the_old_file_survives() {
    let shell = Shell::new();
    for line in
        ["solve F > /dev/full", "plan F > /dev/full", "plan F -o /dev/full", "--help > /dev/full"]
    {
        let line = format!("ringroute {}", line.replace('F', "examples/sample.txt"));
        shell.refuses(&line, &["cannot write", "No space left"]);
    }
    shell.ok("(echo 9000 1 99999; seq 9000) > in; mkdir out; echo old > out/p.csv");
    shell.refuses(
        "trap '' XFSZ; ulimit -f 8; ringroute plan in -o out/p.csv",
        &["cannot write out/p.csv"],
    );
    shell.refuses("echo 1 1 1 5 | ringroute plan -o out/p.csv", &["position 1 is 5"]);
    assert_eq!(shell.ok("ls -A out; cat out/p.csv"), "p.csv\nold\n");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let shell = Shell::new();
    shell.ok("(echo 90000 1 999999; seq 90000) > in");
    for line in
        ["plan in", "plan in --format json", "sweep examples/sample.txt --capacities 1..99999"]
    {
        let ran = shell.run(&format!("(ringroute {line}; echo $? >&2) | head -c 1"));
        assert_eq!(ran.err, "0\n", "{line}");
    }
}
