//! A day that is being changed, and its cost. `changes` and `relieving` have what the annealing tries.
//! `placing` finds the cheapest place for goods, and with due times `placing_in_sequence` does.

mod changes;
mod legs;
mod placing;
mod placing_in_sequence;
mod relieving;

use self::legs::Leg;
use super::assignment::{Assignment, Batch};
use super::queue::{Queue, Timing};
use super::road::{NEVER, Road};
use super::trip::Trip;
use crate::plan::trips::StoredVisit;

/// The steps that it takes to look at a trip, and to change one.
const STEPS_FOR_A_LOOK: u64 = 2;
const STEPS_FOR_AN_EDIT: u64 = 40;
/// The steps that it takes to time one visit of a trip that has a sequence.
const STEPS_FOR_A_VISIT: u64 = 9;

/// A trip and its vehicle. One with no visits is free for a new trip.
#[derive(Clone, Default)]
struct Slot {
    trip: Trip,
    vehicle: usize,
    duration: u64,
}

impl Slot {
    #[inline]
    fn timing(&self) -> Timing {
        Timing { duration: self.duration as i64, latest_start: self.trip.latest_start() }
    }
}

#[derive(Clone)]
pub struct SearchState<'a> {
    road: &'a Road<'a>,
    slots: Vec<Slot>,
    /// The ticks of each vehicle.
    busy: Vec<u64>,
    /// The trips of each vehicle, in order; no queue at all unless the trips have a sequence.
    queues: Vec<Queue>,
    pub distance: u128,
    pub visit_count: usize,
    /// What a tick costs that is not spent driving. One of driving costs 1.
    standing_price: f64,
    /// What each tick of a vehicle's [lateness](Self::lateness_of) costs on top.
    pub lateness_price: f64,
    pub target: Target,
    /// What each visit costs that is late if the day starts as the calendar says.
    pub late_visit_price: f64,
    /// The slots that the present change has touched, and the steps that it has taken.
    touched: Vec<usize>,
    steps: u64,
    removed: Vec<StoredVisit>,
    legs: Vec<Leg>,
}

/// What every vehicle is held to. Its finish is one more due time: that for coming home.
#[derive(Clone, Copy)]
pub struct Target {
    /// The ticks of its whole day.
    pub finish: u64,
    /// The start from which it must keep its stops' due times.
    pub start: i64,
}

impl Target {
    /// For trips that have no sequence, and so no due times.
    pub fn finish(finish: u64) -> Self {
        Self { finish, start: -NEVER }
    }

    /// By how many ticks a vehicle misses it, if it is `busy` so long and has this `latest_start`.
    #[inline]
    fn missed_by(self, busy: u64, latest_start: i64) -> u64 {
        busy.saturating_sub(self.finish) + (self.start - latest_start).max(0) as u64
    }
}

impl<'a> SearchState<'a> {
    pub fn new(
        road: &'a Road<'a>,
        start: &Assignment,
        vehicles: usize,
        standing_price: f64,
    ) -> Self {
        let (slots, touched, removed, legs, distance, visit_count, steps) = Default::default();
        let busy = vec![0; vehicles.max(start.vehicles.len())];
        let has_sequences = start.batches().any(|batch| batch.trip.sequence.is_some());
        let queues = vec![Queue::default(); if has_sequences { busy.len() } else { 0 }];
        let mut state = Self {
            road,
            slots,
            busy,
            queues,
            distance,
            visit_count,
            standing_price,
            lateness_price: 2.0,
            target: Target::finish(0),
            late_visit_price: 0.0,
            touched,
            steps,
            removed,
            legs,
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
        let slots = match self.has_sequences() {
            true => Vec::from_iter(
                self.queues.iter().flat_map(Queue::trips).map(|&(slot, _)| &self.slots[slot]),
            ),
            false => Vec::from_iter(self.slots.iter().filter(|slot| !slot.trip.visits.is_empty())),
        };
        let mut vehicles = vec![Vec::new(); self.busy.len()];
        for slot in slots {
            vehicles[slot.vehicle].push(Batch { trip: slot.trip.clone().into(), runs: 1 });
        }
        Assignment::new(vehicles)
    }

    pub fn finish(&self) -> u64 {
        self.busy.iter().copied().max().unwrap_or(0)
    }

    #[inline]
    fn has_sequences(&self) -> bool {
        !self.queues.is_empty()
    }

    pub fn latest_start(&self) -> i64 {
        self.queues.iter().map(Queue::latest_start).min().unwrap_or(NEVER)
    }

    /// How many visits are late, if that has a price.
    #[inline]
    pub fn late_visits(&self) -> usize {
        if self.late_visit_price > 0.0 { self.count_late_visits() } else { 0 }
    }

    fn count_late_visits(&self) -> usize {
        let (start, mut late) = (self.road.frame.calendar.start, 0);
        for queue in self.queues.iter().filter(|queue| queue.latest_start() < start) {
            let mut now = start;
            for &(slot, timing) in queue.trips() {
                late += self.slots[slot].trip.late_visits(self.road, now);
                now += timing.duration;
            }
        }
        late
    }

    /// By how many ticks all vehicles together miss the target.
    pub fn lateness(&self) -> u64 {
        (0..self.busy.len()).map(|vehicle| self.lateness_of(vehicle)).sum()
    }

    #[inline]
    fn lateness_of(&self, vehicle: usize) -> u64 {
        match self.queues.get(vehicle) {
            Some(queue) => self.target.missed_by(self.busy[vehicle], queue.latest_start()),
            None => self.busy[vehicle].saturating_sub(self.target.finish),
        }
    }

    /// The same if it lost the trip in the slot `without`, and gained the trip `with`.
    #[inline(always)]
    fn lateness_if(&self, vehicle: usize, without: Option<usize>, with: Option<Timing>) -> u64 {
        let lost = without.map_or(0, |slot| self.slots[slot].duration);
        let busy = self.busy[vehicle] - lost + with.map_or(0, |trip| trip.duration as u64);
        match self.queues.get(vehicle) {
            Some(queue) => self.target.missed_by(busy, queue.latest_start_if(without, with)),
            None => busy.saturating_sub(self.target.finish),
        }
    }

    /// Whether the present change has made a trip take longer than one may.
    pub fn has_overlong_trip(&self) -> bool {
        let Some(longest) = self.road.longest_trip else { return false };
        let is_overlong = |slot: &Slot| slot.duration > longest && !slot.trip.is_closed(self.road);
        self.touched.iter().any(|&index| is_overlong(&self.slots[index]))
    }

    pub fn cost(&self) -> f64 {
        self.cost_if_on_time()
            + self.lateness_price * self.lateness() as f64
            + self.late_visit_price * self.late_visits() as f64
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
        self.queues.clone_from(&other.queues);
        (self.distance, self.visit_count) = (other.distance, other.visit_count);
    }

    /// Changes a slot's trip, and gives it to `vehicle`.
    fn edit(&mut self, index: usize, vehicle: usize, change: impl FnOnce(&mut Trip)) {
        let (road, slot) = (self.road, &mut self.slots[index]);
        self.busy[slot.vehicle] -= slot.duration;
        self.distance -= u128::from(slot.trip.distance(road));
        self.visit_count -= slot.trip.visits.len();
        if let Some(queue) = self.queues.get_mut(slot.vehicle) {
            queue.remove(index);
        }
        change(&mut slot.trip);
        self.visit_count += slot.trip.visits.len();
        (slot.vehicle, slot.duration) = (vehicle, slot.trip.duration(road));
        self.busy[vehicle] += slot.duration;
        self.distance += u128::from(slot.trip.distance(road));
        self.steps += STEPS_FOR_AN_EDIT + slot.trip.visits.len() as u64 / 2;
        if let Some(queue) = self.queues.get_mut(vehicle).filter(|_| !slot.trip.visits.is_empty()) {
            queue.add(index, slot.timing());
            self.steps += STEPS_FOR_A_VISIT * (slot.trip.visits.len() + queue.trips().len()) as u64;
        }
        if !self.touched.contains(&index) {
            self.touched.push(index);
        }
    }
}
