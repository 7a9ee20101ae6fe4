//! Lists of decimals, kept as whole numbers of one shared unit.

use super::{Decimal, Scale};

/// Whole numbers, at four bytes each until one needs eight.
#[derive(Clone, Debug)]
enum Units {
    Narrow(Vec<u32>),
    Wide(Vec<i64>),
}

#[derive(Clone, Debug)]
pub(crate) struct Numbers {
    pub(crate) scale: Scale,
    units: Units,
}

impl Numbers {
    pub(crate) fn new(scale: Scale) -> Self {
        Self { scale, units: Units::Narrow(Vec::new()) }
    }

    /// Whole numbers, none above `largest`.
    #[cfg(feature = "task")]
    pub(crate) fn whole(units: Vec<u32>, largest: u32) -> Self {
        Self { scale: Scale { places: 0, largest: largest.into() }, units: Units::Narrow(units) }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        match &self.units {
            Units::Narrow(units) => units.len(),
            Units::Wide(units) => units.len(),
        }
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> i64 {
        match &self.units {
            Units::Narrow(units) => units[index].into(),
            Units::Wide(units) => units[index],
        }
    }

    pub(crate) fn decimal(&self, index: usize) -> Decimal {
        self.scale.decimal(self.get(index))
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = i64> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Adds a number as [`Scale::with`] gave it.
    #[inline(always)]
    pub(crate) fn push(&mut self, (scale, units): (Scale, i64)) {
        if scale.places != self.scale.places {
            self.refine(scale);
        }
        self.scale = scale;
        self.push_units(units);
    }

    /// Adds a number in the present unit, within the limit.
    #[inline(always)]
    pub(crate) fn push_units(&mut self, value: i64) {
        self.scale.largest = self.scale.largest.max(value.unsigned_abs());
        match (&mut self.units, u32::try_from(value)) {
            (Units::Narrow(units), Ok(value)) => units.push(value),
            (Units::Narrow(_), Err(_)) => self.widened().push(value),
            (Units::Wide(units), _) => units.push(value),
        }
    }

    /// Changes a number to one in the present unit, within the limit.
    pub(crate) fn set(&mut self, index: usize, value: i64) {
        self.scale.largest = self.scale.largest.max(value.unsigned_abs());
        match (&mut self.units, u32::try_from(value)) {
            (Units::Narrow(units), Ok(value)) => units[index] = value,
            _ => self.widened()[index] = value,
        }
    }

    /// The same memory holding `values`, all of which it held before.
    pub(crate) fn refilled(mut self, values: impl ExactSizeIterator<Item = i64>) -> Self {
        match &mut self.units {
            Units::Narrow(units) => drop(units.splice(.., values.map(|value| value as u32))),
            Units::Wide(units) => drop(units.splice(.., values)),
        }
        self
    }

    /// The numbers at `indices`.
    pub(crate) fn picked(&self, indices: impl Iterator<Item = usize>) -> Self {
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
