//! Drives the trips that a search has found, and so checks its quick formulas.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use super::assignment::{Assignment, Batch, work};
use super::road::Road;
use crate::plan::checked::CheckedRequest;
use crate::plan::trips::{
    DrivenTrip, Repeated, Schedule, ScheduledTrip, StoredTrip, StoredVisit, Workload,
};
use crate::plan::{Plan, PlanError, Result, Route};

/// The schedule of these `days`. A carrier who does not return runs the trips of `route` as they are.
pub fn schedule(
    days: &[Assignment],
    route: &Plan<'_>,
    road: &Road<'_>,
    request: &CheckedRequest<'_>,
) -> Result<Schedule> {
    let workloads = |assignment| match request.rules.no_return {
        true => vec![road.driver().drive_all(route.trips().map(StoredTrip::of))],
        false if request.rules.has_due_times => workloads_in_sequence(assignment, road),
        false => workloads(assignment, road),
    };
    let schedule = Schedule::new(days.iter().map(workloads), request.has_day(), road.frame);
    let is_sound = schedule.trips.iter().all(|trip| keeps_the_rules(trip, road));
    if is_sound { Ok(schedule) } else { Err(PlanError::FaultyPlan) }
}

/// A kept trip may break a rule only if it does so with no other stops, and on a vehicle of its own.
fn keeps_the_rules(trip: &ScheduledTrip, road: &Road<'_>) -> bool {
    let DrivenTrip { visits, duration, breach, .. } = &*trip.driven;
    let kept_on = |stop_index: usize| road.kept_trip(road.stops[stop_index].kept);
    let has_free_stops = visits.iter().any(|visit| kept_on(visit.stored.stop_index).is_none());
    let kept = kept_on(visits[0].stored.stop_index).filter(|_| !has_free_stops);
    let end =
        trip.start.map_or(0, |start| start.saturating_add(duration.saturating_mul(trip.repeat)));

    let may_be_overloaded = kept.is_some_and(|kept| kept.is_overloaded);
    let may_take_too_long = kept.is_some_and(|kept| kept.is_closed);
    let may_end_late = trip.start == Some(0) && kept.is_some_and(|kept| kept.is_over_the_shift);
    (breach.is_none() || may_be_overloaded)
        && (road.longest_trip.is_none_or(|longest| *duration <= longest) || may_take_too_long)
        && (end <= road.shift || may_end_late)
}

fn workloads_in_sequence(assignment: &Assignment, road: &Road<'_>) -> Vec<Workload> {
    let stored = |batch: &Batch| Repeated {
        trip: StoredTrip { visits: batch.trip.visits.clone(), returns: true },
        runs: batch.runs,
    };
    let driven = |batches: &Vec<Batch>| road.driver().drive_all(batches.iter().map(stored));
    assignment.vehicles.iter().map(driven).collect()
}

/// Where a load costs nothing, a trip that goes both ways becomes two. Rounding may add a second to
/// them, so it stays one if that would delay the finish, or cut a kept trip.
fn workloads(assignment: &Assignment, road: &Road<'_>) -> Vec<Workload> {
    let drive = |visits: &[StoredVisit]| Arc::new(road.driver().drive_in_best_order(visits));
    let side = |visit: &StoredVisit| road.frame.side(visit.stop_index);
    let (finish, mut driven) = (assignment.finish(road), BTreeMap::new());
    let workload = |batches: &Vec<Batch>| {
        let (mut workload, mut slack) = (Vec::new(), u128::from(finish - work(batches, road)));
        for Batch { trip, runs } in batches.iter().cloned() {
            let whole = driven.entry(Rc::as_ptr(&trip)).or_insert_with(|| drive(&trip.visits));
            let mut parts = vec![whole.clone()];
            let kept_visits = road.kept_trip(trip.kept).map_or(&[][..], |kept| &kept.visits);
            let may_be_cut =
                !road.loads_cost && kept_visits.iter().all(|it| side(it) == side(&kept_visits[0]));
            if whole.outline.route == Route::BothWays && may_be_cut {
                let halves =
                    Vec::from_iter(trip.visits.chunk_by(|a, b| side(a) == side(b)).map(drive));
                let delay = halves.iter().map(|half| half.duration).sum::<u64>() - whole.duration;
                if let Some(left) = slack.checked_sub(runs * u128::from(delay)) {
                    (parts, slack) = (halves, left);
                }
            }
            workload.extend(parts.into_iter().map(|trip| Repeated { trip, runs }));
        }
        workload
    };
    assignment.vehicles.iter().map(workload).collect()
}
