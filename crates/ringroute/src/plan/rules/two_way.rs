//! One kind of goods, either way round, home at the end: out and back, and at most one lap.

use super::savings::Savings;
use super::{CrossingTrip, Layout, loads_for};
use crate::number::Sum;
use crate::plan::Result;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};

/// The plan in which every trip turns back.
#[derive(Clone, Copy, Default)]
pub struct OutAndBack {
    pub total: Sum,
    pub amounts: PerSide<u128>,
}

/// A lap that takes `split` from the clockwise side, and spares other trips `spared` each way.
#[derive(Clone, Copy)]
pub struct Lap {
    pub split: u64,
    pub spared: u64,
}

impl Lap {
    /// The best lap that does not pay: it spares just half the ring.
    pub fn break_even(frame: &Frame<'_>) -> Self {
        Self { split: 0, spared: frame.length / 2 }
    }
}

pub fn layout(frame: &Frame<'_>, goods: Goods) -> Result<Layout> {
    let (savings, mut best) = (Savings::new(frame, goods), Lap::break_even(frame));
    let most_spared: u64 = Side::BOTH.map(|side| frame.distance(side, 0)).iter().sum();
    let plain = if most_spared <= best.spared {
        savings.changes(|_, _| {})
    } else {
        savings.visit(|splits, spared| {
            if spared > best.spared {
                best = Lap { split: *splits.start(), spared };
            }
        })?
    };
    Ok(with_lap(frame, goods, plain, best))
}

/// The `plain` plan, with the `lap` if that pays.
#[inline]
pub fn with_lap(frame: &Frame<'_>, goods: Goods, mut plain: OutAndBack, lap: Lap) -> Layout {
    if lap.spared <= Lap::break_even(frame).spared {
        let trips = PerSide::from_fn(|side| loads_for(plain.amounts[side], frame.capacity));
        return Layout { total: plain.total, trips, ..Layout::default() };
    }
    plain.total.add(frame.length as i64 - 2 * lap.spared as i64, 1);
    with_crossing(frame, goods, plain, shares(lap.split, frame.capacity), None)
}

/// A load of `capacity`, of which `split` goes to the clockwise side.
pub fn shares(split: u64, capacity: u64) -> PerSide<u64> {
    PerSide::from_fn(|side| if side == Side::Clockwise { split } else { capacity - split })
}

/// The plan with a crossing trip that takes up to `shares`. `plain.total` must count it already.
pub fn with_crossing(
    frame: &Frame<'_>,
    goods: Goods,
    plain: OutAndBack,
    shares: PerSide<u64>,
    open: Option<Side>,
) -> Layout {
    let taken = PerSide::from_fn(|side| plain.amounts[side].min(shares[side].into()));
    let takes = PerSide::from_fn(|side| PerGoods::only(goods, taken[side] as u64));
    let trips =
        PerSide::from_fn(|side| loads_for(plain.amounts[side] - taken[side], frame.capacity));
    Layout { total: plain.total, crossing: Some(CrossingTrip { takes, open }), trips, unused: 0 }
}
