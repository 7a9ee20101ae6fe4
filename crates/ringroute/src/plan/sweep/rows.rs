//! Plans each choice of a sweep, within a limit on the work.

use std::ops::ControlFlow;

use super::{Choice, Sweep, Varies, Vary};
use crate::memory;
use crate::plan::checked::CheckedRequest;
use crate::plan::depots::{self, Place};
use crate::plan::effort::{self, Steps};
use crate::plan::{Decimal, Depot, Objective, PlanError, Problem, Request, solve};

/// The most that the plans of a sweep, times their stops, may be if each needs a schedule.
pub(in crate::plan) const MOST_SEARCH_WORK: u128 = 25_000_000;

impl Problem {
    /// The totals of `request` with other capacities, or with each place that has a stop as the
    /// depot. It calls `progress(done, all)` as it goes, which may cancel it.
    ///
    /// # Errors
    /// As for [`solve`](Self::solve). Also, it may take at most 10^6 plans, and plans × stops may
    /// be at most 2.5·10^9. With the usual rules and no pick-ups, all depots count as 20 plans.
    /// With whole orders or a day the choices share one effort, and choices × stops may be 2.5·10^7.
    pub fn sweep(
        &self,
        request: &Request,
        vary: Vary<'_>,
        mut progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Sweep<'_>, PlanError> {
        let (varies, request) = match vary {
            Vary::Capacities(_) if request.seeks_best_depot() => (Varies::Both, request.clone()),
            Vary::Capacities(_) => (Varies::Capacity, request.clone()),
            Vary::Depots => (Varies::Depot, request.clone().depot(Depot::Best)),
            Vary::Vehicles(_) => {
                (Varies::Vehicles, Request { shift: None, ..request.clone().vehicles(1) })
            }
        };
        let request = CheckedRequest::new(self, &request)?;
        let count = count_choices(&request, vary)?;
        let each = CheckedRequest { allowance: effort::share(request.allowance, count), ..request };
        let steps = &mut match vary {
            Vary::Depots if !request.needs_schedule() => Steps::new(&request, 1, &mut progress),
            Vary::Depots => {
                Steps::new(&CheckedRequest { depot: Some(0.into()), ..each }, count, &mut progress)
            }
            _ => Steps::new(&each, count, &mut progress),
        };
        let whole_orders = request.whole_orders;
        let mut sweep = Sweep { varies, whole_orders, choices: Vec::new(), misfits: 0 };
        match vary {
            Vary::Depots if !request.needs_schedule() => {
                depots::each(&request, steps, |place| sweep.push(Choice::of_place(&place)))?;
            }
            Vary::Depots => {
                sweep.add(depots::by_promise(&request, steps)?, steps)?;
                sweep.choices.sort_by_key(Choice::depot);
            }
            Vary::Capacities(capacities) => {
                sweep.add(
                    capacities.iter().map(|&capacity| CheckedRequest { capacity, ..each }),
                    steps,
                )?;
            }
            Vary::Vehicles(counts) => {
                let objectives =
                    counts.iter().map(|&it| Objective::EarliestFinish { vehicles: it.max(1) });
                sweep
                    .add(objectives.map(|objective| CheckedRequest { objective, ..each }), steps)?;
            }
        }
        Ok(sweep)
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
    pub fn best_depot(
        &self,
        capacity: Decimal,
        progress: impl FnMut(u64, u64),
    ) -> Result<Decimal, PlanError> {
        Ok(self.solve(&Request::new(capacity).depot(Depot::Best), to_the_end(progress))?.depot())
    }

    /// The totals from each depot under the usual rules. For any other rule, or to cancel the
    /// search, call [`sweep`](Self::sweep) with a [`Request`] and [`Vary::Depots`].
    pub fn sweep_depots(
        &self,
        capacity: Decimal,
        progress: impl FnMut(u64, u64),
    ) -> Result<Sweep<'_>, PlanError> {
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
    ) -> Result<Sweep<'_>, PlanError> {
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
fn count_choices(request: &CheckedRequest<'_>, vary: Vary<'_>) -> Result<usize, PlanError> {
    let (problem, stops) = (request.problem, request.problem.stops().len());
    let count = match vary {
        Vary::Capacities(capacities) => capacities.len(),
        Vary::Vehicles(counts) => counts.len(),
        Vary::Depots => depots::count(request, 1)?,
    };
    let each_seeks_depot = request.depot.is_none() && !matches!(vary, Vary::Depots);
    if request.needs_schedule() {
        // An exact plan takes about a tenth of the work.
        let for_the_depot = depots::plans_for(problem, request.rules, stops).div_ceil(10);
        let plans = count.saturating_mul(if each_seeks_depot { for_the_depot } else { 1 });
        if plans as u128 * (stops as u128).max(25) > MOST_SEARCH_WORK {
            return Err(PlanError::TooManyWholeOrders { plans, stops });
        }
    } else if each_seeks_depot {
        depots::count(request, count)?;
    } else if request.depot.is_some() {
        effort::check_plans(problem, count as u128, count as u128)?;
    }
    Ok(count)
}

impl<'a> Sweep<'a> {
    fn push(&mut self, choice: Choice<'a>) -> Result<(), PlanError> {
        Ok(memory::push(&mut self.choices, choice)?)
    }

    /// Adds a row for each request whose plan fits its shift. If none does, that is an error.
    fn add(
        &mut self,
        requests: impl Iterator<Item = CheckedRequest<'a>>,
        steps: &mut Steps<'_>,
    ) -> Result<(), PlanError> {
        let mut refusal = None;
        for request in requests {
            match solve::plan(&request, None, steps) {
                Err(error @ (PlanError::BeyondShift { .. } | PlanError::DoesNotFit { .. })) => {
                    self.misfits += 1;
                    refusal = Some(error);
                }
                plan => self.push(Choice::of(&plan?))?,
            }
        }
        refusal.filter(|_| self.choices.is_empty()).map_or(Ok(()), Err)
    }
}

impl<'a> Choice<'a> {
    fn of_place(place: &Place<'a, '_>) -> Self {
        let (frame, total) = (place.frame, place.total());
        Self {
            capacity: frame.quantities.decimal(frame.capacity as i64),
            depot: place.position(),
            name: frame.name(place.stop_indices.clone()),
            total,
            lower_bound: total,
            trip_count: place.layout.trip_count(),
            day: None,
        }
    }
}
