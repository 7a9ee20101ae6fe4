//! Drives the trips that a search has found.

use std::sync::Arc;

use super::sharing::Assignment;
use super::trip::{Road, Trip};
use crate::plan::Route;
use crate::plan::trips::{DrivenTrip, Driver, Repeated, StoredVisit, Workload};

pub(super) fn of(assignment: &Assignment, road: &Road<'_>) -> Vec<Workload> {
    let driven: Vec<_> = assignment.trips.iter().map(|trip| drive(trip, road)).collect();
    let repeated = |&(index, runs): &(usize, u128)| {
        driven[index].iter().map(move |trip| Repeated { trip: trip.clone(), runs })
    };
    assignment.vehicles.iter().map(|runs| runs.iter().flat_map(repeated).collect()).collect()
}

/// Where a load costs nothing, a trip that goes both ways becomes two, unless rounding makes them longer.
fn drive(trip: &Trip, road: &Road<'_>) -> Vec<Arc<DrivenTrip>> {
    let (frame, timer) = (road.frame, &road.timer);
    let visit = |visit: &super::trip::Visit| StoredVisit {
        stop_index: road.stops[visit.stop].stop_index,
        moved: visit.amounts,
    };
    let visits: Vec<StoredVisit> = trip.visits.iter().map(visit).collect();
    let drive =
        |visits: &[StoredVisit]| Arc::new(Driver { frame, timer }.drive_in_best_order(visits));
    let trip = drive(&visits);
    if trip.outline.route == Route::BothWays && !road.loads_cost {
        let sides = visits.chunk_by(|a, b| frame.side(a.stop_index) == frame.side(b.stop_index));
        let halves = Vec::from_iter(sides.map(drive));
        if halves.iter().map(|half| half.duration).sum::<u64>() == trip.duration {
            return halves;
        }
    }
    vec![trip]
}
