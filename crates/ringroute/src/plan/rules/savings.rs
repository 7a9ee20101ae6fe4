//! The distance that the crossing trip spares the other trips. It depends on the *split*: how much
//! of its load goes to the clockwise side.

use std::ops::RangeInclusive;

use super::two_way::OutAndBack;
use super::{Stretch, stretches};
use crate::memory::{self, Fallible};

use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, Side};

pub(super) struct Savings<'a> {
    frame: &'a Frame<'a>,
    goods: Goods,
    /// The capacity, or all that there is to carry if that is less. Splits run from 0 to this.
    pub(super) capacity: u64,
}

impl<'a> Savings<'a> {
    pub(super) fn new(frame: &'a Frame<'a>, goods: Goods) -> Self {
        let mut stop_indices = 0..frame.stops_at_depot().start;
        let short = |sum: u128, stop_index| {
            Some(sum + frame.amount(goods, stop_index)).filter(|&sum| sum < frame.capacity.into())
        };
        let capacity =
            stop_indices.try_fold(0, short).map_or(frame.capacity, |all| all.max(1) as u64);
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
            let keep =
                |split, by| if split == 0 { at_zero += by } else { changes.push((split, by)) };
            let plain = self.changes(keep);
            changes.sort_unstable_by_key(|change| change.0);
            change(0, at_zero);
            changes.into_iter().for_each(|(split, by)| change(split, by));
            return Ok(plain);
        }
        // With few splits, a counting sort does. It goes a window at a time, to take a byte a stop.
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

    /// Calls `change` with each split at which the saving changes, and by how much. A stretch is
    /// spared one trip if the crossing trip takes the odd part of the goods beyond it.
    #[inline]
    pub(super) fn changes(&self, mut change: impl FnMut(u64, i64)) -> OutAndBack {
        let mut plain = OutAndBack::default();
        self.walk(Side::Clockwise, &mut plain, |stretch| {
            change(self.capacity - stretch.room, stretch.length as i64)
        });
        let mut served = 0;
        self.walk(Side::Counterclockwise, &mut plain, |stretch| {
            served += stretch.length as i64;
            change(stretch.room + 1, -(stretch.length as i64));
        });
        change(0, served);
        plain
    }

    /// Visits the stretches of `side` that are driven, and adds that side to `plain`.
    #[inline(always)]
    fn walk(&self, side: Side, plain: &mut OutAndBack, mut visit: impl FnMut(Stretch)) {
        let mut total = plain.total;
        let mut nearest = Stretch::default();
        for stretch in stretches(self.frame, side, self.goods, self.capacity) {
            if stretch.new_loads > 0 {
                total.add(2 * stretch.distance as i64, stretch.new_loads);
            }
            if stretch.loads > 0 {
                visit(stretch);
            }
            nearest = stretch;
        }
        plain.total = total;
        plain.amounts[side] = nearest.loads * u128::from(self.capacity) - u128::from(nearest.room);
    }
}
