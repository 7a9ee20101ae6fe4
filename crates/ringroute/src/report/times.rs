//! The times of a day, as people read them. A plan's times are rounded up and a bound's down, so
//! that what is said stays true.

use crate::plan::Day;
use crate::text::span_of_time;

pub(super) const DAY: u64 = 24 * 3600;

/// Times are told to the minute, or to the second if the day is short or its shift has seconds.
fn precision(day: &Day) -> u64 {
    let shift_has_seconds = day.objective.shift().is_some_and(|shift| shift % 60 > 0);
    if day.finish() < Some(2 * 3600) || shift_has_seconds { 1 } else { 60 }
}

pub(super) fn start_of(day: &Day) -> Option<u64> {
    day.start()
}

pub(super) fn round_up(day: &Day, seconds: u64) -> u64 {
    seconds.next_multiple_of(precision(day))
}

pub(super) fn round_down(day: &Day, seconds: u64) -> u64 {
    seconds - seconds % precision(day)
}

/// From the start until the last vehicle is back, such as `6 h 10 min`.
pub(super) fn length_of(day: &Day) -> String {
    span_of_time(round_up(day, day.finish().unwrap_or(0)))
}

/// `seconds` into the day: `13:40` on the clock, or without a start `6:10` from it.
pub(super) fn at(day: &Day, seconds: u64) -> String {
    exactly_at(day, round_up(day, seconds), precision(day) == 1)
}

pub(super) fn exactly_at(day: &Day, seconds: u64, with_seconds: bool) -> String {
    let time = start_of(day).unwrap_or(0) + seconds;
    let (minutes, seconds) =
        (time / 60 % 60, if with_seconds { format!(":{:02}", time % 60) } else { String::new() });
    match (start_of(day), time / DAY) {
        (None, _) => format!("{}:{minutes:02}{seconds}", time / 3600),
        (_, 0) => format!("{:02}:{minutes:02}{seconds}", time / 3600),
        (_, days) => format!("{:02}:{minutes:02}{seconds} on day {}", time % DAY / 3600, days + 1),
    }
}
