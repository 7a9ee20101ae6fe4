//! Which trips share a split order.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{Line, Sheet};
use crate::plan::MOST_REPACKED;
use crate::report::Buffer;

/// A line names at most this many other entries.
const MOST_NAMED: usize = 6;

/// For each stop's index and whether it is a drop: the trip numbers of each entry that has a part.
#[derive(Debug, Default)]
pub(super) struct SplitOrders(BTreeMap<(usize, bool), Vec<RangeInclusive<u128>>>);

impl SplitOrders {
    /// A plan whose trips are never held has none.
    pub(super) fn of(sheet: &Sheet<'_>) -> Self {
        let mut orders = Self::default();
        if sheet.plan.problem().stops().len() > MOST_REPACKED {
            return orders;
        }
        for trip in sheet.plan.trips() {
            let numbers = trip.number()..=trip.number() + u128::from(trip.repeat() - 1);
            let lines = trip.visits().flat_map(|visit| [true, false].map(|it| Line::of(visit, it)));
            for line in lines.flatten().filter(|line| line.split_order().is_some()) {
                let entries = orders.0.entry((line.visit().stop_index(), line.is_drop));
                entries.or_insert_with(|| Vec::with_capacity(2)).push(numbers.clone());
            }
        }
        orders.0.retain(|_, entries| entries.len() > 1);
        orders
    }

    /// Writes `rest on trips 2-4, 7`, if trips but the entry that starts at `own` have a share.
    #[inline]
    pub(super) fn write_others(&self, out: &mut Buffer, line: &Line<'_>, own: u128) {
        let Some(entries) = self.0.get(&(line.visit().stop_index(), line.is_drop)) else { return };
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
