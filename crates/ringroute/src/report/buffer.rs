//! Text that is built piece by piece. A plan may have ten million trips, and `write!` is too slow for that.

use std::fmt::Display;
use std::io::Write;

use crate::plan::Decimal;
use crate::text;

/// A buffer is passed on when it has this many bytes.
const FULL: usize = 1 << 16;
const EIGHT_DIGITS: u64 = 100_000_000;
const SIXTEEN_DIGITS: u64 = EIGHT_DIGITS * EIGHT_DIGITS;

/// The text so far, in UTF-8.
#[derive(Default)]
pub(super) struct Buffer(Vec<u8>);

impl Buffer {
    /// What `fill` writes.
    pub(super) fn collect(fill: impl FnOnce(&mut Self)) -> String {
        let mut buffer = Self::default();
        fill(&mut buffer);
        buffer.as_str().into()
    }

    /// Adds our own words. Users' text goes through a method that makes it safe for the format.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn put(&mut self, words: &str) -> &mut Self {
        self.0.extend_from_slice(words.as_bytes());
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn plain(&mut self, text: &str) -> &mut Self {
        if text::is_plain_ascii(text) { self.put(text) } else { self.put(&text::plain(text)) }
    }

    pub(super) fn show(&mut self, value: impl Display) -> &mut Self {
        // Writing to memory cannot fail.
        let _ = write!(self.0, "{value}");
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn number(&mut self, number: Decimal) -> &mut Self {
        match number.to_i64() {
            Some(whole @ 0..) => self.count(whole as u128),
            _ => self.show(number),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn count(&mut self, count: u128) -> &mut Self {
        match u64::try_from(count) {
            Ok(digit @ ..10) => self.0.push(b'0' + digit as u8),
            Ok(count @ ..EIGHT_DIGITS) => self.digits(count, true),
            Ok(count @ ..SIXTEEN_DIGITS) => {
                self.digits(count / EIGHT_DIGITS, true);
                self.digits(count % EIGHT_DIGITS, false);
            }
            _ => _ = self.show(count),
        }
        self
    }

    /// Adds the eight digits of `number`, or if it `leads`, all but its leading zeros. They go in
    /// as one word: to copy digits that were just stored one by one stalls the processor.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digits(&mut self, number: u64, leads: bool) {
        // Each step splits every lane in two, dividing by a multiplication: fours, pairs, digits.
        let fours = (number / 10_000) | ((number % 10_000) << 32);
        let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
        let pairs = hundreds | ((fours - 100 * hundreds) << 16);
        let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
        let digits = tens | ((pairs - 10 * tens) << 8);

        let zeros = if leads { (digits.trailing_zeros() / 8).min(7) } else { 0 };
        let text = (digits >> (8 * zeros)) | u64::from_le_bytes([b'0'; 8]);
        self.0.extend_from_slice(&text.to_le_bytes());
        self.0.truncate(self.0.len() - zeros as usize);
    }

    #[cfg(feature = "report")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn append(&mut self, other: &Self) -> &mut Self {
        self.0.extend_from_slice(&other.0);
        self
    }

    #[cfg(feature = "report")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn switch(&mut self, is_on: bool) -> &mut Self {
        if is_on { self.put("true") } else { self.put("false") }
    }

    /// Ends a row of CSV, in place of the comma after its last cell.
    #[cfg(feature = "report")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn end_row(&mut self) {
        self.0.pop();
        self.0.push(b'\n');
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// Adds spaces until what was added from `start` on takes `width` columns, and a gap.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn end_column(&mut self, start: usize, width: usize) {
        let cell = &self.0[start..];
        let taken = if width <= 1 || cell.is_ascii() {
            cell.len()
        } else {
            text::columns(&String::from_utf8_lossy(cell))
        };
        (taken..width).for_each(|_| self.0.push(b' '));
        self.put("  ");
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn end_line(&mut self) {
        while self.0.pop_if(|byte| *byte == b' ').is_some() {}
        self.0.push(b'\n');
    }

    /// Gives the text to `sink` and starts again, if there is enough of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn pass_on<E>(&mut self, sink: impl FnOnce(&str) -> Result<(), E>) -> Result<(), E> {
        if self.0.len() >= FULL {
            sink(self.as_str())?;
            self.0.clear();
        }
        Ok(())
    }

    #[cfg(feature = "report")]
    pub(super) fn cleared(&mut self) -> &mut Self {
        self.0.clear();
        self
    }

    pub(super) fn as_str(&self) -> &str {
        // Only whole strings and digits are ever added.
        str::from_utf8(&self.0).unwrap_or_default()
    }
}

#[test]
fn every_count_is_written_as_rust_writes_it() {
    let edges = (0..38).flat_map(|power| [10u128.pow(power) - 1, 10u128.pow(power)]);
    for count in
        (0..10_000).flat_map(|four| [four, four * 10_001, four * 1_000_100_010_001]).chain(edges)
    {
        assert_eq!(Buffer::collect(|out| _ = out.count(count)), count.to_string());
    }
}
