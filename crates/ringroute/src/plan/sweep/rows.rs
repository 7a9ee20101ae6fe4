//! Plans each choice of a sweep, within a limit on the work.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::{Choice, Sweep, Varies, Vary};
use crate::memory;
use crate::plan::checked::CheckedRequest;
use crate::plan::effort::{self, Steps};
use crate::plan::limits::{self, MOST_SEARCH_WORK, MOST_VEHICLES, MOST_VEHICLES_IN_A_SWEEP};
use crate::plan::{
    Decimal, Depot, PlanError, Problem, Request, Result, day, depots, planner, solve,
};

type Rows<'a> = Result<Vec<Choice<'a>>>;

impl Problem {
    /// The totals of `request` with other capacities, or with each place that has a stop as the
    /// depot. It calls `progress(done, all)` as it goes, which may cancel it.
    ///
    /// # Errors
    /// As for [`solve`](Self::solve). Also, it may take at most 10^6 plans, and plans × stops may
    /// be at most 2.5·10^9. With the usual rules and no pick-ups, all depots count as 20 plans.
    /// With whole orders, a day or a spur, choices × stops may be 2.5·10^7. The choices share the
    /// effort, so [`solve`](Self::solve) may do better than a row, and never does worse.
    pub fn sweep(
        &self,
        request: &Request,
        vary: Vary<'_>,
        mut progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Sweep<'_>> {
        let (varies, request) = match vary {
            Vary::Capacities(_) if request.seeks_best_depot() => (Varies::Both, request.clone()),
            Vary::Capacities(_) => (Varies::Capacity, request.clone()),
            Vary::Depots => (Varies::Depot, request.clone().depot(Depot::At(0.into()))),
            Vary::Vehicles(_) => {
                let shift = request.shift.filter(|_| request.rules.over_days);
                (Varies::Vehicles, Request { shift, vehicles: Some(1), ..request.clone() })
            }
        };
        let mut request = CheckedRequest::new(self, &request)?;
        if varies == Varies::Vehicles {
            request.objective = request.objective.for_a_fleet(1, request.rules.has_due_times);
        }
        let request = &request;
        let count = count_choices(request, vary)?;
        let each =
            CheckedRequest { allowance: effort::share(request.allowance, count), ..*request };
        let is_exact_by_depot = varies == Varies::Depot && !request.needs_schedule();
        let plans =
            if is_exact_by_depot { depots::plans_for(self, request.rules, count) } else { count };
        let all_steps = solve::expected_steps(&each).saturating_mul(plans as u64);
        let steps = &mut Steps::new(all_steps, &mut progress);
        let mut choices = match vary {
            Vary::Depots if is_exact_by_depot => exact_rows_by_depot(request, steps),
            Vary::Depots => rows(request, depots::by_promise(request, steps)?, steps),
            Vary::Vehicles(counts) => rows_by_fleet(request, counts, steps),
            Vary::Capacities(all) => rows(
                request,
                all.iter().map(|&capacity| CheckedRequest { capacity, ..each }),
                steps,
            ),
        }?;
        if varies == Varies::Depot && !is_exact_by_depot {
            choices.sort_by_key(Choice::depot);
        }
        let objective = match varies {
            // Each row has its own fleet, so none counts as having too many vehicles.
            Varies::Vehicles => {
                request.objective.for_a_fleet(u32::MAX, request.rules.has_due_times)
            }
            _ => request.objective,
        };
        let whole_orders = request.rules.whole_orders;
        Ok(Sweep { varies, objective, whole_orders, misfits: count - choices.len(), choices })
    }

    /// The best depot under the usual rules. For any other rule, or to cancel the search, call
    /// [`solve`](Self::solve) with a [`Request`] for [`Depot::Best`], and take [`Plan::depot`].
    ///
    /// ```
    /// use ringroute::plan::{Problem, Stops};
    ///
    /// let mut stops = Stops::line();
    /// stops.add(2.into(), 1.into(), None)?;
    /// stops.add(9.into(), 30.into(), None)?;
    /// assert_eq!(Problem::from(stops).best_depot(10.into(), |_, _| {})?, 9.into());
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn best_depot(&self, capacity: Decimal, progress: impl FnMut(u64, u64)) -> Result<Decimal> {
        Ok(self.solve(&Request::new(capacity).depot(Depot::Best), to_the_end(progress))?.depot())
    }

    /// The totals from each depot under the usual rules. For any other rule, or to cancel the
    /// search, call [`sweep`](Self::sweep) with a [`Request`] and [`Vary::Depots`].
    pub fn sweep_depots(
        &self,
        capacity: Decimal,
        progress: impl FnMut(u64, u64),
    ) -> Result<Sweep<'_>> {
        self.sweep(&Request::new(capacity), Vary::Depots, to_the_end(progress))
    }

    /// The totals for `capacities` under the usual rules, from `depot` or, given `None`, from the
    /// best depot for each. For any other rule, or to cancel the search, call
    /// [`sweep`](Self::sweep) with a [`Request`] and [`Vary::Capacities`].
    pub fn sweep_capacities(
        &self,
        capacities: &[Decimal],
        depot: Option<Decimal>,
        progress: impl FnMut(u64, u64),
    ) -> Result<Sweep<'_>> {
        let request = Request::new(1.into()).depot(depot.map_or(Depot::Best, Depot::At));
        self.sweep(&request, Vary::Capacities(capacities), to_the_end(progress))
    }
}

fn to_the_end(mut progress: impl FnMut(u64, u64)) -> impl FnMut(u64, u64) -> ControlFlow<()> {
    move |done, all| {
        progress(done, all);
        ControlFlow::Continue(())
    }
}

/// How many choices there are, unless they would take too long.
fn count_choices(request: &CheckedRequest<'_>, vary: Vary<'_>) -> Result<usize> {
    let (problem, stops) = (request.problem, request.problem.stops().len());
    let count = match vary {
        Vary::Capacities(capacities) => capacities.len(),
        Vary::Vehicles(counts) => counts.len(),
        Vary::Depots => depots::count(request, 1)?,
    };
    if request.needs_schedule() {
        // An exact plan takes about a tenth of the work.
        let for_the_depot = depots::plans_for(problem, request.rules, stops).div_ceil(10);
        let plans = count.saturating_mul(if request.depot.is_none() { for_the_depot } else { 1 });
        if plans as u128 * (stops as u128).max(25) > MOST_SEARCH_WORK {
            return Err(PlanError::TooManyWholeOrders { plans, stops });
        }
    } else if request.depot.is_none() {
        depots::count(request, count)?;
    } else if !matches!(vary, Vary::Depots) {
        limits::check_plans(problem, count as u128, count as u128)?;
    }
    Ok(count)
}

/// A row for each of the `requests` whose plan fits its shift. If none does, the error is that
/// of the nearest: the one that needs the fewest vehicles, or failing that the shortest shift.
fn rows<'a>(
    whole_sweep: &CheckedRequest<'a>,
    requests: impl Iterator<Item = CheckedRequest<'a>>,
    steps: &mut Steps<'_>,
) -> Rows<'a> {
    let (mut rows, mut nearest_misfit) = (Vec::new(), None);
    for request in requests {
        let seconds_and_vehicles = match planner::plan(&request, None, steps) {
            Ok(plan) if plan.has_enough_vehicles() => {
                let (row, had_fewer_steps) =
                    (Choice::of(&plan), request.allowance < whole_sweep.allowance);
                let is_from_shorter_search =
                    had_fewer_steps && !(row.is_proved() && row.is_proved_best());
                memory::push(&mut rows, Choice { is_from_shorter_search, ..row })?;
                continue;
            }
            Ok(plan) => (0, plan.vehicles().len()),
            Err(
                PlanError::BeyondShift { needed, .. } | PlanError::BeyondLongestTrip { needed, .. },
            ) => (needed, 0),
            // The only stop with a due time may be this row's depot.
            Err(PlanError::LatestStartWithoutDueTimes) => (u64::MAX, 0),
            Err(error) => return Err(error),
        };
        if nearest_misfit.is_none_or(|(least, _)| seconds_and_vehicles < least) {
            nearest_misfit = Some((seconds_and_vehicles, request));
        }
    }
    let Some((_, misfit)) = nearest_misfit.filter(|_| rows.is_empty()) else { return Ok(rows) };
    Err(solve::too_few_vehicles(&misfit, &planner::plan(&misfit, None, steps)?, steps)?)
}

fn exact_rows_by_depot<'a>(request: &CheckedRequest<'a>, steps: &mut Steps<'_>) -> Rows<'a> {
    let mut rows = Vec::new();
    depots::each(request, steps, |frame, place, layout| {
        let total = layout.total.total(frame.distances.places);
        let row = Choice {
            capacity: request.capacity,
            depot: depots::position(frame, &place),
            name: frame.name(place),
            total,
            lower_bound: total,
            trip_count: layout.trip_count(),
            day: None,
            is_from_shorter_search: false,
            kept_over_a_limit: None,
        };
        Ok(memory::push(&mut rows, row)?)
    })?;
    Ok(rows)
}

/// All fleets that have more vehicles than can be of use share one plan.
fn rows_by_fleet<'a>(request: &CheckedRequest<'a>, counts: &[u32], steps: &mut Steps) -> Rows<'a> {
    let most = day::most_vehicles(&depots::first_frame(request)?);
    let searched = |&count: &u32| if count < most { count.max(1) } else { u32::MAX };
    let fleets = Vec::from_iter(BTreeSet::from_iter(counts.iter().map(searched)));
    let sizes = fleets.iter().map(|&count| count.min(most));
    let all_vehicles: u64 = sizes.clone().map(u64::from).sum();
    if sizes.max() > Some(MOST_VEHICLES) || all_vehicles > MOST_VEHICLES_IN_A_SWEEP {
        return Err(PlanError::DayTooLarge);
    }
    let depot = match request.depot {
        None => {
            Some(planner::plan(&CheckedRequest { allowance: 0, ..*request }, None, steps)?.depot())
        }
        given => given,
    };
    let allowance = effort::share(request.allowance, fleets.len());
    let each = CheckedRequest { depot, allowance, ..*request };
    let with = |&vehicles| CheckedRequest {
        objective: each.objective.for_a_fleet(vehicles, each.rules.has_due_times),
        ..each
    };
    let rows = rows(request, fleets.iter().map(with), steps)?;
    let row = |count: &u32| rows[fleets.partition_point(|&it| it < searched(count))];
    Ok(memory::collect(counts.iter().map(|count| row(count).for_vehicles(*count.max(&1))))?)
}
