//! Finds the header among the first rows, below any title.

use std::cmp::Reverse;
use std::ops::Range;

use ringroute_settings::{Candidate, Remark, Result, Setting};

use super::profile::ColumnProfile;
use crate::cell;
use crate::options::{HeaderRows, Options};
use crate::source::Row;
use crate::words::{Heading, Sense, Tag};

/// The header is sought in this many rows that are not blank.
pub const HEADER_WITHIN: usize = 50;
/// A header further down than that is pointed out, if it is within this many.
const LATE_HEADER_WITHIN: usize = 200;

/// The rows of a header, among those that were searched. Without a header they are none, and end
/// where the data starts.
pub struct Header {
    pub rows: Range<usize>,
    /// Whether its words showed it, and not only its place.
    pub known: bool,
}

/// The cells by which a row is known for the header when it comes again, in lower case.
pub struct HeaderCells {
    pub position: String,
    pub quantity: String,
    pub name: String,
}

impl HeaderCells {
    pub fn of(
        row: &Row<'_>,
        position: &ColumnProfile,
        quantity: Option<&ColumnProfile>,
        name: Option<&ColumnProfile>,
    ) -> Self {
        let text = |column: &ColumnProfile| row.text(column.index).to_ascii_lowercase();
        Self {
            position: text(position),
            quantity: quantity.map(text).unwrap_or_default(),
            name: name.map(text).unwrap_or_default(),
        }
    }
}

/// The header that the user names, or else the one that is found. It ends above any kept row.
pub fn settle(rows: &[Row<'_>], options: &Options) -> Result<Range<usize>> {
    match &options.given.header {
        Some(HeaderRows::None) => Ok(0..0),
        Some(HeaderRows::At(numbers)) => {
            let start = rows.partition_point(|row| row.number < *numbers.start());
            let end = rows.partition_point(|row| row.number <= *numbers.end());
            let text = format!(
                "row {} is blank, skipped or too far down; name the row that has the headings",
                numbers.start()
            );
            (start < end).then_some(start..end).ok_or(Remark::new(text).caused_by(Setting::Header))
        }
        None => {
            let header = find(rows, HEADER_WITHIN, options);
            if let Some(late) = late(rows, &header, options) {
                let text = format!(
                    "the header is sought in the first {HEADER_WITHIN} rows that are not blank, and this row is further down"
                );
                let here = Candidate::new(Setting::Header, late, "this row");
                return Err(Remark::new(text).in_row(late).offering([here]));
            }
            let kept =
                header.rows.clone().find(|&at| options.given.keep_rows.contains(rows[at].number));
            Ok(header.rows.start..kept.unwrap_or(header.rows.end))
        }
    }
}

/// The number of a row past the limit that looks more like the header than what was `found`.
fn late(rows: &[Row<'_>], found: &Header, options: &Options) -> Option<u64> {
    if found.known {
        return None;
    }
    // Titles may have numbers too, so it is sought by its words, and then by its place.
    let is_words = |&at: &usize| !rows[at].has_number() && rows[at].filled() > 1;
    let is_header = |&at: &usize| find(&rows[at..rows.len().min(at + 5)], 1, options).known;
    let by_words = (HEADER_WITHIN..rows.len().min(LATE_HEADER_WITHIN))
        .filter(is_words)
        .take(5)
        .find(is_header);
    let first_number = rows.iter().position(Row::has_number).filter(|&at| at > HEADER_WITHIN);
    let at = by_words.filter(|_| found.rows.len() < 2).or(first_number.map(|at| at - 1))?;
    (at + 1 < rows.len()).then(|| rows[at].number)
}

/// The header that starts within the first `most` of `rows`.
pub fn find(rows: &[Row<'_>], most: usize, options: &Options) -> Header {
    let has_tag = |row: &Row<'_>| row.texts().any(|text| Tag::split_off(text).1.is_some());
    if let Some(at) = rows.iter().take(most).position(has_tag) {
        return Header { rows: at..at + 1, known: true };
    }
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

/// The row that has a heading for the position over numbers, and the most other known headings.
fn by_words(rows: &[Row<'_>], most: usize, options: &Options) -> Option<usize> {
    let given = &options.given;
    let [quantity, name] =
        [&given.quantity_column, &given.name_column].map(|it| it.as_ref()?.name());
    let [position, quantity, name] =
        [given.position_column.as_deref(), quantity, name].map(|wanted| {
            Heading::of(wanted.filter(|wanted| !cell::is_number(wanted)).unwrap_or_default())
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
        let number_in = |row: &Row<'_>| positions.iter().any(|&column| row.holds_figure(column));
        let over_numbers = below.iter().take(10).any(number_in);
        // A stop called "Km post" is no header: it has numbers beside it and none below.
        let fits =
            !positions.is_empty() && (over_numbers || !row.has_number() && (at == 0 || known > 1));
        fits.then(|| (over_numbers, known, below.first().is_some_and(number_in)))
    };
    let scored = (0..rows.len().min(most)).filter_map(|at| Some((at, score(at)?)));
    // Of equal scores, the first row wins.
    let (best, _) = scored.min_by_key(|&(_, score)| Reverse(score))?;
    // A header that is repeated starts the table where it first stands.
    rows.iter().position(|row| row.texts().eq(rows[best].texts()))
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
        row.holds_figure(column)
            || cell::is_error(row.text(column))
            || cell::is_dash(row.text(column)) && !has_unit
    };
    let over_numbers = |&column: &usize| {
        !row.text(column).is_empty() && below.iter().take(3).any(|row| row.holds_figure(column))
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
