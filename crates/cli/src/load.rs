//! From the flags and the input to a problem and a request.

use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use ringroute::Backend;
use ringroute::plan::{Depot, Problem, Request, Stops};
use ringroute::task::{ReadError, ReadErrorKind, Reader};
use ringroute_table::{EXTENSIONS, Options, Reading, Spelling};

use crate::args::ProblemArgs;
use crate::input::Input;
use crate::progress::Progress;
use crate::say;

const TABLE: &str = "a table needs --length LENGTH for a ring, or --line";
/// The largest quantity of a plan. No task file has that many teams, so a larger K is the same.
const LARGEST: u64 = 10u64.pow(18);

pub struct Loaded {
    pub problem: Problem,
    /// In a sweep over capacities its own capacity may be 0.
    pub request: Request,
    /// How a table was read.
    pub reading: Option<Reading>,
}

/// Opens the input, unless it is a table without the flags for one.
pub fn open(args: &ProblemArgs, needs_capacity: bool) -> Result<Input> {
    let input = Input::open(args.file.as_deref())?;
    if args.is_table() {
        ensure!(
            args.table.capacity.is_some() || !needs_capacity,
            "a table needs --capacity, the most that the carrier holds"
        );
        return Ok(input);
    }
    let extension = args.file.as_deref().and_then(Path::extension).unwrap_or_default();
    ensure!(
        !EXTENSIONS.iter().any(|table| extension.eq_ignore_ascii_case(table)),
        "{}: {TABLE}",
        input.name
    );
    ensure!(
        args.table.capacity.is_none(),
        "--capacity is for tables, and {TABLE}; a task file has its own K"
    );
    Ok(input)
}

pub fn task_reader(args: &ProblemArgs) -> Reader {
    Reader::new()
        .sort(args.task.sort)
        .threads(args.task.threads.map_or(0, usize::from))
        .backend(args.task.backend.unwrap_or_else(Backend::best))
}

/// `error`, with the flag that may mend it.
pub fn advise(error: ReadError) -> anyhow::Error {
    match error.kind() {
        ReadErrorKind::Unsorted => anyhow!("{error}; --sort accepts any order"),
        ReadErrorKind::Io(_) => error.into(),
        _ => anyhow!("{error} (read as a task file; {TABLE})"),
    }
}

impl Loaded {
    /// Reads `input`. Without `names` a table is read faster.
    pub fn read(args: &ProblemArgs, input: &Input, names: bool) -> Result<Self> {
        let (problem, capacity, reading) = input.if_whole(if args.is_table() {
            let table = read_table(args, input, names || args.depot.is_some());
            table.map(|(stops, reading)| {
                (stops.into(), args.table.capacity.unwrap_or_default(), Some(reading))
            })
        } else {
            task_reader(args).read(&input.file).map_err(advise).map(|task| {
                let capacity = task.capacity().min(LARGEST) as i64;
                (Problem::from(task), capacity.into(), None)
            })
        })?;
        let request = Request::new(capacity)
            .depot(depot(args, &problem, reading.as_ref()).context("--depot")?)
            .one_way(args.one_way)
            .no_return(args.no_return);
        Ok(Self { problem, request, reading })
    }
}

fn read_table(args: &ProblemArgs, input: &Input, names: bool) -> Result<(Stops, Reading)> {
    let table = &args.table;
    let options = Options {
        position_column: table.position_column.clone(),
        quantity_column: table.quantity_column.clone(),
        name_column: table.name_column.clone(),
        pickup_column: table.pickup_column.clone(),
        gaps: table.gaps,
        filters: table.filters.clone(),
        sheet: table.sheet.clone(),
        encoding: table.encoding.clone(),
        decimal: table.decimal,
        depot: args.depot(),
        names,
    };
    let mut stops = table.length.map_or(Ok(Stops::line()), Stops::ring)?;
    let mut reading = Reading::default();
    let text = Progress::new("reading").of_reading(&input.file, input.size);
    let result = ringroute_table::read(text, &options, &mut stops, &mut reading);
    if result.is_ok() && !args.quiet {
        say::line(&reading.summary());
    }
    for remark in reading.remarks(Spelling::Flag) {
        args.note(&format!("{}: {remark}", input.name));
    }
    result?;
    Ok((stops, reading))
}

/// What `--depot WORD` means. A stop that is named like a number, or "best", gets a note.
fn depot(args: &ProblemArgs, problem: &Problem, reading: Option<&Reading>) -> Result<Depot> {
    let (Some(word), Some(depot)) = (args.depot.as_deref().map(str::trim), args.depot()) else {
        return Ok(Depot::At(0.into()));
    };
    let meaning = match depot {
        Depot::Named(_) => {
            return Ok(reading.unwrap_or(&Reading::default()).locate(problem, depot)?);
        }
        Depot::Best => "the best depot",
        _ => "a position",
    };
    if let Some(at) = problem.position_of(word).ok().filter(|&at| Depot::At(at) != depot) {
        args.note(&format!("--depot {word} means {meaning}; for the stop of that name, use {at}"));
    }
    Ok(depot)
}
