//! The edits that keep a plan's trips: each stop's trip goes into a column of the table.

use std::collections::BTreeSet;

use ringroute_job::{Edit, Needs, Reading, Result, Setting};
use serde::Serialize;

use crate::call::Call;
use crate::workspace::{ALL_ROWS, NO_ROWS, Workspace};

/// With more, the edits would make every later change slow.
pub const MOST_STOPS: u64 = 5_000;
const HEADING: &str = "Kept trip";

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Keeping {
    #[cfg_attr(test, ts(type = "Edit[]"))]
    pub edits: Vec<Edit>,
    /// The value of the setting that names the column.
    pub column: String,
}

/// Fills the column of kept trips, or a new one after the last.
pub fn of(workspace: &mut Workspace, call: &Call) -> Result<Keeping> {
    let read = workspace.read(call, NO_ROWS);
    let needs = Needs { edits: call.edits.clone(), window: Some(ALL_ROWS), ..Needs::default() };
    let mut reading = Reading::default();
    let rows =
        ringroute_job::stops(&read.settings.parse()?, &workspace.bytes[..], &needs, &mut reading)?;
    // The rows of other routes may have kept trips too, and new trips must not take their names.
    let stop_rows = BTreeSet::from_iter(&reading.grid.stop_rows);
    let other_rows = reading.grid.rows.iter().filter(|(row, _)| !stop_rows.contains(row));
    let taken = Vec::from_iter(
        other_rows.filter_map(|(_, cells)| Some(cells.get(reading.kept.as_ref()?.index)?.as_str())),
    );
    let names = workspace.solve(&read.job?)?.0.names_to_keep(rows.iter(), &taken);

    let each_row = rows.iter().zip(&reading.grid.stop_rows).zip(names);
    let new_names = each_row.filter_map(|((stop, &row), name)| {
        Some((row, name.filter(|_| stop.kept_trip().is_none())?))
    });
    Ok(with_names(workspace, call, &reading, new_names))
}

/// Gives some rows their `names`, in the table of which `call` has this `reading`.
pub fn with_names(
    workspace: &mut Workspace,
    call: &Call,
    reading: &Reading,
    names: impl Iterator<Item = (u64, String)>,
) -> Keeping {
    let index = reading.kept.as_ref().map_or(reading.grid.width, |column| column.index);
    let heading = reading
        .header_rows
        .last()
        .filter(|_| reading.kept.is_none())
        .map(|&row| (row, HEADING.into()));
    let edit = |(row, text)| Edit { sheet: reading.sheet.clone(), row, column: index + 1, text };
    let edits = Vec::from_iter(heading.into_iter().chain(names).map(edit));

    // How a setting names a column depends on all the headings.
    let by_letter = format!("={}", ringroute_job::letters(index));
    let mut settings = call.settings.clone();
    settings.set(Setting::KeepColumn, &by_letter);
    let filled = Call { edits: [&call.edits[..], &edits].concat(), ..call.with_settings(settings) };
    let column =
        workspace.read(&filled, NO_ROWS).reading.and_then(|it| Some(it.kept.as_ref()?.key.clone()));
    Keeping { edits, column: column.unwrap_or(by_letter) }
}
