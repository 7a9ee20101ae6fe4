//! The random changes to a day: ruin and recreate, moving trips between vehicles, turning one round, and
//! reordering one that is kept.

use std::cmp::Reverse;

use super::placing::{Place, Wish};
use super::{SearchState, Slot};
use crate::plan::rng::Rng;
use crate::plan::trips::{Part, StoredVisit, join_visits};

/// The steps that it takes to start a change.
const STEPS_FOR_A_CHANGE: u64 = 60;
/// The longest run of visits that is taken out of one trip, unless it is emptied.
const LONGEST_STRING: usize = 8;

impl SearchState<'_> {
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
        } else if self.has_sequences() && rng.one_in(12) {
            let (index, road) = (self.random_trip(rng), self.road);
            self.edit(index, self.slots[index].vehicle, |trip| trip.turn_round(road));
        } else if self.has_sequences() && !self.road.kept.is_empty() && rng.one_in(2) {
            // Ruin leaves a kept trip's own visits, so nothing else would change their order.
            let (index, road) = (self.random_trip(rng), self.road);
            let count = self.slots[index].trip.visits.len();
            let (from, to) = (rng.below(count), rng.below(count));
            self.edit(index, self.slots[index].vehicle, |trip| trip.move_visit(road, from, to));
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
        let mut trips = [first; 5];
        let (count, samples) =
            (1 + rng.below(trips.len()), 1 + rng.below(2 + self.slots.len() / 3));
        for trip in &mut trips[1..count] {
            let sampled =
                (0..samples).map(|_| self.random_trip(rng)).filter(|&index| index != first);
            let gap = |&index: &usize| {
                let trip = &self.slots[index].trip;
                trip.visits[trip.visit_near(centre)].stop_index.abs_diff(centre)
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
            let around = if rng.one_in(4) { rng.below(all) } else { trip.visit_near(centre) };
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
                let wish = Wish::new(self, left, splits_left > 0, rng);
                let Place { slot, vehicle, turn, amount, .. } = match self.has_sequences() {
                    true => self.cheapest_in_sequence(&wish, rng),
                    false => self.cheapest(&wish, rng),
                };
                let index = slot.unwrap_or_else(|| self.free_slot());
                self.edit(index, vehicle, |trip| match turn {
                    Some(turn) => trip.add_in_turn(road, turn, Part { amount, ..part }),
                    None => trip.add(road, Part { amount, ..part }),
                });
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
}
