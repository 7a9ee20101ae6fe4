//! What the user has settled about a table. Each option overrides one finding.

use std::ops::RangeInclusive;

use ringroute::plan::Depot;
use ringroute_settings::{Remark, Result, RowSet, Setting, Settings, quoted};
use serde::Serialize;

use crate::Edit;

/// What was chosen in the [`Settings`], checked, and what the caller wants of the reading.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Each column by its heading, number or letter, or the word `none`.
    pub(crate) position_column: Option<String>,
    pub(crate) quantity_column: Option<String>,
    pub(crate) name_column: Option<String>,
    pub(crate) pickup_column: Option<String>,
    pub(crate) shown_columns: Vec<String>,
    pub(crate) gaps: Option<Gaps>,
    pub(crate) header: Option<HeaderRows>,
    pub(crate) skip_rows: RowSet,
    pub(crate) keep_rows: RowSet,
    /// Each is `COLUMN=VALUE`.
    pub(crate) filters: Vec<String>,
    pub(crate) sheet: Option<String>,
    pub(crate) encoding: Option<String>,
    pub(crate) decimal: Option<Mark>,
    /// A depot's name is sought in every column of text.
    pub(crate) depot: Option<Depot>,
    /// Whether names are wanted. A total alone is quicker without them.
    pub names: bool,
    /// Whether to read on past a bad row, to list the others too.
    pub all_faults: bool,
    pub edits: Vec<Edit>,
    /// The rows whose cells are wanted in the reading's grid.
    pub window: Option<RangeInclusive<u64>>,
}

/// What the column of positions holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Gaps {
    /// The distance from the row before, or from 0 in the first row.
    Previous,
    /// The distance to the row after. The first row is at 0.
    Next,
    /// Positions, whatever the heading or the values suggest.
    None,
}

/// What stands before the decimal places. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HeaderRows {
    None,
    At(RangeInclusive<u64>),
}

impl Options {
    pub fn new(settings: &Settings) -> Result<Self> {
        let text = |setting| settings.text(setting).map(String::from);
        let (skip_rows, keep_rows) =
            (settings.rows(Setting::SkipRows)?, settings.rows(Setting::KeepRows)?);
        if let Some(row) = skip_rows.first_shared(&keep_rows) {
            let text = format!("row {row} is also among the rows to skip; name it in one list");
            return Err(Remark::new(text).caused_by(Setting::KeepRows));
        }
        let filters = settings.list(Setting::Where).to_vec();
        if let Some(filter) = filters.iter().find(|filter| !filter.contains('=')) {
            let text =
                format!("found {}; expected COLUMN=VALUE, such as Route=North", quoted(filter));
            return Err(Remark::new(text).caused_by(Setting::Where));
        }
        Ok(Self {
            position_column: text(Setting::PositionColumn),
            quantity_column: text(Setting::QuantityColumn),
            name_column: text(Setting::NameColumn),
            pickup_column: text(Setting::PickupColumn),
            shown_columns: settings.list(Setting::ShowColumn).to_vec(),
            gaps: settings.parsed(Setting::Gaps)?,
            header: settings.parsed(Setting::Header)?,
            skip_rows,
            keep_rows,
            filters,
            sheet: text(Setting::Sheet),
            encoding: text(Setting::Encoding),
            decimal: settings.parsed(Setting::Decimal)?,
            depot: settings.parsed(Setting::Depot)?,
            names: true,
            ..Self::default()
        })
    }
}

impl std::str::FromStr for Gaps {
    type Err = &'static str;

    fn from_str(word: &str) -> std::result::Result<Self, Self::Err> {
        match word {
            "previous" => Ok(Self::Previous),
            "next" => Ok(Self::Next),
            "none" => Ok(Self::None),
            _ => Err("expected previous, next or none"),
        }
    }
}

impl std::str::FromStr for Mark {
    type Err = &'static str;

    fn from_str(word: &str) -> std::result::Result<Self, Self::Err> {
        match word {
            "point" => Ok(Self::Point),
            "comma" => Ok(Self::Comma),
            _ => Err("expected point or comma"),
        }
    }
}

impl std::str::FromStr for HeaderRows {
    type Err = &'static str;

    fn from_str(word: &str) -> std::result::Result<Self, Self::Err> {
        match word.parse::<RowSet>().as_ref().map(RowSet::runs) {
            Ok([rows]) if rows.end() - rows.start() < 3 => Ok(Self::At(rows.clone())),
            _ if word == "none" => Ok(Self::None),
            _ => Err("expected a row's number, up to three rows such as 3-4, or none"),
        }
    }
}
