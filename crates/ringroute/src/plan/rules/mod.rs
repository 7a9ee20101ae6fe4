//! The least total under each rule; `docs/method.md` derives them.
//!
//! A rule only works out numbers, as a [`Layout`]. `trips` turns any layout into trips.

mod no_return;
mod one_way;
mod pickups;
mod savings;
pub(super) mod two_way;

use super::PlanError;
use super::frame::{Frame, Goods, Side};
use crate::number::Sum;

/// A plan in a few numbers. Apart from the crossing, trips are filled from the far end of a side.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Layout {
    pub(crate) total: Sum,
    pub(crate) crossing: Option<Crossing>,
    /// How many other trips serve each side.
    pub(crate) trips: [u128; 2],
    /// On a one-way ring, the room for pick-ups that the first laps leave unused.
    pub(crate) unused: u128,
}

/// The one trip that may serve both sides: a lap, or the last trip if it does not return.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crossing {
    /// How much it takes off the far end of each side, of each kind of goods.
    pub(crate) takes: [[u64; 2]; 2],
    /// The side toward which it sets out, if it does not return.
    pub(crate) open: Option<Side>,
}

impl Layout {
    pub(crate) fn of(frame: &Frame<'_>) -> Result<Self, PlanError> {
        let (problem, rules) = (frame.problem, frame.rules);
        let pickups = !problem.0.pickups.scale.is_all_zero();
        match (rules.one_way, rules.no_return, pickups) {
            (true, ..) if problem.length().is_none() => Err(PlanError::OneWayLine),
            (_, true, true) => Err(PlanError::PickupsWithoutReturn),
            (true, false, _) => Ok(one_way::layout(frame)),
            (true, true, false) => Ok(one_way::without_return(frame)),
            (false, true, false) => no_return::layout(frame),
            (false, false, true) => pickups::layout(frame),
            (false, false, false) => two_way::layout(frame, Goods::Drops),
        }
    }

    pub(crate) fn trip_count(&self) -> u128 {
        self.trips[0] + self.trips[1] + u128::from(self.crossing.is_some())
    }
}

/// The road from a stop inward to the next one, and the goods beyond it.
#[derive(Clone, Copy, Default)]
struct Stretch {
    length: u64,
    /// The loads that those goods make, and the room left in the last one.
    loads: u128,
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
            let amount = frame.amount(goods, frame.turn(side, rank));
            let more = loads_for(amount.saturating_sub(room.into()), capacity);
            room = (u128::from(room) + more * u128::from(capacity) - amount) as u64;
            loads += more;
            Stretch { length: distance - nearer, loads, room }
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
