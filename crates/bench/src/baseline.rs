//! This build against another, which `RINGROUTE_BASELINE` names.

use std::process::{Command, Stdio};

use anyhow::Result;

use crate::Bench;
use crate::inputs::{self, COUNT, LENGTH};
use crate::measure::{self, Feed};
use crate::table::Table;

pub fn run(bench: &Bench) -> Result<()> {
    let Some(other) = std::env::var_os("RINGROUTE_BASELINE") else {
        println!("Set RINGROUTE_BASELINE to another build of the command.");
        return Ok(());
    };
    let path = bench.file("input");
    // Without an answer, it is enough that both succeed. A build that refuses the job gets no row.
    let row = |name: &str, rounds: usize, words: &[String], answer: Option<&str>| {
        let [mut ours, mut theirs] =
            [bench.ringroute(), Command::new(&other)].map(|mut command| {
                command.args(words);
                if answer.is_none() {
                    command.stdout(Stdio::null());
                }
                let feed = Feed::File(&path);
                move || feed.check(&mut command, answer.unwrap_or_default())
            });
        if theirs().is_err() {
            return Ok(());
        }
        let [time, before] = measure::race(rounds, [&mut ours, &mut theirs])?;
        println!("| {name} | {time:.1} | {before:.1} | {:.2} |", time / before);
        anyhow::Ok(())
    };
    measure::head("job | ms | baseline ms | ×");
    for capacity in [3000, 5_000_000] {
        let answer =
            inputs::write_task(&path, capacity, LENGTH, &inputs::uniform(COUNT, LENGTH), " ")?;
        row(&format!("a task file, K = {capacity}"), 61, &[], Some(&answer))?;
    }
    for (name, sorted) in [("10^6 rows, in order", true), ("10^6 rows, shuffled", false)] {
        let table = Table::write(&path, 1_000_000, sorted, 1)?;
        row(name, 41, &table.flags, Some(&table.answer))?;
    }
    inputs::write_task(&path, 1, LENGTH, &inputs::uniform(COUNT, LENGTH), " ")?;
    for format in ["text", "csv", "json", "svg"] {
        row(
            &format!("10^7 trips as {format}"),
            5,
            &["plan", "--format", format].map(String::from),
            None,
        )?;
    }
    for name in ["right.cpp", "right.java"] {
        let source = bench.root.join("examples/solutions").join(name).display().to_string();
        row(&format!("judging `{name}`"), 3, &["judge".into(), source], None)?;
    }
    Ok(())
}
