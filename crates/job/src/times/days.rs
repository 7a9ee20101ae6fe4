//! The doubt that some due times are meant for another day than they are read for.

use std::time::Duration;

use ringroute::plan::{Clock, Problem};
use ringroute_settings::{
    Candidate, DueTime, ParsedSettings, Remark, RowSet, Setting, StartOfDay, clipped,
};
use ringroute_table::Reading;

use super::DAY;
use crate::request::with_start;

pub(crate) const DAY_OF_DUE_TIMES: &str = "day-of-due-times";
/// A due time that is moved to the next day, and is then more than this after the start, may be today's.
/// With no start, so long a pause between due times may be the daytime between two halves of a night.
const LONGEST_NIGHT: Duration = Duration::from_hours(12);
/// A due time that is more than this after the start on the same day may be yesterday's.
const LONGEST_DAY: Duration = Duration::from_hours(20);
/// An earlier due time may lack its "pm", if it is long before the start or the other due times.
const DAWN: Duration = Duration::from_hours(6);
const LONG_BEFORE_THE_START: Duration = Duration::from_hours(3);
const LONG_BEFORE_THE_OTHERS: Duration = Duration::from_hours(6);

/// The warning for a table, which names rows.
pub(crate) fn doubt_of_rows(
    settings: &ParsedSettings,
    reading: &Reading,
    problem: &Problem,
) -> Option<Box<Remark>> {
    let times = Vec::from_iter(reading.due_rows.iter().map(|(_, due)| due.clone()));
    doubt(settings.start?, problem, &times, |indices| {
        in_rows(indices.iter().map(|&index| reading.due_rows[index].0))
    })
}

/// The warning for a table that is read with no start. No due time has a day yet, but its date is lost.
pub(crate) fn doubt_of_dates(reading: &Reading) -> Option<Box<Remark>> {
    let mut dated = reading.due_rows.iter().filter(|(_, due)| !due.date.is_empty());
    let (first_row, first) = dated.next()?;
    let others = Vec::from_iter(dated.filter(|(_, due)| due.date != first.date));
    (!others.is_empty()).then(|| warning(format!(
        "dates are not read, though the due times {} have another date than the one in row {first_row}; plan one day at a time, or write the next day's as 25:30",
        in_rows(others.iter().map(|&&(row, _)| row))
    )))
}

fn in_rows(rows: impl ExactSizeIterator<Item = u64>) -> String {
    let plural = if rows.len() == 1 { "" } else { "s" };
    format!("in row{plural} {}", clipped(&RowSet::from_iter(rows).to_string(), 80))
}

/// The warning for stops that a program gives, which names their positions.
pub(crate) fn doubt_of_stops(settings: &ParsedSettings, problem: &Problem) -> Option<Box<Remark>> {
    if settings.accept.iter().any(|name| name == DAY_OF_DUE_TIMES) || !problem.has_due_times() {
        return None;
    }
    let undated = |after_midnight| DueTime { after_midnight, date: String::new() };
    let (positions, times): (Vec<_>, Vec<_>) = problem
        .stops()
        .filter_map(|stop| Some((stop.position(), undated(stop.due_time()?))))
        .unzip();
    doubt(settings.start?, problem, &times, |indices| {
        let positions = Vec::from_iter(indices.iter().map(|&index| positions[index].to_string()));
        format!("of the stops at {}", clipped(&positions.join(", "), 80))
    })
}

/// `name` puts the indices of some of the `times` into words.
fn doubt(
    start: StartOfDay,
    problem: &Problem,
    times: &[DueTime],
    name: impl Fn(&[usize]) -> String,
) -> Option<Box<Remark>> {
    let next_day_before = next_day_before(problem, start);
    let is_moved = |due: &DueTime| due.after_midnight < next_day_before;
    let named = |test: &dyn Fn(&DueTime) -> bool| {
        let indices = Vec::from_iter((0..times.len()).filter(|&index| test(&times[index])));
        (!indices.is_empty()).then(|| format!("the due times {}", name(&indices)))
    };
    let [todays_date, tomorrows_date] = [false, true].map(|moved| {
        times.iter().find(|due| !due.date.is_empty() && is_moved(due) == moved).map(|due| &due.date)
    });
    let has_another_date = |due: &DueTime| {
        !due.date.is_empty()
            && Some(&due.date) != if is_moved(due) { tomorrows_date } else { todays_date }
    };
    let is_night_in_doubt = todays_date.is_some() && todays_date == tomorrows_date
        || times.iter().filter(|due| is_moved(due)).any(|due| match start {
            StartOfDay::At(start) => due.after_midnight + DAY > start + LONGEST_NIGHT,
            StartOfDay::Latest => true,
        });
    let too_early = match start {
        // If some that are before the start may be today's, the others may be tomorrow's.
        StartOfDay::At(start) if is_night_in_doubt => start,
        _ => early_before(start, times),
    };
    let may_be_yesterday = |due: &DueTime| matches!(start, StartOfDay::At(start) if (start + LONGEST_DAY..DAY).contains(&due.after_midnight));

    let doubts = [
        named(&has_another_date).map(|times| format!(
            "dates are not read, so {times} count for the same day as others that have another date; plan one day at a time, or write the next day's as 25:30"
        )),
        named(&is_moved).filter(|_| is_night_in_doubt).map(|times| format!(
            "the round is taken to pass midnight, with {times} on the next day; if they are not, give a start on their morning, or write an afternoon's as 13:30"
        )),
        named(&|due| !is_moved(due) && due.after_midnight < too_early).map(|times| format!(
            "{times} are taken to be early on the same day; write an afternoon's as 13:30, or the next day's as 25:30"
        )),
        named(&may_be_yesterday).map(|times| format!(
            "{times} are taken to be in the evening after the start; if they are in the one before, start before midnight"
        )),
    ];
    let doubts = Vec::from_iter(doubts.into_iter().flatten());
    (!doubts.is_empty()).then(|| warning(doubts.join(". Also, ")))
}

fn warning(text: String) -> Box<Remark> {
    let as_it_is = Candidate::new(Setting::Accept, DAY_OF_DUE_TIMES, "to plan it as it is");
    let mut warning = Remark::new(text).by_rule(DAY_OF_DUE_TIMES).offering([as_it_is]);
    warning.is_warning = true;
    warning
}

/// A due time before this is so early that it may be meant for the afternoon or the next day.
fn early_before(start: StartOfDay, times: &[DueTime]) -> Duration {
    if let StartOfDay::At(start) = start {
        return start.saturating_sub(LONG_BEFORE_THE_START).min(DAWN);
    }
    let mut times = Vec::from_iter(times.iter().map(|due| due.after_midnight));
    times.sort_unstable();
    let is_long_pause = |pair: &&[Duration]| {
        pair[1] - pair[0] >= if pair[0] < DAWN { LONG_BEFORE_THE_OTHERS } else { LONGEST_NIGHT }
    };
    times.windows(2).rfind(is_long_pause).map_or(Duration::ZERO, |pair| pair[1])
}

/// A due time that is given as earlier than this is the next day's.
fn next_day_before(problem: &Problem, start: StartOfDay) -> Duration {
    problem.next_day_before(with_start(Clock::new(1.into()), Some(start)))
}
