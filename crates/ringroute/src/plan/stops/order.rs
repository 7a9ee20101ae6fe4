//! Puts stops in order of position and then name, and merges those that agree in both, in their due time and in
//! their kept trip.

use super::bucket_sort::sorted_keys;
use super::merged::MergedStops;
use super::{StopTimes, Stops, Texts};
use crate::memory::{self, Fallible};
use crate::number::{LIMIT, Numbers};
use crate::plan::trip_names;

pub(crate) fn sorted(stops: Stops) -> Fallible<Stops> {
    let positions = &stops.positions;
    if positions.iter().is_sorted_by(|a, b| a < b) {
        return Ok(stops);
    }
    let (least, most) = positions.bounds();
    let row_bits = positions.len().ilog2() + 1;

    // With a position and its row in one word, a whole run is 15% quicker than with a pair.
    if (most - least).leading_zeros() >= row_bits {
        let join =
            move |position: i64, row: usize| ((position - least) as u64) << row_bits | row as u64;
        let split = move |key: u64| {
            ((key >> row_bits) as i64 + least, (key & ((1 << row_bits) - 1)) as usize)
        };
        arrange(sorted_keys(positions, least..=most, join)?, split, stops)
    } else {
        let pair = |position: i64, row: usize| (position, row);
        arrange(sorted_keys(positions, least..=most, pair)?, |key| key, stops)
    }
}

/// `stops` in the order of the sorted `keys`, each of which `split` takes apart into a position and a row.
fn arrange<K: Copy + Ord>(
    mut keys: Vec<K>,
    split: impl Fn(K) -> (i64, usize),
    Stops {
        length,
        positions,
        quantities,
        pickups,
        names,
        times,
        kept_trips,
        detail_headings,
        details,
        ..
    }: Stops,
) -> Fallible<Stops> {
    let (position, row) = (|key: &K| split(*key).0, |key: &K| split(*key).1);
    let name = |key: &K| names.get(row(key));
    let times_of = |key: &K| times.get(row(key)).copied().unwrap_or_default();
    let identity =
        |key: &K| (name(key), times_of(key).due, kept_trips.get(row(key)).map(trip_names::key));
    if !names.is_empty() || !times.is_empty() || !kept_trips.is_empty() {
        for place in keys.chunk_by_mut(|a, b| position(a) == position(b)) {
            place.sort_unstable_by_key(|key| (identity(key), *key));
        }
    }
    let mut goods = [quantities, pickups];
    let mut sorted_details = vec![Texts::default(); details.len()];
    let mut merged = MergedStops::new(&details);
    let mut sorted_times: Vec<StopTimes> = Vec::new();
    // `keys[..kept]` has the first row of each stop so far.
    let mut kept = 0usize;
    for index in 0..keys.len() {
        let (key, previous) = (keys[index], keys[kept.saturating_sub(1)]);
        let is_same_stop = kept > 0
            && position(&key) == position(&previous)
            && identity(&key) == identity(&previous);
        let is_absorbed = is_same_stop && absorb(&mut goods, row(&previous), row(&key))?;
        if !details.is_empty() {
            merged.add(kept - usize::from(is_absorbed), row(&key), &goods)?;
        }
        if !is_absorbed {
            keys[kept] = key;
            kept += 1;
            if !times.is_empty() {
                memory::push(&mut sorted_times, times_of(&key))?;
            }
        } else if let Some(times) = sorted_times.last_mut() {
            times.visit = times.visit.max(times_of(&key).visit);
        }
        for (sorted, column) in sorted_details.iter_mut().zip(&details) {
            sorted.join(kept - 1, column.get(row(&key)).unwrap_or_default())?;
        }
    }
    keys.truncate(kept);
    let merged = merged.finish()?;
    drop(details);

    let [quantities, pickups] = goods;
    Ok(Stops {
        length,
        positions: positions.refilled(keys.iter().map(position)),
        quantities: quantities.picked(keys.iter().map(row))?,
        pickups: pickups.picked(keys.iter().map(row))?,
        names: names.picked(keys.iter().map(row))?,
        kept_trips: kept_trips.picked(keys.iter().map(row))?,
        times: sorted_times,
        detail_headings,
        details: sorted_details,
        merged,
        ..Stops::line()
    })
}

/// Adds the goods of row `later` to those of row `first`, unless that would pass the limit.
#[inline(never)]
fn absorb(goods: &mut [Numbers; 2], first: usize, later: usize) -> Fallible<bool> {
    let sum = |amounts: &Numbers| amounts.get(first) + amounts.get(later);
    let fits = goods.iter().all(|amounts| sum(amounts) <= LIMIT as i64);
    for amounts in goods.iter_mut().filter(|amounts| fits && amounts.get(later) > 0) {
        amounts.set(first, sum(amounts))?;
    }
    Ok(fits)
}
