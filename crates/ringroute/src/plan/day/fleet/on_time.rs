//! What one attempt does for a round with due times.
//!
//! Whatever is asked, a plan on time comes from the search for the latest start, which ends as soon as
//! it reaches the start that is given. So a start that some vehicles were found to reach always works for them.

use std::rc::Rc;

use super::{FleetSearch, Found};
use crate::plan::day::annealing::Aim;
use crate::plan::day::assignment::{Assignment, Batch, run_count};
use crate::plan::day::due_bound::DueBound;
use crate::plan::day::road::{NEVER, Road};
use crate::plan::day::sharing;
use crate::plan::day::state::Target;
use crate::plan::day::trip::Trip;
use crate::plan::limits::MOST_WITH_DUE_TIMES;
use crate::plan::{Objective, PlanError, Result};

/// Even an attempt that makes no search has these steps to try fewer vehicles.
const LEAST_STEPS_FOR_FEWER: u64 = 1_000_000;

/// The vehicles that may be used, and their shift.
#[derive(Clone, Copy)]
struct Fleet {
    vehicles: u32,
    shift: u64,
}

pub struct OnTimeSearch<'o, 'a, 's> {
    pub search: &'o mut FleetSearch<'a, 's>,
    pub due_bound: &'a DueBound<'a>,
}

impl OnTimeSearch<'_, '_, '_> {
    /// [`FleetSearch::improve`], with due times.
    pub fn improve(&mut self, found: &mut Found, objective: Objective) -> Result<bool> {
        let (road, shift) = (self.search.bound.road, objective.limit_on_the_finish());
        check_size(road, self.search.batches)?;
        self.fit_the_shift(found, objective)?;
        let (before, start) = (found.best.take(), road.frame.calendar.start);
        let Some(vehicles) = objective.vehicles() else {
            let fewest = self.due_bound.vehicles(start).max(self.search.bound.vehicles(shift));
            let best = self.fewest_on_time(before, found, Fleet { vehicles: fewest, shift })?;
            let best = found.best.insert(best);
            return Ok(best.vehicle_count() <= fewest && self.search.is_shortest(best));
        };

        let (fleet, was_on_time) =
            (Fleet { vehicles, shift }, |it: &Assignment| it.lateness(road).worst == 0);
        let fits =
            before.as_ref().is_some_and(|it| it.vehicle_count() <= vehicles && was_on_time(it));
        if objective.seeks_latest_start() || !fits {
            let good_enough = if objective.seeks_latest_start() { NEVER } else { start };
            self.improve_latest(found, fleet, good_enough)?;
        }
        let Some(latest) = found.latest.clone() else {
            found.best = found.fewest.as_ref().map(|too_many| too_many.in_sequence(road));
            return Ok(false);
        };
        let (best, is_best_at_time) = if objective.seeks_latest_start() {
            let is_latest =
                latest.lateness(road).latest_start >= self.due_bound.latest_start(vehicles);
            (latest, is_latest)
        } else {
            let best = self.shortest_from_the_start(
                latest.or_better(before, objective, road),
                fleet,
                self.search.attempt.steps / 4 * 3,
            )?;
            let is_on_time = was_on_time(&best);
            (best, is_on_time)
        };
        Ok(self.search.is_shortest(found.best.insert(best)) && is_best_at_time)
    }

    /// Seeks the fewest vehicles for the shift alone, for as long as the shift may be what needs more.
    fn fit_the_shift(&mut self, found: &mut Found, objective: Objective) -> Result<()> {
        let Some(shift) = objective.shift() else { return Ok(()) };
        let mut fewest = found.fewest.take().map_or_else(|| self.search.packed(shift), Ok)?;
        check_size(self.search.bound.road, &fewest.vehicles.concat())?;
        let one_fewer =
            found.best.as_ref().map_or(u32::MAX, |best| best.vehicle_count().saturating_sub(1));
        let wanted =
            objective.vehicles().unwrap_or(one_fewer).max(self.search.bound.vehicles(shift));
        if fewest.vehicle_count() > wanted {
            fewest = self.search.fewest(Some(fewest), shift)?;
        }
        found.fewest = Some(fewest);
        Ok(())
    }

    /// The fewest vehicles that it finds to be on time, and then the least distance. `least` has the
    /// lower bound. It takes away ever more vehicles at once, until that fails or the steps run out.
    fn fewest_on_time(
        &mut self,
        before: Option<Assignment>,
        found: &Found,
        least: Fleet,
    ) -> Result<Assignment> {
        let (road, Fleet { vehicles: mut fewest, shift }) = (self.search.bound.road, least);
        let fitting = found
            .fewest
            .as_ref()
            .map_or_else(|| self.search.batches.into(), |it| it.vehicles.concat());
        let mut best = before.unwrap_or_else(|| a_vehicle_for_each_trip(road, &fitting));
        let (mut fewer_by, last_step) = (
            1,
            self.search.steps.done() + (self.search.attempt.steps / 2).max(LEAST_STEPS_FOR_FEWER),
        );
        while best.vehicle_count() > fewest.max(1) && self.search.steps.done() < last_step {
            let vehicles = best.vehicle_count().saturating_sub(fewer_by).max(fewest).max(1);
            let latest =
                self.latest(found, Fleet { vehicles, shift }, road.frame.calendar.start)?;
            match latest.filter(|latest| latest.lateness(road).worst == 0) {
                Some(on_time) => (best, fewer_by) = (on_time, 2 * fewer_by),
                None => (fewest, fewer_by) = (vehicles + 1, 1),
            }
        }
        let fleet = Fleet { vehicles: best.vehicle_count(), shift };
        self.shortest_from_the_start(best, fleet, self.search.attempt.steps / 2)
    }

    /// Betters the latest start that was `found`. Unless that is then `good_enough`, it shortens the plan.
    fn improve_latest(&mut self, found: &mut Found, fleet: Fleet, good_enough: i64) -> Result<()> {
        let (road, Fleet { vehicles, shift }) = (self.search.bound.road, fleet);
        let is_proved = |it: &Assignment| {
            it.lateness(road).latest_start >= self.due_bound.latest_start(vehicles)
        };
        let latest = match found.latest.clone().filter(is_proved) {
            Some(proved) => Some(proved),
            None => self.latest(found, fleet, good_enough)?,
        };
        let Some(latest) = latest else { return Ok(()) };
        let objective = Objective::LatestStart { vehicles, shift };
        let mut best = latest.or_better(found.latest.take(), objective, road);
        let start = best.lateness(road).latest_start;
        if start < good_enough {
            let aim = Aim::Shortest(Target { finish: shift, start });
            let shortest =
                self.search.anneal(best.clone(), vehicles, aim, self.search.attempt.steps / 4)?;
            best = tidied(shortest, objective, road).or_better(Some(best), objective, road);
        }
        found.latest = Some(best);
        Ok(())
    }

    /// The latest start that it finds for a `fleet`, if that fits its shift. It ends at a start that is
    /// `good_enough`, and until then takes the same steps whatever that is.
    fn latest(
        &mut self,
        found: &Found,
        fleet: Fleet,
        good_enough: i64,
    ) -> Result<Option<Assignment>> {
        let fitting = || found.fewest.as_ref().filter(|it| it.vehicle_count() <= fleet.vehicles);
        let first = self
            .shortest_shared(fleet)
            .or_else(|| fitting().map(|it| it.in_sequence(self.search.bound.road)));
        let Some(first) = first else { return Ok(None) };
        let bound = self.due_bound.latest_start(fleet.vehicles);
        let aim = Aim::Latest { limit: fleet.shift, good_enough: good_enough.min(bound), bound };
        self.search.anneal(first, fleet.vehicles, aim, self.search.attempt.steps / 4 * 3).map(Some)
    }

    /// A plan that is no later than this one if the day starts as the calendar says: with the fewest late
    /// visits, and then the least distance.
    fn shortest_from_the_start(
        &mut self,
        plan: Assignment,
        fleet: Fleet,
        steps: u64,
    ) -> Result<Assignment> {
        let (road, Fleet { vehicles, shift }) = (self.search.bound.road, fleet);
        let objective = Objective::LeastDistanceWithin { vehicles, shift };
        let best = plan.or_better(self.shortest_shared(fleet), objective, road);
        let lateness = best.lateness(road);
        let from = |start: i64| Target { finish: shift, start };
        let (aim, allowance) = match lateness.worst {
            0 => (Aim::Shortest(from(road.frame.calendar.start)), steps),
            _ => (Aim::FewestLate(from(lateness.latest_start)), steps / 2),
        };
        let shortest = self.search.anneal(best.clone(), vehicles, aim, allowance)?;
        Ok(tidied(shortest, objective, road).or_better(Some(best), objective, road))
    }

    /// The shortest trips, shared evenly among a `fleet`, if they then fit its shift.
    fn shortest_shared(&self, fleet: Fleet) -> Option<Assignment> {
        let road = self.search.bound.road;
        let longest =
            self.search.batches.iter().map(|batch| batch.trip.duration(road)).max().unwrap_or(0);
        let shared = sharing::earliest(road, self.search.batches, fleet.vehicles.max(1), longest);
        (shared.finish(road) <= fleet.shift).then(|| shared.in_sequence(road))
    }
}

/// Refuses a round whose `batches` are too many for the search.
fn check_size(road: &Road<'_>, batches: &[Batch]) -> Result<()> {
    let trips = run_count(batches);
    if trips > MOST_WITH_DUE_TIMES as u128 {
        return Err(PlanError::TooLargeForDueTimes { stops: road.frame.count, trips: Some(trips) });
    }
    Ok(())
}

/// A plan that is on time if any is. Each trip has a vehicle of its own, and one that is late even so
/// becomes a trip straight to each of its stops. The stops of a kept trip stay together.
fn a_vehicle_for_each_trip(road: &Road<'_>, batches: &[Batch]) -> Assignment {
    let mut trips = Vec::new();
    for trip in batches.iter().flat_map(|batch| (0..batch.runs).map(|_| &batch.trip)) {
        let is_on_time = |it: &Trip| it.latest_start() >= road.frame.calendar.start;
        match Some(trip.in_plain_sequence(road)).filter(is_on_time) {
            Some(whole) => trips.push(whole),
            None => {
                let kept = road.kept_trip(trip.kept).map(|kept| kept.visits.clone());
                let free = trip.visits.iter().filter(|it| road.stops[it.stop_index].kept.is_none());
                let pieces = kept.into_iter().chain(free.map(|&visit| vec![visit]));
                trips.extend(pieces.map(|visits| Trip::in_sequence(visits, road)));
            }
        }
    }
    Assignment::new(
        trips.into_iter().map(|trip| vec![Batch { trip: Rc::new(trip), runs: 1 }]).collect(),
    )
}

/// Gives each trip the plain order of visits, one way or the other, where that makes the plan no worse.
pub fn tidied(mut plan: Assignment, objective: Objective, road: &Road<'_>) -> Assignment {
    for vehicle in 0..plan.vehicles.len() {
        for index in 0..plan.vehicles[vehicle].len() {
            let trip = plan.vehicles[vehicle][index].trip.clone();
            // The first of them is tried last, and so wins a tie.
            let plain = trip.plain_sequences(road).into_iter().take_while(|plain| plain != &*trip);
            let is_no_longer = |plain: &Trip| plain.duration(road) <= trip.duration(road);
            for plain in Vec::from_iter(plain.filter(is_no_longer)).into_iter().rev() {
                let mut tidy = plan.clone();
                tidy.vehicles[vehicle][index].trip = Rc::new(plain);
                plan = plan.or_better(Some(tidy), objective, road);
            }
        }
    }
    plan
}
