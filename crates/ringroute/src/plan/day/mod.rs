//! The working day: a clock, several vehicles, and a depot off the route. `docs/method.md` explains
//! the method and the bounds.
//!
//! `loads` takes the shortest trips, `sharing` deals them out, `annealing` rearranges them, `bound` says
//! how good any plan can be, and `schedule` puts the result in order.

mod annealing;
mod bound;
mod fleet;
mod loads;
mod road;
mod sharing;
mod state;
mod summary;
mod trip;
mod workloads;

use self::bound::Bound;
use self::fleet::Planner;
use self::road::Road;
use self::sharing::Assignment;
pub use self::summary::Day;
use self::trip::Batch;
use super::rules::Layout;
use super::steps::Steps;
use super::trips::{Repeated, Schedule, StoredTrip, Timing, Trips};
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
    let layout = Layout::of(road.frame)?;
    let fewest_loads = loads::fewest(&road);
    let batches = match request.whole_orders {
        true => loads::of_trips(
            &road,
            shortest.trips().map(|trip| Repeated {
                trip: StoredTrip::of(&trip).visits,
                runs: trip.repeat().into(),
            }),
        ),
        false => loads::of_route(&road, &shortest, &layout),
    };
    steps.count_setup(4 * road.stops.len())?;
    let ticks = |batch: &Batch| u128::from(batch.trip.duration(&road)).saturating_mul(batch.runs);
    let is_in_range = batches.iter().map(ticks).fold(0, u128::saturating_add) <= MOST_TICKS.into();
    let has_day = request.clock.is_some() || request.has_fleet();
    if has_day && !is_in_range {
        return Err(PlanError::DayTooLarge);
    }

    let on_route = shortest.bounds.lower_bound.excess_over(Sum::default());
    let least_distance =
        on_route.saturating_add(fewest_loads.saturating_mul(2 * u128::from(road.frame.spur)));
    let bound = Bound::new(&road, on_route as f64, fewest_loads);
    let mut planner =
        Planner { road: &road, batches: &batches, bound: &bound, least_distance, steps };
    let workloads = if request.rules.no_return {
        let driver = road.driver();
        let drive = |trip| Repeated {
            trip: driver.drive(&StoredTrip::of(&trip)).into(),
            runs: trip.repeat().into(),
        };
        vec![shortest.trips().map(drive).collect()]
    } else if request.has_fleet() {
        workloads::of(&planner.assignment(request.vehicles, request.shift, allowance)?, &road)
    } else {
        let mut assignment = Assignment::for_one_vehicle(batches.clone());
        if road.frame.spur > 0 && request.whole_orders && is_in_range {
            assignment = planner.shortened(&assignment, 1, u64::MAX, allowance)?;
        }
        workloads::of(&assignment, &road)
    };

    let timing = match request.clock {
        Some(_) => Timing::VehiclesAndTimes,
        None if has_day => Timing::Vehicles,
        None => Timing::None,
    };
    let schedule = Schedule::new(workloads, timing, road.frame);
    let day = has_day.then(|| Day::new(&schedule.vehicles, request, &bound, road.frame.distances));
    let mut bounds = shortest.bounds;
    bounds.lower_bound.add(2 * road.frame.spur as i64, fewest_loads);
    bounds.with_splitting.add(2 * road.frame.spur as i64, loads::fewest_with_splitting(&road));
    Ok(Plan { trips: Trips::Stored(schedule.into()), bounds, day, ..shortest })
}
