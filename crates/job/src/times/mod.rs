//! What is said of the stops' times, beside the plan.

pub(crate) mod advice;
pub(crate) mod days;
pub(crate) mod offers;

use std::time::Duration;

const DAY: Duration = Duration::from_hours(24);
