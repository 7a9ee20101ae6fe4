//! What a report says beside the plan: its title, how the stops were read, and what else the table had.

use std::collections::{BTreeMap, HashMap};

use crate::plan::Decimal;

/// Rows that are one stop add their texts together, up to this many bytes.
const MOST_JOINED: usize = 2_000;

#[derive(Clone, Debug, Default)]
pub struct Context {
    pub title: Option<String>,
    /// Sentences for the head of a sheet, and for its foot.
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
    /// How a table was read, as JSON in one line.
    pub reading: Option<String>,
    pub shown: std::sync::Arc<ShownColumns>,
}

/// Columns of a table, such as an address, whose text goes with each stop.
#[derive(Clone, Debug, Default)]
pub struct ShownColumns {
    pub headings: Vec<String>,
    by_name_and_position: HashMap<String, BTreeMap<Decimal, Vec<String>>>,
}

impl ShownColumns {
    pub fn new(headings: Vec<String>) -> Self {
        Self { headings, ..Self::default() }
    }

    /// Adds a row's `texts`, one for each heading.
    pub fn add(&mut self, position: Decimal, name: Option<&str>, texts: &[impl AsRef<str>]) {
        let of_name = self.by_name_and_position.entry(name.unwrap_or_default().into()).or_default();
        let cells = of_name.entry(position).or_insert_with(|| vec![String::new(); texts.len()]);
        for (cell, text) in cells.iter_mut().zip(texts.iter().map(AsRef::as_ref)) {
            if cell.is_empty() {
                *cell = text.into();
            } else if !text.is_empty()
                && !cell.ends_with('…')
                && !cell.split("; ").any(|it| it == text)
            {
                *cell += "; ";
                *cell += if cell.len() < MOST_JOINED { text } else { "…" };
            }
        }
    }

    /// A text for each heading, or none at all.
    #[inline]
    pub(super) fn of(&self, position: Decimal, name: Option<&str>) -> &[String] {
        if self.headings.is_empty() {
            return &[];
        }
        let of_name = self.by_name_and_position.get(name.unwrap_or_default());
        of_name.and_then(|stops| stops.get(&position)).map_or(&[], Vec::as_slice)
    }
}
