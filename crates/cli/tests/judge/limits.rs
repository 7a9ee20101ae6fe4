//! Programs that misbehave.

use std::os::unix::process::ExitStatusExt;
use std::path::Path;

use crate::judge;
use crate::support::Shell;

#[test]
fn each_misdeed_has_its_verdict() {
    let shell = Shell::new();
    for (flags, script, verdict) in [
        ("--time-limit 0.1", "while :; do :; done", "time limit"),
        ("--time-limit 0.1", "sleep 1000", "time limit"),
        ("--memory-limit 40 --time-limit 30", "yes | tr -d '\\n' | tail -n 1", "memory limit"),
        ("", "yes", "output limit"),
        ("", "kill -SEGV $$", "crash"),
        ("", "ringroute; exit 3", "crash"),
        ("", "true", "wrong answer"),
        ("", "ringroute; echo 1", "wrong answer"),
        ("", "head -c 2000000 /dev/zero >&2; printf '%s \\r\\n' $(ringroute)", "accepted"),
    ] {
        let report = judge(shell.write("s", script), &format!("--subtask 1 {flags} -- sh s"));
        assert_eq!(report["subtasks"][0]["verdict"], verdict, "{script}: {report:#}");
    }
}

#[test]
fn a_crash_names_its_signal_and_its_words_stay_text() {
    let shell = Shell::new();
    shell.write("s", "printf 'no\\033[2J' >&2; kill -FPE $$");
    let text = shell.run("ringroute judge --subtask 3 -- sh s").out;
    assert!(text.contains("crash (SIGFPE)") && text.contains("1 1 1\n  0\n"), "{text}");
    assert!(text.contains("  no") && !text.contains('\x1b'), "{text:?}");
}

#[test]
fn neither_a_time_out_nor_ctrl_c_leaves_anything_behind() {
    let shell = Shell::new();
    shell.write("s", "setsid sleep 1000 & echo $$ $! > new; mv new pids; sleep 1000");
    let all_gone = || {
        for pid in shell.ok("cat pids; rm pids").split_whitespace() {
            assert!(!Path::new("/proc").join(pid).exists(), "{pid} lives on");
        }
        assert_eq!(shell.ok("ls -A tmp"), "");
    };
    judge(&shell, "--subtask 1 --time-limit 0.5 -- sh s");
    all_gone();

    let mut child = shell.command("exec ringroute judge --time-limit 99 -- sh s").spawn().unwrap();
    shell.ok(&format!(
        "timeout 60 sh -c 'until [ -e pids ]; do sleep 0.02; done'; kill -INT {}",
        child.id()
    ));
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    all_gone();
}
