//! Takes the workbook's stream out of the compound file that holds it.

use std::io::{Cursor, Read};

use ringroute_settings::{Remark, Result};

use crate::source::workbook::binary::Fields;
use crate::source::workbook::{damaged, has_password};

const SECTOR: usize = 512;
const SMALL_SECTOR: u32 = 64;
/// Where the header names the directory's sector, and where an entry of that has its size.
const DIRECTORY_FIELD: usize = 48;
const SIZE_FIELD: usize = 120;

pub fn workbook_stream(mut bytes: Vec<u8>) -> Result<Vec<u8>> {
    fill_last_sectors(&mut bytes);
    let mut file = cfb::CompoundFile::open(Cursor::new(&bytes)).map_err(damaged)?;
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else {
        return Err(if file.is_stream("EncryptedPackage") {
            has_password()
        } else {
            Remark::new("this is a document, not a workbook; copy its table into a spreadsheet")
        });
    };
    let mut stream = Vec::new();
    let part = file.open_stream(name).map_err(damaged)?;
    part.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

/// Some writers end the file, or the store of small streams, within a sector. Excel does not mind.
fn fill_last_sectors(bytes: &mut Vec<u8>) -> Option<()> {
    bytes.resize(bytes.len().next_multiple_of(SECTOR), 0);
    let field = |at: usize| Fields(bytes.get(at..)?).whole(4).ok();
    let root = (field(DIRECTORY_FIELD)? as usize).checked_add(1)?.checked_mul(SECTOR)?;
    let has_usual_sectors = bytes[30] == SECTOR.ilog2() as u8;
    let at = root.checked_add(SIZE_FIELD).filter(|_| has_usual_sectors)?;
    let size = field(at)?.checked_next_multiple_of(SMALL_SECTOR)?;
    bytes[at..at + 4].copy_from_slice(&size.to_le_bytes());
    Some(())
}
