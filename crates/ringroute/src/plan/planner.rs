//! From a checked request to its plan: the depot, the route, whole orders, the loads and the fleet.

use super::checked::CheckedRequest;
use super::day::{Bound, DueBound, Road, Search, Searched, loads};
use super::effort::{self, STEPS_FOR_A_FLEETS_DEPOT, Steps};
use super::solution::Bounds;
use super::trips::Trips;
use super::{Day, Decimal, Kept, Objective, Plan, Result, Stop, Total, day, depots};
use crate::number::Sum;

/// The planner. It gives up early once it is sure that it cannot beat the `rival`, if there is one. If
/// the vehicles are too few for the shift, its plan has more of them.
pub(super) fn plan<'a>(
    request: &CheckedRequest<'a>,
    rival: Option<&Plan<'_>>,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>> {
    plan_beside(request, Others { rival, free: None }, steps)
}

/// Plans for the same stops that are known already.
#[derive(Clone, Copy)]
pub(super) struct Others<'a> {
    pub rival: Option<&'a Plan<'a>>,
    /// The plan with no trips kept. If it happens to keep them, its trips are taken unless better ones are found.
    pub free: Option<&'a Plan<'a>>,
}

/// [`plan`], with the help of `others`.
pub(super) fn plan_beside<'a>(
    request: &CheckedRequest<'a>,
    others: Others<'_>,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>> {
    let plan = plan_step_by_step(request, others, steps)?;
    // A single day has a better search than several have.
    if let Objective::FewestDays { vehicles, shift } = request.objective
        && plan.day.and_then(|day| day.days_lower_bound()) == Some(1)
    {
        let objective = Objective::LeastDistanceWithin { vehicles, shift };
        let one_day = plan_step_by_step(&CheckedRequest { objective, ..*request }, others, steps)?;
        if one_day.has_enough_vehicles() {
            return Ok(Plan {
                day: one_day.day.map(|day| day.for_objective(request.objective)),
                ..one_day
            });
        }
    }
    Ok(plan)
}

fn plan_step_by_step<'a>(
    request: &CheckedRequest<'a>,
    Others { rival, free }: Others<'_>,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>> {
    let CheckedRequest { rules, objective, .. } = *request;

    // The depot. The best is the one with the least distance, whatever the objective.
    let (depot, bound_for_any_depot) = match request.depot {
        Some(depot) => (depot, None),
        None if !rules.whole_orders => (depots::best_with_splitting(request, steps)?, None),
        None if !request.may_change_trips() => return shortest_from_any_depot(request, steps),
        None => {
            let allowance = STEPS_FOR_A_FLEETS_DEPOT;
            let shortest =
                plan(&CheckedRequest { allowance, ..request.for_distance_alone() }, None, steps)?;
            (shortest.depot(), (!rules.keeps_trips).then_some(shortest.bounds.lower_bound))
        }
    };

    // The route: the exact plan for one carrier who may split orders.
    let (route, layout) = Plan::on_the_route(request, depot)?;
    steps.count_route(route.frame.count)?;
    if !request.needs_schedule() {
        return Ok(route);
    }

    let mut road = Road::new(&route.frame, objective)?;
    if rules.has_due_times {
        road.check_due_times(objective)?;
        // With vehicles to spare, only the stops that no vehicle can reach in time may be late.
        if objective.vehicles().is_none() {
            road.excuse_stops_out_of_reach();
            road.excuse_late_kept_trips(free, steps)?;
        }
    }
    let due_bound = rules.has_due_times.then(|| DueBound::new(&road));
    let mut bound = Bound::new(&road, least_on_the_route(request, &road, layout.total)?);
    if objective.seeks_fewest_days() {
        bound.check_reach(objective.limit_on_the_finish())?;
    }
    bound.check_longest_trip()?;
    let with_splitting = bound.with_spur(layout.total, loads::fewest_with_splitting(&road));

    // Whole orders, the loads and the fleet.
    let is_hopeless = |least: Sum| rival.is_some_and(|it| it.beats(route.as_total(least), depot));
    let search = Search {
        request,
        bound: &mut bound,
        due_bound: due_bound.as_ref(),
        is_hopeless: &is_hopeless,
    };
    let Searched { mut best, least_distance } = search.run(&route, &layout, steps)?;
    if let Some(as_free) = free.and_then(|free| road.as_keeping_the_trips(free)) {
        let objective =
            if objective.seeks_fewest_days() { Objective::LeastDistance } else { objective };
        best = best.or_better(Some(as_free), objective, &road);
    }
    steps.count_setup(route.frame.count)?;

    // The days.
    let days = match objective {
        Objective::FewestDays { vehicles, shift } => {
            day::over_days(best.vehicles.concat(), &road, vehicles, shift)?
        }
        _ => vec![best],
    };

    let schedule = day::schedule(&days, &route, &road, request)?;
    let lower_bound = bound_for_any_depot.unwrap_or(bound.sum());
    let is_reached = !lower_bound.is_below(least_distance);
    let mut day = request.has_day().then(|| Day::new(&schedule.vehicles, objective, &bound));
    let mut frame = route.frame.clone();
    if let Some((day, due_bound)) = day.as_mut().zip(due_bound) {
        *day = day.with_due_times(&schedule, &bound, &due_bound)?;
        frame.calendar = day.punctuality.map_or(frame.calendar, |it| it.calendar);
    }
    let (trips, bounds) =
        (Trips::Stored(schedule.into()), Bounds { lower_bound, with_splitting, is_reached });
    let plan = Plan { frame, day, trips, bounds, ..route.clone() };
    Ok(Plan { kept: rules.keeps_trips.then(|| Kept::of(&plan)), ..plan })
}

/// The least distance on the route, which for all stops is `for_all`. Kept trips that are over a limit may
/// beat that, so their stops are left out.
fn least_on_the_route(request: &CheckedRequest<'_>, road: &Road<'_>, for_all: Sum) -> Result<Sum> {
    if road.kept.iter().all(|trip| !trip.is_closed) {
        return Ok(for_all);
    }
    let counts = |stop: Stop<'_>| {
        road.stops.get(road.frame.index_of(stop)).is_none_or(|it| !road.is_on_a_closed_trip(it))
    };
    let problem = &request.problem.with_goods_of(counts)?;
    Ok(Plan::on_the_route(&CheckedRequest { problem, ..*request }, road.frame.depot)?.1.total)
}

/// The shortest plan with whole orders from any depot, with a lower bound that holds for all.
fn shortest_from_any_depot<'a>(
    request: &CheckedRequest<'a>,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>> {
    let most_searched = effort::most_setups(request.allowance, request.problem.stops().len());
    let mut requests = depots::by_promise(request, steps)?;
    let mut best = plan(&requests.next().expect("there is a first place"), None, steps)?;
    let mut lower_bound = best.bounds.lower_bound;
    for (request, searched) in requests.zip(1..) {
        let found = plan(&request, Some(&best), steps)?;
        // This depot's total with splitting bounds those of all that follow.
        let is_last =
            best.beats(found.total_with_splitting(), found.depot()) || searched >= most_searched;
        let bound = if is_last { found.bounds.with_splitting } else { found.bounds.lower_bound };
        lower_bound = lower_bound.lesser(bound);
        if !best.beats(found.total(), found.depot()) {
            best = found;
        }
        if is_last {
            break;
        }
    }
    best.bounds.lower_bound = lower_bound;
    Ok(best)
}

impl Plan<'_> {
    /// Whether it is better than a plan with this `total` from this `depot`. The lower depot wins a tie.
    fn beats(&self, total: Total, depot: Decimal) -> bool {
        (self.total(), self.depot()) < (total, depot)
    }
}
