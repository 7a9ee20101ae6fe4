//! Turns rows into stops. Every row that is not blank becomes a stop, a note or an error.

use anyhow::{Result, anyhow, bail, ensure};
use ringroute::plan::{Decimal, Field, PlanError, Stops};

use crate::columns::Columns;
use crate::header::Sample;
use crate::marks::Marks;
use crate::plain::PlainLines;
use crate::rows::{Row, Rows, letters, quoted, trimmed};
use crate::{Notes, Options, vocabulary};

/// The rows from which the header and the kind of each column are judged.
const SAMPLE: usize = 200;

pub fn collect(
    rows: &mut Rows<'_>,
    options: &Options,
    stops: &mut Stops,
    notes: &mut Notes,
) -> Result<()> {
    let delimiter = rows.source.delimiter();
    let first = rows.peek(SAMPLE)?;
    ensure!(
        !first.is_empty(),
        "the table is empty; expected a row for each stop, with its position"
    );
    let sample = Sample::of(first, options);
    let columns = Columns::choose(&sample, options, notes)?;
    match sample.titles {
        [] => {}
        [only] => notes.add(format!("row {} is above the table and was skipped", only.number)),
        [first, .., last] => notes.add(format!(
            "rows {} to {} are above the table and were skipped",
            first.number, last.number
        )),
    }
    let skipped = first.len() - sample.data.len();
    rows.skip(skipped);

    let marks = Marks::new(
        options.decimal,
        [columns.position].into_iter().chain(columns.quantity).collect(),
    );
    let lines = delimiter
        .filter(|_| !options.untuned)
        .and_then(|delimiter| PlainLines::new(delimiter, &columns));
    let mut collector = Collector {
        columns,
        marks,
        delimited: delimiter.is_some(),
        names: options.names,
        stops,
        notes,
        count: 0,
        sum: 0,
        footer: None,
    };
    let mut row = Row::default();
    while rows.read(&mut row)? {
        match collector.plain(&row) {
            Some((position, quantity)) => collector.add_row(&row, position, quantity)?,
            None => collector.unusual(&row, rows)?,
        }
        if let Some(lines) = &lines {
            rows.offer(&mut |text, number| collector.take_lines(lines, text, number))?;
        }
    }
    ensure!(collector.count > 0, "the table has a header but no stops; add a row for each stop");
    Ok(())
}

struct Collector<'a> {
    columns: Columns,
    marks: Marks,
    delimited: bool,
    names: bool,
    stops: &'a mut Stops,
    notes: &'a mut Notes,
    count: u64,
    /// The quantities so far, in billionths, by which a totals row is known.
    sum: i128,
    /// The first row that was taken for a remark below the table, or for its unlabelled total.
    footer: Option<u64>,
}

impl Collector<'_> {
    /// Adds the plain lines that start `text`, from row `first` on, and returns how many they are.
    fn take_lines(&mut self, lines: &PlainLines, text: &mut &[u8], first: u64) -> Result<u64> {
        let (mark, mut number) = (self.marks.known(), first);
        while let Some((line, rest)) = lines.read(text, mark)
            && self.is_plain_label(line.label)
        {
            self.add(number, line.position, line.quantity, line.label)?;
            (*text, number) = (rest, number + 1);
        }
        Ok(number - first)
    }

    /// The position and quantity of a row about which there is nothing to wonder.
    #[inline]
    fn plain(&self, row: &Row) -> Option<(Decimal, Decimal)> {
        let Columns { position, quantity, name, ref labels } = self.columns;
        if row.cells.len() > labels.len() || !self.is_plain_label(row.bytes(name.unwrap_or(0))) {
            return None;
        }
        Some((
            self.marks.plain(row, position)?,
            quantity.map_or(Some(1.into()), |column| self.marks.plain(row, column))?,
        ))
    }

    /// Whether a row with this name, or this first cell, is surely no total.
    #[inline(always)]
    fn is_plain_label(&self, label: &[u8]) -> bool {
        let unnamed = self.columns.name.is_some() && label.trim_ascii_start().is_empty();
        !unnamed && !vocabulary::may_be_total(label)
    }

    fn add_row(&mut self, row: &Row, position: Decimal, quantity: Decimal) -> Result<()> {
        self.add(row.number, position, quantity, row.bytes(self.columns.name.unwrap_or(0)))
    }

    #[inline(always)]
    fn add(&mut self, row: u64, position: Decimal, quantity: Decimal, label: &[u8]) -> Result<()> {
        if let Some(footer) = self.footer {
            return Err(self.missing_position(footer));
        }
        let name = self.columns.name.filter(|_| self.names).map(|_| trimmed(label));
        self.stops.add(position, quantity, name).map_err(|error| self.refused(row, &error))?;
        self.count += 1;
        self.sum += quantity.billionths();
        Ok(())
    }

    #[cold]
    fn refused(&self, row: u64, error: &PlanError) -> anyhow::Error {
        let column = self.columns.quantity.filter(|_| error.field() == Some(Field::Quantity));
        anyhow!("{}: {error}", self.place(row, column.unwrap_or(self.columns.position)))
    }

    #[cold]
    fn missing_position(&self, row: u64) -> anyhow::Error {
        let place = self.place(row, self.columns.position);
        anyhow!("{place}: the position is missing; fill it in or delete the row")
    }

    fn unusual(&mut self, row: &Row, rows: &mut Rows<'_>) -> Result<()> {
        let (number, Columns { position, quantity, name, .. }) = (row.number, &self.columns);
        let (position_column, quantity_column, name) =
            (*position, *quantity, name.map(|column| row.text(column)));
        let position_text = row.text(position_column);
        if self.count == 0 && !row.has_number() && vocabulary::is_unit(position_text) {
            self.notes.add(format!("row {number} holds units and was skipped"));
            return Ok(());
        }
        if !crate::number::is_number(position_text)
            && row.texts().any(|cell| {
                vocabulary::is_total(cell, !position_text.is_empty() && cell != position_text)
            })
            && self.count > 0
        {
            self.notes.add(format!("row {number} is a totals row and was skipped"));
            return Ok(());
        }
        if let Some(column) = (self.columns.labels.len()..row.cells.len())
            .find(|&column| self.delimited && !row.text(column).is_empty())
        {
            bail!(
                "row {number}, column {}: {} is under no heading; add one, or put quotes round a cell that contains the delimiter",
                letters(column),
                quoted(row.text(column))
            );
        }

        let position = self.cell(row, Some(position_column), rows)?;
        let quantity = self.cell(row, quantity_column, rows)?;
        let adds_up =
            quantity.is_some_and(|quantity| quantity.billionths() == self.sum) && self.count > 0;
        let Some(position) = position else {
            return self.without_position(row, quantity.is_some(), adds_up);
        };

        if vocabulary::is_total(name.unwrap_or(row.text(0)), true) {
            if adds_up || quantity.is_none() {
                self.notes.add(format!("row {number} is a totals row and was skipped"));
                return Ok(());
            }
            self.notes.add(format!("row {number} says total but is not the sum of the rows above, so it counts as a stop"));
        } else if name == Some("") && adds_up && self.count > 1 {
            self.notes.add(format!("row {number} counts as a stop, though it is the sum of the rows above; delete it if it is a total"));
        }
        let quantity = match (quantity, quantity_column) {
            (Some(quantity), _) => quantity,
            (None, None) => 1.into(),
            // A loop's table starts and ends with its origin, which often has no quantity.
            (None, Some(_)) if position == 0.into() || Some(position) == self.stops.length() => {
                self.notes.add(format!(
                    "row {number} is the origin and has no quantity, so it counts as 0"
                ));
                0.into()
            }
            (None, Some(column)) => bail!(
                "{}: the quantity is missing; write 0 if the stop gets nothing",
                self.place(number, column)
            ),
        };
        self.add_row(row, position, quantity)
    }

    /// Such a row is fine only below the last stop, as a remark or the sum of the quantities.
    fn without_position(&mut self, row: &Row, has_quantity: bool, adds_up: bool) -> Result<()> {
        ensure!(adds_up || !has_quantity, self.missing_position(row.number));
        let what = if adds_up { "is a totals row" } else { "has no position" };
        self.notes.add(format!("row {} {what} and was skipped", row.number));
        self.footer.get_or_insert(row.number);
        Ok(())
    }

    /// The number in a cell; `None` if the cell is empty or there is no such column.
    fn cell(
        &mut self,
        row: &Row,
        column: Option<usize>,
        rows: &mut Rows<'_>,
    ) -> Result<Option<Decimal>> {
        let Some(column) = column.filter(|&column| !row.text(column).is_empty()) else {
            return Ok(None);
        };
        let number = self
            .marks
            .plain(row, column)
            .map_or_else(|| self.marks.read(row, column, rows, self.notes), Ok);
        number.map(Some).map_err(|error| anyhow!("{}: {error}", self.place(row.number, column)))
    }

    fn place(&self, row: u64, column: usize) -> String {
        format!("row {row}, column {}", self.columns.labels[column])
    }
}
