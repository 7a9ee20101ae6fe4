//! The sizes past which a request is refused.

use super::{PlanError, Problem, Result};

pub const MOST_WHOLE_ORDERS: usize = 10_000;
pub const MOST_STOPS_IN_A_DAY: usize = 1_000_000;
/// The stops of a round that has due times, and also its trips.
pub const MOST_WITH_DUE_TIMES: usize = 1_000;
pub const MOST_VEHICLES: u32 = 1_000_000;
/// Over several days, the shifts of all vehicles together count as [`MOST_VEHICLES`] do.
pub const MOST_DAYS: u32 = 10_000;
/// The vehicles of all the fleets of a sweep together.
pub const MOST_VEHICLES_IN_A_SWEEP: u64 = 250_000_000;
pub const MOST_PLANS: u128 = 1_000_000;
/// The most that exact plans, times their stops, may be: about a minute's work.
pub const MOST_WORK: u128 = 2_500_000_000;
/// The same for plans that each need a schedule.
pub const MOST_SEARCH_WORK: u128 = 25_000_000;

/// Refuses so many `choices` if they take too many exact `plans`.
pub fn check_plans(problem: &Problem, choices: u128, plans: u128) -> Result<()> {
    let stops = problem.stops().len();
    if plans > MOST_PLANS || plans * stops as u128 > MOST_WORK {
        return Err(PlanError::TooMuchWork { choices, stops });
    }
    Ok(())
}
