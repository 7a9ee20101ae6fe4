//! Requests that take a search or a day: their limits, and how one call's steps are shared among
//! its choices.

use std::ops::ControlFlow;

use super::request::Rules;
use super::steps::Steps;
use super::{Decimal, Depot, Plan, PlanError, Problem, Request, Vary, day, unwatched, whole};

/// The most that the plans of a sweep, times their stops, may be.
pub(super) const MOST_SEARCH_WORK: u128 = 25_000_000;

type Watcher<'a> = &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>;

pub(super) fn best_plan<'a>(
    problem: &'a Problem,
    request: &Request,
    progress: Watcher<'_>,
) -> Result<Plan<'a>, PlanError> {
    check(problem, request, 1)?;
    let mut request = request.clone();
    if request.depot == Depot::Best && !request.whole_orders {
        request.depot = Depot::At(problem.search_depot(&on_the_route(&request), progress)?);
    }
    let mut steps = Steps::new(request.effort, progress);
    plan_within(problem, &request, steps.left(), &mut steps)
}

/// Gives `visit` the plan for each choice of a sweep, or `None` if it has none that fits the shift.
pub(super) fn sweep_plans<'a>(
    problem: &'a Problem,
    request: &Request,
    vary: Vary<'_>,
    progress: Watcher<'_>,
    mut visit: impl FnMut(Option<&Plan<'a>>) -> Result<(), PlanError>,
) -> Result<(), PlanError> {
    let depots_for_each = match request.depot {
        Depot::Best => problem.plans_for_all_depots(&on_the_route(request)).div_ceil(10),
        _ => 1,
    };
    let requests: Vec<Request> = match vary {
        Vary::Capacities(capacities) => {
            check(problem, request, capacities.len().saturating_mul(depots_for_each))?;
            capacities.iter().map(|&capacity| Request { capacity, ..request.clone() }).collect()
        }
        Vary::Vehicles(counts) => {
            let fleet = |count: u32| Request { shift: None, ..request.clone().vehicles(count) };
            check(problem, &fleet(1), counts.len().saturating_mul(depots_for_each))?;
            counts.iter().copied().map(fleet).collect()
        }
        Vary::Depots => {
            check(problem, request, problem.stops().len())?;
            depots(problem, request)?
                .into_iter()
                .map(|it| request.clone().depot(Depot::At(it)))
                .collect()
        }
    };
    let (mut steps, mut misfits) = (Steps::new(request.effort, progress), 0);
    for (done, request) in requests.iter().enumerate() {
        let allowance = steps.left() / (requests.len() - done) as u64;
        match plan_within(problem, request, allowance, &mut steps) {
            Err(PlanError::BeyondShift { .. } | PlanError::DoesNotFit { .. })
                if misfits + 1 < requests.len() =>
            {
                misfits += 1;
                visit(None)?;
            }
            plan => visit(Some(&plan?))?,
        }
    }
    Ok(())
}

fn check(problem: &Problem, request: &Request, plans: usize) -> Result<(), PlanError> {
    let stops = problem.stops().len();
    if request.whole_orders {
        whole::check(problem, request)?;
    }
    if request.needs_schedule() {
        day::check(problem, request)?;
    }
    if plans as u128 * (stops as u128).max(25) > MOST_SEARCH_WORK {
        return Err(PlanError::TooManyWholeOrders { plans, stops });
    }
    Ok(())
}

/// `request` with no search and no day. A spur adds the same to every depot's total.
pub(super) fn on_the_route(request: &Request) -> Request {
    let rules = Rules { spur: 0.into(), ..request.rules };
    Request { rules, ..Request::new(request.capacity).depot(request.depot.clone()) }
}

/// The places that have a stop, by rising position.
fn depots(problem: &Problem, request: &Request) -> Result<Vec<Decimal>, PlanError> {
    let split = problem.sweep(&on_the_route(request), Vary::Depots, unwatched)?;
    Ok(split.choices().iter().map(|choice| choice.depot()).collect())
}

fn plan_within<'a>(
    problem: &'a Problem,
    request: &Request,
    allowance: u64,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>, PlanError> {
    let reserved = steps.left().saturating_sub(allowance);
    let shortest = if request.whole_orders {
        let share = if request.has_fleet() || request.rules.spur.signum() > 0 {
            allowance / 4
        } else {
            allowance
        };
        whole::plan(problem, request, share, steps)?
    } else {
        let depot = match problem.locate(&request.depot)? {
            Some(depot) => depot,
            None => problem.search_depot(&on_the_route(request), &mut unwatched)?,
        };
        Plan::new(problem, request.capacity, depot, request.rules)?
    };
    if !request.needs_schedule() {
        return Ok(shortest);
    }
    day::plan(shortest, request, steps.left().saturating_sub(reserved), steps)
}
