//! The cheapest place in a day for a part of an order.

use super::{STEPS_FOR_A_LOOK, SearchState, Slot};
use crate::plan::day::road::part_without_crumbs;
use crate::plan::day::trip::Trip;
use crate::plan::pairs::{Goods, PerSide};
use crate::plan::rng::Rng;
use crate::plan::trips::Part;

/// A place for goods: in a slot, or with `None` in a new trip of `vehicle`.
#[derive(Clone, Copy)]
pub struct Place {
    pub slot: Option<usize>,
    pub vehicle: usize,
    pub amount: u64,
    price: f64,
}

impl SearchState<'_> {
    /// Where to put what is `left` of an order, or a load of it. If it `may_split`, less will do. It
    /// overlooks a trip now and then.
    pub(super) fn cheapest(&mut self, left: Part, may_split: bool, rng: &mut Rng) -> Place {
        let (Part { stop_index, goods, amount: left }, road) = (left, self.road);
        let (stop, rates) = (&road.stops[stop_index], road.timer.rates);
        let smallest = road.smallest_part(stop.amounts[goods]);
        let part = |room: u64| part_without_crumbs(left.into(), room, smallest);
        let in_time = |trip: &Trip| match road.frame.rules.longest_trip {
            Some(longest) => trip.units_within(road, stop_index, goods, longest),
            None => u64::MAX,
        };
        // A limit on a trip's time may leave room for nothing but a crumb.
        let room_alone = road.frame.capacity.min(in_time(&Trip::default()));
        let wanted = if part(room_alone) > 0 { part(room_alone) } else { room_alone };
        let visit_time = road.visit_time(stop);
        let unload_time = if goods == Goods::Pickups { rates.unload } else { 0.0 };
        let own_drive = rates.distance * road.distance(PerSide::only(stop.side, stop.reach)) as f64;
        // What is left over will need another visit, and its share of some trip.
        let share_of_a_trip =
            (own_drive + self.standing_price * rates.load) / road.frame.capacity as f64;
        let price_of_a_unit_left =
            1.5 * rng.fraction() * share_of_a_trip + self.standing_price * rates.unit;
        let place =
            |slot: Option<usize>, vehicle: usize, drive: f64, standing: f64, mut amount: u64| {
                let time_left =
                    self.deadline.saturating_sub(self.busy[vehicle]) as f64 - drive - standing;
                if may_split && rates.unit * amount as f64 > time_left && time_left >= rates.unit {
                    let on_time = part(((time_left / rates.unit) as u64).clamp(1, amount));
                    amount = if on_time > 0 { on_time } else { amount };
                }
                let handling = rates.unit * amount as f64;
                let mut price = drive
                    + self.standing_price * (standing + handling)
                    + self.lateness_price * (handling - time_left).max(0.0);
                if amount < wanted {
                    price += price_of_a_unit_left * (wanted - amount) as f64
                        + self.standing_price * visit_time;
                }
                Place { slot, vehicle, amount, price }
            };

        let idlest = (0..self.busy.len()).min_by_key(|&vehicle| self.busy[vehicle]).unwrap_or(0);
        let mut best =
            place(None, idlest, own_drive, rates.load + visit_time + unload_time, wanted);
        // Where a load costs nothing, serving both sides in one trip can save only a second of rounding.
        let shuns_both_ways = !road.loads_cost && !rng.one_in(8);
        if !road.loads_cost && !shuns_both_ways {
            best.price += 1e-3 * own_drive;
        }
        let least_room = if may_split { smallest.min(wanted) } else { wanted };
        let (is_line, mut priced) = (road.frame.problem.length().is_none(), 0);
        for (index, Slot { trip, vehicle, .. }) in self.slots.iter().enumerate() {
            if road.frame.capacity - trip.load[goods] < least_room || trip.visits.is_empty() {
                continue;
            }
            let reach = trip.reach_with(stop);
            let drive = rates.distance * (road.distance(reach) - road.distance(trip.reach)) as f64;
            let is_shunned = shuns_both_ways && is_line && reach.iter().all(|&reach| reach > 0);
            if drive > best.price || is_shunned {
                continue;
            }
            priced += 1;
            let room = trip.room(road, stop_index, goods).min(in_time(trip));
            if room >= least_room && part(room) > 0 {
                let visit = if trip.find(stop_index).is_ok() { 0.0 } else { visit_time };
                let unloading = if trip.load[Goods::Pickups] > 0 { 0.0 } else { unload_time };
                // Of places that cost the same, the fullest is best.
                let mut here = place(Some(index), *vehicle, drive, visit + unloading, part(room));
                here.price += 1e-3 * share_of_a_trip * (room - here.amount) as f64;
                if here.price < best.price && !rng.one_in(16) {
                    best = here;
                }
            }
        }
        self.steps += STEPS_FOR_A_LOOK * (self.slots.len() + self.busy.len()) as u64 + 10 * priced;
        best
    }
}
