//! The cells of a table, for a front end that shows them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use ringroute_settings::RowSet;

use crate::Reason;
use crate::source::Row;

#[derive(Clone, Debug, Default)]
pub struct Grid {
    /// The numbers of the rows that are wanted, if any are.
    pub(crate) window: Option<RangeInclusive<u64>>,
    /// Those of them that are not blank, and why any of them is no stop.
    pub rows: BTreeMap<u64, Vec<String>>,
    pub skipped: BTreeMap<u64, Reason>,
    /// Those of them that are stops, in the order in which they were added.
    pub stop_rows: Vec<u64>,
    /// The gap, in billionths, of each of them that is left out and still moves the stops below.
    pub passed_gaps: BTreeMap<u64, i128>,
    /// The row and column of each of their cells that repeats a merged cell above.
    pub merged: BTreeSet<(u64, usize)>,
    /// The same for each fraction that a workbook stores as a number. It has a point in any locale.
    pub(crate) stored_fractions: BTreeSet<(u64, usize)>,
    /// This and the rest are of the whole table.
    pub last_row: u64,
    /// The most cells in a row.
    pub width: usize,
    /// The rows that are totals or averages.
    pub totals: Vec<u64>,
    /// The rows that a filter leaves out.
    pub filtered: RowSet,
}

impl Grid {
    pub(crate) fn see_row(&mut self, row: &Row<'_>) {
        (self.last_row, self.width) = (self.last_row.max(row.number), self.width.max(row.width()));
        if self.shows(row.number) {
            self.rows.insert(row.number, row.texts().map(String::from).collect());
            for column in 0..row.width() {
                if row.kind(column).merged {
                    self.merged.insert((row.number, column));
                }
                if row.kind(column).number && row.text(column).contains('.') {
                    self.stored_fractions.insert((row.number, column));
                }
            }
        }
    }

    #[inline]
    pub(crate) fn see_stop(&mut self, row: u64) {
        if self.shows(row) {
            self.stop_rows.push(row);
        }
    }

    pub(crate) fn see_skip(&mut self, row: u64, reason: Reason) {
        if self.window.is_some() && matches!(reason, Reason::Total | Reason::Statistic) {
            self.totals.push(row);
        }
        if self.window.is_some() && reason == Reason::Filtered {
            self.filtered.push(row..=row);
        }
        if self.shows(row) {
            self.skipped.insert(row, reason);
        }
    }

    pub(crate) fn shows(&self, row: u64) -> bool {
        self.window.as_ref().is_some_and(|window| window.contains(&row))
    }
}
