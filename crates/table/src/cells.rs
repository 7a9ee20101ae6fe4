//! The cells of one row, in one piece of memory.

use std::io::{self, BufRead};

use csv_core::ReadRecordResult;

#[derive(Clone, Default)]
pub struct Cells {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Cells {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    #[inline]
    pub fn get(&self, column: usize) -> Option<&[u8]> {
        let end = *self.ends.get(column)?;
        Some(&self.bytes[column.checked_sub(1).map_or(0, |before| self.ends[before])..end])
    }

    /// All cells, with nothing between them.
    pub fn joined(&self) -> &[u8] {
        &self.bytes
    }

    pub fn clear(&mut self) {
        self.bytes.clear();
        self.ends.clear();
    }

    pub fn push(&mut self, cell: &[u8]) {
        self.bytes.extend_from_slice(cell);
        self.ends.push(self.bytes.len());
    }

    /// Becomes the next row of `text`, which has no cells only at the end.
    pub fn parse(
        &mut self,
        parser: &mut csv_core::Reader,
        mut text: impl BufRead,
    ) -> io::Result<()> {
        self.clear();
        let (mut bytes, mut ends) = ([0; 256], [0; 16]);
        loop {
            let (state, read, written, ended) =
                parser.read_record(text.fill_buf()?, &mut bytes, &mut ends);
            text.consume(read);
            self.bytes.extend_from_slice(&bytes[..written]);
            self.ends.extend_from_slice(&ends[..ended]);
            if matches!(state, ReadRecordResult::Record | ReadRecordResult::End) {
                return Ok(());
            }
        }
    }
}
