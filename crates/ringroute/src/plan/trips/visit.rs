//! One halt of a trip.

use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods};
use crate::plan::{Decimal, Stop};

/// A halt at a stop, at which goods are dropped, picked up, or both.
#[derive(Clone, Copy, Debug)]
pub struct Visit<'a> {
    frame: &'a Frame<'a>,
    stop_index: usize,
    moved: PerGoods<Decimal>,
    distance: u64,
    pub(super) aboard: u64,
    pub(super) arrival: Option<u64>,
}

impl<'a> Visit<'a> {
    #[inline(always)]
    pub(super) fn new(
        frame: &'a Frame<'a>,
        stop_index: usize,
        moved: PerGoods<u64>,
        distance: u64,
        aboard: u64,
    ) -> Self {
        let moved = PerGoods::from_fn(|goods| frame.quantities.decimal(moved[goods] as i64));
        Self { frame, stop_index, moved, distance, aboard, arrival: None }
    }

    /// The handing over of all the `goods` of a stop at the depot, if it has any.
    pub(super) fn at_depot(frame: &'a Frame<'a>, goods: Goods, stop_index: usize) -> Option<Self> {
        let stop = frame.stop(stop_index);
        let amount = if goods == Goods::Drops { stop.quantity() } else { stop.pickup() };
        let moved = PerGoods::only(goods, amount);
        let visit = Self { frame, stop_index, moved, distance: 0, aboard: 0, arrival: None };
        (amount.signum() > 0).then_some(visit)
    }

    /// The stop, with all that it gets and sends back over the whole plan.
    #[inline(always)]
    pub fn stop(&self) -> Stop<'a> {
        self.frame.stop(self.stop_index)
    }

    /// The stop's index for [`Plan::stop`](crate::plan::Plan::stop).
    pub fn stop_index(&self) -> usize {
        self.stop_index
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
