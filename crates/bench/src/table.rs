//! Tables and plans, against the time that the `csv` crate takes just to read the records.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::Bench;
use crate::inputs::{self, COUNT, LENGTH};
use crate::measure::{self, Feed};

const CAPACITY: u64 = 40;

/// A CSV file of named stops, with the flags that solve it and their answer.
pub struct Table {
    pub flags: [String; 4],
    pub answer: String,
}

impl Table {
    /// Stops at thousandths of a ring of length 10^6. Each has 1 to 4 times `factor` items, and the
    /// capacity grows by the same factor, which leaves the answer that of the textbook solution.
    pub fn write(path: &Path, count: usize, sorted: bool, factor: u64) -> Result<Self> {
        let mut below = inputs::random();
        let mut stops: Vec<(u32, u32)> =
            (0..count).map(|_| (below(LENGTH), 1 + below(4))).collect();
        if sorted {
            stops.sort_unstable();
        }
        inputs::write(path, |out| {
            writeln!(out, "Stop,Position (km),Qty")?;
            stops.iter().enumerate().try_for_each(|(index, &(at, quantity))| {
                let quantity = u64::from(quantity) * factor;
                writeln!(out, "Stop {index},{}.{:03},{quantity}", at / 1000, at % 1000)
            })
        })?;
        stops.sort_unstable();
        let teams = stops.iter().flat_map(|&(at, quantity)| (0..quantity).map(move |_| at));
        let total = inputs::textbook(CAPACITY as usize, LENGTH, &teams.collect::<Vec<_>>());
        let answer = format!("{}.{:03}", total / 1000, total % 1000);
        let (length, capacity) = ((LENGTH / 1000).to_string(), (CAPACITY * factor).to_string());
        Ok(Self {
            flags: ["--length".into(), length, "--capacity".into(), capacity],
            answer: answer.trim_end_matches('0').trim_end_matches('.').into(),
        })
    }

    /// The milliseconds of solving it and of only reading it, and the peak MiB.
    pub fn measure(&self, bench: &Bench, path: &Path, rounds: usize) -> Result<[f64; 3]> {
        let mut ours = bench.ringroute();
        ours.arg("solve").args(&self.flags);
        let mut solve = || Feed::File(path).check(&mut ours, &self.answer);
        let [time, reading] = measure::race(rounds, [&mut solve, &mut || read_records(path)])?;
        Ok([time, reading, Feed::File(path).peak(&ours)?])
    }
}

/// The `csv` crate's fastest way: bytes, into one record that is used again.
fn read_records(path: &Path) -> Result<()> {
    let (mut reader, mut record) = (csv::Reader::from_path(path)?, csv::ByteRecord::new());
    while reader.read_byte_record(&mut record)? {
        ensure!(record.len() == 3);
    }
    Ok(())
}

pub fn tables(bench: &Bench) -> Result<()> {
    let path = bench.file("table");
    measure::head("10^6 stops | ms | `csv` ms | × `csv` | MiB");
    for (name, sorted, factor) in [
        ("in order", true, 1),
        ("shuffled", false, 1),
        ("shuffled, quantities × 10^9", false, 1_000_000_000),
    ] {
        let table = Table::write(&path, 1_000_000, sorted, factor)?;
        let [time, reading, peak] = table.measure(bench, &path, 21)?;
        println!("| {name} | {time:.0} | {reading:.0} | {:.2} | {peak:.0} |", time / reading);
    }
    Ok(())
}

/// The instructions of the whole process for each row of the shuffled table, if there is Valgrind.
pub fn instructions(bench: &Bench) -> Result<()> {
    const ROWS: usize = 1_000_000;
    if measure::output(Command::new("valgrind").arg("--version")).is_err() {
        println!("Install Valgrind for this section.");
        return Ok(());
    }
    let (path, counts) = (bench.file("table"), bench.file("callgrind"));
    let table = Table::write(&path, ROWS, false, 1)?;
    let mut valgrind = Command::new("valgrind");
    valgrind.arg("--tool=callgrind").arg(format!("--callgrind-out-file={}", counts.display()));
    valgrind.arg(bench.ringroute().get_program()).arg("solve").args(&table.flags);
    Feed::File(&path).check(&mut valgrind, &table.answer)?;
    let counts = std::fs::read_to_string(counts)?;
    let total = counts.lines().find_map(|line| line.strip_prefix("summary: "));
    let total: usize = total.context("callgrind gave no total")?.parse()?;
    println!("{} instructions a row", total / ROWS);
    Ok(())
}

/// `plan --show-column` against a plain plan of the same table.
pub fn shown(bench: &Bench) -> Result<()> {
    let (path, mut below) = (bench.file("table"), inputs::random());
    inputs::write(&path, |out| {
        writeln!(out, "Stop,Position,Qty,Address")?;
        (0..1_000_000).try_for_each(|index| {
            let (at, quantity, house) = (below(LENGTH), 1 + below(4), 1 + below(300));
            writeln!(out, "Stop {index},{at},{quantity},{house} Weir Road")
        })
    })?;
    let [mut plain, mut shown] = [&[][..], &["--show-column", "Address"]].map(|flags| {
        let mut plan = bench.ringroute();
        plan.args(["plan", "--line", "--capacity", "40"]).args(flags).stdout(Stdio::null());
        plan
    });
    let feed = Feed::File(&path);
    let [time, usual] =
        measure::race(7, [&mut || feed.check(&mut shown, ""), &mut || feed.check(&mut plain, "")])?;
    measure::head("10^6 stops | ms | a plain plan, ms | × | MiB");
    println!(
        "| `plan --show-column` | {time:.0} | {usual:.0} | {:.2} | {:.0} |",
        time / usual,
        feed.peak(&shown)?
    );
    Ok(())
}

pub fn plans(bench: &Bench) -> Result<()> {
    let path = bench.file("input");
    let feed = Feed::File(&path);
    measure::head("command | ms | MiB");
    let answer = inputs::write_task(&path, 1, LENGTH, &inputs::uniform(COUNT, LENGTH), " ")?;
    let mut start = Command::new("sh");
    start.args(["-c", "\"$0\" plan | head -n 1"]).arg(bench.ringroute().get_program());
    feed.check(&mut start, &format!("Total {answer} in {COUNT} trips"))?;
    for format in ["text", "json", "csv", "svg"] {
        let mut plan = bench.ringroute();
        plan.args(["plan", "--format", format]).stdout(Stdio::null());
        let [time] = measure::race(3, [&mut || feed.check(&mut plan, "")])?;
        let peak = feed.peak(&plan)?;
        println!("| `plan --format {format}`, 10^7 teams, K = 1 | {time:.0} | {peak:.0} |");
    }
    Ok(())
}

pub fn depots(bench: &Bench) -> Result<()> {
    let path = bench.file("input");
    let feed = Feed::File(&path);
    measure::head("10^6 stops | `--depot best`, ms | one `solve`, ms | × | MiB");
    let row = |name: &str, flags: &[String]| {
        let solve = |depot: &str| {
            let mut solve = bench.ringroute();
            solve.arg("solve").args(flags).args(["--depot", depot]);
            solve
        };
        // The answer must be that of a plain solve from the depot that was found.
        let said = solve("best").stdin(std::fs::File::open(&path)?).output()?.stderr;
        let said = String::from_utf8(said)?;
        let (mut best, mut one) =
            (solve("best"), solve(said.trim().rsplit(' ').next().unwrap_or_default()));
        let answer = feed.output(&mut one)?;
        let [time, once] = measure::race(
            21,
            [&mut || feed.check(&mut best, &answer), &mut || feed.check(&mut one, &answer)],
        )?;
        println!(
            "| {name} | {time:.0} | {once:.0} | {:.1} | {:.0} |",
            time / once,
            feed.peak(&best)?
        );
        anyhow::Ok(())
    };
    row("a table, shuffled", &Table::write(&path, 1_000_000, false, 1)?.flags)?;
    let mut table = Table::write(&path, 1_000_000, true, 1)?;
    row("a table, in order", &table.flags)?;
    table.flags[3] = "1000003".into();
    row("the same, capacity 1,000,003", &table.flags)?;
    for capacity in [7, 300_000] {
        inputs::write_task(&path, capacity, LENGTH, &inputs::uniform(1_000_000, LENGTH), " ")?;
        row(&format!("a task file, K = {capacity}"), &[])?;
    }
    Ok(())
}
