//! The judge's report for a program.

use std::io::{self, Write};

use ringroute_judge::judge::Report;

use super::{Failure, excerpt, megabytes};
use crate::escape::{Json, next_line, or_null};
use crate::output::Out;

pub fn write(out: &mut Out<'_>, report: &Report, failure: Option<&Failure<'_>>) -> io::Result<()> {
    let text = |text: &Option<String>| or_null(text.as_deref().map(Json));
    writeln!(
        out,
        "{{\n  \"score\": {},\n  \"max_score\": {},",
        report.points(),
        report.most_points()
    )?;
    write!(out, "  \"subtasks\": [")?;
    for (index, score) in report.scores.iter().enumerate() {
        write!(out, "{}{{\"subtask\": {}", next_line(index), score.subtask.number)?;
        write!(
            out,
            ", \"verdict\": \"{}\", \"cause\": {}",
            score.verdict.name(),
            text(&score.verdict.cause())
        )?;
        write!(out, ", \"points\": {}, \"max_points\": {}", score.points(), score.subtask.points)?;
        write!(out, ", \"seconds\": {:.3}", score.usage.time.as_secs_f64())?;
        write!(
            out,
            ", \"megabytes\": {}, \"test\": {}}}",
            megabytes(score.usage.memory),
            text(&score.test)
        )?;
    }
    let counterexample = failure.map(|Failure { input, outcome, .. }| {
        format!(
            "{{\"input\": {}, \"expected\": {}, \"got\": {}, \"verdict\": \"{}\", \"output\": {}}}",
            Json(input),
            outcome.expected,
            or_null(outcome.got()),
            outcome.verdict.name(),
            Json(&excerpt(&outcome.output))
        )
    });
    writeln!(out, "\n  ],\n  \"counterexample\": {},", or_null(counterexample))?;
    let warnings: Vec<String> =
        report.warnings.iter().map(|warning| Json(warning).to_string()).collect();
    writeln!(out, "  \"warnings\": [{}],", warnings.join(", "))?;
    writeln!(out, "  \"compiler_message\": {}\n}}", text(&report.compiler_message))
}
