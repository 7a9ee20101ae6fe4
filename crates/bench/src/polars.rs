//! `solve` on a table, against Polars only reading it and sorting it by position.

use std::process::Command;

use anyhow::Result;

use crate::Bench;
use crate::caller::Caller;
use crate::measure::{self, Feed};
use crate::table::Table;

const ROWS: usize = 1_000_000;

pub fn run(bench: &Bench) -> Result<()> {
    let asking = ["-c", "import polars; print(polars.__version__)"];
    let Ok(version) = measure::output(Command::new("python3").args(asking)) else {
        println!("Run `pip install polars` for this section.");
        return Ok(());
    };
    let path = bench.file("table");
    let script = bench.root.join("crates/bench/callers/read_and_sort.py");
    let mut polars = Caller::start(Command::new("python3").arg(script))?;
    measure::head(&format!("10^6 stops | ms | Polars {version}, ms | × Polars"));
    for (name, sorted) in [("in order", true), ("shuffled", false)] {
        let table = Table::write(&path, ROWS, sorted, 1)?;
        let mut ours = || {
            Feed::File(&path)
                .check(bench.ringroute().arg("solve").args(&table.flags), &table.answer)
        };
        let mut theirs = || polars.check(&path.display().to_string(), &ROWS.to_string());
        theirs()?;
        let [time, other] = measure::race(41, [&mut ours, &mut theirs])?;
        println!("| {name} | {time:.0} | {other:.0} | {:.2} |", time / other);
    }
    polars.end()
}
