//! Fills down a column that names each route only where it starts, as if its cells were merged.

use super::block::{Block, Row};
use crate::words::{Heading, RowLabel};

const LONGEST_NAME: usize = 200;
/// A cell with a row to itself and more words than this is a remark.
const MOST_WORDS_ALONE: usize = 3;

#[derive(Clone)]
pub struct FillDown {
    pub column: usize,
    heading: String,
    /// The row with the first name.
    first_row: u64,
    /// Whether the first name has a row to itself, above its stops.
    names_stand_alone: bool,
    /// Whether it is one such as "Monday" or "Route 1". The others must then be so too.
    names_are_plain: bool,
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
            names_are_plain: Heading::of(first.text(column)).names_a_route(),
            name: String::new(),
        }
    }

    /// Whether `text` may be a route's name, and is no dash, no total's label and not the `heading` again.
    pub fn is_a_name(text: &str, heading: &str) -> bool {
        text.len() < LONGEST_NAME
            && text.contains(char::is_alphanumeric)
            && !text.eq_ignore_ascii_case(heading)
            && !RowLabel::of(text).is_summary()
    }

    /// The `outer` columns are filled down already, as the days are for the vans of each day.
    ///
    /// Where it is not sure that a route goes on, the cells stay empty, so that a filter warns of them.
    pub(super) fn apply(&mut self, block: &mut Block, outer: &[Self]) {
        // Where the name stands in the block's text, once a cell has needed it.
        let mut stored_name = None;
        for index in 0..block.rows.len() {
            let row = block.row(index);
            let text = row.text(self.column);
            let repeats_heading = !text.is_empty() && text.eq_ignore_ascii_case(&self.heading);
            if row.number < self.first_row || repeats_heading {
                continue;
            }
            let starts_a_block = |other: &Self| {
                !row.kind(other.column).merged
                    && Self::is_a_name(row.text(other.column), &other.heading)
            };
            if !text.is_empty() || is_a_title(&row) || outer.iter().any(starts_a_block) {
                self.name = self.name_from(&row).unwrap_or_default().into();
                stored_name = None;
            } else if !self.name.is_empty() {
                let name = *stored_name.get_or_insert_with(|| block.store(&self.name));
                block.merge_with_above(index, self.column, name);
            }
        }
    }

    /// The name of the route that starts at `row`, if one surely does.
    fn name_from<'r>(&self, row: &Row<'r>) -> Option<&'r str> {
        let text = row.text(self.column);
        let may_stand_alone =
            self.names_stand_alone && text.split_whitespace().count() <= MOST_WORDS_ALONE;
        let is_sure = Self::is_a_name(text, &self.heading)
            && (row.filled() > 1 || may_stand_alone)
            && (!self.names_are_plain || Heading::of(text).names_a_route());
        is_sure.then_some(text)
    }
}

/// Whether a row has just one cell, of words.
fn is_a_title(row: &Row<'_>) -> bool {
    row.filled() == 1 && !(0..row.width()).any(|column| row.holds_figure(column))
}
