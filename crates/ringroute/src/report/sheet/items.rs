//! Which of a merged stop's rows each visit has aboard, so that a picker knows how many of each.
//!
//! The trips take a stop's rows in the order of the table.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use super::Sheet;
use crate::number::Sum;
use crate::plan::{MergedStop, Plan, Stop, Trip, Visit};
use crate::text::plain;

/// A list of items stops growing at this many bytes.
const LONGEST_LIST: usize = 2_000;

/// For a trip's number and a merged stop's index: the drops and the pick-ups of the trips before, in billionths.
#[derive(Debug, Default)]
pub(super) struct TakenBefore(BTreeMap<(u128, usize), [i128; 2]>);

impl TakenBefore {
    fn of(plan: &Plan<'_>) -> Self {
        let (mut before, mut so_far) = (Self::default(), BTreeMap::<usize, [i128; 2]>::new());
        for trip in plan.trips() {
            for visit in trip.visits().filter(|visit| visit.stop().merged().is_some()) {
                let taken = so_far.entry(visit.stop_index()).or_default();
                before.0.entry((trip.number(), visit.stop_index())).or_insert(*taken);
                *taken = [0, 1]
                    .map(|kind| taken[kind] + amounts(&visit)[kind] * i128::from(trip.repeat()));
            }
        }
        before
    }
}

/// The drop and the pick-up of a `visit`, in billionths.
fn amounts(visit: &Visit<'_>) -> [i128; 2] {
    [visit.dropped().billionths(), visit.picked_up().billionths()]
}

impl Sheet<'_> {
    /// The stop's text in each column of details, for a `visit` in some `runs` of a `trip`. Where the stop's rows
    /// differ, it lists those that are moved then, as in `Bolts (3); Nuts (drop 5, pick up 2)`.
    pub(in crate::report) fn texts<'v>(
        &self,
        trip: Option<&Trip<'_>>,
        runs: Range<u64>,
        visit: &Visit<'v>,
    ) -> impl Iterator<Item = Cow<'v, str>> + use<'v> {
        let stop: Stop<'v> = visit.stop();
        let moved = stop.merged().map(|merged| {
            let taken = self.taken_before.get_or_init(|| TakenBefore::of(self.plan));
            let before = trip.and_then(|trip| taken.0.get(&(trip.number(), visit.stop_index())));
            let after = |kind: usize, runs: u64| {
                before.map_or(0, |it| it[kind]) + amounts(visit)[kind] * i128::from(runs)
            };
            (merged, [0, 1].map(|kind| after(kind, runs.start)..after(kind, runs.end)))
        });
        let in_all = match runs.end - runs.start {
            count @ 2.. if moved.is_some() => format!(" in all {count} runs"),
            _ => String::new(),
        };
        stop.details().enumerate().map(move |(column, text)| match &moved {
            Some((merged, moved)) if merged.differs[column] => {
                (items(merged, column, moved) + &in_all).into()
            }
            _ => text.into(),
        })
    }

    /// Those of the same that are not empty, each after its heading.
    pub(in crate::report) fn headed_texts(
        &self,
        trip: Option<&Trip<'_>>,
        runs: Range<u64>,
        visit: &Visit<'_>,
    ) -> Vec<String> {
        let texts = self.plan.problem().detail_headings().iter().zip(self.texts(trip, runs, visit));
        let given = texts.filter(|(_, text)| !text.is_empty());
        given.map(|(heading, text)| plain(&format!("{heading}: {text}"))).collect()
    }
}

/// The texts in `column` of the rows that these ranges of a `stop`'s drops and pick-ups cover, with their amounts.
fn items(stop: &MergedStop, column: usize, moved: &[Range<i128>; 2]) -> String {
    let mut items = BTreeMap::<&str, [i128; 2]>::new();
    for (kind, range) in moved.iter().enumerate() {
        let mut reached = range.start;
        for row in &stop.rows[stop.rows.partition_point(|row| row.ends[kind] <= range.start)..] {
            if reached == range.end {
                break;
            }
            let end = row.ends[kind].min(range.end);
            if end > reached {
                items.entry(&row.details[column]).or_default()[kind] += end - reached;
            }
            reached = end;
        }
    }
    let mut list = String::new();
    for (text, [dropped, picked_up]) in items {
        list += if list.is_empty() { "" } else { "; " };
        if list.len() >= LONGEST_LIST {
            return list + "…";
        }
        let amounts = match (dropped, picked_up) {
            (_, 0) => in_units(dropped),
            (0, _) => format!("pick up {}", in_units(picked_up)),
            _ => format!("drop {}, pick up {}", in_units(dropped), in_units(picked_up)),
        };
        list += &format!("{} ({amounts})", if text.is_empty() { "other" } else { text });
    }
    list
}

fn in_units(billionths: i128) -> String {
    Sum::from(billionths as u128).total(9).to_string()
}
