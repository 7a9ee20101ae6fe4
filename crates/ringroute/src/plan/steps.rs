//! Work is counted in steps and not in time, so that every machine finds the same plan.

use std::ops::ControlFlow;

use crate::plan::PlanError;

/// The steps for an effort of 1: about a second. A step is about one look at one trip.
pub(super) const STEPS_FOR_AN_EFFORT: u64 = 400_000_000;
const STEPS_BETWEEN_REPORTS: u64 = 4_000_000;
/// What it takes, for each stop, to list the orders and to make a first plan of them.
const SETUP_FOR_A_STOP: u64 = 150;

/// Why a search ended before it was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SearchEnd {
    OutOfSteps,
    Cancelled,
}

pub(super) struct Steps<'a> {
    report_to: &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    done: u64,
    all: u64,
    /// Where the present task must end.
    limit: u64,
    next_report: u64,
}

impl<'a> Steps<'a> {
    pub(super) fn new(
        effort: u32,
        report_to: &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Self {
        let all = STEPS_FOR_AN_EFFORT * u64::from(effort);
        Self { report_to, done: 0, all, limit: 0, next_report: 0 }
    }

    /// The steps that are left for the whole command.
    pub(super) fn left(&self) -> u64 {
        self.all.saturating_sub(self.done)
    }

    /// Gives the next task `count` steps.
    pub(super) fn allow(&mut self, count: u64) {
        self.limit = self.done + count;
    }

    /// The steps that are left for the present task.
    pub(super) fn allowed(&self) -> u64 {
        self.limit.saturating_sub(self.done)
    }

    #[inline]
    pub(super) fn spend(&mut self, count: usize) -> Result<(), SearchEnd> {
        self.count(count as u64).map_err(|_| SearchEnd::Cancelled)?;
        if self.done > self.limit { Err(SearchEnd::OutOfSteps) } else { Ok(()) }
    }

    pub(super) fn count_setup(&mut self, stops: usize) -> Result<(), PlanError> {
        self.count(SETUP_FOR_A_STOP * (stops as u64 + 1))
    }

    /// Counts work that is done whether or not steps are left.
    #[inline]
    pub(super) fn count(&mut self, count: u64) -> Result<(), PlanError> {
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
