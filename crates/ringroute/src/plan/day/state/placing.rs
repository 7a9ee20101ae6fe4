//! The cheapest place in a day for a part of an order.

use super::{STEPS_FOR_A_LOOK, SearchState, Slot};
use crate::plan::day::road::{Road, RoadStop, part_without_crumbs};
use crate::plan::day::trip::Trip;
use crate::plan::pairs::{Goods, PerSide};
use crate::plan::rng::Rng;
use crate::plan::trips::Part;

/// A place for goods: in a slot, or with `None` in a new trip of `vehicle`.
#[derive(Clone, Copy)]
pub struct Place {
    pub slot: Option<usize>,
    pub vehicle: usize,
    /// In a trip that has a sequence: how many visits come before it.
    pub turn: Option<usize>,
    pub amount: u64,
    pub price: f64,
}

/// What is left of an order, and how much of it one trip should take.
pub struct Wish<'a> {
    pub left: Part,
    pub stop: &'a RoadStop,
    /// All that a trip of its own could take. If it `may_split`, a trip with the `least_room` will do.
    pub amount: u64,
    pub may_split: bool,
    pub least_room: u64,
    smallest_part: u64,
    /// The ticks for the drive of a trip of its own, for a visit, and for unloading such goods.
    pub own_drive: f64,
    pub visit_time: f64,
    pub unload_time: f64,
    /// What a unit costs on a full trip of its own.
    share_of_a_trip: f64,
    /// What is left over will need another visit, and its share of some trip.
    price_of_a_visit: f64,
    price_of_a_unit_left: f64,
}

impl<'a> Wish<'a> {
    #[inline]
    pub fn new(state: &SearchState<'a>, left: Part, may_split: bool, rng: &mut Rng) -> Self {
        let (road, standing_price) = (state.road, state.standing_price);
        let (stop, rates) = (&road.stops[left.stop_index], road.timer.rates);
        let smallest_part = road.smallest_part(stop.amounts[left.goods]);
        let room = road.frame.capacity.min(state.room_in_time(&Trip::default(), left));
        // A limit on a trip's time may leave room for nothing but a crumb.
        let amount = match part_without_crumbs(left.amount.into(), room, smallest_part) {
            0 => room,
            amount => amount,
        };
        let own_drive = rates.distance * float(road.distance(PerSide::only(stop.side, stop.reach)));
        let share_of_a_trip =
            (own_drive + standing_price * rates.load) / float(road.frame.capacity);
        Self {
            left,
            stop,
            amount,
            may_split,
            least_room: if may_split { smallest_part.min(amount) } else { amount },
            smallest_part,
            own_drive,
            visit_time: road.visit_time(stop),
            unload_time: if left.goods == Goods::Pickups { rates.unload } else { 0.0 },
            share_of_a_trip,
            price_of_a_visit: standing_price * road.visit_time(stop),
            price_of_a_unit_left: 1.5 * rng.fraction() * share_of_a_trip
                + standing_price * rates.unit,
        }
    }

    /// How much of it a trip with this `room` takes.
    #[inline]
    pub fn part_for(&self, room: u64) -> u64 {
        part_without_crumbs(self.left.amount.into(), room, self.smallest_part)
    }

    /// The ticks of unloading that it adds to `trip`.
    #[inline]
    pub fn unloading_added_to(&self, trip: &Trip) -> f64 {
        if trip.load[Goods::Pickups] > 0 { 0.0 } else { self.unload_time }
    }

    /// What it costs to place only this `amount` now.
    #[inline]
    pub fn price_of_the_rest(&self, amount: u64) -> f64 {
        match self.amount.saturating_sub(amount) {
            0 => 0.0,
            rest => self.price_of_a_unit_left * float(rest) + self.price_of_a_visit,
        }
    }

    /// Of places that cost the same, the fullest is best.
    #[inline]
    pub fn price_of_spare_room(&self, room: u64) -> f64 {
        1e-3 * self.share_of_a_trip * float(room)
    }
}

/// The slots, with their indices, whose trips are not too full at the depot to take some of a `wish`.
#[inline]
pub(super) fn with_room<'s>(
    slots: &'s [Slot],
    road: &'s Road<'s>,
    wish: &Wish<'_>,
) -> impl Iterator<Item = (usize, &'s Slot)> + use<'s> {
    let (goods, fullest) = (wish.left.goods, road.frame.capacity - wish.least_room);
    let has_room = move |trip: &Trip| {
        trip.load[goods] <= fullest && !trip.visits.is_empty() && !trip.is_closed(road)
    };
    slots.iter().enumerate().filter(move |(_, slot)| has_room(&slot.trip))
}

impl SearchState<'_> {
    /// How much of such a `part` a `trip` that has no sequence can take without taking too long.
    #[inline]
    fn room_in_time(&self, trip: &Trip, part: Part) -> u64 {
        match self.road.longest_trip {
            Some(longest) => trip.units_within(self.road, part.stop_index, part.goods, longest),
            None => u64::MAX,
        }
    }

    /// Where to put the goods of a `wish`. It overlooks a trip now and then.
    pub(super) fn cheapest(&mut self, wish: &Wish<'_>, rng: &mut Rng) -> Place {
        let (Part { stop_index, goods, .. }, road) = (wish.left, self.road);
        let (rates, finish) = (road.timer.rates, self.target.finish.min(i64::MAX as u64));
        let place = |slot: Option<usize>,
                     vehicle: usize,
                     drive: f64,
                     standing: f64,
                     mut amount: u64| {
            let time_left = float(finish.saturating_sub(self.busy[vehicle])) - drive - standing;
            if wish.may_split && rates.unit * float(amount) > time_left && time_left >= rates.unit {
                let on_time = wish.part_for(((time_left / rates.unit) as u64).clamp(1, amount));
                amount = if on_time > 0 { on_time } else { amount };
            }
            let handling = rates.unit * float(amount);
            let price = drive
                + self.standing_price * (standing + handling)
                + self.lateness_price * (handling - time_left).max(0.0)
                + wish.price_of_the_rest(amount);
            Place { slot, vehicle, turn: None, amount, price }
        };

        let idlest = (0..self.busy.len()).min_by_key(|&vehicle| self.busy[vehicle]).unwrap_or(0);
        let standing = rates.load + wish.visit_time + wish.unload_time;
        let mut best = place(None, idlest, wish.own_drive, standing, wish.amount);
        // Where a load costs nothing, serving both sides in one trip can save only a second of rounding.
        let shuns_both_ways = !road.loads_cost && !rng.one_in(8);
        if !road.loads_cost && !shuns_both_ways {
            best.price += 1e-3 * wish.own_drive;
        }
        let (is_line, mut priced) = (road.frame.problem.length().is_none(), 0);
        for (index, Slot { trip, vehicle, .. }) in with_room(&self.slots, road, wish) {
            let reach = trip.reach_with(wish.stop);
            let drive = rates.distance * float(road.distance(reach) - road.distance(trip.reach));
            let is_shunned = shuns_both_ways && is_line && reach.iter().all(|&reach| reach > 0);
            if drive > best.price || is_shunned {
                continue;
            }
            priced += 1;
            let room = trip.room(road, stop_index, goods).min(self.room_in_time(trip, wish.left));
            if room >= wish.least_room && wish.part_for(room) > 0 {
                let visit = if trip.find(stop_index).is_ok() { 0.0 } else { wish.visit_time };
                let standing = visit + wish.unloading_added_to(trip);
                let mut here = place(Some(index), *vehicle, drive, standing, wish.part_for(room));
                here.price += wish.price_of_spare_room(room - here.amount);
                if here.price < best.price && !rng.one_in(16) {
                    best = here;
                }
            }
        }
        self.steps += STEPS_FOR_A_LOOK * (self.slots.len() + self.busy.len()) as u64 + 10 * priced;
        best
    }
}

/// Converts a `number` below 2^63, as amounts and distances are. That is faster by way of `i64`.
#[inline]
fn float(number: u64) -> f64 {
    debug_assert!(i64::try_from(number).is_ok());
    number as i64 as f64
}
