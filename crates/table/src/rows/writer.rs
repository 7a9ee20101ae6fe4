//! Adds stops, turns gaps into positions, and keeps the sums that the reading reports.

use ringroute::plan::{Decimal, Field, PlanError, Stops};
use ringroute_settings::{
    Candidate, DueTime, Remark, Result, Setting, quoted, stop_time, typed_number, unit_of_time,
};

use super::entry::{Columns, RowNumbers};
use crate::cell::is_dash;
use crate::options::Gaps;
use crate::reading::{Amount, Column, Reading};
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

    /// Gives the stop that was added last the texts of its `row`, in the order of [`Schema::text_columns`].
    pub fn add_texts<'t>(
        &mut self,
        row: u64,
        schema: &Schema,
        mut texts: impl Iterator<Item = &'t str>,
    ) -> Result<()> {
        if let Some((column, text)) = filled_cell(&schema.due, &mut texts) {
            let due = due_time(text, column).map_err(|why| no_time(row, column, text, why))?;
            self.stops.add_due_time(due.after_midnight)?;
            self.due_rows.extend((self.due_rows.len() < MOST_DUE_ROWS).then_some((row, due)));
        }
        if let Some((column, text)) = filled_cell(&schema.stop_time, &mut texts) {
            let time = stop_time(text, column.unit.as_deref());
            self.stops.add_stop_time(time.map_err(|why| no_time(row, column, text, why))?)?;
        }
        if schema.current.is_some() {
            self.stops.add_current_trip(texts.next().unwrap_or_default())?;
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

/// If there is such a `column`, it takes the next of the `texts`. A dash is as good as an empty cell.
fn filled_cell<'c, 't>(
    column: &'c Option<Column>,
    texts: &mut impl Iterator<Item = &'t str>,
) -> Option<(&'c Column, &'t str)> {
    Some((column.as_ref()?, texts.next().filter(|text| !text.is_empty() && !is_dash(text))?))
}

fn due_time(text: &str, column: &Column) -> std::result::Result<DueTime, &'static str> {
    // Under "Due (min)", 130 is not 01:30.
    if typed_number(text).is_some() && unit_of_time(&column.heading).is_some() {
        return Err(
            "its heading has a unit, so it may be a duration; write a time of day, such as 07:30",
        );
    }
    DueTime::parse(text)
}

#[cold]
fn no_time(row: u64, column: &Column, text: &str, why: &str) -> Box<Remark> {
    column.fault(row, format!("{} cannot be read as a time: {why}", quoted(text)))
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
