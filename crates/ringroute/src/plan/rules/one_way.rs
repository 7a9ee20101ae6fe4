//! Travel only toward rising positions: every trip is a lap.

use super::{Layout, loads_for};
use crate::number::Sum;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerSide, Side};

/// As many laps as it takes to hold the most that is ever aboard: the drops still to come and the
/// pick-ups made so far.
pub(super) fn layout(frame: &Frame<'_>) -> Layout {
    let mut aboard = frame.all(Goods::Drops);
    let mut most = aboard;
    for place in frame.places() {
        aboard += frame.sum(Goods::Pickups, place.clone());
        aboard -= frame.sum(Goods::Drops, place);
        most = most.max(aboard);
    }
    let laps = loads_for(most, frame.capacity);
    let mut total = Sum::default();
    total.add(frame.length as i64, laps);
    let unused = laps * u128::from(frame.capacity) - aboard;
    Layout { total, crossing: None, trips: PerSide::only(Side::Clockwise, laps), unused }
}

/// Full laps, and a last trip with the odd load, which is the one nearest the depot.
pub(super) fn without_return(frame: &Frame<'_>) -> Layout {
    let all = frame.all(Goods::Drops);
    let Some(laps) = loads_for(all, frame.capacity).checked_sub(1) else {
        return Layout::default();
    };
    let mut odd = all - laps * u128::from(frame.capacity);
    let mut stop_indices = 0..frame.len(Side::Clockwise);
    let last = stop_indices.find(|&stop_index| {
        odd = odd.saturating_sub(frame.amount(Goods::Drops, stop_index));
        odd == 0
    });
    let mut total = Sum::default();
    total.add(frame.length as i64, laps);
    total.add(last.map_or(0, |stop_index| frame.offset(stop_index)) as i64, 1);
    Layout { total, trips: PerSide::only(Side::Clockwise, laps + 1), ..Layout::default() }
}
