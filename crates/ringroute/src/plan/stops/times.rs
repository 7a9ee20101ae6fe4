//! The times that a stop may have of its own.

use std::time::Duration;

use super::Stops;
use crate::plan::{PlanError, Result};

/// In seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StopTimes {
    pub visit: Option<u32>,
}

impl Stops {
    /// Gives the stop that was added last its own time for a visit, in place of the
    /// [clock's](crate::plan::Clock::stop_time). It is rounded up to a whole second. Of stops that
    /// are merged, the longest time counts.
    ///
    /// # Errors
    /// It must be below 2^32 seconds, and there must be enough memory.
    pub fn add_stop_time(&mut self, time: Duration) -> Result<()> {
        let seconds = whole_seconds(time.saturating_add(Duration::from_nanos(999_999_999)))?;
        self.change_last_times(|times| times.visit = Some(seconds))
    }

    fn change_last_times(&mut self, change: impl FnOnce(&mut StopTimes)) -> Result<()> {
        self.times.try_reserve(self.positions.len() - self.times.len())?;
        self.times.resize(self.positions.len(), StopTimes::default());
        if let Some(last) = self.times.last_mut() {
            change(last);
        }
        Ok(())
    }

    #[inline]
    pub(in crate::plan) fn times_of(&self, index: usize) -> StopTimes {
        self.times.get(index).copied().unwrap_or_default()
    }
}

fn whole_seconds(time: Duration) -> Result<u32> {
    time.as_secs().try_into().map_err(|_| PlanError::DayTooLarge)
}
