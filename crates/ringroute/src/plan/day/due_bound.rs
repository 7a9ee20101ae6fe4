//! Limits that hold for any plan with due times; `docs/method.md` derives them.
//!
//! A vehicle that reaches a stop in time could be home by a time that depends only on that stop. So the
//! stops from which it could be home by some time are a round of their own, with that as its shift's end.

use super::bound::Bound;
use super::road::{NEVER, Road, RoadStop};
use crate::number::Sum;
use crate::plan::clock::VisitTimes;

/// Each takes a pass over the stops. Any choice of subsets gives a true bound.
const MOST_SUBSETS: usize = 64;

pub struct DueBound<'a> {
    /// The limits of each such subset, and the time by which it must be home.
    subsets: Vec<(Bound<'a>, i64)>,
    /// From a later start, some stop is late even for a vehicle that goes straight to it.
    pub within_reach: i64,
}

impl<'a> DueBound<'a> {
    pub fn new(road: &'a Road<'a>) -> Self {
        let due = road.stops.iter().filter(|stop| stop.due < NEVER);
        let mut times = Vec::from_iter(due.map(|stop| home_by(road, stop)));
        times.sort_unstable();
        times.dedup();
        let subset = |&time: &i64| {
            let counts = |stop: &RoadStop| stop.due < NEVER && home_by(road, stop) <= time;
            (Bound::of_some(road, Sum::default(), counts), time)
        };
        let chosen = times.iter().rev().step_by(times.len().div_ceil(MOST_SUBSETS).max(1));
        Self {
            subsets: chosen.map(subset).collect(),
            within_reach: road.latest_start_within_reach(),
        }
    }

    /// So many `vehicles` cannot start later and be on time.
    pub fn latest_start(&self, vehicles: u32) -> i64 {
        let mut latest = self.within_reach;
        for (subset, home_by) in &self.subsets {
            if subset.vehicles((home_by - latest) as u64) > vehicles {
                latest = home_by - subset.finish(vehicles) as i64;
            }
        }
        latest
    }

    /// No fewer vehicles are on time from this `start`, from which every stop must be within reach.
    pub fn vehicles(&self, start: i64) -> u32 {
        let each =
            self.subsets.iter().map(|(subset, home_by)| subset.vehicles((home_by - start) as u64));
        each.max().unwrap_or(0)
    }
}

/// When a vehicle is home and unloaded at the latest, if it reaches `stop` on time and serves no other after.
fn home_by(road: &Road<'_>, stop: &RoadStop) -> i64 {
    let (rates, capacity) = (road.timer.rates, u128::from(road.frame.capacity));
    let units: u128 = stop.amounts.iter().map(|&amount| amount.min(capacity)).sum();
    let way_home = road.leg(stop.offset, 0) + road.frame.spur;
    // The timer rounds exactly, but counts from the start of the loading.
    let with_loading =
        road.timer.arrival(way_home, VisitTimes::default().and(stop.visit_time), units as u64);
    stop.due + with_loading as i64 - rates.load.floor() as i64 + rates.unload.ceil() as i64
}
