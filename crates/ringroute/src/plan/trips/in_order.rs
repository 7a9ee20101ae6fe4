//! Fills the trips of a layout in order, one at a time: each takes the farthest goods that are left.

use super::streamed::{Span, StreamedTrip};
use super::{Part, Trip};
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};
use crate::plan::rules::{CrossingTrip, Layout};

#[derive(Clone)]
pub struct InOrder<'a> {
    lap: Option<Trip<'a>>,
    sides: Sides<'a>,
    last: Option<Trip<'a>>,
}

impl<'a> InOrder<'a> {
    pub fn new(frame: &'a Frame<'a>, layout: &Layout) -> Self {
        let mut sides = PerSide::from_fn(|side| SideTrips {
            left: layout.trips[side],
            cursors: PerGoods::from_fn(|goods| Cursor::new(frame, side, goods, layout)),
        });
        let crossing = layout.crossing.map(|crossing| cross(frame, crossing, &mut sides));
        let [lap, last] =
            [true, false].map(|returns| crossing.filter(|trip| trip.returns() == returns));
        Self { lap, sides, last }
    }
}

impl<'a> Iterator for InOrder<'a> {
    type Item = Trip<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Trip<'a>> {
        if self.lap.is_some() {
            return self.lap.take();
        }
        match Side::BOTH.into_iter().find(|&side| self.sides[side].left > 0) {
            Some(side) => Some(self.sides[side].next_trip()),
            None => self.last.take(),
        }
    }
}

fn cross<'a>(frame: &'a Frame<'a>, crossing: CrossingTrip, sides: &mut Sides<'a>) -> Trip<'a> {
    let spans = PerGoods::from_fn(|goods| {
        match Side::BOTH.map(|side| sides[side].cursors[goods].take(crossing.takes[side][goods])) {
            [Some(first), Some(then)] => {
                Some(Span { high: then.high, amount: first.amount + then.amount, ..first })
            }
            [first, then] => first.or(then),
        }
    });
    let (side, is_lap) = (crossing.open.unwrap_or(Side::Clockwise), crossing.open.is_none());
    Trip::streamed(frame, StreamedTrip { spans, side, is_lap, returns: is_lap }, 1)
}

type Sides<'a> = PerSide<SideTrips<'a>>;

/// The trips of one side.
#[derive(Clone)]
struct SideTrips<'a> {
    cursors: PerGoods<Cursor<'a>>,
    /// The runs that are still to be handed out.
    left: u128,
}

impl<'a> SideTrips<'a> {
    #[inline(always)]
    fn next_trip(&mut self) -> Trip<'a> {
        let (drops, pickups) = (&self.cursors[Goods::Drops], &self.cursors[Goods::Pickups]);
        let Cursor { frame, side, .. } = *drops;
        let ends_here = frame.rules.one_way && frame.rules.no_return;
        let returning = self.left - u128::from(ends_here);
        let alike = drops.loads_alike().min(pickups.loads_alike());
        let repeat = returning.min(alike).clamp(1, u64::MAX.into());
        if repeat > 1 {
            for goods in Goods::BOTH {
                self.cursors[goods].skip((repeat - 1) * u128::from(frame.capacity));
            }
        }
        let spans = PerGoods::from_fn(
            #[inline(always)]
            |goods| self.cursors[goods].take(frame.capacity),
        );
        self.left -= repeat;
        let returns = returning > 0;
        let trip = StreamedTrip { spans, side, is_lap: frame.rules.one_way && returns, returns };
        Trip::streamed(frame, trip, repeat as u64)
    }
}

/// Hands out one kind of goods on one side, from its far end.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    frame: &'a Frame<'a>,
    side: Side,
    goods: Goods,
    /// Room that stays empty before any goods are handed out.
    unused: u128,
    /// The stop that is being served, and what is left of its goods: 0 only when all are served.
    stop_index: usize,
    left: u128,
    next_rank: usize,
}

impl<'a> Cursor<'a> {
    fn new(frame: &'a Frame<'a>, side: Side, goods: Goods, layout: &Layout) -> Self {
        let unused = if goods == Goods::Pickups { layout.unused } else { 0 };
        let mut cursor = Self { frame, side, goods, unused, stop_index: 0, left: 0, next_rank: 0 };
        if goods == Goods::Drops || frame.problem.has_pickups() {
            cursor.move_on();
        }
        cursor
    }

    /// Goes on to the next stop that has goods left.
    #[inline(always)]
    fn move_on(&mut self) {
        while self.left == 0 && self.next_rank < self.frame.len(self.side) {
            self.stop_index = self.frame.stop_at(self.side, self.next_rank);
            self.left = self.frame.amount(self.goods, self.stop_index);
            self.next_rank += 1;
        }
    }

    /// How many full loads from here on are the same: empty, or all for one stop.
    #[inline(always)]
    fn loads_alike(&self) -> u128 {
        let capacity = u128::from(self.frame.capacity);
        match if self.unused > 0 { self.unused } else { self.left } {
            _ if self.left == 0 => u128::MAX,
            alike if alike < 2 * capacity => 1,
            alike => alike / capacity,
        }
    }

    /// Passes over `amount` within the loads that are alike.
    fn skip(&mut self, amount: u128) {
        let passed = if self.unused > 0 { &mut self.unused } else { &mut self.left };
        *passed = passed.saturating_sub(amount);
    }

    /// The goods for one run with that much `room`, if there are any.
    #[inline(always)]
    fn take(&mut self, room: u64) -> Option<Span> {
        let unused = self.unused.min(room.into());
        self.unused -= unused;
        let room = room - unused as u64;
        let far = self.take_part(room)?;
        let (mut near, mut amount) = (far, far.amount);
        while let Some(part) = self.take_part(room - amount) {
            (near, amount) = (part, amount + part.amount);
        }
        let (low, high) = if self.side == Side::Clockwise { (near, far) } else { (far, near) };
        Some(Span { low, high, amount })
    }

    #[inline(always)]
    fn take_part(&mut self, room: u64) -> Option<Part> {
        let amount = self.left.min(room.into()) as u64;
        let part = Part { stop_index: self.stop_index, goods: self.goods, amount };
        if part.amount == 0 {
            return None;
        }
        self.left -= u128::from(part.amount);
        self.move_on();
        Some(part)
    }
}
