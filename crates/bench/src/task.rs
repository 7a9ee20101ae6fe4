//! The whole process on a task file, against `wc -l` and the textbook solution.

use std::process::Command;

use anyhow::Result;
use ringroute::Backend;

use crate::Bench;
use crate::inputs::{self, CAPACITIES, COUNT, LENGTH};
use crate::measure::{self, Feed};

const HEAD: &str = "ms | `wc -l` ms | × `wc -l` | textbook ms | times faster | MiB";

pub fn capacities(bench: &Bench) -> Result<()> {
    build_textbook(bench)?;
    let (path, positions) = (bench.file("task"), inputs::uniform(COUNT, LENGTH));
    measure::head(&format!("K | {HEAD} | MiB from a pipe"));
    for capacity in CAPACITIES {
        let answer = inputs::write_task(&path, capacity, LENGTH, &positions, " ")?;
        let cells = compare(bench, Feed::File(&path), &[], &answer)?;
        println!("| {capacity} | {cells} | {:.1} |", Feed::Pipe(&path).peak(&bench.ringroute())?);
    }
    Ok(())
}

pub fn forms(bench: &Bench) -> Result<()> {
    build_textbook(bench)?;
    let (path, positions) = (bench.file("task"), inputs::uniform(COUNT, LENGTH));
    let row = |name: &str, feed: Feed<'_>, flags: &[&str], answer: &str| {
        compare(bench, feed, flags, answer).map(|cells| println!("| {name} | {cells} |"))
    };
    measure::head(&format!("K = 3000 | {HEAD}"));
    let answer = inputs::write_task(&path, 3000, LENGTH, &positions, " ")?;
    for backend in Backend::available().map(Backend::name) {
        row(backend, Feed::File(&path), &["--backend", backend], &answer)?;
        let flags = ["--backend", backend, "--threads", "1"];
        row(&format!("{backend}, one thread"), Feed::File(&path), &flags, &answer)?;
    }
    row("a pipe from `cat`", Feed::Pipe(&path), &[], &answer)?;
    let answer = inputs::write_task(&path, 3000, LENGTH, &positions, "\r\n")?;
    row("one number a line, CRLF", Feed::File(&path), &[], &answer)?;
    let answer = inputs::write_task(&path, 3000, 1000, &inputs::uniform(COUNT, 1000), " ")?;
    row("short numbers, L = 1000", Feed::File(&path), &[], &answer)
}

fn build_textbook(bench: &Bench) -> Result<String> {
    let source = bench.root.join("crates/bench/textbook.cpp");
    measure::output(
        Command::new("g++").arg("-O2").arg(source).arg("-o").arg(bench.file("textbook")),
    )
}

fn compare(bench: &Bench, feed: Feed<'_>, flags: &[&str], answer: &str) -> Result<String> {
    let mut ours = bench.ringroute();
    ours.arg("solve").args(flags);
    let [time, wc] = measure::race(
        41,
        [&mut || feed.check(&mut ours, answer), &mut || {
            feed.output(Command::new("wc").arg("-l")).map(drop)
        }],
    )?;
    let [textbook] =
        measure::race(5, [&mut || feed.check(&mut Command::new(bench.file("textbook")), answer)])?;
    let peak = feed.peak(&ours)?;
    Ok(format!(
        "{time:.1} | {wc:.1} | {:.2} | {textbook:.0} | {:.1} | {peak:.1}",
        time / wc,
        textbook / time
    ))
}
