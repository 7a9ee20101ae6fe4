//! Settles whether a table has decimal points or decimal commas, and reads its numbers.

use anyhow::{Result, bail};
use ringroute::plan::{Decimal, PlanError};

use crate::Notes;
use crate::number::{self, Mark};
use crate::rows::{Row, Rows, quoted};

/// The rows searched for a number that shows the mark.
const LOOK_AHEAD: usize = 5000;

pub struct Marks {
    mark: Option<Mark>,
    /// The columns whose numbers count as evidence.
    columns: Vec<usize>,
}

impl Marks {
    pub fn new(mark: Option<Mark>, columns: Vec<usize>) -> Self {
        Self { mark, columns }
    }

    /// The mark, if it is settled.
    pub fn known(&self) -> Option<Mark> {
        self.mark
    }

    /// The number in a cell, if it is of the plainest kind.
    #[inline]
    pub fn plain(&self, row: &Row, column: usize) -> Option<Decimal> {
        number::plain(
            row.bytes(column),
            if row.is_stored_number(column) { Some(Mark::Point) } else { self.mark },
        )
    }

    /// The number in a cell. An error is worded to follow the cell's place.
    pub fn read(
        &mut self,
        row: &Row,
        column: usize,
        rows: &mut Rows<'_>,
        notes: &mut Notes,
    ) -> Result<Decimal> {
        let text = row.text(column);
        let known = if row.is_stored_number(column) { Some(Mark::Point) } else { self.mark };
        let mark = match (known, [Mark::Point, Mark::Comma].map(|mark| number::parse(text, mark))) {
            (Some(mark), _) => mark,
            (None, [Ok(point), Ok(comma)]) if point != comma => match self.search(row, rows)? {
                Some(mark) => *self.mark.insert(mark),
                None => match (text.contains('.'), rows.source.delimiter()) {
                    (true, Some(b',')) => *self.mark.insert(Mark::Point),
                    (true, Some(b'\t')) => {
                        notes.add(format!("row {}: {} is read as {point}; if it means {comma}, use --decimal comma", row.number, quoted(text)));
                        *self.mark.insert(Mark::Point)
                    }
                    _ => bail!(
                        "{} could be {point} or {comma}; use --decimal point for the first, --decimal comma for the second",
                        quoted(text)
                    ),
                },
            },
            (None, _) => {
                self.mark = number::evidence(text);
                self.mark.unwrap_or(Mark::Point)
            }
        };
        match number::parse(text, mark) {
            Ok(value) => Ok(value),
            Err(PlanError::NotANumber) if number::is_number(text) => {
                let name = if mark == Mark::Point { "point" } else { "comma" };
                bail!(
                    "{} does not fit the table's decimal {name}; write all numbers one way, or set --decimal",
                    quoted(text)
                )
            }
            Err(error @ PlanError::NotANumber) => {
                bail!("found {}; {error}, with no unit", quoted(text))
            }
            Err(error) => bail!("found {}; {error}", quoted(text)),
        }
    }

    fn search(&self, row: &Row, rows: &mut Rows<'_>) -> Result<Option<Mark>> {
        let shown = |row: &Row| {
            let typed = self.columns.iter().filter(|&&column| !row.is_stored_number(column));
            typed.map(|&column| row.text(column)).find_map(number::evidence)
        };
        Ok(shown(row).or(rows.peek(LOOK_AHEAD)?.iter().find_map(shown)))
    }
}
