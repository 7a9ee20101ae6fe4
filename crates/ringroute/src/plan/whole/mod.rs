//! Plans that serve each stop in one visit; `docs/method.md` explains the search.
//!
//! Simulated annealing finds short plans, and branch and bound shows that none is shorter, or how short one could be.

mod annealing;
mod bound;
mod branch_and_bound;
mod orders;
mod packing;
mod state;

use self::annealing::Cooling;
use self::branch_and_bound::BranchAndBound;
pub(super) use self::orders::Orders;
use self::packing::Packing;
use super::effort::{STEPS_FOR_AN_EFFORT, SearchEnd, Steps};
use super::rng::Rng;
use super::trips::{Repeated, StoredTrip};
use super::{PlanError, Result};
use crate::number::Sum;

enum Phase {
    Anneal(Cooling),
    Prove,
}

/// One pass of the search, with each phase's percentage of the steps.
const PHASES: [(Phase, u64); 6] = [
    (Phase::Anneal(Cooling::HOT), 19),
    (Phase::Prove, 14),
    (Phase::Anneal(Cooling::HOT), 19),
    (Phase::Anneal(Cooling::MILD), 9),
    (Phase::Anneal(Cooling::MILD), 9),
    (Phase::Prove, 30),
];

/// The best packing so far and a lower bound. Both leave out the cost of the loads that go alone.
pub(super) struct WholeSearch<'a> {
    orders: &'a Orders,
    best: Packing,
    lower_bound: u128,
    /// It is made when there first are the steps for it, and keeps what it learns.
    proof: Option<BranchAndBound<'a>>,
    rng: Rng,
}

impl<'a> WholeSearch<'a> {
    pub fn new(orders: &'a Orders, total_with_splitting: Sum) -> Self {
        let with_splitting = total_with_splitting.excess_over(orders.alone);
        let lower_bound = with_splitting.max(orders.cost_of_large_ones());
        Self { orders, best: Packing::first(orders), lower_bound, proof: None, rng: Rng::default() }
    }

    pub fn is_proved(&self) -> bool {
        self.lower_bound >= self.best.cost
    }

    /// No plan is shorter on the route.
    pub fn lower_bound(&self) -> Sum {
        let mut sum = self.orders.alone;
        sum.add(1, self.lower_bound);
        sum
    }

    pub fn trips(&self) -> Vec<Repeated<StoredTrip>> {
        self.orders.trips(&self.best)
    }

    /// Goes on from the best plan and bound so far, for an `allowance` of steps.
    pub fn improve(&mut self, allowance: u64, steps: &mut Steps<'_>) -> Result<()> {
        if allowance == 0 || self.is_proved() {
            return Ok(());
        }
        let passes = allowance.div_ceil(STEPS_FOR_AN_EFFORT);
        if self.proof.is_none() {
            self.proof = BranchAndBound::new(self.orders, allowance / passes, steps)?;
        }
        for (phase, share) in (0..passes).flat_map(|_| &PHASES) {
            if self.is_proved() {
                break;
            }
            steps.allow(allowance / passes / 100 * share);
            match phase {
                Phase::Anneal(cooling) => self.anneal(*cooling, steps)?,
                Phase::Prove if self.proof.is_none() => self.anneal(Cooling::MILD, steps)?,
                Phase::Prove => match self.prove(steps) {
                    Err(SearchEnd::Cancelled) => return Err(PlanError::Cancelled),
                    Ok(()) | Err(SearchEnd::OutOfSteps) => {}
                },
            }
        }
        Ok(())
    }

    fn anneal(&mut self, cooling: Cooling, steps: &mut Steps<'_>) -> Result<()> {
        annealing::run(self.orders, &mut self.best, self.lower_bound, cooling, &mut self.rng, steps)
    }

    /// Raises its target step by step. If it runs out of steps, the last target that it ruled out is
    /// the lower bound.
    fn prove(&mut self, steps: &mut Steps<'_>) -> Result<(), SearchEnd> {
        let Some(proof) = &mut self.proof else { return Ok(()) };
        for stages_left in (1..=4).rev() {
            let gap = self.best.cost.saturating_sub(self.lower_bound);
            if gap == 0 {
                break;
            }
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
