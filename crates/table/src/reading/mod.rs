//! The record of how a table was read.

mod column;
mod wording;

use std::collections::BTreeMap;
use std::fmt;

use ringroute::plan::Decimal;
use ringroute::text::json::Exact;
use ringroute_settings::{Candidate, DecimalMark, DueTime, Remark, Setting, Spelling};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

pub use self::column::{Column, letters};
use crate::{Gaps, Grid};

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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub due: Option<Column>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_time: Option<Column>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kept: Option<Column>,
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
    #[serde(skip)]
    pub routes: Option<RouteChoice>,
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
    pub unused_times: Vec<UnusedTimes>,
    /// The first rows that have a due time, and those times.
    #[serde(skip)]
    pub due_rows: Vec<(u64, DueTime)>,

    /// The first rows that are at fault.
    #[serde(skip)]
    pub faults: Vec<Remark>,
}

#[derive(Clone, Debug)]
pub struct UnusedTimes {
    pub column: Column,
    /// To use it for due times or for stop times, if its cells would do for one of them.
    pub advice: Option<Candidate>,
    /// Whether its heading says that they are due times.
    pub is_headed_due: bool,
    /// False if its cells are plain numbers, such as 730, which may be something else.
    pub is_sure: bool,
}

/// The routes or days among which the user may choose.
#[derive(Clone, Debug)]
pub struct RouteChoice {
    /// It tells them apart, or is filtered.
    pub column: Column,
    pub names: Vec<String>,
    /// The warning that all are planned as one.
    pub doubt: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RouteColumn {
    pub index: usize,
    /// False if only its blocks suggest it, which may be chance.
    pub is_sure: bool,
    /// Whether each value is a route of its own, whose gaps start afresh.
    pub is_in_blocks: bool,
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

impl RouteChoice {
    /// For each route, the filter that chooses it.
    pub(crate) fn filters(&self) -> impl Iterator<Item = Candidate> {
        let filter =
            |name| Candidate::new(Setting::Where, format!("{}={name}", self.column.key), "");
        self.names.iter().map(filter)
    }
}

impl Reason {
    fn is_asked_for(self) -> bool {
        matches!(self, Self::Filtered | Self::Requested)
    }
}

impl Reading {
    /// The last row of the header; 0 if there is none.
    pub fn header_end(&self) -> u64 {
        self.header_rows.last().copied().unwrap_or(0)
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
