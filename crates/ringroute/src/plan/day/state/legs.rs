//! The legs of a trip that has a sequence, from which a new visit on any of them can be priced.

use crate::plan::day::road::{NEVER, Road};
use crate::plan::day::trip::Trip;
use crate::plan::pairs::Goods;

/// The drive to one of a trip's visits, or home from the last. Its times are estimates.
#[derive(Clone, Copy)]
pub struct Leg {
    /// The offsets of the visits before and after it.
    pub from: u64,
    pub to: u64,
    /// The ticks from the trip's start until it drives on from the visit before.
    pub leaves: f64,
    /// When the trip must start for the visits before it, and for those after it.
    pub latest_start_before: i64,
    pub latest_start_after: i64,
    /// The most that is aboard up to here, and from here on.
    pub fullest_before: u64,
    pub fullest_after: u64,
}

/// Fills `legs` with those of `trip`, in order. A trip has one more leg than visits.
pub fn find_legs(trip: &Trip, road: &Road<'_>, legs: &mut Vec<Leg>) {
    let (rates, mut aboard) = (road.timer.rates, trip.load[Goods::Drops]);
    let mut leg = Leg {
        from: 0,
        to: 0,
        leaves: rates.load + rates.distance * road.frame.spur as f64,
        latest_start_before: NEVER,
        latest_start_after: NEVER,
        fullest_before: aboard,
        fullest_after: aboard,
    };
    legs.clear();
    for visit in &trip.visits {
        let stop = &road.stops[visit.stop_index];
        let arrival = leg.leaves + rates.distance * road.leg(leg.from, stop.offset) as f64;
        let latest_start = stop.due - whole_ticks(arrival);
        legs.push(Leg { to: stop.offset, latest_start_after: latest_start, ..leg });

        let handled = visit.moved.iter().sum::<u64>();
        aboard = aboard - visit.moved[Goods::Drops] + visit.moved[Goods::Pickups];
        leg.from = stop.offset;
        leg.leaves = arrival + road.visit_time(stop) + rates.unit * handled as f64;
        leg.latest_start_before = leg.latest_start_before.min(latest_start);
        (leg.fullest_before, leg.fullest_after) = (leg.fullest_before.max(aboard), aboard);
    }
    legs.push(leg);
    for index in (0..trip.visits.len()).rev() {
        let (next, leg) = (legs[index + 1], &mut legs[index]);
        leg.latest_start_after = leg.latest_start_after.min(next.latest_start_after);
        leg.fullest_after = leg.fullest_after.max(next.fullest_after);
    }
}

/// An estimate, rounded up unless it is a hair above a whole number.
#[inline]
pub fn whole_ticks(ticks: f64) -> i64 {
    (ticks + 0.999_999) as i64
}
