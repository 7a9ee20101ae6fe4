//! Finds the columns that name each route or day only on its first row.

use ringroute_settings::{Remark, Result};

use super::blocks::{is_headed_as_route, is_likely_stop};
use super::profile::ColumnProfile;
use super::{LOOK_AHEAD, header};
use crate::options::Options;
use crate::source::{FillDown, Row, Rows};
use crate::words::{Heading, Tag};

/// More would only cost time.
const MOST_FILLED_COLUMNS: usize = 4;

/// Has `source` fill those columns down. This goes by the file as it is, so that an edit to one stop
/// changes the route of no other.
pub fn fill_down_route_names(source: &mut Rows<'_>, options: &Options) -> Result<()> {
    let rows = source.peek(LOOK_AHEAD)?;
    let mut unskipped = rows.clone();
    unskipped.retain(|row| !options.given.skip_rows.contains(row.number));
    // A fault in the header is reported later, unless the edits mend it.
    let Ok(header) = header::settle(&unskipped, options) else { return Ok(()) };
    let header = &unskipped[header];
    let Some(header_end) = header.last() else { return Ok(()) };
    let data = &rows[rows.partition_point(|row| row.number <= header_end.number)..];

    let headings = header::headings(header);
    let fills = headings.iter().enumerate().filter_map(|(at, heading)| fill(at, heading, data));
    for fill in Vec::from_iter(fills.take(MOST_FILLED_COLUMNS)) {
        source.fill_down(fill);
    }
    Ok(())
}

/// The names must start with the first stop, be several, and stand in at most half of the rows.
fn fill(column: usize, heading: &Heading, data: &[Row<'_>]) -> Option<FillDown> {
    let names_routes = match heading.tag {
        Some(tag) => matches!(tag, Tag::Route | Tag::PartOfRoute),
        None => is_headed_as_route(heading),
    };
    if !names_routes {
        return None;
    }
    let has_name = |row: &&Row<'_>| FillDown::name_in(row, column, &heading.text).is_some();
    let named = Vec::from_iter(data.iter().filter(has_name));
    let (first, first_stop) = (named.first()?, data.iter().find(|row| is_likely_stop(row))?);
    let is_named_once = first.number <= first_stop.number
        && named.iter().any(|row| row.text(column) != first.text(column))
        && 2 * named.len() <= data.len();
    is_named_once.then(|| FillDown::new(column, &heading.text, first))
}

pub fn note_of_filling(column: &ColumnProfile) -> Box<Remark> {
    let text = format!(
        "column {} names each route or day only once, so an empty cell takes the name above it",
        column.label()
    );
    Remark::new(text).by_rule("filled-down")
}
