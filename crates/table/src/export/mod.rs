//! Writes a table as CSV that is read in the same way with no setting but the road, on every route.
//!
//! It has the edits, and neither totals nor rows that are left out. Whatever else the user has settled
//! goes into the file: into its numbers, or as tags into its headings.

mod lines;
mod numbers;

use ringroute::plan::Stops;
use ringroute::report::csv::csv_cell;
use ringroute_settings::{ColumnChoice, ParsedSettings, Setting};

use crate::options::{Gaps, Options};
use crate::reading::{Column, Reading};
use crate::sniff::count_blocks;
use crate::words::{NO, Tag, YES};

/// Without it, Excel on Windows takes CSV to be in the local code page.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A table and its two readings, each with the cells of all rows.
pub struct Export<'a> {
    /// Under the `given` settings.
    pub shown: &'a Reading,
    /// The same, but with no filter.
    pub all_routes: &'a Reading,
    pub given: &'a ParsedSettings,
}

/// A row below the header, as it is to be written.
struct Line {
    /// Its row in the table.
    row: u64,
    cells: Vec<String>,
    /// What the file must say of it, if the rules for rows would not tell.
    is_a_stop: Option<bool>,
    /// In billionths: the gaps of rows that are gone, which this one takes over.
    added_gap: i128,
}

impl Export<'_> {
    pub fn csv(&self) -> String {
        let mut lines = lines::of(self);
        numbers::rewrite(self, &mut lines);
        let delimiter = numbers::delimiter(self, &lines);
        let untagged = || {
            let mut rows = self.rows_down_to_header();
            rows.extend(lines.iter().map(|line| line.cells.clone()));
            text(rows, delimiter)
        };
        if self.shown.position.is_none() {
            return untagged();
        }
        let needs_tags = self.has_answers()
            || lines.iter().any(|line| line.is_a_stop.is_some())
            || !self.columns_that_only_look_separate(&lines).is_empty();
        if !needs_tags {
            let csv = untagged();
            if self.is_read_alike(&csv) {
                return csv;
            }
        }
        text(self.with_tags(&lines), delimiter)
    }

    /// Whether the user has said what the columns are.
    fn has_answers(&self) -> bool {
        use Setting::{Gaps, Header, NameColumn, PickupColumn, PositionColumn, QuantityColumn};
        let settings = [Header, PositionColumn, Gaps, QuantityColumn, PickupColumn, NameColumn];
        self.shown.kept.is_some()
            || settings.into_iter().any(|setting| self.given.as_typed.has(setting))
    }

    fn read_again(&self, csv: &str) -> Reading {
        let given = ParsedSettings {
            r#where: self.given.r#where.clone(),
            current_column: self.given.current_column.clone(),
            ..ParsedSettings::default()
        };
        let options = Options { given, window: Some(0..=0), ..Options::default() };
        let ring = self.given.length.and_then(|length| Stops::ring(length).ok());
        let mut reading = Reading::default();
        // After a fault, the reading still has all that was found.
        let _ = crate::read(csv.as_bytes(), &options, &mut ring.unwrap_or_default(), &mut reading);
        reading
    }

    fn is_read_alike(&self, csv: &str) -> bool {
        let (shown, again) = (self.shown, self.read_again(csv));
        let roles = |reading: &Reading| {
            let columns = [&reading.position, &reading.quantity, &reading.pickup, &reading.name];
            columns.map(|column| column.as_ref().map(|column| column.index))
        };
        let is_apart_again = |column: usize| {
            again.route_columns.iter().all(|it| it.index != column || it.is_in_blocks)
        };
        roles(shown) == roles(&again)
            && shown.gaps == again.gaps
            && self.columns_of_separate_routes().all(is_apart_again)
    }

    /// In a table of gaps, those whose values each start afresh.
    fn columns_of_separate_routes(&self) -> impl Iterator<Item = usize> {
        let columns = self.shown.route_columns.iter().filter(|_| self.shown.gaps.is_some());
        columns.filter(|it| it.is_sure && it.is_in_blocks).map(|it| it.index)
    }

    /// In a table of gaps, those whose values share one route, but in `lines` look like separate ones.
    fn columns_that_only_look_separate(&self, lines: &[Line]) -> Vec<usize> {
        let has_blocks = |&column: &usize| {
            let stops = lines.iter().filter(|line| self.has_a_gap(line));
            count_blocks(stops.map(|line| line.cells[column].as_str())).is_some()
        };
        let columns = self.shown.route_columns.iter().filter(|_| self.shown.gaps.is_some());
        columns.filter(|it| !it.is_in_blocks).map(|it| it.index).filter(has_blocks).collect()
    }

    /// The titles and the header, as they are.
    fn rows_down_to_header(&self) -> Vec<Vec<String>> {
        let rows = 1..=self.shown.header_end();
        rows.filter(|&row| !self.given.skip_rows.contains(row)).map(|row| self.cells(row)).collect()
    }

    fn cells(&self, row: u64) -> Vec<String> {
        let mut cells = self.shown.grid.rows.get(&row).cloned().unwrap_or_default();
        cells.resize(self.shown.grid.width, String::new());
        cells
    }

    /// One row of headings with their tags, and then the `lines`.
    fn with_tags(&self, lines: &[Line]) -> Vec<Vec<String>> {
        let on_one_route = self.columns_that_only_look_separate(lines);
        let heading = |column: usize| {
            let text = self.shown.columns.get(column).map_or("", |it| &it.heading);
            self.tag(column, &on_one_route).map_or(text.into(), |tag| tag.added_to(text))
        };
        let mut header = Vec::from_iter((0..self.shown.grid.width).map(heading));
        let mut yes_or_no_column = self.shown.yes_or_no_column;
        if yes_or_no_column.is_none() && lines.iter().any(|line| line.is_a_stop.is_some()) {
            yes_or_no_column = Some(header.len());
            header.push(Tag::IsAStop.added_to(""));
        }
        let mut rows = vec![header];
        for line in lines {
            let mut cells = line.cells.clone();
            cells.resize(rows[0].len(), String::new());
            if let (Some(column), Some(is_a_stop)) = (yes_or_no_column, line.is_a_stop) {
                cells[column] = if is_a_stop { YES } else { NO }.into();
            }
            rows.push(cells);
        }
        rows
    }

    fn tag(&self, column: usize, on_one_route: &[usize]) -> Option<Tag> {
        let (shown, given) = (self.shown, self.given);
        let is = |role: &Option<Column>| role.as_ref().is_some_and(|it| it.index == column);
        let roles = [
            (&shown.position, Tag::Position(shown.gaps.unwrap_or(Gaps::None))),
            (&shown.quantity, Tag::Quantity),
            (&shown.pickup, Tag::Pickup),
            (&shown.name, Tag::Name),
            (&shown.kept, Tag::KeptTrip),
        ];
        if let Some(&(_, tag)) = roles.iter().find(|(role, _)| is(role)) {
            return Some(tag);
        }
        if shown.yes_or_no_column == Some(column) {
            return Some(Tag::IsAStop);
        }
        if self.columns_of_separate_routes().any(|it| it == column) {
            return Some(Tag::Route);
        }
        if on_one_route.contains(&column) {
            return Some(Tag::PartOfRoute);
        }
        // Where a role has no column, no other column may take it.
        let has_open_role = shown.quantity.is_none()
            || shown.name.is_none()
            || given.pickup_column == Some(ColumnChoice::None);
        let names_routes = shown.route_columns.iter().any(|it| it.is_sure && it.index == column);
        let is_named_none =
            [&given.quantity_column, &given.name_column].contains(&&Some(ColumnChoice::None));
        (has_open_role && (!names_routes || is_named_none)).then_some(Tag::NotUsed)
    }
}

fn text(rows: Vec<Vec<String>>, delimiter: &str) -> String {
    let mut csv = String::from(BYTE_ORDER_MARK);
    for cells in rows {
        let cell =
            |text: &String| if is_signed(text) { format!("\"{text}\"") } else { csv_cell(text) };
        csv += &Vec::from_iter(cells.iter().map(cell)).join(delimiter);
        csv += "\r\n";
    }
    csv
}

/// Whether a cell is a dash, or a number with a sign. It is no formula, and must read as it did.
fn is_signed(text: &str) -> bool {
    let number = text.trim_end_matches(char::is_alphabetic);
    number.starts_with(['-', '+'])
        && number.chars().all(|c| c.is_ascii_digit() || ".,-+' ".contains(c))
        && (number == text || number.contains(|c: char| c.is_ascii_digit()))
}
