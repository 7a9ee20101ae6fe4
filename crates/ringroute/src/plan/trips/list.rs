//! Trips that are held in memory, because what they carry is no simple run of stops.

use super::{Load, Part, Route, Trip};
use crate::plan::frame::{Frame, Goods, Side};

#[derive(Clone, Debug)]
pub(crate) struct ListedTrip {
    pub(crate) route: Route,
    /// The side toward which it sets out.
    pub(crate) side: Side,
    pub(crate) repeat: u64,
    pub(crate) returns: bool,
    /// Its drops and its pick-ups, by rising turn.
    pub(crate) parts: [Vec<Part>; 2],
}

impl ListedTrip {
    pub(super) fn of(trip: Trip<'_>) -> Self {
        let Trip { route, side, repeat, returns, .. } = trip;
        let parts = Goods::BOTH.map(|goods| trip.parts(goods));
        Self { route, side, repeat, returns, parts }
    }

    /// Adds `runs` trips that carry `parts` to `side` and come home.
    pub(crate) fn push_runs(
        trips: &mut Vec<Self>,
        frame: &Frame<'_>,
        side: Side,
        parts: [Vec<Part>; 2],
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
        let loads = self.parts.each_ref().map(|parts| Load::Listed(parts));
        Trip { frame, route, side, repeat, returns, loads }
    }

    /// Whether the carrier never has more aboard than it holds.
    pub(super) fn fits(&self, frame: &Frame<'_>) -> bool {
        let drops = self.parts[Goods::Drops as usize].iter();
        let mut aboard: u128 = drops.map(|part| u128::from(part.amount)).sum();
        let capacity = u128::from(frame.capacity);
        aboard <= capacity
            && self.trip(frame).steps().all(|(goods, part)| {
                match goods {
                    Goods::Drops => aboard -= u128::from(part.amount),
                    Goods::Pickups => aboard += u128::from(part.amount),
                }
                aboard <= capacity
            })
    }
}

/// Puts `trips` in the order of a plan, and makes one entry of those that are alike.
pub(crate) fn arrange(trips: &mut Vec<ListedTrip>, frame: &Frame<'_>) {
    let place = |listed: &ListedTrip| {
        let rank = listed.trip(frame).farthest_turn().map(|turn| frame.rank(turn));
        (!listed.returns, listed.route != Route::Lap, listed.side as usize, rank)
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
