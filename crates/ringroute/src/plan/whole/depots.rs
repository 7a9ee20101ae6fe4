//! Whole orders from a given depot, or from the best.

use super::keep_whole;
use crate::plan::search::on_the_route;
use crate::plan::steps::Steps;
use crate::plan::{Plan, PlanError, Problem, Request, Vary, unwatched};

pub(in crate::plan) fn plan<'a>(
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
    let split = problem.sweep(&on_the_route(request), Vary::Depots, unwatched)?;
    let mut depots: Vec<_> = split.choices().iter().map(|it| (it.total(), it.depot())).collect();
    depots.sort_unstable();
    let reserved = steps.left().saturating_sub(allowance);
    let first = depots.first().map_or(0.into(), |first| first.1);
    let mut best = keep_whole(split_at(first)?, None, allowance / 3, steps)?;
    let mut lower_bound = best.bounds.lower_bound;
    for &(bound, depot) in depots.iter().skip(1) {
        // Of depots that tie, the lowest is best.
        if (bound, depot) > (best.total(), best.depot()) {
            break;
        }
        let (split, left) = (split_at(depot)?, steps.left().saturating_sub(reserved));
        if left == 0 {
            lower_bound = lower_bound.lesser(split.total_sum());
            break;
        }
        let mut rival = best.total_sum();
        rival.add(1, (depot < best.depot()).into());
        let plan = keep_whole(split, Some(rival), left / 5, steps)?;
        lower_bound = lower_bound.lesser(plan.bounds.lower_bound);
        if (plan.total(), depot) < (best.total(), best.depot()) {
            best = plan;
        }
    }
    best.bounds.lower_bound = lower_bound;
    Ok(best)
}
