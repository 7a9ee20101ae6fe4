//! Writes the stops' numbers so that they can be read in only one way.

use ringroute::plan::Decimal;

use super::{Export, Line};
use crate::cell;
use crate::options::DecimalMark;

/// Rewrites the numbers in `lines` that need it.
pub fn rewrite(table: &Export<'_>, lines: &mut [Line]) {
    let shown = table.shown;
    for line in lines {
        for column in columns_of_numbers(table) {
            let is_position = shown.position.as_ref().is_some_and(|it| it.index == column);
            let is_gap = is_position && shown.gaps.is_some();
            // A merged cell counts once, unless it is a position.
            if shown.grid.merged.contains(&(line.row, column)) && (is_gap || !is_position) {
                line.cells[column] = "0".into();
            }
            let added = if is_gap { line.added_gap } else { 0 };
            let is_stored = shown.grid.stored_fractions.contains(&(line.row, column));
            let text = &line.cells[column];
            if let Some(digits) = digits_of(text)
                && (added != 0 || is_stored || reads_two_ways(digits))
                && let Some(value) = value(table, line, column)
            {
                let sum = format!("{}e-9", value.billionths() + added).parse().unwrap_or(value);
                line.cells[column] = text.replacen(digits, &written(table, sum), 1);
            }
        }
    }
}

/// A semicolon while a number is still in doubt, since between commas a point is taken to be decimal.
pub fn delimiter(table: &Export<'_>, lines: &[Line]) -> &'static str {
    let is_in_doubt = |line: &Line| {
        let has_no_value = |column: usize| {
            digits_of(&line.cells[column]).is_some() && value(table, line, column).is_none()
        };
        columns_of_numbers(table).any(has_no_value)
    };
    if known_mark(table).is_none() && lines.iter().any(is_in_doubt) { ";" } else { "," }
}

fn columns_of_numbers(table: &Export<'_>) -> impl Iterator<Item = usize> {
    let columns = [&table.shown.position, &table.shown.quantity, &table.shown.pickup];
    columns.into_iter().flatten().map(|column| column.index)
}

/// Whether a line's gap is a number to which another can be added.
pub fn can_take_a_gap(table: &Export<'_>, line: &Line) -> bool {
    let column = table.shown.position.as_ref().map(|column| column.index);
    column.is_some_and(|column| value(table, line, column).is_some_and(|gap| gap > 0.into()))
}

/// The number in a cell without its unit, unless it is chainage.
fn digits_of(text: &str) -> Option<&str> {
    cell::measure(text).filter(|measure| measure.posts.is_none()).map(|measure| measure.number)
}

fn reads_two_ways(digits: &str) -> bool {
    cell::two_readings(digits).is_some()
}

fn known_mark(table: &Export<'_>) -> Option<DecimalMark> {
    table.given.decimal.or(table.shown.decimal_mark).or(table.all_routes.decimal_mark)
}

/// `None` if the cell has no number, or one that is still in doubt.
fn value(table: &Export<'_>, line: &Line, column: usize) -> Option<Decimal> {
    let digits = digits_of(&line.cells[column])?;
    let mark = match table.shown.grid.stored_fractions.contains(&(line.row, column)) {
        true => DecimalMark::Point,
        false if reads_two_ways(digits) => known_mark(table)?,
        false => cell::evidence(digits).unwrap_or(DecimalMark::Point),
    };
    cell::parse(digits, mark).ok()
}

/// `number` with the table's decimal mark. A fourth decimal place shows that three are no thousands.
fn written(table: &Export<'_>, number: Decimal) -> String {
    let mut text = number.to_string();
    if reads_two_ways(&text) {
        text.push('0');
    }
    if known_mark(table) == Some(DecimalMark::Comma) { text.replace('.', ",") } else { text }
}
