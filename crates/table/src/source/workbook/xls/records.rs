//! The records of an .xls, and the strings that may run on over several of them.

use encoding_rs::Encoding;
use ringroute_settings::Result;

use crate::source::workbook::binary::{Fields, utf16_units};

const CONTINUE: u32 = 0x3c;

/// A record, and the stream after it, where it may be continued.
pub struct Record<'a> {
    pub kind: u32,
    pub data: Fields<'a>,
    rest: Fields<'a>,
}

/// Takes the next record off `stream`.
pub fn next<'a>(stream: &mut Fields<'a>) -> Result<Record<'a>> {
    let (kind, size) = (stream.whole(2)?, stream.whole(2)?);
    Ok(Record { kind, data: Fields(stream.bytes(size as usize)?), rest: *stream })
}

impl Record<'_> {
    /// Whether it has more data, here or in a record that continues it.
    pub fn has_more(&mut self) -> bool {
        while self.data.0.is_empty() {
            match next(&mut self.rest.clone()) {
                Ok(more) if more.kind == CONTINUE => {
                    (self.data, self.rest) = (more.data, more.rest)
                }
                _ => return false,
            }
        }
        true
    }

    /// A string whose count takes `count_bytes`. Before Excel 97, it is in the workbook's `encoding`.
    /// Some writers count too much, so a string also ends where its records do.
    pub fn string(
        &mut self,
        count_bytes: usize,
        encoding: Option<&'static Encoding>,
    ) -> Result<String> {
        let count = self.data.whole(count_bytes)? as usize;
        if let Some(encoding) = encoding {
            let mut bytes = Vec::new();
            while bytes.len() < count && self.has_more() {
                bytes.extend(self.data.bytes((count - bytes.len()).min(self.data.0.len()))?);
            }
            return Ok(encoding.decode_without_bom_handling(&bytes).0.into());
        }
        // Some writers give an empty string no flags.
        let flags = if count == 0 && self.data.0.is_empty() { 0 } else { self.data.whole(1)? };
        let runs = if flags & 8 != 0 { self.data.whole(2)? } else { 0 };
        let phonetic = if flags & 4 != 0 { self.data.whole(4)? } else { 0 };
        let text = self.letters(count, flags)?;
        self.pass((4 * runs as usize).saturating_add(phonetic as usize))?;
        Ok(text)
    }

    /// Each record that continues a string says again whether its letters take two bytes.
    fn letters(&mut self, count: usize, mut flags: u32) -> Result<String> {
        let mut units = Vec::new();
        loop {
            let size = 1 + (flags & 1) as usize;
            let here = (count - units.len()).min(self.data.0.len() / size);
            match self.data.bytes(here * size)? {
                bytes if size == 2 => units.extend(utf16_units(bytes)),
                bytes => units.extend(bytes.iter().map(|&byte| u16::from(byte))),
            }
            if units.len() < count {
                self.data = Fields(&[]);
            }
            if units.len() == count || !self.has_more() {
                return Ok(String::from_utf16_lossy(&units));
            }
            flags = self.data.whole(1)?;
        }
    }

    fn pass(&mut self, mut bytes: usize) -> Result<()> {
        while bytes > 0 && self.has_more() {
            bytes -= self.data.bytes(bytes.min(self.data.0.len()))?.len();
        }
        Ok(())
    }
}
