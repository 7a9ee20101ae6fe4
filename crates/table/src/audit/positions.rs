//! Doubts about where the stops lie.

use std::cmp::Ordering;

use ringroute::plan::Decimal;
use ringroute_settings::{Candidate, Remark, RowSet, Setting};

use super::Finished;
use crate::advice::{MOST_RUNS, advice_to_skip};
use crate::options::Gaps;

/// Fewer stops than this in a row do not make a route.
const STOPS_OF_A_ROUTE: usize = 3;
const MOST_ROUTES_OFFERED: usize = 7;
/// A position is far off if it is this many times as far from the rest as they are wide.
const FAR: i128 = 10;
/// It takes this many other stops to show how wide they are.
const STOPS_OF_THE_REST: usize = 4;

/// A route is named only on its first row, or the positions start again.
pub fn routes_in_blocks(table: &Finished<'_>) -> Option<Box<Remark>> {
    let (starts, cause) = match &table.schema.route_starts {
        Some((column, rows)) => (rows.clone(), format!("column {column} names another route")),
        None => (restarts(table)?, "the positions start again".into()),
    };
    let remark = |effect: &str| {
        Remark::new(format!("{cause} here, so there may be several routes, but {effect}"))
            .in_row(starts[1])
    };
    if table.schema.route_starts.is_some() && !table.options.given.r#where.is_empty() {
        let unfiltered = Candidate::without(Setting::Where, "to choose a route by its rows");
        return Some(remark("a filter sees a name only in its own row").offering([unfiltered]));
    }
    let last_row = table.seen.last_row();
    let alone = |route: usize| {
        let mut others = RowSet::default();
        if route > 0 {
            others.push(starts[0]..=starts[route] - 1);
        }
        if let Some(&next) = starts.get(route + 1) {
            others.push(next..=last_row);
        }
        Candidate::new(Setting::SkipRows, others, format!("the one from row {}", starts[route]))
    };
    // The gaps of skipped rows still count, so with gaps only the first route can be had this way.
    let offered = match table.schema.gaps {
        Gaps::None => starts.len().min(MOST_ROUTES_OFFERED),
        _ => 1,
    };
    Some(remark("all are planned as one").offering((0..offered).map(alone)))
}

/// The first row of each run, if the positions rise, or fall, over the same ground several times.
fn restarts(table: &Finished<'_>) -> Option<Vec<u64>> {
    if table.schema.gaps != Gaps::None
        || table.schema.has_column_of_routes
        || !table.seen.has_turned()
    {
        return None;
    }
    [Ordering::Less, Ordering::Greater].into_iter().find_map(|against| {
        // Each run's first stop, and its first and last position.
        let mut runs: Vec<(usize, f64, f64)> = Vec::new();
        for (index, position) in positions(table).enumerate() {
            match runs.last_mut() {
                Some(run) if position.total_cmp(&run.2) != against => run.2 = position,
                Some(run) if index - run.0 < STOPS_OF_A_ROUTE => return None,
                _ => runs.push((index, position, position)),
            }
        }
        let count = table.stops.iter().len();
        runs.pop_if(|last| count - last.0 < STOPS_OF_A_ROUTE);
        let share_ground = |[a, b]: &[(usize, f64, f64); 2]| {
            let shared = a.1.max(a.2).min(b.1.max(b.2)) - a.1.min(a.2).max(b.1.min(b.2));
            2.0 * shared > (a.2 - a.1).abs().min((b.2 - b.1).abs())
        };
        let starts = runs.iter().take(MOST_ROUTES_OFFERED + 1).map(|run| table.seen.row_of(run.0));
        let starts = Vec::from_iter(starts);
        (runs.array_windows().any(share_ground) && starts.is_sorted()).then_some(starts)
    })
}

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

fn positions(table: &Finished<'_>) -> impl Iterator<Item = f64> {
    table.stops.iter().map(|stop| stop.position().to_f64())
}
