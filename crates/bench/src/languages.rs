//! `delivery` called from each language, against the same call from Rust.

use std::hint::black_box;
use std::io::Write;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::caller::Caller;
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
        let mut caller = Caller::start(command.env("POSITIONS", &path))?;
        let (request, answer) =
            (format!("{COUNT} {CAPACITY} {LENGTH} {CALLS}"), answer.to_string());
        let mut theirs = || caller.check(&request, &answer).context(name);
        theirs()?;
        let [time, base] = measure::race(41, [&mut theirs, &mut rust])?.map(|ms| ms / CALLS as f64);
        println!("| {name} | {time:.2} | {base:.2} | {:.2} |", time / base);
        caller.end()?;
    }
    Ok(())
}
