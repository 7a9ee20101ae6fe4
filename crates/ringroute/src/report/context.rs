//! What a report says beside the plan.

use super::Units;

#[derive(Clone, Debug, Default)]
pub(super) struct Context {
    pub units: Units,
    pub title: Option<String>,
    /// Sentences for the head of a sheet.
    pub warnings: Vec<String>,
    /// Sentences that stand beside its total.
    pub captions: Vec<String>,
    /// Sentences for its foot.
    pub notes: Vec<String>,
    /// How the stops were read, as JSON in one line.
    #[cfg(feature = "report")]
    pub reading: Option<String>,
}
