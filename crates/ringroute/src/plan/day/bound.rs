//! Limits that hold for any plan; `docs/method.md` derives them. They are worked out in floating
//! point, and every rounding errs toward the weaker bound.

use super::kept::KeptTrip;
use super::loads;
use super::road::{Road, RoadStop};
use crate::number::Sum;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};
use crate::plan::{PlanError, Result, Stop};

/// More than the relative error of a sum of a million terms.
const SLACK: f64 = 1e-9;

fn round_up(number: f64) -> f64 {
    (number * (1.0 - SLACK)).ceil()
}

/// All stops that are at least as far away as one of them.
struct FarStops {
    /// The ticks for loading, and for driving to that one and back.
    trip_time: f64,
    /// By how much its reach exceeds that of the next stop.
    step: f64,
    /// Their drops or their pick-ups, whichever are more.
    units: f64,
    /// The least ticks that are spent at them.
    service: f64,
    /// The ticks of the quickest visit to one of them.
    quickest_visit: f64,
}

pub struct Bound<'a> {
    pub road: &'a Road<'a>,
    /// From the farthest stop inward.
    all: Vec<FarStops>,
    /// The same for each side, if no trip can gain by a lap.
    sides: Option<PerSide<Vec<FarStops>>>,
    /// No plan drives less on the route.
    pub on_the_route: Sum,
    fewest_loads: u128,
    /// The least ticks that are spent unloading.
    unloading: f64,
    /// The ticks of the longest trip that some stop needs, and that stop's index.
    hardest_stop: (u64, usize),
    /// The stops of those that are over a limit count in no other field.
    kept: &'a [KeptTrip],
}

impl<'a> Bound<'a> {
    pub fn new(road: &'a Road<'a>, on_the_route: Sum) -> Self {
        Self { kept: &road.kept, ..Self::of_some(road, on_the_route, |_| true) }
    }

    /// The limits for a round that has only the stops for which `counts` holds.
    pub fn of_some(
        road: &'a Road<'a>,
        on_the_route: Sum,
        counts: impl Fn(&RoadStop) -> bool,
    ) -> Self {
        let counts = |stop: &RoadStop| counts(stop) && !road.is_on_a_closed_trip(stop);
        let mut stops: Vec<&RoadStop> = road
            .stops
            .iter()
            .filter(|stop| counts(stop) && stop.amounts.iter().any(|&it| it > 0))
            .collect();
        stops.sort_by_key(|stop| std::cmp::Reverse(stop.reach));
        let of_side =
            |side: Side| Vec::from_iter(stops.iter().copied().filter(|stop| stop.side == side));
        let reach = PerSide::from_fn(|side| {
            stops.iter().find(|stop| stop.side == side).map_or(0, |stop| stop.reach)
        });
        let quickest_trips = road
            .stops
            .iter()
            .zip(0..)
            .filter(|(stop, _)| counts(stop))
            .map(|(stop, index)| (road.trip_alone(stop, |_| 1), index));
        let hardest_stop =
            quickest_trips.filter(|_| !road.frame.rules.no_return).max().unwrap_or_default();
        let (all, fewest_loads) =
            (far_stops(road, &stops), loads::fewest_for(road, stops.iter().copied()));
        let each_side = || PerSide::from_fn(|side| far_stops(road, &of_side(side)));
        let sides = (!road.frame.is_lap(reach)).then(each_side);
        let pickups: u128 = stops.iter().map(|stop| stop.amounts[Goods::Pickups]).sum();
        let unloading =
            road.timer.rates.unload * pickups.div_ceil(road.frame.capacity.into()) as f64;
        Self { road, all, sides, on_the_route, fewest_loads, unloading, hardest_stop, kept: &[] }
    }

    /// A distance on the route, with the spur for so many `loads`.
    pub fn with_spur(&self, mut distance: Sum, loads: u128) -> Sum {
        distance.add(2 * self.road.frame.spur as i64, loads);
        distance
    }

    /// No plan is shorter.
    pub fn sum(&self) -> Sum {
        let (mut least, mut all_kept) =
            (self.with_spur(self.on_the_route, self.fewest_loads), Sum::default());
        for trip in self.kept {
            least.add(trip.distance as i64, trip.is_closed.into());
            all_kept.add(trip.distance as i64, 1);
        }
        least.greater(all_kept)
    }

    /// Refuses a `shift` in which some stop cannot be served.
    pub fn check_reach(&self, shift: u64) -> Result<()> {
        let Some((stop, needed)) = self.stop_beyond(shift) else { return Ok(()) };
        Err(PlanError::BeyondShift { stop: stop.for_a_message(), needed })
    }

    /// Refuses a limit on one trip within which some stop cannot be served.
    pub fn check_longest_trip(&self) -> Result<()> {
        let Some((stop, needed)) = self.stop_beyond(self.road.longest_trip.unwrap_or(u64::MAX))
        else {
            return Ok(());
        };
        Err(PlanError::BeyondLongestTrip { stop: stop.for_a_message(), needed })
    }

    /// The stop that needs the longest trip, and that trip's ticks, if they are more than `limit`.
    fn stop_beyond(&self, limit: u64) -> Option<(Stop<'a>, u64)> {
        let (needed, stop_index) = self.hardest_stop;
        (needed > limit).then(|| (self.road.frame.stop(stop_index), needed))
    }

    /// No fewer vehicles are all back within `limit` ticks.
    pub fn vehicles(&self, limit: u64) -> u32 {
        let (mut on_their_own, mut closed_work, mut kept_work) = (0, 0.0, 0.0);
        for trip in self.kept {
            if trip.is_over_the_shift && trip.ticks > limit {
                on_their_own += 1;
                continue;
            }
            kept_work += trip.ticks as f64;
            closed_work += if trip.is_closed { trip.ticks as f64 } else { 0.0 };
        }
        let for_the_kept = round_up(kept_work / limit as f64) as u32;
        self.vehicles_with(closed_work, limit).max(for_the_kept).saturating_add(on_their_own)
    }

    /// The same for the stops that count, if the vehicles also have so much `other_work`.
    fn vehicles_with(&self, other_work: f64, limit: u64) -> u32 {
        let (rates, limit) = (self.road.timer.rates, limit as f64);
        let Some(everything) = self.all.last() else { return 0 };
        let (mut distance, mut loads, mut vehicles) =
            (self.on_the_route.units() as f64, self.fewest_loads as f64, 1f64);
        if !self.road.frame.rules.no_return {
            let together = self.walk(&self.all, limit);
            let mut both_sides = 0.0;
            for side in self.sides.iter().flat_map(PerSide::iter).map(|it| self.walk(it, limit)) {
                (both_sides, vehicles) = (both_sides + side.distance, vehicles.max(side.vehicles));
            }
            distance = distance.max(together.distance).max(both_sides);
            loads = loads.max(together.trips);
            vehicles = vehicles.max(together.vehicles);
        }
        let load_time = rates.load + rates.distance * 2.0 * self.road.frame.spur as f64;
        let work =
            rates.distance * distance + load_time * loads + everything.service + self.unloading;
        vehicles.max(round_up((work + other_work) / limit)) as u32
    }

    /// So many `vehicles` are not all back sooner.
    pub fn finish(&self, vehicles: u32) -> u64 {
        let longest_kept = self.longest_kept_trip().min(self.road.shift);
        let mut low = self.hardest_stop.0.max(longest_kept).max(u64::from(!self.all.is_empty()));
        let mut high = low;
        while self.vehicles(high) > vehicles {
            (low, high) = (high + 1, high.saturating_mul(2));
        }
        while low < high {
            let limit = low.midpoint(high);
            if self.vehicles(limit) <= vehicles { high = limit } else { low = limit + 1 }
        }
        high
    }

    /// Its ticks, even if they are more than the shift.
    pub fn longest_kept_trip(&self) -> u64 {
        self.kept.iter().map(|trip| trip.ticks).max().unwrap_or(0)
    }

    fn walk(&self, stops: &[FarStops], limit: f64) -> Needs {
        let (rates, capacity) = (self.road.timer.rates, self.road.frame.capacity as f64);
        let (mut needs, limit) = (Needs::default(), limit * (1.0 + SLACK));
        let trip_limit =
            limit.min(self.road.longest_trip.unwrap_or(u64::MAX) as f64 * (1.0 + SLACK));
        for far in stops {
            // Each trip that goes this far has only so much room, and only so much time left for stops.
            let by_time = round_up(far.service / (trip_limit - far.trip_time).max(SLACK));
            needs.trips = needs.trips.max(round_up(far.units / capacity)).max(by_time);
            needs.distance += far.step * needs.trips;

            // A vehicle has time for only so many such trips, and for only so many units on them.
            let shortest = far.trip_time + far.quickest_visit;
            let most_trips = (limit / shortest).floor().max(1.0);
            let full_trips = (limit / (shortest + rates.unit * capacity)).floor();
            let time_for_units = limit - (full_trips + 1.0) * shortest;
            let with_one_more = if rates.unit > 0.0 { time_for_units / rates.unit } else { 0.0 };
            let most_units = (full_trips * capacity).max(with_one_more).max(1.0);
            let by_work = (needs.trips * far.trip_time + far.service) / limit;
            let vehicles = (needs.trips / most_trips).max(far.units / most_units).max(by_work);
            needs.vehicles = needs.vehicles.max(round_up(vehicles));
        }
        needs
    }
}

#[derive(Default)]
struct Needs {
    trips: f64,
    distance: f64,
    vehicles: f64,
}

/// `stops` come by falling reach.
fn far_stops(road: &Road<'_>, stops: &[&RoadStop]) -> Vec<FarStops> {
    let (rates, capacity) = (road.timer.rates, u128::from(road.frame.capacity));
    let (mut amounts, mut quickest_visit) = (PerGoods::<u128>::default(), f64::MAX);
    let (mut usual_visits, mut own_times) = (0, 0.0);
    let far = |(index, stop): (usize, &&RoadStop)| {
        Goods::BOTH.iter().for_each(|&goods| amounts[goods] += stop.amounts[goods]);
        let visits = stop.amounts.iter().map(|amount| amount.div_ceil(capacity)).max().unwrap_or(0);
        match stop.visit_time {
            Some(seconds) => own_times += f64::from(seconds) * visits as f64,
            None => usual_visits += visits,
        }
        quickest_visit = quickest_visit.min(road.visit_time(stop));
        FarStops {
            trip_time: rates.load + rates.distance * (stop.reach + 2 * road.frame.spur) as f64,
            step: (stop.reach - stops.get(index + 1).map_or(0, |next| next.reach)) as f64,
            units: amounts[Goods::Drops].max(amounts[Goods::Pickups]) as f64,
            service: rates.visit * usual_visits as f64
                + own_times
                + rates.unit * amounts.iter().sum::<u128>() as f64,
            quickest_visit,
        }
    };
    stops.iter().enumerate().map(far).collect()
}
