//! The rows of a stop that was merged from several with different details, such as a row for each part.

use super::Texts;
use crate::memory::{self, Fallible};
use crate::number::Numbers;

#[derive(Clone, Debug)]
pub(crate) struct MergedStop {
    /// Its index in the problem.
    pub index: usize,
    /// For each column of details, whether its rows have different texts.
    pub differs: Vec<bool>,
    pub rows: Vec<MergedRow>,
}

#[derive(Clone, Debug)]
pub(crate) struct MergedRow {
    pub details: Vec<String>,
    /// The quantities, and the pick-ups, of the rows up to this one together. They are in billionths.
    pub ends: [i128; 2],
}

/// Takes the rows stop by stop, and keeps those of the stops whose details differ.
pub(super) struct MergedStops<'a> {
    details: &'a [Texts],
    stops: Vec<MergedStop>,
    /// The stop whose rows are being taken, and each of those with its amounts.
    index: usize,
    rows: Vec<(usize, [i128; 2])>,
}

impl<'a> MergedStops<'a> {
    pub fn new(details: &'a [Texts]) -> Self {
        Self { details, stops: Vec::new(), index: 0, rows: Vec::new() }
    }

    /// Takes a `row` of the stop with this `index`. Its `goods` must not yet have those of later rows added.
    pub fn add(&mut self, index: usize, row: usize, goods: &[Numbers; 2]) -> Fallible {
        if index != self.index {
            self.end_stop()?;
            self.index = index;
        }
        memory::push(&mut self.rows, (row, goods.each_ref().map(|it| it.decimal(row).billionths())))
    }

    pub fn finish(mut self) -> Fallible<Vec<MergedStop>> {
        self.end_stop().map(|()| self.stops)
    }

    fn end_stop(&mut self) -> Fallible {
        let differs = |column: &Texts| {
            self.rows.windows(2).any(|pair| column.get(pair[0].0) != column.get(pair[1].0))
        };
        if self.details.iter().any(differs) {
            let mut ends = [0; 2];
            let row = |&(row, amounts): &(usize, [i128; 2])| {
                ends = [ends[0] + amounts[0], ends[1] + amounts[1]];
                let details =
                    self.details.iter().map(|column| column.get(row).unwrap_or_default().into());
                MergedRow { details: details.collect(), ends }
            };
            let (differs, rows) = (
                self.details.iter().map(differs).collect(),
                memory::collect(self.rows.iter().map(row))?,
            );
            memory::push(&mut self.stops, MergedStop { index: self.index, differs, rows })?;
        }
        self.rows.clear();
        Ok(())
    }
}
