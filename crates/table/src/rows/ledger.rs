//! Adds stops, turns gaps into positions, and keeps the sums that the reading reports.

use ringroute::plan::{Decimal, Field, PlanError, Stops};

use super::gauge::Gauge;
use crate::Gaps;
use crate::remark::Result;

/// A row's numbers, as its cells give them.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub row: u64,
    pub position: Decimal,
    pub quantity: Decimal,
    pub pickup: Option<Decimal>,
}

pub struct Ledger<'a> {
    pub stops: &'a mut Stops,
    pub position: Gauge,
    pub quantity: Option<Gauge>,
    pub pickup: Option<Gauge>,
    pub gaps: Gaps,
    /// The gaps so far, in billionths.
    pub walked: i128,
    pub pickups: i128,
}

impl Ledger<'_> {
    /// The position of a row that has this number in the position's column.
    #[inline(always)]
    pub fn locate(&mut self, row: u64, cell: Decimal) -> Result<Decimal> {
        if self.gaps == Gaps::None { Ok(cell) } else { self.walk(row, cell) }
    }

    fn walk(&mut self, row: u64, gap: Decimal) -> Result<Decimal> {
        let fault = |text: String| self.position.fault(row, text);
        if gap < 0.into() {
            return Err(fault(format!("the gap is {gap}; expected 0 or more")));
        }
        let decimal = |billionths: i128| {
            format!("{billionths}e-9").parse::<Decimal>().map_err(|error| fault(error.to_string()))
        };
        let (before, after) = (decimal(self.walked)?, decimal(self.walked + gap.billionths())?);
        if let Some(length) = self.stops.length().filter(|&length| after > length) {
            return Err(fault(format!(
                "the gaps add up to {after} here, more than the ring's length of {length}; check both, and their unit"
            )));
        }
        self.walked = after.billionths();
        Ok(if self.gaps == Gaps::Previous { after } else { before })
    }

    /// Adds a stop whose position is located.
    #[inline(always)]
    pub fn add(&mut self, entry: Entry, name: Option<&str>) -> Result<()> {
        let added = match entry.pickup {
            Some(pickup) => {
                self.pickups += pickup.billionths();
                self.stops.add_with_pickup(entry.position, entry.quantity, pickup, name)
            }
            None => self.stops.add(entry.position, entry.quantity, name),
        };
        added.map_err(|error| self.refused(entry.row, &error))
    }

    #[cold]
    fn refused(&self, row: u64, error: &PlanError) -> Box<crate::Remark> {
        let gauge = match error.field() {
            Some(Field::Quantity) => self.quantity.as_ref(),
            Some(Field::Pickup) => self.pickup.as_ref(),
            _ => None,
        };
        let mut remark = gauge.unwrap_or(&self.position).fault(row, error.to_string());
        remark.out_of_memory = *error == PlanError::OutOfMemory;
        remark
    }
}
