//! What a sheet says of the day in its headings, and of the times of a trip.

use super::Sheet;
use crate::plan::{Day, Plan, Trip};
use crate::report::{counts, times};
use crate::text::span_of_time;

/// A trip that is run more often than this has the times of its first run only.
const MOST_RUNS_TIMED: u64 = 8;

impl Sheet<'_> {
    /// Such as `Vehicle 2: 4 trips, 120 km, back by 13:40`, if `trip` is part of a fleet's day. Over several
    /// days, it starts with the day.
    pub fn vehicle_heading(&self, trip: &Trip<'_>) -> Option<String> {
        let (day, number) = self.plan.day().filter(Day::has_fleet).zip(trip.vehicle())?;
        let wanted = (trip.day().unwrap_or(1), number);
        let vehicles = self.plan.vehicles();
        let vehicle =
            vehicles[vehicles.binary_search_by_key(&wanted, |it| (it.day(), it.number())).ok()?];
        let who = match trip.day() {
            Some(day) => format!("Day {day}, vehicle {number}"),
            None => format!("Vehicle {number}"),
        };
        let back =
            vehicle.finish().map_or(String::new(), |it| format!(", {}", back(self.plan, &day, it)));
        let (trips, distance) =
            (counts::trips(vehicle.trip_count()), self.units.distance(vehicle.distance()));
        Some(format!("{who}: {trips}, {distance}{back}"))
    }

    /// A line for each of several days, such as `Day 2: from 1.4 km to 3 km, 70 trips, 980 km, back by 14:55`.
    pub fn day_lines(&self) -> impl Iterator<Item = String> {
        self.plan.stretches().iter().filter_map(|stretch| {
            let [from, to] = [stretch.from(), stretch.to()].map(|it| self.units.position(it));
            let place =
                if from == to { format!("at {from}") } else { format!("from {from} to {to}") };
            let (trips, distance) =
                (counts::trips(stretch.trip_count()), self.units.distance(stretch.distance()));
            let back = back(self.plan, &self.plan.day()?, stretch.finish());
            Some(format!("Day {}: {place}, {trips}, {distance}, {back}", stretch.day()))
        })
    }
}

/// What a `day` for the stops of `plan` comes to: its vehicles, and its days or its start and finish.
pub(super) fn figures(plan: &Plan<'_>, day: &Day) -> Vec<String> {
    let vehicles = day.has_fleet().then(|| counts::vehicles(day.vehicles()));
    let start = day
        .objective
        .seeks_latest_start()
        .then(|| format!("start by {}", times::latest_start(day)));
    let end = day.days().map(counts::days).or_else(|| Some(back(plan, day, day.finish()?)));
    [vehicles, start, end].into_iter().flatten().collect()
}

/// `back by 13:40`, or without a start `back within 6 h 10 min`.
fn back(plan: &Plan<'_>, day: &Day, seconds: u64) -> String {
    let back = if plan.rules().no_return { "done" } else { "back" };
    match day.start() {
        Some(_) => format!("{back} by {}", times::at(day, seconds)),
        None => format!("{back} within {}", span_of_time(times::round_up(day, seconds))),
    }
}

/// The time of something in each run of `trip`, given that in its `first`.
pub(in crate::report) fn times_of_runs(day: &Day, trip: &Trip<'_>, first: u64) -> String {
    let duration = trip.duration().unwrap_or(0);
    if trip.repeat() > MOST_RUNS_TIMED {
        return format!("{} and then every {}", times::at(day, first), span_of_time(duration));
    }
    Vec::from_iter((0..trip.repeat()).map(|run| times::at(day, first + run * duration))).join(", ")
}
