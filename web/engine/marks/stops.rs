//! A stop is the same in another version of a file if it has the same route or day, the same name and
//! the same position, each in its own column.

use std::collections::{BTreeMap, BTreeSet};

use ringroute::plan::Decimal;
use ringroute_job::{Column, Gaps, Reading, Reason, RowSet, names_a_route};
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
    /// Whether its cells differ from those of every row that lacks the mark.
    is_unique: bool,
}

#[derive(Clone, Serialize, Deserialize)]
struct StopRow {
    row: u64,
    place: NameAndPosition,
    /// The nearest title above it.
    title: String,
    /// Those that are not empty, with their headings in lower case. A route's name counts in the empty
    /// cells below it.
    cells: Vec<(String, String)>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct NameAndPosition {
    name: String,
    /// With gaps it is the running distance. A cell that is no number stands as it is.
    position: String,
}

/// What tells routes or days apart in one table.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Routes {
    sure_headings: Vec<String>,
    /// These columns have blocks of words. They count if they do in both tables.
    likely_headings: Vec<String>,
    has_several_titles: bool,
}

/// Why a mark goes to no row.
#[derive(Clone, Copy)]
pub enum Loss {
    Gone,
    CannotBeTold,
}

impl StopRow {
    fn cell(&self, heading: &str) -> Option<&str> {
        self.cells.iter().find(|(own, _)| own == heading).map(|(_, text)| text.as_str())
    }

    /// The two rows are of tables with the `old` and the `new` routes.
    fn is_on_same_route(&self, other: &Self, old: &Routes, new: &Routes) -> bool {
        let likely = old.likely_headings.iter().filter(|it| new.likely_headings.contains(it));
        let mut headings = old.sure_headings.iter().chain(&new.sure_headings).chain(likely);
        let titles_agree = match old.has_several_titles || new.has_several_titles {
            true => self.title == other.title,
            false => are_one_title(&self.title, &other.title),
        };
        titles_agree && headings.all(|heading| self.cell(heading) == other.cell(heading))
    }

    /// Whether every cell agrees, wherever its column has moved.
    fn has_same_cells(&self, other: &Self) -> bool {
        self.cells.len() == other.cells.len()
            && self.cells.iter().all(|it| other.cells.contains(it))
    }
}

/// A table's only title may come or go, or change its numbers as "Week 51" does. Other words are another
/// day, and "Route 2" is not "Route 1".
fn are_one_title(old: &str, new: &str) -> bool {
    let is_telling = |c: &char| c.is_alphabetic() || c.is_numeric() && names_a_route(old);
    let telling = |title: &str| String::from_iter(title.chars().filter(is_telling)).to_lowercase();
    old.is_empty() || new.is_empty() || telling(old) == telling(new)
}

impl MarkedStop {
    pub fn row(&self) -> u64 {
        self.stop.row
    }
}

/// The stops in `rows`. Each set of `marks` has the rows with one kind of mark.
pub fn marked(reading: &Reading, rows: &RowSet, marks: &[RowSet]) -> Vec<MarkedStop> {
    let (stops, routes) = stop_rows(reading, |row, _| rows.contains(row));
    let (by_place, _) = rows_by_place(stops.iter(), reading);
    let mark_of = |stop: &StopRow| marks.iter().position(|rows| rows.contains(stop.row));
    let marked_stop = |stop: &StopRow| {
        let same = rows_of_same_stop(stop, &by_place, &routes, &routes);
        let mut unlike = same.iter().filter(|other| mark_of(other) != mark_of(stop)).peekable();
        MarkedStop {
            stop: stop.clone(),
            routes: routes.clone(),
            as_shown: filled(&reading.grid.rows[&stop.row]),
            rows_marked_alike: unlike.peek().is_none().then_some(same.len()),
            is_unique: !unlike.any(|other| other.has_same_cells(stop)),
        }
    };
    stops.iter().map(marked_stop).collect()
}

/// The rows of `reading` to which each mark goes.
///
/// One stop may have several rows, as for two orders. If their number has changed, or only some had
/// the mark, it goes to the one row whose cells are all the same.
pub fn find(marks: &[MarkedStop], reading: &Reading) -> Vec<Result<Vec<u64>, Loss>> {
    let (by_place, routes) = rows_by_place(marks.iter().map(|mark| &mark.stop), reading);
    let rows_for = |mark: &MarkedStop| {
        let mut same = rows_of_same_stop(&mark.stop, &by_place, &mark.routes, &routes);
        if same.is_empty() {
            return Err(Loss::Gone);
        }
        let NameAndPosition { name, position } = &mark.stop.place;
        if mark.rows_marked_alike != Some(same.len()) || name.is_empty() && position.is_empty() {
            same.retain(|other| other.has_same_cells(&mark.stop));
            if same.len() != 1 || !mark.is_unique {
                return Err(Loss::CannotBeTold);
            }
        }
        Ok(same.iter().map(|stop| stop.row).collect())
    };
    marks.iter().map(rows_for).collect()
}

type ByPlace = BTreeMap<NameAndPosition, Vec<StopRow>>;

/// The rows of `reading` that have the name and the position of one of `stops`.
fn rows_by_place<'a>(
    stops: impl Iterator<Item = &'a StopRow>,
    reading: &Reading,
) -> (ByPlace, Routes) {
    let mut by_place = ByPlace::from_iter(stops.map(|stop| (stop.place.clone(), Vec::new())));
    let (rows, routes) = stop_rows(reading, |_, place| by_place.contains_key(place));
    for row in rows {
        by_place.entry(row.place.clone()).or_default().push(row);
    }
    (by_place, routes)
}

fn rows_of_same_stop<'a>(
    stop: &StopRow,
    rows: &'a ByPlace,
    old: &Routes,
    new: &Routes,
) -> Vec<&'a StopRow> {
    let in_its_place = rows.get(&stop.place).into_iter().flatten();
    in_its_place.filter(|other| stop.is_on_same_route(other, old, new)).collect()
}

/// The rows below the header that are wanted for their number, name and position.
fn stop_rows(
    reading: &Reading,
    is_wanted: impl Fn(u64, &NameAndPosition) -> bool,
) -> (Vec<StopRow>, Routes) {
    let heading = |index: usize| match reading.columns.get(index) {
        Some(column) if !column.heading.is_empty() => column.heading.to_lowercase(),
        _ => ringroute_job::letters(index),
    };
    let mut walk = Walk::new(reading);
    let (mut stops, mut titles_of_stops) = (Vec::new(), BTreeSet::new());
    for (&row, cells) in &reading.grid.rows {
        walk.see_title(row, cells);
        if row <= reading.header_end() {
            continue;
        }
        walk.see_routes(row, cells);
        let name = text(cells, reading.name.as_ref()).into();
        let place = NameAndPosition { name, position: walk.position(row, cells) };
        if is_a_stop(reading, row) && !text(cells, reading.position.as_ref()).is_empty() {
            titles_of_stops.insert(walk.title);
        }
        if is_wanted(row, &place) {
            let cell = |index: usize| {
                let own = cells.get(index).map_or("", String::as_str);
                let text = walk.routes.get(&index).copied().unwrap_or(own);
                (!text.is_empty()).then(|| (heading(index), text.into()))
            };
            let cells = (0..reading.grid.width).filter_map(cell).collect();
            stops.push(StopRow { row, place, title: walk.title.into(), cells });
        }
    }
    let headings = |is_sure: bool| {
        let columns = reading.route_columns.iter().filter(|column| column.is_sure == is_sure);
        columns.map(|column| heading(column.index)).collect()
    };
    let has_several_titles = titles_of_stops.len() > 1;
    (
        stops,
        Routes {
            sure_headings: headings(true),
            likely_headings: headings(false),
            has_several_titles,
        },
    )
}

/// The rows of the stops under each title. No filter can choose a route that only a title names, so the
/// user has left out the rows of the others.
pub fn stops_by_title(reading: &Reading) -> BTreeMap<String, RowSet> {
    let (mut walk, mut routes) = (Walk::new(reading), BTreeMap::<String, RowSet>::new());
    for (&row, cells) in &reading.grid.rows {
        walk.see_title(row, cells);
        if row > reading.header_end()
            && is_a_stop(reading, row)
            && !text(cells, reading.position.as_ref()).is_empty()
        {
            routes.entry(walk.title.into()).or_default().push(row..=row);
        }
    }
    routes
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
