//! Finds the names that part a table into blocks of rows, each of which may be a route of its own.

use std::cell::OnceCell;
use std::collections::HashSet;

use super::profile::ColumnProfile;
use crate::reading::RouteColumn;
use crate::source::{Row, UneditedCells};
use crate::words::{RowLabel, Sense, Tag};

/// The ways in which names part the rows that were looked at.
pub struct Blocks {
    /// By a column that is headed as the route, and has a name only where a block starts.
    pub by_first_rows: Option<ColumnBlocks>,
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

    /// Whether each value of `column` has one block of rows, as separate routes do. An edit does not
    /// undo that: a stop that is added to a route stands below all the others.
    pub fn are_in_blocks_by(&self, column: &ColumnProfile) -> bool {
        let edited = self.rows().iter().map(|row| row.text(column.index));
        let unedited = self.rows().iter().map(|row| {
            let cell = self.unedited.get(&(row.number, column.index));
            cell.map_or(row.text(column.index), String::as_str)
        });
        column.heading.tag == Some(Tag::Route)
            || count_blocks(edited).is_some()
            || count_blocks(unedited).is_some_and(|count| count > 1)
    }
}

/// How many different `names` there are, or `None` if one comes again after another.
fn count_blocks<'a>(names: impl Iterator<Item = &'a str>) -> Option<usize> {
    let mut names = Vec::from_iter(names.filter(|name| !name.is_empty()).map(str::to_lowercase));
    names.dedup();
    (HashSet::<&String>::from_iter(&names).len() == names.len()).then_some(names.len())
}

/// Whether a row has a number, and no label of a total or the like.
pub fn is_likely_stop(row: &Row<'_>) -> bool {
    (0..row.width()).any(|column| row.holds_figure(column)) && !is_summary(row)
}

pub fn is_summary(row: &Row<'_>) -> bool {
    row.texts().take(3).any(|text| RowLabel::of(text).is_summary())
}

/// The blocks of `stops`, if each value of `column` has just one, and they are two rows long on average.
pub fn by_column(column: &ColumnProfile, stops: &[Row<'_>]) -> Option<ColumnBlocks> {
    let (mut starts, mut names) = (Vec::<BlockStart>::new(), HashSet::new());
    for row in stops {
        let name = row.text(column.index);
        if starts.last().is_some_and(|start| start.name == name) {
            continue;
        }
        if name.is_empty() || !names.insert(name) || 2 * names.len() > stops.len() {
            return None;
        }
        starts.push(BlockStart::new(row, name));
    }
    (starts.len() > 1).then(|| ColumnBlocks { column: column.clone(), starts })
}

/// The blocks of `data`, if `column` names routes or days only where each starts.
pub fn by_first_rows(column: &ColumnProfile, data: &[Row<'_>]) -> Option<ColumnBlocks> {
    if !is_headed_as_route(column) {
        return None;
    }
    let mut starts = Vec::new();
    for row in data {
        let name = row.text(column.index);
        if !name.is_empty() && !RowLabel::of(name).is_summary() {
            starts.push(BlockStart::new(row, name));
        }
    }
    let first = starts.first().filter(|first| first.row == data[0].number)?;
    let differ = starts.iter().any(|start| start.name != first.name);
    (differ && 2 * starts.len() <= data.len())
        .then(|| ColumnBlocks { column: column.clone(), starts })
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

/// Whether its heading says route, day, van or the like, and gives it no other role.
pub fn is_headed_as_route(column: &ColumnProfile) -> bool {
    let heading = &column.heading;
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
    let is_sure = is_known || is_headed_as_route(column) || column.heading.tag == Some(Tag::Route);
    let is_other_text = column.is_text && name.is_none_or(|name| name.index != column.index);
    let has_blocks = || {
        let texts = stops.rows().iter().map(|row| row.text(column.index));
        texts.clone().all(|text| !text.is_empty())
            && count_blocks(texts).is_some_and(|count| count < stops.rows().len())
    };
    (is_sure || is_other_text && has_blocks()).then(|| RouteColumn {
        index: column.index,
        is_sure,
        is_in_blocks: stops.are_in_blocks_by(column),
        is_named_once: by_first_rows(column, stops.rows()).is_some(),
    })
}
