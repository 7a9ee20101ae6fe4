//! Drives the trips that a search has found.

use std::sync::Arc;

use super::road::Road;
use super::sharing::Assignment;
use super::trip::Trip;
use crate::plan::Route;
use crate::plan::trips::{DrivenTrip, Repeated, StoredVisit, Workload};

pub(super) fn of(assignment: &Assignment, road: &Road<'_>) -> Vec<Workload> {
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
