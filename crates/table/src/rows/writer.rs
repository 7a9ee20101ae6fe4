//! Adds stops, turns gaps into positions, and keeps the sums that the reading reports.

use ringroute::plan::{Decimal, Field, PlanError, Stops};
use ringroute_settings::{Candidate, DueTime, Remark, Result, Setting};

use super::entry::{Columns, RowNumbers};
use super::times::RowTimes;
use crate::cell;
use crate::options::Gaps;
use crate::reading::{Amount, Reading};
use crate::sniff::Schema;

/// The rows whose due times are kept, to name them in a doubt.
const MOST_DUE_ROWS: usize = 10_000;

pub struct StopWriter<'a> {
    stops: &'a mut Stops,
    gaps: Gaps,
    /// The gaps, quantities and pick-ups so far, in billionths.
    walked: i128,
    quantities: i128,
    pickups: i128,
    /// The length of the ring, in billionths.
    pub ring: Option<i128>,
    due_rows: Vec<(u64, DueTime)>,
}

impl<'a> StopWriter<'a> {
    pub fn new(stops: &'a mut Stops, gaps: Gaps) -> Self {
        let ring = stops.length().map(Decimal::billionths);
        Self { stops, gaps, walked: 0, quantities: 0, pickups: 0, ring, due_rows: Vec::new() }
    }

    /// Where the next stop would be, in billionths, with this in the position's column.
    pub fn place(&self, cell: i128) -> i128 {
        if self.gaps == Gaps::Next { self.walked } else { self.walked + cell }
    }

    /// The position of the next stop. With gaps, this moves on along the route.
    #[inline(always)]
    pub fn locate(&mut self, entry: RowNumbers, columns: &Columns) -> Result<Decimal> {
        if self.gaps == Gaps::None { Ok(entry.position) } else { self.walk(entry, columns) }
    }

    /// Moves on past a `gap` at which no stop is added.
    pub fn pass(&mut self, gap: i128) {
        self.walked += gap.max(0);
    }

    fn walk(&mut self, entry: RowNumbers, columns: &Columns) -> Result<Decimal> {
        let (gap, fault) = (entry.position, |text: String| columns.position.fault(entry.row, text));
        if gap < 0.into() {
            return Err(fault(format!("the gap is {gap}; expected 0 or more")));
        }
        let decimal = |billionths: i128| {
            format!("{billionths}e-9").parse::<Decimal>().map_err(|error| fault(error.to_string()))
        };
        let (before, after) = (decimal(self.walked)?, decimal(self.walked + gap.billionths())?);
        if let Some(length) = self.stops.length().filter(|&length| after > length) {
            let text = format!(
                "the gaps add up to {after} here, more than the ring's length of {length}; check both, and their unit"
            );
            return Err(fault(text).offering([Candidate::new(Setting::Gaps, "none", "positions")]));
        }
        self.walked = after.billionths();
        Ok(if self.gaps == Gaps::Previous { after } else { before })
    }

    #[inline(always)]
    pub fn add(
        &mut self,
        entry: RowNumbers,
        position: Decimal,
        name: Option<&str>,
        columns: &Columns,
    ) -> Result<()> {
        let added = match entry.pickup {
            Some(pickup) => {
                self.pickups += pickup.billionths();
                self.stops.add_with_pickup(position, entry.quantity, pickup, name)
            }
            None => self.stops.add(position, entry.quantity, name),
        };
        self.quantities += entry.quantity.billionths();

        added.map_err(|error| refused(entry.row, &error, columns))
    }

    /// [`add`](Self::add), with the `texts` that the row has in the [`Schema::text_columns`].
    pub fn add_with_texts<'t>(
        &mut self,
        entry: RowNumbers,
        position: Decimal,
        name: Option<&str>,
        columns: &Columns,
        schema: &Schema,
        mut texts: impl Iterator<Item = &'t str>,
    ) -> Result<()> {
        let RowTimes { due, visit } = RowTimes::read(entry.row, schema, &mut texts)?;
        self.add(entry, position, name, columns)?;
        if let Some(due) = due {
            self.stops.add_due_time(due.after_midnight)?;
            if self.due_rows.len() < MOST_DUE_ROWS {
                self.due_rows.push((entry.row, due));
            }
        }
        if let Some(visit) = visit {
            self.stops.add_stop_time(visit)?;
        }
        if schema.current.is_some() {
            self.stops.add_current_trip(texts.next().unwrap_or_default())?;
        }
        if schema.kept.is_some() {
            // A dash is how many people leave a cell empty.
            let name = texts.next().filter(|name| !cell::is_dash(name));
            self.stops.add_kept_trip(name.unwrap_or_default())?;
        }
        Ok(self.stops.add_details(texts)?)
    }

    pub fn report(&self, reading: &mut Reading) {
        reading.stops = self.stops.iter().len() as u64;
        reading.total_quantity = Amount(self.quantities);
        reading.total_pickup = Amount(self.pickups);
        reading.due_rows.clone_from(&self.due_rows);
    }
}

#[cold]
fn refused(row: u64, error: &PlanError, columns: &Columns) -> Box<Remark> {
    let column = match error.field() {
        Some(Field::Quantity) => columns.quantity.as_ref(),
        Some(Field::Pickup) => columns.pickup.as_ref(),
        _ => None,
    };
    let mut remark = column.unwrap_or(&columns.position).fault(row, error.to_string());
    remark.out_of_memory = *error == PlanError::OutOfMemory;
    remark
}
