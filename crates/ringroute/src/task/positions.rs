//! The header and the positions, with every check of their number, range and order.

use super::chunks::Chunks;
use super::numbers::Numbers;
use super::words::{self, END_MARK};
use super::{ReadError, ReadErrorKind, Reader};
use crate::simd::{self, Backend};

/// Positions handed on at a time: they stay in the first-level cache.
const BATCH: usize = 2048;

/// `N K L`.
#[derive(Clone, Copy)]
pub(super) struct Header {
    pub(super) count: u64,
    pub(super) capacity: u64,
    pub(super) length: u32,
}

impl Header {
    pub(super) fn read(chunks: &mut Chunks<'_>) -> Result<Self, ReadError> {
        let mut field = |what: &str, least: u64, most: u64| {
            let line = chunks.line();
            if !chunks.seek_word()? {
                let message =
                    format!("the input ends before {what}; expected N K L, then N positions");
                return Err(ReadError::at(line, ReadErrorKind::TooFew, message));
            }
            let word = words::word(chunks.text());
            let value = words::value(word).ok().filter(|value| (least..=most).contains(value));
            let value = value.ok_or_else(|| {
                words::refuse(
                    chunks.line(),
                    what,
                    word,
                    &format!("a whole number from {least} to {most}"),
                )
            })?;
            chunks.advance(word.len(), 0);
            Ok(value)
        };
        Ok(Self {
            count: field("N (the number of teams)", 0, u64::MAX)?,
            capacity: field("K (the capacity)", 1, u64::MAX)?,
            length: field("L (the length)", 1, u32::MAX.into())? as u32,
        })
    }
}

/// Checks positions as they are read.
pub(super) struct Positions {
    backend: Backend,
    header: Header,
    any_order: bool,
    count: u64,
    previous: u32,
}

#[repr(align(64))]
pub(super) struct Batch(pub(super) [u32; BATCH]);

impl Batch {
    pub(super) fn new() -> Self {
        Self([0; BATCH])
    }
}

impl Positions {
    pub(super) fn new(reader: &Reader, header: Header) -> Self {
        Self { backend: reader.backend, header, any_order: reader.sort, count: 0, previous: 0 }
    }

    /// Hands all N positions to `sink`, in checked batches, and checks that nothing follows.
    pub(super) fn read_all(
        mut self,
        chunks: &mut Chunks<'_>,
        sink: impl FnMut(&[u32]) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let last_line = self.read_some(chunks, sink)?;
        let mark_line = chunks.line();
        if !chunks.only_end_marks()? {
            let message = "Ctrl-Z stands before the end of the input; remove it".to_owned();
            return Err(ReadError::at(mark_line, ReadErrorKind::NotANumber, message));
        }
        let (found, count) = (self.count, self.header.count);
        if found < count {
            let message = format!(
                "the input ends after {found} of its N = {count} positions; add the rest or correct N"
            );
            return Err(ReadError::at(last_line, ReadErrorKind::TooFew, message));
        }
        Ok(())
    }

    /// Hands positions to `sink` up to the end or an end mark; returns the line of the last one.
    pub(super) fn read_some(
        &mut self,
        chunks: &mut Chunks<'_>,
        mut sink: impl FnMut(&[u32]) -> Result<(), ReadError>,
    ) -> Result<u64, ReadError> {
        let mut numbers = Numbers::new(self.backend);
        let mut batch = Batch::new();
        let mut last_line = chunks.line();
        while chunks.seek_word()? && chunks.text()[0] != END_MARK {
            let text = chunks.text();
            let done = numbers.read(text, &mut batch.0);
            let batch = &batch.0[..done.numbers];
            if !self.accepts(batch) {
                return Err(self.first_fault(text, chunks.line()));
            }
            sink(batch)?;
            self.count += batch.len() as u64;
            self.previous = batch[batch.len() - 1];

            let read = &text[..done.bytes];
            let end = read.iter().rposition(u8::is_ascii_digit).map_or(0, |at| at + 1);
            last_line = chunks.line() + done.lines - words::skip_space(&read[end..]).1;
            chunks.advance(done.bytes, done.lines);
        }
        Ok(last_line)
    }

    /// Whether `batch` may come next. An empty one means that the next word is no 32-bit number.
    fn accepts(&self, batch: &[u32]) -> bool {
        let (Some(&first), Some(&last)) = (batch.first(), batch.last()) else { return false };
        batch.len() as u64 <= self.header.count - self.count
            && if self.any_order {
                simd::all_below(self.backend, batch, self.header.length)
            } else {
                self.previous <= first
                    && last < self.header.length
                    && simd::is_sorted(self.backend, batch)
            }
    }

    /// Goes through `text`, whose first batch was not accepted, word by word to say what is wrong.
    #[cold]
    fn first_fault(&self, mut text: &[u8], mut line: u64) -> ReadError {
        let Header { count, length, .. } = self.header;
        let (mut number, mut previous) = (self.count, u64::from(self.previous));
        loop {
            number += 1;
            let word = words::word(text);
            let expected = format!("from 0 to {}, as L is {length}", length - 1);
            match words::value(word) {
                Ok(value) if number > count => {
                    let message = format!(
                        "position {number} is {value}, but N is {count}; remove the extra positions or correct N"
                    );
                    return ReadError::at(line, ReadErrorKind::TooMany, message);
                }
                Ok(value) if value < previous && !self.any_order => {
                    let message = format!(
                        "position {number} is {value}, less than the {previous} before it; expected non-decreasing order"
                    );
                    return ReadError::at(line, ReadErrorKind::Unsorted, message);
                }
                Ok(value) if value < u64::from(length) => previous = value,
                _ if number > count => {
                    let what = format!("the text after the N = {count} positions");
                    return words::refuse(line, &what, word, "the end of the input");
                }
                _ => {
                    return words::refuse(
                        line,
                        &format!("position {number}"),
                        word,
                        &format!("a whole number {expected}"),
                    );
                }
            }
            let (space, lines) = words::skip_space(&text[word.len()..]);
            text = &text[word.len() + space..];
            line += lines;
        }
    }
}
