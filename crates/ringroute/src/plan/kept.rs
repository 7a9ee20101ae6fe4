//! What comes of keeping the user's own trips.

use super::{Day, Overload, Plan, Stop, Total, Trip, trip_names};

/// The [kept trips](super::Stops::add_kept_trip) of a plan: which are over a limit, and what a plan with
/// every stop free would be.
///
/// A kept trip that is over a limit takes no other stops, and one that is over the shift has a vehicle of
/// its own. The plan's bounds hold for plans that keep the same trips in this way, from the same depot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Kept {
    trip_count: usize,
    overloads: Vec<Overload>,
    overruns: Vec<Overrun>,
    free_total: Option<Total>,
    free_day: Option<Day>,
}

/// A kept trip that takes longer than the shift, or than a trip may.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overrun {
    /// The trip's name.
    pub trip: String,
    /// Its seconds.
    pub duration: u64,
}

impl Kept {
    pub(super) fn of(plan: &Plan<'_>) -> Self {
        let named = || plan.trips().filter_map(|trip| Some((trip.name()?, trip)));
        let overload = |(name, trip): (&str, Trip<'_>)| {
            Some(Overload { load: trip.overload()?, trip: name.into() })
        };
        let overrun = |(name, trip): (&str, Trip<'_>)| {
            let (duration, limit) = (trip.duration()?, plan.day()?.limit_on_a_trip()?);
            (duration > limit).then(|| Overrun { trip: name.into(), duration })
        };
        Self {
            trip_count: named().count(),
            overloads: named().filter_map(overload).collect(),
            overruns: named().filter_map(overrun).collect(),
            free_total: None,
            free_day: None,
        }
    }

    pub(super) fn compare_with(&mut self, free: &Plan<'_>) {
        (self.free_total, self.free_day) = (Some(free.total()), free.day());
    }

    /// How many trips are kept. One whose stops are all at the depot, or get nothing, does not count.
    pub fn trip_count(&self) -> usize {
        self.trip_count
    }

    /// Those that carry too much.
    pub fn overloads(&self) -> &[Overload] {
        &self.overloads
    }

    /// Those that take too long.
    pub fn overruns(&self) -> &[Overrun] {
        &self.overruns
    }

    /// Whether any carries too much or takes too long.
    pub fn is_over_a_limit(&self) -> bool {
        !self.overloads.is_empty() || !self.overruns.is_empty()
    }

    /// The total of the plan with every stop free; `None` if no such plan was found that fits the time allowed.
    pub fn free_total(&self) -> Option<Total> {
        self.free_total
    }

    /// The day of that plan, if the request has a clock or vehicles.
    pub fn free_day(&self) -> Option<Day> {
        self.free_day
    }
}

impl Plan<'_> {
    /// For each of the `rows` that its stops were made from, the name that would keep it on its trip. A stop
    /// that is split, or needs no trip, has none. The names of new trips are numbers above any of those `taken`.
    #[doc(hidden)]
    pub fn names_to_keep<'r>(
        &self,
        rows: impl Iterator<Item = Stop<'r>>,
        taken: &[&str],
    ) -> Vec<Option<String>> {
        let largest_taken =
            taken.iter().filter_map(|name| trip_names::number(name)).max().unwrap_or(0);
        let mut trips_of_stop = vec![Vec::new(); self.frame.count];
        for trip in self.trips() {
            let name = trip
                .name()
                .map_or_else(|| (largest_taken + trip.number()).to_string(), String::from);
            for visit in trip.visits() {
                trips_of_stop[visit.stop_index()].push((name.clone(), trip.repeat()));
            }
        }
        trips_of_stop.iter_mut().for_each(Vec::dedup);
        let name_of = |row: Stop<'r>| match &trips_of_stop[self.frame.index_of(row)][..] {
            [(name, 1)] => Some(name.clone()),
            _ => None,
        };
        rows.map(name_of).collect()
    }
}
