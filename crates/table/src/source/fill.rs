//! Fills down a column that names each route only where it starts, as if its cells were merged.

use super::block::{Block, Row};
use crate::words::RowLabel;

#[derive(Clone)]
pub struct FillDown {
    pub column: usize,
    heading: String,
    /// The row with the first name.
    first_row: u64,
    /// Whether the first name has a row to itself, above its stops.
    names_stand_alone: bool,
    /// What the next empty cell gets.
    name: String,
}

impl FillDown {
    /// It starts at the `first` row with a name in `column`.
    pub fn new(column: usize, heading: &str, first: &Row<'_>) -> Self {
        Self {
            column,
            heading: heading.into(),
            first_row: first.number,
            names_stand_alone: first.filled() == 1,
            name: String::new(),
        }
    }

    /// The name that `row` has in `column`. A total's label is none, nor is the `heading` again.
    pub fn name_in<'r>(row: &Row<'r>, column: usize, heading: &str) -> Option<&'r str> {
        let text = row.text(column);
        let is_a_name = !text.is_empty()
            && !text.eq_ignore_ascii_case(heading)
            && !RowLabel::of(text).is_summary();
        is_a_name.then_some(text)
    }

    pub(super) fn apply(&mut self, block: &mut Block) {
        // Where the name stands in the block's text, once a cell has needed it.
        let mut stored_name = None;
        for index in 0..block.rows.len() {
            let row = block.row(index);
            if row.number < self.first_row {
                continue;
            }
            if let Some(name) = Self::name_in(&row, self.column, &self.heading) {
                // Among names that stand beside their stops, a lone one may be a remark. The stops
                // below it get no name, so that a filter warns of them.
                let may_be_a_remark = row.filled() == 1 && !self.names_stand_alone;
                self.name = if may_be_a_remark { String::new() } else { name.into() };
                stored_name = None;
            } else if row.text(self.column).is_empty() && !is_a_title(&row) {
                let name = *stored_name.get_or_insert_with(|| block.store(&self.name));
                block.put(index, self.column, name);
            }
        }
    }
}

/// A title is known by its one cell of words, so it must not get a second.
fn is_a_title(row: &Row<'_>) -> bool {
    row.filled() == 1 && !(0..row.width()).any(|column| row.holds_figure(column))
}
