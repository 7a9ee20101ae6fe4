//! The cells of an .xlsx, .xlsb or .xls, from calamine.

use std::io::Cursor;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsOptions, Xlsb, Xlsx};

use ringroute_settings::Result;

use super::sheet::{Budget, Builder, Value};
use super::survey::{Form, Survey};
use super::{damaged, xls};
use crate::source::Rows;

type Bytes = Cursor<Vec<u8>>;

pub struct Excel {
    file: File,
    survey: Survey,
}

enum File {
    Xlsx(Xlsx<Bytes>),
    Xlsb(Xlsb<Bytes>),
    Xls(Xls<Bytes>),
}

impl Excel {
    pub fn open(bytes: Vec<u8>, survey: Survey) -> Result<Self> {
        let (bytes, mut options) = (Cursor::new(bytes), XlsOptions::default());
        options.max_cells = 2 * xls::MOST_CELLS;
        let file = guarded(|| match survey.form {
            Form::Xlsx => Xlsx::new(bytes).map(File::Xlsx).map_err(damaged),
            Form::Xlsb => Xlsb::new(bytes).map(File::Xlsb).map_err(damaged),
            Form::Xls => Xls::new_with_options(bytes, options).map(File::Xls).map_err(damaged),
        })?;
        Ok(Self { file, survey })
    }

    fn metadata(&self) -> &[calamine::Sheet] {
        match &self.file {
            File::Xlsx(book) => book.sheets_metadata(),
            File::Xlsb(book) => book.sheets_metadata(),
            File::Xls(book) => book.sheets_metadata(),
        }
    }

    pub fn sheets(&self) -> Vec<(String, bool)> {
        let sheets = self.metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible)).collect()
    }

    pub fn load(&mut self, name: &str, budget: &mut Budget) -> Result<Rows<'static>> {
        let index = self.metadata().iter().position(|sheet| sheet.name == name);
        let mut sheet = Builder::default();
        sheet.looks =
            index.and_then(|index| self.survey.looks.get(index)).cloned().unwrap_or_default();
        guarded(|| match &mut self.file {
            File::Xlsx(book) => xlsx(book, name, self.survey.recalculates, &mut sheet, budget),
            File::Xlsb(book) => {
                merge(&mut sheet, book.merge_cells_by_sheet_name(name).map_err(damaged)?)?;
                let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    push(&mut sheet, cell.get_position(), cell.get_value(), budget)?;
                }
                Ok(())
            }
            File::Xls(book) => old_xls(book, name, &mut sheet, budget),
        })?;
        sheet.finish(budget)
    }
}

fn xlsx(
    book: &mut Xlsx<Bytes>,
    name: &str,
    recalculates: bool,
    sheet: &mut Builder,
    budget: &mut Budget,
) -> Result<()> {
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    // The formulas that give 0, by column, and the columns in which one gives something else.
    let (mut zeros, mut computed) = (Vec::new(), std::collections::HashSet::new());
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        match (&cell.value, cell.formula.is_some()) {
            (DataRef::Empty, true) => drop(sheet.push(cell.pos, &Value::Uncomputed, budget)?),
            (DataRef::Float(0.0) | DataRef::Int(0), true) if recalculates => {
                zeros.push((cell.pos.1, sheet.push(cell.pos, &Value::Number(0.0), budget)?));
            }
            (value, formula) => {
                computed.extend(formula.then_some(cell.pos.1));
                push(sheet, cell.pos, value, budget)?;
            }
        }
    }
    zeros
        .into_iter()
        .filter(|zero| !computed.contains(&zero.0))
        .for_each(|zero| sheet.mark_uncomputed(zero.1));
    Ok(())
}

fn old_xls(
    book: &mut Xls<Bytes>,
    name: &str,
    sheet: &mut Builder,
    budget: &mut Budget,
) -> Result<()> {
    merge(sheet, book.merge_cells_by_sheet_name(name).map_err(damaged)?)?;
    let values = book.worksheet_range(name).map_err(damaged)?;
    let formulas = book.worksheet_formula(name).map_err(damaged)?;
    let (top, left) = values.start().unwrap_or_default();
    let cells = || {
        values
            .used_cells()
            .map(|(row, column, value)| ((top + row as u32, left + column as u32), value))
    };
    let is_formula = |place| formulas.get_value(place).is_some_and(|formula| !formula.is_empty());
    // A writing library leaves empty text as the value of every formula.
    let uncomputed = cells()
        .filter(|cell| is_formula(cell.0))
        .all(|cell| *cell.1 == Data::String(String::new()));
    for (place, value) in cells() {
        let value = match value {
            _ if uncomputed && is_formula(place) => {
                sheet.push(place, &Value::Uncomputed, budget)?;
                continue;
            }
            Data::Int(number) => DataRef::Int(*number),
            Data::Float(number) => DataRef::Float(*number),
            Data::DateTime(time) => DataRef::DateTime(*time),
            Data::String(text) => DataRef::SharedString(text),
            other => DataRef::String(other.to_string()),
        };
        push(sheet, place, &value, budget)?;
    }
    Ok(())
}

fn merge(sheet: &mut Builder, ranges: Vec<calamine::Dimensions>) -> Result<()> {
    ranges.into_iter().try_for_each(|range| sheet.looks.merge(range.start, range.end.0))
}

fn push(
    sheet: &mut Builder,
    place: (u32, u32),
    value: &DataRef<'_>,
    budget: &mut Budget,
) -> Result<()> {
    let value = match value {
        DataRef::Empty => return Ok(()),
        DataRef::Int(number) => Value::Number(*number as f64),
        DataRef::Float(number) => Value::Number(*number),
        DataRef::String(text) => Value::Text(text),
        DataRef::SharedString(text) => Value::Text(text),
        DataRef::Bool(truth) => Value::Text(if *truth { "true" } else { "false" }),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => Value::Date,
        DataRef::Error(error) => {
            return sheet.push(place, &Value::Text(&error.to_string()), budget).map(drop);
        }
    };
    sheet.push(place, &value, budget).map(drop)
}

/// Runs calls into calamine, which panics on some damaged workbooks. That is an error to us.
fn guarded<T>(call: impl FnOnce() -> Result<T>) -> Result<T> {
    thread_local!(static QUIET: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !QUIET.get() {
                report(info);
            }
        }));
    });
    QUIET.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    QUIET.set(false);
    result.map_err(damaged)?
}
