//! What is said of the stops' times, beside the plan.

pub(crate) mod advice;
pub(crate) mod days;
pub(crate) mod offers;

use std::time::Duration;

use ringroute::plan::{Clock, Problem};
use ringroute_settings::StartOfDay;

use crate::request::with_start;

const DAY: Duration = Duration::from_hours(24);

/// A due time that is given as earlier than this is the next day's.
fn next_day_before(problem: &Problem, start: StartOfDay) -> Duration {
    problem.next_day_before(with_start(Clock::new(1.into()), Some(start)))
}
