//! Takes the rows in turn. Each one that is not blank becomes a stop, a noted skip or an error.

mod entry;
mod facts;
mod faults;
mod kind;
mod left_out;
mod mark;
mod numbers;
mod outcome;
mod sightings;
mod tally;
mod times;
mod writer;

use ringroute::plan::{Decimal, Stops};
use ringroute_settings::{Remark, Result};

use self::entry::{Columns, RowNumbers};
pub use self::kind::rule_names;
use self::mark::Surroundings;
use self::outcome::Waiting;
pub use self::sightings::Sightings;
use self::tally::Above;
use self::writer::StopWriter;
use crate::options::{DecimalMark, Gaps, Options};
use crate::reading::{Reading, RouteChoice};
use crate::sniff::Schema;
use crate::source::{Block, Row, Rows};
use crate::words::{RowLabel, may_be_label};

/// A label may stand in the name, or in one of this many first cells before the position.
const LABEL_COLUMNS: usize = 4;
const MOST_ROUTES: usize = 500;

pub fn collect(
    rows: &mut Rows<'_>,
    schema: &Schema,
    options: &Options,
    stops: &mut Stops,
    reading: &mut Reading,
) -> Result<Sightings> {
    stops.set_detail_headings(schema.shown_headings.clone());
    let mut collector = Collector::new(rows, schema, options, stops);
    let Columns { position, quantity, pickup, .. } = &collector.columns;
    [reading.position, reading.quantity, reading.pickup] =
        [Some(position), quantity.as_ref(), pickup.as_ref()].map(|it| Some(it?.column.clone()));

    let read = collector.take_all(rows, reading);
    let has_stops = collector.seen.last_row() > 0;
    let finished = read.and_then(|()| collector.finish(reading));
    let is_out_of_memory = finished.as_ref().is_err_and(|error| error.out_of_memory);
    match faults::refusal(schema, options, reading, has_stops) {
        Some(refusal) if !is_out_of_memory => Err(refusal),
        _ => finished,
    }
}

/// Adds the route of a stop's `row` to `routes`, if it is new.
fn see_route(row: &Row<'_>, schema: &Schema, routes: &mut RouteChoice) {
    let name = row.text(routes.column.index);
    if routes.names.len() < MOST_ROUTES
        && (1..200).contains(&name.len())
        && !routes.names.iter().rev().any(|known| known.eq_ignore_ascii_case(name))
        && row.holds_figure(schema.position.index)
        && !RowLabel::of(name).says_total()
    {
        routes.names.push(name.into());
    }
}

struct Collector<'a> {
    schema: &'a Schema,
    options: &'a Options,
    columns: Columns,
    writer: StopWriter<'a>,
    above: Above,
    layout: Layout,
    waiting: Waiting,
    seen: Sightings,
    /// Whether [`may_be_left_out`](Self::may_be_left_out) can hold for any row.
    may_leave_rows_out: bool,
    /// The column of names, if the stops are to have them.
    name_column: Option<usize>,
    has_text_columns: bool,
}

/// How the table is set out, as far as it has been read.
#[derive(Default)]
struct Layout {
    label_columns: Vec<usize>,
    /// The last row that was not blank.
    last_row: u64,
    first_name: String,
    has_titles: bool,
    mark_shown_below: Option<DecimalMark>,
}

impl<'a> Collector<'a> {
    fn new(
        rows: &mut Rows<'_>,
        schema: &'a Schema,
        options: &'a Options,
        stops: &'a mut Stops,
    ) -> Self {
        let name = schema.name_index();
        let first_cells = (0..schema.position.index).filter(|&column| Some(column) != name);
        let label_columns = name.into_iter().chain(first_cells.take(LABEL_COLUMNS)).collect();
        Self {
            schema,
            options,
            columns: Columns::new(schema, options, stops.length()),
            writer: StopWriter::new(stops, schema.gaps),
            above: Above::default(),
            layout: Layout { label_columns, ..Layout::default() },
            waiting: Waiting::default(),
            seen: Sightings::new(schema, options, std::mem::take(&mut rows.hidden.rows)),
            may_leave_rows_out: options.full_path_only
                || !options.given.skip_rows.is_empty()
                || schema.yes_or_no_column.is_some()
                || !schema.filters.is_empty(),
            // Kept trips take a search, in which names tell apart the orders at one position.
            name_column: name.filter(|_| options.names || schema.kept.is_some()),
            has_text_columns: schema.text_columns().next().is_some(),
        }
    }

    /// Reads on past a row that is at fault, to find the others too.
    fn take_all(&mut self, rows: &mut Rows<'_>, reading: &mut Reading) -> Result<()> {
        let Self { schema, options, .. } = *self;
        let mut block = Block::default();
        while rows.read(&mut block)? {
            let mut context = Surroundings { schema, options, block: &block, rest: rows, reading };
            let mut last_ordinary = None;
            for row in block.rows() {
                if let Some(routes) = &mut context.reading.routes
                    && row.number > schema.header_end
                    && (options.window.is_some() || routes.names.len() < 12)
                {
                    see_route(&row, schema, routes);
                }
                let taken = match self.ordinary_stop(&row) {
                    Some(entry) => self
                        .add_stop(&row, entry, context.reading)
                        .map(|position| last_ordinary = Some((row.number, position))),
                    None => self.take(&row, &mut context),
                };
                if let Err(fault) = taken {
                    self.waiting.confirm_faults(options, context.reading)?;
                    faults::record(fault, options, context.reading)?;
                    let later = self.waiting.later_faults.drain(..);
                    context
                        .reading
                        .faults
                        .extend(later.filter(|it: &Remark| it.row == Some(row.number)));
                }
                self.layout.last_row = row.number;
            }
            if let Some((number, position)) = last_ordinary
                && let Some(row) = block.rows().rfind(|row| row.number == number)
            {
                reading.see_stop(row.number, self.name(&row), position);
            }
        }
        Ok(())
    }

    /// The quick path: the numbers of a row to which no rule for rows can apply. Every rule needs a
    /// label, a cell without a plain number, or a number that repeats or adds up those above.
    #[inline(always)]
    fn ordinary_stop(&self, row: &Row<'_>) -> Option<RowNumbers> {
        let (above, section) = (&self.above, self.above.section());
        let is_in_a_run = row.number == self.layout.last_row + 1 && section.count >= 2;
        if !is_in_a_run
            || row.width() != self.schema.width
            || self.may_leave_rows_out && self.may_be_left_out(row)
            || self.layout.label_columns.iter().any(|&column| may_be_label(row.bytes(column)))
        {
            return None;
        }
        let entry = self.columns.plain(row)?;
        let may_sum_up = if self.schema.quantity.is_some() {
            entry.quantity.billionths() >= section.quantities
        } else {
            let cell = entry.position.billionths();
            let place = self.writer.place(cell);
            cell == above.all.stops.positions
                || place == above.first
                || Some(place) == self.writer.ring
        };
        (!may_sum_up).then_some(entry)
    }

    #[inline(never)]
    fn may_be_left_out(&self, row: &Row<'_>) -> bool {
        self.options.full_path_only
            || self.options.given.skip_rows.contains(row.number)
            || !self.schema.yes_or_no(row).is_empty()
            || !self.schema.filters.keep(row)
    }

    /// Adds a stop, and returns its position.
    #[inline(always)]
    fn add_stop(
        &mut self,
        row: &Row<'_>,
        entry: RowNumbers,
        reading: &mut Reading,
    ) -> Result<Decimal> {
        if !self.waiting.faults_unless_last.is_empty() {
            self.waiting.confirm_faults(self.options, reading)?;
        }
        self.note_as_next(entry);
        let position = self.writer.locate(entry, &self.columns)?;
        let name = self.name_column.map(|column| row.text(column));
        if self.has_text_columns {
            let texts = self.schema.text_columns().map(|column| row.text(column));
            self.writer.add_with_texts(entry, position, name, &self.columns, self.schema, texts)?;
        } else {
            self.writer.add(entry, position, name, &self.columns)?;
        }
        let cell = entry.position.billionths();
        self.above.add(cell, entry.quantity.billionths());
        reading.grid.see_stop(row.number);
        self.seen.see_row(row, position, self.schema, self.options);
        let place = if self.schema.gaps == Gaps::None { cell } else { position.billionths() };
        self.seen.see_stop(row.number, place);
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
            return self.filter_out(row, context);
        }
        let after_blank = row.number > self.layout.last_row + 1;
        if after_blank {
            self.seen.see_blank_before(row.number, self.above.count());
            self.end_section(false);
        }
        if self.is_left_out(row)? {
            return self.leave_out(row, after_blank, context);
        }
        let examined = self.examine(row, after_blank, context);
        self.settle(row, examined, context.reading)
    }
}
