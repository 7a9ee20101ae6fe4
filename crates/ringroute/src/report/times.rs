//! The times of a day, as people read them. So that what is said stays true, a plan's times are
//! rounded up and a bound's down. For a latest start it is the other way round.

use crate::plan::{DAY, Day};
use crate::text::span_of_time;

/// Times are told to the minute, or to the second if the day is short or a time that it keeps has seconds.
fn precision(day: &Day) -> u64 {
    let shift_has_seconds = day.objective.shift().is_some_and(|shift| shift % 60 > 0);
    // Due times are read off a clock, so only a very short day is told to the second.
    let (short_day, due_times_have_seconds) = match day.punctuality {
        Some(punctuality) => (15 * 60, punctuality.has_seconds),
        None => (2 * 3600, false),
    };
    if day.finish() < Some(short_day) || shift_has_seconds || due_times_have_seconds {
        1
    } else {
        60
    }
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
    let time = day.start().unwrap_or(0) + seconds;
    match day.start() {
        // Where the days of work have numbers, the calendar's days must not.
        Some(_) if day.days().is_some() && time >= DAY as u64 => {
            format!("{} the next day", with_its_day(time as i64 % DAY, with_seconds))
        }
        Some(_) => with_its_day(time as i64, with_seconds),
        None => format!("{}:{}", time / 3600, past_the_hour(time, with_seconds)),
    }
}

/// `time` seconds after the midnight before the start, such as `07:30` or `23:10 the day before`.
#[doc(hidden)]
pub fn on_the_clock(time: i64) -> String {
    with_its_day(time, time % 60 != 0)
}

fn with_its_day(time: i64, with_seconds: bool) -> String {
    let (days, time) = (time.div_euclid(DAY), time.rem_euclid(DAY) as u64);
    let day = match days {
        0 => String::new(),
        1.. => format!(" on day {}", days + 1),
        -1 => " the day before".into(),
        _ => format!(", {} days earlier", -days),
    };
    format!("{:02}:{}{day}", time / 3600, past_the_hour(time, with_seconds))
}

/// Such as `30` or `30:15`.
fn past_the_hour(time: u64, with_seconds: bool) -> String {
    let minutes = time / 60 % 60;
    if with_seconds { format!("{minutes:02}:{:02}", time % 60) } else { format!("{minutes:02}") }
}

impl Day {
    /// Its latest start, rounded down as the sheet tells it.
    #[doc(hidden)]
    pub fn latest_start_as_told(&self) -> Option<i64> {
        self.latest_start().map(|start| start - start.rem_euclid(precision(self) as i64))
    }
}

/// When loading starts, as the sheet tells it.
#[cfg(feature = "report")]
pub(super) fn start(day: &Day) -> String {
    match day.objective.seeks_latest_start() {
        true => latest_start(day),
        false => on_the_clock(day.start().unwrap_or(0) as i64),
    }
}

/// By when a day with due times must start.
pub(super) fn latest_start(day: &Day) -> String {
    on_the_clock(day.latest_start_as_told().unwrap_or(0))
}

/// After when no plan can start.
pub(super) fn bound_on_the_start(day: &Day) -> String {
    let bound = day.latest_start_upper_bound().unwrap_or(0);
    on_the_clock(bound + (-bound).rem_euclid(precision(day) as i64))
}

/// Some `seconds` of work, to the nearest minute unless they are few.
pub(super) fn work(seconds: u64) -> String {
    span_of_time(if seconds < 2 * 3600 { seconds } else { seconds.saturating_add(30) / 60 * 60 })
}

/// Such as `12 min`.
pub(super) fn lateness(day: &Day, seconds: u64) -> String {
    span_of_time(round_up(day, seconds))
}
