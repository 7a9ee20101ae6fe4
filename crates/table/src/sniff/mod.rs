//! From a sample of rows: which are the header, and what role each column has.

mod blocks;
mod evidence;
mod filter;
mod first_rows;
mod gaps;
mod header;
mod named;
mod names;
mod position;
mod profile;
mod quantity;
mod routes;
mod rules;
mod running_sum;
mod times;

use std::ops::RangeInclusive;

use ringroute::plan::Decimal;
use ringroute_settings::{Remark, Result, Setting};

use self::blocks::LikelyStops;
pub use self::blocks::{BlockStart, Blocks, ColumnBlocks, count_blocks};
use self::evidence::{Evidence, Roles};
pub use self::filter::Filters;
pub use self::first_rows::fill_down_route_names;
use self::header::HEADER_WITHIN;
pub use self::header::HeaderCells;
pub use self::profile::ColumnProfile;
pub use self::rules::rule_names;
use crate::cell;
use crate::options::{Gaps, Options};
use crate::reading::{Column, Reading, Reason, RouteColumn, UnusedTimes, letters};
use crate::source::{Row, Rows, SheetScore};
use crate::words::{Heading, Sense, Tag};

/// A column is judged by this many rows.
const SAMPLE: usize = 200;
/// The rows searched for a header that the user names, or for those that a filter keeps.
const LOOK_AHEAD: usize = 5000;

/// Where a table's stops are, and what each column holds.
pub struct Schema {
    /// The last row before the data.
    pub header_end: u64,
    /// For each row of the header.
    pub header_cells: Vec<HeaderCells>,
    pub position: ColumnProfile,
    pub quantity: Option<ColumnProfile>,
    pub pickup: Option<ColumnProfile>,
    pub name: Option<ColumnProfile>,
    /// The columns that have no role.
    pub unused: Vec<ColumnProfile>,
    /// The numbers of the rows from which the columns' profiles were drawn.
    pub sampled_rows: Vec<u64>,
    pub has_column_of_routes: bool,
    /// The first column of words that is filled down.
    pub text_filled_down: Option<usize>,
    pub blocks: Blocks,
    pub last_row_looked_at: u64,
    /// The columns whose text goes with each stop.
    pub shown: Vec<usize>,
    pub shown_headings: Vec<String>,
    /// The column that names each stop's trip today.
    pub current: Option<usize>,
    /// The column that names the trip on which each stop must stay.
    pub kept: Option<usize>,
    pub due: Option<Column>,
    pub stop_time: Option<Column>,
    pub yes_or_no_column: Option<usize>,
    pub width: usize,
    pub gaps: Gaps,
    pub filters: Filters,
}

impl Schema {
    #[inline]
    pub fn name_index(&self) -> Option<usize> {
        self.name.as_ref().map(|column| column.index)
    }

    /// What a row has in the column that says which rows are stops; nothing if there is none.
    #[inline(always)]
    pub fn yes_or_no<'r>(&self, row: &Row<'r>) -> &'r str {
        self.yes_or_no_column.map_or("", |column| row.text(column))
    }

    /// The unused columns of text, in which the depot's name may stand.
    pub fn unused_texts(&self) -> impl Iterator<Item = usize> {
        self.unused.iter().filter(|column| column.is_text).map(|column| column.index)
    }
    /// The columns whose text goes with each stop: the due time, the stop time, today's trip, the kept
    /// trip, and those that are shown.
    pub fn text_columns(&self) -> impl Iterator<Item = usize> {
        let times = self.due.iter().chain(&self.stop_time).map(|column| column.index);
        times.chain(self.current).chain(self.kept).chain(self.shown.iter().copied())
    }
}

pub fn sheet_score(rows: &mut Rows<'_>, options: &Options) -> Result<SheetScore> {
    let rows = rows.peek(SAMPLE)?;
    let header = header::find(&rows, HEADER_WITHIN, options);
    let data = &rows[header.rows.end..];
    let has_figure = |row: &&Row<'_>| row.texts().any(|text| cell::measure(text).is_some());
    let is_setting =
        |row: &Row<'_>| row.texts().take(4).any(|text| Heading::of(text).has(Sense::Parameter));
    let figures = data.iter().filter(has_figure).count();
    let needs_no_header = header.rows.end == 0 || options.given.position_column.is_some();
    let is_all_stops = figures > 1 && figures == data.len() && !data.iter().any(is_setting);
    Ok(match figures {
        0 => SheetScore::Nothing,
        _ if header.known || needs_no_header && is_all_stops => SheetScore::Table,
        _ => SheetScore::Numbers,
    })
}

/// The schema of the table in `source`, whose stops lie on a `ring` of that length or on a line.
pub fn schema(
    source: &mut Rows<'_>,
    options: &Options,
    ring: Option<Decimal>,
    reading: &mut Reading,
) -> Result<Schema> {
    let hidden = source.hidden.columns.clone();
    let filled_down = source.columns_filled_down();
    let unedited = source.unedited_cells(LOOK_AHEAD)?;
    let looked_at = source.peek(LOOK_AHEAD)?;
    let mut rows = looked_at.clone();
    let skipped: Vec<Row<'_>> =
        rows.extract_if(.., |row| options.given.skip_rows.contains(row.number)).collect();
    if rows.is_empty() {
        return Err(Remark::new(
            "the table is empty, or has only blank or skipped rows; expected a row for each stop, with its position",
        ));
    }

    let header = header::settle(&rows, options)?;
    let (above, data) = rows.split_at(header.end);
    let (titles, header) = above.split_at(header.start);
    for title in titles.iter().filter(|row| !options.given.keep_rows.contains(row.number)) {
        reading.skip(title.number, Reason::AboveTable, "above-header");
    }
    reading.header_rows = header.iter().map(|row| row.number).collect();

    let mut columns = headed_columns(header, data, &hidden);
    for column in columns.iter_mut().filter(|it| filled_down.contains(&it.index)) {
        column.is_filled_down = true;
        reading.note(first_rows::note_of_filling(column));
    }
    reading.columns = columns.iter().map(ColumnProfile::column).collect();
    let header_end = above.last().map_or(0, |row| row.number);
    let skipped = skipped.into_iter().filter(|row| row.number > header_end);
    let with_skipped = with_skipped_stops(data, skipped);
    let likely_stops = LikelyStops::new(&with_skipped, unedited);
    let filters = Filters::new(&columns, &options.given.r#where, &likely_stops)?;
    reading.filters = filters.first_values();
    reading.routes =
        reading.filters.first().map(|&(column, _)| routes::choice_by(&columns[column]));
    let sample = sample(&with_skipped, &filters);
    let columns: Vec<ColumnProfile> =
        columns.into_iter().map(|column| column.sampled(&sample, options.given.decimal)).collect();

    let current = options.given.current_column.as_ref();
    let current = current
        .map(|it| named::one(&columns, it, Setting::CurrentColumn))
        .transpose()?
        .map(|it| it.index);
    named::settle_kept_trips(&columns, options, reading)?;
    let kept = reading.kept.as_ref().map(|column| column.index);
    reading.yes_or_no_column = columns.iter().position(|it| it.heading.tag == Some(Tag::IsAStop));
    [reading.due, reading.stop_time] = times::named_columns(&columns, options)?;
    let [due, stop_time] =
        [&reading.due, &reading.stop_time].map(|it| it.as_ref().map(|it| it.index));
    let taken = [current, kept, due, stop_time, reading.yes_or_no_column];
    let others = Vec::from_iter(columns.iter().filter(|it| !taken.contains(&Some(it.index))));
    let mut evidence = Evidence {
        options,
        rows: &sample,
        is_whole_table: sample.len() < SAMPLE,
        has_header: !header.is_empty(),
        ring,
        filters: &filters,
        free: others.clone(),
        roles: Default::default(),
    };
    let position = evidence.decide(reading)?;
    let Evidence { roles, free, .. } = evidence;
    if header.is_empty() {
        note_lack_of_header(&roles, position, options, reading);
    }
    let named_once = columns.iter().filter(|it| it.is_filled_down && current != Some(it.index));
    if reading.routes.is_none() {
        reading.routes = named_once.clone().next().map(routes::choice_by);
    }
    reading.unused_times = unused_times(&others, &roles, &filters);
    if options.window.is_some() {
        reading.route_columns = route_columns(&others, &roles, &filters, &likely_stops, reading);
    }

    let planned = planned_stops(data, &filters, position);
    let unfiltered = named_once.filter(|it| !filters.has_column(it.index));
    let may_name_blocks = free.iter().chain(&roles.name);
    let blocks = Blocks {
        by_first_rows: unfiltered.map(|it| blocks::by_changes(it, likely_stops.rows())).collect(),
        by_columns: may_name_blocks.filter_map(|it| blocks::by_column(it, &planned)).collect(),
        by_titles: blocks::by_titles(&looked_at, position),
    };

    let cells = |row: &Row<'_>| HeaderCells::of(row, position, roles.quantity, roles.name);
    let (shown, shown_headings) = named::shown(&columns, options)?;
    Ok(Schema {
        header_end,
        header_cells: header.iter().map(cells).collect(),
        position: position.clone(),
        quantity: roles.quantity.cloned(),
        pickup: roles.pickup.cloned(),
        name: roles.name.cloned(),
        unused: free.into_iter().cloned().collect(),
        sampled_rows: sample.iter().map(|row| row.number).collect(),
        has_column_of_routes: reading.rules.contains_key("routes"),
        text_filled_down: columns.iter().position(|it| it.is_filled_down && it.is_text),
        blocks,
        last_row_looked_at: looked_at.last().map_or(0, |row| row.number),
        shown,
        shown_headings,
        current,
        kept,
        due: reading.due.clone(),
        stop_time: reading.stop_time.clone(),
        yes_or_no_column: reading.yes_or_no_column,
        width: columns.len(),
        gaps: roles.gaps.unwrap_or(Gaps::None),
        filters,
    })
}

fn note_lack_of_header(
    roles: &Roles<'_>,
    position: &ColumnProfile,
    options: &Options,
    reading: &mut Reading,
) {
    if options.given.header.is_none() && options.given.position_column.is_none() {
        let quantity = roles.quantity.map(|it| format!(" and column {} the quantity", it.label()));
        let (position, quantity) = (position.label(), quantity.unwrap_or_default());
        let text = format!("there is no header, so column {position} is the position{quantity}");
        reading.note(Remark::new(text).by_rule("first-numbers"));
    }
}

fn unused_times(
    columns: &[&ColumnProfile],
    roles: &Roles<'_>,
    filters: &Filters,
) -> Vec<UnusedTimes> {
    let unused = columns.iter().filter(|it| !roles.has(it) && !filters.has_column(it.index));
    unused.filter_map(|column| times::as_unused_times(column)).collect()
}

fn route_columns(
    columns: &[&ColumnProfile],
    roles: &Roles<'_>,
    filters: &Filters,
    stops: &LikelyStops<'_>,
    reading: &Reading,
) -> Vec<RouteColumn> {
    let routes = reading.routes.as_ref().map(|routes| routes.column.index);
    let as_route_column = |column: &&ColumnProfile| {
        let is_known = filters.has_column(column.index) || routes == Some(column.index);
        blocks::as_route_column(column, is_known, roles.name, stops)
    };
    columns.iter().filter_map(as_route_column).collect()
}

/// The rows of `data` that pass the filters, have a position, and are no totals.
fn planned_stops<'a>(
    data: &[Row<'a>],
    filters: &Filters,
    position: &ColumnProfile,
) -> Vec<Row<'a>> {
    let is_planned = |row: &Row<'_>| {
        filters.keep(row) && row.holds_figure(position.index) && !blocks::is_summary(row)
    };
    data.iter().copied().filter(is_planned).collect()
}

/// Each column with its heading, before any of its values are known.
fn headed_columns(
    header: &[Row<'_>],
    data: &[Row<'_>],
    hidden: &[RangeInclusive<usize>],
) -> Vec<ColumnProfile> {
    let mut headings = header::headings(header);
    if header.is_empty() {
        let width = data.iter().take(SAMPLE).map(Row::width).max().unwrap_or(0);
        headings.resize(width, Heading::default());
    }
    let column = |(index, heading): (usize, &Heading)| {
        let letter = Heading::of(&letters(index));
        let is_taken = |other: &Heading| other.text != heading.text && other.resembles(&letter);
        ColumnProfile {
            index,
            heading: heading.clone(),
            hidden: hidden.iter().any(|range| range.contains(&index)),
            letter_is_a_heading: index < 100 && headings.iter().any(is_taken),
            ..ColumnProfile::default()
        }
    };
    headings.iter().enumerate().map(column).collect()
}

/// `data`, and those `skipped` rows that have numbers just where its middle stop has. To leave out a
/// stop must not spoil a running sum or a row counter, and so change how the columns are read.
fn with_skipped_stops<'a>(
    data: &[Row<'a>],
    skipped: impl Iterator<Item = Row<'a>>,
) -> Vec<Row<'a>> {
    let figures =
        |row: &Row<'_>| Vec::from_iter((0..row.width()).filter(|&at| row.holds_figure(at)));
    let mut skipped = Vec::from_iter(skipped.take(SAMPLE));
    if !skipped.is_empty() {
        let stops = Vec::from_iter(data.iter().copied().filter(blocks::is_likely_stop));
        let stops = if stops.is_empty() { &skipped } else { &stops };
        let usual = figures(&stops[stops.len() / 2]);
        skipped.retain(|row| figures(row) == usual);
    }
    let mut rows = [data, &skipped].concat();
    rows.sort_by_key(|row| row.number);
    rows
}

/// The first rows that are likely to be stops: totals and titles would blur a column's profile.
fn sample<'a>(data: &[Row<'a>], filters: &Filters) -> Vec<Row<'a>> {
    let kept = || data.iter().copied().filter(|row| filters.keep(row));
    // The origin may have a name and no numbers.
    let origin = kept().next().filter(|row| row.filled() > 1).map(|row| row.number);
    let likely = kept().filter(|row| {
        blocks::is_likely_stop(row) || Some(row.number) == origin && !blocks::is_summary(row)
    });
    let choices = [
        likely.take(SAMPLE).collect::<Vec<_>>(),
        kept().take(SAMPLE).collect(),
        data.iter().copied().take(SAMPLE).collect(),
    ];
    choices.into_iter().find(|sample| !sample.is_empty()).unwrap_or_default()
}
