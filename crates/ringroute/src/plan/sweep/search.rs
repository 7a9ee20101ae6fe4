//! Tries capacities and depots, within a limit on the work.

use std::ops::{ControlFlow, Range};

use super::{Choice, MOST_CHOICES, MOST_WORK, Sweep, Varies, Vary, depots};
use crate::memory;
use crate::plan::frame::Frame;
use crate::plan::request::{Progress, Rules};
use crate::plan::rules::Layout;
use crate::plan::{Decimal, Depot, Plan, PlanError, Problem, Request, search};

/// Every depot at once takes about as long as this many plans.
const PLANS_FOR_ALL_DEPOTS: usize = 20;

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
        let (mut choices, rules) = (Vec::new(), request.rules);
        let mut keep = |choice| Ok(memory::push(&mut choices, choice)?);
        let varies = match vary {
            Vary::Depots => Varies::Depot,
            Vary::Vehicles(_) => Varies::Vehicles,
            Vary::Capacities(_) if request.depot == Depot::Best => Varies::Both,
            Vary::Capacities(_) => Varies::Capacity,
        };
        let (mut misfits, takes_a_search) = (0, request.whole_orders || request.needs_schedule());
        match vary {
            Vary::Depots if !takes_a_search => {
                let mut search = DepotSearch::new(self, rules, 1, &mut progress)?;
                search.each(request.capacity, |found| keep(found.choice()))?;
            }
            Vary::Capacities(capacities) if !takes_a_search => match self.locate(&request.depot)? {
                Some(depot) => {
                    self.check_work(capacities.len() as u128, capacities.len() as u128)?;
                    let mut progress = Progress::new(&mut progress, capacities.len() as u64);
                    for &capacity in capacities {
                        keep(Choice::of(&Plan::new(self, capacity, depot, rules)?))?;
                        progress.step(1)?;
                    }
                }
                None => {
                    let mut search =
                        DepotSearch::new(self, rules, capacities.len(), &mut progress)?;
                    capacities.iter().try_for_each(|&capacity| keep(search.best(capacity)?))?;
                }
            },
            _ => search::sweep_plans(self, request, vary, &mut progress, |plan| {
                misfits += usize::from(plan.is_none());
                plan.map_or(Ok(()), |plan| keep(Choice::of(plan)))
            })?,
        }
        Ok(Sweep { varies, whole_orders: request.whole_orders, choices, misfits })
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
        self.search_depot(&Request::new(capacity), &mut to_the_end(progress))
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

    /// About how many plans' work it takes to try every depot for `request`.
    #[doc(hidden)]
    pub fn plans_for_all_depots(&self, request: &Request) -> usize {
        let stops = self.stops().len();
        if self.tries_depots_at_once(request.rules) {
            stops.min(PLANS_FOR_ALL_DEPOTS)
        } else {
            stops
        }
    }

    fn tries_depots_at_once(&self, rules: Rules) -> bool {
        rules == Rules::default() && !self.has_pickups() && self.stops().len() > 0
    }

    pub(crate) fn search_depot(
        &self,
        request: &Request,
        progress: &mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Decimal, PlanError> {
        Ok(DepotSearch::new(self, request.rules, 1, progress)?.best(request.capacity)?.depot)
    }

    fn check_work(&self, choices: u128, plans: u128) -> Result<(), PlanError> {
        let stops = self.stops().len();
        if plans > MOST_CHOICES || plans * stops as u128 > MOST_WORK {
            return Err(PlanError::TooMuchWork { choices, stops });
        }
        Ok(())
    }
}

fn to_the_end(mut progress: impl FnMut(u64, u64)) -> impl FnMut(u64, u64) -> ControlFlow<()> {
    move |done, all| {
        progress(done, all);
        ControlFlow::Continue(())
    }
}

/// A search over the places that have a stop, by rising position.
struct DepotSearch<'a, 'p> {
    problem: &'a Problem,
    rules: Rules,
    /// The position of the first place, and how many there are.
    first: Decimal,
    places: usize,
    all_at_once: bool,
    progress: Progress<'p>,
}

/// The plan from one place, which has these `stop_indices` as seen from the first place.
struct DepotPlan<'a, 'f> {
    frame: &'f Frame<'a>,
    stop_indices: Range<usize>,
    layout: Layout,
}

impl<'a, 'p> DepotSearch<'a, 'p> {
    /// Checks the work for that many `capacities`, before any memory is taken.
    fn new(
        problem: &'a Problem,
        rules: Rules,
        capacities: usize,
        progress: &'p mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, PlanError> {
        let first = problem.stops().next().map(|stop| stop.position()).unwrap_or_default();
        let all_at_once = problem.tries_depots_at_once(rules);
        let places = 1 + Frame::new(problem, problem.0.quantities.scale.decimal(1), first, rules)?
            .places()
            .count();
        let choices = capacities as u128 * places as u128;
        let at_once = choices.min(capacities as u128 * PLANS_FOR_ALL_DEPOTS as u128);
        problem.check_work(choices, if all_at_once { at_once } else { choices })?;
        let progress = Progress::new(progress, choices as u64);
        Ok(Self { problem, rules, first, places, all_at_once, progress })
    }

    fn each(
        &mut self,
        capacity: Decimal,
        mut visit: impl FnMut(DepotPlan<'a, '_>) -> Result<(), PlanError>,
    ) -> Result<(), PlanError> {
        let frame = &Frame::new(self.problem, capacity, self.first, self.rules)?;
        if self.all_at_once {
            return depots::each(frame, self.places, |stop_indices, layout| {
                visit(DepotPlan { frame, stop_indices, layout })?;
                self.progress.step(1 << 12)
            });
        }
        for stop_indices in [frame.stops_at_depot()].into_iter().chain(frame.places()) {
            let layout = Layout::of(&Frame::new(
                self.problem,
                capacity,
                position(frame, &stop_indices),
                self.rules,
            )?)?;
            visit(DepotPlan { frame, stop_indices, layout })?;
            self.progress.step(1)?;
        }
        Ok(())
    }

    fn best(&mut self, capacity: Decimal) -> Result<Choice<'a>, PlanError> {
        let mut best: Option<(Range<usize>, Layout)> = None;
        self.each(capacity, |DepotPlan { stop_indices, layout, .. }| {
            if best.as_ref().is_none_or(|best| layout.total.is_below(best.1.total)) {
                best = Some((stop_indices, layout));
            }
            Ok(())
        })?;
        let (frame, (stop_indices, layout)) = (
            &Frame::new(self.problem, capacity, self.first, self.rules)?,
            best.unwrap_or_default(),
        );
        Ok(DepotPlan { frame, stop_indices, layout }.choice())
    }
}

/// The position of a place. The first one may have stops at both ends of the ring: it is then 0.
fn position(frame: &Frame<'_>, stop_indices: &Range<usize>) -> Decimal {
    stop_indices
        .clone()
        .next_back()
        .map_or(0.into(), |stop_index| frame.stop(stop_index).position())
}

impl<'a> DepotPlan<'a, '_> {
    fn choice(self) -> Choice<'a> {
        let Self { frame, stop_indices, layout } = self;
        let total = layout.total.total(frame.distances.places);
        Choice {
            capacity: frame.quantities.decimal(frame.capacity as i64),
            depot: position(frame, &stop_indices),
            name: frame.name(stop_indices),
            total,
            lower_bound: total,
            trip_count: layout.trip_count(),
            day: None,
        }
    }
}
