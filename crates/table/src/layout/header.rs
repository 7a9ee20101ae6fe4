//! Finds the header among the first rows, below any title.

use std::cmp::Reverse;
use std::ops::Range;

use super::heading::Heading;
use super::vocabulary::Sense;
use crate::source::Row;
use crate::{Options, cell};

/// The rows of a header, among those that were searched. Without a header they are none, and end
/// where the data starts.
pub struct Header {
    pub rows: Range<usize>,
    /// Whether its words showed it, and not only its place.
    pub known: bool,
}

/// The header that starts within the first `most` of `rows`.
pub fn find(rows: &[Row<'_>], most: usize, options: &Options) -> Header {
    let known = by_words(rows, most, options);
    // Otherwise the data starts with the first number, under a header if that is wide enough.
    let first = rows.iter().position(Row::has_number).unwrap_or(1).min(rows.len());
    let wide = |&at: &usize| rows[at].filled() >= rows.get(first).map_or(0, Row::filled).min(2);
    let Some(at) = known.or(first.checked_sub(1).filter(wide)) else {
        return Header { rows: first..first, known: false };
    };
    let above =
        at > 0 && rows[at - 1].number + 1 == rows[at].number && is_upper(&rows[at - 1], &rows[at]);
    let below = rows.get(at + 1).is_some_and(|row| is_lower(row, &rows[at], &rows[at + 2..]));
    Header { rows: at - usize::from(above)..at + 1 + usize::from(below), known: known.is_some() }
}

fn holds_figure(row: &Row<'_>, column: usize) -> bool {
    cell::measure(row.text(column)).is_some() || row.kind(column).uncomputed
}

/// The row that has a heading for the position over numbers, and the most other known headings.
fn by_words(rows: &[Row<'_>], most: usize, options: &Options) -> Option<usize> {
    let [position, quantity, name] =
        [&options.position_column, &options.quantity_column, &options.name_column].map(|wanted| {
            Heading::of(
                wanted.as_deref().filter(|wanted| !cell::is_number(wanted)).unwrap_or_default(),
            )
        });
    let score = |at: usize| {
        let (row, below) = (&rows[at], &rows[at + 1..]);
        let words = row
            .texts()
            .enumerate()
            .filter(|(_, text)| !text.is_empty() && cell::measure(text).is_none());
        let (mut positions, mut known) = (Vec::new(), 0);
        for (column, heading) in words.map(|(column, text)| (column, Heading::of(text))) {
            let is_position = heading.resembles(&position) || heading.position().is_some();
            let asked = heading.resembles(&quantity) || heading.resembles(&name);
            known += usize::from(
                is_position || asked || heading.quantity().or(heading.name()).is_some(),
            );
            positions.extend(is_position.then_some(column));
        }
        let number_in = |row: &Row<'_>| positions.iter().any(|&column| holds_figure(row, column));
        let over_numbers = below.iter().take(10).any(number_in);
        // A stop called "Km post" is no header: it has numbers beside it and none below.
        let fits =
            !positions.is_empty() && (over_numbers || !row.has_number() && (at == 0 || known > 1));
        fits.then(|| (over_numbers, known, below.first().is_some_and(number_in), Reverse(at)))
    };
    (0..rows.len().min(most)).filter_map(score).max().map(|best| best.3.0)
}

/// Whether `row` is the upper half of a header, and no title: a title starts at the left edge.
fn is_upper(row: &Row<'_>, header: &Row<'_>) -> bool {
    let edge = header.texts().position(|text| !text.is_empty()).unwrap_or(0);
    let is_heading = |text: &str| {
        let heading = Heading::of(text);
        let senses = [Sense::Other, Sense::Pickup, Sense::Stock, Sense::Section];
        text.len() < 40
            && !text.ends_with(':')
            && (heading.position().or(heading.quantity()).is_some() || heading.any(&senses))
    };
    let starts_further_left = row.texts().take(edge).any(|text| !text.is_empty());
    !row.has_number()
        && (row.filled() > 1 || !starts_further_left)
        && row.texts().skip(edge + usize::from(!starts_further_left)).any(is_heading)
}

/// Whether `row` is the lower half of a header: words over columns of numbers, and none of its own.
fn is_lower(row: &Row<'_>, header: &Row<'_>, below: &[Row<'_>]) -> bool {
    // In a row of units, a dash says that a column has none.
    let has_unit =
        row.texts().take(40).skip(1).any(|text| Heading::of(text).is_only(Sense::Length));
    let is_data = |column: usize| {
        holds_figure(row, column)
            || cell::is_error(row.text(column))
            || cell::is_dash(row.text(column)) && !has_unit
    };
    let over_numbers = |&column: &usize| {
        !row.text(column).is_empty() && below.iter().take(3).any(|row| holds_figure(row, column))
    };
    let is_word = |column: usize| {
        let heading = Heading::of(row.text(column));
        let known =
            heading.is_known() && !heading.is_only(Sense::Total) || header.text(column).is_empty();
        known && (row.filled() > 1 || column > 0 || heading.is_only(Sense::Length))
    };
    row.number == header.number + 1
        && !(0..row.width()).any(is_data)
        && (0..row.width()).filter(over_numbers).any(is_word)
}

/// The heading of each column, with the rows of the header read together. An upper heading spreads
/// over the lower ones to its right that name nothing by themselves.
pub fn headings(header: &[Row<'_>]) -> Vec<Heading> {
    let mut over = "";
    let heading = |column: usize| {
        let mut parts: Vec<&str> = header.iter().map(|row| row.text(column)).collect();
        if let [upper, lower, ..] = &mut parts[..] {
            let nouns = [
                Sense::Position,
                Sense::Distance,
                Sense::Quantity,
                Sense::Goods,
                Sense::Name,
                Sense::Place,
                Sense::Other,
            ];
            let (own, above) = (Heading::of(lower), Heading::of(over));
            let names_something =
                own.any(&nouns) || own.has(Sense::Length) && above.position().is_none();
            if !upper.is_empty() || lower.is_empty() || names_something {
                over = upper;
            }
            *upper = over;
        }
        parts.retain(|part| !part.is_empty() && !cell::is_dash(part));
        parts.dedup();
        Heading::of(&parts.join(" "))
    };
    (0..header.iter().map(Row::width).max().unwrap_or(0)).map(heading).collect()
}
