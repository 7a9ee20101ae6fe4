//! What a trip that serves the far ends of both sides spares the others, by its *split*: how much
//! it takes off the clockwise side.

use std::ops::RangeInclusive;

use super::{Stretch, stretches};
use crate::memory::{self, Fallible};
use crate::number::Sum;
use crate::plan::frame::{Frame, Goods, Side};

/// The total if every trip turns back, and the amount on each side. The same pass finds these.
type OutAndBack = (Sum, [u128; 2]);

pub(super) struct Savings<'a> {
    frame: &'a Frame<'a>,
    goods: Goods,
    /// The capacity, or all that there is to carry if that is less. Splits run from 0 to this.
    pub(super) capacity: u64,
}

impl<'a> Savings<'a> {
    pub(super) fn new(frame: &'a Frame<'a>, goods: Goods) -> Self {
        let mut turns = 0..frame.turns_at_depot().start;
        let short = |sum: u128, turn| {
            Some(sum + frame.amount(goods, turn)).filter(|&sum| sum < frame.capacity.into())
        };
        let capacity = turns.try_fold(0, short).map_or(frame.capacity, |all| all.max(1) as u64);
        Self { frame, goods, capacity }
    }

    /// Calls `visit` with each run of splits, rising, and the one-way distance that they spare.
    pub(super) fn visit(
        &self,
        mut visit: impl FnMut(RangeInclusive<u64>, u64),
    ) -> Fallible<OutAndBack> {
        let (mut start, mut spared) = (0, 0);
        let plain = self.changes_in_order(|split, by| {
            if split > start {
                visit(start..=split - 1, spared as u64);
            }
            (start, spared) = (split, spared + by);
        })?;
        visit(start..=self.capacity, spared as u64);
        Ok(plain)
    }

    fn changes_in_order(&self, mut change: impl FnMut(u64, i64)) -> Fallible<OutAndBack> {
        let stops: usize = Side::BOTH.map(|side| self.frame.len(side)).iter().sum();
        if self.capacity > 3 * stops as u64 {
            let (mut changes, mut at_zero) = (Vec::new(), 0);
            changes.try_reserve_exact(stops)?;
            let plain =
                self.changes(
                    |split, by| if split == 0 { at_zero += by } else { changes.push((split, by)) },
                );
            changes.sort_unstable_by_key(|change| change.0);
            change(0, at_zero);
            changes.into_iter().for_each(|(split, by)| change(split, by));
            return Ok(plain);
        }
        // A tally for each split needs no sorting. Taken a window at a time, it is a byte a stop.
        let size = (stops / 8).max(1 << 20).min(self.capacity as usize + 1);
        let mut window = memory::collect((0..size).map(|_| 0))?;
        let mut plain = OutAndBack::default();
        for first in (0..=self.capacity).step_by(size) {
            plain = self.changes(|split, by| {
                if split.wrapping_sub(first) < size as u64 {
                    window[(split - first) as usize] += by;
                }
            });
            for (split, by) in (first..).zip(&mut window).filter(|(_, by)| **by != 0) {
                change(split, std::mem::take(by));
            }
        }
        Ok(plain)
    }

    /// Taking the odd load from beyond a stretch spares that stretch one trip.
    #[inline]
    pub(super) fn changes(&self, mut change: impl FnMut(u64, i64)) -> OutAndBack {
        let near = self.walk(Side::Clockwise, Sum::default(), |stretch| {
            change(self.capacity - stretch.room, stretch.length as i64)
        });
        let mut served = 0;
        let far = self.walk(Side::Counterclockwise, near.0, |stretch| {
            served += stretch.length as i64;
            change(stretch.room + 1, -(stretch.length as i64));
        });
        change(0, served);
        (far.0, [near.1, far.1])
    }

    /// Visits the stretches of `side` that are driven. Returns `total` with them added, and the side's amount.
    #[inline(always)]
    fn walk(&self, side: Side, mut total: Sum, mut visit: impl FnMut(Stretch)) -> (Sum, u128) {
        let mut nearest = Stretch::default();
        for stretch in stretches(self.frame, side, self.goods, self.capacity) {
            if stretch.loads > 0 {
                total.add(2 * stretch.length as i64, stretch.loads);
                visit(stretch);
            }
            nearest = stretch;
        }
        (total, nearest.loads * u128::from(self.capacity) - u128::from(nearest.room))
    }
}
