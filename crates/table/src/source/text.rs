//! A text file as blocks of rows.

use std::io::Read;

use ringroute_settings::{Candidate, Remark, Result, RowSet, Setting};

use super::block::{Block, LONGEST_ROW};
use super::decode::Decoded;
use super::{Blocks, Dialect, aligned, delimited, dialect};

/// More blank rows than any spreadsheet has: the text may be endless.
const MOST_BLANK: u64 = 1 << 24;

pub struct Text<R> {
    decoded: Decoded<R>,
    pub(super) dialect: Dialect,
    /// Text that is not yet in a block. It starts with a row.
    pending: String,
    /// The number of that row, and of the last one that was not blank.
    number: u64,
    last_filled: u64,
    doubtful_quotes: RowSet,
}

impl<R: Read> Text<R> {
    pub fn open(input: R, encoding: Option<&str>) -> Result<Self> {
        let (mut decoded, mut pending) = (Decoded::new(input, encoding)?, String::new());
        decoded.append_to(&mut pending)?;
        dialect::refuse_other_formats(&pending)?;
        // Excel shows no row for a `sep=` line, but an editor does, and so the line end stays.
        let (dialect, skipped) =
            dialect::declared(&pending).unwrap_or_else(|| (dialect::sniff(&pending), 0));
        pending.drain(..skipped);
        Ok(Self {
            decoded,
            dialect,
            pending,
            number: 1,
            last_filled: 0,
            doubtful_quotes: RowSet::default(),
        })
    }

    /// Whether it may be long enough to be worth a second thread.
    pub(super) fn is_long(&self) -> bool {
        self.pending.len() > 60_000
    }

    pub fn encoding_note(&self) -> Option<Box<Remark>> {
        self.decoded.note()
    }

    /// A warning about the first row whose quote may have swallowed others, unless the user has kept it.
    pub fn quote_warning(&self, kept: &RowSet) -> Option<Box<Remark>> {
        let mut rows = self.doubtful_quotes.runs().iter().cloned().flatten();
        let row = rows.find(|&row| !kept.contains(row))?;
        let text = "a quote runs on over lines that look like rows, which are read as one cell; if they are stops, close the quote";
        let keep = Candidate::new(Setting::KeepRows, row, "one stop");
        Some(Remark::new(text).in_row(row).by_rule("open-quote").offering([keep]))
    }
}

impl<R: Read> Blocks for Text<R> {
    fn read(&mut self, block: &mut Block) -> Result<bool> {
        block.cells.clear();
        block.kinds.clear();
        block.rows.clear();
        while block.rows.is_empty() {
            let ended = !self.decoded.append_to(&mut self.pending)?;
            if ended && self.pending.is_empty() {
                return Ok(false);
            }
            self.pending.extend(ended.then_some('\n'));
            let mut text = std::mem::take(&mut self.pending);
            let used = match self.dialect {
                Dialect::Delimited(delimiter) => {
                    delimited::split(&mut text, delimiter, &mut self.number, block)?
                }
                Dialect::Aligned(width) => aligned::split(&text, width, &mut self.number, block),
            };
            block.doubtful_quotes.drain(..).for_each(|row| self.doubtful_quotes.push(row..=row));
            let fault = match text.len() - used {
                1.. if ended => Some("a quote is opened and never closed; close it or remove it"),
                left if left > LONGEST_ROW => Some(
                    "it is longer than 1 MiB, the limit; look for a quote that is never closed",
                ),
                _ => None,
            };
            if let Some(fault) = fault {
                return Err(Remark::new(fault).in_row(self.number));
            }
            self.pending = std::mem::replace(&mut block.text, text);
            self.pending.clear();
            self.pending.push_str(&block.text[used..]);

            self.last_filled = block.rows.last().map_or(self.last_filled, |row| row.number);
            if self.number - self.last_filled > MOST_BLANK {
                let fault =
                    format!("more than {MOST_BLANK} blank rows follow, the limit; delete them");
                return Err(Remark::new(fault).in_row(self.last_filled + 1));
            }
        }
        Ok(true)
    }
}
