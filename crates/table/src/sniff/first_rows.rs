//! Finds the columns that name each route or day only on its first row.

use std::collections::HashSet;

use ringroute_settings::{ColumnChoice, Remark, Result};

use super::blocks::{is_headed_as_route, is_likely_stop};
use super::profile::ColumnProfile;
use super::{LOOK_AHEAD, headed_columns, header, named};
use crate::options::Options;
use crate::source::{FillDown, Row, Rows};
use crate::words::Tag;

/// More would only cost time.
const MOST_FILLED_DOWN: usize = 4;

/// Fills those columns down in `source`. This goes by the file as it is, so that an edit to one stop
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

    let columns = headed_columns(header, data, &[]);
    let as_they_are = columns_to_take_as_they_are(&columns, options);
    let candidates =
        columns.iter().filter(|it| names_routes(it) && !as_they_are.contains(&it.index));
    let fills = candidates.filter_map(|column| if_named_once(column, data));
    for fill in Vec::from_iter(fills.take(MOST_FILLED_DOWN)) {
        source.fill_down(fill);
    }
    Ok(())
}

/// Those that a setting names for their numbers, and those whose empty cells have a meaning: a free stop, or
/// what a filter asks for.
fn columns_to_take_as_they_are(columns: &[ColumnProfile], options: &Options) -> Vec<usize> {
    let (given, columns) = (&options.given, Vec::from_iter(columns));
    let mut names = Vec::from_iter(given.position_column.as_deref());
    names.extend(given.quantity_column.as_ref().and_then(ColumnChoice::name));
    names.extend(given.pickup_column.as_ref().and_then(ColumnChoice::name));
    names.extend(given.keep_column.as_ref().and_then(ColumnChoice::name));
    names.extend(given.r#where.iter().filter_map(|filter| filter.trim_end().strip_suffix('=')));
    names.iter().flat_map(|name| named::matching(&columns, name)).map(|it| it.index).collect()
}

fn names_routes(column: &ColumnProfile) -> bool {
    let heading = &column.heading;
    match heading.tag {
        Some(tag) => matches!(tag, Tag::Route | Tag::PartOfRoute),
        None => is_headed_as_route(heading) && heading.ends_in_route_word(),
    }
}

/// The names must be several, and start with the first stop after any depot at 0. They may stand in half
/// of the rows, or in two of three if none comes twice.
fn if_named_once(column: &ColumnProfile, data: &[Row<'_>]) -> Option<FillDown> {
    let (index, heading) = (column.index, &column.heading.text);
    let named =
        Vec::from_iter(data.iter().filter(|row| FillDown::is_a_name(row.text(index), heading)));
    let first = named.first()?;
    let mut stops_above =
        data.iter().take_while(|row| row.number < first.number).filter(|row| is_likely_stop(row));
    let starts_in_time = stops_above.all(|row| row.texts().any(|text| text == "0"));
    let different = HashSet::<&str>::from_iter(named.iter().map(|row| row.text(index))).len();
    let are_few = 2 * named.len() <= data.len()
        || different == named.len() && 3 * named.len() <= 2 * data.len();
    let is_named_once = different > 1 && starts_in_time && are_few;
    is_named_once.then(|| FillDown::new(index, heading, first))
}

pub fn note_of_filling(column: &ColumnProfile) -> Box<Remark> {
    let text = format!(
        "column {} has a name only where a route or day starts, so an empty cell takes the name above it",
        column.label()
    );
    Remark::new(text).by_rule("filled-down")
}
