//! Driven trips in the order of the itinerary, each with its vehicle and its start.

use std::cmp::Reverse;
use std::sync::Arc;

use super::drive::DrivenTrip;
use super::{Repeated, Route};
use crate::number::Sum;
use crate::plan::Total;
use crate::plan::frame::Frame;

#[derive(Debug, Default)]
pub(in crate::plan) struct Schedule {
    pub trips: Vec<ScheduledTrip>,
    /// Empty unless the plan has a day.
    pub vehicles: Vec<Vehicle>,
    pub total: Sum,
    pub trip_count: u128,
}

#[derive(Debug)]
pub(in crate::plan) struct ScheduledTrip {
    pub driven: Arc<DrivenTrip>,
    pub repeat: u64,
    pub vehicle: Option<u32>,
    pub start: Option<u64>,
}

/// One vehicle's day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vehicle {
    trip_count: u128,
    distance: Total,
    pub(in crate::plan) ticks: u64,
    has_clock: bool,
}

impl Vehicle {
    /// How many times it leaves the depot.
    pub fn trip_count(&self) -> u128 {
        self.trip_count
    }

    /// The distance of all its trips.
    pub fn distance(&self) -> Total {
        self.distance
    }

    /// With a clock: when it is back, in seconds from the day's start.
    pub fn finish(&self) -> Option<u64> {
        self.has_clock.then_some(self.ticks)
    }
}

/// The trips of one vehicle: with due times in the order in which it runs them, and else in any.
pub(in crate::plan) type Workload = Vec<Repeated<Arc<DrivenTrip>>>;

impl Schedule {
    /// Only if it `has_day` do its trips have vehicles.
    pub fn new(workloads: Vec<Workload>, has_day: bool, frame: &Frame<'_>) -> Self {
        let has_clock = has_day && frame.rules.clock.is_some();
        let mut schedule = Self::default();
        for (mut workload, number) in workloads.into_iter().filter(|it| !it.is_empty()).zip(1..) {
            if !frame.rules.has_due_times {
                arrange(&mut workload, frame);
            }
            let (mut distance, mut ticks, mut trip_count) = (Sum::default(), 0u64, 0);
            for Repeated { trip, mut runs } in workload {
                distance.add(trip.outline.distance as i64, runs);
                schedule.total.add(trip.outline.distance as i64, runs);
                trip_count += runs;
                while runs > 0 {
                    let (driven, repeat) = (trip.clone(), runs.try_into().unwrap_or(u64::MAX));
                    let (vehicle, start) = (has_day.then_some(number), has_clock.then_some(ticks));
                    schedule.trips.push(ScheduledTrip { driven, repeat, vehicle, start });
                    // A day is refused long before this saturates.
                    ticks = ticks.saturating_add(trip.duration.saturating_mul(repeat));
                    runs -= u128::from(repeat);
                }
            }
            schedule.trip_count += trip_count;
            if has_day {
                let distance = distance.total(frame.distances.places);
                schedule.vehicles.push(Vehicle { trip_count, distance, ticks, has_clock });
            }
        }
        schedule
    }
}

/// Puts laps first, then each side from its far end, and last a trip that does not return. Trips that
/// are alike become one entry.
fn arrange(workload: &mut Workload, frame: &Frame<'_>) {
    let place = |trip: &DrivenTrip| {
        let (route, turning_point) = (trip.outline.route, trip.outline.turning_points[0]);
        let rank = turning_point.map(|stop_index| frame.rank(stop_index));
        (!trip.outline.returns, route != Route::Lap, route as u8, rank)
    };
    // Of trips that turn at one stop, the one that takes most of it goes first.
    let largest_part = |trip: &DrivenTrip| {
        Reverse(trip.visits.iter().flat_map(|visit| visit.stored.moved.iter()).max().copied())
    };
    workload.sort_unstable_by(|Repeated { trip: a, .. }, Repeated { trip: b, .. }| {
        let by_place = place(a).cmp(&place(b));
        by_place.then_with(|| (largest_part(a), &a.visits).cmp(&(largest_part(b), &b.visits)))
    });
    workload.dedup_by(|next, kept| {
        let is_alike = next.trip == kept.trip;
        if is_alike {
            kept.runs += next.runs;
        }
        is_alike
    });
}
