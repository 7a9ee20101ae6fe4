//! Loads the job that the flags describe, and says how its input was read.

use anyhow::{Context, Result};
use ringroute_job::{Job, Needs, Reading, Settings, Spelling};

use crate::args::InputArgs;
use crate::input::Input;
use crate::progress::Progress;
use crate::say;

/// Opens the input, unless the settings cannot be right for it.
pub fn open(args: &InputArgs, settings: &Settings, needs_capacity: bool) -> Result<Input> {
    let input = Input::open(args.file.as_deref())?;
    let checked = ringroute_job::check(settings, &input.name, needs_capacity);
    match checked {
        Err(error) if error.cause.is_none() => Err(error).context(input.name),
        checked => Ok(checked.map(|()| input)?),
    }
}

pub fn job(args: &InputArgs, settings: &Settings, input: &Input, total_only: bool) -> Result<Job> {
    let needs = Needs {
        total_only,
        task_reader: args.task_reader(),
        file_name: input.file_name.clone(),
        ..Needs::default()
    };
    let bytes = Progress::new("reading").of_reading(&input.file, input.size);
    let loaded = Job::load(settings, bytes, &needs);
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
