//! The doubt that some due times are meant for another day than they are read for.

use std::time::Duration;

use ringroute::plan::Problem;
use ringroute_settings::{
    Candidate, DueTime, ParsedSettings, Remark, RowSet, Setting, StartOfDay, clipped,
};
use ringroute_table::Reading;

use super::{DAY, next_day_before};

pub(crate) const DAY_OF_DUE_TIMES: &str = "day-of-due-times";
/// A due time that is moved to the next day, and is then more than this after the start, may be today's.
const LONGEST_NIGHT: Duration = Duration::from_hours(12);
/// One that is more than this after the start on the same day may be yesterday's.
const LONGEST_DAY: Duration = Duration::from_hours(20);

/// The warning that some due times may be meant for another day than they are read for.
pub(crate) fn doubt_of_the_day(
    settings: &ParsedSettings,
    reading: &Reading,
    problem: &Problem,
) -> Option<Box<Remark>> {
    let start = settings.start?;
    let next_day_before = next_day_before(problem, start);
    let is_moved = |due: &DueTime| due.after_midnight < next_day_before;
    let rows_where = |test: &dyn Fn(&DueTime) -> bool| {
        let rows = RowSet::from_iter(
            reading.due_rows.iter().filter(|(_, due)| test(due)).map(|&(row, _)| row),
        );
        let plural = if rows.iter().count() == 1 { "" } else { "s" };
        (!rows.is_empty()).then(|| format!("row{plural} {}", clipped(&rows.to_string(), 80)))
    };
    let first_date = |moved: bool| {
        let mut dated =
            reading.due_rows.iter().map(|(_, due)| due).filter(|due| !due.date.is_empty());
        dated.find(|due| is_moved(due) == moved).map(|due| &due.date)
    };
    let dates = [first_date(false), first_date(true)];
    let has_another_date = |due: &DueTime| {
        !due.date.is_empty() && Some(&due.date) != dates[usize::from(is_moved(due))]
    };
    let may_be_today = |due: &DueTime| match start {
        StartOfDay::At(start) => is_moved(due) && due.after_midnight + DAY > start + LONGEST_NIGHT,
        StartOfDay::Latest => is_moved(due),
    };
    let may_be_yesterday = |due: &DueTime| match start {
        StartOfDay::At(start) => (start + LONGEST_DAY..DAY).contains(&due.after_midnight),
        StartOfDay::Latest => false,
    };

    let text = if let Some(rows) = rows_where(&has_another_date) {
        format!(
            "dates are not read, so the due times in {rows} count for the same day as others that have another date; plan one day at a time, or write the next day's as 25:30"
        )
    } else if let Some(rows) = rows_where(&may_be_today) {
        let mend = match start {
            StartOfDay::At(_) => "check the start",
            StartOfDay::Latest => "give a start, or empty the evening's cells",
        };
        format!(
            "the round is taken to pass midnight, with the due times in {rows} on the next day; if they are not, {mend}"
        )
    } else {
        let rows = rows_where(&may_be_yesterday)?;
        format!(
            "the due times in {rows} are taken to be in the evening after the start; if they are in the one before, start before midnight"
        )
    };
    let as_it_is = Candidate::new(Setting::Accept, DAY_OF_DUE_TIMES, "to plan it as it is");
    Some(Remark::new(text).by_rule(DAY_OF_DUE_TIMES).offering([as_it_is]))
}
