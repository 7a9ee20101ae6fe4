//! The scores of several solutions, a row for each.

use std::fmt::Display;
use std::io::{self, Write};

use ringroute::report::csv::{csv_text, write_csv};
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
    let subtasks: Vec<String> = judged[0]
        .report
        .scores
        .iter()
        .map(|score| format!("subtask{}", score.subtask.number))
        .collect();
    let headings: Vec<&str> = ["file"]
        .into_iter()
        .chain(subtasks.iter().map(String::as_str))
        .chain(["score", "failures"])
        .collect();
    write_csv(out, &headings, |row| {
        judged.iter().try_for_each(|Judged { name, report, .. }| {
            let points = report.scores.iter().map(|score| score.points()).chain([report.points()]);
            let mut cells = vec![csv_text(name).to_string()];
            cells.extend(points.map(|points| points.to_string()).chain([failures(report)]));
            row(&cells.iter().map(|cell| cell as &dyn Display).collect::<Vec<_>>())
        })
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
