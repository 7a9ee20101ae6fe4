//! The whole process on a task file, against `wc -l` and the textbook solution.

use std::process::Command;

use anyhow::Result;
use ringroute::Backend;

use crate::Bench;
use crate::inputs::{self, CAPACITIES, COUNT, LENGTH};
use crate::measure::{self, Feed};

const HEAD: &str = "ms | `wc -l` ms | × `wc -l` | times faster than the textbook | MiB";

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

pub fn spreads(bench: &Bench) -> Result<()> {
    let (path, spreads) = (bench.file("task"), [inputs::even(), inputs::clustered()]);
    measure::head("K | evenly spaced, × `wc -l` | clustered");
    for capacity in CAPACITIES {
        print!("| {capacity} |");
        for positions in &spreads {
            let answer = inputs::write_task(&path, capacity, LENGTH, positions, " ")?;
            let [time, wc] = against_wc(Feed::File(&path), &mut bench.ringroute(), &answer)?;
            print!(" {:.2} |", time / wc);
        }
        println!();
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

fn against_wc(feed: Feed<'_>, ours: &mut Command, answer: &str) -> Result<[f64; 2]> {
    let mut wc = || feed.output(Command::new("wc").arg("-l")).map(drop);
    measure::race(61, [&mut || feed.check(ours, answer), &mut wc])
}

fn compare(bench: &Bench, feed: Feed<'_>, flags: &[&str], answer: &str) -> Result<String> {
    let (mut ours, mut textbook) = (bench.ringroute(), Command::new(bench.file("textbook")));
    ours.arg("solve").args(flags);
    let [time, wc] = against_wc(feed, &mut ours, answer)?;
    let [again, slow] = measure::race(
        5,
        [&mut || feed.check(&mut ours, answer), &mut || feed.check(&mut textbook, answer)],
    )?;
    Ok(format!(
        "{time:.1} | {wc:.1} | {:.2} | {:.0} | {:.1}",
        time / wc,
        slow / again,
        feed.peak(&ours)?
    ))
}
