//! Drives the trips that a search has found.

use std::sync::Arc;

use super::sharing::Rota;
use super::tour::{Road, Tour};
use crate::plan::Route;
use crate::plan::trips::{DrivenTrip, Driver, Repeated, StoredVisit, Workload};

pub(super) fn of(rota: &Rota, road: &Road<'_>) -> Vec<Workload> {
    let driven: Vec<_> = rota.tours.iter().map(|tour| drive(tour, road)).collect();
    let repeated = |&(index, runs): &(usize, u128)| {
        driven[index].iter().map(move |trip| Repeated { trip: trip.clone(), runs })
    };
    rota.vehicles.iter().map(|runs| runs.iter().flat_map(repeated).collect()).collect()
}

/// Where a load costs nothing, a trip that goes both ways becomes two, unless rounding makes them longer.
fn drive(tour: &Tour, road: &Road<'_>) -> Vec<Arc<DrivenTrip>> {
    let (frame, timer) = (road.frame, &road.timer);
    let visit = |call: &super::tour::Call| StoredVisit {
        stop_index: road.sites[call.site].stop_index,
        moved: call.amounts,
    };
    let visits: Vec<StoredVisit> = tour.calls.iter().map(visit).collect();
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
