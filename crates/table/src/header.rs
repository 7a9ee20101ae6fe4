//! Finds the header among the first rows, below any title.

use crate::rows::Row;
use crate::{Options, number, vocabulary};

/// The first rows of a table, told apart.
pub struct Sample<'a> {
    pub titles: &'a [Row],
    pub header: Option<&'a Row>,
    pub data: &'a [Row],
}

impl<'a> Sample<'a> {
    pub fn of(rows: &'a [Row], options: &Options) -> Self {
        if let Some(at) = known_header(rows, options) {
            return Self { titles: &rows[..at], header: Some(&rows[at]), data: &rows[at + 1..] };
        }
        // Otherwise the data starts with the first number, under a header if that is wide enough.
        let (above, data) =
            rows.split_at(rows.iter().position(Row::has_number).unwrap_or(1).min(rows.len()));
        let filled = |row: &Row| row.texts().filter(|cell| !cell.is_empty()).count();
        match above.split_last() {
            Some((header, titles)) if filled(header) >= data.first().map_or(0, filled).min(2) => {
                Self { titles, header: Some(header), data }
            }
            _ => Self { titles: above, header: None, data },
        }
    }

    pub fn width(&self) -> usize {
        self.header.map_or_else(
            || self.data.iter().map(|row| row.cells.len()).max().unwrap_or(0),
            |row| row.cells.len(),
        )
    }

    pub fn heading(&self, column: usize) -> &'a str {
        self.header.map_or("", |row| row.text(column))
    }

    /// The cells of a column that are not empty.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.data.iter().map(move |row| row.text(column)).filter(|cell| !cell.is_empty())
    }

    /// Whether at least half of a column's cells are numbers.
    pub fn is_numeric(&self, column: usize) -> bool {
        let numbers = self.cells(column).filter(|cell| number::is_number(cell)).count();
        numbers > 0 && 2 * numbers >= self.cells(column).count()
    }

    /// Whether a column counts the rows, from 0 or from 1.
    pub fn counts_rows(&self, column: usize) -> bool {
        let values = || self.cells(column).filter_map(|cell| cell.parse::<usize>().ok());
        self.is_numeric(column)
            && [0, 1].into_iter().any(|first| values().eq((first..).take(values().count().max(1))))
    }
}

/// The row that has a heading for the position over numbers, and the most other known headings.
fn known_header(rows: &[Row], options: &Options) -> Option<usize> {
    let asked = |cell: &str, flag: &Option<String>| {
        flag.as_ref()
            .is_some_and(|wanted| vocabulary::resembles(cell, wanted) && !number::is_number(cell))
    };
    let is_position =
        |cell: &str| asked(cell, &options.position_column) || vocabulary::position(cell).is_some();
    let is_known = |cell: &&str| {
        let flagged = asked(cell, &options.quantity_column) || asked(cell, &options.name_column);
        flagged
            || is_position(cell)
            || vocabulary::quantity(cell).or(vocabulary::name(cell)).is_some()
    };
    let score = |at: usize| {
        let (row, below) = (&rows[at], &rows[at + 1..]);
        let positions: Vec<usize> =
            (0..row.cells.len()).filter(|&column| is_position(row.text(column))).collect();
        let number_in =
            |row: &Row| positions.iter().any(|&column| number::is_number(row.text(column)));
        let over_numbers = below.iter().take(10).any(number_in);
        let known = row.texts().filter(is_known).count();
        // A stop called "Km post" is no header: it has numbers beside it and none below.
        let fits =
            !positions.is_empty() && (over_numbers || !row.has_number() && (at == 0 || known > 1));
        fits.then(|| {
            (over_numbers, known, below.first().is_some_and(number_in), std::cmp::Reverse(at))
        })
    };
    (0..rows.len().min(50)).filter_map(score).max().map(|best| best.3.0)
}
