//! The cells that a user has changed on the page. They lie over the file, which stays as it was.

use serde::{Deserialize, Serialize};

/// Saved rounds hold it as JSON, so its keys never change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    /// The name of the sheet, in a workbook.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// Both count from 1, as a spreadsheet does.
    pub row: u64,
    pub column: usize,
    pub text: String,
}
