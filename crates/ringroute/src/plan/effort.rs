//! Work is counted in steps and not in time, so that every machine finds the same plan.
//!
//! Every search makes the same [`attempts`] in the same order, as far as its steps go, and keeps the
//! best result. So more effort is never worse, and neither is a plan than its row in a sweep.

use std::ops::ControlFlow;

use super::{PlanError, Result};

/// The steps for an effort of 1: about a second. A step is about one look at one trip.
pub const STEPS_FOR_AN_EFFORT: u64 = 400_000_000;
/// With whole orders, a fleet's best depot gets these steps whatever the effort. A depot that changed
/// with the effort could make the day worse.
pub const STEPS_FOR_A_FLEETS_DEPOT: u64 = STEPS_FOR_AN_EFFORT / 16;
const STEPS_BETWEEN_REPORTS: u64 = 4_000_000;
/// What each stop takes in an exact plan, and in making ready for a search.
pub const ROUTE_FOR_A_STOP: u64 = 8;
pub const SETUP_FOR_A_STOP: u64 = 300;

#[derive(Clone, Copy)]
pub struct Attempt {
    pub steps: u64,
    pub seed: u64,
}

/// The attempts that fit an `allowance` of steps. The first has none, and so makes no search. Up to
/// one effort, each has three times the steps of all before it; from then on, about half as many.
pub fn attempts(allowance: u64) -> impl Iterator<Item = Attempt> {
    let next = |&(_, all): &(u64, u64)| {
        let steps = match all / STEPS_FOR_AN_EFFORT {
            0 => (3 * all).max(STEPS_FOR_AN_EFFORT / 1024),
            efforts => (efforts / 2).max(1) * STEPS_FOR_AN_EFFORT,
        };
        Some((steps, all + steps))
    };
    let fitting = std::iter::successors(Some((0, 0)), next).take_while(move |it| it.1 <= allowance);
    fitting.zip(0..).map(|((steps, _), seed)| Attempt { steps, seed })
}

/// What each of so many `choices` gets of an `allowance`. On average its attempts use half of that.
pub fn share(allowance: u64, choices: usize) -> u64 {
    allowance.min(2 * allowance / choices.max(1) as u64)
}

/// For how many searches on so many `stops` an `allowance` of steps can make ready.
pub fn most_setups(allowance: u64, stops: usize) -> u64 {
    allowance / (SETUP_FOR_A_STOP * (stops as u64 + 1))
}

/// Why a search ended before it was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchEnd {
    OutOfSteps,
    Cancelled,
}

/// Counts the steps of one call, and tells its caller now and then.
pub struct Steps<'a> {
    report_to: &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    done: u64,
    all: u64,
    /// Where the present task must end.
    limit: u64,
    next_report: u64,
}

impl<'a> Steps<'a> {
    pub fn new(all: u64, report_to: &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>) -> Self {
        Self { report_to, done: 0, all, limit: 0, next_report: 0 }
    }

    /// Gives the next task `count` steps.
    pub fn allow(&mut self, count: u64) {
        self.limit = self.done + count;
    }

    pub fn done(&self) -> u64 {
        self.done
    }

    /// The steps that are left for the present task.
    pub fn allowed(&self) -> u64 {
        self.limit.saturating_sub(self.done)
    }

    #[inline]
    pub fn spend(&mut self, count: usize) -> Result<(), SearchEnd> {
        self.count(count as u64).map_err(|_| SearchEnd::Cancelled)?;
        if self.done > self.limit { Err(SearchEnd::OutOfSteps) } else { Ok(()) }
    }

    pub fn count_route(&mut self, stops: usize) -> Result<()> {
        self.count(ROUTE_FOR_A_STOP * stops as u64)
    }

    pub fn count_setup(&mut self, stops: usize) -> Result<()> {
        self.count(SETUP_FOR_A_STOP * (stops as u64 + 1))
    }

    /// Counts work that is done whether or not steps are left.
    #[inline]
    pub fn count(&mut self, count: u64) -> Result<()> {
        self.done += count;
        if self.done >= self.next_report {
            self.next_report = self.done + STEPS_BETWEEN_REPORTS;
            if (self.report_to)(self.done.min(self.all), self.all).is_break() {
                return Err(PlanError::Cancelled);
            }
        }
        Ok(())
    }
}
