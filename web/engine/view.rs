//! All that the page shows but its charts; `page/types.ts` has the same types.

use ringroute::plan::{Plan, unwatched};
use ringroute::report::Units;
use ringroute::report::sheet::{headline, sections, setting};
use ringroute::report::svg::inset_picture;
use ringroute::text::{plain, shorten};
use ringroute_table::{Candidate, Column, Reading};
use serde::Serialize;

use crate::issue::{Issue, sentence};
use crate::source::Read;
use crate::{Call, command};

/// The drops and pick-ups on a page of the trip list.
const PAGE: usize = 40;
/// The stops in the menu of depots. Any other can be given by its position.
const MOST_DEPOTS: usize = 200;

#[derive(Serialize)]
pub struct View<'a> {
    /// `None` for a task file.
    table: Option<Table<'a>>,
    depots: Vec<Candidate>,
    error: Option<Issue>,
    plan: Option<Solved>,
}

#[derive(Serialize)]
struct Table<'a> {
    summary: Option<String>,
    notes: Vec<Issue>,
    sheets: &'a [String],
    sheet: Option<&'a str>,
    columns: &'a [Column],
    /// The letters of the position, the quantity, the name and the pick-up.
    roles: [Option<&'a str>; 4],
    gaps: Option<ringroute_table::Gaps>,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    number: u64,
    cells: Vec<String>,
    header: bool,
    skipped: Option<&'static str>,
}

#[derive(Serialize)]
struct Solved {
    headline: String,
    setting: String,
    picture: String,
    command: String,
    trips: Vec<Trip>,
    page: usize,
    pages: usize,
}

#[derive(Serialize)]
struct Trip {
    /// Its place among the plan's trips; `None` for what is done at the depot.
    index: Option<usize>,
    name: String,
    way: String,
    lines: Vec<String>,
}

pub fn of<'a>(read: &'a Read, call: &Call) -> View<'a> {
    let solved = read.question(&call.form).and_then(|(problem, request)| {
        let (plan, units) = (problem.solve(&request, unwatched)?, read.units(&call.form));
        let lines: usize = sections(&plan, &units).map(|section| section.lines().count()).sum();
        let pages = lines.div_ceil(PAGE).max(1);
        let page = call.page.min(pages - 1);
        Ok(Solved {
            headline: headline(&plan, &units),
            setting: setting(&plan, &units),
            picture: inset_picture(&plan, &units, call.width),
            command: command::of(read, &call.name, &call.form)?,
            trips: trips(&plan, &units, page * PAGE),
            page,
            pages,
        })
    });
    let stops = read.problem.iter().flat_map(|problem| problem.stops()).take(MOST_DEPOTS);
    let depots = stops.map(|stop| {
        let value = stop.position().to_string();
        Candidate {
            label: format!("{} at {value}", shorten(stop.name().unwrap_or("The stop"), 30)),
            value,
        }
    });
    View {
        table: read.reading.as_ref().map(table),
        depots: depots.collect(),
        error: solved.as_ref().err().cloned(),
        plan: solved.ok(),
    }
}

/// A page of the trip sheet, which starts after `skip` of its lines.
fn trips(plan: &Plan<'_>, units: &Units, mut skip: usize) -> Vec<Trip> {
    let (mut trips, mut room, mut numbers) = (Vec::new(), PAGE, 0..);
    for section in sections(plan, units) {
        let index = section.trip().and_then(|_| numbers.next());
        let skipped = section.lines().take(skip).count();
        let lines: Vec<String> =
            section.lines().skip(skipped).take(room).map(|line| line.to_string()).collect();
        (skip, room) = (skip - skipped, room - lines.len());
        if !lines.is_empty() {
            let name = section.name() + if skipped > 0 { ", continued" } else { "" };
            trips.push(Trip { index, name, way: section.way().to_string(), lines });
        }
        if room == 0 {
            break;
        }
    }
    trips
}

fn table(reading: &Reading) -> Table<'_> {
    let row = |(number, cells): &(u64, Vec<String>)| {
        let run =
            reading.skipped.iter().find(|run| (run.first_row..=run.last_row).contains(number));
        Row {
            number: *number,
            cells: cells.iter().map(|cell| plain(cell)).collect(),
            header: reading.header_rows.contains(number),
            skipped: run.map(|run| run.reason.words()),
        }
    };
    // A skipped row that is not shown gets a note instead.
    let shown = reading.preview.last().map_or(0, |row| row.0);
    let unseen = reading.skips(shown).into_iter().map(Issue::new);
    let roles = [&reading.position, &reading.quantity, &reading.name, &reading.pickup];
    Table {
        summary: (reading.stops > 0).then(|| sentence(reading.summary())),
        notes: reading.notes.iter().map(Issue::from).chain(unseen).collect(),
        sheets: &reading.sheets,
        sheet: reading.sheet.as_deref(),
        columns: &reading.columns,
        roles: roles.map(|column| Some(column.as_ref()?.letter.as_str())),
        gaps: reading.gaps,
        rows: reading.preview.iter().map(row).collect(),
    }
}
