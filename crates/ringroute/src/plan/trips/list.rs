//! Trips that are held in memory, because what they carry is no simple run of stops.

use super::load::{Load, Part};
use super::{Route, Trip};
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods, Side};

#[derive(Clone, Debug)]
pub(in crate::plan) struct ListedTrip {
    pub route: Route,
    /// The side toward which it sets out.
    pub side: Side,
    pub repeat: u64,
    pub returns: bool,
    /// By rising stop index.
    pub parts: PerGoods<Vec<Part>>,
}

impl ListedTrip {
    pub fn of(trip: Trip<'_>) -> Self {
        let Trip { route, side, repeat, returns, .. } = trip;
        let parts = PerGoods::from_fn(|goods| {
            let mut parts: Vec<Part> = trip.parts(goods).collect();
            parts.sort_unstable();
            parts
        });
        Self { route, side, repeat, returns, parts }
    }

    /// How many drops and pick-ups one run has.
    pub(super) fn part_count(&self) -> usize {
        self.parts.iter().map(Vec::len).sum()
    }

    /// Adds `runs` trips that carry `parts` to `side` and come home.
    pub(crate) fn push_runs(
        trips: &mut Vec<Self>,
        frame: &Frame<'_>,
        side: Side,
        parts: PerGoods<Vec<Part>>,
        mut runs: u128,
    ) {
        let route = if frame.rules.one_way { Route::Lap } else { Route::toward(side, frame) };
        let trip = |repeat, parts| Self { route, side, repeat, returns: true, parts };
        while runs > u64::MAX.into() {
            trips.push(trip(u64::MAX, parts.clone()));
            runs -= u128::from(u64::MAX);
        }
        trips.push(trip(runs as u64, parts));
    }

    pub(super) fn trip<'a>(&'a self, frame: &'a Frame<'a>) -> Trip<'a> {
        let Self { route, side, repeat, returns, .. } = *self;
        let loads = PerGoods::from_fn(|goods| Load::Listed(&self.parts[goods]));
        Trip { frame, number: 0, scheduled: None, route, side, repeat, returns, loads }
    }

    /// Whether the carrier never has more aboard than it holds.
    pub(super) fn fits(&self, frame: &Frame<'_>) -> bool {
        let trip = self.trip(frame);
        trip.loads[Goods::Drops].amount() <= frame.capacity
            && trip.visits().all(|visit| visit.aboard <= frame.capacity)
    }
}

/// Puts `trips` in the order of a plan, and makes one entry of those that are alike.
pub(in crate::plan) fn arrange(trips: &mut Vec<ListedTrip>, frame: &Frame<'_>) {
    let place = |listed: &ListedTrip| {
        let rank = listed.trip(frame).turning_index().map(|stop_index| frame.rank(stop_index));
        (!listed.returns, listed.route != Route::Lap, listed.side, rank)
    };
    // Of trips that turn at one stop, the one that takes most of it goes first.
    let largest = |trip: &ListedTrip| trip.parts.iter().flatten().map(|part| part.amount).max();
    trips.sort_unstable_by(|a, b| {
        let by_place = place(a).cmp(&place(b));
        by_place.then_with(|| largest(b).cmp(&largest(a))).then_with(|| a.parts.cmp(&b.parts))
    });
    trips.dedup_by(|next, kept| {
        let is_alike =
            (next.route, next.returns) == (kept.route, kept.returns) && next.parts == kept.parts;
        let together = kept.repeat.checked_add(next.repeat).filter(|_| is_alike);
        together.map(|repeat| kept.repeat = repeat).is_some()
    });
}
