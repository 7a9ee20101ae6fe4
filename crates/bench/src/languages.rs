//! `delivery` called from each language, against the same call from Rust.

use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::inputs::{self, COUNT, LENGTH};
use crate::{Bench, measure};

const CAPACITY: usize = 3000;
/// The calls for each request, which make the time that a request takes to arrive negligible.
const CALLS: usize = 10;

pub fn run(bench: &Bench) -> Result<()> {
    let (path, positions) = (bench.file("positions"), inputs::uniform(COUNT, LENGTH));
    inputs::write(&path, |out| positions.iter().try_for_each(|p| out.write_all(&p.to_ne_bytes())))?;
    let answer = inputs::textbook(CAPACITY, LENGTH, &positions);
    let mut rust = || {
        (0..CALLS).try_for_each(|_| {
            ensure!(ringroute::delivery(CAPACITY as u64, LENGTH, black_box(&positions))? == answer);
            Ok(())
        })
    };
    measure::head("caller | ms | Rust ms | × Rust");
    for (name, language, caller) in [
        ("C", "c", "caller.c"),
        ("Pascal", "pascal", "caller.pas"),
        ("Java", "java", "Caller.java"),
        ("NumPy", "python", "caller.py"),
    ] {
        let mut command = Command::new(bench.root.join("bindings/run"));
        command.arg(language).arg(bench.root.join("crates/bench/callers").join(caller));
        let mut child =
            command.env("POSITIONS", &path).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let mut requests = child.stdin.take().context("no pipe")?;
        let mut answers = BufReader::new(child.stdout.take().context("no pipe")?).lines();
        let mut theirs = move || {
            requests.write_all(format!("{COUNT} {CAPACITY} {LENGTH} {CALLS}\n").as_bytes())?;
            let printed = answers.next().with_context(|| format!("the {name} caller failed"))??;
            ensure!(printed == answer.to_string(), "{name} printed {printed}, not {answer}");
            Ok(())
        };
        theirs()?;
        let [time, base] = measure::race(41, [&mut theirs, &mut rust])?.map(|ms| ms / CALLS as f64);
        println!("| {name} | {time:.2} | {base:.2} | {:.2} |", time / base);
        drop(theirs);
        child.wait()?;
    }
    Ok(())
}
