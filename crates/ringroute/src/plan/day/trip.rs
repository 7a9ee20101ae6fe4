//! The stops as a day's search sees them, and a trip whose visits can be changed.

use crate::plan::clock::Timer;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};
use crate::plan::trips::{Repeated, StoredTrip};
use crate::plan::{PlanError, Request};

/// A stop that needs a trip. With a spur, a stop at the junction is two stops: a trip drops there as
/// it sets out, and picks up there as it comes home.
#[derive(Clone, Copy)]
pub(super) struct RoadStop {
    pub stop_index: usize,
    pub side: Side,
    /// The distance on the route of a trip to it alone.
    pub reach: u64,
    pub amounts: PerGoods<u128>,
}

pub(super) struct Road<'a> {
    pub frame: &'a Frame<'a>,
    pub timer: Timer,
    /// In the order in which a lap passes them.
    pub stops: Vec<RoadStop>,
    /// How many stops are at the junction.
    junction_stops: usize,
    pub whole_orders: bool,
    /// Whether there are drops and pick-ups too, so that the load on the way matters.
    has_both_goods: bool,
    /// Whether a load costs anything, so that it can pay to serve both sides without a lap.
    pub loads_cost: bool,
}

impl<'a> Road<'a> {
    pub fn new(frame: &'a Frame<'a>, request: &Request) -> Result<Self, PlanError> {
        let junction = if frame.spur > 0 { frame.stops_at_depot() } else { 0..0 };
        let at_junction = |goods: Goods, side: Side| {
            junction.clone().map(move |stop_index| {
                let amounts = PerGoods::only(goods, frame.amount(goods, stop_index));
                RoadStop { stop_index, side, reach: 0, amounts }
            })
        };
        let on_route = (0..frame.stops_at_depot().start).map(|stop_index| {
            let side = frame.side(stop_index);
            let reach = if frame.rules.one_way {
                frame.length
            } else {
                2 * frame.distance_out(side, stop_index)
            };
            RoadStop {
                stop_index,
                side,
                reach,
                amounts: PerGoods::from_fn(|goods| frame.amount(goods, stop_index)),
            }
        });
        let stops: Vec<RoadStop> = at_junction(Goods::Drops, Side::Clockwise)
            .chain(on_route)
            .chain(at_junction(Goods::Pickups, Side::Counterclockwise))
            .collect();
        let timer = Timer::new(frame, request.clock)?;
        Ok(Self {
            frame,
            junction_stops: junction.len(),
            whole_orders: request.whole_orders,
            has_both_goods: Goods::BOTH
                .iter()
                .all(|&goods| stops.iter().any(|stop| stop.amounts[goods] > 0)),
            loads_cost: frame.spur > 0 || timer.rates.load > 0.0,
            timer,
            stops,
        })
    }

    /// The distance of a trip that has this `reach` on each side: out and back on each, or a lap.
    #[inline]
    pub fn distance(&self, reach: PerSide<u64>) -> u64 {
        (reach[Side::Clockwise] + reach[Side::Counterclockwise]).min(self.frame.length)
            + 2 * self.frame.spur
    }

    pub fn is_lap(&self, reach: PerSide<u64>) -> bool {
        let both = reach[Side::Clockwise] + reach[Side::Counterclockwise];
        both > self.frame.length || self.frame.rules.one_way && both > 0
    }

    /// The ticks of the quickest trip that serves any of `stop`: for one unit, or one whole order.
    pub fn quickest_trip(&self, stop: &RoadStop) -> u64 {
        let most = stop.amounts.iter().max().map_or(0, |&most| most.min(self.frame.capacity.into()))
            as u64;
        let distance = self.distance(PerSide::only(stop.side, stop.reach));
        if most == 0 {
            0
        } else {
            self.timer.duration(distance, 1, if self.whole_orders { most } else { 1 })
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Visit {
    pub stop: usize,
    pub amounts: PerGoods<u64>,
}

/// One run of a trip. All fields but the visits follow from them.
#[derive(Default, PartialEq, Eq)]
pub(super) struct Trip {
    /// By rising stop.
    pub visits: Vec<Visit>,
    pub load: PerGoods<u64>,
    pub reach: PerSide<u64>,
}

impl Clone for Trip {
    fn clone(&self) -> Self {
        Self { visits: self.visits.clone(), ..*self }
    }

    /// The search copies trips at every step, and must not allocate for it.
    fn clone_from(&mut self, other: &Self) {
        self.visits.clone_from(&other.visits);
        (self.load, self.reach) = (other.load, other.reach);
    }
}

pub(super) type Batch = Repeated<Trip>;

impl Trip {
    pub fn of(stored: StoredTrip, road: &Road<'_>) -> Self {
        let mut visits = Vec::new();
        for visit in stored.visits {
            visits
                .push(Visit { stop: visit.stop_index + road.junction_stops, amounts: visit.moved });
        }
        visits.sort_unstable();
        let mut trip = Self::default();
        for visit in visits {
            Goods::BOTH
                .iter()
                .for_each(|&goods| trip.add(road, visit.stop, goods, visit.amounts[goods]));
        }
        trip
    }

    #[inline]
    pub fn handled(&self) -> u64 {
        self.load[Goods::Drops] + self.load[Goods::Pickups]
    }

    #[inline]
    pub fn distance(&self, road: &Road<'_>) -> u64 {
        if self.visits.is_empty() { 0 } else { road.distance(self.reach) }
    }

    #[inline]
    pub fn duration(&self, road: &Road<'_>) -> u64 {
        if self.visits.is_empty() {
            0
        } else {
            road.timer.duration(self.distance(road), self.visits.len(), self.handled())
        }
    }

    #[inline]
    pub fn find(&self, stop: usize) -> Result<usize, usize> {
        self.visits.binary_search_by_key(&stop, |visit| visit.stop)
    }

    #[inline]
    pub fn reach_with(&self, stop: &RoadStop) -> PerSide<u64> {
        PerSide::from_fn(|side| {
            self.reach[side].max(if side == stop.side { stop.reach } else { 0 })
        })
    }

    #[inline]
    pub fn add(&mut self, road: &Road<'_>, stop: usize, goods: Goods, amount: u64) {
        match self.find(stop) {
            Ok(index) => self.visits[index].amounts[goods] += amount,
            Err(index) => {
                self.visits.insert(index, Visit { stop, amounts: PerGoods::only(goods, amount) })
            }
        }
        self.load[goods] += amount;
        self.reach = self.reach_with(&road.stops[stop]);
    }

    /// Moves a run of its visits to `removed`.
    pub fn remove(
        &mut self,
        road: &Road<'_>,
        visits: std::ops::Range<usize>,
        removed: &mut Vec<Visit>,
    ) {
        removed.extend(self.visits.drain(visits));
        self.load =
            PerGoods::from_fn(|goods| self.visits.iter().map(|visit| visit.amounts[goods]).sum());
        self.reach = PerSide::default();
        for index in 0..self.visits.len() {
            self.reach = self.reach_with(&road.stops[self.visits[index].stop]);
        }
    }

    /// How much more of `goods` it can move at `stop`.
    #[inline]
    pub fn room(&self, road: &Road<'_>, stop: usize, goods: Goods) -> u64 {
        let room = road.frame.capacity - self.load[goods];
        if room == 0 || !road.has_both_goods {
            room
        } else {
            room.min(self.room_on_the_way(road, stop, goods))
        }
    }

    /// On one side, the load only falls on the way out and rises on the way back. A trip that goes
    /// both ways must also fit between the sides, and a lap after every visit.
    fn room_on_the_way(&self, road: &Road<'_>, stop: usize, goods: Goods) -> u64 {
        let (reach, capacity) = (self.reach_with(&road.stops[stop]), road.frame.capacity);
        let is_lap = road.is_lap(reach);
        if !is_lap && reach.iter().any(|&reach| reach == 0) {
            return capacity;
        }
        let clockwise_visits =
            self.visits.partition_point(|visit| road.stops[visit.stop].side == Side::Clockwise);
        let visits_before = self
            .visits
            .partition_point(|visit| visit.stop < stop + usize::from(goods == Goods::Pickups));
        let (mut aboard, mut room) = (self.load[Goods::Drops], capacity);
        for done in 0..=self.visits.len() {
            let has_them_aboard = match (is_lap, goods) {
                (true, Goods::Drops) => done <= visits_before,
                (true, Goods::Pickups) => done >= visits_before,
                (false, _) => {
                    (goods == Goods::Pickups) == (road.stops[stop].side == Side::Clockwise)
                }
            };
            if (is_lap || done == clockwise_visits) && (has_them_aboard || aboard > capacity) {
                room = room.min(capacity.saturating_sub(aboard));
            }
            if let Some(visit) = self.visits.get(done) {
                aboard = aboard - visit.amounts[Goods::Drops] + visit.amounts[Goods::Pickups];
            }
        }
        room
    }

    /// How much more it can move at `stop` and still take at most `limit` ticks.
    pub fn units_within(&self, road: &Road<'_>, stop: usize, limit: u64) -> u64 {
        let visits = self.visits.len() + usize::from(self.find(stop).is_err());
        road.timer.units_within(
            limit,
            road.distance(self.reach_with(&road.stops[stop])),
            visits,
            self.handled(),
        )
    }
}
