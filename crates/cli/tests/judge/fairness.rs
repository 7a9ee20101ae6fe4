//! What the judge inherits, and what the machine does meanwhile, is never the solution's fault.

use crate::support::Shell;
use crate::{can_build, judge};

#[test]
fn a_run_that_the_wall_clock_ends_is_tried_again_and_then_named() {
    let shell = Shell::new();
    shell.write("once", "[ -e slept ] || { touch slept; sleep 1000; }; exec ringroute");
    assert_eq!(judge(&shell, "--subtask 1 --time-limit 0.2 -- sh once")["score"], 10);
    let score = &judge(&shell, "--subtask 1 --time-limit 0.1 -- sleep 1000")["subtasks"][0];
    assert_eq!([&score["verdict"], &score["cause"]], ["time limit", "wall clock"]);
    assert_eq!(score["input"].as_str().unwrap().split_whitespace().count(), 4);
}

#[test]
fn time_spent_stopped_does_not_count() {
    // The solution stops the judge and itself for longer than the wall clock allows, on the
    // first run and on any second try.
    let script = "read n k l; read p
        if [ $n = 1 ] && mkdir once$l 2>/dev/null && ! [ -e done ] || [ -e again$l ]; then
            touch done again$l
            (sleep 1.6; kill -CONT $PPID $$) & kill -STOP $PPID $$
        fi
        echo $n $k $l $p | ringroute";
    let shell = Shell::new();
    let report = judge(shell.write("s", script), "--subtask 1 --time-limit 0.2 -- sh s");
    assert!(report["score"] == 10 && shell.path("done").exists(), "{report:#}");
}

#[test]
fn ignored_signals_stay_harmless() {
    let shell = Shell::new();
    shell.write("s", "kill -HUP $PPID; exec ringroute");
    for line in [
        "env --ignore-signal=CHLD ringroute judge --subtask 1 -- ringroute",
        "nohup ringroute judge --subtask 1 -- sh s",
    ] {
        assert!(shell.ok(line).contains("10 of 10"));
    }
}

#[test]
fn an_inherited_limit_is_lifted_or_named() {
    let deep = "#include \"examples/solutions/tables.h\"
        int dive(int depth) { volatile char room[1024] = {}; return depth ? dive(depth - 1) + room[9] : 0; }
        long long delivery(int N, int K, int L, int p[]) { return dive(N == 1000 ? 30000 : 0) + by_tables(N, K, L, p); }";
    let shell = Shell::new();
    shell.write("deep.cpp", deep);
    for (limit, file) in [("s 8192", "deep.cpp"), ("v 4000000", "examples/solutions/right.java")] {
        if can_build(file) {
            let line = format!("ringroute judge {file} --subtask 1");
            assert!(shell.ok(&format!("ulimit -S -{limit}; {line}")).contains("10 of 10"));
            shell.refuses(
                &format!("ulimit -{limit}; {line}"),
                &["cannot grant", &format!("ulimit -{}", &limit[..1])],
            );
        }
    }
}
