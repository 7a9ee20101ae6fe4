//! Stops in order, ready for any capacity and depot.

use std::alloc::{Layout, handle_alloc_error};

use super::{Decimal, PlanError, Stops};

/// Stops that are ready to solve. Those with the same position and name have become one.
///
/// Making it from M [`Stops`] takes O(M log M).
#[derive(Clone, Debug)]
pub struct Problem(pub(crate) Stops);

/// A stop, or a drop or pick-up at one: then the quantity is what a trip leaves or collects there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop<'a> {
    pub(super) position: Decimal,
    pub(super) quantity: Decimal,
    pub(super) pickup: Decimal,
    pub(super) name: Option<&'a str>,
}

impl<'a> Stop<'a> {
    /// The position, as it was given.
    pub fn position(&self) -> Decimal {
        self.position
    }

    /// The quantity.
    pub fn quantity(&self) -> Decimal {
        self.quantity
    }

    /// What the stop sends back to the depot; 0 in a trip's drops and pick-ups.
    pub fn pickup(&self) -> Decimal {
        self.pickup
    }

    /// A drop or pick-up of `quantity` here.
    pub(super) fn moving(self, quantity: Decimal) -> Self {
        Self { quantity, pickup: 0.into(), ..self }
    }

    /// The name, as it was given.
    pub fn name(&self) -> Option<&'a str> {
        self.name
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

    /// The position of the stop called `name`. If none is called exactly that, case is ignored.
    ///
    /// # Errors
    /// Some stop must have the name, and all that have it must be in one place.
    pub fn position_of(&self, name: &str) -> Result<Decimal, PlanError> {
        let lowercase = name.to_lowercase();
        let tests: [&dyn Fn(&str) -> bool; 2] =
            [&|other| other == name, &|other| other.to_lowercase() == lowercase];
        for test in tests {
            let mut positions =
                self.stops().filter(|stop| stop.name.is_some_and(test)).map(|stop| stop.position);
            if let Some(first) = positions.next() {
                let one_place = positions.all(|other| self.place(other) == self.place(first));
                return one_place
                    .then_some(first)
                    .ok_or_else(|| PlanError::AmbiguousName(name.into()));
            }
        }
        Err(PlanError::UnknownName(name.into()))
    }

    /// `position`, with the end of a ring taken as its start.
    pub(crate) fn place(&self, position: Decimal) -> Decimal {
        if Some(position) == self.0.length { 0.into() } else { position }
    }
}
