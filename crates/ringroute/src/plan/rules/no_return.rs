//! The carrier stops at the last drop: that trip takes the place of the lap.

use super::savings::Savings;
use super::{Layout, two_way};
use crate::memory::{self, Fallible};
use crate::plan::PlanError;
use crate::plan::frame::{Frame, Goods, Side};

pub(super) fn layout(frame: &Frame<'_>) -> Result<Layout, PlanError> {
    let savings = Savings::new(frame, Goods::Drops);
    let ends = [FarEnd::of(frame, Side::Clockwise)?, FarEnd::of(frame, Side::Counterclockwise)?];

    // Setting out toward `side`, it ends at the last drop of the other side, or else of its own.
    let distance = |shares: [u64; 2], side: Side| {
        let (own, other) = (side as usize, side.other() as usize);
        let last = ends[other].turn(shares[other]).or_else(|| ends[own].turn(shares[own].min(1)));
        last.map(|turn| frame.way(side, turn))
    };
    let mut best: Option<(i64, [u64; 2], Side)> = None;
    let (mut total, amounts) = savings.visit(|splits, spared| {
        for (split, side) in
            [(*splits.end(), Side::Clockwise), (*splits.start(), Side::Counterclockwise)]
        {
            let shares = [split, savings.capacity - split];
            let change = distance(shares, side).map(|way| way as i64 - 2 * spared as i64);
            if let Some(change) = change.filter(|&change| best.is_none_or(|best| change < best.0)) {
                best = Some((change, shares, side));
            }
        }
    })?;

    let Some((change, shares, side)) = best else { return Ok(Layout::default()) };
    total.add(change, 1);
    Ok(two_way::with_crossing(frame, Goods::Drops, total, amounts, shares, Some(side)))
}

/// The stops that one load can reach from the far end of a side: each one's turn, after the
/// amount up to and with it.
struct FarEnd(Vec<(u64, usize)>);

impl FarEnd {
    fn of(frame: &Frame<'_>, side: Side) -> Fallible<Self> {
        let (mut stops, mut sum) = (Vec::new(), 0);
        for turn in (0..frame.len(side)).map(|rank| frame.turn(side, rank)) {
            let amount = frame.amount(Goods::Drops, turn).min((frame.capacity - sum).into()) as u64;
            if amount > 0 {
                sum += amount;
                memory::push(&mut stops, (sum, turn))?;
            }
        }
        Ok(Self(stops))
    }

    /// The stop nearest the depot among those that get the first `share`, if any does.
    fn turn(&self, share: u64) -> Option<usize> {
        let reached = self.0.get(self.0.partition_point(|stop| stop.0 < share)).or(self.0.last());
        reached.filter(|_| share > 0).map(|stop| stop.1)
    }
}
