//! Rows of cells, whatever file they come from.

use std::collections::VecDeque;

use anyhow::Result;

use crate::cells::Cells;
use crate::number;

#[derive(Clone, Default)]
pub struct Row {
    /// As a spreadsheet shows it, from 1.
    pub number: u64,
    /// Each is UTF-8.
    pub cells: Cells,
    /// The cells that a workbook stores as numbers. They have a decimal point in any locale.
    pub stored_numbers: Vec<bool>,
}

impl Row {
    #[inline]
    pub fn bytes(&self, column: usize) -> &[u8] {
        self.cells.get(column).unwrap_or_default()
    }

    pub fn text(&self, column: usize) -> &str {
        trimmed(self.bytes(column))
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        (0..self.cells.len()).map(|column| self.text(column))
    }

    pub fn is_stored_number(&self, column: usize) -> bool {
        self.stored_numbers.get(column) == Some(&true)
    }

    pub fn has_number(&self) -> bool {
        self.texts().any(number::is_number)
    }

    #[inline]
    fn is_blank(&self) -> bool {
        !self.cells.joined().iter().any(u8::is_ascii_alphanumeric)
            && self.texts().all(str::is_empty)
    }
}

/// A cell without the space, seen or unseen, around it.
#[inline]
pub fn trimmed(cell: &[u8]) -> &str {
    let blank =
        |c: char| c.is_whitespace() || matches!(c, '\x1a' | '\u{feff}' | '\u{200b}' | '\u{200e}');
    str::from_utf8(cell).unwrap_or("\u{fffd}").trim_matches(blank)
}

/// Given the text that comes next and the number of its first row, takes whole lines off its
/// start, and says how many.
pub type TakeLines<'a> = &'a mut dyn FnMut(&mut &[u8], u64) -> Result<u64>;

pub trait Source {
    /// Reads the next row into `row`; false at the end.
    fn read(&mut self, row: &mut Row) -> Result<bool>;

    /// What separates cells; `None` in a workbook.
    fn delimiter(&self) -> Option<u8>;

    /// Offers the text that is at hand, if the source is text.
    fn offer(&mut self, _: TakeLines<'_>) -> Result<()> {
        Ok(())
    }
}

/// The rows of a source that are not blank, with a look at those to come.
pub struct Rows<'a> {
    pub source: &'a mut dyn Source,
    ahead: VecDeque<Row>,
}

impl<'a> Rows<'a> {
    pub fn new(source: &'a mut dyn Source) -> Self {
        Self { source, ahead: VecDeque::new() }
    }

    #[inline]
    pub fn read(&mut self, row: &mut Row) -> Result<bool> {
        match self.ahead.pop_front() {
            Some(next) => *row = next,
            None => return self.read_source(row),
        }
        Ok(true)
    }

    /// Offers the source's text, unless rows that were peeked at come first.
    pub fn offer(&mut self, take: TakeLines<'_>) -> Result<()> {
        if self.ahead.is_empty() { self.source.offer(take) } else { Ok(()) }
    }

    /// The next `count` rows, or fewer at the end or if they are very large.
    pub fn peek(&mut self, count: usize) -> Result<&[Row]> {
        let (mut row, mut bytes) = (Row::default(), 0);
        while self.ahead.len() < count && bytes < 16 << 20 && self.read_source(&mut row)? {
            bytes += row.cells.joined().len() + size_of::<usize>() * row.cells.len();
            self.ahead.push_back(std::mem::take(&mut row));
        }
        Ok(self.ahead.make_contiguous())
    }

    /// Drops `count` rows that were peeked at.
    pub fn skip(&mut self, count: usize) {
        self.ahead.drain(..count);
    }

    #[inline]
    fn read_source(&mut self, row: &mut Row) -> Result<bool> {
        while self.source.read(row)? {
            if !row.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The most columns in a table.
pub const MOST_COLUMNS: usize = 1024;

/// A spreadsheet's letters for a column: A for 0, AA for 26.
pub fn letters(column: usize) -> String {
    let before = if column >= 26 { letters(column / 26 - 1) } else { String::new() };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

/// A cell's text, fit to stand in a message.
pub fn quoted(text: &str) -> String {
    let more = if text.chars().nth(40).is_some() { "…" } else { "" };
    format!("\"{}{more}\"", text.chars().take(40).collect::<String>())
}
