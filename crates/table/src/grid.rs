//! The cells of a table, for a front end that shows them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::Reason;

#[derive(Clone, Debug, Default)]
pub struct Grid {
    /// The numbers of the rows that are wanted, if any are.
    pub(crate) window: Option<RangeInclusive<u64>>,
    /// Those of them that are not blank, and why any of them is no stop.
    pub rows: BTreeMap<u64, Vec<String>>,
    pub skipped: BTreeMap<u64, Reason>,
    /// Of the whole table: its last row, its most cells in a row, and its totals and averages.
    pub last_row: u64,
    pub width: usize,
    pub totals: Vec<u64>,
}

impl Grid {
    pub(crate) fn see_row<'a>(&mut self, row: u64, cells: impl ExactSizeIterator<Item = &'a str>) {
        (self.last_row, self.width) = (self.last_row.max(row), self.width.max(cells.len()));
        if self.shows(row) {
            self.rows.insert(row, cells.map(String::from).collect());
        }
    }

    pub(crate) fn see_skip(&mut self, row: u64, reason: Reason) {
        if self.window.is_some() && matches!(reason, Reason::Total | Reason::Statistic) {
            self.totals.push(row);
        }
        if self.shows(row) {
            self.skipped.insert(row, reason);
        }
    }

    fn shows(&self, row: u64) -> bool {
        self.window.as_ref().is_some_and(|window| window.contains(&row))
    }
}
