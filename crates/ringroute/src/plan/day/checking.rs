//! Drives the trips that a search has found, and so checks its quick formulas.

use std::sync::Arc;

use super::road::Road;
use super::sharing::Assignment;
use crate::plan::checked::CheckedRequest;
use crate::plan::trips::{Repeated, Schedule, StoredTrip, StoredVisit, Timing, Workload};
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

/// Where a load costs nothing, a trip that goes both ways becomes two. Rounding may add a second to them,
/// so it stays one if that would delay the finish.
fn workloads(assignment: &Assignment, road: &Road<'_>) -> Vec<Workload> {
    let drive = |visits: &[StoredVisit]| Arc::new(road.driver().drive_in_best_order(visits));
    let side = |visit: &StoredVisit| road.frame.side(visit.stop_index);
    let driven = Vec::from_iter(assignment.trips.iter().map(|trip| drive(&trip.visits)));
    let finish = assignment.finish(road);
    let workload = |runs: &Vec<(usize, u128)>| {
        let (mut workload, mut slack) =
            (Vec::new(), u128::from(finish - assignment.busy(runs, road)));
        for &(index, runs) in runs {
            let (trip, visits) = (driven[index].clone(), &assignment.trips[index].visits);
            if trip.outline.route == Route::BothWays && !road.loads_cost {
                let halves = Vec::from_iter(visits.chunk_by(|a, b| side(a) == side(b)).map(drive));
                let delay = halves.iter().map(|half| half.duration).sum::<u64>() - trip.duration;
                if let Some(left) = slack.checked_sub(runs * u128::from(delay)) {
                    slack = left;
                    workload.extend(halves.into_iter().map(|trip| Repeated { trip, runs }));
                    continue;
                }
            }
            workload.push(Repeated { trip, runs });
        }
        workload
    };
    assignment.vehicles.iter().map(workload).collect()
}
