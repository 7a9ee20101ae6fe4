//! How long the judge takes, and how much of the disk.

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::thread::sleep;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::{Bench, measure};

const SOLUTIONS: [&str; 10] = [
    "right.cpp",
    "right.c",
    "right.pas",
    "right.rs",
    "right.java",
    "never-lap.cpp",
    "near-end-first.cpp",
    "far-half-unreversed.cpp",
    "overflow.cpp",
    "crash.cpp",
];

pub fn run(bench: &Bench) -> Result<()> {
    let temporary = bench.file("judge");
    fs::create_dir(&temporary)?;
    measure::head("solution | score | seconds, compiling included | MB on disk");
    for name in SOLUTIONS {
        let source = bench.root.join("examples/solutions").join(name);
        let mut judge = bench.ringroute();
        judge.arg("judge").arg(&source).env("TMPDIR", &temporary).stdout(Stdio::piped());
        let (start, mut child, mut disk) = (Instant::now(), judge.spawn()?, 0);
        while child.try_wait()?.is_none() {
            disk = disk.max(size(&temporary));
            sleep(Duration::from_millis(20));
        }
        let seconds = start.elapsed().as_secs_f64();
        // Each solution starts with "// Must get N points".
        let text = fs::read_to_string(source)?;
        let score = text.split(' ').nth(3).unwrap_or_default();
        let report = String::from_utf8(child.wait_with_output()?.stdout)?;
        ensure!(
            report.contains(&format!("Score: {score} of")),
            "{name} must get {score}:\n{report}"
        );
        println!("| `{name}` | {score} | {seconds:.1} | {} |", disk / 1_000_000);
    }
    Ok(())
}

/// The bytes under `path`, whose files come and go meanwhile.
fn size(path: &Path) -> u64 {
    match fs::read_dir(path) {
        Ok(entries) => entries.flatten().map(|entry| size(&entry.path())).sum(),
        Err(_) => path.metadata().map_or(0, |metadata| metadata.len()),
    }
}
