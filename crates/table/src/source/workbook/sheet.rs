//! Builds the rows of a sheet from its cells, within a budget for the whole workbook.

use std::collections::BTreeMap;

use ringroute::plan::Decimal;
use ringroute_settings::{Remark, Result};

use super::{damaged, past_limit};
use crate::reading::letters;
use crate::source::block::{Block, Kind, LONGEST_ROW, MOST_COLUMNS};
use crate::source::{Hidden, Rows};

/// A full sheet of a million rows fits, with 16 columns and 128 letters in each row.
const MOST_CELLS: usize = 1 << 24;
pub const MOST_TEXT: usize = 128 << 20;

/// What all the cells so far take, with a shared or merged one counted each time that it is used.
#[derive(Default)]
pub struct Budget {
    cells: usize,
    text: usize,
}

impl Budget {
    pub fn spend(&mut self, cells: usize, text: usize) -> Result<()> {
        (self.cells, self.text) =
            (self.cells.saturating_add(cells), self.text.saturating_add(text));
        match (self.cells > MOST_CELLS, self.text > MOST_TEXT) {
            (true, _) => Err(past_limit("has more than 16 million cells")),
            (_, true) => Err(past_limit("has more than 128 MiB of text in its cells")),
            _ => Ok(()),
        }
    }
}

pub enum Value<'a> {
    Text(&'a str),
    Number(f64),
    Date,
    Uncomputed,
}

/// What is known about a sheet apart from its values.
#[derive(Clone, Default)]
pub struct Looks {
    pub hidden: Hidden,
    /// The last row of each merged range, by its first row and column. All count from 0.
    pub merges: BTreeMap<(u32, u32), u32>,
}

impl Looks {
    /// Rows must come in order.
    pub fn hide_rows(&mut self, first: u64, last: u64) {
        self.hidden.rows.push(first..=last);
    }

    pub fn hide_columns(&mut self, first: usize, last: usize) {
        if first < MOST_COLUMNS && self.hidden.columns.len() < MOST_COLUMNS {
            self.hidden.columns.push(first..=last);
        }
    }

    /// Only a range's height matters: a heading spreads sideways whether it is merged or not.
    pub fn merge(&mut self, first: (u32, u32), last_row: u32) -> Result<()> {
        if last_row > first.0 {
            self.merges.insert(first, last_row);
        }
        if self.merges.len() > 1 << 20 {
            Err(past_limit("has more than a million merged ranges"))
        } else {
            Ok(())
        }
    }
}

#[derive(Default)]
pub struct Builder {
    pub looks: Looks,
    block: Block,
    /// The open row, from 0, with its first cell and its first byte.
    row: Option<(u32, usize, usize)>,
    /// By column, the merged cell that reaches down into the open row, and its last row.
    above: BTreeMap<usize, (u32, [u32; 2], Kind)>,
}

impl Builder {
    /// Cells must come in order. Returns the cell's index.
    pub fn push(
        &mut self,
        (row, column): (u32, u32),
        value: &Value<'_>,
        budget: &mut Budget,
    ) -> Result<usize> {
        let place = |text: &str| {
            Remark::new(format!("cell {}{} {text}", letters(column as usize), u64::from(row) + 1))
        };
        if column as usize >= MOST_COLUMNS {
            return Err(place("is past the limit of 1024 columns; delete it"));
        }
        if self.row.is_none_or(|open| open.0 != row) {
            self.end_row(budget)?;
            self.row = Some((row, self.block.cells.len(), self.block.text.len()));
        }
        let (_, first, first_byte) = self.row.unwrap_or_default();
        let (index, start) = (first + column as usize, self.block.text.len());
        let added = (index + 1)
            .checked_sub(self.block.cells.len())
            .filter(|&added| added > 0)
            .ok_or_else(|| damaged(()))?;
        match *value {
            Value::Text(text) if text.len() + start - first_byte > LONGEST_ROW => {
                return Err(place("makes its row longer than 1 MiB, the limit; shorten it"));
            }
            Value::Text(text) => self.block.text += text,
            Value::Number(number) => {
                self.block.text += &Decimal::try_from(number)
                    .map_or_else(|_| format!("{number:e}"), |exact| exact.to_string());
            }
            Value::Date => self.block.text += "(a date or time)",
            Value::Uncomputed => self.block.text += "(a formula)",
        }
        budget.spend(added, self.block.text.len() - start)?;
        let cell = [start as u32, self.block.text.len() as u32];
        let kind = Kind {
            number: matches!(value, Value::Number(_)),
            uncomputed: matches!(value, Value::Uncomputed),
            merged: false,
        };
        self.set(index, cell, kind);
        if let Some(&last) = self.looks.merges.get(&(row, column)) {
            self.above.insert(column as usize, (last, cell, Kind { merged: true, ..kind }));
        }
        Ok(index)
    }

    pub fn mark_uncomputed(&mut self, index: usize) {
        self.block.kinds.get_mut(index).into_iter().for_each(|kind| kind.uncomputed = true);
    }

    pub fn finish(mut self, budget: &mut Budget) -> Result<Rows<'static>> {
        self.end_row(budget)?;
        Ok(Rows {
            more: None,
            ahead: [self.block].into(),
            dialect: None,
            hidden: self.looks.hidden,
        })
    }

    fn set(&mut self, index: usize, cell: [u32; 2], kind: Kind) {
        let len = self.block.cells.len().max(index + 1);
        self.block.cells.resize(len, [0; 2]);
        self.block.kinds.resize(len, Kind::default());
        (self.block.cells[index], self.block.kinds[index]) = (cell, kind);
    }

    fn end_row(&mut self, budget: &mut Budget) -> Result<()> {
        let Some((row, first, _)) = self.row.take() else { return Ok(()) };
        let text = std::mem::take(&mut self.block.text);
        let filled = self.block.end_row(&text, u64::from(row) + 1, first);
        self.block.text = text;
        self.block.kinds.truncate(self.block.cells.len());

        self.above.retain(|_, merged| merged.0 >= row);
        for (column, (_, cell, kind)) in self.above.clone().into_iter().filter(|_| filled) {
            if self.block.cells.get(first + column).is_none_or(|own| own[0] == own[1]) {
                budget.spend(
                    (first + column + 1).saturating_sub(self.block.cells.len()).max(1),
                    (cell[1] - cell[0]) as usize,
                )?;
                self.set(first + column, cell, kind);
            }
        }
        let end = self.block.cells.len() as u32;
        self.block
            .rows
            .last_mut()
            .filter(|_| filled)
            .into_iter()
            .for_each(|entry| entry.cells[1] = end);
        Ok(())
    }
}
