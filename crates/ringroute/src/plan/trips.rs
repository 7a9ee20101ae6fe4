//! The trips of a plan, worked out one at a time.

use std::fmt;

use super::frame::{Frame, Side};
use super::{Decimal, Plan, Stop};

/// The way that a trip goes. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// Out along rising positions of a ring, and back.
    Clockwise,
    /// Out along falling positions of a ring, and back.
    Counterclockwise,
    /// All the way round a ring, clockwise.
    Lap,
    /// Out along rising positions of a line, and back.
    Forward,
    /// Out along falling positions of a line, and back.
    Backward,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Clockwise => "clockwise",
            Self::Counterclockwise => "counterclockwise",
            Self::Lap => "lap",
            Self::Forward => "forward",
            Self::Backward => "backward",
        })
    }
}

/// A trip from the depot and back, to be run once or several times.
#[derive(Clone, Copy, Debug)]
pub struct Trip<'a> {
    frame: &'a Frame<'a>,
    route: Route,
    repeat: u64,
    distance: u64,
    load: u64,
    /// The first and the last drop. Every stop between them gets all of its quantity.
    first: End,
    last: End,
}

#[derive(Clone, Copy, Debug)]
struct End {
    turn: usize,
    quantity: u64,
}

impl<'a> Trip<'a> {
    /// The way that it goes.
    pub fn route(&self) -> Route {
        self.route
    }

    /// How many times it is run; at least 1.
    pub fn repeat(&self) -> u64 {
        self.repeat
    }

    /// The distance of one run.
    pub fn distance(&self) -> Decimal {
        self.frame.distances.decimal(self.distance as i64)
    }

    /// What one run carries.
    pub fn load(&self) -> Decimal {
        self.frame.quantities.decimal(self.load as i64)
    }

    /// What one run leaves where, in visiting order. There is at least one drop.
    pub fn drops(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        let Self { frame, first, last, .. } = *self;
        (0..first.turn.abs_diff(last.turn) + 1).filter_map(move |step| {
            let turn = if first.turn < last.turn { first.turn + step } else { first.turn - step };
            let end = [first, last].into_iter().find(|end| end.turn == turn);
            let quantity = end.map_or_else(|| frame.quantity(turn), |end| end.quantity);
            (quantity > 0).then(|| frame.drop(turn, quantity))
        })
    }
}

impl Plan<'_> {
    /// The trips: the lap if there is one, then each side from its farthest trip inward.
    /// Identical trips are one entry with a repeat count, so M stops give at most 2·M + 1 entries.
    pub fn trips(&self) -> impl Iterator<Item = Trip<'_>> {
        let frame = &self.frame;
        let [mut clockwise, mut counterclockwise] =
            Side::BOTH.map(|side| Loader { frame, side, rank: 0, given: 0 });
        let lap = self.lap.and_then(|split| {
            let (out, home) =
                (clockwise.load(split)?, counterclockwise.load(frame.capacity - split)?);
            Some(Trip {
                route: Route::Lap,
                distance: frame.length,
                load: out.load + home.load,
                last: home.first,
                ..out
            })
        });
        lap.into_iter().chain(clockwise).chain(counterclockwise)
    }
}

/// Fills loads on one side, from its far end.
struct Loader<'a> {
    frame: &'a Frame<'a>,
    side: Side,
    /// The next stop to serve, and what it has had so far.
    rank: usize,
    given: u64,
}

impl<'a> Loader<'a> {
    /// One run that carries up to `room`; `None` when the side is served.
    fn load(&mut self, room: u64) -> Option<Trip<'a>> {
        let (frame, side) = (self.frame, self.side);
        let route = match (side, frame.problem.length()) {
            (Side::Clockwise, Some(_)) => Route::Clockwise,
            (Side::Counterclockwise, Some(_)) => Route::Counterclockwise,
            (Side::Clockwise, None) => Route::Forward,
            (Side::Counterclockwise, None) => Route::Backward,
        };
        let (mut trip, mut load) = (None, 0);
        while load < room && self.rank < frame.len(side) {
            let turn = frame.turn(side, self.rank);
            let quantity = (frame.quantity(turn) - self.given).min(room - load);
            if quantity > 0 {
                let (end, distance) = (End { turn, quantity }, 2 * frame.distance(side, self.rank));
                load += quantity;
                let trip = trip.get_or_insert(Trip {
                    frame,
                    route,
                    repeat: 1,
                    distance,
                    load,
                    first: end,
                    last: end,
                });
                (trip.first, trip.load) = (end, load);
            }
            self.give(quantity);
        }
        trip
    }

    fn give(&mut self, quantity: u64) {
        self.given += quantity;
        if self.given == self.frame.quantity(self.frame.turn(self.side, self.rank)) {
            (self.rank, self.given) = (self.rank + 1, 0);
        }
    }
}

impl<'a> Iterator for Loader<'a> {
    type Item = Trip<'a>;

    fn next(&mut self) -> Option<Trip<'a>> {
        let capacity = self.frame.capacity;
        let mut trip = self.load(capacity)?;
        // A full load for one stop that still wants more is run again as often as it fits.
        if trip.last.quantity == capacity && self.given > 0 {
            let again = (self.frame.quantity(trip.last.turn) - self.given) / capacity;
            trip.repeat += again;
            self.give(again * capacity);
        }
        Some(trip)
    }
}
