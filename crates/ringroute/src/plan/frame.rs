//! A problem as seen from one depot, in whole units: two sides, each ranked from its far end.

use std::ops::Range;

use super::request::Rules;
use super::stops::check_on_ring;
use super::{Decimal, Field, PlanError, Problem, Stop};
use crate::number::{LIMIT, Numbers, Scale};

/// A line is a ring of this length: too long for any stop to be nearer the other way round.
const ENDLESS: u64 = 8 * LIMIT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Clockwise,
    Counterclockwise,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Clockwise, Self::Counterclockwise];

    pub(crate) fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goods {
    Drops,
    Pickups,
}

impl Goods {
    pub(crate) const BOTH: [Self; 2] = [Self::Drops, Self::Pickups];

    pub(crate) fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// Stops are numbered by *turn*: the order in which a lap would pass them, ending at the depot.
/// On a one-way ring the clockwise side is the whole ring.
#[derive(Clone, Debug)]
pub(crate) struct Frame<'a> {
    pub(crate) problem: &'a Problem,
    pub(crate) rules: Rules,
    pub(crate) distances: Scale,
    pub(crate) quantities: Scale,
    pub(crate) length: u64,
    pub(crate) capacity: u64,
    depot: i64,
    position_factor: i64,
    /// The amounts of each kind of goods, and what puts them in the frame's unit.
    goods: [(&'a Numbers, u64); 2],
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
        rules: Rules,
    ) -> Result<Self, PlanError> {
        let stops = &problem.0;
        if capacity.signum() <= 0 {
            return Err(PlanError::TooSmall { field: Field::Capacity, value: capacity });
        }
        check_on_ring(stops.length, Field::Depot, depot)?;
        let goods = stops.quantities.scale.joined(Field::Pickup, stops.pickups.scale)?;
        let (quantities, capacity) = goods.with(Field::Capacity, capacity)?;
        let (distances, depot) = stops.positions.scale.with(Field::Depot, problem.place(depot))?;
        let (count, position_factor) =
            (stops.positions.len(), distances.factor(stops.positions.scale));
        let mut frame = Self {
            problem,
            rules,
            distances,
            quantities,
            length: stops
                .length
                .map_or(ENDLESS, |length| length.in_places(distances.places) as u64),
            capacity: capacity as u64,
            depot,
            position_factor,
            goods: [&stops.quantities, &stops.pickups]
                .map(|amounts| (amounts, quantities.factor(amounts.scale) as u64)),
            count,
            first: first_not(count, |index| stops.positions.get(index) * position_factor <= depot),
            opposite: 0,
            home: 0,
        };
        let clockwise = if rules.one_way { frame.length - 1 } else { frame.length / 2 };
        frame.opposite = first_not(count, |turn| frame.offset(turn) <= clockwise);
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

    /// The side of a stop that is not at the depot.
    #[inline]
    pub(crate) fn side(&self, turn: usize) -> Side {
        if turn < self.opposite { Side::Clockwise } else { Side::Counterclockwise }
    }

    /// How many stops of its side are beyond a stop.
    pub(crate) fn rank(&self, turn: usize) -> usize {
        if turn < self.opposite { self.opposite - 1 - turn } else { turn - self.opposite }
    }

    pub(crate) fn turns_at_depot(&self) -> Range<usize> {
        self.home..self.count
    }

    /// The turns at each place but the depot, clockwise.
    pub(crate) fn places(&self) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end;
            let offset = (start < self.home).then(|| self.offset(start))?;
            end = (start + 1..self.home).find(|&t| self.offset(t) != offset).unwrap_or(self.home);
            Some(start..end)
        })
    }

    /// The way from the depot to a stop on `side`; 0 for a `rank` past the last.
    #[inline]
    pub(crate) fn distance(&self, side: Side, rank: usize) -> u64 {
        if rank < self.len(side) { self.way(side, self.turn(side, rank)) } else { 0 }
    }

    /// The way from the depot to any stop, setting out toward `side`.
    #[inline]
    pub(crate) fn way(&self, side: Side, turn: usize) -> u64 {
        match side {
            Side::Clockwise => self.offset(turn),
            Side::Counterclockwise => self.length - self.offset(turn),
        }
    }

    /// Stops that were merged may have more than the limit for one, and so more than 64 bits.
    #[inline]
    pub(crate) fn amount(&self, goods: Goods, turn: usize) -> u128 {
        let (amounts, factor) = self.goods[goods as usize];
        u128::from(amounts.get(self.index(turn)) as u64) * u128::from(factor)
    }

    pub(crate) fn sum(&self, goods: Goods, turns: Range<usize>) -> u128 {
        turns.map(|turn| self.amount(goods, turn)).sum()
    }

    /// All of the `goods` that need a trip.
    pub(crate) fn all(&self, goods: Goods) -> u128 {
        self.sum(goods, 0..self.home)
    }

    #[inline]
    pub(crate) fn position(&self, turn: usize) -> Decimal {
        let positions = &self.problem.0.positions;
        positions.scale.decimal(positions.get(self.index(turn)))
    }

    /// All that a stop gets, or sends back.
    pub(crate) fn order(&self, goods: Goods, turn: usize) -> Decimal {
        self.goods[goods as usize].0.decimal(self.index(turn))
    }

    #[inline]
    pub(crate) fn stop_name(&self, turn: usize) -> Option<&'a str> {
        self.problem.0.names.get(self.index(turn))
    }

    pub(crate) fn stop(&self, turn: usize) -> Stop<'a> {
        self.problem.0.stop(self.index(turn))
    }

    /// The first name among `turns`.
    pub(crate) fn name(&self, turns: Range<usize>) -> Option<&'a str> {
        turns.into_iter().find_map(|turn| self.stop_name(turn))
    }

    /// The short way from the depot to a stop, negative if it is counterclockwise.
    #[cfg(feature = "svg")]
    pub(crate) fn reach(&self, turn: usize) -> f64 {
        let offset = self.offset(turn);
        let behind = if offset <= self.length / 2 { 0 } else { self.length };
        self.distances.decimal(offset as i64 - behind as i64).to_f64()
    }

    /// The first turn past the middle of the ring, even if travel is one way.
    #[cfg(feature = "svg")]
    pub(crate) fn halfway(&self) -> usize {
        first_not(self.count, |turn| self.offset(turn) <= self.length / 2)
    }

    #[inline]
    fn index(&self, turn: usize) -> usize {
        let index = self.first + turn;
        if index < self.count { index } else { index - self.count }
    }

    /// The clockwise way from the depot to a stop: more than 0, and the whole length at the depot.
    #[inline]
    pub(crate) fn offset(&self, turn: usize) -> u64 {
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
