//! A sheet of an .xlsx workbook, read cell by cell so that its extent costs nothing.

use std::io::{self, Cursor, Read};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use anyhow::{Context, Result, anyhow, bail, ensure};
use calamine::{Cell, DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use ringroute::plan::Decimal;

use crate::Notes;
use crate::rows::{MOST_COLUMNS, Row, Source, letters, quoted};

const MOST_PACKED: u64 = 128 << 20;
const MOST_UNPACKED: u64 = 512 << 20;
const DAMAGED: &str = "this is no readable .xlsx workbook; save it again as .xlsx or CSV";

/// Calls `read` with the rows of the sheet called `wanted`, or of the first visible one.
pub fn with_sheet(
    input: impl Read,
    wanted: Option<&str>,
    notes: &mut Notes,
    read: impl FnOnce(&mut dyn Source, &mut Notes) -> Result<()>,
) -> Result<()> {
    let mut bytes = Vec::new();
    input.take(MOST_PACKED + 1).read_to_end(&mut bytes)?;
    ensure!(
        bytes.len() as u64 <= MOST_PACKED,
        "the workbook is larger than 128 MiB, the limit; save the sheet as CSV"
    );
    ensure!(
        unpacks_within_limit(&bytes).context(DAMAGED)?,
        "the workbook unpacks to more than 512 MiB, the limit; save the sheet as CSV"
    );
    let mut book = guarded(|| Xlsx::new(Cursor::new(bytes)))?;
    let name = choose(book.sheets_metadata(), wanted, notes)?;
    let mut cells = guarded(|| book.worksheet_cells_reader(&name))?;
    let mut sheet = Sheet { cells: || guarded(|| cells.next_cell()), held: None, ended: false };
    read(&mut sheet, notes).map_err(|error| anyhow!("sheet {}: {error:#}", quoted(&name)))
}

/// Runs a call into calamine, which panics on some damaged workbooks. That is an error to us.
fn guarded<T>(call: impl FnOnce() -> Result<T, XlsxError>) -> Result<T> {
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
    result.ok().context(DAMAGED)?.context(DAMAGED)
}

/// The sizes that an archive declares can lie, so small ones are checked by unpacking.
fn unpacks_within_limit(bytes: &[u8]) -> Result<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED.into()) {
        return Ok(false);
    }
    let mut room = MOST_UNPACKED + 1;
    for index in 0..archive.len() {
        room -= io::copy(&mut archive.by_index(index)?.take(room), &mut io::sink())?;
    }
    Ok(room > 0)
}

fn choose(sheets: &[calamine::Sheet], wanted: Option<&str>, notes: &mut Notes) -> Result<String> {
    let sheets: Vec<_> = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).collect();
    let list =
        sheets.iter().take(20).map(|sheet| quoted(&sheet.name)).collect::<Vec<_>>().join(", ");
    let found = match wanted {
        Some(wanted) => {
            let numbered =
                wanted.parse::<usize>().ok().and_then(|number| sheets.get(number.checked_sub(1)?));
            sheets
                .iter()
                .find(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase())
                .or(numbered)
        }
        None => sheets.iter().find(|sheet| sheet.visible == SheetVisible::Visible),
    };
    let Some(sheet) = found else { bail!("there is no such sheet; give --sheet one of: {list}") };
    if wanted.is_none() && sheets.len() > 1 {
        notes.add(format!("reading sheet {}; --sheet chooses among {list}", quoted(&sheet.name)));
    }
    Ok(sheet.name.clone())
}

struct Sheet<'a, F> {
    cells: F,
    /// The first cell of the next row.
    held: Option<Cell<DataRef<'a>>>,
    ended: bool,
}

impl<'a, F: FnMut() -> Result<Option<Cell<DataRef<'a>>>>> Source for Sheet<'a, F> {
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        row.cells.clear();
        row.stored_numbers.clear();
        while !self.ended {
            let next = self.held.take().map_or_else(&mut self.cells, |cell| Ok(Some(cell)))?;
            self.ended = next.is_none();
            let Some(cell) = next.filter(|cell| *cell.get_value() != DataRef::Empty) else {
                continue;
            };
            let (number, column) =
                (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize);
            if !row.cells.is_empty() && number != row.number {
                self.held = Some(cell);
                break;
            }
            ensure!(
                column < MOST_COLUMNS,
                "cell {}{number} is past the limit of {MOST_COLUMNS} columns; delete it",
                letters(column)
            );
            ensure!(column >= row.cells.len(), DAMAGED);
            row.number = number;
            (row.cells.len()..column).for_each(|_| row.cells.push(b""));
            row.cells.push(text(cell.get_value()).as_bytes());
            ensure!(
                row.cells.joined().len() <= 1 << 20,
                "row {number} is longer than 1 MiB, the limit; shorten its cells"
            );
            row.stored_numbers.resize(column, false);
            row.stored_numbers
                .push(matches!(cell.get_value(), DataRef::Int(_) | DataRef::Float(_)));
        }
        Ok(!row.cells.is_empty())
    }

    fn delimiter(&self) -> Option<u8> {
        None
    }
}

fn text(value: &DataRef<'_>) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => Decimal::try_from(*number)
            .map_or_else(|_| format!("{number:e}"), |exact| exact.to_string()),
        DataRef::String(text) => text.clone(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            "(a date or time)".to_owned()
        }
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}
