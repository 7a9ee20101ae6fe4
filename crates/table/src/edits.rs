//! The cells that a user has changed on the page. They lie over the file, which stays as it was.

use ringroute_settings::{Remark, quoted};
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

/// A warning if some edit is for none of the file's `sheets`. A text file has none.
pub(crate) fn warning_of_lost(edits: &[Edit], sheets: &[String]) -> Option<Box<Remark>> {
    let is_lost =
        |edit: &&Edit| edit.sheet.as_ref().map_or(!sheets.is_empty(), |it| !sheets.contains(it));
    let lost = edits.iter().find(is_lost)?;
    let sheet = lost.sheet.as_deref().map_or("names no sheet".into(), |sheet| {
        format!("is for a sheet {}, which the file does not have", quoted(sheet))
    });
    let text = format!(
        "an edit of row {} {sheet}, so it is not used; make it again on the page",
        lost.row
    );
    Some(Remark::new(text).by_rule("lost-edit"))
}
