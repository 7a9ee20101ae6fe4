//! The trips of a plan in a few groups, found in one pass however many trips there are.

use crate::plan::{Plan, Trip};

/// When a run has this many groups, they are joined in pairs. No picture has half as many arcs.
const MOST_GROUPS: usize = 128;

/// A day's trips may change their way more often than any picture could show. It then shows none.
const MOST_WAYS: usize = 24;

/// Entries of the plan's trips that stand in a row.
#[derive(Clone, Copy)]
pub(super) struct Group<'a> {
    pub(super) first: Trip<'a>,
    /// The index of its first entry, and how many it has.
    pub(super) entry: usize,
    pub(super) entries: usize,
    pub(super) runs: u128,
    /// The distance of its last trip.
    pub(super) shortest: crate::plan::Decimal,
}

/// Trips in a row that go the same way.
pub(super) struct TripsOneWay<'a> {
    groups: Vec<Group<'a>>,
    group_size: usize,
}

pub(super) fn ways<'a>(plan: &'a Plan<'_>) -> Vec<TripsOneWay<'a>> {
    let mut ways: Vec<TripsOneWay<'a>> = Vec::new();
    for (entry, trip) in plan.trips().enumerate() {
        let (runs, shortest) = (u128::from(trip.repeat()), trip.distance());
        let is_alike = |way: &&mut TripsOneWay<'a>| {
            let first = &way.groups[0].first;
            // With due times, the first of several trips need not be the longest. Kept ones have names.
            !plan.rules().has_due_times
                && first.name().or(trip.name()).is_none()
                && (first.route(), first.returns(), first.vehicle())
                    == (trip.route(), trip.returns(), trip.vehicle())
        };
        let group = || Group { first: trip, entry, entries: 1, runs, shortest };
        match ways.last_mut().filter(is_alike) {
            None => ways.push(TripsOneWay { groups: vec![group()], group_size: 1 }),
            Some(way) => match way.groups.last_mut().filter(|last| last.entries < way.group_size) {
                Some(last) => {
                    (last.entries, last.runs) = (last.entries + 1, last.runs + runs);
                    last.shortest = shortest;
                }
                None => way.start(group()),
            },
        }
        if ways.len() > MOST_WAYS {
            return Vec::new();
        }
    }
    ways
}

impl<'a> TripsOneWay<'a> {
    fn start(&mut self, group: Group<'a>) {
        if self.groups.len() == MOST_GROUPS {
            self.groups = self.groups.chunks(2).map(joined).collect();
            self.group_size *= 2;
        }
        self.groups.push(group);
    }

    /// Its trips in at most so many groups, which are about as large.
    pub(super) fn in_groups(&self, most: usize) -> impl Iterator<Item = Group<'a>> {
        let (all, count) = (self.groups.len(), self.groups.len().min(most));
        let start = move |index: usize| index * all / count;
        (0..count).map(move |index| joined(&self.groups[start(index)..start(index + 1)]))
    }
}

fn joined<'a>(groups: &[Group<'a>]) -> Group<'a> {
    groups[1..].iter().fold(groups[0], |all, next| Group {
        entries: all.entries + next.entries,
        runs: all.runs + next.runs,
        shortest: next.shortest,
        ..all
    })
}
