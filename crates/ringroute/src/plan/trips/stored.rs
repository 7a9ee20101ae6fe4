//! A trip that is held in memory: its visits, in driving order.

use super::Trip;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, Side};

/// What one run of a trip moves of one kind of goods at one stop.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub stop_index: usize,
    pub goods: Goods,
    pub amount: u64,
}

/// What one run of a trip drops and picks up in one visit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StoredVisit {
    pub stop_index: usize,
    pub moved: PerGoods<u64>,
}

/// Its distance, its times and its loads follow from [driving](super::Driver::drive) it.
#[derive(Clone, Debug)]
pub struct StoredTrip {
    pub visits: Vec<StoredVisit>,
    pub returns: bool,
}

/// A trip, and how often it is run.
#[derive(Clone, Debug)]
pub struct Repeated<T> {
    pub trip: T,
    pub runs: u128,
}

/// How a trip passes its stops, and the side toward which it sets out.
#[derive(Clone, Copy)]
pub enum Way {
    /// In one direction, as on a lap.
    Onward(Side),
    /// On each side in turn. A visit that adds to the load is left for the way back.
    OutAndBack(Side),
}

impl From<Part> for StoredVisit {
    #[inline(always)]
    fn from(part: Part) -> Self {
        Self { stop_index: part.stop_index, moved: PerGoods::only(part.goods, part.amount) }
    }
}

impl StoredVisit {
    fn adds_to_the_load(&self) -> bool {
        self.moved[Goods::Pickups] > self.moved[Goods::Drops]
    }

    /// Its drop and its pick-up, if it has them.
    pub fn parts(self) -> impl Iterator<Item = Part> {
        let part = |goods| Part { stop_index: self.stop_index, goods, amount: self.moved[goods] };
        Goods::BOTH.map(part).into_iter().filter(|part| part.amount > 0)
    }
}

/// Makes one visit of those in a row that are to the same stop, as far as 64 bits hold their goods.
pub fn join_visits(visits: &mut Vec<StoredVisit>) {
    visits.dedup_by(|next, kept| {
        let fits = |goods: Goods| kept.moved[goods].checked_add(next.moved[goods]).is_some();
        let joins = next.stop_index == kept.stop_index && Goods::BOTH.into_iter().all(fits);
        if joins {
            kept.moved = PerGoods::from_fn(|goods| kept.moved[goods] + next.moved[goods]);
        }
        joins
    });
}

impl StoredTrip {
    pub fn of(trip: Trip<'_>) -> Repeated<Self> {
        let visits = trip.visits().map(|visit| visit.driven.stored).collect();
        Repeated { trip: Self { visits, returns: trip.returns() }, runs: trip.repeat().into() }
    }

    /// A trip that makes these `visits` in the order of `way`, and comes home.
    pub fn going(way: Way, mut visits: Vec<StoredVisit>, frame: &Frame<'_>) -> Self {
        visits.sort_by_cached_key(|visit| way.turn_of(visit, frame));
        join_visits(&mut visits);
        Self { visits, returns: true }
    }
}

impl Way {
    /// Visits are made by rising turn: a part of the trip, a distance along it, and at one position
    /// those that lighten the load first.
    fn turn_of(self, visit: &StoredVisit, frame: &Frame<'_>) -> (u8, u64, bool, usize) {
        let (stop_index, adds_load) = (visit.stop_index, visit.adds_to_the_load());
        if frame.stops_at_depot().contains(&stop_index) {
            // Every trip passes the junction as it sets out, and again as it comes home.
            return (if adds_load { u8::MAX } else { 0 }, 0, adds_load, stop_index);
        }
        let own_side = frame.side(stop_index);
        let (part, heading) = match self {
            Self::Onward(side) => (1, side),
            Self::OutAndBack(first) => {
                let outward = if own_side == first { 1 } else { 3 };
                if adds_load { (outward + 1, own_side.other()) } else { (outward, own_side) }
            }
        };
        let place = if heading == Side::Clockwise { stop_index } else { frame.count - stop_index };
        (part, frame.distance_out(heading, stop_index), adds_load, place)
    }
}
