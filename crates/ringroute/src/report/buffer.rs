//! Text that is built piece by piece. A plan may have ten million trips, and `write!` is too slow for that.

use std::fmt::{Display, Write};

use crate::plan::Decimal;
use crate::text;

/// A buffer is passed on when it has this many bytes.
const FULL: usize = 1 << 16;

/// The text so far.
#[derive(Default)]
pub struct Buffer(String);

impl Buffer {
    /// What `fill` writes.
    pub fn collect(fill: impl FnOnce(&mut Self)) -> String {
        let mut buffer = Self::default();
        fill(&mut buffer);
        buffer.0
    }

    /// Adds our own words. Users' text goes through a method that makes it safe for the format.
    #[inline(always)]
    pub(super) fn put(&mut self, words: &str) -> &mut Self {
        self.0.push_str(words);
        self
    }

    #[inline]
    pub(super) fn plain(&mut self, text: &str) -> &mut Self {
        if text::is_plain_ascii(text) { self.put(text) } else { self.put(&text::plain(text)) }
    }

    pub(super) fn show(&mut self, value: impl Display) -> &mut Self {
        // Writing to a string cannot fail.
        let _ = write!(self.0, "{value}");
        self
    }

    #[inline(always)]
    pub(super) fn number(&mut self, number: Decimal) -> &mut Self {
        match number.to_i64() {
            Some(whole @ 0..) => self.count(whole as u128),
            _ => self.show(number),
        }
    }

    #[inline(always)]
    pub(super) fn count(&mut self, count: u128) -> &mut Self {
        match u64::try_from(count) {
            Ok(digit @ ..10) => self.0.push(char::from(b'0' + digit as u8)),
            Ok(count) => self.0.push_str(itoa::Buffer::new().format(count)),
            Err(_) => _ = self.show(count),
        }
        self
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// Adds spaces until what was added from `start` on takes `width` columns, and a gap.
    #[inline]
    pub(super) fn end_column(&mut self, start: usize, width: usize) {
        let cell = &self.0[start..];
        let taken = if width <= 1 || cell.is_ascii() { cell.len() } else { text::columns(cell) };
        (taken..width).for_each(|_| self.0.push(' '));
        self.put("  ");
    }

    #[inline]
    pub(super) fn end_line(&mut self) {
        self.0.truncate(self.0.trim_end_matches(' ').len());
        self.0.push('\n');
    }

    /// Gives the text to `sink` and starts again, if there is enough of it.
    #[inline]
    pub(super) fn pass_on<E>(&mut self, sink: impl FnOnce(&str) -> Result<(), E>) -> Result<(), E> {
        if self.0.len() >= FULL {
            sink(&self.0)?;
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
        &self.0
    }
}
