//! Reads the input that the settings describe.

use std::io::Read;
use std::ops::RangeInclusive;

use ringroute::plan::{Decimal, Problem, Stops};
use ringroute::report::Units;
use ringroute::task::{ReadError, ReadErrorKind, Reader};
use ringroute_settings::{Candidate, InputKind, ParsedSettings, Remark, Result, Setting, Settings};
use ringroute_table::{Edit, Options, Reading};

use crate::check::roads;
use crate::depot::Places;
use crate::times::days;
use crate::{Job, request};

/// The largest quantity of a plan. No task file has that many teams, so a larger K is the same.
const LARGEST_CAPACITY: u64 = 10u64.pow(18);

/// What a front end needs, apart from what the user chose.
#[derive(Clone, Default)]
pub struct Needs {
    /// Only the total will be shown, which is quicker without names.
    pub total_only: bool,
    pub task_reader: Reader,
    /// What the default title calls the input.
    pub file_name: String,
    pub edits: Vec<Edit>,
    /// The rows whose cells are to be shown.
    pub window: Option<RangeInclusive<u64>>,
}

/// Why an input was refused, and how far a table had been read.
pub struct Failure {
    pub error: Box<Remark>,
    pub reading: Option<Box<Reading>>,
}

impl From<Box<Remark>> for Failure {
    fn from(error: Box<Remark>) -> Self {
        Self { error, reading: None }
    }
}

impl Job {
    /// [`read`](Self::read), for settings as they were typed.
    pub fn load(
        settings: &Settings,
        input: impl Read,
        needs: &Needs,
    ) -> std::result::Result<Self, Failure> {
        Self::read(&settings.parse()?, input, needs)
    }

    /// Reads `input`. If no capacity is given, the request's is 0, as suits a sweep over capacities.
    pub fn read(
        settings: &ParsedSettings,
        input: impl Read,
        needs: &Needs,
    ) -> std::result::Result<Self, Failure> {
        let new = |problem| Self::new(problem, settings.kind_of_file(), &needs.file_name);
        if settings.kind_of_file() == InputKind::Task {
            let task =
                needs.task_reader.clone().sort(settings.sort).read(input).map_err(task_error)?;
            let own_capacity = Some(Decimal::from(task.capacity().min(LARGEST_CAPACITY) as i64));
            return Ok(Self { own_capacity, ..new(task.into()) }.with_settings(settings)?);
        }
        let mut reading = Reading::default();
        let job = read_table(settings, input, needs, &mut reading).and_then(|problem| {
            Self { reading: Some(reading.clone().into()), ..new(problem) }.with_settings(settings)
        });
        job.map_err(|error| Failure { error, reading: Some(Box::new(reading)) })
    }
}

fn read_table(
    settings: &ParsedSettings,
    input: impl Read,
    needs: &Needs,
    reading: &mut Reading,
) -> Result<Problem> {
    let problem = stops(settings, input, needs, reading)?.into_problem()?;
    let units = Units::new(&reading.unit_words()[0], "");
    let places = Places { problem: &problem, reading: Some(reading), units: &units };
    let note = places.note_on_depot(settings);
    reading.remarks.extend(note.map(|note| *note));
    Ok(problem)
}

/// The stops of a table, in the order of its rows.
pub fn stops(
    settings: &ParsedSettings,
    input: impl Read,
    needs: &Needs,
    reading: &mut Reading,
) -> Result<Stops> {
    let options = Options {
        given: settings.clone(),
        // Names tell apart the orders of stops that share a position.
        names: !needs.total_only
            || request::without_spur_or_clock(settings, 1.into()).needs_search()
            || settings.depot.is_some()
            || settings.current_depot.is_some()
            || settings.spur.is_some()
            || settings.speed.is_some()
            || settings.current_column.is_some(),
        edits: needs.edits.clone(),
        window: needs.window.clone(),
        ..Options::default()
    };
    let mut stops = settings.length.map_or(Ok(Stops::line()), Stops::ring)?;
    ringroute_table::read(input, &options, &mut stops, reading)?;
    if settings.start.is_none()
        && let Some(doubt) = days::doubt_of_dates(reading)
    {
        reading.warn(doubt);
    }
    let first_warning = reading.remarks.iter().position(|remark| remark.is_warning);
    match first_warning.filter(|_| settings.strict) {
        Some(first) => Err(Box::new(reading.remarks.remove(first))),
        None => Ok(stops),
    }
}

/// The refusal of a task file, with the settings that may mend it.
pub fn task_error(error: ReadError) -> Box<Remark> {
    match error.kind() {
        ReadErrorKind::Unsorted => {
            let sort = Candidate::new(Setting::Sort, "", "to accept any order");
            Remark::new(error.to_string()).offering([sort])
        }
        ReadErrorKind::Io(kind) => std::io::Error::new(kind, error).into(),
        _ => Remark::new(format!("{error} (read as a task file)")).offering(roads()),
    }
}
