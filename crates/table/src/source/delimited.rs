//! The one parser for CSV and its relatives. Cells stay where they are in the text.
//!
//! It is our own because a general one accepts `"1"2`.

use std::ops::Range;

use ringroute_settings::{Remark, Result, quoted};

use super::block::{Block, MOST_COLUMNS};
use crate::cell;

/// Adds the whole rows that start `text` to `block`, from row `number` on, and returns their bytes.
/// Doubled quotes are undone in place, which leaves every other byte where it was.
pub fn split(
    text: &mut String,
    delimiter: u8,
    number: &mut u64,
    block: &mut Block,
) -> Result<usize> {
    let bytes = text.as_bytes();
    if memchr::memchr(b'"', bytes).is_none() {
        return split_without_quotes(text, delimiter, number, block);
    }
    let (mut row_start, mut cell_start, mut first) = (0, 0, block.cells.len());
    let (mut doubled, mut spans_lines) = (Vec::new(), false);
    let mut marks = Marks::from(bytes, 0, delimiter);
    while let Some(mut end) = marks.next() {
        let mut cell = cell_start..end;
        if bytes[end] == b'"' {
            match quoted_cell(text, cell_start..end, delimiter)
                .map_err(|fault| fault.in_row(*number))?
            {
                Quote::Literal => continue,
                Quote::Unclosed => break,
                Quote::Cell { inside, after, has_quotes, has_lines } => {
                    doubled.extend(has_quotes.then_some(block.cells.len()));
                    spans_lines |= has_lines;
                    (cell, end) = (inside, after);
                    marks.skip_past(end);
                }
            }
        }
        block.cells.push([cell.start as u32, cell.end as u32]);
        cell_start = end + 1;
        if bytes[end] == b'\n' {
            let width = block.cells.len() - first;
            if width > MOST_COLUMNS {
                return Err(too_wide().in_row(*number));
            }
            if std::mem::take(&mut spans_lines)
                && may_swallow_rows(&text[row_start..end], delimiter, width)
                    .map_err(|fault| fault.in_row(*number))?
            {
                block.doubtful_quotes.push(*number);
            }
            block.end_row(text, *number, first);
            (row_start, first, *number) = (cell_start, block.cells.len(), *number + 1);
        }
    }
    block.cells.truncate(first);
    for &index in doubled.iter().filter(|&&index| index < first) {
        let [start, end] = block.cells[index].map(|at| at as usize);
        let single = text[start..end].replace("\"\"", "\"");
        block.cells[index][1] = (start + single.len()) as u32;
        text.replace_range(start..end, &(single.clone() + &" ".repeat(end - start - single.len())));
    }
    Ok(row_start)
}

/// [`split`], in the usual case of a text that has no quote.
#[inline(never)]
fn split_without_quotes(
    text: &str,
    delimiter: u8,
    number: &mut u64,
    block: &mut Block,
) -> Result<usize> {
    let bytes = text.as_bytes();
    let whole_rows = &bytes[..memchr::memrchr(b'\n', bytes).map_or(0, |last| last + 1)];
    let (mut cell_start, mut first) = (0, block.cells.len());
    let mut marks = Marks::from(whole_rows, 0, delimiter);
    while let Some(end) = marks.next() {
        block.cells.push([cell_start, end as u32]);
        cell_start = end as u32 + 1;
        if whole_rows[end] == b'\n' {
            if block.cells.len() - first > MOST_COLUMNS {
                return Err(too_wide().in_row(*number));
            }
            block.end_row(text, *number, first);
            (first, *number) = (block.cells.len(), *number + 1);
        }
    }
    Ok(whole_rows.len())
}

enum Quote {
    /// It stands inside a cell, as in `12" pipe`.
    Literal,
    Unclosed,
    /// The text inside the quotes, and where the delimiter or line end after them is.
    Cell {
        inside: Range<usize>,
        after: usize,
        has_quotes: bool,
        has_lines: bool,
    },
}

/// What the quote after the start of a cell, `before`, is.
#[inline(never)]
fn quoted_cell(text: &str, before: Range<usize>, delimiter: u8) -> Result<Quote> {
    let (bytes, start) = (text.as_bytes(), before.end + 1);
    // After a space, a quote counts only if all is in order on this line.
    let lenient = !before.is_empty();
    if !bytes[before].iter().rev().all(|&byte| byte == b' ') {
        return Ok(Quote::Literal);
    }
    let (mut end, mut has_quotes, mut has_lines) = (start, false, false);
    loop {
        let Some(found) = memchr::memchr2(b'"', b'\n', &bytes[end..]) else {
            return Ok(Quote::Unclosed);
        };
        end += found;
        match bytes[end..] {
            [b'\n', ..] if lenient => return Ok(Quote::Literal),
            [b'\n', ..] => (end, has_lines) = (end + 1, true),
            [b'"', b'"', ..] => (end, has_quotes) = (end + 2, true),
            _ => break,
        }
    }
    let is_space = |byte: u8| byte != delimiter && b" \t\r\x1a".contains(&byte);
    match (end + 1..bytes.len()).find(|&at| !is_space(bytes[at])) {
        None => Ok(Quote::Unclosed),
        Some(after) if bytes[after] == delimiter || bytes[after] == b'\n' => {
            Ok(Quote::Cell { inside: start..end, after, has_quotes, has_lines })
        }
        Some(_) if lenient => Ok(Quote::Literal),
        Some(_) if has_lines => Err(Remark::new(
            "a quote is opened and not closed before the next row; close it or remove it",
        )),
        Some(_) => Err(Remark::new(format!(
            "text follows the closing quote of {}; put quotes round the whole cell, and double those inside it",
            quoted(&text[start..end])
        ))),
    }
}

#[cold]
fn too_wide() -> Box<Remark> {
    Remark::new(format!(
        "it has more than {MOST_COLUMNS} cells, the limit; expected one stop a row"
    ))
}

/// Whether the lines of a `row` look like rows that a quote has swallowed: alike in their number of
/// cells, in their spacing, and with a number in the same cell. That is certain, and refused, if a
/// quote stands alone in two of those cells, as a ditto mark does.
#[cold]
fn may_swallow_rows(row: &str, delimiter: u8, width: usize) -> Result<bool> {
    let lines = row.lines().take(20);
    let lines: Vec<Vec<&str>> =
        lines.map(|line| line.split(char::from(delimiter)).take(MOST_COLUMNS).collect()).collect();
    let is_number = |cell: &str| cell::measure(cell.trim().trim_matches('"')).is_some();
    let alike = |a: &[&str], b: &[&str]| {
        let same_number = |(a, b): (&&str, &&str)| {
            is_number(a) && is_number(b) && a.starts_with(' ') == b.starts_with(' ')
        };
        a.len().min(b.len()) >= width.max(2) - usize::from(width > 2 && a.len() == b.len())
            && a.iter().zip(b).any(same_number)
    };
    let has_twin = |later: usize| lines[..later].iter().any(|line| alike(line, &lines[later]));
    let is_doubtful = (1..lines.len()).any(has_twin);
    if is_doubtful && lines.iter().flatten().filter(|cell| cell.trim() == "\"").count() >= 2 {
        let text = "a quote runs on over lines that look like rows; close it or remove it";
        return Err(Remark::new(text));
    }
    Ok(is_doubtful)
}

/// The places of delimiters, line ends and quotes. They are too close together for `memchr`, so
/// 32 bytes at a time become a mask, in a loop that the compiler vectorises.
struct Marks<'a> {
    bytes: &'a [u8],
    delimiter: u8,
    start: usize,
    mask: u32,
}

impl<'a> Marks<'a> {
    #[inline(always)]
    fn from(bytes: &'a [u8], start: usize, delimiter: u8) -> Self {
        let rest = &bytes[start..];
        let padded = || std::array::from_fn(|at| rest.get(at).copied().unwrap_or(b'0'));
        let chunk: [u8; 32] = rest.first_chunk().copied().unwrap_or_else(padded);
        let marks =
            chunk.map(|byte| u8::from((byte == delimiter) | (byte == b'\n') | (byte == b'"')));
        // The multiplication gathers the lowest bits of eight bytes in the highest one.
        let bits = |eight: &[u8; 8]| {
            (u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
        };
        let mask = marks.as_chunks().0.iter().rev().fold(0, |mask, eight| mask << 8 | bits(eight));
        Self { bytes, delimiter, start, mask }
    }

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.mask == 0 {
            let start = Some(self.start + 32).filter(|&start| start < self.bytes.len())?;
            *self = Self::from(self.bytes, start, self.delimiter);
        }
        let at = self.start + self.mask.trailing_zeros() as usize;
        self.mask &= self.mask - 1;
        Some(at)
    }

    fn skip_past(&mut self, at: usize) {
        *self = Self::from(self.bytes, at + 1, self.delimiter);
    }
}
