//! Notes on what a table may also mean, where reading it as it stands is defensible.

use super::profile::{Profile, candidates};
use super::vocabulary::Sense;
use crate::source::Row;
use crate::{Candidate, Remark, Setting};

/// A column that looks like what the stops send back.
pub fn pickups(free: &[&Profile]) -> Option<Box<Remark>> {
    let found: Vec<&Profile> = free
        .iter()
        .copied()
        .filter(|column| {
            column.heading.has(Sense::Pickup) && column.is_numeric() && !column.heading.is_foreign()
        })
        .collect();
    let text = format!(
        "column {} looks like pick-ups, which are planned only when asked for",
        found.first()?.label()
    );
    Some(Remark::new(text).asking(Setting::PickupColumn, candidates(&found)))
}

/// A column that tells several routes or days apart: by its heading, or because it changes just
/// where the positions start again.
pub fn groups(columns: &[&Profile], position: &Profile, rows: &[Row<'_>]) -> Option<Box<Remark>> {
    columns
        .iter()
        .filter(|column| column.heading.quantity().or(column.heading.position()).is_none())
        .find_map(|column| {
            let mut values: Vec<&str> = Vec::new();
            for value in
                rows.iter().map(|row| row.text(column.index)).filter(|value| !value.is_empty())
            {
                if !values.contains(&value) {
                    values.push(value);
                }
            }
            let changes_at_falls = (1..rows.len()).all(|at| {
                (rows[at].text(column.index) != rows[at - 1].text(column.index))
                    == (position.values[at] < position.values[at - 1])
            });
            let headed = column.heading.has(Sense::Group) && values.len() < column.filled;
            if values.len() < 2 || !(headed || changes_at_falls && 2 * values.len() <= rows.len()) {
                return None;
            }
            let heading = Some(column.heading.text.clone())
                .filter(|heading| !heading.is_empty() && !heading.contains('='));
            let name = heading.unwrap_or_else(|| column.column().letter);
            let choices = values
                .iter()
                .filter(|value| value.len() < 80)
                .take(7)
                .map(|value| Candidate::new(format!("{name}={value}"), ""));
            let text = format!(
                "column {} suggests several routes or days, and all are planned as one",
                column.label()
            );
            Some(Remark::new(text).asking(Setting::Where, choices))
        })
}
