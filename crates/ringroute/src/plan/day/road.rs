//! The stops and the clock, as a day's search needs them.

use super::kept::KeptTrip;
use crate::plan::clock::{Timer, VisitTimes};
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};
use crate::plan::trips::Driver;
use crate::plan::{Objective, PlanError, Result};

/// A *crumb* is a part that is below this share of both its order and a load.
const SHARE_OF_A_CRUMB: u64 = 20;

/// Later than any due time, with room for sums.
pub const NEVER: i64 = i64::MAX / 4;

/// With due times, a trip's distance and its ticks must stay far below 2^63 in any order of visits.
const MOST_DISTANCE: u128 = 10u128.pow(18);
const MOST_TICKS: f64 = 1e14;

#[derive(Clone, Copy)]
pub struct RoadStop {
    pub side: Side,
    /// The distance on the route of a trip to it alone; 0 at the junction.
    pub reach: u64,
    /// Its goods that need a trip.
    pub amounts: PerGoods<u128>,
    /// Its own seconds for a visit.
    pub visit_time: Option<u32>,
    /// The time that the search holds it to, on the calendar; [`NEVER`] if it has none.
    pub due: i64,
    /// How far it lies clockwise from the junction.
    pub offset: u64,
    /// The index of the kept trip on which it must stay.
    pub kept: Option<u32>,
}

pub struct Road<'a> {
    pub frame: &'a Frame<'a>,
    pub timer: Timer,
    /// By stop index.
    pub stops: Vec<RoadStop>,
    /// Whether there are drops and pick-ups too, so that the load on the way matters.
    pub has_both_goods: bool,
    /// Whether a load costs anything, so that it can pay to serve both sides without a lap.
    pub loads_cost: bool,
    /// The most ticks that one trip may take.
    pub longest_trip: Option<u64>,
    /// The most ticks of a vehicle's day.
    pub shift: u64,
    pub kept: Vec<KeptTrip>,
}

impl<'a> Road<'a> {
    pub fn new(frame: &'a Frame<'a>, objective: Objective) -> Result<Self> {
        let stop = |stop_index: usize| {
            let amounts = PerGoods::from_fn(|goods| frame.amount(goods, stop_index));
            let is_visited = amounts != PerGoods::default();
            RoadStop {
                side: frame.side(stop_index),
                reach: frame.reach(stop_index),
                amounts,
                visit_time: frame.times(stop_index).visit,
                due: frame.due(stop_index).filter(|_| is_visited).unwrap_or(NEVER),
                offset: frame.offset(stop_index) % frame.length,
                kept: None,
            }
        };
        let needs_a_trip = |stop: &RoadStop| stop.reach > 0 || frame.spur > 0;
        let stops: Vec<RoadStop> = (0..frame.count).map(stop).take_while(needs_a_trip).collect();
        let has = |goods: Goods| stops.iter().any(|stop| stop.amounts[goods] > 0);
        let has_both_goods = Goods::BOTH.into_iter().all(has);
        let timer = Timer::new(frame)?;
        let loads_cost = frame.spur > 0
            || timer.rates.load > 0.0
            || timer.rates.unload > 0.0 && has(Goods::Pickups);
        // Trips are spread over days as they are, so each must fit a shift from the start.
        let shift = objective.limit_on_the_finish();
        let one_shift = objective.seeks_fewest_days().then_some(shift);
        let longest_trip = frame.rules.longest_trip.into_iter().chain(one_shift).min();
        let mut road = Self {
            frame,
            timer,
            stops,
            has_both_goods,
            loads_cost,
            longest_trip,
            shift,
            kept: Vec::new(),
        };
        if frame.rules.keeps_trips {
            road.find_kept_trips()?;
        }
        Ok(road)
    }

    /// Refuses due times that cannot be planned for `objective`.
    pub fn check_due_times(&self, objective: Objective) -> Result<()> {
        let reach =
            self.stops.iter().map(|stop| stop.reach).max().unwrap_or(0) + 2 * self.frame.spur;
        let distance = u128::from(reach) * (2 * self.stops.len() as u128 + 1);
        let longest_alone =
            self.stops.iter().map(|stop| self.trip_alone(stop, |_| self.frame.capacity)).max();
        let ticks = (self.timer.rates.distance * distance as f64)
            .max(longest_alone.unwrap_or(0) as f64 * self.stops.len() as f64);
        if distance > MOST_DISTANCE || ticks > MOST_TICKS {
            return Err(PlanError::DayTooLarge);
        }
        if objective.seeks_latest_start() && self.latest_start_within_reach() == NEVER {
            return Err(PlanError::LatestStartWithoutDueTimes);
        }
        Ok(())
    }

    /// The most ticks that the shortest trips may take: 10^15 seconds or whole units of distance.
    pub fn most_work(&self) -> u64 {
        let places = if self.frame.rules.clock.is_some() { 0 } else { self.frame.distances.places };
        10u64.pow(18.min(15 + places))
    }

    pub fn driver(&self) -> Driver<'_> {
        Driver { frame: self.frame, timer: &self.timer }
    }

    /// The distance of a trip that has this `reach` on each side: out and back on each, or a lap.
    #[inline]
    pub fn distance(&self, reach: PerSide<u64>) -> u64 {
        (reach[Side::Clockwise] + reach[Side::Counterclockwise]).min(self.frame.length)
            + 2 * self.frame.spur
    }

    /// The shortest way on the route between two offsets.
    #[inline]
    pub fn leg(&self, from: u64, to: u64) -> u64 {
        let length = self.frame.length;
        let ahead = if to >= from { to - from } else { length - (from - to) };
        if self.frame.rules.one_way { ahead } else { ahead.min(length - ahead) }
    }

    /// The ticks until a vehicle that goes straight to `stop` is there.
    pub fn earliest_arrival(&self, stop: &RoadStop) -> i64 {
        let distance = self.frame.spur + self.leg(0, stop.offset);
        self.timer.arrival(distance, VisitTimes::default(), 0).min(NEVER as u64) as i64
    }

    /// The latest start from which every stop can be reached by its due time, with vehicles to spare.
    pub fn latest_start_within_reach(&self) -> i64 {
        let due = self.stops.iter().filter(|stop| stop.due < NEVER);
        due.map(|stop| stop.due - self.earliest_arrival(stop)).min().unwrap_or(NEVER)
    }

    /// Lets each stop that no vehicle can reach in time be as late as the worst of them must be.
    pub fn excuse_stops_out_of_reach(&mut self) {
        let start = self.frame.calendar.start;
        let worst = start - self.latest_start_within_reach();
        for index in 0..self.stops.len() {
            if self.stops[index].due - self.earliest_arrival(&self.stops[index]) < start {
                self.stops[index].due += worst;
            }
        }
    }

    /// The ticks of a visit to `stop`, for estimates.
    #[inline]
    pub fn visit_time(&self, stop: &RoadStop) -> f64 {
        stop.visit_time.map_or(self.timer.rates.visit, f64::from)
    }

    /// The smallest part of an order of `amount` that is no crumb.
    #[inline]
    pub fn smallest_part(&self, amount: u128) -> u64 {
        (amount.min(self.frame.capacity.into()) as u64).div_ceil(SHARE_OF_A_CRUMB)
    }

    /// The ticks of a trip to `stop` alone. It takes a whole order, or else `part(order)` of it.
    pub fn trip_alone(&self, stop: &RoadStop, part: impl Fn(u128) -> u64) -> u64 {
        let distance = self.distance(PerSide::only(stop.side, stop.reach));
        let visit = VisitTimes::default().and(stop.visit_time);
        let trip_for = |goods: Goods| {
            let order = stop.amounts[goods];
            let most =
                if self.frame.rules.whole_orders { self.frame.capacity } else { part(order) };
            let units = order.min(most.into()) as u64;
            if units == 0 {
                0
            } else {
                self.timer.duration(distance, visit, PerGoods::only(goods, units))
            }
        };
        trip_for(Goods::Drops).max(trip_for(Goods::Pickups))
    }
}

/// More vehicles than this could only carry crumbs, whatever the depot.
pub fn most_vehicles(frame: &Frame<'_>) -> u32 {
    let parts = frame.fewest_parts(0..frame.count) * u128::from(SHARE_OF_A_CRUMB);
    parts.clamp(1, u32::MAX.into()) as u32
}

/// The most of `left` that fits `room`, if neither that part nor the rest may be below `smallest`.
#[inline]
pub fn part_without_crumbs(left: u128, room: u64, smallest: u64) -> u64 {
    if left <= room.into() {
        return left as u64;
    }
    let part = left.saturating_sub(smallest.into()).min(room.into()) as u64;
    if part < smallest { 0 } else { part }
}
