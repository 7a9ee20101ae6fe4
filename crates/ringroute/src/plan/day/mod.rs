//! The working day: a clock, several vehicles, and a depot off the route. `docs/method.md` explains
//! the method and the bounds.
//!
//! `loads` takes the shortest trips, `sharing` deals them out, `annealing` rearranges them, `bound` says
//! how good any plan can be, and `schedule` puts the result in order.

mod annealing;
mod bound;
mod clock;
mod fleet;
mod loads;
mod schedule;
mod sharing;
mod summary;
mod tour;
mod working_day;

use self::bound::Bound;
pub use self::clock::Clock;
pub(super) use self::clock::Timer;
use self::fleet::Planner;
use self::schedule::{Duty, Path};
pub(super) use self::schedule::{Halt, Schedule, ScheduledTrip};
use self::sharing::Rota;
pub use self::summary::{Day, Vehicle};
use self::tour::{Batch, Road};
use super::steps::Steps;
use super::{Plan, PlanError, Problem, Request};
use crate::number::Sum;

pub(super) const MOST_STOPS_IN_A_DAY: usize = 1_000_000;
pub(super) const MOST_VEHICLES: u32 = 1_000_000;
/// The most work of the shortest trips. Sums over any plan that the search makes then fit 64 bits.
const MOST_TICKS: u64 = 10u64.pow(15);

pub(super) fn check(problem: &Problem, request: &Request) -> Result<(), PlanError> {
    if request.shift.is_some() && request.clock.is_none() {
        Err(PlanError::ShiftWithoutClock)
    } else if request.rules.no_return && (request.has_fleet() || request.rules.spur.signum() != 0) {
        Err(PlanError::DayWithoutReturn)
    } else if problem.stops().len() > MOST_STOPS_IN_A_DAY || request.vehicles > Some(MOST_VEHICLES)
    {
        Err(PlanError::DayTooLarge)
    } else {
        Ok(())
    }
}

/// The plan for `request`, from the `shortest` one on the route, within an `allowance` of steps.
pub(super) fn plan<'a>(
    shortest: Plan<'a>,
    request: &Request,
    allowance: u64,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>, PlanError> {
    let road = Road::new(&shortest.frame, request)?;
    let fewest_loads = loads::fewest(&road, &shortest);
    let batches = loads::batches(&road, &shortest, fewest_loads);
    steps.count_setup(4 * road.sites.len())?;
    let ticks = |batch: &Batch| u128::from(batch.tour.duration(&road)).saturating_mul(batch.runs);
    let is_in_range = batches.iter().map(ticks).fold(0, u128::saturating_add) <= MOST_TICKS.into();
    let has_day = request.clock.is_some() || request.has_fleet();
    if has_day && !is_in_range {
        return Err(PlanError::DayTooLarge);
    }

    let on_route = shortest.lower_sum().excess_over(Sum::default());
    let least_distance =
        on_route.saturating_add(fewest_loads.saturating_mul(2 * u128::from(road.frame.spur)));
    let bound = Bound::new(&road, on_route as f64, fewest_loads);
    let mut planner =
        Planner { road: &road, batches: &batches, bound: &bound, least_distance, steps };
    let duties: Vec<Duty> = if request.rules.no_return {
        let duty: Duty = shortest
            .trips()
            .map(|trip| (Path::of_trip(&trip, &road).into(), trip.repeat().into()))
            .collect();
        [duty].into_iter().filter(|duty| !duty.is_empty()).collect()
    } else if request.has_fleet() {
        schedule::duties(&planner.rota(request.vehicles, request.shift, allowance)?, &road)
    } else {
        let mut rota = Rota::for_one_vehicle(batches.clone());
        if road.frame.spur > 0 && is_in_range {
            rota = planner.shortened(&rota, 1, u64::MAX, allowance)?;
        }
        schedule::duties(&rota, &road)
    };

    let mut schedule = Schedule { fewest_loads, ..Schedule::new(duties, &road, request) };
    schedule.day =
        has_day.then(|| Day::new(&schedule.vehicles, request, &bound, road.frame.distances));
    Ok(Plan { schedule: Some(schedule.into()), ..shortest })
}
