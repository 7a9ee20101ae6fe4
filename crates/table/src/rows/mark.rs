//! Settles the table's one decimal mark, when a number can be read in two ways.

use ringroute_settings::{Candidate, Result, Setting, quoted};

use super::numbers::NumberColumn;
use crate::cell;
use crate::options::{DecimalMark, Options};
use crate::reading::Reading;
use crate::sniff::Schema;
use crate::source::{Block, Dialect, Row, Rows};

/// The rows searched for a number that shows the decimal mark.
const LOOK_AHEAD: usize = 5000;

/// The table around the row that is being read.
pub struct Surroundings<'a, 'r> {
    pub schema: &'a Schema,
    pub options: &'a Options,
    pub block: &'a Block,
    pub rest: &'a mut Rows<'r>,
    pub reading: &'a mut Reading,
}

#[derive(Clone, Copy)]
pub struct MarkFinder {
    pub known: Option<DecimalMark>,
    has_looked_ahead: bool,
}

impl MarkFinder {
    pub fn new(options: &Options) -> Self {
        Self { known: options.given.decimal, has_looked_ahead: false }
    }

    /// The mark with which to read `number`, which stands in `column` of `row`.
    pub fn settle(
        &mut self,
        number: &str,
        column: &NumberColumn,
        row: u64,
        context: &mut Surroundings<'_, '_>,
    ) -> Result<DecimalMark> {
        let (None, Some([point, comma])) = (self.known, cell::two_readings(number)) else {
            self.known = self.known.or_else(|| cell::evidence(number));
            return Ok(self.known.unwrap_or(DecimalMark::Point));
        };
        if !std::mem::replace(&mut self.has_looked_ahead, true)
            && let Some(mark) = shown_below(row, context)?
        {
            return Ok(*self.known.insert(mark));
        }
        let remark = |text: String| {
            column.fault(row, text).by_rule("decimal-mark").offering([
                Candidate::new(Setting::Decimal, "point", point.to_string()),
                Candidate::new(Setting::Decimal, "comma", comma.to_string()),
            ])
        };
        // Between commas a point is decimal, but for small units, of which there may be thousands.
        match (number.contains('.'), context.rest.dialect) {
            (true, Some(Dialect::Delimited(b','))) if !column.has_small_unit() => {}
            (true, Some(Dialect::Delimited(b',' | b'\t') | Dialect::Aligned(_))) => {
                let text =
                    format!("{} is read as {point}, though it may mean {comma}", quoted(number));
                context.reading.warn(remark(text));
            }
            _ => return Err(remark(format!("{} could be {point} or {comma}", quoted(number)))),
        }
        Ok(*self.known.insert(DecimalMark::Point))
    }
}

/// The mark that the first telling number from `row` on shows, among the stops' typed numbers.
pub fn shown_below(row: u64, context: &mut Surroundings<'_, '_>) -> Result<Option<DecimalMark>> {
    let Surroundings { schema, options, .. } = *context;
    let columns = [Some(&schema.position), schema.quantity.as_ref(), schema.pickup.as_ref()];
    let counts = |other: &Row<'_>| {
        other.number >= row
            && schema.filters.keep(other)
            && !options.given.skip_rows.contains(other.number)
    };
    let shown = |other: Row<'_>| {
        let typed = columns.iter().flatten().filter(|column| !other.kind(column.index).number);
        let mut numbers = typed.filter_map(|column| cell::measure(other.text(column.index)));
        numbers.find_map(|measure| cell::evidence(measure.number))
    };
    Ok(context.block.rows().chain(context.rest.peek(LOOK_AHEAD)?).filter(counts).find_map(shown))
}
