//! What the page shows of the input. `page/types.ts` has the same types.

use ringroute::report::csv::csv_cell;
use ringroute::text::{plain, sentence, shorten};
use ringroute_job::{Column, Gaps, Reading, Reason, Remark, Setting, Settings, letters};
use serde::Serialize;

use crate::call::Call;
use crate::message::{Answer, Message};
use crate::source::Read;

/// The stops in the menu of depots. Any other can be given by its position.
const MOST_DEPOTS: usize = 200;
/// The columns that the table shows. Any other can still be chosen for a role.
const MOST_COLUMNS: usize = 52;

#[derive(Serialize)]
pub struct InputView {
    /// `None` for a task file.
    table: Option<Table>,
    depots: Vec<Choice>,
    /// Why there can be no plan.
    error: Option<Message>,
}

#[derive(Serialize)]
struct Choice {
    value: String,
    label: String,
}

#[derive(Serialize)]
struct Table {
    summary: Option<String>,
    warnings: Vec<Message>,
    notes: Vec<Message>,
    faults: Vec<Message>,
    sheets: Vec<String>,
    sheet: Option<String>,
    columns: Vec<Choice>,
    /// The letters of the position, the quantity, the name and the pick-up.
    roles: [Option<String>; 4],
    gaps: Option<Gaps>,
    /// The other values that the filtered column has, and its heading.
    routes: Option<(String, Vec<Answer>)>,
    letters: Vec<String>,
    header_rows: Vec<u64>,
    rows: Vec<GridRow>,
    last_row: u64,
    totals: Vec<u64>,
}

#[derive(Serialize)]
struct GridRow {
    number: u64,
    cells: Vec<String>,
    skipped: Option<(Reason, &'static str)>,
}

pub fn input(read: &Read, call: &Call) -> InputView {
    let stops = read.job.iter().flat_map(|job| job.problem.stops()).take(MOST_DEPOTS);
    let depots = stops.map(|stop| {
        let (name, value) = (shorten(stop.name().unwrap_or("The stop"), 30), stop.position());
        Choice { label: format!("{name} at {value}"), value: value.to_string() }
    });
    InputView {
        table: read.reading.as_deref().map(|reading| table(reading, &call.settings)),
        depots: depots.collect(),
        error: read.job.as_ref().err().map(|error| Message::new(error, &call.settings)),
    }
}

fn table(reading: &Reading, settings: &Settings) -> Table {
    let grid = &reading.grid;
    let row = |(&number, cells): (&u64, &Vec<String>)| GridRow {
        number,
        cells: cells.iter().take(MOST_COLUMNS).map(|cell| plain(cell)).collect(),
        skipped: grid.skipped.get(&number).map(|&reason| (reason, reason.words())),
    };
    let message = |remark: &Remark| Message::new(remark, settings);
    let notes = reading.remarks.iter().filter(|remark| !remark.is_warning).map(message);
    // On a table of one page, the skipped rows speak for themselves.
    let is_paged = grid.rows.keys().next_back() != Some(&grid.last_row)
        || grid.skipped.len() as u64 != reading.skipped_rows;
    let skips = reading.skips(0).into_iter().filter(|_| is_paged);
    let column = |column: &Column| Choice {
        value: column.key.clone(),
        label: match column.heading.as_str() {
            "" => column.letter.clone(),
            heading => format!("{}: {}", column.letter, shorten(heading, 40)),
        },
    };
    let roles = [&reading.position, &reading.quantity, &reading.name, &reading.pickup];
    Table {
        summary: (reading.stops > 0 && reading.faults.is_empty())
            .then(|| sentence(&reading.summary())),
        warnings: reading.warnings().map(message).collect(),
        notes: notes.chain(skips.map(|line| message(&Remark::new(line)))).collect(),
        faults: reading.faults.iter().map(message).collect(),
        sheets: reading.sheets.clone(),
        sheet: reading.sheet.clone(),
        columns: reading.columns.iter().map(column).collect(),
        roles: roles.map(|column| Some(column.as_ref()?.letter.clone())),
        gaps: reading.gaps,
        routes: routes(reading, settings),
        letters: (0..grid.width.min(MOST_COLUMNS)).map(letters).collect(),
        header_rows: reading.header_rows.clone(),
        rows: grid.rows.iter().map(row).collect(),
        last_row: grid.last_row,
        totals: grid.totals.clone(),
    }
}

/// An answer for each value of the column that a lone filter is on.
fn routes(reading: &Reading, settings: &Settings) -> Option<(String, Vec<Answer>)> {
    let (column, values) =
        reading.filtered.as_ref().filter(|_| settings.list(Setting::Where).len() == 1)?;
    let mut unfiltered = settings.clone();
    unfiltered.unset(Setting::Where);
    let answer = |value: &String| Answer {
        label: plain(value),
        settings: unfiltered.clone().with(Setting::Where, format!("{}={value}", column.key)),
    };
    let heading = if column.heading.is_empty() { &column.letter } else { &column.heading };
    Some((shorten(heading, 40), values.iter().map(answer).collect()))
}

/// The whole table as CSV, with each row at its own number.
pub fn csv(reading: &Reading) -> String {
    let grid = &reading.grid;
    let cell = |text: &String| if is_signed(text) { format!("\"{text}\"") } else { csv_cell(text) };
    // The mark tells a spreadsheet that the text is UTF-8.
    let mut csv = String::from('\u{feff}');
    for number in 1..=grid.last_row {
        let mut cells: Vec<String> =
            grid.rows.get(&number).into_iter().flatten().map(cell).collect();
        cells.resize(grid.width, String::new());
        csv += &cells.join(",");
        csv += "\r\n";
    }
    csv
}

/// Whether a cell is a dash, or a number with a sign. It is no formula, and must read as it did.
fn is_signed(text: &str) -> bool {
    let number = text.trim_end_matches(char::is_alphabetic);
    number.starts_with(['-', '+'])
        && number.chars().all(|c| c.is_ascii_digit() || ".,-+' ".contains(c))
        && (number == text || number.contains(|c: char| c.is_ascii_digit()))
}
