//! The times that a stop may have of its own.

use std::time::Duration;

use super::Stops;
use crate::plan::{PlanError, Result};

/// In seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StopTimes {
    /// After midnight, as it was given.
    pub due: Option<u32>,
    pub visit: Option<u32>,
}

impl Stops {
    /// Gives the stop that was added last the latest time at which a visit may arrive, in whole seconds
    /// after midnight. Stops that are due at different times are not merged.
    ///
    /// Such stops take a clock with a [start](crate::plan::Clock::start). A time that is more than 6 hours
    /// before the start is the next day's, and so is one of 24 hours or more. A stop at the depot needs no
    /// trip, so its due time is not used. There may be 1,000 stops and 1,000 trips.
    ///
    /// # Errors
    /// It must be below 2^32 seconds, and there must be enough memory.
    ///
    /// # Example
    /// ```
    /// use std::time::Duration;
    /// use ringroute::plan::{Clock, Problem, Request, Stops, unwatched};
    ///
    /// let mut stops = Stops::line();
    /// stops.add(30.into(), 4.into(), Some("Kiosk"))?;
    /// stops.add_due_time(Duration::from_hours(7))?;
    /// let request = Request::new(10.into()).clock(Clock::new(60.into()).start_latest());
    ///
    /// let day = Problem::from(stops).solve(&request, unwatched)?.day().unwrap();
    /// assert_eq!(day.latest_start(), Some(6 * 3600 + 30 * 60));
    /// assert_eq!(day.latest_start_upper_bound(), day.latest_start());
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn add_due_time(&mut self, due: Duration) -> Result<()> {
        let seconds = whole_seconds(due)?;
        self.change_last_times(|times| times.due = Some(seconds))
    }

    /// Gives the stop that was added last its own time for a visit, in place of the
    /// [clock's](crate::plan::Clock::stop_time). It is rounded up to a whole second. Of stops that
    /// are merged, the longest that is given counts.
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
