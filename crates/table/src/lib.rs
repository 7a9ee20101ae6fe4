//! Reads stops from tables as people save them; `docs/formats.md` gives the rules.
//!
//! `source` turns bytes into rows of cells, `layout` finds the header and chooses the columns from
//! a sample, and `rows` tells stops from other rows. The [`Reading`] records what was done.
//!
//! This crate is internal to ringroute's front ends. Its items are no public interface.
#![doc(hidden)]

mod cell;
mod layout;
mod options;
mod reading;
mod remark;
mod rows;
mod source;

use std::io::Read;

use ringroute::plan::Stops;

pub use crate::cell::Mark;
pub use crate::options::{Filter, Gaps, Options};
pub use crate::reading::{Column, Reading, Reason, Skipped};
use crate::remark::Result;
pub use crate::remark::{Candidate, Question, Remark, Setting, Spelling};
use crate::source::{Input, Rows};

/// What the name of a file that is a table may end in.
pub const EXTENSIONS: [&str; 7] = ["csv", "tsv", "xlsx", "xlsm", "xlsb", "xls", "ods"];

/// Adds the rows of the table in `input` to `stops`. After an error, `reading` has what was found
/// up to there.
pub fn read(
    input: impl Read,
    options: &Options,
    stops: &mut Stops,
    reading: &mut Reading,
) -> Result<()> {
    let mut read = |rows: &mut Rows<'_>, reading: &mut Reading| {
        let layout = layout::find(rows, options, reading)?;
        rows::collect(rows, &layout, options, stops, reading)
    };
    match Input::open(input, options)? {
        Input::Text(mut text) => {
            let result = read(&mut Rows::of_text(&mut text), reading);
            reading.note_all(text.encoding_note().filter(|_| options.names || result.is_err()));
            result
        }
        Input::Workbook(book) => {
            let rank = |rows: &mut Rows<'_>| layout::promise(rows, options);
            let mut rows = book.choose(options.sheet.as_deref(), rank, reading)?;
            read(&mut rows, reading).map_err(|error| error.on_sheet(reading.sheet.clone()))
        }
    }
}
