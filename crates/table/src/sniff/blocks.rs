//! Finds the names that part a table into blocks of rows, each of which may be a route of its own.

use std::cell::OnceCell;
use std::collections::HashSet;

use super::profile::ColumnProfile;
use crate::cell::is_same_text;
use crate::reading::RouteColumn;
use crate::source::{Row, UneditedCells};
use crate::words::{Heading, RowLabel, Sense, Tag};

/// The ways in which names part the rows that were looked at.
pub struct Blocks {
    /// By each column that is filled down, and is not filtered.
    pub by_first_rows: Vec<ColumnBlocks>,
    /// By each column that has the name in every row.
    pub by_columns: Vec<ColumnBlocks>,
    pub by_titles: Vec<BlockStart>,
}

pub struct ColumnBlocks {
    pub column: ColumnProfile,
    pub starts: Vec<BlockStart>,
}

pub struct BlockStart {
    pub row: u64,
    pub name: String,
}

impl BlockStart {
    fn new(row: &Row<'_>, name: &str) -> Self {
        Self { row: row.number, name: name.into() }
    }
}

/// The first rows that are likely to be stops, whether they are left out or not.
pub struct LikelyStops<'a> {
    all: &'a [Row<'a>],
    /// Most readings never ask for them.
    likely: OnceCell<Vec<Row<'a>>>,
    unedited: UneditedCells,
}

impl<'a> LikelyStops<'a> {
    pub fn new(all: &'a [Row<'a>], unedited: UneditedCells) -> Self {
        Self { all, likely: OnceCell::new(), unedited }
    }

    pub fn only(&self, is_wanted: impl Fn(&Row<'a>) -> bool) -> Self {
        let likely = Vec::from_iter(self.rows().iter().copied().filter(is_wanted));
        Self { all: self.all, likely: likely.into(), unedited: self.unedited.clone() }
    }

    pub fn rows(&self) -> &[Row<'a>] {
        self.likely.get_or_init(|| self.all.iter().copied().filter(is_likely_stop).collect())
    }

    /// Whether each value of `column` has one block of rows, as separate routes do. The file itself
    /// decides, if it has several values, so that an edit to one stop moves no other.
    pub fn are_in_blocks_by(&self, column: &ColumnProfile) -> bool {
        let edited = self.rows().iter().map(|row| row.text(column.index));
        let unedited = self.rows().iter().map(|row| {
            let cell = self.unedited.get(&(row.number, column.index));
            cell.map_or(row.text(column.index), String::as_str)
        });
        match (column.heading.tag, count_blocks(unedited)) {
            (Some(Tag::Route), _) => true,
            (Some(Tag::PartOfRoute), _) | (_, None) => false,
            (_, Some(0 | 1)) => count_blocks(edited).is_some(),
            (_, Some(_)) => true,
        }
    }
}

/// How many different `names` there are, in any case, or `None` if one comes again after another.
pub fn count_blocks<'a>(names: impl Iterator<Item = &'a str>) -> Option<usize> {
    let (mut seen, mut last) = (HashSet::new(), String::new());
    for name in names.filter(|name| !name.is_empty()) {
        if !is_same_text(name, &last) {
            last = name.to_lowercase();
            if !seen.insert(last.clone()) {
                return None;
            }
        }
    }
    Some(seen.len())
}

/// Whether a row has a number, and no label of a total or the like.
pub fn is_likely_stop(row: &Row<'_>) -> bool {
    (0..row.width()).any(|column| row.holds_figure(column)) && !is_summary(row)
}

pub fn is_summary(row: &Row<'_>) -> bool {
    row.texts().take(3).any(|text| RowLabel::of(text).is_summary())
}

/// A block starts at each of `stops` that has another name in `column` than the one before.
pub fn by_changes(column: &ColumnProfile, stops: &[Row<'_>]) -> ColumnBlocks {
    let mut starts = Vec::<BlockStart>::new();
    for row in stops {
        let name = row.text(column.index);
        if !name.is_empty()
            && starts.last().is_none_or(|start| !is_same_text(name, &start.name.to_lowercase()))
        {
            starts.push(BlockStart::new(row, name));
        }
    }
    ColumnBlocks { column: column.clone(), starts }
}

/// Those blocks, if each stop has a name, each name has one block, and they are two rows long on average.
pub fn by_column(column: &ColumnProfile, stops: &[Row<'_>]) -> Option<ColumnBlocks> {
    let count = count_full_blocks(column, stops)?;
    (count > 1 && 2 * count <= stops.len()).then(|| by_changes(column, stops))
}

/// How many blocks `column` has, if each of `stops` has a name in it and no name comes again later.
fn count_full_blocks(column: &ColumnProfile, stops: &[Row<'_>]) -> Option<usize> {
    let names = stops.iter().map(|row| row.text(column.index));
    if names.clone().any(str::is_empty) { None } else { count_blocks(names) }
}

/// The blocks that start with a lone cell of words among `rows`, which has those above the header too.
pub fn by_titles(rows: &[Row<'_>], position: &ColumnProfile) -> Vec<BlockStart> {
    let mut starts = Vec::new();
    for row in rows.iter().filter(|row| !row.holds_figure(position.index)) {
        let mut filled = row.texts().filter(|text| !text.is_empty());
        if let (Some(title), None) = (filled.next(), filled.next()) {
            starts.push(BlockStart::new(row, title));
        }
    }
    starts
}

/// Whether it says route, day, van or the like, and gives its column no other role.
pub fn is_headed_as_route(heading: &Heading) -> bool {
    heading.has(Sense::Group) && heading.position().or(heading.quantity()).is_none()
}

/// What `column` says of routes, if it may tell them apart: it `is_known` to, it is headed so, or it has
/// blocks of words that are not the stops' names.
pub fn as_route_column(
    column: &ColumnProfile,
    is_known: bool,
    name: Option<&ColumnProfile>,
    stops: &LikelyStops<'_>,
) -> Option<RouteColumn> {
    let is_sure = is_known
        || is_headed_as_route(&column.heading)
        || matches!(column.heading.tag, Some(Tag::Route | Tag::PartOfRoute));
    let is_other_text = column.is_text && name.is_none_or(|name| name.index != column.index);
    let has_blocks =
        || count_full_blocks(column, stops.rows()).is_some_and(|count| count < stops.rows().len());
    (is_sure || is_other_text && has_blocks()).then(|| RouteColumn {
        index: column.index,
        is_sure,
        is_in_blocks: stops.are_in_blocks_by(column),
    })
}
