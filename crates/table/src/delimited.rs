//! CSV and its relatives: finds the delimiter, and yields rows.

use std::io::{BufRead, Chain, Read};

use anyhow::{Result, ensure};

use crate::decode::Decoded;
use crate::rows::{MOST_COLUMNS, Row, Source, TakeLines};
use crate::{Notes, number, vocabulary};

/// The most bytes in a row, with the empty lines before it.
const LONGEST_ROW: u64 = 1 << 20;
/// A row of our own after the text. If a cell swallows it, a quote was left open.
const END: &[u8] = b"\n\0\n";

pub struct Delimited<R> {
    text: Chain<Decoded<R>, &'static [u8]>,
    parser: csv_core::Reader,
    delimiter: u8,
    /// Line ends inside cells, which start no row.
    inner_lines: u64,
    last_line: u64,
    /// The first row with a cell whose later lines look like rows.
    swallower: Option<u64>,
}

impl<R: Read> Delimited<R> {
    pub fn open(input: R, encoding: Option<&str>) -> Result<Self> {
        let mut text = Decoded::new(input, encoding)?;
        let (delimiter, skipped) = declared(text.head()).unwrap_or_else(|| (sniff(text.head()), 0));
        // Excel shows no row for a `sep=` line, but an editor does, and so the line end stays.
        text.consume(skipped);
        let (text, parser) = (text.chain(END), parser(delimiter));
        Ok(Self { text, parser, delimiter, inner_lines: 0, last_line: 0, swallower: None })
    }

    pub fn explain(&self, text_matters: bool, notes: &mut Notes) {
        if text_matters {
            self.text.get_ref().0.explain(notes);
        }
        if let Some(row) = self.swallower {
            notes.add(format!(
                "row {row}: a quoted cell spans several lines; if those are rows, close its quote"
            ));
        }
    }

    /// Looks at a row that took several lines, or came after empty ones.
    #[cold]
    fn check_lines(&mut self, row: &mut Row) -> Result<()> {
        let inner = row.cells.joined().iter().filter(|&&byte| byte == b'\n').count() as u64;
        self.inner_lines += inner;
        row.number -= inner;
        if row.cells.joined().ends_with(END) {
            anyhow::bail!(
                "row {}: a quote is opened and never closed; close it or remove it",
                row.number + 1
            );
        }
        let looks_like_row = |line: &str| {
            line.split(char::from(self.delimiter)).any(|cell| number::is_number(cell.trim()))
        };
        if row.texts().any(|cell| cell.lines().skip(1).any(looks_like_row)) {
            self.swallower.get_or_insert(row.number);
        }
        Ok(())
    }
}

impl<R: Read> Source for Delimited<R> {
    #[inline]
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        let mut text = self.text.by_ref().take(LONGEST_ROW + 1);
        row.cells.parse(&mut self.parser, &mut text)?;
        let (more, line) = (!row.cells.is_empty(), self.parser.line() - 1);
        ensure!(
            text.limit() > 0,
            "row {} is longer than 1 MiB, the limit; look for a quote that is never closed",
            self.last_line - self.inner_lines + 1
        );
        row.number = line - self.inner_lines;
        if line - std::mem::replace(&mut self.last_line, line) > 1 && more {
            self.check_lines(row)?;
        }
        ensure!(
            row.cells.len() <= MOST_COLUMNS,
            "row {} has more than {MOST_COLUMNS} cells, the limit; expected one stop a row",
            row.number
        );
        Ok(more && row.cells.joined() != b"\0")
    }

    fn delimiter(&self) -> Option<u8> {
        Some(self.delimiter)
    }

    fn offer(&mut self, take: TakeLines<'_>) -> Result<()> {
        let mut text = self.text.fill_buf()?;
        let size = text.len();
        self.last_line += take(&mut text, self.last_line - self.inner_lines + 1)?;
        let taken = size - text.len();
        self.text.consume(taken);
        self.parser.set_line(self.last_line + 1);
        Ok(())
    }
}

fn parser(delimiter: u8) -> csv_core::Reader {
    let line_end = csv_core::Terminator::Any(b'\n');
    csv_core::ReaderBuilder::new().delimiter(delimiter).terminator(line_end).build()
}

/// The delimiter that a first line `sep=;` declares, and the bytes of that declaration.
fn declared(head: &[u8]) -> Option<(u8, usize)> {
    let line = head.split(|&byte| byte == b'\n' || byte == b'\r').next()?;
    let bare = line.strip_prefix(b"\"").unwrap_or(line);
    let (word, rest) = bare.split_at_checked(4)?;
    let delimiter = *rest
        .first()
        .filter(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric() && **byte != b'"')?;
    let alone = rest.iter().all(|&byte| byte == delimiter || byte == b'"' || byte == b' ');
    (word.eq_ignore_ascii_case(b"sep=") && alone).then_some((delimiter, line.len()))
}

/// The delimiter that sets the most numbers free in the first rows. A comma loses ties, since it
/// also stands inside numbers.
fn sniff(head: &[u8]) -> u8 {
    let rows = |delimiter: u8| -> Vec<Row> {
        let (mut parser, mut text) = (parser(delimiter), head);
        let next = || {
            let mut row = Row::default();
            row.cells.parse(&mut parser, &mut text).ok()?;
            (!row.cells.is_empty()).then_some(row)
        };
        std::iter::from_fn(next).take(100).collect()
    };
    let score = |delimiter: &u8| {
        let split: Vec<Row> =
            rows(*delimiter).into_iter().filter(|row| row.cells.len() > 1).collect();
        (
            split.iter().flat_map(Row::texts).filter(|cell| number::is_number(cell)).count(),
            split.len(),
        )
    };
    let best = [b',', b'|', b';', b'\t'].into_iter().max_by_key(score).unwrap_or(b',');

    // One heading over lines such as 1,5 is one column with decimal commas.
    let lines = rows(b'\t');
    let data = lines
        .iter()
        .rposition(|row| !row.has_number() && !row.text(0).is_empty())
        .map(|at| &lines[at]);
    let one_column = data.is_some_and(|row| {
        !row.text(0).contains(',') && vocabulary::position(row.text(0)).is_some()
    });
    if best == b',' && one_column { b'\t' } else { best }
}
