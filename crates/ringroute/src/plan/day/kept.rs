//! The trips that the user keeps, as a search needs them. It never takes one of their own visits away, but may
//! add those of free stops.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::assignment::{Assignment, Batch};
use super::road::{Road, RoadStop};
use super::trip::Trip;
use crate::number::LIMIT;
use crate::plan::pairs::{Goods, Pair, PerGoods};
use crate::plan::trips::{StoredTrip, StoredVisit};
use crate::plan::{Plan, PlanError, Result, trip_names};

pub struct KeptTrip {
    /// Its own visits. With due times and vehicles to spare, they are in an order that keeps the road's due times.
    pub visits: Vec<StoredVisit>,
    /// No trip that has those visits is shorter or quicker.
    pub distance: u64,
    pub ticks: u64,
    pub is_overloaded: bool,
    /// The search counts such a trip as just one shift, which gives it a vehicle of its own.
    pub is_over_the_shift: bool,
    /// Whether it is over any limit, and so takes no free stop.
    pub is_closed: bool,
}

impl Road<'_> {
    /// Gathers the stops that have the same trip's name, and marks each with its trip.
    pub(super) fn find_kept_trips(&mut self) -> Result<()> {
        let mut by_name = BTreeMap::<String, Vec<usize>>::new();
        for (index, stop) in self.stops.iter().enumerate() {
            let name = self.frame.stop(index).kept_trip();
            if let Some(name) = name.filter(|_| stop.amounts != PerGoods::default()) {
                by_name.entry(trip_names::key(name)).or_default().push(index);
            }
        }
        for stop_indices in by_name.into_values() {
            let trip = self.kept_trip_of(&stop_indices)?;
            for index in stop_indices {
                self.stops[index].kept = Some(self.kept.len() as u32);
            }
            self.kept.push(trip);
        }
        Ok(())
    }

    fn kept_trip_of(&self, stop_indices: &[usize]) -> Result<KeptTrip> {
        let amount = |index: usize, goods| self.stops[index].amounts[goods];
        let load = |goods| stop_indices.iter().map(|&index| amount(index, goods)).sum::<u128>();
        if Goods::BOTH.into_iter().any(|goods| load(goods) > LIMIT.into()) {
            let name = self.frame.stop(stop_indices[0]).kept_trip().unwrap_or_default();
            return Err(PlanError::KeptTripTooLarge(name.into()));
        }
        let visit = |&stop_index: &usize| StoredVisit {
            stop_index,
            moved: PerGoods::from_fn(|goods| amount(stop_index, goods) as u64),
        };
        let trip = Trip::new(stop_indices.iter().map(visit).collect(), self);
        let driven = self.driver().drive_in_best_order(&trip.visits);
        let is_overloaded = driven.breach.is_some();
        // The search takes every lap to go clockwise. A lap that fits only in another way has both a stop
        // that gets more than it returns and one that returns more, which a two-way ring refuses.
        if !is_overloaded && !trip.fits_the_capacity(self) {
            let example = |goods: Goods| {
                let leads = |&&index: &&usize| amount(index, goods) > amount(index, goods.other());
                self.frame
                    .stop(*stop_indices.iter().find(leads).unwrap_or(&stop_indices[0]))
                    .for_a_message()
            };
            return Err(PlanError::MixedPickups {
                gets: example(Goods::Drops),
                returns: example(Goods::Pickups),
            });
        }
        let (distance, duration) = (trip.distance(self), trip.duration(self));
        let is_over_the_shift = duration > self.shift;
        let is_too_long = self.longest_trip.is_some_and(|longest| duration > longest);
        Ok(KeptTrip {
            distance,
            ticks: self.timer.duration(distance, trip.visit_times, trip.load),
            visits: trip.visits,
            is_overloaded,
            is_over_the_shift,
            is_closed: is_overloaded || is_over_the_shift || is_too_long,
        })
    }

    #[inline]
    pub fn kept_trip(&self, index: Option<u32>) -> Option<&KeptTrip> {
        self.kept.get(index? as usize)
    }

    /// Whether a `stop` is on a kept trip that is over a limit.
    pub fn is_on_a_closed_trip(&self, stop: &RoadStop) -> bool {
        self.kept_trip(stop.kept).is_some_and(|trip| trip.is_closed)
    }

    /// The kept trips with no visits but their own.
    pub fn kept_batches(&self) -> impl Iterator<Item = Batch> {
        self.kept
            .iter()
            .map(|kept| Batch { trip: Rc::new(Trip::new(kept.visits.clone(), self)), runs: 1 })
    }

    /// The trips and vehicles of a `plan` that was made with every stop free, if it happens to keep all trips.
    pub fn as_keeping_the_trips(&self, plan: &Plan<'_>) -> Option<Assignment> {
        let mut vehicles = BTreeMap::<_, Vec<Batch>>::new();
        for planned in plan.trips() {
            let stored = StoredTrip::of(planned);
            let mut trip = Trip::new(stored.trip.visits.clone(), self);
            if let Some(kept) = self.kept_trip(trip.kept) {
                let found =
                    trip.visits.iter().filter(|it| self.stops[it.stop_index].kept.is_some());
                if !found.eq(&Trip::new(kept.visits.clone(), self).visits) {
                    return None;
                }
            }
            if self.frame.rules.has_due_times {
                trip = Trip::in_sequence(stored.trip.visits, self);
            }
            let batch = Batch { trip: trip.into(), runs: stored.runs };
            vehicles.entry((planned.day(), planned.vehicle())).or_default().push(batch);
        }
        Some(Assignment::new(vehicles.into_values().collect()))
    }
}
