//! Reads stops from tables as people save them; `docs/formats.md` gives the rules.
//!
//! This crate is internal to the `ringroute` command. Its items are no public interface, and its
//! messages name that command's flags.
#![doc(hidden)]

mod cells;
mod collect;
mod columns;
mod decode;
mod delimited;
mod header;
mod marks;
mod number;
mod plain;
mod rows;
mod vocabulary;
mod workbook;

use std::io::Read;

use anyhow::{Result, bail, ensure};
pub use number::Mark;
use ringroute::plan::Stops;

use crate::rows::Rows;

/// What the user has settled about a table.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Each column by its heading, number or letter.
    pub position_column: Option<String>,
    pub quantity_column: Option<String>,
    pub name_column: Option<String>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub decimal: Option<Mark>,
    /// Whether names are wanted. A total alone is quicker without them.
    pub names: bool,
    /// Leaves the tuned path out, so that tests can compare it with the general one.
    pub untuned: bool,
}

/// What the user should know about how a table was read.
#[derive(Debug, Default)]
pub struct Notes {
    notes: Vec<String>,
    more: u64,
}

impl Notes {
    fn add(&mut self, note: String) {
        if self.notes.len() < 20 { self.notes.push(note) } else { self.more += 1 }
    }

    pub fn into_lines(self) -> impl Iterator<Item = String> {
        self.notes
            .into_iter()
            .chain((self.more > 0).then(|| format!("and {} more notes like these", self.more)))
    }
}

/// Adds the rows of the table in `input` to `stops`.
pub fn read(
    mut input: impl Read,
    options: &Options,
    stops: &mut Stops,
    notes: &mut Notes,
) -> Result<()> {
    let mut magic = Vec::new();
    input.by_ref().take(4).read_to_end(&mut magic)?;
    let input = magic.as_slice().chain(input);
    let mut collect = |source: &mut dyn rows::Source, notes: &mut Notes| {
        collect::collect(&mut Rows::new(source), options, stops, notes)
    };
    match &magic[..] {
        b"PK\x03\x04" => workbook::with_sheet(input, options.sheet.as_deref(), notes, collect),
        b"\xd0\xcf\x11\xe0" => {
            bail!("this is an .xls or a password-protected workbook; save it as plain .xlsx or CSV")
        }
        _ => {
            ensure!(
                options.sheet.is_none(),
                "this is no .xlsx workbook, so it has no sheets; leave out --sheet"
            );
            let mut source = delimited::Delimited::open(input, options.encoding.as_deref())?;
            let result = collect(&mut source, notes);
            source.explain(options.names || result.is_err(), notes);
            result
        }
    }
}
