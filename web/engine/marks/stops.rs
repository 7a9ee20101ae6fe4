//! A stop is the same in another version of a file if it has the same route or day, the same name and
//! the same position, each in its own column.

use std::collections::{BTreeMap, BTreeSet};

use ringroute::plan::Decimal;
use ringroute_job::{Column, Gaps, Reading, Reason, RowSet};
use serde::{Deserialize, Serialize};

use super::filled;

#[derive(Clone, Serialize, Deserialize)]
pub struct MarkedStop {
    stop: StopRow,
    routes: Routes,
    /// The cells that are not empty, for a message.
    pub as_shown: Vec<String>,
    /// How many rows are this stop, if all of them have the mark.
    rows_marked_alike: Option<usize>,
    /// Whether no row without the mark has all the same cells.
    has_own_cells: bool,
}

#[derive(Clone, Serialize, Deserialize)]
struct StopRow {
    row: u64,
    name: String,
    /// With gaps it is the running distance. A cell that is no number stands as it is.
    position: String,
    /// The nearest title above it.
    title: String,
    /// Those that are not empty, with their headings. A route's name counts in the empty cells below it.
    cells: Vec<(String, String)>,
}

/// What tells routes or days apart in one table.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Routes {
    headings: Vec<String>,
    by_titles: bool,
}

impl StopRow {
    fn cell(&self, heading: &str) -> Option<&str> {
        self.cells.iter().find(|(own, _)| own == heading).map(|(_, text)| text.as_str())
    }

    /// Whatever tells routes apart in either table must agree.
    fn is_same_stop(&self, other: &Self, tables: [&Routes; 2]) -> bool {
        let is_same_route = |routes: &Routes| {
            routes.headings.iter().all(|heading| self.cell(heading) == other.cell(heading))
                && (!routes.by_titles || self.title == other.title)
        };
        (&self.name, &self.position) == (&other.name, &other.position)
            && tables.into_iter().all(is_same_route)
    }

    /// Whether every cell agrees, wherever its column has moved.
    fn has_same_cells(&self, other: &Self) -> bool {
        self.cells.len() == other.cells.len()
            && self.cells.iter().all(|it| other.cells.contains(it))
    }
}

impl MarkedStop {
    pub fn row(&self) -> u64 {
        self.stop.row
    }
}

/// The stops in `rows`. Each set of `marks` has the rows with one kind of mark.
pub fn marked(reading: &Reading, rows: &RowSet, marks: &[RowSet]) -> Vec<MarkedStop> {
    let (stops, routes) = stop_rows(reading, |row, _, _| rows.contains(row));
    let (namesakes, _) = namesakes_of(stops.iter(), reading);
    let mark_of = |stop: &StopRow| marks.iter().position(|rows| rows.contains(stop.row));
    let marked_stop = |stop: &StopRow| {
        let same =
            Vec::from_iter(namesakes.iter().filter(|it| it.is_same_stop(stop, [&routes; 2])));
        let mut unlike = same.iter().filter(|other| mark_of(other) != mark_of(stop)).peekable();
        MarkedStop {
            stop: stop.clone(),
            routes: routes.clone(),
            as_shown: filled(&reading.grid.rows[&stop.row]),
            rows_marked_alike: unlike.peek().is_none().then_some(same.len()),
            has_own_cells: !unlike.any(|other| other.has_same_cells(stop)),
        }
    };
    stops.iter().map(marked_stop).collect()
}

/// The rows of `reading` to which each mark goes; none if that cannot be told.
///
/// One stop may have several rows, as for two orders. If their number has changed, or only some had
/// the mark, it goes to the one row whose cells are all the same.
pub fn find(marks: &[MarkedStop], reading: &Reading) -> Vec<Vec<u64>> {
    let (namesakes, routes) = namesakes_of(marks.iter().map(|mark| &mark.stop), reading);
    let rows_for = |mark: &MarkedStop| {
        let is_same = |other: &&StopRow| other.is_same_stop(&mark.stop, [&mark.routes, &routes]);
        let mut same = Vec::from_iter(namesakes.iter().filter(is_same));
        let is_anonymous = mark.stop.name.is_empty() && mark.stop.position.is_empty();
        if mark.rows_marked_alike != Some(same.len()) || is_anonymous {
            same.retain(|other| other.has_same_cells(&mark.stop));
            if same.len() > 1 || !mark.has_own_cells {
                same.clear();
            }
        }
        same.iter().map(|stop| stop.row).collect()
    };
    marks.iter().map(rows_for).collect()
}

/// The rows of `reading` that have the name and the position of one of `stops`.
fn namesakes_of<'a>(
    stops: impl Iterator<Item = &'a StopRow>,
    reading: &Reading,
) -> (Vec<StopRow>, Routes) {
    let wanted =
        BTreeSet::from_iter(stops.map(|stop| (stop.name.as_str(), stop.position.as_str())));
    stop_rows(reading, |_, name, position| wanted.contains(&(name, position)))
}

/// The rows below the header that are wanted for their number, name and position.
fn stop_rows(
    reading: &Reading,
    is_wanted: impl Fn(u64, &str, &str) -> bool,
) -> (Vec<StopRow>, Routes) {
    let heading = |index: usize| match reading.columns.get(index) {
        Some(column) if !column.heading.is_empty() => column.heading.clone(),
        _ => ringroute_job::letters(index),
    };
    let header_end = reading.header_rows.last().copied().unwrap_or(0);
    let mut walk = Walk::new(reading);
    let (mut stops, mut titles_of_stops) = (Vec::new(), BTreeSet::new());
    for (&row, cells) in &reading.grid.rows {
        walk.see_title(row, cells);
        if row <= header_end {
            continue;
        }
        walk.see_routes(row, cells);
        let (name, position) = (text(cells, reading.name.as_ref()), walk.position(row, cells));
        if is_a_stop(reading, row) && !text(cells, reading.position.as_ref()).is_empty() {
            titles_of_stops.insert(walk.title);
        }
        if is_wanted(row, name, &position) {
            let cell = |index: usize| {
                let own = cells.get(index).map_or("", String::as_str);
                let text = walk.routes.get(&index).copied().unwrap_or(own);
                (!text.is_empty()).then(|| (heading(index), text.into()))
            };
            let cells = (0..reading.grid.width).filter_map(cell).collect();
            stops.push(StopRow {
                row,
                name: name.into(),
                position,
                title: walk.title.into(),
                cells,
            });
        }
    }
    let headings = reading.route_columns.iter().map(|column| heading(column.index)).collect();
    (stops, Routes { headings, by_titles: titles_of_stops.len() > 1 })
}

/// Whether it is planned, or is left out only at the user's word.
fn is_a_stop(reading: &Reading, row: u64) -> bool {
    matches!(reading.grid.skipped.get(&row), None | Some(Reason::Requested))
}

fn text<'a>(cells: &'a [String], column: Option<&Column>) -> &'a str {
    column.and_then(|column| cells.get(column.index)).map_or("", String::as_str)
}

/// What a row takes from those above it.
struct Walk<'a> {
    reading: &'a Reading,
    title: &'a str,
    /// The last name in each column of routes, by its index.
    routes: BTreeMap<usize, &'a str>,
    /// In billionths: the gaps so far on each separate route.
    walked: BTreeMap<Vec<&'a str>, i128>,
}

impl<'a> Walk<'a> {
    fn new(reading: &'a Reading) -> Self {
        let (routes, walked) = Default::default();
        Self { reading, title: "", routes, walked }
    }

    fn see_title(&mut self, row: u64, cells: &'a [String]) {
        let mut filled = cells.iter().filter(|cell| !cell.is_empty());
        if let (Some(title), None) = (filled.next(), filled.next())
            && self.reading.grid.skipped.contains_key(&row)
        {
            self.title = title;
        }
    }

    fn see_routes(&mut self, row: u64, cells: &'a [String]) {
        for column in self.reading.route_columns.iter().filter(|_| is_a_stop(self.reading, row)) {
            if let Some(name) = cells.get(column.index).filter(|name| !name.is_empty()) {
                self.routes.insert(column.index, name);
            }
        }
    }

    fn position(&mut self, row: u64, cells: &[String]) -> String {
        let (reading, grid) = (self.reading, &self.reading.grid);
        let cell = text(cells, reading.position.as_ref());
        let number =
            reading.position.as_ref().and_then(|it| it.position_in(cell, reading.decimal_mark));
        let Some(gaps) = reading.gaps else {
            return number.map_or(cell.into(), |number| number.to_string());
        };
        let separate = reading.route_columns.iter().filter(|column| column.is_in_blocks);
        let route = separate.map(|column| self.routes.get(&column.index).copied().unwrap_or(""));
        let walked = self.walked.entry(route.collect()).or_default();
        let gap = number.map_or(0, Decimal::billionths);
        let position = if gaps == Gaps::Next { *walked } else { *walked + gap };
        if !grid.skipped.contains_key(&row) || grid.passed_gaps.contains_key(&row) {
            *walked += gap;
        }
        position.to_string()
    }
}
