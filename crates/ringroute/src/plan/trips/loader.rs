//! Fills the trips of a layout, one at a time.

use super::{End, Route, Span, Trip};
use crate::plan::Plan;
use crate::plan::frame::{Frame, Goods, Side};
use crate::plan::rules::Crossing;

impl Plan<'_> {
    /// The trips: the lap if there is one, then each side from its farthest trip inward, and last
    /// the trip that does not return. Identical trips are one entry with a repeat count, so M stops
    /// give at most 2·M + 1 entries, or twice that with pick-ups.
    pub fn trips(&self) -> impl Iterator<Item = Trip<'_>> {
        let (frame, layout) = (&self.frame, &self.layout);
        let mut loaders = Side::BOTH.map(|side| Loader {
            left: layout.trips[side as usize],
            cursors: Goods::BOTH.map(|goods| {
                let unused = if goods == Goods::Pickups { layout.unused } else { 0 };
                Cursor { frame, side, goods, unused, rank: 0, given: 0 }
            }),
        });
        let crossing = layout.crossing.map(|crossing| cross(frame, crossing, &mut loaders));
        let [lap, last] =
            [true, false].map(|returns| crossing.filter(|trip| trip.returns == returns));
        let [clockwise, counterclockwise] = loaders;
        lap.into_iter().chain(clockwise).chain(counterclockwise).chain(last)
    }
}

fn cross<'a>(frame: &'a Frame<'a>, crossing: Crossing, loaders: &mut [Loader<'a>; 2]) -> Trip<'a> {
    let spans = [0, 1].map(|goods| {
        match [0, 1].map(|side| loaders[side].cursors[goods].take(crossing.takes[side][goods])) {
            [Some(first), Some(then)] => {
                Some(Span { high: then.high, amount: first.amount + then.amount, ..first })
            }
            [first, then] => first.or(then),
        }
    });
    let side = crossing.open.unwrap_or(Side::Clockwise);
    let route = if crossing.open.is_some() { Route::toward(side, frame) } else { Route::Lap };
    Trip { frame, route, side, repeat: 1, returns: crossing.open.is_none(), spans }
}

/// The trips of one side.
struct Loader<'a> {
    cursors: [Cursor<'a>; 2],
    left: u128,
}

impl<'a> Iterator for Loader<'a> {
    type Item = Trip<'a>;

    fn next(&mut self) -> Option<Trip<'a>> {
        let Cursor { frame, side, .. } = self.cursors[0];
        let ends_here = frame.rules.one_way && frame.rules.no_return;
        let returning = self.left.checked_sub(1)? + u128::from(!ends_here);
        let alike = self.cursors.each_mut().map(Cursor::loads_alike);
        let repeat = returning.min(alike[0]).min(alike[1]).clamp(1, u64::MAX.into());
        let spans = self.cursors.each_mut().map(|cursor| {
            cursor.skip((repeat - 1) * u128::from(frame.capacity));
            cursor.take(frame.capacity)
        });
        self.left -= repeat;
        let returns = returning > 0;
        let route =
            if frame.rules.one_way && returns { Route::Lap } else { Route::toward(side, frame) };
        Some(Trip { frame, route, side, repeat: repeat as u64, returns, spans })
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
    /// The next stop to serve, and what it has had so far.
    rank: usize,
    given: u128,
}

impl Cursor<'_> {
    /// The turn of the next stop that is not yet served, and what is left of its goods.
    fn next_stop(&mut self) -> Option<(usize, u128)> {
        while self.rank < self.frame.len(self.side) {
            let turn = self.frame.turn(self.side, self.rank);
            match self.frame.amount(self.goods, turn) - self.given {
                0 => (self.rank, self.given) = (self.rank + 1, 0),
                left => return Some((turn, left)),
            }
        }
        None
    }

    /// How many full loads from here on are the same: empty, or all for one stop.
    fn loads_alike(&mut self) -> u128 {
        let capacity = u128::from(self.frame.capacity);
        let Some((_, left)) = self.next_stop() else { return u128::MAX };
        let alike = if self.unused > 0 { self.unused } else { left };
        if alike < 2 * capacity { 1 } else { alike / capacity }
    }

    /// Passes over `amount` within the loads that are alike.
    fn skip(&mut self, amount: u128) {
        if self.unused > 0 {
            self.unused = self.unused.saturating_sub(amount);
        } else {
            self.given += amount;
        }
    }

    /// The goods for one run with that much `room`, if there are any.
    fn take(&mut self, room: u64) -> Option<Span> {
        let unused = self.unused.min(room.into());
        self.unused -= unused;
        let (mut room, mut span) = (room - unused as u64, None);
        while room > 0
            && let Some((turn, left)) = self.next_stop()
        {
            let end = End { turn, amount: left.min(room.into()) as u64 };
            let span = span.get_or_insert(Span { low: end, high: end, amount: 0 });
            *(if self.side == Side::Clockwise { &mut span.low } else { &mut span.high }) = end;
            span.amount += end.amount;
            room -= end.amount;
            self.given += u128::from(end.amount);
        }
        span
    }
}
