//! The cheapest place for a part of an order in a day with due times: a trip, and a turn among its visits.

use super::legs::{Leg, find_legs, whole_ticks};
use super::placing::{Place, Wish, with_room};
use super::{STEPS_FOR_A_LOOK, STEPS_FOR_A_VISIT, SearchState, Slot};
use crate::plan::day::queue::Timing;
use crate::plan::pairs::Goods;
use crate::plan::rng::Rng;

/// What a turn in a trip offers to some goods, before the time for their units.
struct Insertion {
    turn: usize,
    room: u64,
    /// The ticks that it adds.
    drive: f64,
    standing: f64,
    /// When the trip must start for the visits up to this one, and as it is now for those after it.
    latest_start_before: i64,
    latest_start_after: i64,
}

impl SearchState<'_> {
    /// Where to put the goods of a `wish`. It overlooks a place now and then.
    #[inline(never)]
    pub(super) fn cheapest_in_sequence(&mut self, wish: &Wish<'_>, rng: &mut Rng) -> Place {
        let (road, mut legs) = (self.road, std::mem::take(&mut self.legs));
        // Several vehicles can share the time that the units of a large order take.
        let is_shared = wish.may_split && road.timer.rates.unit > 0.0 && rng.one_in(8);
        let share =
            if is_shared { (rng.fraction() * wish.amount as f64) as u64 + 1 } else { u64::MAX };
        let most = if wish.part_for(share) > 0 { share } else { u64::MAX };

        let mut best =
            Place { slot: None, vehicle: 0, turn: None, amount: 0, price: f64::INFINITY };
        let mut visits_timed = 0;
        for (index, Slot { trip, .. }) in with_room(&self.slots, road, wish) {
            let least_detour =
                road.distance(trip.reach_with(wish.stop)).saturating_sub(trip.distance(road));
            if road.timer.rates.distance * least_detour as f64 >= best.price {
                continue;
            }
            find_legs(trip, road, &mut legs);
            visits_timed += legs.len();
            let mut consider = |insertion: Insertion| {
                let here = self.priced(wish, index, &insertion, most, best.price);
                best = here.filter(|_| !rng.one_in(32)).unwrap_or(best);
            };
            match trip.visits.iter().position(|visit| visit.stop_index == wish.left.stop_index) {
                Some(turn) => consider(self.in_visit(wish, &legs, turn)),
                None => (0..legs.len()).for_each(|turn| consider(self.on_leg(wish, &legs, turn))),
            }
        }
        if wish.own_drive < best.price {
            let alone = self.cheapest_new_trip(wish, wish.amount.min(wish.part_for(most)), rng);
            best = if alone.price < best.price { alone } else { best };
            visits_timed += self.busy.len();
        }
        self.steps +=
            STEPS_FOR_A_LOOK * self.slots.len() as u64 + STEPS_FOR_A_VISIT * visits_timed as u64;
        self.legs = legs;
        best
    }

    fn cheapest_new_trip(&self, wish: &Wish<'_>, amount: u64, rng: &mut Rng) -> Place {
        let (road, vehicles) = (self.road, self.busy.len());
        let rates = road.timer.rates;
        let standing = rates.load + wish.visit_time + wish.unload_time + rates.unit * amount as f64;
        let trip = Timing {
            duration: whole_ticks(wish.own_drive + standing),
            latest_start: wish.stop.due - road.earliest_arrival(wish.stop),
        };
        let added = |vehicle| {
            self.lateness_if(vehicle, None, Some(trip)).saturating_sub(self.lateness_of(vehicle))
        };
        let first = rng.below(vehicles);
        let each = (first..vehicles).chain(0..first).map(|vehicle| (added(vehicle), vehicle));
        let (lateness, vehicle) = each.min_by_key(|&(lateness, _)| lateness).unwrap_or_default();
        let price = wish.own_drive
            + self.standing_price * standing
            + self.lateness_price * lateness as f64
            + wish.price_of_the_rest(amount);
        Place { slot: None, vehicle, turn: Some(0), amount, price }
    }

    /// A new visit, on the leg that has this `turn`.
    #[inline]
    fn on_leg(&self, wish: &Wish<'_>, legs: &[Leg], turn: usize) -> Insertion {
        let (road, leg, offset) = (self.road, &legs[turn], wish.stop.offset);
        let (there, per_distance) = (road.leg(leg.from, offset), road.timer.rates.distance);
        let detour = there + road.leg(offset, leg.to) - road.leg(leg.from, leg.to);
        let arrival = whole_ticks(leg.leaves + per_distance * there as f64);
        Insertion {
            turn,
            room: self.room_between(wish, leg, leg),
            drive: per_distance * detour as f64,
            standing: wish.visit_time,
            latest_start_before: leg.latest_start_before.min(wish.stop.due - arrival),
            latest_start_after: leg.latest_start_after,
        }
    }

    /// The visit with this `turn`, which the trip makes anyway.
    fn in_visit(&self, wish: &Wish<'_>, legs: &[Leg], turn: usize) -> Insertion {
        let Leg { latest_start_before, latest_start_after, .. } = legs[turn + 1];
        let room = self.room_between(wish, &legs[turn], &legs[turn + 1]);
        Insertion { turn, room, drive: 0.0, standing: 0.0, latest_start_before, latest_start_after }
    }

    /// A drop is aboard through the leg `before` its visit, and a pick-up from the leg `after` it on.
    #[inline]
    fn room_between(&self, wish: &Wish<'_>, before: &Leg, after: &Leg) -> u64 {
        let is_drop = wish.left.goods == Goods::Drops;
        self.road.frame.capacity - if is_drop { before.fullest_before } else { after.fullest_after }
    }

    /// The place that an `insertion` in a `slot` has for at `most` so much, if it costs less than `limit`.
    #[inline]
    fn priced(
        &self,
        wish: &Wish<'_>,
        slot: usize,
        insertion: &Insertion,
        most: u64,
        limit: f64,
    ) -> Option<Place> {
        if insertion.drive >= limit {
            return None;
        }
        let (Slot { trip, vehicle, duration }, unit_time) =
            (&self.slots[slot], self.road.timer.rates.unit);
        let (unloading, mut room) = (wish.unloading_added_to(trip), insertion.room);
        if let Some(longest) = self.road.longest_trip {
            let time_left = longest as f64
                - *duration as f64
                - insertion.drive
                - insertion.standing
                - unloading;
            room = room.min(((time_left + 1e-6) / unit_time) as u64);
        }
        let amount = wish.part_for(room.min(most));
        if room < wish.least_room || amount == 0 {
            return None;
        }
        let standing = insertion.standing + unit_time * amount as f64;
        let mut price = insertion.drive
            + self.standing_price * (standing + unloading)
            + wish.price_of_the_rest(amount)
            + wish.price_of_spare_room(room - amount);
        if price >= limit {
            return None;
        }
        let delay = whole_ticks(insertion.drive + standing);
        let timing = Timing {
            duration: *duration as i64 + delay + whole_ticks(unloading),
            latest_start: insertion.latest_start_before.min(insertion.latest_start_after - delay),
        };
        let lateness = self.lateness_if(*vehicle, Some(slot), Some(timing));
        price += self.lateness_price * lateness.saturating_sub(self.lateness_of(*vehicle)) as f64;
        let turn = Some(insertion.turn);
        (price < limit).then_some(Place {
            slot: Some(slot),
            vehicle: *vehicle,
            turn,
            amount,
            price,
        })
    }
}
