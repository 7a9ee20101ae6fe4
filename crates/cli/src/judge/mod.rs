//! `ringroute judge`.

mod json;
mod text;

use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use ringroute::plan::{Plan, Problem};
use ringroute::task::Reader;
use ringroute_judge::Subtask;
use ringroute_judge::judge::{self, Counterexample, Outcome, Settings, Solution};

use crate::args::{JudgeArgs, JudgeFormat};
use crate::output;
use crate::progress::Progress;

/// A failing case, ready to show.
struct Failure<'a> {
    input: String,
    outcome: &'a Outcome,
    problem: Problem,
    capacity: u32,
}

pub fn run(args: &JudgeArgs) -> Result<ExitCode> {
    let solution = match args.source.clone() {
        Some(path) => Solution::Source { path, language: args.language },
        None => Solution::Command(args.command.clone()),
    };
    let chosen = |subtask: &Subtask| args.subtask.is_empty() || args.subtask.contains(subtask);
    let subtasks = Subtask::ALL.into_iter().filter(chosen).collect();
    let settings = Settings {
        subtasks,
        time: args.time_limit,
        memory: args.memory_limit << 20,
        seed: args.seed,
    };
    if let Some(folder) = &args.save {
        output::make_folder(folder)?;
    }

    let mut progress = Progress::new("judging");
    let report = judge::judge(&solution, &settings, &mut move |what, done, all| {
        progress.tell(what, done, all)
    })?;
    let failure = report.counterexample.as_ref().map(Failure::of).transpose()?;
    let plan = failure
        .as_ref()
        .map(|failure| failure.problem.plan(failure.capacity.into(), 0.into()))
        .transpose()?;
    let failure = failure.as_ref().zip(plan.as_ref());
    if let Some((folder, (failure, plan))) = args.save.as_ref().zip(failure) {
        failure.save(plan, folder)?;
    }
    let printed = output::print(|out| match args.format {
        JudgeFormat::Text => text::write(out, &report, failure, args.save.as_deref()),
        JudgeFormat::Json => json::write(out, &report, failure.map(|failure| failure.0)),
    });
    // The status tells the verdict even if the reader of the table has gone.
    printed
        .or_else(|error| if crate::say::is_closed_pipe(&error) { Ok(()) } else { Err(error) })?;
    Ok(if report.points() == report.most_points() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

impl<'a> Failure<'a> {
    fn of(Counterexample { case, outcome }: &'a Counterexample) -> Result<Self> {
        let mut input = Vec::new();
        case.write(&mut input)?;
        let problem = Reader::new().read(&input[..])?.into();
        Ok(Self {
            input: String::from_utf8(input)?,
            outcome,
            problem,
            capacity: case.header().capacity,
        })
    }

    fn save(&self, plan: &Plan<'_>, folder: &Path) -> Result<()> {
        let files =
            [("in", &self.input), ("ans", &format!("{}\n", plan.total())), ("svg", &plan.to_svg())];
        files.into_iter().try_for_each(|(extension, text)| {
            output::save(&folder.join("counterexample").with_extension(extension), |out| {
                out.write_all(text.as_bytes())
            })
        })
    }
}

fn megabytes(bytes: u64) -> u64 {
    bytes.div_ceil(1 << 20)
}

/// The start of what a solution printed.
fn excerpt(text: &str) -> String {
    let more = if text.chars().nth(200).is_some() { "…" } else { "" };
    text.chars().take(200).chain(more.chars()).collect()
}
