//! Skips, aloud, the tests whose toolchain is missing. Where `CI` is set, that is a failure.

use std::io::Write;

/// Whether all of `programs` are on the path, as the tests of `subject` need.
pub fn found(subject: &str, programs: &[&str]) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let exists =
        |program| std::env::split_paths(&path).any(|folder| folder.join(program).is_file());
    require(subject, &programs.join(" and "), programs.iter().all(exists))
}

pub fn require(subject: &str, needs: &str, found: bool) -> bool {
    if !found {
        assert!(std::env::var_os("CI").is_none(), "the tests of {subject} need {needs}");
        // Not `eprintln!`, which the test harness would hide.
        let _ = writeln!(std::io::stderr(), "SKIPPED: the tests of {subject} need {needs}");
    }
    found
}
