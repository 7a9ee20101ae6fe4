//! Loads the job that the flags describe, and says how its input was read.

use std::io::Seek;

use anyhow::{Context, Result};
use ringroute_job::{Job, Needs, ParsedSettings, Reading, Settings, Source, Spelling};

use crate::args::InputArgs;
use crate::input::InputFile;
use crate::progress::Progress;
use crate::say;

/// An input that is open and not yet read, and the settings for it.
pub struct Opened<'a> {
    args: &'a InputArgs,
    pub input: InputFile,
    source: Source,
    pub settings: ParsedSettings,
}

impl<'a> Opened<'a> {
    /// Opens the input, unless the settings cannot be right for it.
    pub fn new(args: &'a InputArgs, flags: &Settings, needs_capacity: bool) -> Result<Self> {
        let input = InputFile::open(args.file.as_deref())?;
        let source =
            Source::open(&input.file, &input.file_name, flags).context(input.name.clone())?;
        match ringroute_job::check(&source.settings, &source.file_name, needs_capacity) {
            Err(error) if error.cause.is_none() => Err(error).context(input.name),
            settings => Ok(Self { args, input, source, settings: settings? }),
        }
    }

    /// The total of a task file as the contest has it, which is solved while it is read.
    pub fn task_total(&self) -> Result<u128> {
        let Self { args, input, source, settings } = self;
        let reader = args.task_reader().sort(settings.sort);
        let (mut file, taken) = (&input.file, source.head.len() as i64);
        let is_rewound =
            !source.is_saved_round && input.size.is_some() && file.seek_relative(-taken).is_ok();
        let total =
            if is_rewound { reader.solve_file(file) } else { reader.solve(source.bytes(file)) };
        total.map_err(ringroute_job::task_error).context(input.name.clone())
    }

    pub fn job(&self, total_only: bool) -> Result<Job> {
        let Self { args, input, source, settings } = self;
        let needs = Needs { total_only, task_reader: args.task_reader(), ..source.needs() };
        let bytes = Progress::new("reading").of_reading(source.bytes(&input.file), input.size);
        let loaded = Job::read(settings, bytes, &needs);
        let reading = match &loaded {
            Ok(job) => job.reading.as_deref(),
            Err(failure) => failure.reading.as_deref(),
        };
        if let Some(reading) = reading {
            tell(args, &input.name, reading);
        }
        loaded
            .iter()
            .flat_map(Job::notes_on_settings)
            .for_each(|note| args.note(&note.to_string()));
        input.if_whole(loaded.map_err(|failure| failure.error.into()))
    }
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
