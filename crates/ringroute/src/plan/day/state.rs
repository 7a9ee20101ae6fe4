//! A day that is being changed: its cost, and the changes that the annealing tries.

use std::cmp::Reverse;

use super::assignment::{Assignment, Batch};
use super::road::{Road, part_without_crumbs};
use super::trip::Trip;
use crate::plan::pairs::PerSide;
use crate::plan::rng::Rng;
use crate::plan::trips::{Part, StoredVisit, join_visits};

/// The steps that it takes to look at a trip, to change one, and to start a change.
const STEPS_FOR_A_LOOK: u64 = 2;
const STEPS_FOR_AN_EDIT: u64 = 40;
const STEPS_FOR_A_CHANGE: u64 = 60;
/// The longest run of visits that is taken out of one trip, unless it is emptied.
const LONGEST_STRING: usize = 8;

/// A trip and its vehicle. One with no visits is free for a new trip.
#[derive(Clone, Default)]
struct Slot {
    trip: Trip,
    vehicle: usize,
    duration: u64,
}

#[derive(Clone)]
pub struct SearchState<'a> {
    road: &'a Road<'a>,
    slots: Vec<Slot>,
    /// The ticks of each vehicle.
    busy: Vec<u64>,
    pub distance: u128,
    pub visit_count: usize,
    /// What a tick costs that is not spent driving. One of driving costs 1.
    standing_price: f64,
    /// What each tick that a vehicle is back after the deadline costs on top.
    pub lateness_price: f64,
    pub deadline: u64,
    /// The slots that the present change has touched, and the steps that it has taken.
    touched: Vec<usize>,
    steps: u64,
    removed: Vec<StoredVisit>,
}

/// A place for goods: in a slot, or with `None` in a new trip of `vehicle`.
#[derive(Clone, Copy)]
struct Place {
    slot: Option<usize>,
    vehicle: usize,
    amount: u64,
    price: f64,
}

impl<'a> SearchState<'a> {
    pub fn new(
        road: &'a Road<'a>,
        start: &Assignment,
        vehicles: usize,
        standing_price: f64,
    ) -> Self {
        let (slots, touched, removed, distance, visit_count, deadline, steps) = Default::default();
        let busy = vec![0; vehicles.max(start.vehicles.len())];
        let mut state = Self {
            road,
            slots,
            busy,
            distance,
            visit_count,
            standing_price,
            lateness_price: 2.0,
            deadline,
            touched,
            steps,
            removed,
        };
        for (vehicle, batches) in start.vehicles.iter().enumerate() {
            for trip in batches.iter().flat_map(|it| (0..it.runs).map(|_| &it.trip)) {
                state.slots.push(Slot::default());
                state.edit(state.slots.len() - 1, vehicle, |empty| empty.clone_from(trip));
                state.touched.clear();
            }
        }
        state
    }

    pub fn assignment(&self) -> Assignment {
        let mut vehicles = vec![Vec::new(); self.busy.len()];
        for slot in self.slots.iter().filter(|slot| !slot.trip.visits.is_empty()) {
            vehicles[slot.vehicle].push(Batch { trip: slot.trip.clone().into(), runs: 1 });
        }
        Assignment::new(vehicles)
    }

    pub fn finish(&self) -> u64 {
        self.busy.iter().copied().max().unwrap_or(0)
    }

    pub fn cost(&self) -> f64 {
        let late: u64 = self.busy.iter().map(|busy| busy.saturating_sub(self.deadline)).sum();
        self.cost_if_on_time() + self.lateness_price * late as f64
    }

    pub fn cost_of_a_trip(&self) -> f64 {
        self.cost_if_on_time() / self.slots.len() as f64
    }

    fn cost_if_on_time(&self) -> f64 {
        let driving = self.road.timer.rates.distance * self.distance as f64;
        driving + self.standing_price * (self.busy.iter().sum::<u64>() as f64 - driving)
    }

    /// Becomes `other`, and returns the steps that this took.
    pub fn copy_all(&mut self, other: &Self) -> u64 {
        self.slots.resize(other.slots.len(), Slot::default());
        self.copy(other, 0..other.slots.len());
        5 * self.slots.len() as u64
    }

    /// Ends a change. The `accepted` day takes it over if it `is_kept`; else it is undone.
    pub fn settle(&mut self, accepted: &mut Self, is_kept: bool) {
        let mut touched = std::mem::take(&mut self.touched);
        accepted.slots.resize(self.slots.len(), Slot::default());
        let slots = touched.drain(..);
        if is_kept {
            accepted.copy(self, slots)
        } else {
            self.copy(accepted, slots)
        }
        self.touched = touched;
    }

    fn copy(&mut self, other: &Self, slots: impl Iterator<Item = usize>) {
        for index in slots {
            let (own, other) = (&mut self.slots[index], &other.slots[index]);
            own.trip.clone_from(&other.trip);
            (own.vehicle, own.duration) = (other.vehicle, other.duration);
        }
        self.busy.copy_from_slice(&other.busy);
        (self.distance, self.visit_count) = (other.distance, other.visit_count);
    }

    /// Changes a slot's trip, and gives it to `vehicle`.
    fn edit(&mut self, index: usize, vehicle: usize, change: impl FnOnce(&mut Trip)) {
        let (road, slot) = (self.road, &mut self.slots[index]);
        self.busy[slot.vehicle] -= slot.duration;
        self.distance -= u128::from(slot.trip.distance(road));
        self.visit_count -= slot.trip.visits.len();
        change(&mut slot.trip);
        self.visit_count += slot.trip.visits.len();
        (slot.vehicle, slot.duration) = (vehicle, slot.trip.duration(road));
        self.busy[vehicle] += slot.duration;
        self.distance += u128::from(slot.trip.distance(road));
        self.steps += STEPS_FOR_AN_EDIT + slot.trip.visits.len() as u64 / 2;
        if !self.touched.contains(&index) {
            self.touched.push(index);
        }
    }

    /// Makes a random change, and returns the steps that it took.
    pub fn change(&mut self, rng: &mut Rng) -> u64 {
        self.steps = STEPS_FOR_A_CHANGE + 3 * self.busy.len() as u64;
        if self.busy.len() > 1 && rng.one_in(10) {
            let (first, second) = (self.random_trip(rng), self.random_trip(rng));
            let (own, other) = (self.slots[first].vehicle, self.slots[second].vehicle);
            let vehicle = if rng.one_in(4) { rng.below(self.busy.len()) } else { other };
            self.edit(first, vehicle, |_| {});
            if !rng.one_in(3) {
                self.edit(second, own, |_| {});
            }
        } else {
            let mut removed = std::mem::take(&mut self.removed);
            self.ruin(&mut removed, rng);
            self.recreate(&mut removed, rng);
            self.removed = removed;
        }
        for _ in 0..2 {
            self.relieve_a_late_vehicle(rng);
        }
        self.steps
    }

    fn random_trip(&self, rng: &mut Rng) -> usize {
        loop {
            let index = rng.below(self.slots.len());
            if !self.slots[index].trip.visits.is_empty() {
                return index;
            }
        }
    }

    /// Takes visits out of a few trips that serve stops near each other.
    fn ruin(&mut self, removed: &mut Vec<StoredVisit>, rng: &mut Rng) {
        let first = self.random_trip(rng);
        let visits = &self.slots[first].trip.visits;
        let centre = visits[rng.below(visits.len())].stop_index;
        let nearest_visit =
            |trip: &Trip| trip.find(centre).unwrap_or_else(|next| next.min(trip.visits.len() - 1));
        let mut trips = [first; 5];
        let (count, samples) =
            (1 + rng.below(trips.len()), 1 + rng.below(2 + self.slots.len() / 3));
        for trip in &mut trips[1..count] {
            let sampled =
                (0..samples).map(|_| self.random_trip(rng)).filter(|&index| index != first);
            let gap = |&index: &usize| {
                let trip = &self.slots[index].trip;
                trip.visits[nearest_visit(trip)].stop_index.abs_diff(centre)
            };
            *trip = sampled.min_by_key(gap).unwrap_or(first);
            self.steps += 6 * samples as u64;
        }
        let (road, empties_trips) = (self.road, rng.one_in(3));
        for &index in &trips[..count] {
            let Slot { trip, vehicle, .. } = &self.slots[index];
            let all = trip.visits.len();
            if all == 0 {
                continue;
            }
            let is_emptied = empties_trips && all <= 3 * LONGEST_STRING;
            let length = if is_emptied { all } else { 1 + rng.below(all.min(LONGEST_STRING)) };
            let around = if rng.one_in(4) { rng.below(all) } else { nearest_visit(trip) };
            let start = around.saturating_sub(rng.below(length)).min(all - length);
            self.edit(index, *vehicle, |trip| trip.remove(road, start..start + length, removed));
        }
    }

    fn recreate(&mut self, removed: &mut Vec<StoredVisit>, rng: &mut Rng) {
        let road = self.road;
        if !road.frame.rules.whole_orders {
            // The parts of a split order come together again.
            removed.sort_unstable();
            join_visits(removed);
        }
        rng.shuffle(removed);
        match rng.below(5) {
            0 => {}
            1 | 2 => removed.sort_by_key(|visit| Reverse(visit.moved.iter().max().copied())),
            _ => removed.sort_by_key(|visit| Reverse(road.stops[visit.stop_index].reach)),
        }
        let may_split = !road.frame.rules.whole_orders && rng.one_in(2);
        for part in removed.drain(..).flat_map(StoredVisit::parts) {
            let (mut left, mut splits_left) = (part, if may_split { 3 } else { 0 });
            while left.amount > 0 {
                let Place { slot, vehicle, amount, .. } = self.cheapest(left, splits_left > 0, rng);
                let index = slot.unwrap_or_else(|| self.free_slot());
                self.edit(index, vehicle, |trip| trip.add(road, Part { amount, ..part }));
                left.amount -= amount;
                splits_left -= 1;
            }
        }
    }

    fn free_slot(&mut self) -> usize {
        self.slots.iter().position(|slot| slot.trip.visits.is_empty()).unwrap_or_else(|| {
            self.slots.push(Slot::default());
            self.slots.len() - 1
        })
    }

    /// Where to put what is `left` of an order, or a load of it. If it `may_split`, less will do. It
    /// overlooks a trip now and then.
    fn cheapest(&mut self, left: Part, may_split: bool, rng: &mut Rng) -> Place {
        let (Part { stop_index, goods, amount: left }, road) = (left, self.road);
        let (stop, rates) = (&road.stops[stop_index], road.timer.rates);
        let smallest = road.smallest_part(stop.amounts[goods]);
        let part = |room: u64| part_without_crumbs(left.into(), room, smallest);
        let wanted = part(road.frame.capacity);
        let own_drive = rates.distance * road.distance(PerSide::only(stop.side, stop.reach)) as f64;
        // What is left over will need another visit, and its share of some trip.
        let share_of_a_trip =
            (own_drive + self.standing_price * rates.load) / road.frame.capacity as f64;
        let price_of_a_unit_left =
            1.5 * rng.fraction() * share_of_a_trip + self.standing_price * rates.unit;
        let place = |slot: Option<usize>, vehicle: usize, drive: f64, standing: f64, room: u64| {
            let time_left =
                self.deadline.saturating_sub(self.busy[vehicle]) as f64 - drive - standing;
            let mut amount = part(room);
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
                    + self.standing_price * rates.visit;
            }
            Place { slot, vehicle, amount, price }
        };

        let idlest = (0..self.busy.len()).min_by_key(|&vehicle| self.busy[vehicle]).unwrap_or(0);
        let mut best = place(None, idlest, own_drive, rates.load + rates.visit, wanted);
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
            let room = trip.room(road, stop_index, goods);
            if room >= least_room && part(room) > 0 {
                let visit = if trip.find(stop_index).is_ok() { 0.0 } else { rates.visit };
                // Of places that cost the same, the fullest is best.
                let mut here = place(Some(index), *vehicle, drive, visit, room);
                here.price += 1e-3 * share_of_a_trip * (room - here.amount) as f64;
                if here.price < best.price && !rng.one_in(16) {
                    best = here;
                }
            }
        }
        self.steps += STEPS_FOR_A_LOOK * (self.slots.len() + self.busy.len()) as u64 + 10 * priced;
        best
    }

    /// Moves a trip of the vehicle that is back last to another, or swaps it for a shorter one, if that
    /// lessens the lateness.
    fn relieve_a_late_vehicle(&mut self, rng: &mut Rng) {
        let (busy, deadline) = (&self.busy, self.deadline);
        let latest = (0..busy.len()).max_by_key(|&vehicle| busy[vehicle]).unwrap_or(0);
        if busy[latest] <= deadline || busy.len() == 1 {
            return;
        }
        let (first, count) = (rng.below(self.slots.len()), self.slots.len());
        let is_its_trip =
            |&index: &usize| self.slots[index].vehicle == latest && self.slots[index].duration > 0;
        let Some(own) = (first..count).chain(0..first).find(is_its_trip) else { return };
        let duration = self.slots[own].duration;
        let gain = |vehicle: usize, shifted: u64| {
            let added = (busy[vehicle] + shifted).saturating_sub(deadline.max(busy[vehicle]));
            shifted.min(busy[latest] - deadline).saturating_sub(added)
        };
        let moves = (0..busy.len()).map(|vehicle| (gain(vehicle, duration), vehicle, None));
        let is_shorter = |(_, slot): &(usize, &Slot)| (1..duration).contains(&slot.duration);
        let swaps = self.slots.iter().enumerate().filter(is_shorter).map(|(index, slot)| {
            (gain(slot.vehicle, duration - slot.duration), slot.vehicle, Some(index))
        });
        let best = moves.chain(swaps).max_by_key(|&(gain, ..)| gain);
        self.steps += STEPS_FOR_A_LOOK * (count + busy.len()) as u64;
        if let Some((1.., vehicle, swapped)) = best {
            self.edit(own, vehicle, |_| {});
            if let Some(index) = swapped {
                self.edit(index, latest, |_| {});
            }
        }
    }
}
