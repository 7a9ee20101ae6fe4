//! What a caller gets for a request: the planner's plan with today's trips and any advice, or a refusal.

use std::ops::ControlFlow;

use super::checked::CheckedRequest;
use super::effort::{self, Steps};
use super::objective::Objective;
use super::planner::{Others, plan, plan_beside};
use super::request::Rules;
use super::{Current, Decimal, Depot, Plan, PlanError, Problem, Request, Result, depots, late};

impl Problem {
    /// The best plan for `request`. Unless it asks for whole orders, a stop's quantity and pick-up
    /// may be split over trips. The same stops always give the same plan, and a two-way plan that
    /// comes home has a lap only if that is shorter.
    ///
    /// The search for [`Depot::Best`], for whole orders or for a day calls `progress(done, all)`,
    /// which may cancel it.
    ///
    /// # Errors
    /// The capacity must be more than 0 and the depot on the ring, both within the limits of
    /// [`Stops::add`](super::Stops::add). A mix of rules with no exact method is refused. For the
    /// best depot see also [`sweep`](Self::sweep).
    ///
    /// # Complexity
    /// O(M log M) for M stops, whatever the quantities. The best depot with pick-ups, one way or
    /// without return takes M times that.
    ///
    /// # Example
    /// ```
    /// use ringroute::plan::{Problem, Request, Stops, unwatched};
    ///
    /// let mut stops = Stops::ring(10.into())?;
    /// stops.add_with_pickup(3.into(), 0.into(), 2.into(), None)?;
    /// stops.add(7.into(), 2.into(), None)?;
    /// let request = Request::new(2.into()).one_way(true);
    /// assert_eq!(Problem::from(stops).solve(&request, unwatched)?.total().to_string(), "20");
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn solve(
        &self,
        request: &Request,
        mut progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Plan<'_>> {
        let request = CheckedRequest::new(self, request)?;
        let current = Current::of(&request)?;
        let plans = if request.rules.keeps_trips { 2 } else { 1 };
        let mut steps = Steps::new(plans * expected_steps(&request), &mut progress);
        let has_best_depot = request.depot.is_none();
        let free = free_plan(&request, &mut steps)?;
        let request =
            CheckedRequest { depot: request.depot.or(free.as_ref().map(Plan::depot)), ..request };
        let plan = plan_beside(&request, Others { rival: None, free: free.as_ref() }, &mut steps)?;
        if !plan.has_enough_vehicles() {
            return Err(too_few_vehicles(&request, &plan, &mut steps)?);
        }
        let mut plan = late::with_advice(plan, &request, &mut steps)?;
        if let Some((kept, free)) = plan.kept.as_mut().zip(free) {
            kept.compare_with(&free);
            if !kept.is_over_a_limit() {
                plan.bounds.lower_bound = plan.bounds.lower_bound.greater(free.bounds.lower_bound);
            }
        }
        Ok(Plan { current, has_best_depot, ..plan })
    }

    /// [`solve`](Self::solve) for a carrier who holds `capacity` and reloads at position `depot`. It makes no
    /// search, and so refuses stops with kept trips.
    ///
    /// ```
    /// use ringroute::plan::{Problem, Stops};
    ///
    /// let mut stops = Stops::line();
    /// stops.add((-3).into(), 15.into(), None)?;
    /// assert_eq!(Problem::from(stops).plan(10.into(), 1.into())?.total().to_string(), "16");
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn plan(&self, capacity: Decimal, depot: Decimal) -> Result<Plan<'_>> {
        // A program that calls only this, such as the lesson, then links no search.
        let request = CheckedRequest::new(self, &Request::new(capacity).depot(Depot::At(depot)))?;
        if request.rules.keeps_trips {
            return Err(PlanError::KeptTripsWithoutSearch);
        }
        Ok(Plan { current: Current::of(&request)?, ..Plan::on_the_route(&request, depot)?.0 })
    }
}

/// If `request` keeps trips, the plan that it would get with every stop free, unless that does not fit.
fn free_plan<'a>(request: &CheckedRequest<'a>, steps: &mut Steps<'_>) -> Result<Option<Plan<'a>>> {
    if !request.rules.keeps_trips {
        return Ok(None);
    }
    match plan(&request.without_kept_trips(), None, steps) {
        Err(error @ (PlanError::Cancelled | PlanError::OutOfMemory)) => Err(error),
        free => Ok(free.ok().filter(Plan::has_enough_vehicles)),
    }
}

/// About how many steps `request` takes, to show progress by.
pub(super) fn expected_steps(request: &CheckedRequest<'_>) -> u64 {
    let (problem, stops) = (request.problem, request.problem.stops().len());
    let depots = request.depot.map_or(depots::plans_for(problem, request.rules, stops), |_| 0);
    let setup = if request.needs_schedule() { effort::SETUP_FOR_A_STOP } else { 0 };
    ((1 + depots as u64) * effort::ROUTE_FOR_A_STOP + setup) * (stops as u64 + 1)
        + request.allowance
}

/// The refusal of a request that allows fewer vehicles than the `fewest` that were found for its shift.
pub(super) fn too_few_vehicles(
    request: &CheckedRequest<'_>,
    fewest: &Plan<'_>,
    steps: &mut Steps<'_>,
) -> Result<PlanError> {
    let vehicles = request.objective.vehicles().unwrap_or(1);
    let objective = Objective::EarliestFinish { vehicles };
    let rules = Rules { has_due_times: false, ..request.rules };
    let earliest = plan(&CheckedRequest { objective, rules, ..*request }, None, steps)?;
    let finish = earliest.day.and_then(|day| day.finish()).unwrap_or(0);
    let (needed, lower_bound) =
        fewest.day.map_or((0, 0), |it| (it.vehicles(), it.vehicles_lower_bound()));
    let is_certain = lower_bound > vehicles;
    Ok(PlanError::DoesNotFit { vehicles, finish, is_certain, needed, lower_bound })
}
