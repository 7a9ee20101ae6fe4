//! Plans each choice of a sweep, within a limit on the work.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::{Choice, Sweep, Varies, Vary};
use crate::memory;
use crate::plan::checked::CheckedRequest;
use crate::plan::depots::{self, Place};
use crate::plan::effort::{self, Steps};
use crate::plan::{Decimal, Depot, Objective, PlanError, Problem, Request, day, solve};

/// The most that the plans of a sweep, times their stops, may be if each needs a schedule.
pub(in crate::plan) const MOST_SEARCH_WORK: u128 = 25_000_000;
/// The most vehicles in all the fleets of a sweep together.
const MOST_VEHICLES_IN_ALL: u128 = 250_000_000;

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
        let (objective, whole_orders) = (request.objective, request.whole_orders);
        let sweep = Sweep { varies, objective, whole_orders, choices: Vec::new(), misfits: 0 };
        let each = CheckedRequest { allowance: effort::share(request.allowance, count), ..request };
        let steps = match vary {
            Vary::Depots if !request.needs_schedule() => effort::expected_steps(&request),
            Vary::Depots => {
                effort::expected_steps(&CheckedRequest { depot: Some(0.into()), ..each })
                    .saturating_mul(count as u64)
            }
            _ => effort::expected_steps(&each).saturating_mul(count as u64),
        };
        let mut rows = Rows { sweep, request, steps: Steps::new(steps, &mut progress) };
        match vary {
            Vary::Depots => rows.add_depots()?,
            Vary::Capacities(all) => {
                rows.add(all.iter().map(|&capacity| CheckedRequest { capacity, ..each }))?
            }
            Vary::Vehicles(counts) => rows.add_fleets(counts)?,
        }
        Ok(rows.sweep)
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

struct Rows<'a, 's> {
    sweep: Sweep<'a>,
    request: CheckedRequest<'a>,
    steps: Steps<'s>,
}

impl<'a> Rows<'a, '_> {
    fn add_depots(&mut self) -> Result<(), PlanError> {
        let Self { sweep, request, steps } = self;
        if !request.needs_schedule() {
            let keep = |place: Place<'a, '_>| {
                Ok(memory::push(&mut sweep.choices, Choice::of_place(&place))?)
            };
            return depots::each(request, steps, keep);
        }
        let requests = depots::by_promise(request, steps)?;
        self.add(requests)?;
        self.sweep.choices.sort_by_key(Choice::depot);
        Ok(())
    }

    /// All fleets that have more vehicles than can be of use share one plan.
    fn add_fleets(&mut self, counts: &[u32]) -> Result<(), PlanError> {
        let most = day::most_vehicles(&depots::first_frame(&self.request)?);
        let searched = |&count: &u32| if count < most { count.max(1) } else { u32::MAX };
        let fleets = Vec::from_iter(BTreeSet::from_iter(counts.iter().map(searched)));
        let sizes = || fleets.iter().map(|&count| u128::from(count.min(most)));
        if sizes().max() > Some(day::MOST_VEHICLES.into())
            || sizes().sum::<u128>() > MOST_VEHICLES_IN_ALL
        {
            return Err(PlanError::DayTooLarge);
        }
        let each = CheckedRequest {
            allowance: effort::share(self.request.allowance, fleets.len()),
            ..self.request
        };
        self.add(fleets.iter().map(|&vehicles| CheckedRequest {
            objective: Objective::EarliestFinish { vehicles },
            ..each
        }))?;
        let row = |count: &u32| {
            let choice = self.sweep.choices[fleets.partition_point(|&it| it < searched(count))];
            let objective = Objective::EarliestFinish { vehicles: *count.max(&1) };
            Choice { day: choice.day.map(|day| day.with(objective)), ..choice }
        };
        self.sweep.choices = memory::collect(counts.iter().map(row))?;
        Ok(())
    }

    /// Adds a row for each request whose plan fits its shift. If none does, that is an error.
    fn add(&mut self, requests: impl Iterator<Item = CheckedRequest<'a>>) -> Result<(), PlanError> {
        let (sweep, steps, mut last_misfit) = (&mut self.sweep, &mut self.steps, None);
        for request in requests {
            match solve::plan(&request, None, steps) {
                Ok(plan) if plan.has_enough_vehicles() => {
                    let mut choice = Choice::of(&plan);
                    let is_final = choice.is_proved() && choice.is_proved_best();
                    choice.is_from_shorter_search =
                        request.allowance < self.request.allowance && !is_final;
                    memory::push(&mut sweep.choices, choice)?;
                }
                Ok(_) | Err(PlanError::BeyondShift { .. }) => {
                    sweep.misfits += 1;
                    last_misfit = Some(request);
                }
                Err(error) => return Err(error),
            }
        }
        match last_misfit.filter(|_| sweep.choices.is_empty()) {
            Some(request) => {
                Err(solve::too_few_vehicles(&request, &solve::plan(&request, None, steps)?, steps)?)
            }
            None => Ok(()),
        }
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
            is_from_shorter_search: false,
        }
    }
}
