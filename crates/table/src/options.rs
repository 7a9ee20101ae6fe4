//! What the user has settled about a table, and what the caller wants of its reading.

use std::ops::RangeInclusive;

use ringroute::plan::Depot;
pub use ringroute_settings::{DecimalMark, Gaps, HeaderRows};
use ringroute_settings::{ParsedSettings, Result, Settings};

use crate::Edit;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Each setting that is given overrides one finding.
    pub given: ParsedSettings,
    /// Whether names are wanted. A total alone is quicker without them.
    pub names: bool,

    /// Whether every row must go through the rules. A test holds the quick path to this one.
    pub full_path_only: bool,
    pub edits: Vec<Edit>,
    /// The rows whose cells are wanted in the reading's grid.
    pub window: Option<RangeInclusive<u64>>,
}

impl Options {
    pub fn new(settings: &Settings) -> Result<Self> {
        Ok(Self { given: settings.parse()?, names: true, ..Self::default() })
    }

    pub(crate) fn depot(&self) -> Option<&Depot> {
        self.given.depot.as_ref().map(|given| &given.place)
    }
}
