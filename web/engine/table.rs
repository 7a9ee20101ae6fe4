//! What the page shows of the input.

use std::collections::BTreeSet;

use ringroute::plan::{Decimal, Depot};
use ringroute::text::{plain, sentence, shorten};
use ringroute_job::{
    Column, Gaps, Job, Reading, Reason, Remark, RouteChoice, RowSet, Setting, Settings, letters,
};
use serde::Serialize;

use crate::call::Call;
use crate::guesses::Guesses;
use crate::message::{Answer, Message};
use crate::workspace::{Read, rows_of};

/// The stops in the menu of depots. Any other can be given by its position.
const MOST_DEPOTS: usize = 200;
/// With more stops, it takes too long to tell whether a name is that of one stop only.
const MOST_STOPS_FOR_NAMES: usize = 20_000;
/// The columns that the table shows. Any other can still be chosen for a role.
const MOST_COLUMNS: usize = 52;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct InputView {
    /// `None` for a task file.
    table: Option<Table>,
    depots: Vec<MenuItem>,
    /// Whether the plan comes from a search, so that the effort matters.
    needs_search: bool,
    /// Why there can be no plan.
    error: Option<Message>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct MenuItem {
    pub value: String,
    pub label: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Table {
    summary: Option<String>,
    left_out: Option<String>,
    warnings: Vec<Message>,
    notes: Vec<Message>,
    faults: Vec<Message>,
    /// How many cells and rows are at fault.
    fault_count: usize,
    sheets: Vec<String>,
    sheet: Option<String>,
    columns: Vec<MenuItem>,
    roles: Roles,
    #[cfg_attr(test, ts(type = "string | null"))]
    gaps: Option<Gaps>,
    routes: Option<Routes>,
    /// What a new row needs in order to pass the filters: each column, from 1, and its text.
    filters: Vec<(usize, String)>,
    /// The first and last row of each run that the filters leave out.
    hidden: Vec<(u64, u64)>,
    letters: Vec<String>,
    header_rows: Vec<u64>,
    rows: Vec<GridRow>,
    last_row: u64,
}

/// The letter of each column that is used.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Roles {
    position: Option<String>,
    quantity: Option<String>,
    name: Option<String>,
    pickup: Option<String>,
    due: Option<String>,
    stop_time: Option<String>,
    kept: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Routes {
    heading: String,
    /// The rule of the warning that these answers end.
    doubt: &'static str,
    /// An answer for each route, and last one for all.
    answers: Vec<Answer>,
    chosen: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct GridRow {
    number: u64,
    cells: Vec<String>,
    /// Why it is no stop.
    skipped: Option<&'static str>,
    is_unticked: bool,
}

pub fn input(read: &Read, call: &Call) -> InputView {
    let depots = read.job.iter().flat_map(|job| {
        let stops = job.problem.stops().take(MOST_DEPOTS);
        stops.map(|stop| depot_choice(stop.name(), stop.position(), job))
    });
    InputView {
        table: read.reading.as_deref().map(|reading| table(reading, &call.settings, &read.guesses)),
        depots: depots.collect(),
        needs_search: read.job.as_ref().is_ok_and(Job::needs_search),
        error: read.job.as_ref().err().map(|error| Message::new(error, &call.settings)),
    }
}

/// A stop is chosen by its name if that is its own, so that the depot moves when the stop does. A name
/// that may be read as a position or as chainage is not.
pub fn depot_choice(name: Option<&str>, position: Decimal, job: &Job) -> MenuItem {
    let is_own = |name: &&str| {
        let mut namesakes = job.problem.stops().filter(|stop| stop.name() == Some(name));
        name.parse() == Ok(Depot::Named(plain(name)))
            && !name.contains('+')
            && job.problem.stops().len() <= MOST_STOPS_FOR_NAMES
            && namesakes.all(|stop| stop.position() == position)
    };
    MenuItem {
        value: name.filter(is_own).map_or_else(|| position.to_string(), String::from),
        label: format!("{} at {position}", shorten(name.unwrap_or("The stop"), 30)),
    }
}

fn table(reading: &Reading, settings: &Settings, guesses: &Guesses) -> Table {
    let (grid, unticked) = (&reading.grid, rows_of(settings, Setting::SkipRows));
    let message = |remark: &Remark| Message::new(remark, settings);
    let notes = reading.remarks.iter().filter(|remark| !remark.is_warning).map(message);
    // On a table of one page, the skipped rows speak for themselves.
    let is_paged = grid.rows.keys().next_back() != Some(&grid.last_row)
        || grid.skipped.len() as u64 != reading.skipped_rows;
    let skips = reading.skips(0).into_iter().filter(|_| is_paged);
    let column = |column: &Column| MenuItem {
        value: column.key.clone(),
        label: match column.heading.as_str() {
            "" => column.letter.clone(),
            heading => format!("{}: {}", column.letter, shorten(heading, 40)),
        },
    };
    let letter = |column: &Option<Column>| Some(column.as_ref()?.letter.clone());
    let places = reading.faults.iter().filter_map(|fault| Some((fault.row?, &fault.column)));
    let as_written = |(column, value): &(usize, String)| {
        let mut known = reading.routes.iter().flat_map(|routes| &routes.names);
        (column + 1, known.find(|route| route.to_lowercase() == *value).unwrap_or(value).clone())
    };
    Table {
        summary: (reading.stops > 0 && reading.faults.is_empty())
            .then(|| sentence(&reading.summary())),
        left_out: reading.left_out_line().map(|line| sentence(&line)),
        warnings: reading.warnings().map(message).collect(),
        notes: notes.chain(skips.map(|line| message(&Remark::new(line)))).collect(),
        faults: reading.faults.iter().map(message).collect(),
        fault_count: BTreeSet::from_iter(places).len(),
        sheets: reading.sheets.clone(),
        sheet: reading.sheet.clone(),
        columns: reading.columns.iter().map(column).collect(),
        roles: Roles {
            position: letter(&reading.position),
            quantity: letter(&reading.quantity),
            name: letter(&reading.name),
            pickup: letter(&reading.pickup),
            due: letter(&reading.due),
            stop_time: letter(&reading.stop_time),
            kept: letter(&reading.kept),
        },
        gaps: reading.gaps,
        routes: routes(reading, settings),
        filters: reading.filters.iter().map(as_written).collect(),
        hidden: grid.filtered.runs().iter().map(|run| (*run.start(), *run.end())).collect(),
        letters: (0..grid.width.min(MOST_COLUMNS)).map(letters).collect(),
        header_rows: reading.header_rows.clone(),
        rows: grid
            .rows
            .keys()
            .filter_map(|&number| row(reading, number, guesses, &unticked))
            .collect(),
        last_row: grid.last_row,
    }
}

fn row(reading: &Reading, number: u64, guesses: &Guesses, unticked: &RowSet) -> Option<GridRow> {
    let (skipped, is_unticked) = match reading.grid.skipped.get(&number) {
        Some(Reason::Filtered) => return None,
        _ if guesses.totals.contains(number) => (Some(Reason::Total.words()), false),
        _ if guesses.unfinished.contains(number) => {
            (Some("not planned until it has its numbers"), false)
        }
        reason => (reason.map(|it| it.words()), unticked.contains(number)),
    };
    let cells =
        reading.grid.rows[&number].iter().take(MOST_COLUMNS).map(|cell| plain(cell)).collect();
    Some(GridRow { number, cells, skipped, is_unticked })
}

/// The choice among the routes, unless several filters make a choice of their own.
fn routes(reading: &Reading, settings: &Settings) -> Option<Routes> {
    let filters = settings.list(Setting::Where).len();
    let RouteChoice { column, names, doubt } =
        reading.routes.as_ref().filter(|routes| filters < 2 && routes.names.len() > 1)?;
    let unfiltered = settings.only(|setting| setting != Setting::Where);
    let one = |value: &String| {
        let filter = format!("{}={value}", column.key);
        Answer::new(plain(value), settings, &unfiltered.clone().with(Setting::Where, filter))
    };
    let is_accepted = settings.list(Setting::Accept).iter().any(|it| it == doubt);
    let all = if is_accepted {
        unfiltered.clone()
    } else {
        unfiltered.clone().with(Setting::Accept, *doubt)
    };
    let chosen = match reading.filters.first() {
        Some((_, chosen)) => names.iter().position(|value| value.to_lowercase() == *chosen),
        None => is_accepted.then_some(names.len()),
    };
    Some(Routes {
        heading: shorten(
            if column.heading.is_empty() { &column.letter } else { &column.heading },
            40,
        ),
        doubt,
        answers: names.iter().map(one).chain([Answer::new("All".into(), settings, &all)]).collect(),
        chosen,
    })
}
