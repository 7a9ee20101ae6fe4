//! Shares trips among vehicles in bulk: cut those that are too long, and pack them by first fit
//! decreasing. It gives the search its start, and is the whole method if there are very many trips.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::assignment::{Assignment, Batch, work};
use super::road::{Road, RoadStop, part_without_crumbs};
use super::trip::Trip;
use crate::plan::pairs::Pair;
use crate::plan::trips::Part;

/// How many trips have each duration.
type Counts = BTreeMap<u64, u128>;

/// The same day's work for several vehicles: durations, and how many trips of each.
struct Pattern {
    vehicles: u128,
    trips: Vec<(u64, u128)>,
}

/// Trips of which none takes longer than `limit`, shared among at most so many `vehicles`.
/// Every stop must be within reach of that limit.
pub fn within(road: &Road<'_>, batches: &[Batch], limit: u64, vehicles: u32) -> Option<Assignment> {
    let batches = cut(road, batches, limit);
    let patterns = first_fit_decreasing(count_by_duration(road, &batches), limit, vehicles)?;
    Some(deal(road, &batches, &patterns))
}

/// The earliest limit that a binary search finds for the `vehicles`, from `least` on. This is MULTIFIT.
pub fn earliest(road: &Road<'_>, batches: &[Batch], vehicles: u32, least: u64) -> Assignment {
    let uncut = count_by_duration(road, batches);
    let longest = uncut.keys().next_back().copied().unwrap_or(0);
    // A trip that has time for nearly two smallest parts never leaves a crumb.
    let two_parts = |order: u128| (2 * road.smallest_part(order)).saturating_sub(1);
    let without_crumbs = road.stops.iter().map(|stop| road.trip_alone(stop, two_parts)).max();
    let mut low = least.max(without_crumbs.unwrap_or(0).min(longest));
    // First fit leaves a vehicle only when the next trip does not fit, so this limit is enough.
    let mut high = work(batches, road) / u64::from(vehicles) + longest;
    while low < high {
        let limit = low.midpoint(high);
        let is_cut = limit < longest;
        let counts = is_cut.then(|| count_by_duration(road, &cut(road, batches, limit)));
        let counts = counts.unwrap_or_else(|| uncut.clone());
        let fits = first_fit_decreasing(counts, limit, vehicles).is_some();
        if fits { high = limit } else { low = limit + 1 }
    }
    within(road, batches, high, vehicles).unwrap_or_else(|| Assignment::new(vec![batches.into()]))
}

/// Whether [`within`] finds room for these trips as they are.
pub fn fits(road: &Road<'_>, batches: &[Batch], limit: u64, vehicles: u32) -> bool {
    first_fit_decreasing(count_by_duration(road, batches), limit, vehicles).is_some()
}

/// The same trips, shared as evenly as it can among the `vehicles`, if they fit the `shift`.
pub fn evenly_within(
    road: &Road<'_>,
    batches: &[Batch],
    shift: u64,
    vehicles: u32,
) -> Option<Assignment> {
    let longest = batches.iter().map(|batch| batch.trip.duration(road)).max()?;
    let even = earliest(road, batches, vehicles, longest);
    if even.finish(road) <= shift { Some(even) } else { within(road, batches, shift, vehicles) }
}

/// The same trips, shared evenly among as few vehicles as it can, if they then fit the `shift`.
pub fn dealt_anew(road: &Road<'_>, dealt: &Assignment, shift: u64) -> Option<Assignment> {
    let batches = dealt.vehicles.concat();
    let packed = within(road, &batches, shift, dealt.vehicle_count())?;
    evenly_within(road, &batches, shift, packed.vehicle_count())
}

/// The same goods, in trips of which none takes longer than a trip may. Every stop must be within reach.
pub fn within_longest_trip(road: &Road<'_>, batches: Vec<Batch>) -> Vec<Batch> {
    match road.longest_trip {
        Some(longest) => cut(road, &batches, longest).into_owned(),
        None => batches,
    }
}

/// Loads the goods of the trips that take longer than `limit` anew, from the far ends inward. It makes
/// a crumb only if the limit leaves a trip little time for goods. Kept trips stay as they are.
fn cut<'a>(road: &Road<'_>, batches: &'a [Batch], limit: u64) -> Cow<'a, [Batch]> {
    let fits = |batch: &&Batch| batch.trip.duration(road) <= limit || batch.trip.kept.is_some();
    let mut goods_left = BTreeMap::new();
    for batch in batches.iter().filter(|batch| !fits(batch)) {
        for part in batch.trip.visits.iter().flat_map(|visit| visit.parts()) {
            let RoadStop { side, reach, .. } = road.stops[part.stop_index];
            let order = road.frame.rules.whole_orders.then_some(part.amount);
            let left = goods_left.entry((side, Reverse(reach), part.stop_index, part.goods, order));
            *left.or_insert(0) += u128::from(part.amount) * batch.runs;
        }
    }
    if goods_left.is_empty() {
        return batches.into();
    }
    let mut batches = Vec::from_iter(batches.iter().filter(fits).cloned());
    let mut trip = Trip::default();
    for ((side, _, stop, goods, order), mut left) in goods_left {
        let smallest = road.smallest_part(road.stops[stop].amounts[goods]);
        while left > 0 {
            let most =
                trip.room(road, stop, goods).min(trip.units_within(road, stop, goods, limit));
            let mut part = order.unwrap_or(part_without_crumbs(left, most, smallest));
            let is_empty = trip.visits.is_empty();
            if !is_empty && (part == 0 || part > most || trip.reach[side.other()] > 0) {
                batches.push(Batch { trip: std::mem::take(&mut trip).into(), runs: 1 });
                continue;
            }
            // Trips that are alike are made in bulk, short of the last, which may leave a crumb.
            let mut runs = 1;
            let is_tight = most < 2 * smallest - 1 && (part == 0 || left > 2 * u128::from(most));
            if is_empty && order.is_none() && is_tight {
                // With no time for two smallest parts, the order is shared evenly.
                let trips = left.div_ceil(most.max(1).into());
                (part, runs) = (left.div_ceil(trips) as u64, (left - 1) % trips + 1);
            } else if is_empty {
                runs = (left / u128::from(part)).max(2) - 1;
            }
            trip.add(road, Part { stop_index: stop, goods, amount: part });
            left -= u128::from(part) * runs;
            if runs > 1 {
                batches.push(Batch { trip: trip.clone().into(), runs: runs - 1 });
            }
        }
    }
    if !trip.visits.is_empty() {
        batches.push(Batch { trip: trip.into(), runs: 1 });
    }
    batches.into()
}

fn count_by_duration(road: &Road<'_>, batches: &[Batch]) -> Counts {
    let mut counts = BTreeMap::new();
    for batch in batches {
        *counts.entry(batch.trip.duration(road)).or_insert(0) += batch.runs;
    }
    counts
}

/// Fills one vehicle after another with the longest trips that fit. `None` if that takes too many.
fn first_fit_decreasing(mut counts: Counts, limit: u64, vehicles: u32) -> Option<Vec<Pattern>> {
    let (mut patterns, mut vehicles_left) = (Vec::new(), u128::from(vehicles));
    while !counts.is_empty() {
        let (mut trips, mut time_left, mut below) = (Vec::new(), limit, u64::MAX);
        while let Some((&duration, &count)) = counts.range(..=time_left.min(below)).next_back() {
            let taken = count.min((time_left / duration).into());
            trips.push((duration, taken));
            (time_left, below) = (time_left - duration * taken as u64, duration - 1);
        }
        let vehicles = trips.iter().map(|(duration, taken)| counts[duration] / taken).min()?;
        vehicles_left = vehicles_left.checked_sub(vehicles)?;
        for (duration, taken) in &trips {
            match counts[duration] - taken * vehicles {
                0 => counts.remove(duration),
                left => counts.insert(*duration, left),
            };
        }
        patterns.push(Pattern { vehicles, trips });
    }
    Some(patterns)
}

/// Gives each vehicle trips of the durations that its pattern has.
fn deal(road: &Road<'_>, batches: &[Batch], patterns: &[Pattern]) -> Assignment {
    let mut piles = BTreeMap::<u64, Vec<Batch>>::new();
    for batch in batches.iter().rev() {
        piles.entry(batch.trip.duration(road)).or_default().push(batch.clone());
    }
    let deal_one = |pattern: &Pattern| {
        let mut dealt = Vec::new();
        for &(duration, mut wanted) in &pattern.trips {
            let pile = piles.entry(duration).or_default();
            while let Some(Batch { trip, runs }) = pile.pop_if(|_| wanted > 0) {
                dealt.push(Batch { trip: trip.clone(), runs: runs.min(wanted) });
                if runs > wanted {
                    pile.push(Batch { trip, runs: runs - wanted });
                }
                wanted -= runs.min(wanted);
            }
        }
        dealt
    };
    let each_vehicle = patterns.iter().flat_map(|it| (0..it.vehicles).map(move |_| it));
    Assignment::new(each_vehicle.map(deal_one).collect())
}
