//! Doubts about rows that count as stops.

use ringroute_settings::{Candidate, Remark, RowSet, Setting, quoted};

use super::Finished;
use crate::advice::ask_about;

/// A few last rows stand apart from a table if they are at most this many, and it has more.
const FEW_ROWS: u64 = 3;

pub fn hidden_rows(table: &Finished<'_>) -> Option<Box<Remark>> {
    let hidden = &table.seen.hidden_stops;
    let first = hidden.first_from(0)?;
    let more = match hidden.iter().count() - 1 {
        0 => String::new(),
        more => format!(", as are {more} more like it"),
    };
    let text = format!("it is hidden or filtered out in the workbook, but is planned{more}");
    Some(ask_about(hidden, Remark::new(text).in_row(first)))
}

pub fn depot_elsewhere(table: &Finished<'_>) -> Option<Box<Remark>> {
    let is_settled = table.seen.has_depot_at_origin || table.options.given.depot.is_some();
    let (row, name, position) = table.seen.called_depot.as_ref().filter(|_| !is_settled)?;
    let text = format!("{} is at {position}, but the carrier reloads at 0", quoted(name));
    Some(Remark::new(text).in_row(*row).offering([
        Candidate::new(Setting::Depot, position, "that stop"),
        Candidate::new(Setting::Depot, 0, "the origin"),
    ]))
}

/// Without quantities, a few last rows below a blank one may be a legend.
pub fn rows_apart(table: &Finished<'_>) -> Option<Box<Remark>> {
    let [(row, stops_before)] = table.seen.after_blanks[..] else { return None };
    let stops_after = (table.stops.iter().len() as u64).saturating_sub(stops_before);
    let last_row = table.seen.last_row();
    let is_in_doubt = table.schema.quantity.is_none()
        && stops_before > FEW_ROWS
        && (1..=FEW_ROWS).contains(&stops_after)
        && !table.options.given.keep_rows.contains(last_row);
    let text = "from here on the rows stand apart from the table, but count as stops";
    is_in_doubt.then(|| ask_about(&RowSet::of(row..=last_row), Remark::new(text).in_row(row)))
}
