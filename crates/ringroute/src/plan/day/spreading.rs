//! Spreads trips over several days. They are taken in their order along the road, and each day gets as many of
//! the next ones as its vehicles can run.

use super::assignment::{Assignment, Batch, run_count};
use super::road::Road;
use super::sharing;
use crate::plan::limits::{MOST_DAYS, MOST_VEHICLES};
use crate::plan::pairs::Side;
use crate::plan::trips::StoredVisit;
use crate::plan::{PlanError, Result};

/// The assignment of each day, starting from the end of the road that takes fewer days. No trip may take
/// longer than the `shift`.
pub fn over_days(
    mut batches: Vec<Batch>,
    road: &Road<'_>,
    vehicles: u32,
    shift: u64,
) -> Result<Vec<Assignment>> {
    batches.sort_by_cached_key(|batch| place_along_the_road(batch, road));
    let fits = |day: &[Batch]| sharing::fits(road, day, shift, vehicles);
    let rising = cut_into_days(batches.iter().rev().cloned().collect(), fits);
    let falling = cut_into_days(batches, fits);
    let days = [rising, falling].into_iter().flatten().min_by_key(Vec::len);

    let (mut assignments, mut shifts) = (Vec::new(), 0);
    for day in days.ok_or(PlanError::TooManyDays)? {
        let assignment = sharing::evenly_within(road, &day, shift, vehicles.min(MOST_VEHICLES));
        let assignment = assignment.ok_or(PlanError::TooManyDays)?;
        shifts += assignment.vehicle_count();
        if shifts > MOST_VEHICLES {
            return Err(PlanError::TooManyDays);
        }
        assignments.push(assignment);
    }
    Ok(assignments)
}

/// Trips are in order of their farthest stop, and then of their nearest. A two-way ring is taken to start
/// and end opposite the depot, so its laps come first.
fn place_along_the_road(batch: &Batch, road: &Road<'_>) -> (i128, i128) {
    let (frame, trip) = (road.frame, &batch.trip);
    let place = |visit: &StoredVisit| {
        let stop = &road.stops[visit.stop_index];
        let is_behind = stop.side == Side::Counterclockwise && stop.offset > 0;
        i128::from(stop.offset) - if is_behind { frame.length.into() } else { 0 }
    };
    let places = trip.visits.iter().map(place);
    let (least, most) = (places.clone().min().unwrap_or(0), places.max().unwrap_or(0));
    match (least < 0, most > 0) {
        (true, true) if frame.is_lap(trip.reach) => (i128::MIN, 0),
        (true, true) => (0, least + most),
        (true, false) => (least, most),
        (false, _) => (most, least),
    }
}

/// The trips of each day, taken from the end of those that are `left`. `None` if the days are too many.
fn cut_into_days(mut left: Vec<Batch>, fits: impl Fn(&[Batch]) -> bool) -> Option<Vec<Vec<Batch>>> {
    let (mut days, mut runs_left) = (Vec::new(), run_count(&left));
    while runs_left > 0 {
        if days.len() == MOST_DAYS as usize {
            return None;
        }
        let runs = most_that_fit(runs_left, |runs| fits(&last_runs(&left, runs)));
        let day = last_runs(&left, runs);
        for taken in &day {
            let last = left.last_mut()?;
            last.runs -= taken.runs;
            left.pop_if(|last| last.runs == 0);
        }
        days.push(day);
        runs_left -= runs;
    }
    Some(days)
}

/// The last `count` runs of `batches`, the very last first.
fn last_runs(batches: &[Batch], mut count: u128) -> Vec<Batch> {
    let take = |batch: &Batch| {
        let runs = batch.runs.min(count);
        count -= runs;
        (runs > 0).then(|| Batch { trip: batch.trip.clone(), runs })
    };
    batches.iter().rev().map_while(take).collect()
}

/// A count from 1 to `all` that fits, though one more does not. It is found by doubling and then by halving.
fn most_that_fit(all: u128, fits: impl Fn(u128) -> bool) -> u128 {
    let (mut fitting, mut too_many) = (1, all + 1);
    while fitting + 1 < too_many {
        let count = (2 * fitting).min(fitting.midpoint(too_many));
        if fits(count) { fitting = count } else { too_many = count }
    }
    fitting
}
