//! From the flags and the input to a problem, a capacity and a depot.

use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use ringroute::Backend;
use ringroute::plan::{Decimal, Plan, PlanError, Problem, Stops};
use ringroute::task::{ReadError, ReadErrorKind, Reader};
use ringroute_table::{Notes, Options};

use crate::args::ProblemArgs;
use crate::input::Input;
use crate::progress::Progress;
use crate::report;

const TABLE: &str = "a table needs --length LENGTH for a ring, or --line";
/// The largest quantity of a plan. No task file has that many teams, so a larger K is the same.
const LARGEST: u64 = 10u64.pow(18);

pub struct Loaded {
    pub problem: Problem,
    /// Only a sweep over capacities can lack one; it is then 0.
    pub capacity: Decimal,
    /// `None` asks for the best.
    pub depot: Option<Decimal>,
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
        !["csv", "tsv", "xlsx", "xls"].iter().any(|table| extension.eq_ignore_ascii_case(table)),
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
        let (problem, capacity) = input.if_whole(if args.is_table() {
            let stops = read_table(args, input, names || args.depot.is_some());
            stops.map(|stops| (Problem::from(stops), args.table.capacity.unwrap_or_default()))
        } else {
            task_reader(args).read(&input.file).map_err(advise).map(|task| {
                let capacity = task.capacity().min(LARGEST) as i64;
                (Problem::from(task), capacity.into())
            })
        })?;
        let depot = args.depot.as_deref().map_or(Ok(Some(0.into())), |word| depot(&problem, word));
        Ok(Self { depot: depot.context("--depot")?, problem, capacity })
    }

    pub fn plan(&self) -> Result<Plan<'_>> {
        let depot = self.depot.map_or_else(|| self.best_depot(), Ok)?;
        Ok(self.problem.plan(self.capacity, depot)?)
    }

    fn best_depot(&self) -> Result<Decimal> {
        let mut progress = Progress::new("trying depots");
        let best = self.problem.best_depot(self.capacity, |done, all| progress.show(done, all));
        best.context("--depot best")
    }
}

fn read_table(args: &ProblemArgs, input: &Input, names: bool) -> Result<Stops> {
    let table = &args.table;
    let options = Options {
        position_column: table.position_column.clone(),
        quantity_column: table.quantity_column.clone(),
        name_column: table.name_column.clone(),
        sheet: table.sheet.clone(),
        encoding: table.encoding.clone(),
        decimal: table.decimal,
        names,
        untuned: false,
    };
    let mut stops = table.length.map_or(Ok(Stops::line()), Stops::ring)?;
    let mut notes = Notes::default();
    let text = Progress::new("reading").of_reading(&input.file, input.size);
    let result = ringroute_table::read(text, &options, &mut stops, &mut notes);
    notes.into_lines().for_each(|note| report::note(format!("{}: {note}", input.name)));
    result.map(|()| stops)
}

/// What `--depot WORD` means. A stop that is named like a number, or "best", gets a note.
fn depot(problem: &Problem, word: &str) -> Result<Option<Decimal>, PlanError> {
    let word = word.trim();
    let named = problem.position_of(word);
    let (depot, meaning) = match word.parse() {
        Ok(position) => (Some(position), "a position"),
        Err(_) if word == "best" => (None, "the best depot"),
        Err(_) => return named.map(Some),
    };
    if let Some(at) = named.ok().filter(|&at| Some(at) != depot) {
        report::note(format!(
            "--depot {word} means {meaning}; for the stop of that name, use {at}"
        ));
    }
    Ok(depot)
}
