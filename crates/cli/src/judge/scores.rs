//! The scores of several solutions, a row for each.

use std::fmt::Display;
use std::io::{self, Write};

use ringroute::report::csv::csv_cell;
use ringroute::text::{columns, plain};
use ringroute_judge::trial::{Report, Verdict};

use super::Judged;
use crate::output::Out;

pub fn text(out: &mut Out<'_>, judged: &[Judged<'_>]) -> io::Result<()> {
    let width = judged.iter().map(|it| columns(&plain(&it.name))).max().unwrap_or(0).max(4);
    let mut line = |name: &str, cells: Vec<u32>, score: &dyn Display, rest: &str| {
        let cells: String = cells.iter().map(|cell| format!("{cell:4}")).collect();
        let line =
            format!("{name}{}{cells}  {score:>5}  {rest}", " ".repeat(width - columns(name)));
        writeln!(out, "{}", line.trim_end())
    };
    let numbers = judged[0].report.scores.iter().map(|score| score.subtask.number.into());
    line("file", numbers.collect(), &"score", "failures")?;
    judged.iter().try_for_each(|Judged { name, report, .. }| {
        line(
            &plain(name),
            report.scores.iter().map(|score| score.points()).collect(),
            &report.points(),
            &failures(report),
        )
    })
}

pub fn csv(out: &mut Out<'_>, judged: &[Judged<'_>]) -> io::Result<()> {
    let subtasks = judged[0].report.scores.iter().map(|score| score.subtask.number);
    let subtasks: String = subtasks.map(|number| format!("subtask{number},")).collect();
    writeln!(out, "file,{subtasks}score,failures")?;
    judged.iter().try_for_each(|Judged { name, report, .. }| {
        let points: String = report.scores.iter().map(|it| format!("{},", it.points())).collect();
        let (name, failures) = (csv_cell(name), csv_cell(&failures(report)));
        writeln!(out, "{name},{points}{},{failures}", report.points())
    })
}

/// Each different verdict, and the flag for a source that has another entry.
fn failures(report: &Report) -> String {
    let mut found = Vec::new();
    for score in report.scores.iter().filter(|score| score.verdict != Verdict::Accepted) {
        let region = if score.fails_only_with_spare_room() { " only where K > N" } else { "" };
        let words = format!("{}{region}", score.verdict);
        found.extend((!found.contains(&words)).then_some(words));
    }
    found.extend(report.hint.as_ref().map(|_| "see --entry".into()));
    found.join("; ")
}
