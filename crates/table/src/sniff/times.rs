//! The columns of times. They are used only if the user names them, and else offered.

use ringroute_settings::{DueTime, Remark, Result, Setting, stop_time, unit_of_time};

use super::named;
use super::profile::ColumnProfile;
use crate::options::Options;
use crate::reading::{Column, UnusedTimes};
use crate::words::says_due;

/// The columns of due times and of stop times that the user names. The latter has the unit of its heading.
pub fn named_columns(columns: &[ColumnProfile], options: &Options) -> Result<[Option<Column>; 2]> {
    let named = |wanted: &Option<String>, setting| {
        let column = wanted.as_ref().map(|wanted| named::one(columns, wanted, setting));
        column.transpose().map(|column| column.map(ColumnProfile::column))
    };
    let due = named(&options.given.due_column, Setting::DueColumn)?;
    let stop_time = named(&options.given.stop_time_column, Setting::StopTimeColumn)?;
    if due.is_some() && due == stop_time {
        let text = "that column has the due times; name another";
        return Err(Remark::new(text).caused_by(Setting::StopTimeColumn));
    }
    let with_unit =
        |column: Column| Column { unit: unit_of_time(&column.heading).map(String::from), ..column };
    Ok([due, stop_time.map(with_unit)])
}

/// What an unused `column` could be used as, if it holds times.
pub fn as_unused_times(column: &ColumnProfile) -> Option<UnusedTimes> {
    let heading = column.heading.text.to_lowercase();
    let are_most = |test: &dyn Fn(&str) -> bool| {
        2 * column.texts.iter().filter(|text| test(text)).count() > column.filled - column.wanting
    };
    let unit = unit_of_time(&heading);
    let may_be_stop_times =
        are_most(&|text| stop_time(text, unit).is_ok_and(|time| time.as_secs() < 2 * 3600));
    let may_be_due_times = are_most(&|text| DueTime::parse(text).is_ok());
    let is_headed_due =
        may_be_due_times && heading.split(|c: char| !c.is_alphabetic()).any(says_due);
    let may_be = if may_be_stop_times && !is_headed_due {
        Some(Setting::StopTimeColumn)
    } else {
        may_be_due_times.then_some(Setting::DueColumn)
    };
    let advice = may_be.map(|setting| column.candidate(setting));
    // Numbers under "Amount due" or "Opening stock" are no times, though they could be read as such.
    let is_sure = column.holds_times();
    let is_only_headed_due = is_headed_due && says_due(heading.trim());
    (is_sure || is_only_headed_due).then(|| UnusedTimes {
        is_sure,
        column: column.column(),
        advice,
        is_headed_due,
    })
}
