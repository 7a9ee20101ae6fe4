//! `ringroute judge`, with real compilers.
#![cfg(target_os = "linux")]

mod class;
mod fairness;
mod limits;
mod mutants;
mod packages;
mod reasons;
mod scores;
mod sources;
#[path = "../support/mod.rs"]
mod support;
#[path = "../../../../bindings/tests/tests/toolchain/mod.rs"]
mod toolchain;
mod written;

use serde_json::Value;
use support::Shell;

/// Whether the compiler for `file` is installed.
fn can_build(file: &str) -> bool {
    let programs: &[&str] = match file.rsplit('.').next().unwrap() {
        "c" => &["gcc"],
        "pas" => &["fpc"],
        "java" => &["javac", "java"],
        "rs" => &["rustc"],
        "py" => &["python3"],
        _ => &["g++"],
    };
    toolchain::found(&format!("the judge on {file}"), programs)
}

/// The report for `arguments`. The status must agree with it, and no file may be left.
#[track_caller]
fn judge(shell: &Shell, arguments: &str) -> Value {
    let ran = shell.run(&format!("ringroute judge --format json {arguments}"));
    let report: Value = serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{ran:?}"));
    assert_eq!(ran.status, i32::from(report["score"] != report["max_score"]), "{ran:?}");
    assert_eq!(shell.ok("ls -A tmp"), "");
    report
}
