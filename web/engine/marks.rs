//! Settings name rows by number and columns by letter. When a file changes, they are carried over by
//! what those rows and columns hold, or else dropped.

use ringroute::text::{sentence, shorten};
use ringroute_job::{Column, Reading, RowSet, Setting, Settings};
use serde::{Deserialize, Serialize};

use crate::call::Call;
use crate::workspace::{ALL_ROWS, NO_ROWS, Workspace, rows_of, set_rows};

const ROW_SETTINGS: [Setting; 3] = [Setting::Header, Setting::SkipRows, Setting::KeepRows];
const MOST_ROWS: usize = 1000;

/// What the settings point at. The page only passes it on.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Marks {
    rows: Vec<MarkedRow>,
    /// The key and the heading of each column.
    columns: Vec<(String, String)>,
}

#[derive(Clone, Serialize, Deserialize)]
struct MarkedRow {
    number: u64,
    cells: Vec<String>,
    /// The stop's name and position. They tell the row when its other cells have changed.
    name_and_position: Option<[String; 2]>,
}

#[derive(Serialize)]
pub struct Carried {
    settings: Settings,
    /// A sentence for each mark that was dropped.
    dropped: Vec<String>,
}

pub fn of(workspace: &mut Workspace, call: &Call) -> Marks {
    let marked = ROW_SETTINGS.map(|setting| rows_of(&call.settings, setting));
    let window = if marked.iter().all(RowSet::is_empty) { NO_ROWS } else { ALL_ROWS };
    let Some(reading) = workspace.read(call, window).reading else { return Marks::default() };
    let row = |(&number, cells): (&u64, &Vec<String>)| {
        let text = |column: &Option<Column>| {
            cells.get(column.as_ref()?.index).filter(|it| !it.is_empty()).cloned()
        };
        let name_and_position = text(&reading.name).zip(text(&reading.position)).map(Into::into);
        MarkedRow { number, cells: filled(cells).cloned().collect(), name_and_position }
    };
    let rows =
        reading.grid.rows.iter().filter(|(row, _)| marked.iter().any(|it| it.contains(**row)));
    Marks {
        rows: rows.take(MOST_ROWS).map(row).collect(),
        columns: reading.columns.iter().map(|it| (it.key.clone(), it.heading.clone())).collect(),
    }
}

pub fn carry(workspace: &mut Workspace, call: &Call) -> Carried {
    let (old, marks, mut dropped) = (&call.settings, &call.marks, Vec::new());
    let mut settings = old.only(|it| !ROW_SETTINGS.contains(&it) && !names_columns(it));
    let mut read = |settings: &Settings, window| {
        let call = Call { settings: settings.clone(), ..call.clone() };
        workspace.read(&call, window).reading.unwrap_or_default()
    };

    let reading = read(&settings, if marks.rows.is_empty() { NO_ROWS } else { ALL_ROWS });
    for setting in ROW_SETTINGS {
        let (marked, mut found) = (rows_of(old, setting), Vec::new());
        for row in marks.rows.iter().filter(|row| marked.contains(row.number)) {
            match find(row, &reading) {
                Some(number) => found.push(number),
                None => dropped.push(lost_row(row, setting)),
            }
        }
        set_rows(&mut settings, setting, &found.into_iter().collect());
    }
    if old.text(Setting::Header) == Some("none") {
        settings.set(Setting::Header, "none");
    }
    if marks.rows.len() == MOST_ROWS {
        dropped.push(format!("only the first {MOST_ROWS} marked rows were looked for"));
    }

    let reading = read(&settings, NO_ROWS);
    for (setting, values) in old.iter().filter(|&(setting, _)| names_columns(setting)) {
        for value in values {
            let end = value.rfind('=').filter(|_| setting == Setting::Where).unwrap_or(value.len());
            match moved_column(&value[..end], marks, &reading) {
                Ok(key) => settings.set(setting, format!("{key}{}", &value[end..])),
                Err(heading) => dropped
                    .push(format!("the column \"{heading}\" is gone, and so no longer chosen")),
            }
        }
    }
    Carried { settings, dropped: dropped.iter().map(|line| sentence(line)).collect() }
}

fn names_columns(setting: Setting) -> bool {
    setting.definition().value_name.starts_with("COLUMN")
}

fn filled(cells: &[String]) -> impl Iterator<Item = &String> {
    cells.iter().filter(|cell| !cell.is_empty())
}

/// The one row that has the same cells, or else the same name and position.
fn find(marked: &MarkedRow, reading: &Reading) -> Option<u64> {
    let only = |is_alike: &dyn Fn(&[String]) -> bool| {
        let mut alike = reading.grid.rows.iter().filter(|(_, cells)| is_alike(cells));
        alike.next().filter(|_| alike.next().is_none()).map(|(&number, _)| number)
    };
    only(&|cells| filled(cells).eq(&marked.cells)).or_else(|| {
        let texts = marked.name_and_position.as_ref()?;
        only(&|cells| texts.iter().all(|text| cells.contains(text)))
    })
}

fn lost_row(row: &MarkedRow, setting: Setting) -> String {
    let role = match setting {
        Setting::Header => "the header",
        Setting::SkipRows => "left out",
        _ => "kept as a stop",
    };
    let cells = shorten(&row.cells.join(", "), 50);
    format!("the row \"{cells}\" was {role}; no single row is like it now, so that mark is dropped")
}

/// What names the same column as `name` did, or its heading if the column is gone.
fn moved_column<'a>(
    name: &'a str,
    marks: &'a Marks,
    reading: &'a Reading,
) -> Result<&'a str, &'a str> {
    let Some((_, heading)) = marks.columns.iter().find(|(key, _)| key == name) else {
        return Ok(name);
    };
    let alike = || reading.columns.iter().filter(|column| column.heading == *heading);
    let column = alike().find(|column| column.key == name).or(alike().next());
    column.map(|column| column.key.as_str()).ok_or(heading)
}
