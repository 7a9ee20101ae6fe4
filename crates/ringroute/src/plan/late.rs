//! How many vehicles would be on time, where those that were given are not.

use super::calendar::Calendar;
use super::checked::CheckedRequest;
use super::clock::Start;
use super::effort::Steps;
use super::objective::{NO_SHIFT, Objective};
use super::{Plan, Result, solve};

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
    let Some(request) =
        starting_at(start, request).filter(|_| start > punctuality.lateness.latest_start)
    else {
        return Ok(plan);
    };

    let objective =
        Objective::FewestVehicles { shift: request.objective.shift().unwrap_or(NO_SHIFT) };
    let mut fewest = solve::plan(&CheckedRequest { objective, ..request }, None, steps)?;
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

/// `request` with another `start`, unless that would move it or any due time to another day.
fn starting_at<'a>(start: i64, request: &CheckedRequest<'a>) -> Option<CheckedRequest<'a>> {
    let mut earlier = *request;
    earlier.rules.clock.as_mut()?.start = Some(Start::At(start.try_into().ok()?));
    let [before, after] = [request, &earlier].map(|it| Calendar::new(it.problem, it.rules.clock));
    let mut due_times = request.problem.0.times.iter().filter_map(|times| times.due);
    due_times.all(|given| before.due(given) == after.due(given)).then_some(earlier)
}
