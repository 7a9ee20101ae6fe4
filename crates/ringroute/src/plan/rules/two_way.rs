//! One kind of goods, either way round, home at the end: out and back, and at most one lap.

use super::savings::Savings;
use super::{Crossing, Layout, loads_for};
use crate::number::Sum;
use crate::plan::PlanError;
use crate::plan::frame::{Frame, Goods, Side};

pub(super) fn layout(frame: &Frame<'_>, goods: Goods) -> Result<Layout, PlanError> {
    // A lap pays only if it spares more than half the ring, which it never does on a line.
    let reach: u64 = Side::BOTH.map(|side| frame.distance(side, 0)).iter().sum();
    let (savings, mut best) = (Savings::new(frame, goods), (0, frame.length / 2));
    let (total, amounts) = match reach > best.1 {
        false => savings.changes(|_, _| {}),
        true => savings.visit(|splits, spared| {
            if spared > best.1 {
                best = (*splits.start(), spared);
            }
        })?,
    };
    Ok(with_lap(frame, goods, total, amounts, best))
}

/// The plan whose `total` is that without a lap, and in which a lap that takes `split` off the
/// clockwise side would spare the other trips `spared` each way. It has the lap if that pays.
#[inline]
pub(crate) fn with_lap(
    frame: &Frame<'_>,
    goods: Goods,
    mut total: Sum,
    amounts: [u128; 2],
    (split, spared): (u64, u64),
) -> Layout {
    if spared <= frame.length / 2 {
        let trips = amounts.map(|amount| loads_for(amount, frame.capacity));
        return Layout { total, trips, ..Layout::default() };
    }
    total.add(frame.length as i64 - 2 * spared as i64, 1);
    with_crossing(frame, goods, total, amounts, [split, frame.capacity - split], None)
}

/// The plan with a crossing that takes up to `shares` off the two sides.
pub(super) fn with_crossing(
    frame: &Frame<'_>,
    goods: Goods,
    total: Sum,
    amounts: [u128; 2],
    shares: [u64; 2],
    open: Option<Side>,
) -> Layout {
    let mut takes = [[0; 2]; 2];
    let trips = [0, 1].map(|side| {
        let taken = amounts[side].min(shares[side].into());
        takes[side][goods as usize] = taken as u64;
        loads_for(amounts[side] - taken, frame.capacity)
    });
    Layout { total, crossing: Some(Crossing { takes, open }), trips, unused: 0 }
}
