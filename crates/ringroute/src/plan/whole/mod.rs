//! Plans that serve each stop in one visit; `docs/method.md` explains the search.
//!
//! `improve` finds short plans, and `proof` shows that none is shorter, or how short one could be.

mod bound;
mod choices;
mod improve;
mod orders;
mod proof;
mod state;
mod steps;

pub(super) use self::choices::{best_plan, sweep_plans};
use self::improve::Packing;
use self::orders::Orders;
use self::proof::Proof;
use self::steps::{Halt, Steps};
use super::solve::WholeOrders;
use super::{Plan, PlanError};
use crate::number::Sum;

pub(crate) const MOST_STOPS: usize = 10_000;
/// The most that the plans of a sweep, times their stops, may be.
pub(crate) const MOST_WORK: u128 = 25_000_000;

/// The search takes turns: so many hundredths of its steps to improve, and then so many to prove.
/// Most rounds are proved in the first.
const TURNS: [(u64, u64); 3] = [(1, 4), (8, 12), (45, 30)];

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
        best: Packing::greedy(&orders),
        lower_bound: split.layout.total.excess_over(orders.alone).max(orders.cost_of_large_ones()),
        rival: rival.map_or(u128::MAX, |rival| rival.excess_over(orders.alone)),
    };
    steps.count_setup(split.problem().stops().len())?;
    search.run(allowance, steps)?;

    let [total, lower_bound] = [search.best.cost, search.lower_bound].map(|cost| {
        let mut sum = orders.alone;
        sum.add(1, cost);
        sum
    });
    let trips = orders.trips(&split.frame, &search.best);
    Ok(split.with_whole_orders(WholeOrders { total, lower_bound, trips: trips.into() }))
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
        let mut proof = Proof::new(self.orders, allowance, steps)?;
        let mut dice = super::dice::Dice::default();
        for (to_improve, to_prove) in TURNS {
            let to_improve = to_improve + if proof.is_some() { 0 } else { to_prove };
            if !self.is_settled() {
                steps.allow(allowance / 100 * to_improve);
                improve::run(self.orders, &mut self.best, self.lower_bound, &mut dice, steps)?;
            }
            if let Some(proof) = &mut proof {
                steps.allow(allowance / 100 * to_prove);
                if self.prove(proof, steps) == Err(Halt::Cancelled) {
                    return Err(PlanError::Cancelled);
                }
            }
        }
        Ok(())
    }

    /// Raises the lower bound in stages, so that a search that is cut short has still gained.
    fn prove(&mut self, proof: &mut Proof<'_>, steps: &mut Steps<'_>) -> Result<(), Halt> {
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
