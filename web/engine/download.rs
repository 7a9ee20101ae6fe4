//! The table as CSV that gives the same plan: with the edits, and without totals and unticked rows.

use ringroute::report::csv::csv_cell;
use ringroute_job::{DecimalMark, Reading, RowSet, Setting, Settings, letters};

use crate::workspace::{rows_of, set_rows};

/// Without it, Excel on Windows takes CSV to be in the local code page.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// `settings` are those with which the table was read.
fn omitted_rows(reading: &Reading, settings: &Settings) -> RowSet {
    let skipped = rows_of(settings, Setting::SkipRows);
    let skipped = skipped.iter().take_while(|&row| row <= reading.grid.last_row);
    skipped.chain(reading.grid.totals.iter().copied()).collect()
}

/// Without a row, the gaps below it would put their stops elsewhere.
fn needs_positions(reading: &Reading) -> bool {
    reading.gaps.is_some() && reading.left_out.1 > 0
}

/// The `reading` must have the cells of all rows.
pub fn csv(reading: &Reading, settings: &Settings) -> String {
    let (grid, omitted) = (&reading.grid, omitted_rows(reading, settings));
    // A merged cell counts once in these columns.
    let gaps = reading.position.as_ref().filter(|_| reading.gaps.is_some());
    let counted =
        [reading.quantity.as_ref(), reading.pickup.as_ref(), gaps].map(|it| Some(it?.index));
    // The byte-order mark tells a spreadsheet that the text is UTF-8.
    let mut csv = String::from(BYTE_ORDER_MARK);
    for row in (1..=grid.last_row).filter(|&row| !omitted.contains(row)) {
        let cell = |(column, text): (usize, &String)| match text {
            _ if grid.merged.contains(&(row, column)) && counted.contains(&Some(column)) => {
                "0".into()
            }
            text if is_signed(text) => format!("\"{text}\""),
            text => csv_cell(text),
        };
        let mut cells: Vec<String> =
            grid.rows.get(&row).into_iter().flatten().enumerate().map(cell).collect();
        cells.resize(grid.width, String::new());
        cells.extend(needs_positions(reading).then(|| position_cell(reading, row)));
        csv += &cells.join(",");
        csv += "\r\n";
    }
    csv
}

fn position_cell(reading: &Reading, row: u64) -> String {
    if reading.header_rows.last() == Some(&row) {
        let unit = reading.position.as_ref().and_then(|column| column.unit.as_ref());
        return unit.map_or("Position".into(), |unit| format!("Position ({unit})"));
    }
    let position = reading.grid.positions.get(&row).map(ToString::to_string).unwrap_or_default();
    let has_commas = reading.decimal_mark == Some(DecimalMark::Comma);
    if has_commas { csv_cell(&position.replace('.', ",")) } else { position }
}

/// The settings with which the download gives the same plan.
pub fn settings(reading: &Reading, old: &Settings) -> Settings {
    let omitted = omitted_rows(reading, old);
    let mut settings = old.only(|it| !matches!(it, Setting::SkipRows | Setting::Encoding));
    for setting in [Setting::KeepRows, Setting::Header] {
        let rows = rows_of(old, setting);
        let rows = rows.iter().take_while(|&row| row <= reading.grid.last_row);
        let moved: RowSet = rows
            .map(|row| row - omitted.iter().take_while(|&it| it < row).count() as u64)
            .collect();
        if !moved.is_empty() {
            set_rows(&mut settings, setting, &moved);
        }
    }
    if needs_positions(reading) {
        settings.set(Setting::PositionColumn, format!("={}", letters(reading.grid.width)));
        settings.set(Setting::Gaps, "none");
    }
    settings
}

/// Whether a cell is a dash, or a number with a sign. It is no formula, and must read as it did.
fn is_signed(text: &str) -> bool {
    let number = text.trim_end_matches(char::is_alphabetic);
    number.starts_with(['-', '+'])
        && number.chars().all(|c| c.is_ascii_digit() || ".,-+' ".contains(c))
        && (number == text || number.contains(|c: char| c.is_ascii_digit()))
}
