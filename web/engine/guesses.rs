//! What the page settles by itself while a table is edited, so that an edit changes only what it
//! names. It is worked out anew for each call, and so is never taken for the user's choice.

use std::collections::BTreeSet;

use ringroute_job::{Edit, Reading, Remark, RowSet, letters};

#[derive(Clone, Default)]
pub struct Guesses {
    /// They are totals in the file, and so stay totals although an edit has changed the sum.
    pub totals: RowSet,
    /// They are new, and still lack a number.
    pub unfinished: RowSet,
}

impl Guesses {
    pub fn rows(&self) -> RowSet {
        self.totals.iter().chain(self.unfinished.iter()).collect()
    }
}

fn of_sheet<'a>(edits: &'a [Edit], reading: &Reading) -> impl Iterator<Item = &'a Edit> {
    edits.iter().filter(|edit| edit.sheet == reading.sheet)
}

/// The totals of the `unedited` table. A row that is itself edited is read afresh.
pub fn totals(unedited: &Reading, edits: &[Edit]) -> RowSet {
    let edited: BTreeSet<u64> = of_sheet(edits, unedited).map(|edit| edit.row).collect();
    let totals = unedited.grid.totals.iter().copied();
    totals.filter(|row| !edited.is_empty() && !edited.contains(row)).collect()
}

/// The rows below the `unedited` table whose only faults are cells with nothing in them.
pub fn unfinished(unedited: &Reading, edited: &Reading, edits: &[Edit]) -> RowSet {
    let filled: BTreeSet<(u64, String)> = of_sheet(edits, edited)
        .filter(|edit| !edit.text.trim().is_empty())
        .map(|edit| (edit.row, letters(edit.column.saturating_sub(1))))
        .collect();
    let cells = || edited.faults.iter().filter_map(|it| Some((it.row?, it.column.clone()?.0)));
    let new_rows: RowSet =
        cells().map(|(row, _)| row).filter(|&row| row > unedited.grid.last_row).collect();
    new_rows.without(&cells().filter(|cell| filled.contains(cell)).map(|(row, _)| row).collect())
}

/// Whether the positions are no longer read as they surely were, though no heading was edited. A
/// changed cell may spoil the running sum that showed their column.
pub fn has_lost_its_positions(unedited: &Reading, edited: &Reading, edits: &[Edit]) -> bool {
    let positions =
        |reading: &Reading| (reading.position.as_ref().map(|it| it.index), reading.gaps);
    let is_in_the_header = |edit: &Edit| unedited.header_rows.contains(&edit.row);
    let is_about_positions = |warning: &Remark| {
        ["position", "gaps"]
            .iter()
            .any(|subject| unedited.rules.get(subject).copied() == warning.rule)
    };
    unedited.stops > 0
        && !unedited.warnings().any(is_about_positions)
        && !of_sheet(edits, unedited).any(is_in_the_header)
        && (positions(unedited) != positions(edited) || !edited.rules.contains_key("gaps"))
}
