//! The rows that the user asked for.

use crate::cell::{self, Mark};
use crate::source::Row;

/// For each column that is filtered, the values that it may have.
#[derive(Clone, Debug, Default)]
pub struct Filters(pub Vec<(usize, Vec<String>)>);

impl Filters {
    pub fn add(&mut self, column: usize, value: &str) {
        match self.0.iter_mut().find(|filter| filter.0 == column) {
            Some(filter) => filter.1.push(value.to_lowercase()),
            None => self.0.push((column, vec![value.to_lowercase()])),
        }
    }

    /// Case does not matter, nor how a number is written.
    #[inline]
    pub fn keep(&self, row: &Row<'_>) -> bool {
        self.0
            .iter()
            .all(|(column, values)| values.iter().any(|value| matches(row.text(*column), value)))
    }
}

fn matches(cell: &str, value: &str) -> bool {
    let number = |text: &str| cell::plain(text.as_bytes(), Some(Mark::Point));
    is_same_text(cell, value) || number(value).is_some_and(|value| number(cell) == Some(value))
}

/// Whether `cell` is `lowercase` but for case.
pub fn is_same_text(cell: &str, lowercase: &str) -> bool {
    if cell.is_ascii() {
        cell.eq_ignore_ascii_case(lowercase)
    } else {
        cell.to_lowercase() == lowercase
    }
}
