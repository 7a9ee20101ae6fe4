//! Doubts about where the stops lie.

use ringroute::plan::Decimal;
use ringroute_settings::{Remark, RowSet};

use super::Finished;
use crate::advice::{MOST_RUNS, advice_to_skip};
use crate::options::Gaps;

/// A position is far off if it is this many times as far from the rest as they are wide.
const FAR: i128 = 10;
/// It takes this many other stops to show how wide they are.
const STOPS_OF_THE_REST: usize = 4;

/// One position lies far outside the rest, as a code for "unknown" or a date's number does.
pub fn far_position(table: &Finished<'_>) -> Option<Box<Remark>> {
    let [least, next_least, next_most, most] = table.seen.extremes();
    if table.schema.gaps != Gaps::None || next_least > next_most {
        return None;
    }
    let is_far_above = most - next_most > FAR * (next_most - least);
    // A lone negative number is suspect sooner. An origin at 0 may well be far from every stop.
    let factor = if least < 0 && next_least >= 0 { 1 } else { FAR };
    let is_far_below = least != 0 && next_least - least > factor * (most - next_least);
    let (far, rest) = match (is_far_below, is_far_above) {
        (true, _) => (least, [next_least, most]),
        (_, true) => (most, [least, next_most]),
        _ => return None,
    };
    let stops = table.stops.iter().enumerate().filter(|stop| stop.1.position().billionths() == far);
    let rows = RowSet::from_iter(stops.map(|stop| table.seen.row_of(stop.0)));
    let rows = rows.without(&table.options.given.keep_rows);
    if table.stops.iter().len() < (1 + STOPS_OF_THE_REST) * rows.iter().count() {
        return None;
    }
    let [far, from, to] =
        [far, rest[0], rest[1]].map(|at| format!("{at}e-9").parse::<Decimal>().unwrap_or_default());
    let text = format!("{far} lies far outside the other positions, which run from {from} to {to}");
    let remark = table.schema.position.column().fault(rows.first_from(0)?, text);
    Some(remark.offering((rows.runs().len() <= MOST_RUNS).then(|| advice_to_skip(&rows))))
}

/// It cannot be told whether the rows that a filter leaves out lie on the same route.
pub fn gaps_under_filter(table: &Finished<'_>) -> Option<Box<Remark>> {
    let doubt =
        table.schema.filters.doubt_about_gaps().filter(|_| table.schema.gaps != Gaps::None)?;
    let starts_at_origin =
        table.schema.gaps == Gaps::Previous && positions(table).next() == Some(0.0);
    (!starts_at_origin).then(|| Remark::new(doubt))
}

/// A stop was left out whose gap cannot be read, and other stops come after it.
pub fn gap_left_out(table: &Finished<'_>) -> Option<Box<Remark>> {
    let row = table.seen.first_unknown_gap.filter(|&row| row < table.seen.last_row())?;
    let text = "the row is left out and its gap is unknown, so the stops below may lie further on; fill it in";
    Some(table.schema.position.column().fault(row, text))
}

pub fn positions(table: &Finished<'_>) -> impl Iterator<Item = f64> {
    table.stops.iter().map(|stop| stop.position().to_f64())
}
