//! One visit of a trip.

use super::StoredVisit;
use super::drive::DrivenVisit;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods};
use crate::plan::{Decimal, Stop};

/// What a trip does at one stop: it drops goods, picks them up, or both.
#[derive(Clone, Copy, Debug)]
pub struct Visit<'a> {
    frame: &'a Frame<'a>,
    pub(super) driven: DrivenVisit,
    moved: PerGoods<Decimal>,
    /// With a clock: when its trip's first run starts.
    start: Option<u64>,
}

impl<'a> Visit<'a> {
    #[inline(always)]
    pub(super) fn new(frame: &'a Frame<'a>, driven: DrivenVisit, start: Option<u64>) -> Self {
        let amount = |goods| frame.quantities.decimal(driven.stored.moved[goods] as i64);
        Self { frame, driven, moved: PerGoods::from_fn(amount), start }
    }

    /// The handing over of all the `goods` of a stop at the depot, if it has any.
    pub(super) fn at_depot(frame: &'a Frame<'a>, goods: Goods, stop_index: usize) -> Option<Self> {
        let stop = frame.stop(stop_index);
        let amount = if goods == Goods::Drops { stop.quantity() } else { stop.pickup() };
        // The amount is not put in the frame's unit, where it might not fit 64 bits.
        let stored = StoredVisit { stop_index, moved: PerGoods::default() };
        let driven = DrivenVisit { stored, distance: 0, arrival: 0, load_after: 0 };
        let visit = Self { frame, driven, moved: PerGoods::only(goods, amount), start: None };
        (amount.signum() > 0).then_some(visit)
    }

    /// The same visit with only its drop, or only its pick-up.
    pub(crate) fn with_only(self, is_drop: bool) -> Self {
        let goods = if is_drop { Goods::Drops } else { Goods::Pickups };
        Self { moved: PerGoods::only(goods, self.moved[goods]), ..self }
    }

    /// The stop, with all that it gets and sends back over the whole plan.
    #[inline(always)]
    pub fn stop(&self) -> Stop<'a> {
        self.frame.stop(self.driven.stored.stop_index)
    }

    /// The stop's index for [`Plan::stop`](crate::plan::Plan::stop).
    pub fn stop_index(&self) -> usize {
        self.driven.stored.stop_index
    }

    /// What is left here.
    #[inline(always)]
    pub fn dropped(&self) -> Decimal {
        self.moved[Goods::Drops]
    }

    /// What is collected here, after any drop.
    #[inline(always)]
    pub fn picked_up(&self) -> Decimal {
        self.moved[Goods::Pickups]
    }

    /// The distance since the trip left the depot.
    pub fn distance(&self) -> Decimal {
        self.frame.distances.decimal(self.driven.distance as i64)
    }

    /// With a clock: when the trip's first run gets here, in seconds from the day's start.
    pub fn arrival(&self) -> Option<u64> {
        Some(self.start? + self.driven.arrival)
    }

    /// If the stop has a due time: that, in seconds after the midnight before the day's start.
    #[inline]
    pub fn due(&self) -> Option<u64> {
        let due = self.start.and(self.frame.due(self.stop_index()))?;
        Some(self.frame.calendar.after_midnight(due) as u64)
    }

    /// If the stop has a due time: by how many seconds the visit is late, or 0.
    #[inline]
    pub fn late(&self) -> Option<u64> {
        let arrival = self.frame.calendar.start + self.arrival()? as i64;
        Some((arrival - self.frame.due(self.stop_index())?).max(0) as u64)
    }

    /// What is aboard as the carrier drives on.
    pub fn load_after(&self) -> Decimal {
        self.frame.quantities.decimal(self.driven.load_after as i64)
    }
}
