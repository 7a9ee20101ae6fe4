//! A trip of a layout, which is never held: it serves a run of neighbouring stops.

use super::Route;
use super::route::Outline;
use super::stored::{Part, StoredVisit};
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods, Side};

/// Neighbouring stops. Every stop between the two ends is served in full.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub low: Part,
    pub high: Part,
    pub amount: u64,
}

/// One that turns back drops on the way out and picks up on the way back.
#[derive(Clone, Copy, Debug)]
pub struct StreamedTrip {
    pub spans: PerGoods<Option<Span>>,
    /// The side toward which it sets out.
    pub side: Side,
    pub is_lap: bool,
    pub returns: bool,
}

/// How many parts of each kind of goods are done.
type Passed = PerGoods<usize>;

impl StreamedTrip {
    #[inline(always)]
    pub fn outline(&self, frame: &Frame<'_>) -> Outline {
        let load = PerGoods::from_fn(|goods| self.spans[goods].map_or(0, |span| span.amount));
        let (spans, returns) = (self.spans.iter().flatten(), self.returns);
        let turning_point = match self.side {
            _ if self.is_lap => None,
            Side::Clockwise => spans.map(|span| span.high.stop_index).max(),
            Side::Counterclockwise => spans.map(|span| span.low.stop_index).min(),
        };
        let out = turning_point.map(|stop_index| frame.distance_out(self.side, stop_index));
        let distance = out.map_or(frame.length, |out| if returns { 2 * out } else { out });
        let route = if self.is_lap { Route::Lap } else { Route::toward(self.side, frame) };
        Outline { route, returns, turning_points: [turning_point, None], distance, load }
    }

    /// How many stops the span of `goods` has. It may move nothing at some of them.
    #[inline(always)]
    pub fn stop_count(&self, goods: Goods) -> usize {
        self.spans[goods].map_or(0, |span| span.high.stop_index - span.low.stop_index + 1)
    }

    /// The part of `goods` that the driver comes to after `passed` others, if the span has one.
    #[inline(always)]
    pub fn part(&self, goods: Goods, passed: usize, frame: &Frame<'_>) -> Option<Part> {
        let span = self.spans[goods].as_ref().filter(|_| passed < self.stop_count(goods))?;
        let is_outward = goods == Goods::Drops || self.is_lap;
        let is_rising = is_outward == (self.side == Side::Clockwise);
        let stop_index =
            if is_rising { span.low.stop_index + passed } else { span.high.stop_index - passed };
        Some(match stop_index {
            _ if stop_index == span.low.stop_index => span.low,
            _ if stop_index == span.high.stop_index => span.high,
            _ => Part { stop_index, goods, amount: frame.amount(goods, stop_index) as u64 },
        })
    }

    #[inline(always)]
    pub fn next_visit(&self, passed: &mut Passed, frame: &Frame<'_>) -> Option<StoredVisit> {
        let drop = self.next_part(Goods::Drops, passed, frame);
        let Some(pickup) = self.next_part(Goods::Pickups, passed, frame) else {
            passed[Goods::Drops] += 1;
            return drop.map(StoredVisit::from);
        };
        let precedes_pickup = |drop: &Part| {
            !self.is_lap || frame.offset(drop.stop_index) <= frame.offset(pickup.stop_index)
        };
        let mut moved = PerGoods::default();
        if let Some(drop) = drop.filter(precedes_pickup) {
            moved[Goods::Drops] = drop.amount;
            passed[Goods::Drops] += 1;
            let next_drop = self.next_part(Goods::Drops, passed, frame).filter(precedes_pickup);
            if next_drop.is_some() || drop.stop_index != pickup.stop_index {
                return Some(StoredVisit { stop_index: drop.stop_index, moved });
            }
        }
        moved[Goods::Pickups] = pickup.amount;
        passed[Goods::Pickups] += 1;
        Some(StoredVisit { stop_index: pickup.stop_index, moved })
    }

    /// The next part of `goods` that is not 0. `passed` moves on past those that are.
    #[inline(always)]
    fn next_part(&self, goods: Goods, passed: &mut Passed, frame: &Frame<'_>) -> Option<Part> {
        loop {
            match self.part(goods, passed[goods], frame)? {
                Part { amount: 0, .. } => passed[goods] += 1,
                part => return Some(part),
            }
        }
    }
}
