//! Builds the rows of a sheet from its cells, within a budget for the whole workbook.

use std::borrow::Cow;

use ringroute::plan::Decimal;
use ringroute_settings::{Remark, Result};

use super::merges::{self, Merge};
use super::{damaged, past_limit};
use crate::reading::letters;
use crate::source::block::{Block, CellKind, LONGEST_ROW, MOST_COLUMNS};
use crate::source::{Hidden, Rows};

/// A full sheet of a million rows fits, with 16 columns and 128 letters in each row.
const MOST_CELLS: usize = 1 << 24;
const MOST_TEXT: usize = 128 << 20;
/// Twice as many as Excel allows.
const MOST_ROWS: usize = 1 << 21;
const MOST_MERGES: usize = 1 << 20;

/// A row and a column, both from 0.
pub type Place = (u32, u32);

pub enum Value<'a> {
    Text(Cow<'a, str>),
    Number(f64),

    /// A formula whose value was never saved.
    Uncomputed,
}

impl Value<'_> {
    pub fn truth(truth: bool) -> Self {
        Self::Text(if truth { "true" } else { "false" }.into())
    }
}

/// What all the cells so far take, with a shared or merged one counted each time that it is used.
#[derive(Default)]
pub struct Budget {
    cells: usize,
    text: usize,
    merged_cells: usize,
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

    /// Merges take time even where their cells are empty.
    pub fn spend_on_merges(&mut self, cells: usize) -> Result<()> {
        self.merged_cells += cells;
        if self.merged_cells > 2 * MOST_CELLS {
            return Err(past_limit("has more than 16 million merged cells"));
        }
        Ok(())
    }
}

/// Refuses the text of a cell that has grown too long, while it is still being gathered.
pub fn check_text(text: &str) -> Result<()> {
    if text.len() > 4 * LONGEST_ROW {
        return Err(past_limit("has a piece of text longer than 4 MiB"));
    }
    Ok(())
}

/// A sheet's rows, and a note if its merged cells hide any value.
pub struct Sheet {
    pub rows: Rows<'static>,
    pub note: Option<Box<Remark>>,
}

#[derive(Default)]
pub struct Builder {
    pub budget: Budget,
    block: Block,
    /// The open row, with its first cell and its first byte.
    row: Option<(u32, usize, usize)>,
    row_count: usize,
    hidden: Hidden,
    merges: Vec<Merge>,
}

impl Builder {
    /// Counts a row, whether it has values or not.
    pub fn count_row(&mut self) -> Result<()> {
        self.row_count += 1;
        if self.row_count > MOST_ROWS {
            return Err(past_limit("has more than 2 million rows in a sheet"));
        }
        Ok(())
    }

    /// Rows must come in order.
    pub fn hide_rows(&mut self, first: u32, last: u32) {
        self.hidden.rows.push(u64::from(first) + 1..=u64::from(last) + 1);
    }

    pub fn hide_columns(&mut self, first: u32, last: u32) {
        if (first as usize) < MOST_COLUMNS && self.hidden.columns.len() < MOST_COLUMNS {
            self.hidden.columns.push(first as usize..=last as usize);
        }
    }

    pub fn merge(&mut self, first: Place, last: Place) -> Result<()> {
        if self.merges.len() == MOST_MERGES {
            return Err(past_limit("has more than a million merged ranges"));
        }
        self.merges.extend((first != last).then_some((first, last)));
        Ok(())
    }

    /// The cells of a row must come together, and in order. Returns the cell's index.
    pub fn push(&mut self, (row, column): Place, value: &Value<'_>) -> Result<usize> {
        let fault = |text: &str| {
            Remark::new(format!("cell {}{} {text}", letters(column as usize), u64::from(row) + 1))
        };
        if column as usize >= MOST_COLUMNS {
            return Err(fault("is past the limit of 1024 columns; delete it"));
        }
        if self.row.is_none_or(|open| open.0 != row) {
            self.end_row()?;
            self.row = Some((row, self.block.cells.len(), self.block.text.len()));
        }
        let (_, first, first_byte) = self.row.unwrap_or_default();
        let (index, start) = (first + column as usize, self.block.text.len());
        let added = 1 + index.checked_sub(self.block.cells.len()).ok_or_else(|| damaged(()))?;
        match value {
            Value::Text(text) if text.len() + start - first_byte > LONGEST_ROW => {
                return Err(fault("makes its row longer than 1 MiB, the limit; shorten it"));
            }
            Value::Text(text) => self.block.text += text,
            Value::Number(number) => {
                self.block.text += &Decimal::try_from(*number)
                    .map_or_else(|_| format!("{number:e}"), |exact| exact.to_string());
            }

            Value::Uncomputed => self.block.text += "(a formula)",
        }
        self.budget.spend(added, self.block.text.len() - start)?;
        let kind = CellKind {
            number: matches!(value, Value::Number(_)),
            uncomputed: matches!(value, Value::Uncomputed),
            merged: false,
        };
        self.block.set(index, [start as u32, self.block.text.len() as u32], kind);
        Ok(index)
    }

    pub fn mark_uncomputed(&mut self, index: usize) {
        self.block.kinds.get_mut(index).into_iter().for_each(|kind| kind.uncomputed = true);
    }

    /// Ends the sheet. The builder is then ready for the next one, with the budget that is left.
    pub fn finish(&mut self) -> Result<Sheet> {
        self.end_row()?;
        let Self { mut budget, mut block, hidden, merges, .. } = std::mem::take(self);
        block.rows.sort_by_key(|row| row.number);
        let note =
            if merges.is_empty() { None } else { merges::apply(&mut block, merges, &mut budget)? };
        self.budget = budget;
        Ok(Sheet { rows: Rows::of_block(block, hidden), note })
    }

    fn end_row(&mut self) -> Result<()> {
        let Some((row, first, _)) = self.row.take() else { return Ok(()) };
        let text = std::mem::take(&mut self.block.text);
        self.block.end_row(&text, u64::from(row) + 1, first);
        self.block.text = text;
        self.block.kinds.truncate(self.block.cells.len());
        if self.block.rows.len() > MOST_ROWS {
            return Err(past_limit("has more than 2 million rows in a sheet"));
        }
        Ok(())
    }
}
