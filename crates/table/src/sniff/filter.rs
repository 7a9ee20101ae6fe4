//! The rows that the user asked for.

use ringroute_settings::{Remark, Result, Setting, quoted};

use super::blocks::{LikelyStops, is_headed_as_route};
use super::named;
use super::profile::ColumnProfile;
use crate::cell::{self, is_same_text};
use crate::options::DecimalMark;
use crate::source::Row;
use crate::words::{Sense, Tag};

#[derive(Clone, Debug, Default)]
pub struct Filters(Vec<Filter>);

#[derive(Clone, Debug, Default)]
struct Filter {
    column: usize,
    /// In lower case. A row may have any of them.
    values: Vec<String>,
    /// Whether each of the column's values has one block of rows, as separate routes do.
    is_in_blocks: bool,
    is_headed_as_route: bool,
    is_filled_down: bool,
    /// What to say in a table of gaps, if the heading and the order of the rows disagree on that.
    doubt: Option<String>,
}

impl Filter {
    fn keeps(&self, row: &Row<'_>) -> bool {
        self.values.iter().any(|value| matches(row.text(self.column), value))
    }

    fn judge(&mut self, column: &ColumnProfile, stops: &LikelyStops<'_>) {
        self.is_headed_as_route = is_headed_as_route(&column.heading);
        self.is_filled_down = column.is_filled_down;
        self.is_in_blocks = stops.are_in_blocks_by(column);
        let names_routes = match column.heading.tag {
            Some(Tag::Route) => true,
            Some(Tag::PartOfRoute) => false,
            _ => column.heading.has(Sense::Group) && !column.heading.has(Sense::Day),
        };
        let mut stops = stops.rows().iter().filter(|row| !row.text(self.column).is_empty());
        let has_rows_in_its_way =
            stops.by_ref().any(|row| !self.keeps(row)) && stops.any(|row| self.keeps(row));
        let reading = match self.is_in_blocks {
            true => {
                "do not count, as if each block were a route of its own; to count them, skip those rows instead"
            }
            false => {
                "still count, as if all were on one route; to leave them out too, sort the table by that column"
            }
        };
        self.doubt = (has_rows_in_its_way && self.is_in_blocks != names_routes).then(|| {
            format!(
                "the gaps of the rows that the filter on column {} leaves out {reading}",
                column.label()
            )
        });
    }
}

impl Filters {
    /// Each of `texts` is `COLUMN=VALUE`. Either part may have an equals sign of its own.
    pub fn new(
        columns: &[ColumnProfile],
        texts: &[String],
        stops: &LikelyStops<'_>,
    ) -> Result<Self> {
        let (columns, mut filters) = (Vec::from_iter(columns), Self::default());
        for text in texts {
            let splits =
                text.match_indices('=').map(|(at, _)| (&text[..at], text[at + 1..].trim()));
            let mut found =
                splits.take(8).map(|(name, value)| (named::matching(&columns, name), value));
            let Some((column, value)) = found.find(|found| found.0.len() == 1) else {
                let labels: Vec<String> = columns.iter().take(12).map(|it| it.label()).collect();
                let name = quoted(text.split('=').next().unwrap_or_default());
                let text = format!(
                    "there is no single column {name}; the table has {}",
                    labels.join(", ")
                );
                return Err(Remark::new(text).caused_by(Setting::Where));
            };
            let (column, value) = (column[0].index, value.to_lowercase());
            match filters.0.iter_mut().find(|filter| filter.column == column) {
                Some(filter) => filter.values.push(value),
                None => filters.0.push(Filter { column, values: vec![value], ..Filter::default() }),
            }
        }
        filters.0.iter_mut().for_each(|filter| filter.judge(columns[filter.column], stops));
        // The vans of one day may be in blocks, though those of the whole week are not.
        let separate = Self(filters.0.iter().filter(|it| it.is_in_blocks).cloned().collect());
        if !separate.0.is_empty() && separate.0.len() < filters.0.len() {
            let within = stops.only(|row| separate.keep(row));
            for filter in filters.0.iter_mut().filter(|it| !it.is_in_blocks) {
                filter.judge(columns[filter.column], &within);
            }
        }
        Ok(filters)
    }

    /// Each column that is filtered, and the first value that it may have, in lower case.
    pub fn first_values(&self) -> Vec<(usize, String)> {
        self.0.iter().map(|filter| (filter.column, filter.values[0].clone())).collect()
    }

    pub fn has_column(&self, column: usize) -> bool {
        self.0.iter().any(|filter| filter.column == column)
    }

    pub fn has_column_filled_down(&self) -> bool {
        self.0.iter().any(|filter| filter.is_filled_down)
    }

    /// Case does not matter, nor how a number is written.
    #[inline]
    pub fn keep(&self, row: &Row<'_>) -> bool {
        self.0.iter().all(|filter| filter.keeps(row))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether a row lies between the stops that are kept, and not on another route.
    pub fn is_on_the_route(&self, row: &Row<'_>) -> bool {
        self.0.iter().all(|filter| !filter.is_in_blocks || filter.keeps(row))
    }

    /// Whether a row is left out only because its cell for the route or the day is empty.
    pub fn lacks_its_route(&self, row: &Row<'_>) -> bool {
        let is_empty = |filter: &Filter| {
            let text = row.text(filter.column);
            filter.is_headed_as_route && text.is_empty()
                || filter.is_filled_down && cell::is_dash(text)
        };
        self.0.iter().all(|filter| filter.keeps(row) || is_empty(filter))
    }

    pub fn doubt_about_gaps(&self) -> Option<&str> {
        self.0.iter().find_map(|filter| filter.doubt.as_deref())
    }
}

fn matches(cell: &str, value: &str) -> bool {
    let number = |text: &str| cell::plain(text.as_bytes(), Some(DecimalMark::Point));
    is_same_text(cell, value) || number(value).is_some_and(|value| number(cell) == Some(value))
}
