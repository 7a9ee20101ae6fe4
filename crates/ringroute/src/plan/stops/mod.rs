//! Stops as they are collected, in any order.

pub(super) mod order;

use super::{Decimal, Field, PlanError};
use crate::number::{Numbers, Scale};

/// Stops on a ring or a line, checked as they are added. [`Problem::from`](super::Problem) makes
/// them ready to solve.
#[derive(Clone, Debug)]
pub struct Stops {
    pub(crate) length: Option<Decimal>,
    pub(crate) positions: Numbers,
    pub(crate) quantities: Numbers,
    pub(crate) names: Names,
}

impl Stops {
    /// The most stops that can be added. Later releases may allow more.
    pub const MOST: usize = 100_000_000;

    /// No stops yet, on a ring. Positions rise clockwise from 0 to `length`, which is 0 again.
    ///
    /// # Errors
    /// `length` must be more than 0, and at most 10^18 of its smallest unit.
    pub fn ring(length: Decimal) -> Result<Self, PlanError> {
        if length.signum() <= 0 {
            return Err(PlanError::TooSmall { field: Field::Length, value: length });
        }
        let (scale, _) = Scale::default().with(Field::Length, length)?;
        Ok(Self { length: Some(length), positions: Numbers::new(scale), ..Self::line() })
    }

    /// No stops yet, on an open line. Positions may be negative.
    pub fn line() -> Self {
        let none = Numbers::new(Scale::default());
        Self { length: None, positions: none.clone(), quantities: none, names: Names::default() }
    }

    /// The length of the ring, or `None` on a line.
    pub fn length(&self) -> Option<Decimal> {
        self.length
    }

    /// Adds a stop. An empty name is no name.
    ///
    /// # Errors
    /// The position must be on the ring and the quantity not negative. All distances, counted in
    /// the finest decimal place that any of them uses, must stay within 10^18, and so must all
    /// quantities. A stop that is refused leaves the others as they were.
    #[inline(always)]
    pub fn add(
        &mut self,
        position: Decimal,
        quantity: Decimal,
        name: Option<&str>,
    ) -> Result<(), PlanError> {
        check_on_ring(self.length, Field::Position, position)?;
        if quantity.signum() < 0 {
            return Err(PlanError::TooSmall { field: Field::Quantity, value: quantity });
        }
        let row = self.positions.len();
        if row == Self::MOST {
            return Err(PlanError::TooManyStops);
        }
        let position = self.positions.scale.with(Field::Position, position)?;
        let quantity = self.quantities.scale.with(Field::Quantity, quantity)?;
        self.positions.push(position);
        self.quantities.push(quantity);
        if let Some(name) = name {
            self.names.set(row, name);
        }
        Ok(())
    }
}

#[inline]
pub(crate) fn check_on_ring(
    length: Option<Decimal>,
    field: Field,
    value: Decimal,
) -> Result<(), PlanError> {
    match length {
        Some(length) if value.signum() < 0 || value > length => {
            Err(PlanError::OffRing { field, value, length })
        }
        _ => Ok(()),
    }
}

/// Names in one piece of text. Stops after the last named one cost nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    text: String,
    ends: Vec<usize>,
}

impl Names {
    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Names stop `index`, which must come after all that are named so far.
    pub(crate) fn set(&mut self, index: usize, name: &str) {
        self.ends.resize(index, self.text.len());
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        (start < end).then(|| &self.text[start..end])
    }
}
