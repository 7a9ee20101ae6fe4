//! Lists of decimals, kept as whole numbers of one shared unit.

use super::decimal::power_of_ten;
use super::{Decimal, Field, PlanError};

/// The most of its smallest unit that a number may be.
pub(super) const LIMIT: u64 = 10u64.pow(18);

/// The unit that a set of numbers shares, and the largest of them in that unit.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scale {
    pub(super) places: u32,
    largest: u64,
}

impl Scale {
    /// The scale once `value` has joined the set, and `value` in its unit.
    #[inline(always)]
    pub(super) fn with(self, field: Field, value: Decimal) -> Result<(Self, i64), PlanError> {
        if value.places() <= self.places
            && let Ok(units) = i64::try_from(value.in_places(self.places))
            && units.unsigned_abs() <= LIMIT
        {
            return Ok((Self { largest: self.largest.max(units.unsigned_abs()), ..self }, units));
        }
        self.refined_for(field, value)
    }

    #[cold]
    fn refined_for(self, field: Field, value: Decimal) -> Result<(Self, i64), PlanError> {
        let places = self.places.max(value.places());
        let units = value.in_places(places);
        let largest = u128::from(self.largest) * power_of_ten(places - self.places) as u128;
        match u64::try_from(largest.max(units.unsigned_abs())) {
            Ok(largest) if largest <= LIMIT => Ok((Self { places, largest }, units as i64)),
            _ => Err(PlanError::TooLarge { field, value, unit: Decimal::reduced(1, places) }),
        }
    }

    /// What numbers on the `coarser` scale are multiplied by to be on this one.
    pub(super) fn factor(self, coarser: Self) -> i64 {
        power_of_ten(self.places - coarser.places)
    }

    #[inline]
    pub(super) fn decimal(self, units: i64) -> Decimal {
        Decimal::reduced(units, self.places)
    }
}

/// Whole numbers, at four bytes each until one needs eight.
#[derive(Clone, Debug)]
enum Units {
    Narrow(Vec<u32>),
    Wide(Vec<i64>),
}

#[derive(Clone, Debug)]
pub(super) struct Numbers {
    pub(super) scale: Scale,
    units: Units,
}

impl Numbers {
    pub(super) fn new(scale: Scale) -> Self {
        Self { scale, units: Units::Narrow(Vec::new()) }
    }

    /// Whole numbers, none above `largest`.
    #[cfg(feature = "task")]
    pub(super) fn whole(units: Vec<u32>, largest: u32) -> Self {
        Self { scale: Scale { places: 0, largest: largest.into() }, units: Units::Narrow(units) }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        match &self.units {
            Units::Narrow(units) => units.len(),
            Units::Wide(units) => units.len(),
        }
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> i64 {
        match &self.units {
            Units::Narrow(units) => units[index].into(),
            Units::Wide(units) => units[index],
        }
    }

    pub(super) fn decimal(&self, index: usize) -> Decimal {
        self.scale.decimal(self.get(index))
    }

    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = i64> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Adds a number as [`Scale::with`] gave it.
    #[inline(always)]
    pub(super) fn push(&mut self, (scale, units): (Scale, i64)) {
        if scale.places != self.scale.places {
            self.refine(scale);
        }
        self.scale = scale;
        self.push_units(units);
    }

    /// Adds a number in the present unit, within [`LIMIT`].
    #[inline(always)]
    pub(super) fn push_units(&mut self, value: i64) {
        self.scale.largest = self.scale.largest.max(value.unsigned_abs());
        match (&mut self.units, u32::try_from(value)) {
            (Units::Narrow(units), Ok(value)) => units.push(value),
            (Units::Narrow(_), Err(_)) => self.widened().push(value),
            (Units::Wide(units), _) => units.push(value),
        }
    }

    /// Changes a number to one in the present unit, within [`LIMIT`].
    pub(super) fn set(&mut self, index: usize, value: i64) {
        self.scale.largest = self.scale.largest.max(value.unsigned_abs());
        match (&mut self.units, u32::try_from(value)) {
            (Units::Narrow(units), Ok(value)) => units[index] = value,
            _ => self.widened()[index] = value,
        }
    }

    /// The same memory holding `values`, all of which it held before.
    pub(super) fn refilled(mut self, values: impl ExactSizeIterator<Item = i64>) -> Self {
        match &mut self.units {
            Units::Narrow(units) => drop(units.splice(.., values.map(|value| value as u32))),
            Units::Wide(units) => drop(units.splice(.., values)),
        }
        self
    }

    /// The numbers at `indices`.
    pub(super) fn picked(&self, indices: impl Iterator<Item = usize>) -> Self {
        let units = match &self.units {
            Units::Narrow(units) => Units::Narrow(indices.map(|index| units[index]).collect()),
            Units::Wide(units) => Units::Wide(indices.map(|index| units[index]).collect()),
        };
        Self { scale: self.scale, units }
    }

    #[cold]
    fn widened(&mut self) -> &mut Vec<i64> {
        match self.units {
            Units::Wide(ref mut units) => units,
            Units::Narrow(_) => {
                self.units = Units::Wide(self.iter().collect());
                self.widened()
            }
        }
    }

    #[cold]
    fn refine(&mut self, scale: Scale) {
        let coarse = std::mem::replace(self, Self::new(scale));
        coarse.iter().for_each(|units| self.push_units(units * scale.factor(coarse.scale)));
    }
}
