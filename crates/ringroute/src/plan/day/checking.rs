//! Drives the trips that a search has found, and so checks its quick formulas.

use std::sync::Arc;

use super::road::Road;
use super::sharing::Assignment;
use super::trip::Trip;
use crate::plan::checked::CheckedRequest;
use crate::plan::trips::{
    DrivenTrip, Repeated, Schedule, StoredTrip, StoredVisit, Timing, Workload,
};
use crate::plan::{Plan, PlanError, Route};

/// The schedule of `assignment`. A carrier who does not return runs the trips of `route` as they are.
pub(in crate::plan) fn schedule(
    assignment: &Assignment,
    route: &Plan<'_>,
    road: &Road<'_>,
    request: &CheckedRequest<'_>,
) -> Result<Schedule, PlanError> {
    let as_it_is = |trip| {
        let driven = road.driver().drive(&StoredTrip::of(&trip));
        Repeated { trip: Arc::new(driven), runs: trip.repeat().into() }
    };
    let workloads = match request.rules.no_return {
        true => vec![route.trips().map(as_it_is).collect()],
        false => workloads(assignment, road),
    };
    let timing = match request.clock {
        Some(_) => Timing::VehiclesAndTimes,
        None if request.has_day() => Timing::Vehicles,
        None => Timing::None,
    };
    let schedule = Schedule::new(workloads, timing, road.frame);
    let shift = request.objective.shift().unwrap_or(u64::MAX);
    let is_sound = schedule.trips.iter().all(|trip| trip.driven.breach.is_none())
        && schedule.vehicles.iter().all(|vehicle| vehicle.ticks <= shift);
    if is_sound { Ok(schedule) } else { Err(PlanError::FaultyPlan) }
}

fn workloads(assignment: &Assignment, road: &Road<'_>) -> Vec<Workload> {
    let driven: Vec<_> = assignment.trips.iter().map(|trip| drive(trip, road)).collect();
    let repeated = |&(index, runs): &(usize, u128)| {
        driven[index].iter().map(move |trip| Repeated { trip: trip.clone(), runs })
    };
    assignment.vehicles.iter().map(|runs| runs.iter().flat_map(repeated).collect()).collect()
}

/// Where a load costs nothing, a trip that goes both ways becomes two, unless rounding makes them longer.
fn drive(trip: &Trip, road: &Road<'_>) -> Vec<Arc<DrivenTrip>> {
    let drive = |visits: &[StoredVisit]| Arc::new(road.driver().drive_in_best_order(visits));
    let driven = drive(&trip.visits);
    if driven.outline.route == Route::BothWays && !road.loads_cost {
        let side = |visit: &StoredVisit| road.frame.side(visit.stop_index);
        let halves = Vec::from_iter(trip.visits.chunk_by(|a, b| side(a) == side(b)).map(drive));
        if halves.iter().map(|half| half.duration).sum::<u64>() == driven.duration {
            return halves;
        }
    }
    vec![driven]
}
