//! Trips that were kept on the page follow their stops to another version of the file.

use std::collections::BTreeMap;

use ringroute_job::{Edit, RowSet, Setting, Settings};
use serde::{Deserialize, Serialize};

use super::stops::{self, MarkedStop};
use crate::call::Call;
use crate::keeping;
use crate::workspace::{ALL_ROWS, NO_ROWS, Workspace};

#[derive(Clone, Serialize, Deserialize)]
pub struct KeptTrips {
    /// That of their column.
    heading: String,
    stops: Vec<MarkedStop>,
    /// The trip of each of those.
    names: Vec<String>,
}

/// Those of the sheet that `call` reads, if their column has edits.
pub fn of(workspace: &mut Workspace, call: &Call) -> Option<KeptTrips> {
    let shown = workspace.read(call, NO_ROWS).reading?;
    let column = shown.kept.clone()?;
    call.edits.iter().find(|edit| edit.sheet == shown.sheet && edit.column == column.index + 1)?;
    let reading = workspace.read_all_routes(call, ALL_ROWS).reading?;

    let name_in =
        |row: u64| reading.grid.rows[&row].get(column.index).filter(|name| !name.is_empty());
    let mut rows_by_name = BTreeMap::<&String, RowSet>::new();
    for &row in reading.grid.rows.keys().filter(|&&row| row > reading.header_end()) {
        if let Some(name) = name_in(row) {
            rows_by_name.entry(name).or_default().push(row..=row);
        }
    }
    let trips = Vec::from_iter(rows_by_name.into_values());
    let stops = stops::marked(&reading, &trips.iter().flat_map(RowSet::iter).collect(), &trips);
    let names = stops.iter().map(|stop| name_in(stop.row()).cloned().unwrap_or_default()).collect();
    Some(KeptTrips { heading: column.heading, stops, names })
}

impl KeptTrips {
    /// Whether the file that `call` reads has their column itself. Its own cells then count.
    pub fn are_in_the_file(&self, workspace: &mut Workspace, call: &Call) -> bool {
        let reading = workspace.read(call, NO_ROWS).reading.unwrap_or_default();
        !self.heading.is_empty()
            && reading.columns.iter().any(|column| column.heading == self.heading)
    }

    /// The edits that put them into the file that `call` reads, and a line that says so. It adds their column
    /// to the `own` settings of that sheet.
    pub fn carry(
        &self,
        workspace: &mut Workspace,
        call: &Call,
        own: &mut Settings,
    ) -> (Vec<Edit>, String) {
        let reading = workspace.read_all_routes(call, ALL_ROWS).reading.unwrap_or_default();
        let found = stops::find(&self.stops, &reading);
        let (all, lost) = (found.len(), found.iter().filter(|rows| rows.is_err()).count());
        if lost == all {
            return (
                Vec::new(),
                "none of the stops of the kept trips was found, so all stops are free".into(),
            );
        }
        let mut names = BTreeMap::new();
        for (rows, name) in found.into_iter().zip(&self.names) {
            names.extend(rows.unwrap_or_default().into_iter().map(|row| (row, name.clone())));
        }
        let keeping = keeping::with_names(workspace, call, &reading, names.into_iter());
        own.set(Setting::KeepColumn, keeping.column);
        let line = format!(
            "the kept trips stay, with {} of their {all} stops; any new stop is free",
            all - lost
        );
        (keeping.edits, line)
    }
}
