//! Stops in order, ready for any capacity and depot.

use super::stops::order;
use super::{Decimal, PlanError, Stops};

/// Stops that are ready to solve. Those with the same position and name have become one.
///
/// Making it from M [`Stops`] takes O(M log M).
#[derive(Clone, Debug)]
pub struct Problem(pub(crate) Stops);

/// A stop, or a drop at one: then the quantity is what a trip leaves there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop<'a> {
    position: Decimal,
    pub(crate) quantity: Decimal,
    name: Option<&'a str>,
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

    /// The name, as it was given.
    pub fn name(&self) -> Option<&'a str> {
        self.name
    }
}

impl From<Stops> for Problem {
    fn from(stops: Stops) -> Self {
        Self(order::sorted(stops))
    }
}

/// Teams that share a sector become one stop. It takes 8 bytes a stop.
#[cfg(feature = "task")]
impl From<crate::task::Task> for Problem {
    fn from(task: crate::task::Task) -> Self {
        use crate::number::{Numbers, Scale};

        let length = task.length();
        let mut positions = task.into_positions();
        let mut quantities = Numbers::new(Scale::default());
        positions.chunk_by(u32::eq).for_each(|teams| quantities.push_units(teams.len() as i64));
        positions.dedup();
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
        (0..self.0.positions.len()).map(|index| self.stop(index))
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

    pub(crate) fn stop(&self, index: usize) -> Stop<'_> {
        let Stops { positions, quantities, names, .. } = &self.0;
        Stop {
            position: positions.decimal(index),
            quantity: quantities.decimal(index),
            name: names.get(index),
        }
    }
}
