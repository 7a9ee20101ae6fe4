//! The carrier stops at the last drop: that trip takes the place of the lap.

use super::savings::Savings;
use super::{Layout, two_way};
use crate::memory::{self, Fallible};
use crate::plan::Result;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerSide, Side};

/// One choice of the last trip.
#[derive(Clone, Copy)]
struct LastTrip {
    /// What it adds to the total of the plan in which every trip comes home.
    change: i64,
    /// How much it takes from the far end of each side.
    shares: PerSide<u64>,
    sets_out: Side,
}

pub(super) fn layout(frame: &Frame<'_>) -> Result<Layout> {
    let savings = Savings::new(frame, Goods::Drops);
    let mut ends = PerSide::<FarEnd>::default();
    for side in Side::BOTH {
        ends[side] = FarEnd::of(frame, side)?;
    }

    // Setting out toward `side`, it ends at the last drop of the other side, or else of its own.
    let distance = |shares: PerSide<u64>, side: Side| {
        let beyond = ends[side.other()].nearest_stop(shares[side.other()]);
        let last = beyond.or_else(|| ends[side].nearest_stop(shares[side].min(1)));
        last.map(|stop_index| frame.distance_out(side, stop_index))
    };
    let mut best: Option<LastTrip> = None;
    let mut plain = savings.visit(|splits, spared| {
        for (split, sets_out) in
            [(*splits.end(), Side::Clockwise), (*splits.start(), Side::Counterclockwise)]
        {
            let shares = two_way::shares(split, savings.capacity);
            let Some(distance) = distance(shares, sets_out) else { continue };
            let change = distance as i64 - 2 * spared as i64;
            if best.is_none_or(|best| change < best.change) {
                best = Some(LastTrip { change, shares, sets_out });
            }
        }
    })?;

    let Some(last) = best else { return Ok(Layout::default()) };
    plain.total.add(last.change, 1);
    Ok(two_way::with_crossing(frame, Goods::Drops, plain, last.shares, Some(last.sets_out)))
}

/// The stops that one load reaches from the far end of a side, as the running sum of their
/// quantities and the stop's index.
#[derive(Default)]
struct FarEnd(Vec<(u64, usize)>);

impl FarEnd {
    fn of(frame: &Frame<'_>, side: Side) -> Fallible<Self> {
        let (mut stops, mut sum) = (Vec::new(), 0);
        for stop_index in (0..frame.len(side)).map(|rank| frame.stop_at(side, rank)) {
            let amount =
                frame.amount(Goods::Drops, stop_index).min((frame.capacity - sum).into()) as u64;
            if amount > 0 {
                sum += amount;
                memory::push(&mut stops, (sum, stop_index))?;
            }
        }
        Ok(Self(stops))
    }

    /// The stop nearest the depot among those that get the first `share`, if any does.
    fn nearest_stop(&self, share: u64) -> Option<usize> {
        let reached = self.0.get(self.0.partition_point(|&(sum, _)| sum < share)).or(self.0.last());
        reached.filter(|_| share > 0).map(|&(_, stop_index)| stop_index)
    }
}
