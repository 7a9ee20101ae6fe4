//! The judge's report for a reader: the table, the smallest failing case, and warnings.

use std::io::{self, Write};
use std::path::Path;

use ringroute::plan::Plan;
use ringroute_judge::judge::{Report, Verdict};

use super::{Failure, excerpt, megabytes};
use crate::escape::terminal;
use crate::output::Out;

/// A case with more teams than this is too long to follow by hand.
const MOST_SHOWN: usize = 40;

pub fn write(
    out: &mut Out<'_>,
    report: &Report,
    failure: Option<(&Failure<'_>, &Plan<'_>)>,
    saved: Option<&Path>,
) -> io::Result<()> {
    for text in report.compiler_message.iter().chain(&report.form) {
        quote(out, text, "", 60)?;
        writeln!(out)?;
    }
    table(out, report)?;
    if let Some((failure, plan)) = failure {
        counterexample(out, failure, plan)?;
        match saved {
            Some(folder) => {
                let stem = terminal(&folder.join("counterexample").to_string_lossy());
                writeln!(out, "\nSaved as {stem}.in, .ans and .svg.")?
            }
            None => writeln!(out, "\n--save DIR keeps this input and a picture of the plan.")?,
        }
    }
    if !report.warnings.is_empty() {
        writeln!(out)?;
    }
    report.warnings.iter().try_for_each(|warning| writeln!(out, "warning: {}", terminal(warning)))
}

fn table(out: &mut Out<'_>, report: &Report) -> io::Result<()> {
    let width =
        report.scores.iter().map(|score| score.verdict.to_string().len()).max().unwrap_or(0);
    let failed =
        if report.scores.iter().any(|score| score.test.is_some()) { "  failed on" } else { "" };
    writeln!(out, "subtask  {:width$}  points    time   memory{failed}", "verdict")?;
    for score in &report.scores {
        let points = format!("{}/{}", score.points(), score.subtask.points);
        write!(out, "{:7}  {:width$}  {points:>6}", score.subtask.number, score.verdict)?;
        if score.verdict != Verdict::CompileError {
            write!(
                out,
                "  {:.2} s  {:4} MB",
                score.usage.time.as_secs_f64(),
                megabytes(score.usage.memory)
            )?;
        }
        writeln!(out, "{}", score.test.as_ref().map_or(String::new(), |test| format!("  {test}")))?;
    }
    writeln!(out, "\nScore: {} of {}", report.points(), report.most_points())
}

fn counterexample(
    out: &mut Out<'_>,
    Failure { input, outcome, .. }: &Failure<'_>,
    plan: &Plan<'_>,
) -> io::Result<()> {
    writeln!(out, "\nThe smallest failing case found (N K L, then the positions):")?;
    let short = input.split(' ').nth(MOST_SHOWN + 2).is_none();
    for line in input.lines() {
        writeln!(out, "  {}", if short { line.into() } else { excerpt(line) })?;
    }
    writeln!(out, "expected  {}", outcome.expected)?;
    match (outcome.verdict, outcome.got()) {
        (crash @ Verdict::Crash(_), _) => {
            writeln!(out, "got       {crash}")?;
            quote(out, &outcome.errors, "  ", 5)?
        }
        (_, Some(number)) => writeln!(out, "got       {number}")?,
        _ if outcome.output.is_empty() => writeln!(out, "got       no output")?,
        _ => writeln!(
            out,
            "got       \"{}\", which is not one number",
            terminal(&excerpt(&outcome.output))
        )?,
    }
    if short {
        write!(out, "\n{plan}")?;
    }
    Ok(())
}

/// The first lines of what another program printed.
fn quote(out: &mut Out<'_>, text: &str, indent: &str, most: usize) -> io::Result<()> {
    for line in text.lines().take(most) {
        writeln!(out, "{indent}{}", terminal(&excerpt(line)))?;
    }
    if text.lines().nth(most).is_some() { writeln!(out, "{indent}…") } else { Ok(()) }
}
