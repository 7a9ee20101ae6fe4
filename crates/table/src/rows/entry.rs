//! Reads a row's numbers, as a stop would have them.

use ringroute::plan::{Decimal, Depot};
use ringroute_settings::{Remark, Result, quoted};

use super::mark::{MarkFinder, Surroundings};
use super::numbers::NumberColumn;
use crate::cell::is_same_text;
use crate::options::{Gaps, Options};
use crate::reading::{Column, letters};
use crate::sniff::Schema;
use crate::source::{Dialect, Row};

/// A row's numbers, as its cells give them. The position may be a gap.
#[derive(Clone, Copy, Debug)]
pub struct RowNumbers {
    pub row: u64,
    pub position: Decimal,
    pub quantity: Decimal,
    pub pickup: Option<Decimal>,
}

/// What a row has in each column of numbers; `None` where the cell is empty or there is no column.
pub struct Cells {
    pub position: Result<Option<Decimal>>,
    pub quantity: Result<Option<Decimal>>,
    pub pickup: Result<Option<Decimal>>,
}

impl Cells {
    /// In the order in which [`Columns::entry`] meets them.
    pub fn faults(&self) -> impl Iterator<Item = &Remark> {
        [&self.position, &self.pickup, &self.quantity]
            .into_iter()
            .filter_map(|it| it.as_ref().err())
            .map(|fault| &**fault)
    }
}

pub struct Columns {
    pub position: NumberColumn,
    pub quantity: Option<NumberColumn>,
    pub pickup: Option<NumberColumn>,
    pub mark: MarkFinder,
    /// What a row gets if there are no quantities: 1, or with pick-ups nothing.
    each: Decimal,
}

impl Columns {
    pub fn new(schema: &Schema, options: &Options, ring: Option<Decimal>) -> Self {
        Self {
            position: NumberColumn::of_lengths(&schema.position, ring),
            quantity: schema.quantity.as_ref().map(NumberColumn::of_goods),
            pickup: schema.pickup.as_ref().map(NumberColumn::of_goods),
            mark: MarkFinder::new(options),
            each: i64::from(schema.pickup.is_none()).into(),
        }
    }

    /// The entry of a row whose numbers are all of the plainest kind.
    #[inline(always)]
    pub fn plain(&self, row: &Row<'_>) -> Option<RowNumbers> {
        let mark = self.mark.known;
        Some(RowNumbers {
            row: row.number,
            position: self.position.plain(row, mark)?,
            quantity: match &self.quantity {
                Some(column) => column.plain(row, mark)?,
                None => self.each,
            },
            pickup: match &self.pickup {
                Some(column) => Some(column.plain(row, mark)?),
                None => None,
            },
        })
    }

    pub fn cells(&mut self, row: &Row<'_>, context: &mut Surroundings<'_, '_>) -> Cells {
        let mut read = |column: Option<&NumberColumn>| {
            column.map_or(Ok(None), |column| column.read(row, &mut self.mark, context))
        };
        Cells {
            position: read(Some(&self.position)),
            quantity: read(self.quantity.as_ref()),
            pickup: read(self.pickup.as_ref()),
        }
    }

    /// The entry that `cells` make. An empty gap is 0 if the row `is_open_end`, and an empty
    /// quantity is 0 if the row `may_get_nothing`.
    pub fn entry(
        &self,
        row: &Row<'_>,
        cells: Cells,
        is_open_end: bool,
        may_get_nothing: bool,
    ) -> Result<RowNumbers> {
        let position = cells.position?.or(is_open_end.then(Decimal::default));
        let position = position.ok_or_else(|| self.missing_position(row.number))?;
        let pickup = cells.pickup?;
        let quantity = match (&self.quantity, cells.quantity?) {
            (_, Some(quantity)) => quantity,
            (None, _) => self.each,
            (Some(_), _) if may_get_nothing || pickup.is_some() => 0.into(),
            (Some(column), _) => {
                let text = "the quantity is missing; write 0 or a dash if the stop gets nothing";
                return Err(column.fault(row.number, text));
            }
        };
        let pickup = self.pickup.as_ref().map(|_| pickup.unwrap_or_default());
        Ok(RowNumbers { row: row.number, position, quantity, pickup })
    }

    pub fn missing_position(&self, row: u64) -> Box<Remark> {
        self.position.fault(row, "the position is missing; fill it in")
    }
}

/// Whether a row at `place` is the origin or a depot, which often have no quantity.
pub fn is_origin_or_depot(
    row: &Row<'_>,
    place: i128,
    ring: Option<i128>,
    context: &Surroundings<'_, '_>,
) -> bool {
    let given = &context.options.given;
    let is_depot = given.depot.iter().chain(&given.current_depot).any(|depot| match &depot.place {
        Depot::At(depot) => depot.billionths() == place,
        Depot::Named(name) => row.texts().any(|text| is_same_text(text, &name.to_lowercase())),
        _ => false,
    });
    place == 0 || Some(place) == ring || is_depot
}

/// Merged rows share one position, so the gap between them is 0.
pub fn is_merged_gap(row: &Row<'_>, schema: &Schema) -> bool {
    schema.gaps != Gaps::None && row.kind(schema.position.index).merged
}

/// In a text, a row of another width than the table may have its cells under the wrong headings.
pub fn check_width(row: &Row<'_>, width: usize, dialect: Option<Dialect>) -> Result<()> {
    match (dialect, (width..row.width()).find(|&column| !row.text(column).is_empty())) {
        (Some(Dialect::Aligned(_)), _) if row.width() != width => {
            let text = format!(
                "it has {} cells where the table has {width}; put a dash in an empty cell and two spaces between cells, or save it as CSV",
                row.width()
            );
            Err(Remark::new(text).in_row(row.number))
        }
        (Some(_), Some(column)) => {
            let text = format!(
                "{} is under no heading; add one, or put quotes round a cell that contains the delimiter",
                quoted(row.text(column))
            );
            Err(Column { letter: letters(column), ..Column::default() }.fault(row.number, text))
        }
        _ => Ok(()),
    }
}
