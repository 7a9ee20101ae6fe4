//! What the user has settled about a table. Each option overrides one finding.

use std::str::FromStr;

use ringroute::plan::Depot;
use serde::Serialize;

use crate::Mark;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Each column by its heading, number or letter.
    pub position_column: Option<String>,
    /// The word `none` counts each row as 1.
    pub quantity_column: Option<String>,
    pub name_column: Option<String>,
    pub pickup_column: Option<String>,
    pub gaps: Option<Gaps>,
    pub filters: Vec<Filter>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub decimal: Option<Mark>,
    /// The depot, if one was asked for. A name is sought in every column of text.
    pub depot: Option<Depot>,
    /// Whether names are wanted. A total alone is quicker without them.
    pub names: bool,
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

impl FromStr for Gaps {
    type Err = &'static str;

    fn from_str(word: &str) -> Result<Self, Self::Err> {
        match word {
            "previous" => Ok(Self::Previous),
            "next" => Ok(Self::Next),
            "none" => Ok(Self::None),
            _ => Err("expected previous, next or none"),
        }
    }
}

/// Keeps the rows that have `value` in `column`. Filters on one column are alternatives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter {
    pub column: String,
    pub value: String,
}

impl FromStr for Filter {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (column, value) =
            text.split_once('=').ok_or("expected COLUMN=VALUE, such as Route=North")?;
        Ok(Self { column: column.trim().into(), value: value.trim().into() })
    }
}
