//! The least total under each rule; `docs/method.md` derives them.
//!
//! A rule only works out numbers, as a [`Layout`]. `trips` turns any layout into trips.

mod no_return;
mod one_way;
mod pickups;
mod savings;
pub(super) mod two_way;

use super::Result;
use super::frame::Frame;
use super::pairs::{Goods, PerGoods, PerSide, Side};
use crate::number::Sum;

/// A plan in a few numbers. Apart from the crossing trip, each trip takes the farthest goods that
/// are left on its side.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Layout {
    pub(super) total: Sum,
    pub(super) crossing: Option<CrossingTrip>,
    /// How many other trips serve each side.
    pub(super) trips: PerSide<u128>,
    /// On a one-way ring, the room for pick-ups that the first laps leave unused.
    pub(super) unused: u128,
}

/// The one trip that may serve both sides: a lap, or the last trip if it does not return.
#[derive(Clone, Copy, Debug)]
pub(super) struct CrossingTrip {
    /// How much it takes from the far end of each side.
    pub(super) takes: PerSide<PerGoods<u64>>,
    /// The side toward which it sets out, if it does not return.
    pub(super) open: Option<Side>,
}

impl Layout {
    pub(super) fn of(frame: &Frame<'_>) -> Result<Self> {
        let has_pickups = frame.problem.sends_anything_back();
        match (frame.rules.one_way, frame.rules.no_return) {
            (true, false) => Ok(one_way::layout(frame)),
            (true, true) => Ok(one_way::without_return(frame)),
            (false, true) => no_return::layout(frame),
            (false, false) if has_pickups => pickups::layout(frame),
            (false, false) => two_way::layout(frame, Goods::Drops),
        }
    }

    pub(super) fn trip_count(&self) -> u128 {
        self.trips.iter().sum::<u128>() + u128::from(self.crossing.is_some())
    }
}

/// The road from a stop inward to the next one, and the goods beyond it.
#[derive(Clone, Copy, Default)]
struct Stretch {
    /// From the depot to the stop.
    distance: u64,
    length: u64,
    /// The loads that those goods make.
    loads: u128,
    /// Those of them that turn back at this stop.
    new_loads: u128,
    /// The room that is left in the last of them.
    room: u64,
}

/// The stretches of `side`, from its far end.
#[inline(always)]
fn stretches(
    frame: &Frame<'_>,
    side: Side,
    goods: Goods,
    capacity: u64,
) -> impl Iterator<Item = Stretch> {
    let (mut loads, mut room, mut nearer) = (0, 0, frame.distance(side, 0));
    (0..frame.len(side)).map(
        #[inline(always)]
        move |rank| {
            let distance = std::mem::replace(&mut nearer, frame.distance(side, rank + 1));
            let amount = frame.amount(goods, frame.stop_at(side, rank));
            let mut new_loads = 0;
            if amount > room.into() {
                new_loads = loads_for(amount - u128::from(room), capacity);
                loads += new_loads;
            }
            room = (u128::from(room) + new_loads * u128::from(capacity) - amount) as u64;
            Stretch { distance, length: distance - nearer, loads, new_loads, room }
        },
    )
}

/// ⌈`amount` / `capacity`⌉, with a wide division only where it takes one.
#[inline]
fn loads_for(amount: u128, capacity: u64) -> u128 {
    match u64::try_from(amount) {
        Ok(amount) if amount <= capacity => u128::from(amount > 0),
        Ok(amount) => amount.div_ceil(capacity).into(),
        Err(_) => amount.div_ceil(capacity.into()),
    }
}
