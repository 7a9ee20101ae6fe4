//! The doubts that the table has several routes, one below the other, and the ways to choose one.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashSet};

use ringroute_settings::{Candidate, Remark, RowSet, Setting, quoted};

use super::Finished;
use super::positions::positions;
use crate::advice::MOST_ROUTES_OFFERED;
use crate::options::Gaps;
use crate::sniff::{BlockStart, ColumnBlocks, ColumnProfile};
use crate::words::Heading;

/// Fewer stops than this in a row do not make a route.
const STOPS_OF_A_ROUTE: usize = 3;
const GAPS_ABOVE_COUNT: &str = "the gaps of the stops that are left out above still count";

/// The index of each route's first stop, and the route's name if it has one.
type Routes<'a> = BTreeMap<usize, Option<&'a str>>;

/// A route is named only on its first row or by a title, or the positions start again.
pub fn routes_in_blocks(table: &Finished<'_>) -> Option<Box<Remark>> {
    let blocks = &table.schema.blocks;
    if let Some(remark) = blocks.by_first_rows.iter().find_map(|it| named_on_first_rows(table, it))
    {
        return Some(remark);
    }
    let Some(restarts) = restarts(table) else { return named_by_titles(table) };
    let row = table.seen.row_of(restarts[1]);
    let remark = several("the positions start again", "all are planned as one").in_row(row);

    let stops = table.stops.iter().len();
    for by_column in &blocks.by_columns {
        let named = named_routes(table, &by_column.starts);
        if names_each_restart(table, &named, &restarts) && are_routes(&named, &restarts, stops) {
            return Some(remark.offering(filter_for_each(&by_column.column, &named)));
        }
    }
    let mut routes: Routes<'_> = restarts.iter().map(|&stop| (stop, None)).collect();
    let mut titled = named_routes(table, &blocks.by_titles);
    if names_each_restart(table, &titled, &restarts) {
        if !are_routes(&titled, &restarts, stops) {
            // Some of these titles are only remarks, but the others name the routes.
            titled.retain(|stop, _| restarts.contains(stop));
        }
        routes.extend(titled);
    }
    Some(remark.offering(each_alone(table, &routes)))
}

/// Names are sought only among the first rows, so later restarts say nothing against them.
fn names_each_restart(table: &Finished<'_>, named: &Routes<'_>, restarts: &[usize]) -> bool {
    let is_named = |stop: &usize| {
        named.contains_key(stop) || table.seen.row_of(*stop) > table.schema.last_row_looked_at
    };
    named.contains_key(&restarts[1]) && restarts[1..].iter().all(is_named)
}

/// For each of the first `routes`, the filter on `column` that chooses it.
fn filter_for_each(column: &ColumnProfile, routes: &Routes<'_>) -> Vec<Candidate> {
    let (column, mut seen) = (column.filter_name(), HashSet::new());
    let names = routes.values().flatten().filter(|name| seen.insert(name.to_lowercase()));
    let filter = |name| Candidate::new(Setting::Where, format!("{column}={name}"), "");
    names.take(MOST_ROUTES_OFFERED).map(filter).collect()
}

/// Whether the `named` blocks of so many stops are whole routes, and not their towns or stages. One route
/// may go on where another ends, but at least half start afresh, and none is too short.
fn are_routes(named: &Routes<'_>, restarts: &[usize], stops: usize) -> bool {
    let last_restart = restarts.last().copied().unwrap_or(0);
    // Only the first restarts are known, if there are many.
    let end = if restarts.len() > MOST_ROUTES_OFFERED { last_restart } else { stops };
    let mut starts = Vec::from_iter(named.range(1..end.max(1)).map(|(&stop, _)| stop));
    let going_on = starts.iter().filter(|stop| !restarts.contains(stop)).count();
    if 2 * going_on > starts.len() {
        return false;
    }
    starts.insert(0, 0);
    starts.push(end);
    starts.array_windows().all(|[before, start, next]| {
        restarts.contains(start) || (start - before).min(next - start) >= STOPS_OF_A_ROUTE
    })
}

fn named_on_first_rows(table: &Finished<'_>, blocks: &ColumnBlocks) -> Option<Box<Remark>> {
    let cause = format!("column {} names another route or day", blocks.column.label());
    let routes = named_routes(table, &blocks.starts);
    let first_name = routes.values().next()?.map(str::to_lowercase);
    let remark = match routes.iter().find(|(_, name)| name.map(str::to_lowercase) != first_name) {
        Some((&second, _)) => {
            several(&cause, "all are planned as one").in_row(table.seen.row_of(second))
        }
        None if has_gaps_of_another_block(table, &blocks.starts) => {
            several(&cause, GAPS_ABOVE_COUNT).in_row(table.seen.row_of(0))
        }
        None => return None,
    };
    Some(remark.offering(filter_for_each(&blocks.column, &routes)))
}

/// Titles such as "Monday" or "Route 2" stand above stops whose positions do not show it, as gaps cannot.
fn named_by_titles(table: &Finished<'_>) -> Option<Box<Remark>> {
    const CAUSE: &str = "a title names another route or day";
    const MEND: &str = "to plan a later one, name each row's route in a column";
    let is_a_route = |title: &str| Heading::of(title).names_a_route();
    let titles = &table.schema.blocks.by_titles;
    let mut routes = named_routes(table, titles);
    routes.retain(|_, title| title.is_some_and(is_a_route));
    if !routes.contains_key(&0) || table.schema.has_column_of_routes {
        return None;
    }
    let Some(&second) = routes.keys().nth(1) else {
        let remark = several(CAUSE, &format!("{GAPS_ABOVE_COUNT}; {MEND}"));
        return has_gaps_of_another_block(table, titles)
            .then(|| remark.in_row(table.seen.row_of(0)));
    };
    let effect = match table.schema.gaps {
        Gaps::None => "all are planned as one".into(),
        _ => format!("all are planned as one road; {MEND}"),
    };
    let remark = several(CAUSE, &effect).in_row(table.seen.row_of(second));
    Some(remark.offering(each_alone(table, &routes)))
}

/// Whether the first stop lies beyond the gaps of stops that are left out of an earlier block.
fn has_gaps_of_another_block(table: &Finished<'_>, starts: &[BlockStart]) -> bool {
    let Some(left_out) = table.seen.first_passed_gap else { return false };
    starts.iter().any(|start| left_out < start.row && start.row <= table.seen.row_of(0))
}

/// A filter has left out a stop that is on no route at all.
pub fn no_route_named(table: &Finished<'_>) -> Option<Box<Remark>> {
    let row = table.seen.first_without_route?;
    let text = "this stop's route or day is empty, so the filter leaves it out; fill it in";
    Some(Remark::new(text).in_row(row))
}

fn several(cause: &str, effect: &str) -> Box<Remark> {
    Remark::new(format!("{cause} here, so there may be several routes, but {effect}"))
}

/// Each block that has a stop. Of several names above a stop, the nearest counts.
fn named_routes<'a>(table: &Finished<'_>, starts: &'a [BlockStart]) -> Routes<'a> {
    let (count, mut stop, mut routes) = (table.stops.iter().len(), 0, Routes::new());
    for start in starts {
        while stop < count && table.seen.row_of(stop) < start.row {
            stop += 1;
        }
        if stop < count {
            routes.insert(stop, Some(start.name.as_str()));
        }
    }
    routes
}

/// For each of the first `routes`, the advice to skip all the others.
fn each_alone(table: &Finished<'_>, routes: &Routes<'_>) -> Vec<Candidate> {
    // The gaps of skipped rows still count, so with gaps only the first route can be had this way.
    let offered = if table.schema.gaps == Gaps::None { MOST_ROUTES_OFFERED } else { 1 };
    let row_of = |stop: usize| table.seen.row_of(stop);
    let mut candidates = Vec::new();
    for (&first, name) in routes.iter().take(offered) {
        let mut others = RowSet::default();
        if first > 0 {
            others.push(row_of(0)..=row_of(first - 1));
        }
        if let Some((&next, _)) = routes.range(first + 1..).next() {
            others.push(row_of(next)..=table.seen.last_row());
        }
        let label = name.map_or_else(|| format!("the one from row {}", row_of(first)), quoted);
        candidates.push(Candidate::new(Setting::SkipRows, others, label));
    }
    candidates
}

/// Stops in a row whose positions keep one direction.
struct Run {
    first_stop: usize,
    from: f64,
    to: f64,
}

impl Run {
    /// Whether more than half of the shorter one lies within the other.
    fn shares_ground_with(&self, other: &Self) -> bool {
        let low = self.from.min(self.to).max(other.from.min(other.to));
        let high = self.from.max(self.to).min(other.from.max(other.to));
        2.0 * (high - low) > (self.to - self.from).abs().min((other.to - other.from).abs())
    }
}

/// The first stop of each run, if the positions rise, or fall, over the same ground several times.
fn restarts(table: &Finished<'_>) -> Option<Vec<usize>> {
    if table.schema.gaps != Gaps::None
        || table.schema.has_column_of_routes
        || !table.seen.has_turned()
    {
        return None;
    }
    [Ordering::Less, Ordering::Greater].into_iter().find_map(|against| {
        let mut runs: Vec<Run> = Vec::new();
        for (stop, position) in positions(table).enumerate() {
            match runs.last_mut() {
                Some(run) if position.total_cmp(&run.to) != against => run.to = position,
                Some(run) if stop - run.first_stop < STOPS_OF_A_ROUTE => return None,
                _ => runs.push(Run { first_stop: stop, from: position, to: position }),
            }
        }
        // A short run at the end proves nothing, but belongs to none of the others.
        let count = table.stops.iter().len();
        let is_long = |run: &Run| count - run.first_stop >= STOPS_OF_A_ROUTE;
        let is_proved = runs.array_windows().any(|[a, b]| is_long(b) && a.shares_ground_with(b));
        let starts = runs.iter().take(MOST_ROUTES_OFFERED + 1).map(|run| run.first_stop);
        let starts = Vec::from_iter(starts);
        // A row that might have been a total is added late, so it cannot start a route.
        (is_proved && starts.is_sorted_by_key(|&stop| table.seen.row_of(stop))).then_some(starts)
    })
}
