//! Loads the job that the flags describe, and says how its input was read.

use std::io::Seek;

use anyhow::{Context, Result};
use ringroute_job::{Job, Needs, Reading, Setting, Settings, Source, Spelling};

use crate::args::InputArgs;
use crate::input::Input;
use crate::progress::Progress;
use crate::say;

/// Opens the input, unless the settings cannot be right for it.
pub fn open(args: &InputArgs, flags: &Settings, needs_capacity: bool) -> Result<(Input, Source)> {
    let input = Input::open(args.file.as_deref())?;
    let source = Source::open(&input.file, &input.file_name, flags).context(input.name.clone())?;
    match ringroute_job::check(&source.settings, &source.file_name, needs_capacity) {
        Err(error) if error.cause.is_none() => Err(error).context(input.name),
        checked => Ok(checked.map(|()| (input, source))?),
    }
}

/// The total of a task file as the contest has it, which is solved while it is read.
pub fn task_total(args: &InputArgs, input: &Input, source: &Source) -> Result<u128> {
    let reader = args.task_reader().sort(source.settings.has(Setting::Sort));
    let (mut file, taken) = (&input.file, source.head.len() as i64);
    let is_rewound =
        !source.is_saved_round && input.size.is_some() && file.seek_relative(-taken).is_ok();
    let total = if is_rewound { reader.solve_file(file) } else { reader.solve(source.bytes(file)) };
    total.map_err(ringroute_job::task_error).context(input.name.clone())
}

pub fn job(args: &InputArgs, input: &Input, source: &Source, total_only: bool) -> Result<Job> {
    let needs = Needs { total_only, task_reader: args.task_reader(), ..source.needs() };
    let bytes = Progress::new("reading").of_reading(source.bytes(&input.file), input.size);
    let loaded = Job::load(&source.settings, bytes, &needs);
    let reading = match &loaded {
        Ok(job) => job.reading.as_deref(),
        Err(failure) => failure.reading.as_deref(),
    };
    if let Some(reading) = reading {
        tell(args, &input.name, reading);
    }
    input.if_whole(loaded.map_err(|failure| failure.error.into()))
}

fn tell(args: &InputArgs, name: &str, reading: &Reading) {
    if reading.stops > 0 && !args.quiet {
        say::line(&reading.summary());
    }
    for note in reading.notes(Spelling::Flag) {
        args.note(&format!("{name}: {note}"));
    }
    for warning in reading.warnings() {
        say::line(&format!("warning: {name}: {warning}"));
    }
}
