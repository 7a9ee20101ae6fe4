//! Tells the kind of each row. Every one that is not blank becomes a stop, a skip or an error.

mod gauge;
mod held;
mod ledger;
mod summary;
mod unplaced;
mod watch;

use ringroute::plan::{Decimal, Stops};

use self::gauge::{Context, Gauge, Marks};
use self::held::Held;
use self::ledger::{Entry, Ledger};
use self::summary::{Above, Label};
use self::watch::Watch;
use crate::layout::{Layout, may_be_total};
use crate::reading::letters;
use crate::remark::{Result, quoted};
use crate::source::{Block, Dialect, Row, Rows};
use crate::{Column, Gaps, Options, Reading, Reason, Remark, cell};

/// In this many first rows every label is read. Later, only where a row's numbers or first letters
/// give a reason to.
const READ_CLOSELY: u64 = 300;

pub fn collect(
    rows: &mut Rows<'_>,
    layout: &Layout,
    options: &Options,
    stops: &mut Stops,
    reading: &mut Reading,
) -> Result<()> {
    let mut collector = Collector::new(rows, layout, options, stops);
    let Ledger { position, quantity, pickup, .. } = &collector.ledger;
    [reading.position, reading.quantity, reading.pickup] =
        [Some(position), quantity.as_ref(), pickup.as_ref()]
            .map(|gauge| Some(gauge?.column.clone()));

    let mut block = Block::default();
    while rows.read(&mut block)? {
        let mut context = Context { block: &block, rest: rows, reading };
        for row in block.rows() {
            match collector.plain(&row) {
                Some(entry) => collector.add(&row, entry)?,
                None => collector.examine(&row, &mut context)?,
            }
            collector.last_row = row.number;
        }
    }
    collector.finish(options, reading)
}

struct Collector<'a> {
    layout: &'a Layout,
    ledger: Ledger<'a>,
    marks: Marks<'a>,
    watch: Watch,
    dialect: Option<Dialect>,
    ring: Option<i128>,
    /// The column of names, if they are wanted; and what a row gets if there are no quantities.
    names: Option<usize>,
    each: Decimal,
    above: Above,
    last_row: u64,
    first_name: String,
    /// Whether the table has been seen to have section titles.
    titled: bool,
    /// Rows whose kind depends on those below them.
    held: Vec<Held>,
    /// The error to give if another stop follows.
    unless_last: Option<Box<Remark>>,
}

impl<'a> Collector<'a> {
    fn new(
        rows: &mut Rows<'_>,
        layout: &'a Layout,
        options: &Options,
        stops: &'a mut Stops,
    ) -> Self {
        let [quantity, pickup] =
            [&layout.quantity, &layout.pickup].map(|column| column.as_ref().map(Gauge::of_goods));
        let columns = [Some(&layout.position), layout.quantity.as_ref(), layout.pickup.as_ref()]
            .into_iter()
            .flatten()
            .map(|column| column.index);
        let (position, ring) = (
            Gauge::of_lengths(&layout.position, stops.length()),
            stops.length().map(Decimal::billionths),
        );
        Self {
            layout,
            marks: Marks {
                mark: options.decimal,
                columns: columns.collect(),
                filters: &layout.filters,
            },
            watch: Watch::new(layout, options, std::mem::take(&mut rows.hidden)),
            dialect: rows.dialect,
            ring,
            names: layout.name.filter(|_| options.names),
            each: i64::from(pickup.is_none() || options.quantity_column.is_some()).into(),
            ledger: Ledger {
                stops,
                position,
                quantity,
                pickup,
                gaps: layout.gaps,
                walked: 0,
                pickups: 0,
            },
            above: Above::default(),
            last_row: 0,
            first_name: String::new(),
            titled: false,
            held: Vec::new(),
            unless_last: None,
        }
    }

    /// The numbers of a row about which there is nothing to wonder.
    #[inline(always)]
    fn plain(&self, row: &Row<'_>) -> Option<Entry> {
        let (layout, above, mark) = (self.layout, &self.above, self.marks.mark);
        let label = row.bytes(layout.name.unwrap_or(0));
        if above.all.count < READ_CLOSELY.max(above.at_break.count + 2)
            || row.number != self.last_row + 1
            || row.width() != layout.width
            || may_be_total(label)
            || !(layout.filters.0.is_empty() || layout.filters.keep(row))
        {
            return None;
        }
        let position = self.ledger.position.plain(row, mark)?;
        let pickup = self
            .ledger
            .pickup
            .as_ref()
            .map_or(Some(None), |gauge| gauge.plain(row, mark).map(Some))?;
        let (quantity, sums) = match &self.ledger.quantity {
            Some(gauge) => gauge
                .plain(row, mark)
                .map(|q| (q, q.billionths() >= above.all.quantities - above.at_break.quantities))?,
            None => (
                self.each,
                [self.ring, Some(above.first), Some(above.all.positions)]
                    .contains(&Some(position.billionths())),
            ),
        };
        (!sums).then_some(Entry { row: row.number, position, quantity, pickup })
    }

    #[inline(always)]
    fn add(&mut self, row: &Row<'_>, entry: Entry) -> Result<()> {
        if let Some(error) = &self.unless_last {
            return Err(error.clone());
        }
        let position = self.ledger.locate(entry.row, entry.position)?;
        self.ledger.add(Entry { position, ..entry }, self.names.map(|column| row.text(column)))?;
        self.above.add(entry.position.billionths(), entry.quantity.billionths());
        if self.watch.is_busy() {
            self.watch.stop(row, position, self.layout);
        }
        Ok(())
    }

    fn skip(&mut self, row: u64, reason: Reason, reading: &mut Reading) -> Result<()> {
        reading.skip(row, reason);
        self.mark_break(reason == Reason::Total);
        Ok(())
    }

    /// The label in a row's name, or in any cell up to its position.
    fn label(&self, row: &Row<'_>) -> Label {
        let Layout { name, position, .. } = self.layout;
        let cells = name
            .iter()
            .copied()
            .chain((0..=position.index).filter(|&column| Some(column) != *name).take(4));
        let words = cells
            .map(|column| row.text(column))
            .filter(|text| !text.is_empty() && !cell::is_number(text));
        let unnamed = name.is_some_and(|column| row.text(column).is_empty());
        words
            .map(Label::of)
            .chain([if unnamed { Label::Blank } else { Label::Other }])
            .min()
            .unwrap_or(Label::Other)
    }

    #[inline(never)]
    fn examine(&mut self, row: &Row<'_>, context: &mut Context<'_, '_>) -> Result<()> {
        let (layout, count) = (self.layout, self.above.all.count);
        if row.number <= layout.header_end {
            return Ok(());
        }
        if !layout.filters.keep(row) {
            context.reading.skip(row.number, Reason::Filtered);
            return Ok(());
        }
        let after_blank = row.number > self.last_row + 1;
        if after_blank {
            self.watch.blank_before(row.number, count);
            self.mark_break(false);
        }
        let (label, text) = (self.label(row), row.text(layout.position.index));
        let summary = matches!(label, Label::Total | Label::WithTotal | Label::Average);
        // No gap leads to the first stop, or away from the last.
        let open_end = layout.gaps != Gaps::None
            && !summary
            && (text.is_empty() || cell::is_dash(text))
            && (layout.gaps == Gaps::Next || count == 0)
            && layout.quantity.as_ref().map_or(label == Label::Other && !after_blank, |column| {
                cell::measure(row.text(column.index)).is_some() && label != Label::Blank
            });
        if !open_end
            && (cell::measure(text).is_none() || row.kind(layout.position.index).uncomputed)
        {
            return self.unplaced(row, label, after_blank || count == 0, context);
        }
        let entry = match self.read(row, context) {
            Ok(entry) => entry,
            // A stop would have a number in each column; a summary need not.
            Err(_)
                if summary && self.lacks_quantity(row)
                    || label == Label::Total
                        && !text.is_empty()
                        && cell::measure(text).is_some_and(|m| !m.unit.is_empty()) =>
            {
                return self.skip(
                    row.number,
                    if label == Label::Average { Reason::Statistic } else { Reason::Total },
                    context.reading,
                );
            }
            Err(_) if label == Label::Parameter && self.lacks_quantity(row) => {
                return self.skip(row.number, Reason::Parameter, context.reading);
            }
            Err(error) => return Err(error),
        };
        self.judge(row, entry, label, context.reading)?;
        if open_end && layout.gaps == Gaps::Next {
            self.unless_last =
                Some(self.ledger.position.fault(row.number, "the gap is missing; fill it in"));
        }
        Ok(())
    }

    fn lacks_quantity(&self, row: &Row<'_>) -> bool {
        let lacks = |column: usize| {
            cell::measure(row.text(column)).is_none() || row.kind(column).uncomputed
        };
        self.layout
            .quantity
            .as_ref()
            .is_some_and(|column| lacks(column.index) && !cell::is_error(row.text(column.index)))
    }

    fn read(&mut self, row: &Row<'_>, context: &mut Context<'_, '_>) -> Result<Entry> {
        self.check_width(row)?;
        let Ledger { position, quantity, pickup, gaps, walked, .. } = &self.ledger;
        let mut read = |gauge: &Gauge| gauge.read(row, &mut self.marks, context);
        let merged_gap = *gaps != Gaps::None && row.kind(position.index).merged;
        let at = read(position)?.filter(|_| !merged_gap).unwrap_or_default();
        let picked = pickup.as_ref().map(&mut read).transpose()?;
        let place = if *gaps == Gaps::Next { *walked } else { walked + at.billionths() };
        let quantity = match (quantity, quantity.as_ref().map(&mut read).transpose()?) {
            (_, Some(Some(quantity))) => quantity,
            (None, _) => self.each,
            (Some(_), _) if picked.flatten().is_some() => 0.into(),
            // A loop's table starts and ends with its origin, which often has no quantity.
            (Some(_), _)
                if (place == 0 || Some(place) == self.ring)
                    && self.label(row) > Label::Parameter =>
            {
                context.reading.note(
                    Remark::new("it is the origin and has no quantity, so it counts as 0")
                        .in_row(row.number),
                );
                0.into()
            }
            (Some(gauge), _) => {
                return Err(gauge.fault(
                    row.number,
                    "the quantity is missing; write 0 or a dash if the stop gets nothing",
                ));
            }
        };
        Ok(Entry {
            row: row.number,
            position: at,
            quantity,
            pickup: picked.map(Option::unwrap_or_default),
        })
    }

    fn check_width(&self, row: &Row<'_>) -> Result<()> {
        let width = self.layout.width;
        match (self.dialect, (width..row.width()).find(|&column| !row.text(column).is_empty())) {
            (Some(Dialect::Aligned(_)), _) if row.width() != width => Err(Remark::new(format!(
                "it has {} cells where the table has {width}; put a dash in an empty cell and two spaces between cells, or save it as CSV",
                row.width()
            ))
            .in_row(row.number)),
            (Some(_), Some(column)) => {
                let text = format!("{} is under no heading; add one, or put quotes round a cell that contains the delimiter", quoted(row.text(column)));
                Err(Remark::new(text).at(row.number, Column { letter: letters(column), ..Column::default() }))
            }
            _ => Ok(()),
        }
    }
}
