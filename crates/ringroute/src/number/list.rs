//! Lists of decimals, kept as whole numbers of one shared unit.

use super::{Decimal, Scale};
use crate::memory::{self, Fallible};

/// Whole numbers, at four bytes each until one needs eight. That saves 40% of a large plan's memory.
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

impl Default for Numbers {
    fn default() -> Self {
        Self::new(Scale::default())
    }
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

    /// The number at `index`. Those past the end are 0.
    #[inline]
    pub(crate) fn get(&self, index: usize) -> i64 {
        match &self.units {
            Units::Narrow(units) => units.get(index).map_or(0, |&units| units.into()),
            Units::Wide(units) => units.get(index).copied().unwrap_or(0),
        }
    }

    #[inline]
    pub(crate) fn decimal(&self, index: usize) -> Decimal {
        self.scale.decimal(self.get(index))
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = i64> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Calls `visit` with each index and number, in a quicker loop than that of [`iter`](Self::iter).
    #[inline(always)]
    pub(crate) fn for_each(&self, mut visit: impl FnMut(usize, i64)) {
        match &self.units {
            Units::Narrow(units) => (0..).zip(units).for_each(|(at, &it)| visit(at, it.into())),
            Units::Wide(units) => (0..).zip(units).for_each(|(at, &it)| visit(at, it)),
        }
    }

    /// The least and the greatest, of one or more.
    pub(crate) fn bounds(&self) -> (i64, i64) {
        let (mut least, mut most) = (i64::MAX, i64::MIN);
        self.for_each(|_, units| (least, most) = (least.min(units), most.max(units)));
        (least, most)
    }

    /// Adds a number as [`Scale::with`] gave it.
    #[inline(always)]
    pub(crate) fn push(&mut self, (scale, units): (Scale, i64)) -> Fallible {
        if scale.places != self.scale.places {
            self.refine(scale)?;
        }
        self.scale = scale;
        self.push_units(units)
    }

    /// Adds a number in the present unit. The scale's largest number stays as it is.
    #[inline(always)]
    pub(crate) fn push_units(&mut self, value: i64) -> Fallible {
        match (&mut self.units, u32::try_from(value)) {
            (Units::Narrow(units), Ok(value)) => memory::push(units, value),
            (Units::Narrow(_), Err(_)) => memory::push(self.widened()?, value),
            (Units::Wide(units), _) => memory::push(units, value),
        }
    }

    /// Changes a number to a sum in the present unit. The scale's largest number stays as it is,
    /// so that merging stops never changes which capacities are allowed.
    pub(crate) fn set(&mut self, index: usize, value: i64) -> Fallible {
        (self.len()..=index).try_for_each(|_| self.push_units(0))?;
        match (&mut self.units, u32::try_from(value)) {
            (Units::Narrow(units), Ok(value)) => units[index] = value,
            _ => self.widened()?[index] = value,
        }
        Ok(())
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        match &mut self.units {
            Units::Narrow(units) => units.truncate(len),
            Units::Wide(units) => units.truncate(len),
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

    /// The numbers at `indices`; none if there are none.
    pub(crate) fn picked(&self, indices: impl ExactSizeIterator<Item = usize>) -> Fallible<Self> {
        let values = indices.map(|index| self.get(index));
        let units = match &self.units {
            _ if self.len() == 0 => Units::Narrow(Vec::new()),
            Units::Narrow(_) => Units::Narrow(memory::collect(values.map(|value| value as u32))?),
            Units::Wide(_) => Units::Wide(memory::collect(values)?),
        };
        Ok(Self { scale: self.scale, units })
    }

    #[cold]
    fn widened(&mut self) -> Fallible<&mut Vec<i64>> {
        match self.units {
            Units::Wide(ref mut units) => Ok(units),
            Units::Narrow(_) => {
                self.units = Units::Wide(memory::collect(self.iter())?);
                self.widened()
            }
        }
    }

    #[cold]
    fn refine(&mut self, scale: Scale) -> Fallible {
        let mut fine = Self::new(scale);
        self.iter().try_for_each(|units| fine.push_units(units * scale.factor(self.scale)))?;
        *self = fine;
        Ok(())
    }
}
