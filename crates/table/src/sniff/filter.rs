//! The rows that the user asked for.

use ringroute_settings::{Remark, Result, Setting, quoted};

use super::named;
use super::profile::ColumnProfile;
use crate::cell;
use crate::options::DecimalMark;
use crate::source::Row;

/// For each column that is filtered, the values that it may have.
#[derive(Clone, Debug, Default)]
pub struct Filters(Vec<(usize, Vec<String>)>);

impl Filters {
    /// Each of `texts` is `COLUMN=VALUE`. Either part may have an equals sign of its own.
    pub fn new(columns: &[ColumnProfile], texts: &[String]) -> Result<Self> {
        let (columns, mut filters) = (Vec::from_iter(columns), Self::default());
        for text in texts {
            let splits =
                text.match_indices('=').map(|(at, _)| (&text[..at], text[at + 1..].trim()));
            let mut found =
                splits.take(8).map(|(name, value)| (named::matching(&columns, name), value));
            let Some((column, value)) = found.find(|found| found.0.len() == 1) else {
                let labels: Vec<String> = columns.iter().take(12).map(|it| it.label()).collect();
                let name = quoted(text.split('=').next().unwrap_or_default());
                let text = format!(
                    "there is no single column {name}; the table has {}",
                    labels.join(", ")
                );
                return Err(Remark::new(text).caused_by(Setting::Where));
            };
            match filters.0.iter_mut().find(|filter| filter.0 == column[0].index) {
                Some(filter) => filter.1.push(value.to_lowercase()),
                None => filters.0.push((column[0].index, vec![value.to_lowercase()])),
            }
        }
        Ok(filters)
    }

    /// Each column that is filtered, and the first value that it may have, in lower case.
    pub fn first_values(&self) -> Vec<(usize, String)> {
        self.0.iter().map(|(column, values)| (*column, values[0].clone())).collect()
    }

    pub fn has_column(&self, column: usize) -> bool {
        self.0.iter().any(|filter| filter.0 == column)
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
    let number = |text: &str| cell::plain(text.as_bytes(), Some(DecimalMark::Point));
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
