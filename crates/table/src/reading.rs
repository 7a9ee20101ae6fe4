//! The record of how a table was read.

use ringroute::plan::Decimal;
use ringroute::report::Units;
use ringroute::text::json::Exact;
use ringroute_settings::{DecimalMark, Remark, Spelling, clipped, quoted};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use std::fmt;

use crate::words::length_unit;
use crate::{Gaps, Grid, cell};

const MOST_NOTES: usize = 20;
const MOST_SKIPPED: usize = 100;

/// As JSON it is the `reading` of `docs/formats.md`.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Reading {
    pub sheet: Option<String>,
    pub position: Option<Column>,
    pub quantity: Option<Column>,
    pub pickup: Option<Column>,
    pub name: Option<Column>,
    pub gaps: Option<Gaps>,
    /// The rule that settled each subject, such as the position.
    pub rules: BTreeMap<&'static str, &'static str>,
    pub stops: u64,
    pub total_quantity: Amount,
    pub total_pickup: Amount,
    /// The first runs of skipped rows, and how many rows were skipped in all.
    pub skipped: Vec<Skipped>,
    pub skipped_rows: u64,
    /// The notes and the warnings.
    #[serde(flatten, serialize_with = "as_messages")]
    pub remarks: Vec<Remark>,

    /// The stops in the first and the last row that has one.
    #[serde(skip)]
    pub(crate) first_stop: StopInRow,
    #[serde(skip)]
    pub(crate) last_stop: StopInRow,
    #[serde(skip)]
    pub sheets: Vec<String>,
    #[serde(skip)]
    pub columns: Vec<Column>,
    #[serde(skip)]
    pub header_rows: Vec<u64>,
    #[serde(skip)]
    pub grid: Grid,
    /// The column that tells routes or days apart, or that is filtered, and its different values.
    #[serde(skip)]
    pub routes: Option<(Column, Vec<String>)>,
    /// Every column that may tell routes or days apart, if the grid is wanted.
    #[serde(skip)]
    pub route_columns: Vec<RouteColumn>,
    /// The index of the column that says which rows are stops.
    #[serde(skip)]
    pub(crate) yes_or_no_column: Option<usize>,
    /// The index of each column that is filtered, and the first value that it may have.
    #[serde(skip)]
    pub filters: Vec<(usize, String)>,
    /// The first stops that the user left out, by their rows and names, and how many there are.
    #[serde(skip)]
    pub left_out: (Vec<(u64, String)>, u64),
    #[serde(skip)]
    pub decimal_mark: Option<DecimalMark>,
    /// The names of the doubts that the user has accepted.
    #[serde(skip)]
    pub(crate) accepted: Vec<String>,
    /// Up to two positions at which another column of text has the depot's name.
    #[serde(skip)]
    pub namesakes: Vec<Decimal>,
    /// The name, in lower case, and the position of each stop that is left out and is named as a depot.
    #[serde(skip)]
    pub left_out_depots: Vec<(String, Decimal)>,
    /// The unused columns that hold times of day or durations.
    #[serde(skip)]
    pub unused_times: Vec<Column>,

    /// The first rows that are at fault.
    #[serde(skip)]
    pub faults: Vec<Remark>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Column {
    #[serde(rename = "column")]
    pub letter: String,
    pub heading: String,
    pub unit: Option<String>,
    #[serde(skip)]
    pub index: usize,
    /// If its cells are chainage: the digits after the plus sign, and the places by which it was shifted.
    #[serde(skip)]
    pub chainage: Option<(u32, u32)>,
    /// The value with which a setting names it.
    #[serde(skip)]
    pub key: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RouteColumn {
    pub index: usize,
    /// False if only its blocks suggest it, which may be chance.
    pub is_sure: bool,
    /// Whether each value is a route of its own, whose gaps start afresh.
    pub is_in_blocks: bool,
    /// Whether only the first row of each route has its name.
    pub is_named_once: bool,
}

/// Its row is 0 until there is a stop.
#[derive(Clone, Debug, Default)]
pub(crate) struct StopInRow {
    row: u64,
    name: String,
    position: Decimal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Skipped {
    pub first_row: u64,
    pub last_row: u64,
    pub reason: Reason,
    pub rule: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    AboveTable,
    RepeatedHeader,
    Total,
    Statistic,
    Title,
    Parameter,
    RepeatedOrigin,
    Filtered,
    /// The user named the row.
    Requested,
}

/// A sum of quantities, in billionths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Amount(pub(crate) i128);

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{}.{:09}", self.0 / 1_000_000_000, self.0 % 1_000_000_000);
        f.write_str(digits.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Exact(self).serialize(serializer)
    }
}

/// `notes` has every remark, and `warnings` those that are doubts.
fn as_messages<S: Serializer>(remarks: &[Remark], serializer: S) -> Result<S::Ok, S::Error> {
    let messages = |all: bool| -> Vec<String> {
        let chosen = remarks.iter().filter(|remark| all || remark.is_warning);
        chosen.map(|remark| remark.worded(Spelling::Flag)).collect()
    };
    let mut map = serializer.serialize_map(None)?;
    map.serialize_entry("notes", &messages(true))?;
    map.serialize_entry("warnings", &messages(false))?;
    map.end()
}

impl Column {
    /// A remark about this column's cell in `row`.
    pub(crate) fn fault(&self, row: u64, text: impl Into<String>) -> Box<Remark> {
        let mut remark = Remark::new(text).in_row(row);
        remark.column = Some((self.letter.clone(), self.label()));
        remark
    }

    /// The position that `text` means if it is written as this column's cells are: 3+200, or 2,5 km.
    pub fn position_in(&self, text: &str, mark: Option<DecimalMark>) -> Option<Decimal> {
        let measure = cell::measure(text)?;
        if measure.posts.is_some() {
            let (_, shift) = self.chainage?;
            return format!("{}e-{shift}", measure.digits().replace(',', ".")).parse().ok();
        }
        let has_its_unit =
            measure.unit.is_empty() || length_unit(measure.unit)? == self.unit.as_deref()?;
        let mark = mark.or(cell::evidence(measure.number)).unwrap_or(DecimalMark::Point);
        cell::parse(measure.number, mark).ok().filter(|_| has_its_unit)
    }

    /// `B ("Km")`, or `B` alone.
    pub fn label(&self) -> String {
        match self.heading.as_str() {
            "" => self.letter.clone(),
            heading => format!("{} ({})", self.letter, quoted(heading)),
        }
    }
}

/// A spreadsheet's letters for a column: A for 0, AA for 26.
pub fn letters(column: usize) -> String {
    let before = if column >= 26 { letters(column / 26 - 1) } else { String::new() };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

impl Reason {
    fn is_asked_for(self) -> bool {
        matches!(self, Self::Filtered | Self::Requested)
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::AboveTable => "above the table",
            Self::RepeatedHeader => "a repeated header",
            Self::Total => "a total",
            Self::Statistic => "an average or other summary",
            Self::Title => "a title or remark, with no position",
            Self::Parameter => "a setting below the table",
            Self::RepeatedOrigin => "the origin again",
            Self::Filtered => "left out by the filter",
            Self::Requested => "left out by hand",
        }
    }
}

impl Reading {
    /// What was read, in a line.
    pub fn summary(&self) -> String {
        let unit = self.goods().map(|unit| format!(" {unit}"));
        let drops = match (&self.quantity, &unit) {
            (None, _) if self.total_quantity.0 > 0 => " with 1 each".into(),
            (None, _) => " with no drops".into(),
            (_, Some(unit)) => format!(" with {}{unit}", self.total_quantity),
            (_, None) => format!(" with a quantity of {}", self.total_quantity),
        };
        let pickups = self
            .pickup
            .as_ref()
            .map_or(String::new(), |_| format!(" and {} to pick up", self.total_pickup));
        let position = match self.gaps {
            Some(Gaps::Previous) => "gap from the row before",
            Some(Gaps::Next) => "gap to the row after",
            _ => "position",
        };
        let roles = [
            (position, &self.position),
            ("quantity", &self.quantity),
            ("pick-up", &self.pickup),
            ("name", &self.name),
        ];
        let roles = roles.into_iter().filter_map(|(role, column)| {
            let Column { letter, heading, .. } = column.as_ref()?;
            Some(if heading.is_empty() {
                format!("{role} {letter}")
            } else {
                format!("{role} {letter} {}", quoted(heading))
            })
        });
        let sheet = self
            .sheet
            .as_ref()
            .map_or(String::new(), |sheet| format!(" from sheet {}", quoted(sheet)));
        let plural = if self.stops == 1 { "" } else { "s" };
        format!(
            "read {} stop{plural}{drops}{pickups}{sheet}: {}; {}",
            self.stops,
            roles.collect::<Vec<_>>().join(", "),
            self.first_and_last()
        )
    }

    /// With these two, a wrong column or a wrong unit shows at a glance.
    fn first_and_last(&self) -> String {
        let [unit, _] = self.unit_words();
        let words = |stop: &StopInRow| {
            let name = match stop.name.as_str() {
                "" => format!("row {}", stop.row),
                name => quoted(name),
            };
            format!("{name} at {}", Units::new(&unit, "").distance(stop.position))
        };
        match self.stops {
            1 => words(&self.first_stop),
            _ => format!("first {}, last {}", words(&self.first_stop), words(&self.last_stop)),
        }
    }

    /// Keeps a stop if it is the first or the last so far.
    pub(crate) fn see_stop(&mut self, row: u64, name: &str, position: Decimal) {
        if self.first_stop.row == 0 || row < self.first_stop.row {
            self.first_stop = StopInRow { row, name: name.into(), position };
        }
        if row > self.last_stop.row {
            (self.last_stop.row, self.last_stop.position) = (row, position);
            name.clone_into(&mut self.last_stop.name);
        }
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Remark> {
        self.remarks.iter().filter(|remark| remark.is_warning)
    }

    /// Names the stops that the user left out, if there are any.
    pub fn left_out_line(&self) -> Option<String> {
        let (named, count) = &self.left_out;
        let stop = |(row, name): &(u64, String)| match name.as_str() {
            "" => format!("row {row}"),
            name => format!("{} (row {row})", clipped(name, 40)),
        };
        let more = (*count > named.len() as u64)
            .then(|| format!("and {} more", count - named.len() as u64));
        (*count > 0).then(|| {
            format!("left out: {}", Vec::from_iter(named.iter().map(stop).chain(more)).join(", "))
        })
    }

    /// What is sure: a line for each run of skipped rows, and for each note.
    pub fn notes(&self, spelling: Spelling) -> Vec<String> {
        let notes = self.remarks.iter().filter(|remark| !remark.is_warning);
        self.skips(0).into_iter().chain(notes.map(|note| note.worded(spelling))).collect()
    }

    /// A line for each run of rows below row `after` that the user did not ask to skip.
    pub fn skips(&self, after: u64) -> Vec<String> {
        let unasked: Vec<_> = self
            .skipped
            .iter()
            .filter(|run| !run.reason.is_asked_for() && run.last_row > after)
            .collect();
        let skipped =
            unasked.iter().take(MOST_NOTES).map(|run| match (run.first_row, run.last_row) {
                (first, last) if first == last => {
                    format!("row {first} was skipped: {}", run.reason.words())
                }
                (first, last) => {
                    format!("rows {first} to {last} were skipped: {}", run.reason.words())
                }
            });
        let more = (unasked.len() > MOST_NOTES)
            .then(|| format!("{} rows were skipped in all", self.skipped_rows));
        skipped.chain(more).collect()
    }

    /// The units of distance and of quantity that the headings or the cells give.
    pub fn unit_words(&self) -> [String; 2] {
        let distance = self.position.as_ref().and_then(|column| column.unit.as_deref());
        let goods = self.goods().unwrap_or_default();
        // A heading's capital has no place in a sentence, but a symbol such as kWh keeps its own.
        let word = goods.chars().count() > 1 && goods.chars().skip(1).all(char::is_lowercase);
        [
            distance.unwrap_or_default().into(),
            if word { goods.to_lowercase() } else { goods.into() },
        ]
    }

    fn goods(&self) -> Option<&str> {
        self.quantity.as_ref().or(self.pickup.as_ref())?.unit.as_deref()
    }

    #[expect(clippy::boxed_local, reason = "remarks are made in a box, as errors")]
    pub(crate) fn note(&mut self, note: Box<Remark>) {
        // Only remarks on rows can be many.
        let is_alike = |other: &&Remark| other.row.is_some() && other.rule == note.rule;
        if note.row.is_none() || self.remarks.iter().filter(is_alike).count() < MOST_NOTES {
            self.remarks.push(*note);
        }
    }

    pub fn warn(&mut self, mut warning: Box<Remark>) {
        warning.is_warning = true;
        if self.accepted.iter().any(|name| Some(name.as_str()) == warning.rule) {
            return;
        }
        self.note(warning);
    }

    pub(crate) fn leave_out(&mut self, row: u64, name: &str) {
        let (named, count) = &mut self.left_out;
        named.extend((named.len() < MOST_NOTES).then(|| (row, name.into())));
        *count += 1;
    }

    pub(crate) fn skip(&mut self, row: u64, reason: Reason, rule: &'static str) {
        self.skipped_rows += 1;
        self.grid.see_skip(row, reason);
        // The rows that the user left out must not crowd out the others.
        let most = if reason.is_asked_for() { MOST_SKIPPED / 2 } else { MOST_SKIPPED };
        let has_room = self.skipped.len() < most;
        match self.skipped.last_mut() {
            Some(run) if run.rule == rule && run.last_row + 1 == row => run.last_row = row,
            _ if has_room => {
                self.skipped.push(Skipped { first_row: row, last_row: row, reason, rule })
            }
            _ => {}
        }
    }
}
