//! Driven trips in the order of the itinerary, each with its vehicle and its start.

use std::cmp::Reverse;
use std::sync::Arc;

use super::drive::DrivenTrip;
use super::{Repeated, Route, Stretch};
use crate::number::Sum;
use crate::plan::frame::Frame;
use crate::plan::{Total, trip_names};

#[derive(Debug, Default)]
pub(in crate::plan) struct Schedule {
    pub trips: Vec<ScheduledTrip>,
    /// Empty unless the plan has a day.
    pub vehicles: Vec<Vehicle>,
    /// Empty unless several days were asked for.
    pub stretches: Vec<Stretch>,
    pub total: Sum,
    pub trip_count: u128,
}

#[derive(Debug)]
pub(in crate::plan) struct ScheduledTrip {
    pub driven: Arc<DrivenTrip>,
    pub repeat: u64,
    /// That of its first run.
    pub number: u128,
    pub day: u32,
    pub vehicle: Option<u32>,
    pub start: Option<u64>,
}

/// One vehicle's day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vehicle {
    number: u32,
    day: u32,
    trip_count: u128,
    distance: Total,
    pub(in crate::plan) ticks: u64,
    has_clock: bool,
}

impl Vehicle {
    /// Its number, from 1 on each day.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// The day that this is, from 1.
    pub fn day(&self) -> u32 {
        self.day
    }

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
    /// Each of the `days` has a workload for each vehicle. Only if it `has_day` do its trips have vehicles.
    pub fn new(
        days: impl IntoIterator<Item = Vec<Workload>>,
        has_day: bool,
        frame: &Frame<'_>,
    ) -> Self {
        let mut schedule = Self::default();
        for (mut workloads, day) in days.into_iter().zip(1..) {
            // Vehicles are numbered by their first kept trip, so that a small change leaves them their trips.
            if frame.rules.keeps_trips {
                workloads.sort_by_cached_key(|trips| {
                    trips.iter().map(|it| trip_names::place(it.trip.name(frame))).min()
                });
            }
            let (first_trip, first_vehicle) = (schedule.trips.len(), schedule.vehicles.len());
            for (workload, number) in workloads.into_iter().filter(|it| !it.is_empty()).zip(1..) {
                schedule.add(workload, has_day.then_some(number), day, frame);
            }
            if frame.rules.over_days {
                let (trips, vehicles) =
                    (&schedule.trips[first_trip..], &schedule.vehicles[first_vehicle..]);
                schedule.stretches.extend(Stretch::of(trips, vehicles, frame));
            }
        }
        schedule.number_the_trips(frame);
        schedule
    }

    /// A kept trip whose name is a number has that number. New trips count on from the largest of those,
    /// and the other kept trips come last, as sheets do not show their numbers.
    fn number_the_trips(&mut self, frame: &Frame<'_>) {
        let own_number =
            |trip: &ScheduledTrip| trip.driven.name(frame).and_then(trip_names::number);
        let mut next = self.trips.iter().filter_map(own_number).max().unwrap_or(0) + 1;
        let (kept, new): (Vec<_>, Vec<_>) =
            self.trips.iter_mut().partition(|it| it.driven.name(frame).is_some());
        for trip in new.into_iter().chain(kept) {
            if let Some(number) = own_number(trip) {
                trip.number = number;
            } else {
                trip.number = next;
                next += u128::from(trip.repeat);
            }
        }
    }

    fn add(&mut self, mut workload: Workload, vehicle: Option<u32>, day: u32, frame: &Frame<'_>) {
        let has_clock = vehicle.is_some() && frame.rules.clock.is_some();
        if !frame.rules.has_due_times {
            arrange(&mut workload, frame);
        }
        let (mut distance, mut ticks, mut trip_count) = (Sum::default(), 0u64, 0);
        for Repeated { trip, mut runs } in workload {
            distance.add(trip.outline.distance as i64, runs);
            self.total.add(trip.outline.distance as i64, runs);
            trip_count += runs;
            while runs > 0 {
                let (driven, repeat) = (trip.clone(), runs.try_into().unwrap_or(u64::MAX));
                let start = has_clock.then_some(ticks);
                self.trips.push(ScheduledTrip { driven, repeat, number: 0, day, vehicle, start });
                // A day is refused long before this saturates.
                ticks = ticks.saturating_add(trip.duration.saturating_mul(repeat));
                runs -= u128::from(repeat);
            }
        }
        self.trip_count += trip_count;
        if let Some(number) = vehicle {
            let distance = distance.total(frame.distances.places);
            self.vehicles.push(Vehicle { number, day, trip_count, distance, ticks, has_clock });
        }
    }
}

/// Puts kept trips first, by their names. Then come laps, each side from its far end, and last a trip that
/// does not return. Trips that are alike become one entry.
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
    if frame.rules.keeps_trips {
        workload.sort_by_cached_key(|it| trip_names::place(it.trip.name(frame)));
    }
    workload.dedup_by(|next, kept| {
        let is_alike = next.trip == kept.trip;
        if is_alike {
            kept.runs += next.runs;
        }
        is_alike
    });
}
