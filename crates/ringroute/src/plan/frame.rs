//! A problem as seen from one depot, in whole units: two sides, each ranked from its far end.

use std::ops::Range;

use super::stops::check_on_ring;
use super::{Decimal, Field, PlanError, Problem, Stop};
use crate::number::{LIMIT, Scale};

/// A line is a ring of this length: too long for any stop to be nearer the other way round.
const ENDLESS: u64 = 8 * LIMIT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Clockwise,
    Counterclockwise,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Clockwise, Self::Counterclockwise];
}

/// Stops are numbered by *turn*: the order in which a lap would pass them, ending at the depot.
#[derive(Clone, Debug)]
pub(crate) struct Frame<'a> {
    pub(crate) problem: &'a Problem,
    pub(crate) distances: Scale,
    pub(crate) quantities: Scale,
    pub(crate) length: u64,
    pub(crate) capacity: u64,
    depot: i64,
    position_factor: i64,
    quantity_factor: i64,
    count: usize,
    /// The index in the problem of turn 0.
    first: usize,
    /// The turns at which the counterclockwise side starts, and the stops at the depot.
    opposite: usize,
    home: usize,
}

impl<'a> Frame<'a> {
    pub(crate) fn new(
        problem: &'a Problem,
        capacity: Decimal,
        depot: Decimal,
    ) -> Result<Self, PlanError> {
        let stops = &problem.0;
        if capacity.signum() <= 0 {
            return Err(PlanError::TooSmall { field: Field::Capacity, value: capacity });
        }
        check_on_ring(stops.length, Field::Depot, depot)?;
        let (quantities, capacity) = stops.quantities.scale.with(Field::Capacity, capacity)?;
        let (distances, depot) = stops.positions.scale.with(Field::Depot, problem.place(depot))?;
        let (count, position_factor) =
            (stops.positions.len(), distances.factor(stops.positions.scale));
        let mut frame = Self {
            problem,
            distances,
            quantities,
            length: stops
                .length
                .map_or(ENDLESS, |length| length.in_places(distances.places) as u64),
            capacity: capacity as u64,
            depot,
            position_factor,
            quantity_factor: quantities.factor(stops.quantities.scale),
            count,
            first: first_not(count, |index| stops.positions.get(index) * position_factor <= depot),
            opposite: 0,
            home: 0,
        };
        frame.opposite = first_not(count, |turn| frame.offset(turn) <= frame.length / 2);
        frame.home = first_not(count, |turn| frame.offset(turn) < frame.length);
        Ok(frame)
    }

    /// How many stops are on `side`.
    pub(crate) fn len(&self, side: Side) -> usize {
        match side {
            Side::Clockwise => self.opposite,
            Side::Counterclockwise => self.home - self.opposite,
        }
    }

    /// The turn of the stop on `side` that has `rank` stops beyond it.
    #[inline]
    pub(crate) fn turn(&self, side: Side, rank: usize) -> usize {
        match side {
            Side::Clockwise => self.opposite - 1 - rank,
            Side::Counterclockwise => self.opposite + rank,
        }
    }

    pub(crate) fn turns_at_depot(&self) -> Range<usize> {
        self.home..self.count
    }

    /// The short way from the depot to a stop; 0 for a `rank` past the last.
    #[inline]
    pub(crate) fn distance(&self, side: Side, rank: usize) -> u64 {
        if rank >= self.len(side) {
            return 0;
        }
        let offset = self.offset(self.turn(side, rank));
        offset.min(self.length - offset)
    }

    #[inline]
    pub(crate) fn quantity(&self, turn: usize) -> u64 {
        (self.problem.0.quantities.get(self.index(turn)) * self.quantity_factor) as u64
    }

    /// A drop of `quantity` at a stop.
    pub(crate) fn drop(&self, turn: usize, quantity: u64) -> Stop<'a> {
        let mut stop = self.problem.stop(self.index(turn));
        stop.quantity = self.quantities.decimal(quantity as i64);
        stop
    }

    /// The short way from the depot to `position`, negative if it is counterclockwise.
    #[cfg(feature = "svg")]
    pub(crate) fn reach(&self, position: Decimal) -> f64 {
        let length = i128::from(self.length);
        let offset =
            (position.in_places(self.distances.places) - i128::from(self.depot)).rem_euclid(length);
        self.distances
            .decimal((if offset <= length / 2 { offset } else { offset - length }) as i64)
            .to_f64()
    }

    #[inline]
    fn index(&self, turn: usize) -> usize {
        let index = self.first + turn;
        if index < self.count { index } else { index - self.count }
    }

    /// The clockwise way from the depot to a stop: more than 0, and the whole length at the depot.
    #[inline]
    fn offset(&self, turn: usize) -> u64 {
        let ahead =
            self.problem.0.positions.get(self.index(turn)) * self.position_factor - self.depot;
        if ahead > 0 { ahead as u64 } else { self.length - ahead.unsigned_abs() }
    }
}

/// The first number below `count` that fails `test`, which holds for all before it.
fn first_not(count: usize, test: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        if test(middle) { low = middle + 1 } else { high = middle }
    }
    low
}
