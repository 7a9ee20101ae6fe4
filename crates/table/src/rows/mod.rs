//! Takes the rows in turn. Each one that is not blank becomes a stop, a noted skip or an error.

mod checks;
mod entry;
mod facts;
mod kind;
mod mark;
mod numbers;
mod outcome;
mod tally;
mod writer;

use std::ops::RangeInclusive;

use ringroute::plan::{Decimal, Stops};

use ringroute_settings::{Candidate, Remark, Result, Setting};

use self::checks::TableChecks;
use self::entry::{Columns, RowNumbers};
pub use self::kind::rule_names;
use self::mark::Surroundings;
use self::outcome::DeferredRow;
use self::tally::Above;
use self::writer::StopWriter;
use crate::options::{DecimalMark, Gaps, Options};
use crate::reading::{Reading, Reason};
use crate::sniff::Schema;
use crate::source::{Block, Row, Rows};
use crate::words::{RowLabel, may_be_label};

/// A label may stand in the name, or in one of this many first cells before the position.
const LABEL_COLUMNS: usize = 4;
const MOST_ROUTES: usize = 500;
const MOST_FAULTS: usize = 500;

pub fn collect(
    rows: &mut Rows<'_>,
    schema: &Schema,
    options: &Options,
    stops: &mut Stops,
    reading: &mut Reading,
) -> Result<()> {
    stops.set_detail_headings(schema.shown_headings.clone());
    let mut collector = Collector::new(rows, schema, options, stops);
    let Columns { position, quantity, pickup, .. } = &collector.columns;
    [reading.position, reading.quantity, reading.pickup] =
        [Some(position), quantity.as_ref(), pickup.as_ref()].map(|it| Some(it?.column.clone()));

    let mut block = Block::default();
    while rows.read(&mut block)? {
        let mut context = Surroundings { schema, options, block: &block, rest: rows, reading };
        for row in block.rows() {
            if let Some((column, routes)) = &mut context.reading.routes
                && row.number > schema.header_end
                && (options.window.is_some() || routes.len() < 12)
            {
                see_route(&row, column.index, schema, routes);
            }
            let taken = match collector.ordinary_stop(&row) {
                Some(entry) => collector.add_stop(&row, entry, context.reading).map(drop),
                None => collector.take(&row, &mut context),
            };
            if let Err(fault) = taken {
                keep_or_refuse(fault, options, context.reading)?;
                let is_in_this_row = |fault: &Remark| fault.row == Some(row.number);
                context
                    .reading
                    .faults
                    .extend(collector.later_faults.drain(..).filter(is_in_this_row));
            }
            collector.last_row = row.number;
        }
    }
    if let Err(fault) = collector.finish(reading) {
        keep_or_refuse(fault, options, reading)?;
    }
    reading.faults.first().map_or(Ok(()), |first| Err(Box::new(first.clone())))
}

/// Adds the route of a stop's `row` to `routes`, if it is new.
fn see_route(row: &Row<'_>, column: usize, schema: &Schema, routes: &mut Vec<String>) {
    let route = row.text(column);
    if routes.len() < MOST_ROUTES
        && (1..200).contains(&route.len())
        && !routes.iter().rev().any(|known| known.eq_ignore_ascii_case(route))
        && row.holds_figure(schema.position.index)
    {
        routes.push(route.into());
    }
}

/// Records a row's `fault`, with the advice to skip the row, and ends the reading unless more are wanted.
#[cold]
fn keep_or_refuse(fault: Box<Remark>, options: &Options, reading: &mut Reading) -> Result<()> {
    let row =
        fault.row.filter(|&row| !fault.out_of_memory && !options.given.keep_rows.contains(row));
    let skip = row.map(|row| Candidate::new(Setting::SkipRows, row, "to leave the row out"));
    let goes_on = options.all_faults && !fault.out_of_memory && reading.faults.len() < MOST_FAULTS;
    reading.faults.push(*fault.offering(skip));
    if goes_on { Ok(()) } else { Err(Box::new(reading.faults[0].clone())) }
}

struct Collector<'a> {
    schema: &'a Schema,
    options: &'a Options,
    /// The length of the ring, in billionths.
    ring: Option<i128>,
    label_columns: Vec<usize>,
    columns: Columns,
    writer: StopWriter<'a>,

    checks: TableChecks,
    above: Above,
    /// The last row that was not blank.
    last_row: u64,
    first_name: String,
    has_titles: bool,
    deferred: Vec<DeferredRow>,
    /// The first and the last row without a position below the last stop, and the first one's rule.
    footer: Option<(RangeInclusive<u64>, &'static str)>,
    /// The error to give if another stop follows, and the warning to give if none does.
    error_unless_last: Option<Box<Remark>>,
    warning_if_last: Option<Box<Remark>>,
    /// The bad cells of the row in hand, after its first.
    later_faults: Vec<Remark>,
}

impl<'a> Collector<'a> {
    fn new(
        rows: &mut Rows<'_>,
        schema: &'a Schema,
        options: &'a Options,
        stops: &'a mut Stops,
    ) -> Self {
        let first_cells = (0..schema.position.index).filter(|&column| Some(column) != schema.name);
        Self {
            schema,
            options,
            ring: stops.length().map(Decimal::billionths),
            label_columns: schema.name.into_iter().chain(first_cells.take(LABEL_COLUMNS)).collect(),
            columns: Columns::new(schema, options, stops.length()),
            writer: StopWriter::new(stops, schema.gaps),
            checks: TableChecks::new(schema, options, std::mem::take(&mut rows.hidden.rows)),

            above: Above::default(),
            last_row: 0,
            first_name: String::new(),
            has_titles: false,
            deferred: Vec::new(),
            footer: None,
            error_unless_last: None,
            warning_if_last: None,
            later_faults: Vec::new(),
        }
    }

    /// The quick path: the numbers of a row to which no rule for rows can apply. Every rule needs a
    /// label, a cell without a plain number, or a number that repeats or adds up those above.
    #[inline(always)]
    fn ordinary_stop(&self, row: &Row<'_>) -> Option<RowNumbers> {
        let (above, section) = (&self.above, self.above.section());
        let is_in_a_run = row.number == self.last_row + 1 && section.count >= 2;
        if !is_in_a_run
            || self.options.full_path_only
            || row.width() != self.schema.width
            || self.options.given.skip_rows.contains(row.number)
            || !self.schema.filters.keep(row)
            || self.label_columns.iter().any(|&column| may_be_label(row.bytes(column)))
        {
            return None;
        }
        let entry = self.columns.plain(row)?;
        let may_sum_up = if self.schema.quantity.is_some() {
            entry.quantity.billionths() >= section.quantities
        } else {
            let cell = entry.position.billionths();
            let place = self.writer.place(cell);
            cell == above.all.stops.positions || place == above.first || Some(place) == self.ring
        };
        (!may_sum_up).then_some(entry)
    }

    /// Adds a stop, and returns its position.
    #[inline(always)]
    fn add_stop(
        &mut self,
        row: &Row<'_>,
        entry: RowNumbers,
        reading: &mut Reading,
    ) -> Result<Decimal> {
        if let Some(error) = self.error_unless_last.take() {
            return Err(error);
        }
        self.note_as_next(entry);
        let position = self.writer.locate(entry, &self.columns)?;
        let name = self.schema.name.filter(|_| self.options.names).map(|column| row.text(column));
        self.writer.add(entry, position, name, &self.columns)?;
        if self.schema.text_columns().next().is_some() {
            self.writer.add_texts(
                self.schema,
                self.schema.text_columns().map(|column| row.text(column)),
            )?;
        }
        if reading.grid.shows(row.number) {
            reading.grid.positions.insert(row.number, position);
        }
        self.above.add(entry.position.billionths(), entry.quantity.billionths());
        self.checks.see_stop(row, position, self.schema, self.options);
        Ok(position)
    }

    /// Takes any other row.
    #[inline(never)]
    fn take(&mut self, row: &Row<'_>, context: &mut Surroundings<'_, '_>) -> Result<()> {
        let Self { schema, options, .. } = *self;
        let is_data = row.number > schema.header_end;
        if !is_data
            && (!options.given.keep_rows.contains(row.number)
                || context.reading.header_rows.contains(&row.number))
        {
            return Ok(());
        }
        if !schema.filters.keep(row) {
            context.reading.skip(row.number, Reason::Filtered, "where");
            return Ok(());
        }
        let after_blank = row.number > self.last_row + 1;
        if after_blank {
            self.checks.see_blank_before(row.number, self.above.count());
            self.end_section(false);
        }
        if options.given.skip_rows.contains(row.number) {
            self.leave_out(row, after_blank, context);
            return Ok(());
        }
        let examined = self.examine(row, after_blank, context);
        self.settle(row, examined, context.reading)
    }

    /// Skips a row at the user's word. If it is a stop, a total below still counts it, and the stops
    /// below stay where its gap puts them.
    fn leave_out(&mut self, row: &Row<'_>, after_blank: bool, context: &mut Surroundings<'_, '_>) {
        // Its numbers must neither settle the decimal mark nor raise a doubt about it.
        let mark = self.columns.mark;
        self.columns.mark.known = mark.known.or(Some(DecimalMark::Point));
        let facts = self.examine(row, after_blank, context).facts;
        self.columns.mark = mark;
        context.reading.skip(row.number, Reason::Requested, "skipped");

        let is_a_total =
            facts.label.says_total() && facts.sums(1) || facts.label == RowLabel::Total;
        if is_a_total {
            return self.end_section(true);
        }
        self.above.leave_out(facts.position.unwrap_or(0), facts.quantity.unwrap_or(0));
        let is_a_summary = facts.label.is_summary() || facts.sums(kind::ROWS_BEYOND_CHANCE);
        let is_unnamed_sum = facts.label == RowLabel::Blank && self.above.count() > 1;
        if row.number > self.schema.header_end
            && (facts.is_complete || !facts.has_one_cell)
            && !facts.label.is_summary()
            && !is_unnamed_sum
        {
            context.reading.leave_out(row.number, self.name(row));
        }
        if let Some(position) =
            facts.position.filter(|_| self.schema.gaps != Gaps::None && !is_a_summary)
        {
            self.writer.pass(position);
        }
    }
}
