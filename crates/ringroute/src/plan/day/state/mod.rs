//! A day that is being changed, and its cost. `changes` has what the annealing tries, and `placing`
//! finds the cheapest place for goods.

mod changes;
mod placing;

use super::assignment::{Assignment, Batch};
use super::road::Road;
use super::trip::Trip;
use crate::plan::trips::StoredVisit;

/// The steps that it takes to look at a trip, and to change one.
const STEPS_FOR_A_LOOK: u64 = 2;
const STEPS_FOR_AN_EDIT: u64 = 40;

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

    /// Whether the present change has made a trip take longer than one may.
    pub fn has_overlong_trip(&self) -> bool {
        self.touched.iter().any(|&index| self.slots[index].duration > self.road.longest_trip())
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
}
