//! Reads a row's due time and its own time for a visit.

use std::time::Duration;

use ringroute_settings::{DueTime, Remark, Result, quoted, stop_time, typed_number, unit_of_time};

use crate::cell::is_dash;
use crate::reading::Column;
use crate::sniff::Schema;

pub struct RowTimes {
    pub due: Option<DueTime>,
    pub visit: Option<Duration>,
}

impl RowTimes {
    /// It takes its cells from the start of `texts`, which are those of [`Schema::text_columns`].
    pub fn read<'t>(
        row: u64,
        schema: &Schema,
        texts: &mut impl Iterator<Item = &'t str>,
    ) -> Result<Self> {
        let due = filled_cell(&schema.due, texts).map(|(column, text)| {
            due_time(text, column).map_err(|why| no_time(row, column, text, why))
        });
        let visit = filled_cell(&schema.stop_time, texts).map(|(column, text)| {
            stop_time(text, column.unit.as_deref()).map_err(|why| no_time(row, column, text, why))
        });
        Ok(Self { due: due.transpose()?, visit: visit.transpose()? })
    }
}

/// If there is such a `column`, it takes the next of the `texts`. A dash is as good as an empty cell.
fn filled_cell<'c, 't>(
    column: &'c Option<Column>,
    texts: &mut impl Iterator<Item = &'t str>,
) -> Option<(&'c Column, &'t str)> {
    Some((column.as_ref()?, texts.next().filter(|text| !text.is_empty() && !is_dash(text))?))
}

fn due_time(text: &str, column: &Column) -> std::result::Result<DueTime, &'static str> {
    // Under "Due (min)", 130 is not 01:30.
    if typed_number(text).is_some() && unit_of_time(&column.heading).is_some() {
        return Err(
            "its heading has a unit, so it may be a duration; write a time of day, such as 07:30",
        );
    }
    DueTime::parse(text)
}

#[cold]
fn no_time(row: u64, column: &Column, text: &str, why: &str) -> Box<Remark> {
    column.fault(row, format!("{} cannot be read as a time: {why}", quoted(text)))
}
