//! With vehicles to spare, a stop is late only if it must be. This finds how late those of kept trips must be.

use std::rc::Rc;

use super::annealing::{self, Aim};
use super::assignment::{Assignment, Batch};
use super::bound::Bound;
use super::road::Road;
use super::sequence::each_latest_start;
use super::trip::Trip;
use crate::number::Sum;
use crate::plan::effort::{Attempt, STEPS_FOR_AN_EFFORT, Steps};
use crate::plan::trips::StoredVisit;
use crate::plan::{Plan, Result};

/// The trips that are late in their plain order share these steps, whatever the effort.
const STEPS_FOR_ALL: u64 = STEPS_FOR_AN_EFFORT / 16;

impl Road<'_> {
    /// Seeks the least late order for each kept trip on a vehicle of its own, and lets its stops be as late as
    /// they are in that order. It also tries the orders of the `free` plan.
    pub fn excuse_late_kept_trips(
        &mut self,
        free: Option<&Plan<'_>>,
        steps: &mut Steps<'_>,
    ) -> Result<()> {
        let (start, mut orders) = (self.frame.calendar.start, self.simple_orders(free));
        let late_count = orders.iter().filter(|trip| trip.latest_start() < start).count() as u64;
        let bound = Bound::new(self, Sum::default());
        for trip in orders.iter_mut().filter(|trip| trip.latest_start() < start) {
            let alone = Assignment::new(vec![vec![Batch { trip: Rc::new(trip.clone()), runs: 1 }]]);
            let aim = Aim::Latest { limit: self.shift, good_enough: start, bound: start };
            let attempt = Attempt { steps: STEPS_FOR_ALL / late_count, seed: 0 };
            let searched = annealing::improve(&bound, alone, 1, aim, attempt, steps)?;
            trip.clone_from(&searched.vehicles[0][0].trip);
        }
        for (index, trip) in orders.into_iter().enumerate() {
            let mut lateness = Vec::new();
            each_latest_start(&trip.visits, self, |stop_index, latest| {
                lateness.push((stop_index, start - latest))
            });
            for (stop_index, late) in lateness {
                self.stops[stop_index].due += late.max(0);
            }
            self.kept[index].visits = trip.visits;
        }
        Ok(())
    }

    /// For each kept trip, the least late of its plain orders, the order of its due times, and that of the `free` plan.
    fn simple_orders(&self, free: Option<&Plan<'_>>) -> Vec<Trip> {
        let mut turn_in_free_plan = vec![0; self.stops.len()];
        for (turn, visit) in
            free.iter().flat_map(|plan| plan.trips()).flat_map(|trip| trip.visits()).enumerate()
        {
            turn_in_free_plan[visit.stop_index()] = turn as i64;
        }
        let least_late = |visits: &Vec<StoredVisit>| {
            let plain = Trip::new(visits.clone(), self).in_plain_sequence(self);
            let sorted_by = |key: &dyn Fn(usize) -> i64| {
                let mut visits = visits.clone();
                visits.sort_by_key(|visit| key(visit.stop_index));
                Trip::in_sequence(visits, self)
            };
            let mut orders = plain.plain_sequences(self);
            orders.push(sorted_by(&|stop_index| self.stops[stop_index].due));
            orders.push(sorted_by(&|stop_index| turn_in_free_plan[stop_index]));
            let limit =
                self.longest_trip.unwrap_or(u64::MAX).min(self.shift).max(plain.duration(self));
            orders.retain(|trip| trip.duration(self) <= limit && trip.may_carry_in_sequence(self));
            let lateness = |trip: &Trip| (self.frame.calendar.start - trip.latest_start()).max(0);
            let rank = |trip: &Trip| (lateness(trip), trip.distance(self));
            orders
                .into_iter()
                .min_by_key(rank)
                .filter(|best| rank(best) < rank(&plain))
                .unwrap_or(plain)
        };
        self.kept.iter().map(|kept| least_late(&kept.visits)).collect()
    }
}
