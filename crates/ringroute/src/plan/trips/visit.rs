//! One visit of a trip.

use super::StoredVisit;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods};
use crate::plan::{Decimal, Stop};

/// What a trip does at one stop: it drops goods, picks them up, or both.
#[derive(Clone, Copy, Debug)]
pub struct Visit<'a> {
    frame: &'a Frame<'a>,
    pub(super) stored: StoredVisit,
    moved: PerGoods<Decimal>,
    distance: u64,
    aboard: u64,
    arrival: Option<u64>,
}

impl<'a> Visit<'a> {
    #[inline(always)]
    pub(super) fn new(
        frame: &'a Frame<'a>,
        stored: StoredVisit,
        distance: u64,
        aboard: u64,
        arrival: Option<u64>,
    ) -> Self {
        let moved = PerGoods::from_fn(|goods| frame.quantities.decimal(stored.moved[goods] as i64));
        Self { frame, stored, moved, distance, aboard, arrival }
    }

    /// The handing over of all the `goods` of a stop at the depot, if it has any.
    pub(super) fn at_depot(frame: &'a Frame<'a>, goods: Goods, stop_index: usize) -> Option<Self> {
        let stop = frame.stop(stop_index);
        let amount = if goods == Goods::Drops { stop.quantity() } else { stop.pickup() };
        // The amount is not put in the frame's unit, where it might not fit 64 bits.
        let (stored, moved) =
            (StoredVisit { stop_index, moved: PerGoods::default() }, PerGoods::only(goods, amount));
        let visit = Self { frame, stored, moved, distance: 0, aboard: 0, arrival: None };
        (amount.signum() > 0).then_some(visit)
    }

    /// The stop, with all that it gets and sends back over the whole plan.
    #[inline(always)]
    pub fn stop(&self) -> Stop<'a> {
        self.frame.stop(self.stored.stop_index)
    }

    /// The stop's index for [`Plan::stop`](crate::plan::Plan::stop).
    pub fn stop_index(&self) -> usize {
        self.stored.stop_index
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
        self.frame.distances.decimal(self.distance as i64)
    }

    /// With a clock: when the trip's first run gets here, in seconds from the day's start.
    pub fn arrival(&self) -> Option<u64> {
        self.arrival
    }

    /// What is aboard as the carrier drives on.
    pub fn load_after(&self) -> Decimal {
        self.frame.quantities.decimal(self.aboard as i64)
    }
}
