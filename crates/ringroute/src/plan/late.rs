//! How many vehicles would be on time, where those that were given are not.

use super::checked::CheckedRequest;
use super::clock::Start;
use super::effort::Steps;
use super::objective::Objective;
use super::{Plan, Result, planner};

/// The same `plan`, which tells of more vehicles if it is late and they would help.
pub(super) fn with_advice<'a>(
    mut plan: Plan<'a>,
    request: &CheckedRequest<'a>,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>> {
    let Some((day, allowed)) = plan.day.zip(request.objective.vehicles()) else { return Ok(plan) };
    let Some(mut punctuality) = day.punctuality.filter(|it| it.lateness.worst > 0) else {
        return Ok(plan);
    };
    // If no vehicle can reach some stop in time, more of them need an earlier start too.
    let (given, within_reach) = (punctuality.calendar.start, punctuality.latest_start_within_reach);
    let start =
        if within_reach < given { within_reach - within_reach.rem_euclid(60) } else { given };
    let would_help = start > punctuality.lateness.latest_start;
    if !would_help || start < 0 || !request.problem.keeps_days_of_due_times(given, start) {
        return Ok(plan);
    }

    let objective = Objective::FewestVehicles { shift: request.objective.limit_on_the_finish() };
    let mut any_fleet = CheckedRequest { objective, ..*request };
    if let Some(clock) = &mut any_fleet.rules.clock {
        clock.start = Some(Start::At(start as u32));
    }
    let mut fewest = planner::plan(&any_fleet, None, steps)?;
    // No number of vehicles helps a kept trip that is late on its own.
    if fewest.day.is_some_and(|day| day.worst_lateness() > 0) {
        return Ok(plan);
    }
    let vehicles = fewest.vehicles().len() as u32;
    if vehicles <= allowed && start == given {
        // That search had more luck, so its plan is the answer.
        fewest.day = fewest.day.map(|on_time| on_time.with_request_of(day));
        return Ok(fewest);
    }
    punctuality.more_vehicles = (vehicles > allowed).then_some((vehicles, start as u64));
    if let Some(day) = &mut plan.day {
        day.punctuality = Some(punctuality);
    }
    Ok(plan)
}
