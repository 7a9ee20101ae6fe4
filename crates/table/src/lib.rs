//! Reads stops from tables as people save them; `docs/table-rules.md` gives the rules.
//!
//! Each step imports only from those before it:
//!
//! 1. `words`: what a heading or a label says.
//! 2. `cell`: what one cell says.
//! 3. `source`: from bytes to rows of cells.
//! 4. `sniff`: the header and each column's role, from a sample.
//! 5. `rows`: the kind of each row, and the stops.
//! 6. `audit`: the doubts that the finished reading raises.
//!
//! `export` goes the other way, from a reading to CSV. The [`Options`] overrule any finding, and the [`Reading`] records what was done.
//!
//! This crate is internal to ringroute's front ends. Its items are no public interface.
#![doc(hidden)]

mod advice;
mod audit;
mod cell;
mod edits;
mod export;
mod grid;
mod options;
mod reading;
mod rows;
mod sniff;
mod source;
mod words;

use std::io::Read;

use ringroute::plan::Stops;
use ringroute_settings::Result;

pub use crate::edits::Edit;
pub use crate::export::{BYTE_ORDER_MARK, Export};
pub use crate::grid::Grid;
pub use crate::options::{Gaps, Options};
pub use crate::reading::{Column, Reading, Reason, RouteChoice, RouteColumn, Skipped, letters};
use crate::source::{Rows, TableFile};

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
    reading.accepted.clone_from(&options.given.accept);
    let mut read = |rows: &mut Rows<'_>, reading: &mut Reading| {
        let filling = sniff::fill_down_route_names(rows, options);
        rows.prepare(options, reading.sheet.as_deref())?;
        if let Some(warning) = edits::warning_of_lost(&options.edits, &reading.sheets) {
            reading.warn(warning);
        }
        reading.grid.window = options.window.clone();
        let result = filling.and_then(|()| {
            let schema = sniff::schema(rows, options, stops.length(), reading)?;
            let seen = &rows::collect(rows, &schema, options, stops, reading)?;
            audit::audit(&audit::Finished { schema: &schema, options, stops, seen }, reading);
            Ok(())
        });
        rows.finish_grid(&mut reading.grid, result.is_err());
        result
    };
    match TableFile::open(input, options)? {
        TableFile::Text(mut text) => {
            let result = Rows::of_text(&mut text, |rows| read(rows, reading));
            if let Some(note) = text.encoding_note().filter(|_| options.names || result.is_err()) {
                reading.note(note);
            }
            if let Some(warning) = text.quote_warning(&options.given.keep_rows) {
                reading.warn(warning);
            }
            result
        }
        TableFile::Workbook(book) => {
            let score = |rows: &mut Rows<'_>| sniff::sheet_score(rows, options);
            let mut rows = book.choose(options.given.sheet.as_deref(), score, reading)?;
            read(&mut rows, reading).map_err(|error| error.on_sheet(reading.sheet.clone()))
        }
    }
}

/// The name of the sheet that [`read`] would choose; `None` if `input` is no workbook, or has no such one.
pub fn chosen_sheet(input: impl Read, options: &Options) -> Option<String> {
    let Ok(TableFile::Workbook(book)) = TableFile::open(input, options) else { return None };
    let (score, mut reading) =
        (|rows: &mut Rows<'_>| sniff::sheet_score(rows, options), Reading::default());
    book.choose(options.given.sheet.as_deref(), score, &mut reading).ok()?;
    reading.sheet
}

/// Whether `title` names a route or a day, as "Route 2" and "Monday" do.
pub fn names_a_route(title: &str) -> bool {
    words::Heading::of(title).names_a_route()
}

/// The names of the rules for columns, for rows and of the audit, in the order in which they are tried.
pub fn rule_names() -> impl Iterator<Item = &'static str> {
    sniff::rule_names().chain(rows::rule_names()).chain(audit::rule_names())
}
