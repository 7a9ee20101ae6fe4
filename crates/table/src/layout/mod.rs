//! From a sample of rows: which are the header, what each column holds, and which to use.

mod columns;
mod filter;
mod goods;
mod header;
mod heading;
mod hints;
mod position;
mod profile;
mod vocabulary;

pub use self::filter::{Filters, is_same_text};
pub use self::heading::Heading;
pub use self::position::ask_about_gaps;
pub use self::profile::Profile;
pub use self::vocabulary::{Sense, length_unit, may_be_total};
use crate::remark::{Result, clipped};
use crate::source::{Row, Rows};
use crate::{Candidate, Gaps, Options, Reading, Reason, Remark, Setting, cell};

pub const NEEDS_DISTANCE: &str =
    "ringroute needs each stop's distance along the route, so add a column with that";

/// The header must start within this many rows that are not blank, and a column is judged by this many.
const HEADER_WITHIN: usize = 50;
const SAMPLE: usize = 200;
/// The rows searched for a late header, or for those that a filter keeps.
const LOOK_AHEAD: usize = 5000;
const PREVIEW: usize = 60;

pub struct Layout {
    /// The last row before the data.
    pub header_end: u64,
    /// What each row of the header has in the columns of the position and the quantity.
    pub header_cells: Vec<[String; 2]>,
    pub position: Profile,
    pub quantity: Option<Profile>,
    pub pickup: Option<Profile>,
    pub name: Option<usize>,
    /// The unused columns of text, in which the depot's name may stand.
    pub other_names: Vec<usize>,
    pub width: usize,
    pub gaps: Gaps,
    /// Whether the positions may still turn out to be gaps, once they are all known.
    pub may_be_gaps: bool,
    pub filters: Filters,
}

/// How much a sheet looks like a table of stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Promise {
    Nothing,
    Numbers,
    Table,
}

pub fn promise(rows: &mut Rows<'_>, options: &Options) -> Result<Promise> {
    let rows = rows.peek(SAMPLE)?;
    let header = header::find(&rows, HEADER_WITHIN, options);
    let data = &rows[header.rows.end..];
    let figures =
        data.iter().filter(|row| row.texts().any(|text| cell::measure(text).is_some())).count();
    let settings = data
        .iter()
        .any(|row| row.texts().take(4).any(|text| Heading::of(text).has(Sense::Parameter)));
    let bare = (header.rows.is_empty() && header.rows.end == 0
        || options.position_column.is_some())
        && figures == data.len()
        && figures > 1;
    Ok(match figures {
        0 => Promise::Nothing,
        _ if header.known || bare && !settings => Promise::Table,
        _ => Promise::Numbers,
    })
}

pub fn find(source: &mut Rows<'_>, options: &Options, reading: &mut Reading) -> Result<Layout> {
    let hidden = source.hidden.columns.clone();
    let rows = source.peek(LOOK_AHEAD)?;
    let shown =
        |row: &Row<'_>| (row.number, row.texts().take(40).map(|text| clipped(text, 60)).collect());
    reading.preview = rows.iter().take(PREVIEW).map(shown).collect();
    let header = find_header(&rows, options)?;
    let (above, below) = rows.split_at(header.end);
    let (titles, header) = above.split_at(header.start);
    titles.iter().for_each(|row| reading.skip(row.number, Reason::AboveTable));
    reading.header_rows = header.iter().map(|row| row.number).collect();

    let mut headings = header::headings(header);
    if header.is_empty() {
        headings.resize(
            below.iter().take(SAMPLE).map(Row::width).max().unwrap_or(0),
            Heading::default(),
        );
    }
    let unprofiled: Vec<Profile> = headings
        .into_iter()
        .enumerate()
        .map(|(index, heading)| Profile { index, heading, ..Profile::default() })
        .collect();
    reading.columns = unprofiled.iter().map(Profile::column).collect();
    let mut filters = Filters::default();
    for filter in &options.filters {
        filters.add(
            columns::named(&unprofiled.iter().collect::<Vec<_>>(), &filter.column, Setting::Where)?
                .index,
            &filter.value,
        );
    }

    let sample = sample(below, &filters);
    let profile = |Profile { index, heading, .. }| Profile {
        hidden: hidden.iter().any(|range| range.contains(&index)),
        ..Profile::of(index, heading, &sample, options.decimal)
    };
    let profiles: Vec<Profile> = unprofiled.into_iter().map(profile).collect();
    let filtered: Vec<usize> = filters.0.iter().map(|filter| filter.0).collect();
    let columns = columns::choose(&profiles, &filtered, options, reading)?;
    let position = columns.position;
    [reading.quantity, reading.pickup, reading.name] =
        [columns.quantity, columns.pickup, columns.name].map(|column| column.map(Profile::column));

    // To name the column is to insist that it holds positions.
    let settled = options.gaps.or(options.position_column.as_ref().map(|_| Gaps::None));
    let gaps = settled.map_or_else(|| position::gaps(position, sample.len() < SAMPLE), Ok)?;
    if options.gaps.is_none() && gaps == Gaps::None && position.heading.gaps().is_some() {
        reading.note(ask_about_gaps(format!(
            "column {} is read as positions, though it looks like gaps",
            position.label()
        )));
    }
    reading.gaps = Some(gaps).filter(|&gaps| gaps != Gaps::None);
    reading.note_all(hints::pickups(&columns.unused).filter(|_| columns.pickup.is_none()));
    reading.note_all(
        hints::groups(&columns.unused, position, &sample).filter(|_| filters.0.is_empty()),
    );

    let cells = |row: &Row<'_>| {
        [Some(position), columns.quantity]
            .map(|column| column.map_or("", |column| row.text(column.index)).into())
    };
    Ok(Layout {
        header_end: above.last().map_or(0, |row| row.number),
        header_cells: header.iter().map(cells).collect(),
        position: position.clone(),
        quantity: columns.quantity.cloned(),
        pickup: columns.pickup.cloned(),
        name: columns.name.map(|column| column.index),
        other_names: columns
            .unused
            .iter()
            .filter(|column| column.filled > 0 && !column.is_figures())
            .map(|column| column.index)
            .collect(),
        width: profiles.len(),
        gaps,
        may_be_gaps: settled.is_none()
            && gaps == Gaps::None
            && !header.is_empty()
            && position::may_hide_gaps(position),
        filters,
    })
}

fn find_header(rows: &[Row<'_>], options: &Options) -> Result<std::ops::Range<usize>> {
    if rows.is_empty() {
        return Err(Remark::new(
            "the table is empty, or has only blank rows; expected a row for each stop, with its position",
        ));
    }
    let header = header::find(rows, HEADER_WITHIN, options);
    let first_number = rows.iter().position(Row::has_number).unwrap_or(rows.len());
    // Titles may have numbers too, so a late header is also sought by its words.
    let words = || {
        (HEADER_WITHIN..rows.len().min(SAMPLE))
            .filter(|&at| !rows[at].has_number() && rows[at].filled() > 1)
    };
    let is_header = |&at: &usize| header::find(&rows[at..rows.len().min(at + 5)], 1, options).known;
    let late =
        (!header.known && header.rows.len() < 2).then(|| words().take(5).find(is_header)).flatten();
    match late.or((!header.known && first_number > HEADER_WITHIN).then(|| first_number - 1)) {
        Some(at) if at + 1 < rows.len() || rows.len() == LOOK_AHEAD => {
            let text = format!(
                "the header must be within the first {HEADER_WITHIN} rows that are not blank, the limit; delete the rows above the table"
            );
            Err(Remark::new(text).in_row(rows[at].number))
        }
        _ => Ok(header.rows),
    }
}

/// The first rows that are likely to be stops: totals and titles would blur a column's profile.
fn sample<'a>(data: &[Row<'a>], filters: &Filters) -> Vec<Row<'a>> {
    let has_figure = |row: &Row<'_>| {
        (0..row.width()).any(|at| cell::measure(row.text(at)).is_some() || row.kind(at).uncomputed)
    };
    let is_summary = |text: &str| {
        cell::measure(text).is_none()
            && Heading::of(text).any(&[Sense::Total, Sense::Average, Sense::Parameter])
    };
    let kept = || data.iter().copied().filter(|row| filters.keep(row));
    let origin = kept()
        .next()
        .filter(|row| row.filled() > 1 && !row.texts().take(3).any(is_summary))
        .map(|row| row.number);
    let likely = kept().filter(|row| {
        Some(row.number) == origin || has_figure(row) && !row.texts().take(3).any(is_summary)
    });
    let choices = [
        likely.take(SAMPLE).collect::<Vec<_>>(),
        kept().take(SAMPLE).collect(),
        data.iter().copied().take(SAMPLE).collect(),
    ];
    choices.into_iter().find(|sample| !sample.is_empty()).unwrap_or_default()
}

/// The error for a table from which no stop came.
pub fn no_stops(layout: &Layout, reading: &Reading) -> Box<Remark> {
    let Some((column, _)) = layout.filters.0.first() else {
        return Remark::new("the table has a header but no stops; add a row for each stop");
    };
    let cells = reading
        .preview
        .iter()
        .filter(|row| row.0 > layout.header_end)
        .filter_map(|row| row.1.get(*column));
    let mut values: Vec<&String> = cells.filter(|value| !value.is_empty()).collect();
    values.sort();
    values.dedup();
    let letter = &reading.columns[*column].letter;
    Remark::new("no row passes the filter").asking(
        Setting::Where,
        values.into_iter().map(|value| Candidate::new(format!("{letter}={value}"), "")),
    )
}
