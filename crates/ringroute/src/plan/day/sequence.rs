//! The distance and the latest start of visits that come in a chosen order.

use super::road::{NEVER, Road};
use crate::plan::clock::VisitTimes;
use crate::plan::trips::StoredVisit;

/// What comes of making some visits one after another, each by the shortest way from the last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sequence {
    pub distance: u64,
    /// When its loading must start for no visit to be late.
    pub latest_start: i64,
}

impl Sequence {
    pub fn of(visits: &[StoredVisit], road: &Road<'_>) -> Self {
        let mut latest_start = NEVER;
        let distance =
            each_latest_start(visits, road, |_, start| latest_start = latest_start.min(start));
        Self { distance, latest_start }
    }
}

/// Tells `see`, for each visit that has a due time, its stop and when the trip must start. Returns the trip's distance.
#[inline]
pub fn each_latest_start(
    visits: &[StoredVisit],
    road: &Road<'_>,
    mut see: impl FnMut(usize, i64),
) -> u64 {
    let (mut here, mut distance) = (0, road.frame.spur);
    let (mut visit_times, mut handled) = (VisitTimes::default(), 0);
    for visit in visits {
        let stop = &road.stops[visit.stop_index];
        distance += road.leg(here, stop.offset);
        if stop.due < NEVER {
            see(
                visit.stop_index,
                stop.due - road.timer.arrival(distance, visit_times, handled) as i64,
            );
        }
        (here, visit_times) = (stop.offset, visit_times.and(stop.visit_time));
        handled += visit.moved.iter().sum::<u64>();
    }
    distance + road.leg(here, 0) + road.frame.spur
}
