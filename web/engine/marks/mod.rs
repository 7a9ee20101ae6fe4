//! Settings name rows by number and columns by letter. When a file changes, each such mark is carried
//! over to the same stop or column on the same sheet, or else it is dropped with a word.

mod columns;
mod kept;
mod stops;

use std::collections::BTreeMap;

use ringroute::text::{sentence, shorten};
use ringroute_job::{Edit, Reading, RowSet, Scope, Setting, Settings};
use serde::{Deserialize, Serialize};

use self::kept::KeptTrips;
use self::stops::{Loss, MarkedStop};
use crate::call::Call;
use crate::workspace::{ALL_ROWS, NO_ROWS, Workspace, rows_of, set_rows};

const ROW_SETTINGS: [Setting; 3] = [Setting::Header, Setting::SkipRows, Setting::KeepRows];
const MOST_ROWS: usize = 1000;
const MOST_LISTED: usize = 20;

/// What the settings of one sheet point at. The page only passes it on.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct SheetMarks {
    /// `None` in a text file.
    sheet: Option<String>,
    /// The names of all the workbook's sheets.
    sheets: Vec<String>,
    settings: Settings,
    /// The heading of each column, by the value with which a setting names it.
    headings: BTreeMap<String, String>,
    /// The marked rows down to the header, which are known by their words alone.
    top_rows: Vec<TopRow>,
    stops: Vec<MarkedStop>,
    /// The titles of the routes that are left out as a whole, row by row.
    routes_left_out: Vec<String>,
    kept_trips: Option<KeptTrips>,
}

#[derive(Clone, Serialize, Deserialize)]
struct TopRow {
    number: u64,
    cells: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Carried {
    #[cfg_attr(test, ts(type = "Settings"))]
    settings: Settings,
    #[cfg_attr(test, ts(type = "Record<string, Settings>"))]
    other_sheets: BTreeMap<String, Settings>,
    /// Those that keep the trips.
    #[cfg_attr(test, ts(type = "Edit[]"))]
    edits: Vec<Edit>,
    /// A sentence for each mark that was dropped, and for the kept trips.
    dropped: Vec<String>,
}

/// Those of the sheet that is shown, and then those of the others.
pub fn of(workspace: &mut Workspace, call: &Call) -> Vec<SheetMarks> {
    let mut marks = vec![of_sheet(workspace, call)];
    for (sheet, own) in call.other_sheets.iter().filter(|(_, own)| own.iter().next().is_some()) {
        marks.push(of_sheet(workspace, &call.on_sheet(sheet, Some(own))));
    }
    marks
}

fn of_sheet(workspace: &mut Workspace, call: &Call) -> SheetMarks {
    let settings = call.settings.only(Setting::is_of_a_sheet);
    let marked_rows = ROW_SETTINGS.map(|setting| rows_of(&settings, setting));
    let is_marked = |row: u64| marked_rows.iter().any(|rows| rows.contains(row));
    let window = if marked_rows.iter().all(RowSet::is_empty) { NO_ROWS } else { ALL_ROWS };
    let reading = workspace.read_all_routes(call, window).reading.unwrap_or_default();

    let marked = reading.grid.rows.keys().copied().filter(|&row| is_marked(row));
    let (top, below): (Vec<u64>, Vec<u64>) = marked
        .take(MOST_ROWS)
        .partition(|&row| row <= reading.header_end() || reading.position.is_none());
    let top_row = |number| TopRow { number, cells: filled(&reading.grid.rows[&number]) };
    let (skipped, mut routes) =
        (rows_of(&settings, Setting::SkipRows), stops::stops_by_title(&reading));
    routes.retain(|name, rows| !name.is_empty() && rows.without(&skipped).is_empty());
    SheetMarks {
        kept_trips: kept::of(workspace, call),
        routes_left_out: routes.into_keys().collect(),
        sheet: reading.sheet.clone().or(call.settings.text(Setting::Sheet).map(String::from)),
        sheets: reading.sheets.clone(),
        headings: columns::headings(&reading),
        top_rows: top.into_iter().map(top_row).collect(),
        stops: stops::marked(&reading, &below.into_iter().collect(), &marked_rows),
        settings,
    }
}

/// The setting that names `row`.
fn marked_by(settings: &Settings, row: u64) -> Option<Setting> {
    ROW_SETTINGS.into_iter().find(|&setting| rows_of(settings, setting).contains(row))
}

pub fn carry(workspace: &mut Workspace, call: &Call) -> Carried {
    let unmarked = call.with_settings(call.settings.for_another_sheet(None));
    let shown = workspace.read(&unmarked, NO_ROWS).reading.unwrap_or_default();
    let mut carried = Carried {
        settings: unmarked.settings.clone(),
        other_sheets: BTreeMap::new(),
        edits: Vec::new(),
        dropped: Vec::new(),
    };
    let is_shown = |marks: &SheetMarks| marks.sheet == shown.sheet;
    // A new sheet that takes the place of the one that was shown gets its columns, but none of its stops.
    let is_new = |marks: &&SheetMarks| {
        shown.sheet.as_ref().is_some_and(|sheet| !marks.sheets.contains(sheet))
    };
    let replaced = call.marks.first().filter(is_new);
    for marks in &call.marks {
        let dropped = match &marks.sheet {
            _ if is_shown(marks) => {
                let (own, dropped) =
                    carry_with_trips(workspace, &unmarked, marks, &mut carried.edits);
                carried.settings.override_with(&own);
                dropped
            }
            Some(sheet) if shown.sheets.contains(sheet) => {
                let unmarked = unmarked.on_sheet(sheet, None);
                let (own, dropped) =
                    carry_with_trips(workspace, &unmarked, marks, &mut carried.edits);
                carried.other_sheets.insert(sheet.clone(), own);
                dropped
            }
            _ if replaced.is_some_and(|it| it.sheet == marks.sheet) => lost_stops(marks),
            _ => lost_stops(marks).into_iter().chain(lost_settings(marks)).collect(),
        };
        let place = marks.sheet.as_ref().filter(|_| call.marks.len() > 1 || !is_shown(marks));
        let place = place.map_or(String::new(), |sheet| format!("on the sheet \"{sheet}\", "));
        carried.dropped.extend(dropped.iter().map(|line| sentence(&format!("{place}{line}"))));
    }

    if let Some(earlier) = replaced {
        let marks = SheetMarks { stops: Vec::new(), ..earlier.clone() };
        let (own, dropped) = carry_sheet(workspace, &unmarked, &marks);
        carried.settings.override_with(&own);
        carried.dropped.extend(dropped.iter().map(|line| sentence(line)));
    }
    carried
}

/// [`carry_sheet`], and then any trips that were kept on the page, as more `edits`.
fn carry_with_trips(
    workspace: &mut Workspace,
    unmarked: &Call,
    marks: &SheetMarks,
    edits: &mut Vec<Edit>,
) -> (Settings, Vec<String>) {
    let Some(trips) =
        marks.kept_trips.as_ref().filter(|it| !it.are_in_the_file(workspace, unmarked))
    else {
        return carry_sheet(workspace, unmarked, marks);
    };
    let settings = marks.settings.only(|setting| setting != Setting::KeepColumn);
    let (mut own, mut lines) =
        carry_sheet(workspace, unmarked, &SheetMarks { settings, ..marks.clone() });
    let call = unmarked.with_settings(unmarked.settings.for_another_sheet(Some(&own)));
    let (new_edits, line) = trips.carry(workspace, &call, &mut own);
    edits.extend(new_edits);
    lines.push(line);
    (own, lines)
}

/// The own settings of the sheet that `unmarked` reads, and a line for each mark that is dropped.
/// The header must be known to find the columns, and the columns to find the stops.
fn carry_sheet(
    workspace: &mut Workspace,
    unmarked: &Call,
    marks: &SheetMarks,
) -> (Settings, Vec<String>) {
    let mut own = marks.settings.only(|setting| setting.scope() == Scope::Sheet);
    if marks.settings.text(Setting::Header) == Some("none") {
        own.set(Setting::Header, "none");
    }
    let with =
        |own: &Settings| unmarked.with_settings(unmarked.settings.for_another_sheet(Some(own)));
    let mut dropped = Vec::new();
    let mut carry_row =
        |own: &mut Settings, old_row, cells: &[String], found: Result<Vec<u64>, Loss>| {
            let Some(setting) = marked_by(&marks.settings, old_row) else { return };
            let found = match found {
                Ok(rows) => rows,
                Err(Loss::Gone) => {
                    return dropped.push(lost_row(cells, setting, "the new file does not have it"));
                }
                Err(Loss::CannotBeTold) => {
                    return dropped.push(lost_row(
                        cells,
                        setting,
                        "it cannot be told from other rows now",
                    ));
                }
            };
            // No row can have two marks.
            let new_rows = found.iter().copied().filter(|&row| marked_by(own, row).is_none());
            let rows: RowSet = rows_of(own, setting).iter().chain(new_rows).collect();
            if !rows.is_empty() {
                set_rows(own, setting, &rows);
            }
        };

    if !marks.top_rows.is_empty() {
        let reading = workspace.read(&with(&own), ALL_ROWS).reading.unwrap_or_default();
        for row in &marks.top_rows {
            carry_row(&mut own, row.number, &row.cells, only_row_with(&row.cells, &reading));
        }
    }

    let reading = workspace.read(&with(&own), NO_ROWS).reading.unwrap_or_default();
    let lost_columns = columns::carry(&marks.settings, &marks.headings, &reading, &mut own);

    let mut partly_planned = Vec::new();
    if !marks.stops.is_empty() {
        let reading = workspace.read_all_routes(&with(&own), ALL_ROWS).reading.unwrap_or_default();
        for (stop, found) in marks.stops.iter().zip(stops::find(&marks.stops, &reading)) {
            carry_row(&mut own, stop.row(), &stop.as_shown, found);
        }
        partly_planned = no_longer_left_out(&marks.routes_left_out, &reading, &own);
    }
    if dropped.len() > MOST_LISTED {
        let more = dropped.split_off(MOST_LISTED).len();
        dropped.push(format!("the marks of {more} more rows are dropped too"));
    }
    if marks.top_rows.len() + marks.stops.len() == MOST_ROWS {
        dropped.push(format!("only the first {MOST_ROWS} marked rows were looked for"));
    }
    dropped.extend(partly_planned.into_iter().chain(lost_columns));
    (own, dropped)
}

/// A line for each of `routes` that has stops which `own` does not leave out.
fn no_longer_left_out(routes: &[String], reading: &Reading, own: &Settings) -> Vec<String> {
    let (skipped, mut lines) = (rows_of(own, Setting::SkipRows), Vec::new());
    for (name, rows) in stops::stops_by_title(reading) {
        let planned = rows.without(&skipped);
        if routes.contains(&name) && !planned.is_empty() {
            let (name, rows) = (shorten(&name, 40), shorten(&planned.to_string(), 60));
            lines.push(format!("all of \"{name}\" was left out, but its new stops are planned until you untick them: row {rows}"));
        }
    }
    lines
}

fn filled(cells: &[String]) -> Vec<String> {
    cells.iter().filter(|cell| !cell.is_empty()).cloned().collect()
}

fn only_row_with(cells: &[String], reading: &Reading) -> Result<Vec<u64>, Loss> {
    let is_alike = |own: &[String]| own.iter().filter(|cell| !cell.is_empty()).eq(cells);
    let mut alike = reading.grid.rows.iter().filter(|(_, own)| is_alike(own));
    let (&first, _) = alike.next().ok_or(Loss::Gone)?;
    if alike.next().is_none() { Ok(vec![first]) } else { Err(Loss::CannotBeTold) }
}

/// A line if a sheet that is gone had more than its stops' marks.
fn lost_settings(marks: &SheetMarks) -> Option<String> {
    let is_other =
        |setting| !matches!(setting, Setting::Sheet | Setting::SkipRows | Setting::KeepRows);
    let had_others = marks.settings.iter().any(|(setting, _)| is_other(setting));
    had_others
        .then(|| "the chosen columns, header and route are dropped, as that sheet is gone".into())
}

/// A line for each marked stop of a sheet that is gone.
fn lost_stops(marks: &SheetMarks) -> Vec<String> {
    let lost = |stop: &MarkedStop| {
        let setting = marked_by(&marks.settings, stop.row())?;
        Some(lost_row(&stop.as_shown, setting, "that sheet is gone"))
    };
    marks.stops.iter().filter_map(lost).collect()
}

fn lost_row(cells: &[String], setting: Setting, reason: &str) -> String {
    let role = match setting {
        Setting::Header => "the header",
        Setting::SkipRows => "left out",
        _ => "kept as a stop",
    };
    let cells = shorten(&cells.join(", "), 50);
    format!("the row \"{cells}\" was {role}; {reason}, so that mark is dropped")
}
