//! The parts of an .xlsb, in the records of MS-XLSB.

use std::io::{BufRead, BufReader, Read};

use ringroute_settings::Result;

use super::binary::{Fields, utf16_units};
use super::excel::Index;
use super::shared::Shared;
use super::sheet::{Builder, Value};
use super::{SheetEntry, damaged};

const ROW: u32 = 0;
const BLANK: u32 = 1;
const SHORT_NUMBER: u32 = 2;
const ERROR: u32 = 3;
const TRUTH: u32 = 4;
const NUMBER: u32 = 5;
const TEXT: u32 = 6;
const SHARED_TEXT: u32 = 7;
const FORMULA_TEXT: u32 = 8;
const FORMULA_NUMBER: u32 = 9;
const FORMULA_TRUTH: u32 = 10;
const FORMULA_ERROR: u32 = 11;
/// These are the kinds from `BLANK` to `SHARED_TEXT` again, for the cell in the next column.
const FIRST_NEIGHBOUR: u32 = 12;
const LAST_NEIGHBOUR: u32 = 18;
const SHARED_STRING: u32 = 19;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const COLUMNS: u32 = 60;
const RICH_TEXT: u32 = 62;
const PROPERTIES: u32 = 153;
const SHEET: u32 = 156;
const MERGE: u32 = 176;
const STYLES_BEGIN: u32 = 617;
const STYLES_END: u32 = 618;

const LONGEST_RECORD: u32 = 4 << 20;

pub fn index(part: impl Read, index: &mut Index) -> Result<()> {
    records(part, |kind, mut data| {
        if kind == PROPERTIES {
            index.dates_count_from_1904 = data.whole(1)? & 1 != 0;
        } else if kind == SHEET {
            let is_visible = data.whole(4)? == 0;
            let mut data = data.skip(4)?;
            let (link, name) = (string(&mut data)?, string(&mut data)?);
            index.add(SheetEntry { name, is_visible }, link)?;
        }
        Ok(())
    })
}

/// Reads the shared strings, or the styles.
pub fn shared(part: impl Read, shared: &mut Shared) -> Result<()> {
    let mut in_styles = false;
    records(part, |kind, mut data| {
        match kind {
            SHARED_STRING => shared.add_string(&string(&mut data.skip(1)?)?)?,
            FORMAT => shared.add_format(data.whole(2)?, &string(&mut data)?)?,
            STYLES_BEGIN | STYLES_END => in_styles = kind == STYLES_BEGIN,
            STYLE if in_styles => shared.add_style(data.skip(2)?.whole(2)?)?,
            _ => {}
        }
        Ok(())
    })
}

pub fn sheet(part: impl Read, shared: &Shared, sheet: &mut Builder) -> Result<()> {
    let (mut row, mut column) = (0, 0u32);
    records(part, |kind, mut data| {
        let kind = match kind {
            BLANK..=FORMULA_ERROR | RICH_TEXT => {
                column = data.whole(4)?;
                kind
            }
            FIRST_NEIGHBOUR..=LAST_NEIGHBOUR => {
                column = column.saturating_add(1);
                kind - FIRST_NEIGHBOUR + BLANK
            }
            ROW => {
                row = data.whole(4)?;
                if data.skip(7)?.whole(1)? & 0x10 != 0 {
                    sheet.hide_rows(row, row);
                }
                return sheet.count_row();
            }
            COLUMNS if data.skip(16)?.whole(1)? & 1 != 0 => {
                sheet.hide_columns(data.whole(4)?, data.whole(4)?);
                return Ok(());
            }
            MERGE => {
                let (top, bottom) = (data.whole(4)?, data.whole(4)?);
                return sheet.merge((top, data.whole(4)?), (bottom, data.whole(4)?));
            }
            _ => return Ok(()),
        };
        let style = data.whole(4)? as usize & 0xff_ffff;
        let value = match kind {
            SHORT_NUMBER => shared.number(data.short_float()?, style),
            NUMBER | FORMULA_NUMBER => shared.number(data.float()?, style),
            ERROR | FORMULA_ERROR => data.error()?,
            TRUTH | FORMULA_TRUTH => data.truth()?,
            TEXT | FORMULA_TEXT => Value::Text(string(&mut data)?.into()),
            RICH_TEXT => Value::Text(string(&mut data.skip(1)?)?.into()),
            SHARED_TEXT => shared.string(data.whole(4)? as usize),
            _ => return Ok(()),
        };
        sheet.push((row, column), &value).map(drop)
    })
}

/// A count and as many units of UTF-16. The largest count stands for no string.
fn string(data: &mut Fields<'_>) -> Result<String> {
    let count = Some(data.whole(4)?).filter(|&count| count != u32::MAX).unwrap_or(0);
    let units = utf16_units(data.bytes((count as usize).saturating_mul(2))?);
    Ok(String::from_utf16_lossy(&units.collect::<Vec<_>>()))
}

/// Each record is a kind, a size and its data.
fn records(part: impl Read, mut visit: impl FnMut(u32, Fields<'_>) -> Result<()>) -> Result<()> {
    let (mut part, mut data) = (BufReader::new(part), Vec::new());
    // Empty records take two bytes, so the limit on bytes alone would leave time for too many.
    for _ in 0..1 << 26 {
        if part.fill_buf().map_err(damaged)?.is_empty() {
            return Ok(());
        }
        let (kind, size) = (short_number(&mut part)?, short_number(&mut part)?);
        if size > LONGEST_RECORD {
            break;
        }
        data.resize(size as usize, 0);
        part.read_exact(&mut data).map_err(damaged)?;
        visit(kind, Fields(&data))?;
    }
    Err(damaged(()))
}

/// A number of up to four bytes, at seven bits each.
fn short_number(part: &mut impl BufRead) -> Result<u32> {
    let mut number = 0;
    for (shift, byte) in [0, 7, 14, 21].into_iter().zip(part.bytes()) {
        let byte = byte.map_err(damaged)?;
        number |= u32::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Ok(number);
        }
    }
    Err(damaged(()))
}
