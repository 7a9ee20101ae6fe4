//! A problem as seen from one depot, in whole units: two sides, each ranked from its far end.

use std::ops::Range;

use super::pairs::{Goods, PerGoods, PerSide, Side};
use super::request::Rules;
use super::stops::check_on_ring;
use super::{Decimal, Field, PlanError, Problem, Stop};
use crate::number::{LIMIT, Numbers, Scale};

/// A line is a ring of this length: too long for any stop to be nearer the other way round.
const ENDLESS: u64 = 8 * LIMIT;

/// A *stop index* counts the stops in the order in which a lap passes them, with those at the depot
/// last. A stop's *rank* counts from the far end of its side. On a one-way ring the clockwise side
/// is the whole ring.
#[derive(Clone, Debug)]
pub(super) struct Frame<'a> {
    pub(super) problem: &'a Problem,
    pub(super) rules: Rules,
    pub(super) distances: Scale,
    pub(super) quantities: Scale,
    pub(super) length: u64,
    pub(super) capacity: u64,
    /// From the depot to the route.
    pub(super) spur: u64,
    depot: i64,
    position_factor: i64,
    /// Each stop's amount, and the factor that puts it in the frame's unit.
    goods: PerGoods<(&'a Numbers, u64)>,
    pub(super) count: usize,
    /// The place in the problem of the stop with index 0.
    first: usize,
    /// The index of the first stop on the counterclockwise side.
    opposite: usize,
    /// The index of the first stop at the depot.
    home: usize,
}

impl<'a> Frame<'a> {
    pub(super) fn new(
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
        if rules.spur.signum() < 0 {
            return Err(PlanError::TooSmall { field: Field::Spur, value: rules.spur });
        }
        let (distances, _) = stops.positions.scale.with(Field::Spur, rules.spur)?;
        let (distances, depot) = distances.with(Field::Depot, problem.place(depot))?;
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
            spur: rules.spur.in_places(distances.places) as u64,
            depot,
            position_factor,
            goods: PerGoods::from_fn(|goods| {
                let amounts =
                    if goods == Goods::Drops { &stops.quantities } else { &stops.pickups };
                (amounts, quantities.factor(amounts.scale) as u64)
            }),
            count,
            first: first_not(count, |index| stops.positions.get(index) * position_factor <= depot),
            opposite: 0,
            home: 0,
        };
        let clockwise = if rules.one_way { frame.length - 1 } else { frame.length / 2 };
        frame.opposite = first_not(count, |stop_index| frame.offset(stop_index) <= clockwise);
        frame.home = first_not(count, |stop_index| frame.offset(stop_index) < frame.length);
        Ok(frame)
    }

    /// How many stops are on `side`.
    pub(super) fn len(&self, side: Side) -> usize {
        match side {
            Side::Clockwise => self.opposite,
            Side::Counterclockwise => self.home - self.opposite,
        }
    }

    /// The index of the stop on `side` that has `rank` stops beyond it.
    #[inline]
    pub(super) fn stop_at(&self, side: Side, rank: usize) -> usize {
        match side {
            Side::Clockwise => self.opposite - 1 - rank,
            Side::Counterclockwise => self.opposite + rank,
        }
    }

    /// The side of a stop that is not at the depot.
    #[inline]
    pub(super) fn side(&self, stop_index: usize) -> Side {
        if stop_index < self.opposite { Side::Clockwise } else { Side::Counterclockwise }
    }

    /// How many stops of its side are beyond a stop.
    pub(super) fn rank(&self, stop_index: usize) -> usize {
        if stop_index < self.opposite {
            self.opposite - 1 - stop_index
        } else {
            stop_index - self.opposite
        }
    }

    pub(super) fn stops_at_depot(&self) -> Range<usize> {
        self.home..self.count
    }

    /// The stop indices at each position but the depot's, clockwise.
    pub(super) fn places(&self) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end;
            let offset = (start < self.home).then(|| self.offset(start))?;
            end = (start + 1..self.home).find(|&t| self.offset(t) != offset).unwrap_or(self.home);
            Some(start..end)
        })
    }

    /// The distance from the depot to a stop on `side`; 0 for a `rank` past the last.
    #[inline]
    pub(super) fn distance(&self, side: Side, rank: usize) -> u64 {
        if rank < self.len(side) { self.distance_out(side, self.stop_at(side, rank)) } else { 0 }
    }

    /// The distance from the depot to any stop, setting out toward `side`.
    #[inline]
    pub(super) fn distance_out(&self, side: Side, stop_index: usize) -> u64 {
        match side {
            Side::Clockwise => self.offset(stop_index),
            Side::Counterclockwise => self.length - self.offset(stop_index),
        }
    }

    /// The distance on the route of a trip to this stop alone.
    #[inline]
    pub(super) fn reach(&self, stop_index: usize) -> u64 {
        match stop_index {
            _ if stop_index >= self.home => 0,
            _ if self.rules.one_way => self.length,
            _ => 2 * self.distance_out(self.side(stop_index), stop_index),
        }
    }

    /// The greatest reach of these stops on each side.
    pub(super) fn reach_of(&self, stop_indices: impl Iterator<Item = usize>) -> PerSide<u64> {
        let mut reach = PerSide::<u64>::default();
        for stop_index in stop_indices {
            let side = self.side(stop_index);
            reach[side] = reach[side].max(self.reach(stop_index));
        }
        reach
    }

    /// Whether a trip that has this `reach` on each side goes round, and not out and back on each.
    #[inline]
    pub(super) fn is_lap(&self, reach: PerSide<u64>) -> bool {
        let both = reach[Side::Clockwise] + reach[Side::Counterclockwise];
        both > self.length || self.rules.one_way && both > 0
    }

    /// All that a stop gets or sends back. A stop that was merged from several may need over 64 bits.
    #[inline]
    pub(super) fn amount(&self, goods: Goods, stop_index: usize) -> u128 {
        let (amounts, factor) = self.goods[goods];
        u128::from(amounts.get(self.problem_index(stop_index)) as u64) * u128::from(factor)
    }

    pub(super) fn sum(&self, goods: Goods, stop_indices: Range<usize>) -> u128 {
        stop_indices.map(|stop_index| self.amount(goods, stop_index)).sum()
    }

    /// All of the `goods` that need a trip.
    pub(super) fn all(&self, goods: Goods) -> u128 {
        self.sum(goods, 0..self.home)
    }

    #[inline]
    pub(super) fn stop(&self, stop_index: usize) -> Stop<'a> {
        self.problem.0.stop(self.problem_index(stop_index))
    }

    /// The index of the stop that has the position and the name of `row`.
    pub(super) fn index_of(&self, row: Stop<'_>) -> usize {
        let index = first_not(self.count, |index| {
            let stop = self.problem.0.stop(index);
            (stop.position(), stop.name()) < (row.position(), row.name())
        });
        (index + self.count - self.first) % self.count
    }

    /// The first name among `stop_indices`.
    pub(super) fn name(&self, stop_indices: Range<usize>) -> Option<&'a str> {
        stop_indices.into_iter().find_map(|stop_index| self.stop(stop_index).name())
    }

    /// The short way from the depot to a stop, negative if it is counterclockwise.
    pub(super) fn signed_distance(&self, stop_index: usize) -> Decimal {
        let offset = self.offset(stop_index);
        let behind = if offset <= self.length / 2 { 0 } else { self.length };
        self.distances.decimal(offset as i64 - behind as i64)
    }

    #[inline]
    fn problem_index(&self, stop_index: usize) -> usize {
        let index = self.first + stop_index;
        if index < self.count { index } else { index - self.count }
    }

    /// The clockwise distance from the depot to a stop: more than 0, and the whole length at the depot.
    #[inline]
    pub(super) fn offset(&self, stop_index: usize) -> u64 {
        let position = self.problem.0.positions.get(self.problem_index(stop_index));
        let ahead = position * self.position_factor - self.depot;
        if ahead > 0 { ahead as u64 } else { self.length - ahead.unsigned_abs() }
    }
}

/// Binary search for the first number below `count` that fails `test`; `count` if none does.
pub(crate) fn first_not(count: usize, test: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        if test(middle) { low = middle + 1 } else { high = middle }
    }
    low
}
