//! Ten and a hundred times the size.

use std::io::{BufWriter, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::Bench;
use crate::inputs::{self, COUNT, LENGTH};
use crate::measure::{self, Feed};
use crate::table::Table;

const CAPACITY: usize = 3000;

pub fn run(bench: &Bench) -> Result<()> {
    let path = bench.file("input");
    let feed = Feed::File(&path);
    measure::head("input | ms | MiB");
    for (name, count) in [("10^7", COUNT), ("10^8", 10 * COUNT)] {
        let answer =
            inputs::write_task(&path, CAPACITY, LENGTH, &inputs::uniform(count, LENGTH), " ")?;
        let [time] = measure::race(21, [&mut || feed.check(&mut bench.ringroute(), &answer)])?;
        println!("| {name} positions | {time:.1} | {:.1} |", feed.peak(&bench.ringroute())?);
    }
    let [time, peak] = stream(bench)?;
    println!("| 10^9 positions, through a pipe | {time:.0} | {peak:.1} |");
    for (name, count) in [("10^6", 1_000_000), ("10^7", 10_000_000)] {
        let [time, _, peak] = Table::write(&path, count, false, 1)?.measure(bench, &path, 7)?;
        println!("| {name} rows, shuffled | {time:.0} | {peak:.0} |");
    }
    Ok(())
}

/// The milliseconds and peak MiB for 10^9 positions. They are 1,000 teams in each of 10^6 sectors,
/// so the answer is that for one team in each and a thousandth of the capacity.
fn stream(bench: &Bench) -> Result<[f64; 2]> {
    const TEAMS: usize = 1000;
    let sectors = inputs::uniform(1_000_000, LENGTH);
    let answer = inputs::textbook(CAPACITY / TEAMS, LENGTH, &sectors);

    let start = Instant::now();
    let mut time = Command::new("time");
    time.args(["-f", "%M"]).arg(bench.ringroute().get_program());
    let mut child =
        time.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let mut pipe = BufWriter::with_capacity(1 << 17, child.stdin.take().context("no pipe")?);
    writeln!(pipe, "{} {CAPACITY} {LENGTH}", sectors.len() * TEAMS)?;
    for sector in &sectors {
        pipe.write_all(format!("{sector} ").repeat(TEAMS).as_bytes())?;
    }
    drop(pipe.into_inner()?);
    let output = child.wait_with_output()?;
    ensure!(output.stdout == format!("{answer}\n").as_bytes(), "expected {answer}: {output:?}");
    let peak: f64 = String::from_utf8(output.stderr)?.trim().parse()?;
    Ok([start.elapsed().as_secs_f64() * 1e3, peak / 1024.0])
}
