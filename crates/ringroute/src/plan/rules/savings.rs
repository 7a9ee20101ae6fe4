//! What a trip that serves the far ends of both sides spares the others, by its *split*: how much
//! it takes off the clockwise side.

use std::ops::RangeInclusive;

use super::stretches;
use crate::memory::{self, Fallible};
use crate::plan::frame::{Frame, Goods, Side};

pub(super) struct Savings<'a> {
    frame: &'a Frame<'a>,
    goods: Goods,
    /// The capacity, or all that there is to carry if that is less. Splits run from 0 to this.
    pub(super) capacity: u64,
}

impl<'a> Savings<'a> {
    pub(super) fn new(frame: &'a Frame<'a>, goods: Goods, amounts: [u128; 2]) -> Self {
        let capacity = (amounts[0] + amounts[1]).clamp(1, frame.capacity.into()) as u64;
        Self { frame, goods, capacity }
    }

    /// Calls `visit` with each run of splits, rising, and the one-way distance that they spare.
    pub(super) fn visit(&self, mut visit: impl FnMut(RangeInclusive<u64>, u64)) -> Fallible {
        let (mut start, mut spared) = (0, 0);
        self.changes_in_order(|split, by| {
            if split > start {
                visit(start..=split - 1, spared as u64);
            }
            (start, spared) = (split, spared + by);
        })?;
        visit(start..=self.capacity, spared as u64);
        Ok(())
    }

    fn changes_in_order(&self, mut change: impl FnMut(u64, i64)) -> Fallible {
        let stops: usize = Side::BOTH.map(|side| self.frame.len(side)).iter().sum();
        if self.capacity > 3 * stops as u64 {
            let (mut changes, mut at_zero) = (Vec::new(), 0);
            changes.try_reserve_exact(stops)?;
            self.changes(
                |split, by| if split == 0 { at_zero += by } else { changes.push((split, by)) },
            );
            changes.sort_unstable_by_key(|change| change.0);
            change(0, at_zero);
            changes.into_iter().for_each(|(split, by)| change(split, by));
            return Ok(());
        }
        // A tally for each split needs no sorting. Taken a window at a time, it is a byte a stop.
        let size = (stops / 8).max(1 << 20).min(self.capacity as usize + 1);
        let mut window = memory::collect((0..size).map(|_| 0))?;
        for first in (0..=self.capacity).step_by(size) {
            self.changes(|split, by| {
                if split.wrapping_sub(first) < size as u64 {
                    window[(split - first) as usize] += by;
                }
            });
            for (split, by) in (first..).zip(&mut window).filter(|(_, by)| **by != 0) {
                change(split, std::mem::take(by));
            }
        }
        Ok(())
    }

    /// Taking the odd load from beyond a stretch spares that stretch one trip.
    #[inline]
    fn changes(&self, mut change: impl FnMut(u64, i64)) {
        let served = |side| {
            stretches(self.frame, side, self.goods, self.capacity)
                .filter(|stretch| stretch.loads > 0)
        };
        for stretch in served(Side::Clockwise) {
            change(self.capacity - stretch.room, stretch.length as i64);
        }
        for stretch in served(Side::Counterclockwise) {
            change(0, stretch.length as i64);
            change(stretch.room + 1, -(stretch.length as i64));
        }
    }
}
