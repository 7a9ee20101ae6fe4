//! Which trips share a split order.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::plan::Plan;
use crate::plan::frame::Goods;
use crate::plan::trips::MOST_REPACKED;
use crate::report::Buffer;

/// A line names at most this many other entries.
const MOST_NAMED: usize = 6;

/// For each turn and kind of goods that is split: the numbers of the trips in each of its entries.
#[derive(Default)]
pub(super) struct Shares(BTreeMap<(usize, usize), Vec<RangeInclusive<u128>>>);

impl Shares {
    /// A plan whose trips are never held has none.
    pub(super) fn of(plan: &Plan<'_>) -> Self {
        let (mut shares, mut done) = (Self::default(), 0);
        if plan.problem().stops().len() > MOST_REPACKED {
            return shares;
        }
        for trip in plan.trips() {
            let numbers = done + 1..=done + u128::from(trip.repeat());
            done = *numbers.end();
            for (goods, part) in trip.steps() {
                let moved = u128::from(part.amount) * u128::from(trip.repeat());
                if moved < plan.frame.amount(goods, part.turn) {
                    let entries = shares.0.entry((part.turn, goods as usize));
                    entries.or_insert_with(|| Vec::with_capacity(2)).push(numbers.clone());
                }
            }
        }
        shares
    }

    /// Writes `rest on trips 2-4, 7`, if trips but the entry that starts at `own` have a share.
    #[inline]
    pub(super) fn write_others(&self, out: &mut Buffer, turn: usize, goods: Goods, own: u128) {
        let Some(entries) = self.0.get(&(turn, goods as usize)) else { return };
        let others = entries.iter().filter(|numbers| *numbers.start() != own);
        let mut runs: Vec<[u128; 2]> = Vec::new();
        for numbers in others.take(MOST_NAMED) {
            match runs.last_mut() {
                Some(run) if run[1] + 1 == *numbers.start() => run[1] = *numbers.end(),
                _ => runs.push([*numbers.start(), *numbers.end()]),
            }
        }
        let is_one = matches!(runs[..], [[first, last]] if first == last);
        out.put(if is_one { "rest on trip " } else { "rest on trips " });
        for (index, &[first, last]) in runs.iter().enumerate() {
            out.put(if index > 0 { ", " } else { "" }).count(first);
            if last > first {
                out.put("-").count(last);
            }
        }
        out.put(if entries.len() > MOST_NAMED + 1 { " and more" } else { "" });
    }
}
