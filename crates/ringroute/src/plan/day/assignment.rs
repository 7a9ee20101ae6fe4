//! Which vehicle runs which trips.

use std::rc::Rc;

use super::queue;
use super::road::{NEVER, Road};
use super::trip::Trip;
use crate::number::Sum;
use crate::plan::objective::{Figures, Lateness, Objective, Rank};
use crate::plan::trips::Repeated;

/// A trip and its runs. Many vehicles may share one trip.
pub type Batch = Repeated<Rc<Trip>>;

/// Each vehicle has at least one batch. Once the trips have a sequence, each batch is one run, and a vehicle
/// runs them as they stand.
#[derive(Clone, Default)]
pub struct Assignment {
    pub vehicles: Vec<Vec<Batch>>,
}

impl Assignment {
    pub fn new(mut vehicles: Vec<Vec<Batch>>) -> Self {
        vehicles.retain(|batches| !batches.is_empty());
        Self { vehicles }
    }

    pub fn vehicle_count(&self) -> u32 {
        self.vehicles.len() as u32
    }

    pub fn batches(&self) -> impl Iterator<Item = &Batch> {
        self.vehicles.iter().flatten()
    }

    /// The ticks of the vehicle that is back last.
    pub fn finish(&self, road: &Road<'_>) -> u64 {
        self.vehicles.iter().map(|batches| work(batches, road)).max().unwrap_or(0)
    }

    /// The same trips, each with a sequence of visits, and each vehicle's in the best order for due times.
    pub fn in_sequence(&self, road: &Road<'_>) -> Self {
        let runs = |batch: &Batch| {
            let trip = match batch.trip.sequence {
                Some(_) => batch.trip.clone(),
                None => Rc::new(batch.trip.in_plain_sequence(road)),
            };
            (0..batch.runs).map(move |_| Batch { trip: trip.clone(), runs: 1 })
        };
        let in_sequence = |batches: &Vec<Batch>| {
            let mut batches = Vec::from_iter(batches.iter().flat_map(runs));
            batches.sort_by_cached_key(|batch| batch.trip.timing(road).latest_end());
            batches
        };
        Self { vehicles: self.vehicles.iter().map(in_sequence).collect() }
    }

    /// How trips that have a sequence keep their due times.
    pub fn lateness(&self, road: &Road<'_>) -> Lateness {
        if self.batches().all(|batch| batch.trip.latest_start() == NEVER) {
            return Lateness { latest_start: NEVER, ..Lateness::default() };
        }
        let (start, mut latest_start, mut visits) = (road.frame.calendar.start, NEVER, 0);
        for batches in &self.vehicles {
            let timings = batches.iter().map(|batch| batch.trip.timing(road));
            latest_start = latest_start.min(queue::latest_start(timings));
            let mut now = start;
            for Batch { trip, .. } in batches {
                visits += trip.late_visits(road, now);
                now += trip.duration(road) as i64;
            }
        }
        Lateness { latest_start, worst: (start - latest_start).max(0) as u64, visits }
    }

    /// The better of the two for `objective`, and then the one with fewer visits. The `other` wins a
    /// tie, so that a later attempt changes the plan only for a better one.
    pub fn or_better(self, other: Option<Self>, objective: Objective, road: &Road<'_>) -> Self {
        let rank = |it: &Self| -> (Rank, u128) {
            let total = distance(it.batches(), road).total(road.frame.distances.places);
            let visits = it.batches().map(|batch| batch.trip.visits.len() as u128 * batch.runs);
            let (vehicles, finish) = (it.vehicle_count(), it.finish(road).into());
            let figures =
                Figures { days: 1, vehicles, finish, distance: total, lateness: it.lateness(road) };
            (objective.rank(figures), visits.sum())
        };
        other.filter(|other| rank(other) <= rank(&self)).unwrap_or(self)
    }
}

pub fn run_count<'b>(batches: impl IntoIterator<Item = &'b Batch>) -> u128 {
    batches.into_iter().map(|batch| batch.runs).sum()
}

pub fn distance<'b>(batches: impl IntoIterator<Item = &'b Batch>, road: &Road<'_>) -> Sum {
    let mut total = Sum::default();
    batches.into_iter().for_each(|batch| total.add(batch.trip.distance(road) as i64, batch.runs));
    total
}

/// The ticks of all `batches`, or the most that can be counted.
pub fn work(batches: &[Batch], road: &Road<'_>) -> u64 {
    let ticks = |batch: &Batch| batch.runs.saturating_mul(batch.trip.duration(road).into());
    batches.iter().map(ticks).fold(0, u128::saturating_add).try_into().unwrap_or(u64::MAX)
}
