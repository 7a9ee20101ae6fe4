//! Which vehicle runs which trips.

use std::rc::Rc;

use super::road::Road;
use super::trip::Trip;
use crate::number::Sum;
use crate::plan::objective::{Objective, Rank};
use crate::plan::trips::Repeated;

/// A trip and its runs. Many vehicles may share one trip.
pub type Batch = Repeated<Rc<Trip>>;

/// Each vehicle has at least one batch.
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

    /// The better of the two for `objective`, and then the one with fewer visits. The `other` wins a
    /// tie, so that a later attempt changes the plan only for a better one.
    pub fn or_better(self, other: Option<Self>, objective: Objective, road: &Road<'_>) -> Self {
        let rank = |it: &Self| -> (Rank, u128) {
            let total = distance(it.batches(), road).total(road.frame.distances.places);
            let visits = it.batches().map(|batch| batch.trip.visits.len() as u128 * batch.runs);
            (objective.rank(it.vehicle_count(), it.finish(road).into(), total), visits.sum())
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
