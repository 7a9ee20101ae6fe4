//! What a sheet says of the day in its headings, and of the times of a trip.

use super::Sheet;
use crate::plan::{Day, Trip};
use crate::report::{counts, times};
use crate::text::span_of_time;

/// A trip that is run more often than this has the times of its first run only.
const MOST_RUNS_TIMED: u64 = 8;

impl Sheet<'_> {
    /// What the headline adds for a day, such as `, 3 vehicles, back by 13:40`.
    pub(super) fn day_in_headline(&self) -> String {
        let Some(day) = self.plan.day() else { return String::new() };
        let vehicles = day.has_fleet().then(|| format!(", {}", counts::vehicles(day.vehicles())));
        let back = day.finish().map(|finish| format!(", {}", self.back(&day, finish)));
        let start = day
            .objective
            .seeks_latest_start()
            .then(|| format!(", start by {}", times::latest_start(&day)));
        let late = (day.worst_lateness() > 0)
            .then(|| format!(", {} late", counts::stops(self.late_stops().len())));
        [vehicles, start, back, late].into_iter().flatten().collect()
    }

    /// `back by 13:40`, or without a start `back within 6 h 10 min`.
    pub(super) fn back(&self, day: &Day, seconds: u64) -> String {
        let back = if self.plan.rules().no_return { "done" } else { "back" };
        match day.start() {
            Some(_) => format!("{back} by {}", times::at(day, seconds)),
            None => format!("{back} within {}", span_of_time(times::round_up(day, seconds))),
        }
    }

    /// Such as `Vehicle 2: 4 trips, 120 km, back by 13:40`, if `trip` is part of a fleet's day.
    pub fn vehicle_heading(&self, trip: &Trip<'_>) -> Option<String> {
        let (day, number) = self.plan.day().filter(Day::has_fleet).zip(trip.vehicle())?;
        let vehicle = self.plan.vehicles().get(number as usize - 1)?;
        let back =
            vehicle.finish().map_or(String::new(), |it| format!(", {}", self.back(&day, it)));
        let (trips, distance) =
            (counts::trips(vehicle.trip_count()), self.units.distance(vehicle.distance()));
        Some(format!("Vehicle {number}: {trips}, {distance}{back}"))
    }
}

/// The time of something in each run of `trip`, given that in its `first`.
pub(super) fn times_of_runs(day: &Day, trip: &Trip<'_>, first: u64) -> String {
    let duration = trip.duration().unwrap_or(0);
    if trip.repeat() > MOST_RUNS_TIMED {
        return format!("{} and then every {}", times::at(day, first), span_of_time(duration));
    }
    Vec::from_iter((0..trip.repeat()).map(|run| times::at(day, first + run * duration))).join(", ")
}
