//! Gathers the rows that cannot be read, so that one message can name all that fail alike.

use ringroute_settings::{Candidate, Remark, Result, RowSet, Setting};

use crate::advice::{MOST_ROUTES_OFFERED, MOST_RUNS, advice_to_skip};
use crate::options::{Gaps, Options};
use crate::reading::Reading;
use crate::sniff::Schema;

pub const MOST_FAULTS: usize = 500;

/// Records a row's `fault`, with the advice to skip the row. An error means that reading must end.
#[cold]
pub fn record(fault: Box<Remark>, options: &Options, reading: &mut Reading) -> Result<()> {
    if fault.out_of_memory {
        return Err(fault);
    }
    let row = fault.row.filter(|&row| !options.given.keep_rows.contains(row));
    let skip = row.map(|row| Candidate::new(Setting::SkipRows, row, "to leave the row out"));
    reading.faults.push(*fault.offering(skip));
    if reading.faults.len() < MOST_FAULTS { Ok(()) } else { Err(Remark::new("too many faults")) }
}

/// The first fault, with advice that covers every row that fails in the same column.
pub fn refusal(
    schema: &Schema,
    options: &Options,
    reading: &Reading,
    has_stops: bool,
) -> Option<Box<Remark>> {
    let mut first = Box::new(reading.faults.first()?.clone());
    // With gaps, one route's end is a fault only as long as the next route follows it.
    if schema.gaps == Gaps::Next
        && reading.filters.is_empty()
        && let Some(routes) = &reading.routes
    {
        first.candidates.splice(..0, routes.filters().take(MOST_ROUTES_OFFERED));
    }
    let alike = reading.faults.iter().filter(|fault| fault.column == first.column);
    let rows =
        RowSet::from_iter(alike.filter_map(|fault| fault.row)).without(&options.given.keep_rows);
    let count = rows.iter().count();
    if count < 2 {
        return Some(first);
    }
    first.candidates.retain(|candidate| candidate.changes[0].0 != Setting::SkipRows);
    let is_cut_short = reading.faults.len() >= MOST_FAULTS;
    let is_a_time = [&schema.due, &schema.stop_time]
        .into_iter()
        .flatten()
        .any(|column| first.column.as_ref().is_some_and(|it| it.0 == column.letter));
    if !has_stops && !is_a_time {
        first.text += "; no row can be read, so the header may not fit the table";
        let others = other_readings(&first, schema, reading);
        let is_open = first.candidates.is_empty() && others.is_empty() && first.see.is_none();
        return Some(if is_open { first.seeing(Setting::Header) } else { first.offering(others) });
    }
    first.text +=
        &format!("; {}{count} rows fail like this", if is_cut_short { "at least " } else { "" });
    let can_be_named = has_stops && !is_cut_short && rows.runs().len() <= MOST_RUNS;
    Some(first.offering(can_be_named.then(|| advice_to_skip(&rows))))
}

/// What else to try if every row has this `fault`.
fn other_readings(fault: &Remark, schema: &Schema, reading: &Reading) -> Vec<Candidate> {
    let is_in = |column: &Option<crate::Column>| {
        column.as_ref().map(|it| &it.letter) == fault.column.as_ref().map(|it| &it.0)
    };
    let figures = schema.unused.iter().filter(|column| column.is_figures());
    if is_in(&reading.position) {
        figures.map(|column| column.candidate(Setting::PositionColumn)).collect()
    } else if is_in(&reading.quantity) {
        let none = Candidate::new(Setting::QuantityColumn, "none", "1 a row");
        figures.map(|column| column.candidate(Setting::QuantityColumn)).chain([none]).collect()
    } else if is_in(&reading.pickup) || reading.header_rows.is_empty() {
        Vec::new()
    } else {
        let header = RowSet::of(1..=schema.header_end).to_string();
        vec![
            Candidate::new(Setting::Header, "none", "to go without the headings")
                .and(Setting::SkipRows, &header),
        ]
    }
}
