//! One trip of the itinerary.

use super::load::{Load, Part};
use super::{Route, Visit};
use crate::plan::day::ScheduledTrip;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods, Side};
use crate::plan::{Decimal, Stop};

/// A trip from the depot, to be run once or several times. It has at least one drop or pick-up.
///
/// One that turns back drops on the way out and picks up on the way back. A lap drops and then
/// picks up at each position. With a day or a spur, a trip halts once at each stop: one that turns
/// back does so on the way out, unless it picks up more there than it drops.
#[derive(Clone, Copy, Debug)]
pub struct Trip<'a> {
    pub(super) frame: &'a Frame<'a>,
    pub(super) number: u128,
    pub(super) route: Route,
    /// The side toward which it sets out.
    pub(super) side: Side,
    pub(super) repeat: u64,
    pub(super) returns: bool,
    pub(super) loads: PerGoods<Load<'a>>,
    pub(super) scheduled: Option<&'a ScheduledTrip>,
}

impl<'a> Trip<'a> {
    pub(super) fn of_schedule(frame: &'a Frame<'a>, trip: &'a ScheduledTrip) -> Self {
        let loads = PerGoods::from_fn(|goods| Load::Scheduled(&trip.path.halts, goods));
        let (route, returns, scheduled) = (trip.path.route, trip.path.returns, Some(trip));
        Self {
            frame,
            number: 0,
            route,
            side: Side::Clockwise,
            repeat: trip.repeat,
            returns,
            loads,
            scheduled,
        }
    }

    /// In a day: the vehicle that runs it, from 1.
    #[inline]
    pub fn vehicle(&self) -> Option<u32> {
        self.scheduled?.vehicle
    }

    /// With a clock: when the loading of its first run starts, in seconds from the day's start. Its
    /// other runs follow at once.
    #[inline]
    pub fn start(&self) -> Option<u64> {
        self.scheduled?.start
    }

    /// With a clock: when its first run leaves the depot, in seconds from the day's start.
    pub fn departure(&self) -> Option<u64> {
        Some(self.start()? + self.scheduled?.path.loading)
    }

    /// With a clock: the seconds of one run, with its loading.
    #[inline]
    pub fn duration(&self) -> Option<u64> {
        self.start().and(self.scheduled).map(|trip| trip.path.duration)
    }

    /// Where a trip that goes [both ways](Route::BothWays) turns back for the second time.
    pub fn second_turning_point(&self) -> Option<Stop<'a>> {
        self.scheduled?.path.second_turning_index.map(|stop_index| self.frame.stop(stop_index))
    }
    /// The number of its first run, from 1.
    pub fn number(&self) -> u128 {
        self.number
    }

    /// The way that it goes.
    pub fn route(&self) -> Route {
        self.route
    }

    /// How many times it is run; at least 1.
    pub fn repeat(&self) -> u64 {
        self.repeat
    }

    /// Whether it comes back to the depot. Only the last trip of a plan without return does not.
    pub fn returns(&self) -> bool {
        self.returns
    }

    /// The distance of one run.
    #[inline(always)]
    pub fn distance(&self) -> Decimal {
        self.frame.distances.decimal(self.length() as i64)
    }

    /// What one run has aboard as it leaves the depot.
    #[inline(always)]
    pub fn load(&self) -> Decimal {
        self.frame.quantities.decimal(self.loads[Goods::Drops].amount() as i64)
    }

    /// What one run brings back to the depot.
    pub fn load_back(&self) -> Decimal {
        self.frame.quantities.decimal(self.loads[Goods::Pickups].amount() as i64)
    }

    /// The stop at which it turns back or ends; `None` for a lap.
    #[inline]
    pub fn turning_point(&self) -> Option<Stop<'a>> {
        self.turning_index().map(|stop_index| self.frame.stop(stop_index))
    }

    /// What one run leaves where, in visiting order.
    #[inline]
    pub fn drops(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.stops(Goods::Drops)
    }

    /// What one run collects where, in visiting order.
    #[inline]
    pub fn pickups(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.stops(Goods::Pickups)
    }

    /// The halts of one run, in the driver's order.
    #[inline(always)]
    pub fn visits(&self) -> impl Iterator<Item = Visit<'a>> + use<'a> {
        let (trip, mut passed, mut halts_passed) = (*self, PerGoods::default(), 0usize);
        let mut aboard = self.loads[Goods::Drops].amount();
        std::iter::from_fn(
            #[inline(always)]
            move || {
                if let Some(scheduled) = trip.scheduled {
                    let halt = scheduled.path.halts.get(halts_passed)?;
                    halts_passed += 1;
                    aboard = aboard - halt.moved[Goods::Drops] + halt.moved[Goods::Pickups];
                    let mut visit =
                        Visit::new(trip.frame, halt.stop_index, halt.moved, halt.distance, aboard);
                    visit.arrival = scheduled.start.map(|start| start + halt.arrival);
                    return Some(visit);
                }
                let (stop_index, moved) = trip.next_halt(&mut passed)?;
                aboard = aboard - moved[Goods::Drops] + moved[Goods::Pickups];
                let out = trip.frame.distance_out(trip.side, stop_index);
                let is_outward = moved[Goods::Drops] > 0 || trip.route == Route::Lap;
                let distance = if is_outward { out } else { trip.length() - out };
                Some(Visit::new(trip.frame, stop_index, moved, distance, aboard))
            },
        )
    }

    /// The next stop at which goods are moved, and how much, once `passed` parts of each are done.
    #[inline(always)]
    fn next_halt(&self, passed: &mut PerGoods<usize>) -> Option<(usize, PerGoods<u64>)> {
        let drop = self.next_part(Goods::Drops, passed);
        let Some(pickup) = self.next_part(Goods::Pickups, passed) else {
            passed[Goods::Drops] += 1;
            return drop.map(|drop| (drop.stop_index, PerGoods::only(Goods::Drops, drop.amount)));
        };
        let precedes_pickup = |drop: &Part| {
            self.route != Route::Lap
                || self.frame.offset(drop.stop_index) <= self.frame.offset(pickup.stop_index)
        };
        let mut moved = PerGoods::default();
        if let Some(drop) = drop.filter(precedes_pickup) {
            moved[Goods::Drops] = drop.amount;
            passed[Goods::Drops] += 1;
            let more_drops = self.next_part(Goods::Drops, passed).filter(precedes_pickup).is_some();
            if more_drops || drop.stop_index != pickup.stop_index {
                return Some((drop.stop_index, moved));
            }
        }
        moved[Goods::Pickups] = pickup.amount;
        passed[Goods::Pickups] += 1;
        Some((pickup.stop_index, moved))
    }

    /// The next part of `goods` that is not 0. `passed` moves on past those that are.
    #[inline(always)]
    fn next_part(&self, goods: Goods, passed: &mut PerGoods<usize>) -> Option<Part> {
        while passed[goods] < self.loads[goods].len() {
            match self.part_after(goods, passed[goods]) {
                Part { amount: 0, .. } => passed[goods] += 1,
                part => return Some(part),
            }
        }
        None
    }

    /// The part of `goods` that the driver comes to after `passed` others.
    #[inline(always)]
    fn part_after(&self, goods: Goods, passed: usize) -> Part {
        let load = &self.loads[goods];
        let is_outward = goods == Goods::Drops || self.route == Route::Lap;
        let is_in_order = self.scheduled.is_some() || is_outward == (self.side == Side::Clockwise);
        load.part(if is_in_order { passed } else { load.len() - 1 - passed }, self.frame, goods)
    }

    /// Each drop, or each pick-up, in visiting order.
    #[inline]
    pub(in crate::plan) fn parts(
        &self,
        goods: Goods,
    ) -> impl DoubleEndedIterator<Item = Part> + use<'a> {
        let (trip, count) = (*self, self.loads[goods].len());
        (0..count).map(move |passed| trip.part_after(goods, passed)).filter(|part| part.amount > 0)
    }

    #[inline]
    fn stops(&self, goods: Goods) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        let frame = self.frame;
        self.parts(goods).map(|part| {
            frame.stop(part.stop_index).moving(frame.quantities.decimal(part.amount as i64))
        })
    }

    /// The distance of one run, in the frame's unit.
    #[inline(always)]
    fn length(&self) -> u64 {
        if let Some(scheduled) = self.scheduled {
            return scheduled.path.distance;
        }
        let out = self.turning_index().map(|index| self.frame.distance_out(self.side, index));
        out.map_or(self.frame.length, |out| if self.returns { 2 * out } else { out })
    }

    #[inline]
    pub(in crate::plan) fn turning_index(&self) -> Option<usize> {
        if let Some(scheduled) = self.scheduled {
            return scheduled.path.turning_index;
        }
        let farthest = |goods| self.loads[goods].farthest(self.side);
        match (farthest(Goods::Drops), farthest(Goods::Pickups)) {
            _ if self.route == Route::Lap => None,
            (Some(a), Some(b)) if self.side == Side::Clockwise => Some(a.max(b)),
            (Some(a), Some(b)) => Some(a.min(b)),
            (a, b) => a.or(b),
        }
    }
}
