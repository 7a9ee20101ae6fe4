//! A problem as seen from one depot, in whole units: two sides, each ranked from its far end.

use std::ops::Range;

use super::calendar::Calendar;
use super::pairs::{Goods, Pair, PerGoods, PerSide, Side};
use super::request::Rules;
use super::stops::{StopTimes, check_on_ring};
use super::{Decimal, Field, PlanError, Problem, Result, Stop};
use crate::number::{LIMIT, Numbers, Scale};

/// A line is a ring of this length: too long for any stop to be nearer the other way round.
const ENDLESS: u64 = 8 * LIMIT;

/// A *stop index* counts the stops in the order in which a lap passes them, with those at the depot
/// last. A stop's *rank* counts from the far end of its side. On a one-way ring the clockwise side
/// is the whole ring.
#[derive(Clone, Debug)]
pub struct Frame<'a> {
    pub problem: &'a Problem,
    pub rules: Rules,
    pub calendar: Calendar,
    pub distances: Scale,
    pub quantities: Scale,
    pub length: u64,
    pub capacity: u64,
    /// From the depot to the route.
    pub spur: u64,
    pub depot: Decimal,
    /// Its place on the route, in the frame's unit.
    junction: i64,
    position_factor: i64,
    /// Each stop's amount, and the factor that puts it in the frame's unit.
    goods: PerGoods<(&'a Numbers, u64)>,
    pub count: usize,
    /// The place in the problem of the stop with index 0.
    first: usize,
    /// The index of the first stop on the counterclockwise side.
    opposite: usize,
    /// The index of the first stop at the depot.
    home: usize,
}

impl<'a> Frame<'a> {
    pub fn new(
        problem: &'a Problem,
        capacity: Decimal,
        depot: Decimal,
        rules: Rules,
    ) -> Result<Self> {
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
        let (distances, junction) = distances.with(Field::Depot, problem.place(depot))?;
        let (count, position_factor) =
            (stops.positions.len(), distances.factor(stops.positions.scale));
        let in_units = |distance: Decimal| distance.in_places(distances.places) as u64;
        let amounts = |it| if it == Goods::Drops { &stops.quantities } else { &stops.pickups };
        let mut frame = Self {
            problem,
            rules,
            calendar: Calendar::new(problem, rules.clock),
            distances,
            quantities,
            length: stops.length.map_or(ENDLESS, in_units),
            capacity: capacity as u64,
            spur: in_units(rules.spur),
            depot,
            junction,
            position_factor,
            goods: PerGoods::from_fn(|it| {
                (amounts(it), quantities.factor(amounts(it).scale) as u64)
            }),
            count,
            first: first_not(count, |it| stops.positions.get(it) * position_factor <= junction),
            opposite: 0,
            home: 0,
        };
        let clockwise = if rules.one_way { frame.length - 1 } else { frame.length / 2 };
        frame.opposite = first_not(count, |stop_index| frame.offset(stop_index) <= clockwise);
        frame.home = first_not(count, |stop_index| frame.offset(stop_index) < frame.length);
        Ok(frame)
    }

    /// How many stops are on `side`.
    pub fn len(&self, side: Side) -> usize {
        match side {
            Side::Clockwise => self.opposite,
            Side::Counterclockwise => self.home - self.opposite,
        }
    }

    /// The index of the stop on `side` that has `rank` stops beyond it.
    #[inline]
    pub fn stop_at(&self, side: Side, rank: usize) -> usize {
        match side {
            Side::Clockwise => self.opposite - 1 - rank,
            Side::Counterclockwise => self.opposite + rank,
        }
    }

    /// The side of a stop that is not at the depot.
    #[inline]
    pub fn side(&self, stop_index: usize) -> Side {
        if stop_index < self.opposite { Side::Clockwise } else { Side::Counterclockwise }
    }

    /// How many stops of its side are beyond a stop.
    pub fn rank(&self, stop_index: usize) -> usize {
        stop_index.checked_sub(self.opposite).unwrap_or_else(|| self.opposite - 1 - stop_index)
    }

    pub fn stops_at_depot(&self) -> Range<usize> {
        self.home..self.count
    }

    /// The stop indices at each position but the depot's, clockwise.
    pub fn places(&self) -> impl Iterator<Item = Range<usize>> {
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
    pub fn distance(&self, side: Side, rank: usize) -> u64 {
        if rank < self.len(side) { self.distance_out(side, self.stop_at(side, rank)) } else { 0 }
    }

    /// The distance from the depot to any stop, setting out toward `side`.
    #[inline]
    pub fn distance_out(&self, side: Side, stop_index: usize) -> u64 {
        match side {
            Side::Clockwise => self.offset(stop_index),
            Side::Counterclockwise => self.length - self.offset(stop_index),
        }
    }

    /// The distance on the route of a trip to this stop alone.
    #[inline]
    pub fn reach(&self, stop_index: usize) -> u64 {
        match stop_index {
            _ if stop_index >= self.home => 0,
            _ if self.rules.one_way => self.length,
            _ => 2 * self.distance_out(self.side(stop_index), stop_index),
        }
    }

    /// The greatest reach of these stops on each side.
    pub fn reach_of(&self, stop_indices: impl Iterator<Item = usize>) -> PerSide<u64> {
        let mut reach = PerSide::<u64>::default();
        for stop_index in stop_indices {
            let side = self.side(stop_index);
            reach[side] = reach[side].max(self.reach(stop_index));
        }
        reach
    }

    /// Whether a trip that has this `reach` on each side goes round, and not out and back on each.
    #[inline]
    pub fn is_lap(&self, reach: PerSide<u64>) -> bool {
        let both = reach[Side::Clockwise] + reach[Side::Counterclockwise];
        both > self.length || self.rules.one_way && both > 0
    }

    /// All that a stop gets or sends back. A stop that was merged from several may need over 64 bits.
    #[inline]
    pub fn amount(&self, goods: Goods, stop_index: usize) -> u128 {
        let (amounts, factor) = self.goods[goods];
        u128::from(amounts.get(self.problem_index(stop_index)) as u64) * u128::from(factor)
    }

    pub fn sum(&self, goods: Goods, stop_indices: Range<usize>) -> u128 {
        stop_indices.map(|stop_index| self.amount(goods, stop_index)).sum()
    }

    /// The fewest drops and pick-ups in which these stops can be served.
    pub fn fewest_parts(&self, stop_indices: Range<usize>) -> u128 {
        let amounts = stop_indices.flat_map(|it| Goods::BOTH.map(|goods| self.amount(goods, it)));
        amounts.map(|amount| amount.div_ceil(self.capacity.into())).sum()
    }

    /// All of the `goods` that need a trip.
    pub fn all(&self, goods: Goods) -> u128 {
        self.sum(goods, 0..self.home)
    }

    #[inline]
    pub fn stop(&self, stop_index: usize) -> Stop<'a> {
        self.problem.0.stop(self.problem_index(stop_index))
    }

    #[inline]
    pub fn times(&self, stop_index: usize) -> StopTimes {
        self.problem.0.times_of(self.problem_index(stop_index))
    }

    /// A stop's due time, on the calendar.
    #[inline]
    pub fn due(&self, stop_index: usize) -> Option<i64> {
        self.times(stop_index).due.map(|given| self.calendar.due(given))
    }

    /// The index of the stop that `row` was merged into.
    pub fn index_of(&self, row: Stop<'_>) -> usize {
        let identity = row.identity();
        let index = first_not(self.count, |index| self.problem.0.stop(index).identity() < identity);
        (index + self.count - self.first) % self.count
    }

    /// The first name among `stop_indices`.
    pub fn name(&self, stop_indices: Range<usize>) -> Option<&'a str> {
        stop_indices.into_iter().find_map(|stop_index| self.stop(stop_index).name())
    }

    /// The short way from the depot to a stop, negative if it is counterclockwise.
    pub fn signed_distance(&self, stop_index: usize) -> Decimal {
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
    pub fn offset(&self, stop_index: usize) -> u64 {
        let position = self.problem.0.positions.get(self.problem_index(stop_index));
        let ahead = position * self.position_factor - self.junction;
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
