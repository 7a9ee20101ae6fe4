//! The unit that a set of decimals shares, and the limit on their size in it.

use super::Decimal;
use super::decimal::power_of_ten;
use crate::plan::{Field, PlanError};

/// The most of its smallest unit that a number may be.
pub(crate) const LIMIT: u64 = 10u64.pow(18);

/// The unit that a set of numbers shares, and the largest of them in that unit.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Scale {
    pub(crate) places: u32,
    pub(super) largest: u64,
}

impl Scale {
    /// The scale once `value` has joined the set, and `value` in its unit.
    #[inline(always)]
    pub(crate) fn with(self, field: Field, value: Decimal) -> Result<(Self, i64), PlanError> {
        if value.places() <= self.places
            && let Ok(units) = i64::try_from(value.in_places(self.places))
            && units.unsigned_abs() <= LIMIT
        {
            return Ok((Self { largest: self.largest.max(units.unsigned_abs()), ..self }, units));
        }
        // This stays inline: a result that comes back through memory slows the common case too.
        std::hint::cold_path();
        let places = self.places.max(value.places());
        let units = value.in_places(places);
        let largest = u128::from(self.largest) * power_of_ten(places - self.places) as u128;
        match u64::try_from(largest.max(units.unsigned_abs())) {
            Ok(largest) if largest <= LIMIT => Ok((Self { places, largest }, units as i64)),
            _ => Err(PlanError::TooLarge { field, value, unit: Decimal::reduced(1, places) }),
        }
    }

    /// `value` in this unit, if it is a whole number of them from 0 to the largest in the set.
    #[inline(always)]
    pub(crate) fn within(self, value: Decimal) -> Option<i64> {
        let factor = power_of_ten(self.places.checked_sub(value.places())?);
        value.units().checked_mul(factor).filter(|&units| units as u64 <= self.largest)
    }

    /// The scale once all the numbers on `other` have joined the set.
    pub(crate) fn joined(self, field: Field, other: Self) -> Result<Self, PlanError> {
        let (finer, _) = self.with(field, Decimal::reduced(1, other.places))?;
        Ok(finer.with(field, other.decimal(other.largest as i64))?.0)
    }

    pub(crate) fn is_all_zero(self) -> bool {
        self.largest == 0
    }

    /// What numbers on the `coarser` scale are multiplied by to be on this one.
    pub(crate) fn factor(self, coarser: Self) -> i64 {
        power_of_ten(self.places - coarser.places)
    }

    #[inline]
    pub(crate) fn decimal(self, units: i64) -> Decimal {
        Decimal::reduced(units, self.places)
    }
}
