//! Shares the steps of one command among its depots and capacities.

use std::ops::ControlFlow;

use super::steps::Steps;
use super::{MOST_STOPS, MOST_WORK, keep_whole};
use crate::plan::{Decimal, Depot, Plan, PlanError, Problem, Request, Vary, unwatched};

type Watcher<'a> = &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>;

pub(in crate::plan) fn best_plan<'a>(
    problem: &'a Problem,
    request: &Request,
    progress: Watcher<'_>,
) -> Result<Plan<'a>, PlanError> {
    check(problem, request, 1)?;
    let mut steps = Steps::new(request.effort, progress);
    plan_within(problem, request, steps.left(), &mut steps)
}

/// Gives `visit` the plan for each choice of a sweep.
pub(in crate::plan) fn sweep_plans<'a>(
    problem: &'a Problem,
    request: &Request,
    vary: Vary<'_>,
    progress: Watcher<'_>,
    mut visit: impl FnMut(&Plan<'a>) -> Result<(), PlanError>,
) -> Result<(), PlanError> {
    let requests: Vec<Request> = match vary {
        Vary::Capacities(capacities) => {
            let is_best = request.depot == Depot::Best;
            let each = if is_best { problem.plans_for_all_depots(request).div_ceil(10) } else { 1 };
            check(problem, request, capacities.len().saturating_mul(each))?;
            capacities.iter().map(|&capacity| Request { capacity, ..request.clone() }).collect()
        }
        Vary::Depots => {
            check(problem, request, problem.stops().len())?;
            let depots = depots(problem, request)?.into_iter();
            depots.map(|depot| request.clone().depot(Depot::At(depot))).collect()
        }
    };
    let mut steps = Steps::new(request.effort, progress);
    for (done, request) in requests.iter().enumerate() {
        let allowance = steps.left() / (requests.len() - done) as u64;
        visit(&plan_within(problem, request, allowance, &mut steps)?)?;
    }
    Ok(())
}

fn check(problem: &Problem, request: &Request, plans: usize) -> Result<(), PlanError> {
    let stops = problem.stops().len();
    if problem.stops().any(|stop| stop.pickup().signum() > 0) {
        Err(PlanError::WholeOrdersWithPickups)
    } else if request.rules.no_return {
        Err(PlanError::WholeOrdersWithoutReturn)
    } else if stops > MOST_STOPS || plans as u128 * (stops as u128).max(25) > MOST_WORK {
        Err(PlanError::TooManyWholeOrders { plans, stops })
    } else {
        Ok(())
    }
}

/// The places that have a stop, by rising position.
fn depots(problem: &Problem, request: &Request) -> Result<Vec<Decimal>, PlanError> {
    let split = problem.sweep(&request.clone().whole_orders(false), Vary::Depots, unwatched)?;
    Ok(split.choices().iter().map(|choice| choice.depot()).collect())
}

fn plan_within<'a>(
    problem: &'a Problem,
    request: &Request,
    allowance: u64,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>, PlanError> {
    let split_at = |depot| Plan::new(problem, request.capacity, depot, request.rules);
    if let Some(depot) = problem.locate(&request.depot)? {
        return keep_whole(split_at(depot)?, None, allowance, steps);
    }

    // A depot's total with splitting bounds its total, so the most promising is tried first.
    let split = problem.sweep(&request.clone().whole_orders(false), Vary::Depots, unwatched)?;
    let mut depots: Vec<_> = split.choices().iter().map(|it| (it.total(), it.depot())).collect();
    depots.sort_unstable();
    let reserved = steps.left().saturating_sub(allowance);
    let first = depots.first().map_or(0.into(), |first| first.1);
    let mut best = keep_whole(split_at(first)?, None, allowance / 3, steps)?;
    let mut lower_bound = best.lower_sum();
    for &(bound, depot) in depots.iter().skip(1) {
        // Of depots that tie, the lowest is best.
        if (bound, depot) > (best.total(), best.depot()) {
            break;
        }
        let (split, left) = (split_at(depot)?, steps.left().saturating_sub(reserved));
        if left == 0 {
            lower_bound = lower_bound.lesser(split.layout.total);
            break;
        }
        let mut rival = best.total_sum();
        rival.add(1, (depot < best.depot()).into());
        let plan = keep_whole(split, Some(rival), left / 5, steps)?;
        lower_bound = lower_bound.lesser(plan.lower_sum());
        if (plan.total(), depot) < (best.total(), best.depot()) {
            best = plan;
        }
    }
    if let Some(searched) = &mut best.searched {
        searched.lower_bound = lower_bound;
    }
    Ok(best)
}
