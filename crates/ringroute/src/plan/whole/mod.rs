//! Plans that serve each stop in one visit; `docs/method.md` explains the search.
//!
//! Simulated annealing finds short plans, and branch and bound shows that none is shorter, or how short one could be.

mod annealing;
mod bound;
mod branch_and_bound;
mod depots;
mod orders;
mod packing;
mod state;

use self::annealing::Cooling;
use self::branch_and_bound::BranchAndBound;
pub(super) use self::depots::plan;
use self::orders::Orders;
use self::packing::Packing;
use super::clock::Timer;
use super::solve::Bounds;
use super::steps::{STEPS_FOR_AN_EFFORT, SearchEnd, Steps};
use super::trips::{Driver, Repeated, Schedule, Timing, Trips};
use super::{Plan, PlanError, Problem, Request};
use crate::number::Sum;

pub(crate) const MOST_STOPS: usize = 10_000;

enum Phase {
    Anneal(Cooling),
    Prove,
}

/// One pass of the search, with each phase's percentage of the steps. Most rounds are proved in the
/// first two phases. More effort only adds passes, so it never gives a longer plan.
const PHASES: [(Phase, u64); 9] = [
    (Phase::Anneal(Cooling::MILD), 1),
    (Phase::Prove, 4),
    (Phase::Anneal(Cooling::HOT), 6),
    (Phase::Prove, 12),
    (Phase::Anneal(Cooling::HOT), 15),
    (Phase::Anneal(Cooling::HOT), 15),
    (Phase::Anneal(Cooling::MILD), 9),
    (Phase::Anneal(Cooling::MILD), 8),
    (Phase::Prove, 30),
];

pub(super) fn check(problem: &Problem, request: &Request) -> Result<(), PlanError> {
    let stops = problem.stops().len();
    if !problem.0.pickups.scale.is_all_zero()
        && problem.stops().any(|stop| stop.quantity().signum() > 0)
    {
        Err(PlanError::WholeOrdersWithPickups)
    } else if request.rules.no_return {
        Err(PlanError::WholeOrdersWithoutReturn)
    } else if stops > MOST_STOPS {
        Err(PlanError::TooManyWholeOrders { plans: 1, stops })
    } else {
        Ok(())
    }
}

/// The plan with whole orders for the same question as `split`, within an `allowance` of steps.
/// It stops early once it is sure that no plan is shorter than `rival`.
fn keep_whole<'a>(
    split: Plan<'a>,
    rival: Option<Sum>,
    allowance: u64,
    steps: &mut Steps<'_>,
) -> Result<Plan<'a>, PlanError> {
    let orders = Orders::of(&split.frame);
    let mut search = Search {
        orders: &orders,
        best: Packing::first(&orders),
        lower_bound: split.total_sum().excess_over(orders.alone).max(orders.cost_of_large_ones()),
        rival: rival.map_or(u128::MAX, |rival| rival.excess_over(orders.alone)),
    };
    steps.count_setup(split.problem().stops().len())?;
    search.run(allowance, steps)?;

    let mut lower_bound = orders.alone;
    lower_bound.add(1, search.lower_bound);
    let driver = Driver { frame: &split.frame, timer: &Timer::by_distance() };
    let drive = |Repeated { trip, runs }: Repeated<Vec<_>>| Repeated {
        trip: driver.drive_in_best_order(&trip).into(),
        runs,
    };
    let workload = orders.trips(&search.best).into_iter().map(drive).collect();
    let trips = Trips::Stored(Schedule::new(vec![workload], Timing::None, &split.frame).into());
    Ok(Plan { trips, bounds: Bounds { lower_bound, ..split.bounds }, whole_orders: true, ..split })
}

/// Costs leave out the loads that go alone.
struct Search<'a> {
    orders: &'a Orders,
    best: Packing,
    lower_bound: u128,
    rival: u128,
}

impl Search<'_> {
    fn is_settled(&self) -> bool {
        self.lower_bound >= self.best.cost.min(self.rival)
    }

    fn run(&mut self, allowance: u64, steps: &mut Steps<'_>) -> Result<(), PlanError> {
        if self.is_settled() {
            return Ok(());
        }
        let passes = (allowance / STEPS_FOR_AN_EFFORT).max(1);
        let mut proof = BranchAndBound::new(self.orders, allowance / passes, steps)?;
        let mut rng = super::rng::Rng::default();
        for (phase, share) in (0..passes).flat_map(|_| &PHASES) {
            if self.is_settled() {
                break;
            }
            steps.allow(allowance / passes / 100 * share);
            let cooling = match (phase, &mut proof) {
                (Phase::Anneal(cooling), _) => *cooling,
                (Phase::Prove, None) => Cooling::MILD,
                (Phase::Prove, Some(proof)) => match self.prove(proof, steps) {
                    Err(SearchEnd::Cancelled) => return Err(PlanError::Cancelled),
                    _ => continue,
                },
            };
            annealing::run(
                self.orders,
                &mut self.best,
                self.lower_bound,
                cooling,
                &mut rng,
                steps,
            )?;
        }
        Ok(())
    }

    /// Raises its target step by step. If it runs out of steps, the last target that it ruled out is
    /// the lower bound.
    fn prove(
        &mut self,
        proof: &mut BranchAndBound<'_>,
        steps: &mut Steps<'_>,
    ) -> Result<(), SearchEnd> {
        for stages_left in (1..=4).rev() {
            if self.is_settled() {
                break;
            }
            let gap = self.best.cost.min(self.rival) - self.lower_bound;
            let target = self.lower_bound + gap.div_ceil(stages_left);
            let (least, laps) = proof.least_of_all(target, steps)?;
            self.lower_bound = self.lower_bound.max(least.min(self.best.cost));
            if least < target {
                self.best = proof.packing(laps, least, steps)?;
            }
        }
        Ok(())
    }
}
