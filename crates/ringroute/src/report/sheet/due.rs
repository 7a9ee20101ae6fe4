//! What a sheet says of due times: when to start, and who is late.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Line, Section, Sheet};
use crate::plan::{Day, Punctuality, Route, Trip, Visit};
use crate::report::{counts, times};
use crate::text::shorten;

const MOST_NAMED: usize = 5;

impl Sheet<'_> {
    /// What a driver must know to be on time, such as `due 07:00, LATE by 5 min` or `on the way back`.
    /// It is empty unless the stops have due times.
    pub fn due(&self, section: &Section<'_>, line: &Line<'_>) -> String {
        let (visit, day) = (line.visit(), self.plan.day().filter(|day| day.punctuality.is_some()));
        let Some((day, trip)) = day.zip(section.trip()) else { return String::new() };
        let late = visit.late().filter(|&late| late > 0);
        let notes = [
            visit.due().map(|due| format!("due {}", times::on_the_clock(due as i64))),
            late.map(|late| format!("LATE by {}", times::lateness(&day, late))),
            self.is_on_the_way_back(trip, visit).then(|| "on the way back".into()),
        ];
        Vec::from_iter(notes.into_iter().flatten()).join(", ")
    }

    /// Whether `trip` has been farther out on the same side before it makes this `visit`.
    fn is_on_the_way_back(&self, trip: &Trip<'_>, visit: &Visit<'_>) -> bool {
        let reach = |visit: &Visit<'_>| {
            self.plan.distance_to(visit.stop_index()).unwrap_or_default().billionths()
        };
        let own = reach(visit);
        let is_farther =
            |other: i128| other.signum() * own.signum() >= 0 && other.abs() > own.abs();
        let mut earlier = trip.visits().take_while(|other| other.distance() < visit.distance());
        trip.route() != Route::Lap && earlier.any(|other| is_farther(reach(&other)))
    }

    /// The worst visit to each stop that is late, the worst first.
    pub(super) fn late_stops(&self) -> Vec<Visit<'_>> {
        let mut late = Vec::from_iter(
            self.plan.trips().flat_map(|trip| trip.visits()).filter(|it| it.late() > Some(0)),
        );
        late.sort_by_key(Visit::late);
        let worst_of_each =
            BTreeMap::from_iter(late.into_iter().map(|visit| (visit.stop_index(), visit)));
        let mut late = Vec::from_iter(worst_of_each.into_values());
        late.sort_by_key(|visit| Reverse(visit.late()));
        late
    }

    /// The late stops, and what would bring them on time.
    pub(super) fn who_is_late(&self, day: &Day) -> String {
        let late = self.late_stops();
        let named = late.iter().take(MOST_NAMED).map(|visit| {
            let stop = visit.stop();
            let name = stop.name().map_or_else(
                || format!("the one at {}", self.units.position(stop.position())),
                |name| shorten(name, 40),
            );
            format!("{name} by {}", times::lateness(day, visit.late().unwrap_or(0)))
        });
        let more =
            (late.len() > MOST_NAMED).then(|| format!("and {} more", late.len() - MOST_NAMED));
        let (stops, names) =
            (counts::stops(late.len()), Vec::from_iter(named.chain(more)).join(", "));
        let verb = if late.len() == 1 { "is" } else { "are" };
        let vehicles = match day.punctuality {
            Some(Punctuality { is_out_of_reach: true, .. }) => {
                ", and more vehicles would not".into()
            }
            Some(Punctuality { vehicles_on_time: Some(count), .. }) => {
                format!(", and so would {}", counts::vehicles(count))
            }
            _ => String::new(),
        };
        format!(
            "{stops} {verb} late: {names}. A start by {} would do{vehicles}",
            times::latest_start(day)
        )
    }
}

pub(super) fn start_and_bound(day: &Day) -> String {
    let (start, vehicles) = (times::latest_start(day), counts::vehicles(day.fleet_size()));
    let own = match day.worst_lateness() {
        _ if day.objective.seeks_latest_start() => format!("start by {start}"),
        0 => format!("every stop is on time, and would be with a start as late as {start}"),
        _ => format!("to be on time, start by {start}"),
    };
    match day.latest_start() == day.latest_start_upper_bound() {
        true => format!("{own}, proved latest for {vehicles}"),
        false => format!(
            "{own}; no plan can start after {} with {vehicles}",
            times::bound_on_the_start(day)
        ),
    }
}
