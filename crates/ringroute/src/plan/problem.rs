//! Stops in order, ready for any capacity and depot.

use std::alloc::{Layout, handle_alloc_error};
use std::fmt;
use std::time::Duration;

use super::stops::{MergedStop, StopTimes};
use super::{Decimal, PlanError, Result, Stops, trip_names};

/// Stops that are ready to solve. Those with the same position, name, due time and kept trip have become one.
///
/// Making it from M [`Stops`] takes O(M log M).
#[derive(Clone, Debug)]
pub struct Problem(pub(crate) Stops);

/// A stop, or a drop or pick-up at one: then the quantity is what a trip leaves or collects there.
#[derive(Clone, Copy)]
pub struct Stop<'a> {
    pub(super) stops: &'a Stops,
    pub(super) index: usize,
    /// What a trip moves here, if this is a drop or a pick-up.
    pub(super) moved: Option<Decimal>,
}

impl<'a> Stop<'a> {
    /// The position, as it was given.
    #[inline]
    pub fn position(&self) -> Decimal {
        self.stops.positions.decimal(self.index)
    }

    /// The quantity.
    #[inline]
    pub fn quantity(&self) -> Decimal {
        self.moved.unwrap_or_else(|| self.stops.quantities.decimal(self.index))
    }

    /// What the stop sends back to the depot; 0 in a trip's drops and pick-ups.
    #[inline]
    pub fn pickup(&self) -> Decimal {
        if self.moved.is_some() { 0.into() } else { self.stops.pickups.decimal(self.index) }
    }

    /// The name, as it was given.
    #[inline]
    pub fn name(&self) -> Option<&'a str> {
        self.stops.names.get(self.index)
    }

    /// Its [due time](Stops::add_due_time) after midnight, as it was given.
    pub fn due_time(&self) -> Option<Duration> {
        self.times().due.map(|seconds| Duration::from_secs(seconds.into()))
    }

    /// Its [own time for a visit](Stops::add_stop_time), if it has one.
    pub fn stop_time(&self) -> Option<Duration> {
        self.times().visit.map(|seconds| Duration::from_secs(seconds.into()))
    }

    /// The name of the trip on which it [must stay](Stops::add_kept_trip), as it was given.
    #[inline]
    pub fn kept_trip(&self) -> Option<&'a str> {
        self.stops.kept_trips.get(self.index)
    }

    /// Its text under each of the [`detail_headings`](Problem::detail_headings).
    #[inline]
    pub fn details(&self) -> impl ExactSizeIterator<Item = &'a str> + use<'a> {
        let index = self.index;
        self.stops.details.iter().map(move |column| column.get(index).unwrap_or_default())
    }

    /// Its rows, if it was merged from some with different details.
    #[inline]
    pub(crate) fn merged(&self) -> Option<&'a MergedStop> {
        let merged = &self.stops.merged;
        merged.binary_search_by_key(&self.index, |stop| stop.index).ok().map(|found| &merged[found])
    }

    /// A drop or pick-up of `quantity` here.
    #[inline]
    pub(super) fn moving(self, quantity: Decimal) -> Self {
        Self { moved: Some(quantity), ..self }
    }

    /// Its position and name, as errors hold them.
    pub(super) fn for_a_message(self) -> (Decimal, Option<String>) {
        (self.position(), self.name().map(String::from))
    }

    fn times(&self) -> StopTimes {
        self.stops.times_of(self.index)
    }

    /// What the stops of a problem are ordered by. Those that agree in it are merged.
    pub(super) fn identity(&self) -> (Decimal, Option<&'a str>, Option<Duration>, Option<String>) {
        (self.position(), self.name(), self.due_time(), self.kept_trip().map(trip_names::key))
    }

    /// Whether the two are equal but for their details.
    fn is_like(&self, other: &Self) -> bool {
        (self.fields(), self.times(), self.kept_trip())
            == (other.fields(), other.times(), other.kept_trip())
    }

    fn fields(&self) -> (Decimal, Decimal, Decimal, Option<&str>) {
        (self.position(), self.quantity(), self.pickup(), self.name())
    }
}

impl PartialEq for Stop<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.is_like(other) && self.details().eq(other.details())
    }
}

impl Eq for Stop<'_> {}

impl fmt::Debug for Stop<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Stop{:?}", self.fields())
    }
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        let [own_trips, other_trips] =
            [self, other].map(|it| it.current_trips().into_iter().flatten());
        (self.length(), self.has_pickups(), self.detail_headings())
            == (other.length(), other.has_pickups(), other.detail_headings())
            && self.stops().eq(other.stops())
            && own_trips.eq(other_trips)
    }
}

impl From<Stops> for Problem {
    fn from(stops: Stops) -> Self {
        stops.into_problem().unwrap_or_else(|_| handle_alloc_error(Layout::new::<Stops>()))
    }
}

/// Teams that share a sector become one stop. It takes 8 bytes a stop.
#[cfg(feature = "task")]
impl From<crate::task::Task> for Problem {
    fn from(task: crate::task::Task) -> Self {
        use crate::number::Numbers;

        let length = task.length();
        let mut positions = task.into_positions();
        let mut quantities = Numbers::default();
        for teams in positions.chunk_by(u32::eq) {
            // Like any stops that are merged, these leave the limit on the capacity as it is.
            let pushed = quantities.push_units(teams.len() as i64);
            pushed.unwrap_or_else(|_| handle_alloc_error(Layout::for_value(teams)));
        }
        positions.dedup();
        positions.shrink_to_fit();
        let positions = Numbers::whole(positions, length);
        Self(Stops { length: Some(length.into()), positions, quantities, ..Stops::line() })
    }
}

impl Problem {
    /// The length of the ring, or `None` on a line.
    pub fn length(&self) -> Option<Decimal> {
        self.0.length
    }

    /// The stops, by rising position.
    pub fn stops(&self) -> impl ExactSizeIterator<Item = Stop<'_>> {
        self.0.iter()
    }

    /// Whether any stop was added with a pick-up, even one of 0.
    pub fn has_pickups(&self) -> bool {
        self.0.pickups.len() > 0
    }

    pub(crate) fn gets_anything(&self) -> bool {
        self.0.quantities.iter().any(|quantity| quantity > 0)
    }

    pub(crate) fn sends_anything_back(&self) -> bool {
        !self.0.pickups.scale.is_all_zero()
    }

    /// Whether any stop has a due time.
    pub fn has_due_times(&self) -> bool {
        self.0.times.iter().any(|times| times.due.is_some())
    }

    /// Whether any stop must stay on a trip.
    pub fn has_kept_trips(&self) -> bool {
        !self.0.kept_trips.is_empty()
    }

    /// The same stops, of which only those that `count` have any goods.
    pub(super) fn with_goods_of(&self, counts: impl Fn(Stop<'_>) -> bool) -> Result<Self> {
        let mut stops = self.0.clone();
        for stop in self.stops().filter(|&stop| !counts(stop)) {
            for amounts in [&mut stops.quantities, &mut stops.pickups] {
                if amounts.get(stop.index) > 0 {
                    amounts.set(stop.index, 0)?;
                }
            }
        }
        Ok(Self(stops))
    }

    /// The headings that were given to [`Stops::set_detail_headings`].
    #[inline]
    pub fn detail_headings(&self) -> &[String] {
        &self.0.detail_headings
    }

    /// The stops as they were added, each with the name of its trip today, if those were given.
    pub fn current_trips(&self) -> Option<impl Iterator<Item = (Stop<'_>, &str)> + Clone> {
        let stops = self.0.unmerged.as_deref()?;
        let trips = stops.current_trips.as_ref()?;
        Some(stops.iter().map(|stop| (stop, trips.get(stop.index).unwrap_or_default())))
    }

    /// Whether the two are equal but for their details.
    pub(super) fn has_the_same_stops(&self, other: &Self) -> bool {
        let are_alike = |(own, other): (Stop<'_>, Stop<'_>)| own.is_like(&other);
        let trips_agree = match (self.current_trips(), other.current_trips()) {
            (Some(own), Some(others)) => {
                own.clone().count() == others.clone().count()
                    && own.zip(others).all(|(a, b)| a.1 == b.1 && are_alike((a.0, b.0)))
            }
            (own, others) => own.is_none() && others.is_none(),
        };
        (self.length(), self.has_pickups(), self.stops().len())
            == (other.length(), other.has_pickups(), other.stops().len())
            && self.stops().zip(other.stops()).all(are_alike)
            && trips_agree
    }

    pub(crate) fn has_names(&self) -> bool {
        !self.0.names.is_empty()
    }

    /// The position of the stop called `name`. If none is called exactly that, case is ignored.
    ///
    /// # Errors
    /// Some stop must have the name, and all that have it must be in one place.
    pub fn position_of(&self, name: &str) -> Result<Decimal> {
        let lowercase = name.to_lowercase();
        let tests: [&dyn Fn(&str) -> bool; 2] =
            [&|other| other == name, &|other| other.to_lowercase() == lowercase];
        for test in tests {
            let named = self.stops().filter(|stop| stop.name().is_some_and(test));
            let mut positions = named.map(|stop| stop.position());
            if let Some(first) = positions.next() {
                let one_place = positions.all(|other| self.place(other) == self.place(first));
                return one_place.then_some(first).ok_or(PlanError::AmbiguousName(name.into()));
            }
        }
        Err(PlanError::UnknownName(name.into()))
    }

    /// `position`, with the end of a ring taken as its start.
    pub(crate) fn place(&self, position: Decimal) -> Decimal {
        if Some(position) == self.0.length { 0.into() } else { position }
    }
}
