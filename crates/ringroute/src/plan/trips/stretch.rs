//! The part of the road that one of several days serves.

use super::schedule::{ScheduledTrip, Vehicle};
use crate::number::Sum;
use crate::plan::frame::Frame;
use crate::plan::{Decimal, Total};

/// One of [several days](crate::plan::Request::days): where it works, and what that comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    day: u32,
    from: Decimal,
    to: Decimal,
    vehicles: u32,
    trip_count: u128,
    distance: Total,
    finish: u64,
}

impl Stretch {
    /// That of the day that has these `trips` and `vehicles`, unless it has none.
    pub(super) fn of(
        trips: &[ScheduledTrip],
        vehicles: &[Vehicle],
        frame: &Frame<'_>,
    ) -> Option<Self> {
        let mut distance = Sum::default();
        for trip in trips {
            distance.add(trip.driven.outline.distance as i64, trip.repeat.into());
        }
        let visits = trips.iter().flat_map(|trip| &trip.driven.visits);
        let mut stops = Vec::from_iter(visits.map(|visit| visit.stored.stop_index));
        stops.sort_unstable();
        stops.dedup();

        // The stretch is the ring without its widest gap between two stops. A line's gap is its endless part.
        let after = |index: usize| stops[(index + 1) % stops.len()];
        let gap = |&index: &usize| {
            let wraps_round = if index + 1 == stops.len() { frame.length } else { 0 };
            frame.offset(after(index)) + wraps_round - frame.offset(stops[index])
        };
        let last = (0..stops.len()).max_by_key(gap)?;
        Some(Self {
            day: vehicles.first()?.day(),
            from: frame.stop(after(last)).position(),
            to: frame.stop(stops[last]).position(),
            vehicles: vehicles.len() as u32,
            trip_count: vehicles.iter().map(Vehicle::trip_count).sum(),
            distance: distance.total(frame.distances.places),
            finish: vehicles.iter().map(|vehicle| vehicle.ticks).max()?,
        })
    }

    /// The number of its day, from 1.
    pub fn day(&self) -> u32 {
        self.day
    }

    /// The position of its first stop. All its stops lie from here toward rising positions, up to
    /// [`to`](Self::to). On a ring, that may pass 0.
    pub fn from(&self) -> Decimal {
        self.from
    }

    /// The position of its last stop.
    pub fn to(&self) -> Decimal {
        self.to
    }

    /// How many vehicles work on that day.
    pub fn vehicles(&self) -> u32 {
        self.vehicles
    }

    /// How many trips they make.
    pub fn trip_count(&self) -> u128 {
        self.trip_count
    }

    /// The distance of those trips.
    pub fn distance(&self) -> Total {
        self.distance
    }

    /// When the last vehicle is back, in seconds from the start of that day.
    pub fn finish(&self) -> u64 {
        self.finish
    }
}
