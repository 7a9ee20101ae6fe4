//! Lays the user's edits over the rows as they pass.

use std::collections::BTreeMap;

use ringroute_settings::{Remark, Result};

use super::block::{Block, CellKind, MOST_COLUMNS};
use crate::Edit;

const MOST_EDITS: usize = 100_000;
const LAST_ROW: u64 = 1 << 24;
/// As much as a cell of a spreadsheet holds, in any script.
const LONGEST_CELL: usize = 1 << 17;

/// What the file itself has in each cell that is edited, by its row and its column from 0.
pub type UneditedCells = BTreeMap<(u64, usize), String>;

#[derive(Default)]
pub struct Overlay {
    /// The edits that are still to come: by row, the text for each column from 0.
    to_come: BTreeMap<u64, BTreeMap<usize, String>>,
    pub unedited: UneditedCells,
}

impl Overlay {
    /// The `edits` of `sheet`. Of two for one cell, the later one counts.
    pub fn new(edits: &[Edit], sheet: Option<&str>) -> Result<Self> {
        if edits.len() > MOST_EDITS {
            let text =
                "more than 100,000 cells are edited, the limit; download the table, and open that";
            return Err(Remark::new(text));
        }
        let mut overlay = Self::default();
        for Edit { row, column, text, .. } in edits.iter().filter(|it| it.sheet.as_deref() == sheet)
        {
            if !(1..=LAST_ROW).contains(row) || !(1..=MOST_COLUMNS).contains(column) {
                let text = format!(
                    "an edit is in row {row} and column {column}; expected rows 1 to {LAST_ROW} and columns 1 to {MOST_COLUMNS}"
                );
                return Err(Remark::new(text));
            }
            if text.len() > LONGEST_CELL {
                let text = "an edited cell is longer than 128 KiB, the limit; shorten it";
                return Err(Remark::new(text).in_row(*row));
            }
            overlay.to_come.entry(*row).or_default().insert(column - 1, text.clone());
        }
        Ok(overlay)
    }

    pub fn is_empty(&self) -> bool {
        self.to_come.is_empty()
    }

    /// Applies the edits of all rows up to `last` to `block`, which has those rows but the blank ones.
    pub fn apply(&mut self, block: &mut Block, last: u64) {
        if self.to_come.first_key_value().is_none_or(|(&first, _)| first > last) {
            return;
        }
        let later = self.to_come.split_off(&last.saturating_add(1));
        let edited = std::mem::replace(&mut self.to_come, later);
        let replaced = block.rows.extract_if(.., |entry| edited.contains_key(&entry.number));
        let old: BTreeMap<_, _> = replaced.map(|entry| (entry.number, entry.cells)).collect();
        let mut text = std::mem::take(&mut block.text);
        for (number, cells) in edited {
            let first = block.cells.len();
            block.kinds.resize(first, CellKind::default());
            if let Some(&[start, end]) = old.get(&number) {
                block.cells.extend_from_within(start as usize..end as usize);
                block.kinds.extend_from_within(start as usize..end as usize);
            }
            for (column, typed) in cells {
                let [from, to] = block.cells.get(first + column).copied().unwrap_or_default();
                self.unedited
                    .insert((number, column), text[from as usize..to as usize].trim().into());
                let start = text.len() as u32;
                text += &typed;
                block.set(first + column, [start, text.len() as u32], CellKind::default());
            }
            block.end_row(&text, number, first);
        }
        block.text = text;
        block.kinds.truncate(block.cells.len());
        block.rows.sort_by_key(|entry| entry.number);
    }
}
