//! On which day each due time falls, and when the round starts.

use std::time::Duration;

use super::clock::{DAY, Start};
use super::{Clock, Problem};

/// A due time that is up to this long before the start has been missed. An earlier one is the next day's.
const MOST_SECONDS_MISSED: u32 = 6 * 3600;
/// With no start to go by, a round passes midnight only if its due times on either side are this near.
const LONGEST_PAUSE_AT_MIDNIGHT: i64 = 6 * 3600;

/// Its times are seconds after the midnight before the earliest due time, or before a start that is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Calendar {
    /// A due time that is given as earlier than this is the next day's.
    next_day_before: u32,
    /// The latest start is 0 until it has been found, and may then be on the day before.
    pub start: i64,
}

impl Calendar {
    pub fn new(problem: &Problem, clock: Option<Clock>) -> Self {
        match clock.and_then(|clock| clock.start) {
            Some(Start::At(start)) => Self::starting_at(start),
            Some(Start::Latest) => Self { next_day_before: start_of_the_night(problem), start: 0 },
            None => Self::default(),
        }
    }

    fn starting_at(start: u32) -> Self {
        Self { next_day_before: start.saturating_sub(MOST_SECONDS_MISSED), start: start.into() }
    }

    /// A due time as it was `given`, on its day.
    pub fn due(self, given: u32) -> i64 {
        i64::from(given) + if given < self.next_day_before { DAY } else { 0 }
    }

    /// One of its times, counted from the midnight before the start.
    pub fn after_midnight(self, time: i64) -> i64 {
        time - self.start.div_euclid(DAY) * DAY
    }
}

/// The first due time of the evening, if the round passes midnight; else 0. It does if the pause across
/// midnight is short, and a longer one lies between two due times of the day.
fn start_of_the_night(problem: &Problem) -> u32 {
    let mut times = Vec::from_iter(problem.0.times.iter().filter_map(|times| times.due));
    times.sort_unstable();
    let Some(&[before, after]) = times.windows(2).max_by_key(|pair| pair[1] - pair[0]) else {
        return 0;
    };
    let (first, last) = (i64::from(times[0]), i64::from(times[times.len() - 1]));
    let at_midnight = first + DAY - last;
    let is_night =
        at_midnight <= LONGEST_PAUSE_AT_MIDNIGHT && at_midnight < (after - before).into();
    // Times past 24:00 have their days spelt out.
    if is_night && last <= DAY { after } else { 0 }
}

impl Problem {
    /// With this `clock`, a due time that is given as earlier than this is taken to be the next day's.
    #[doc(hidden)]
    pub fn next_day_before(&self, clock: Clock) -> Duration {
        Duration::from_secs(Calendar::new(self, Some(clock)).next_day_before.into())
    }

    /// Whether every due time stays on its day if a round that starts at `given` starts at `other` instead.
    /// Both count from the midnight before the `given` start.
    #[doc(hidden)]
    pub fn keeps_days_of_due_times(&self, given: i64, other: i64) -> bool {
        let due_from = |start: i64, due: u32| {
            let time_of_day = start.rem_euclid(DAY);
            start - time_of_day + Calendar::starting_at(time_of_day as u32).due(due)
        };
        let mut due_times = self.0.times.iter().filter_map(|times| times.due);
        due_times.all(|due| due_from(given, due) == due_from(other, due))
    }
}
