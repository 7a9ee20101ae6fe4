//! What a sheet says of due times: when to start, and who is late.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::iter::once;

use super::{Line, Section, Sheet};
use crate::plan::{Day, Route, Trip, Visit};
use crate::report::{counts, times};
use crate::text::shorten;

const MOST_NAMED: usize = 5;

impl Sheet<'_> {
    /// What a driver must know to be on time, such as `due 07:00, LATE by 5 min` or `on the way back`.
    /// It is empty unless the stops have due times.
    pub fn due(&self, section: &Section<'_>, line: &Line<'_>) -> String {
        let due = line.visit().due().map(|due| format!("due {}", times::on_the_clock(due as i64)));
        Vec::from_iter(due.into_iter().chain(self.due_notes(section, line.visit()))).join(", ")
    }

    /// The same without the due time itself.
    pub(in crate::report) fn due_notes(
        &self,
        section: &Section<'_>,
        visit: &Visit<'_>,
    ) -> Vec<String> {
        let day = self.plan.day().filter(|day| day.punctuality.is_some());
        let Some((day, trip)) = day.zip(section.trip()) else { return Vec::new() };
        let late = visit.late().filter(|&late| late > 0);
        let late = late.map(|late| format!("LATE by {}", times::lateness(&day, late)));
        late.into_iter().chain(direction(trip, visit).map(String::from)).collect()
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
        let more_vehicles = day.more_vehicles().map_or(String::new(), |(count, start)| {
            let vehicles = counts::vehicles(count);
            match day.start() == Some(start) {
                true => format!(", and so would {vehicles}"),
                false => format!(
                    ", and so would {vehicles} that start by {}",
                    times::on_the_clock(start as i64)
                ),
            }
        });
        let other_start = day.more_vehicles().map(|(_, start)| start as i64);
        format!(
            "{stops} {verb} late: {names}. A start by {} would do{more_vehicles}{}",
            times::latest_start(day),
            self.proviso(day, day.latest_start_as_told().into_iter().chain(other_start))
        )
    }

    pub(super) fn all_on_time(&self, day: &Day) -> String {
        if day.latest_start_as_told() <= day.start().map(|start| start as i64) {
            return "every stop is on time, with no time to spare".into();
        }
        let (start, proviso) =
            (times::latest_start(day), self.proviso(day, day.latest_start_as_told()));
        format!("every stop is on time, and would be with a start as late as {start}{proviso}")
    }

    /// What to add if, with one of these `starts` given instead, a due time would be read for another day.
    fn proviso(&self, day: &Day, starts: impl IntoIterator<Item = i64>) -> &'static str {
        let (problem, given) = (self.plan.problem(), day.start().unwrap_or(0) as i64);
        match starts.into_iter().all(|start| problem.keeps_days_of_due_times(given, start)) {
            true => "",
            false => " (if each due time stays on the day that it has here)",
        }
    }
}

/// Whether `trip` turns round more often than at its farthest stops, which only due times call for.
#[inline]
pub(super) fn goes_to_and_fro(trip: &Trip<'_>) -> bool {
    if trip.places().is_empty() {
        return false;
    }
    let legs = once(&0).chain(trip.places()).zip(trip.places());
    let mut directions =
        Vec::from_iter(legs.filter(|(from, to)| from != to).map(|(from, to)| from < to));
    directions.dedup();
    let turns_at_the_farthest = 1 + usize::from(trip.second_turning_point().is_some());
    directions.len() > turns_at_the_farthest + 1
}

/// What the heading of `trip` does not tell of its way at a `visit`.
fn direction(trip: &Trip<'_>, visit: &Visit<'_>) -> Option<&'static str> {
    let is_it = |other: Visit<'_>| {
        (other.stop_index(), other.distance()) == (visit.stop_index(), visit.distance())
    };
    let (turn, places) = (trip.visits().position(is_it)?, trip.places());
    let (here, next) = (*places.get(turn)?, *places.get(turn + 1)?);
    let before = places[..turn].iter().rfind(|&&place| place != here).unwrap_or(&0);
    let (arriving, leaving) = ((here - before).signum(), (next - here).signum());
    if arriving * leaving < 0 {
        return (trip.route() == Route::Lap || goes_to_and_fro(trip)).then_some("then turn round");
    }
    let is_homeward = arriving != 0 && arriving != here.signum();
    (is_homeward && trip.route() != Route::Lap).then_some("on the way back")
}
