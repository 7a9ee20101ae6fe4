//! An .xls of Excel 5 or later, in the records of MS-XLS.

mod compound;
mod records;

use encoding_rs::{Encoding, WINDOWS_1252};
use ringroute_settings::Result;

use self::records::Record;
use super::binary::Fields;
use super::shared::Shared;
use super::sheet::{Builder, Place, Value};
use super::{Book, MOST_SHEETS, SheetEntry, Sheets, has_password, past_limit};

const FORMULA: u32 = 0x06;
const END: u32 = 0x0a;
const DATES_FROM_1904: u32 = 0x22;
const PASSWORD: u32 = 0x2f;
const FONT: u32 = 0x31;
const CODE_PAGE: u32 = 0x42;
const COLUMNS: u32 = 0x7d;
const SHEET: u32 = 0x85;
const SHORT_NUMBERS: u32 = 0xbd;
const RICH_TEXT: u32 = 0xd6;
const STYLE: u32 = 0xe0;
const MERGES: u32 = 0xe5;
const SHARED_STRINGS: u32 = 0xfc;
const SHARED_TEXT: u32 = 0xfd;
const NUMBER: u32 = 0x203;
const TEXT: u32 = 0x204;
const TRUTH_OR_ERROR: u32 = 0x205;
const FORMULA_TEXT: u32 = 0x207;
const ROW: u32 = 0x208;
const SHORT_NUMBER: u32 = 0x27e;
const FORMAT: u32 = 0x41e;
const BEGIN: u32 = 0x809;

const EXCEL_5: u32 = 0x500;
/// A full sheet of 65,536 rows fits, with 45 columns.
const MOST_ITEMS: usize = 3_000_000;

#[derive(Default)]
struct Xls {
    stream: Vec<u8>,
    /// Where each worksheet starts in the stream.
    starts: Vec<usize>,
    /// The encoding of its strings, if they are not Unicode.
    encoding: Option<&'static Encoding>,
    shared: Shared,
    /// The records and cells that have been read.
    items: usize,
}

/// An old workbook's text is in the `given` encoding, or else in that of its code page or its fonts.
pub fn open(bytes: Vec<u8>, given: Option<&'static Encoding>) -> Result<Book> {
    let stream = compound::workbook_stream(bytes)?;
    let mut known = given;
    let (mut book, mut entries) = (Xls::default(), Vec::new());
    let mut rest = Fields(&stream);
    loop {
        let mut record = records::next(&mut rest)?;
        let data = &mut record.data;
        match record.kind {
            END => break,
            PASSWORD => return Err(has_password()),
            BEGIN if data.whole(2)? == EXCEL_5 => book.encoding = given.or(Some(WINDOWS_1252)),
            CODE_PAGE | FONT if book.encoding.is_some() && known.is_none() => {
                known = encoding_of(&record);
                book.encoding = known.or(book.encoding);
            }
            DATES_FROM_1904 => book.shared.dates_count_from_1904 = data.0.first() == Some(&1),
            STYLE => book.shared.add_style(data.skip(2)?.whole(2)?)?,
            FORMAT => {
                let (id, count_bytes) =
                    (data.whole(2)?, if book.encoding.is_some() { 1 } else { 2 });
                let code = record.string(count_bytes, book.encoding).unwrap_or_default();
                book.shared.add_format(id, &code)?;
            }
            SHEET if entries.len() == MOST_SHEETS => {
                return Err(past_limit("has more than 10,000 sheets"));
            }
            SHEET => {
                let (start, state, kind) = (data.whole(4)?, data.whole(1)?, data.whole(1)?);
                let name = record.string(1, book.encoding)?.replace('\0', "");
                // The others are charts and macros.
                if kind == 0 {
                    entries.push(SheetEntry { name, is_visible: state & 3 == 0 });
                    book.starts.push(start as usize);
                }
            }
            SHARED_STRINGS => {
                data.bytes(8)?;
                // A string that is cut short matters only if a cell refers to it.
                while record.has_more()
                    && let Ok(text) = record.string(2, None)
                {
                    book.shared.add_string(&text)?;
                }
            }
            _ => {}
        }
    }
    Book::new(entries, Xls { stream, ..book })
}

/// The encoding of one or two bytes a letter that a code page or a font's character set names.
fn encoding_of(record: &Record<'_>) -> Option<&'static Encoding> {
    let code_page = match (record.kind, record.data.0.get(12)) {
        (CODE_PAGE, _) => { record.data }.whole(2).ok()? as u16,
        (_, Some(0x80)) => 932,
        (_, Some(0x81)) => 949,
        (_, Some(0x86)) => 936,
        (_, Some(0x88)) => 950,
        (_, Some(0xa1)) => 1253,
        (_, Some(0xa2)) => 1254,
        (_, Some(0xb1)) => 1255,
        (_, Some(0xb2)) => 1256,
        (_, Some(0xba)) => 1257,
        (_, Some(0xcc)) => 1251,
        (_, Some(0xde)) => 874,
        (_, Some(0xee)) => 1250,
        _ => return None,
    };
    codepage::to_encoding(code_page).filter(|encoding| encoding.is_ascii_compatible())
}

impl Sheets for Xls {
    fn read(&mut self, index: usize, sheet: &mut Builder) -> Result<()> {
        let mut rest = Fields(&self.stream).skip(self.starts[index])?;
        let mut cells = Cells { shared: &self.shared, encoding: self.encoding, found: Vec::new() };
        // A chart on the sheet has a beginning, an end and cells of its own.
        let mut depth = 0u32;
        while !rest.0.is_empty() {
            let record = records::next(&mut rest)?;
            let before = cells.found.len();
            match record.kind {
                BEGIN => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                _ if depth <= 1 => cells.read(record, sheet)?,
                _ => {}
            }
            self.items += (cells.found.len() - before).max(1);
            if self.items > MOST_ITEMS {
                return Err(past_limit("has more than 3 million cells, which for an .xls is"));
            }
        }
        cells.finish(sheet)
    }
}

/// The cells of a sheet, which may come in any order.
struct Cells<'a> {
    shared: &'a Shared,
    encoding: Option<&'static Encoding>,
    found: Vec<Cell<'a>>,
}

struct Cell<'a> {
    place: Place,
    value: Value<'a>,
    is_formula: bool,
}

impl Cells<'_> {
    fn read(&mut self, mut record: Record<'_>, sheet: &mut Builder) -> Result<()> {
        let data = &mut record.data;
        match record.kind {
            NUMBER | SHORT_NUMBER | TEXT | RICH_TEXT | SHARED_TEXT | TRUTH_OR_ERROR | FORMULA => {
                self.read_cell(record)?;
            }
            SHORT_NUMBERS => {
                let (row, first) = (data.whole(2)?, data.whole(2)?);
                for column in (first..).take(data.0.len() / 6) {
                    let style = data.whole(2)? as usize;
                    let value = self.shared.number(data.short_float()?, style);
                    self.found.push(Cell { place: (row, column), value, is_formula: false });
                }
            }
            FORMULA_TEXT => {
                if let Some(cell) = self.found.last_mut().filter(|cell| cell.is_formula) {
                    cell.value = Value::Text(record.string(2, self.encoding)?.into());
                }
            }
            ROW if data.0.get(12).is_some_and(|flags| flags & 0x20 != 0) => {
                let row = data.whole(2)?;
                sheet.hide_rows(row, row);
            }
            COLUMNS if data.0.get(8).is_some_and(|flags| flags & 1 != 0) => {
                sheet.hide_columns(data.whole(2)?, data.whole(2)?);
            }
            MERGES => {
                for _ in 0..data.whole(2)? {
                    let (top, bottom) = (data.whole(2)?, data.whole(2)?);
                    sheet.merge((top, data.whole(2)?), (bottom, data.whole(2)?))?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn read_cell(&mut self, mut record: Record<'_>) -> Result<()> {
        let data = &mut record.data;
        let (place, style) = ((data.whole(2)?, data.whole(2)?), data.whole(2)? as usize);
        let value = match (record.kind, data.0) {
            (TEXT | RICH_TEXT, _) => Value::Text(record.string(2, self.encoding)?.into()),
            (SHARED_TEXT, _) => self.shared.string(data.whole(4)? as usize),
            (SHORT_NUMBER, _) => self.shared.number(data.short_float()?, style),
            (TRUTH_OR_ERROR, [_, 0, ..]) => data.truth()?,
            (TRUTH_OR_ERROR, _) => data.error()?,
            // A formula's value is a number, unless it ends with two full bytes.
            (FORMULA, [kind, _, _, _, _, _, 0xff, 0xff, ..]) => match kind {
                1 => data.skip(2)?.truth()?,
                2 => data.skip(2)?.error()?,
                _ => Value::Text("".into()),
            },
            _ => self.shared.number(data.float()?, style),
        };
        self.found.push(Cell { place, value, is_formula: record.kind == FORMULA });
        Ok(())
    }

    fn finish(mut self, sheet: &mut Builder) -> Result<()> {
        // A writing library leaves empty text as the value of every formula.
        let is_empty =
            |cell: &Cell<'_>| matches!(&cell.value, Value::Text(text) if text.is_empty());
        let is_uncomputed = self.found.iter().filter(|cell| cell.is_formula).all(is_empty);
        self.found.sort_by_key(|cell| cell.place);
        // Of two cells in one place, the later one counts.
        for row in self.found.chunk_by(|a, b| a.place.0 == b.place.0) {
            // A spare row, in which formulas wait for input, is blank either way.
            let is_uncomputed = is_uncomputed && !row.iter().all(is_empty);
            for cell in row.chunk_by(|a, b| a.place == b.place).filter_map(<[_]>::last) {
                let is_unknown = is_uncomputed && cell.is_formula;
                sheet
                    .push(cell.place, if is_unknown { &Value::Uncomputed } else { &cell.value })?;
            }
        }
        Ok(())
    }
}
