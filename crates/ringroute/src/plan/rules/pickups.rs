//! Pick-ups where travel is either way: on a line, and on a ring where one kind of goods leads.

use std::mem::take;
use std::ops::Range;

use super::{Layout, stretches, two_way};
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, Side};
use crate::plan::{PlanError, Result};

pub(super) fn layout(frame: &Frame<'_>) -> Result<Layout> {
    if frame.problem.length().is_none() {
        return Ok(on_a_line(frame));
    }
    // The goods that lead make the plan, and the others ride along.
    let leading = leading(frame)?;
    let mut layout = two_way::layout(frame, leading)?;
    if let Some(lap) = &mut layout.crossing {
        for side in Side::BOTH {
            let takes = &mut lap.takes[side];
            takes[leading.other()] = riding(frame, side, leading, takes[leading]);
        }
    }
    Ok(layout)
}

/// Each stretch is driven as often as the drops or the pick-ups beyond it need, whichever is more.
fn on_a_line(frame: &Frame<'_>) -> Layout {
    let mut layout = Layout::default();
    for side in Side::BOTH {
        let trips = &mut layout.trips[side];
        let [drops, pickups] =
            Goods::BOTH.map(|goods| stretches(frame, side, goods, frame.capacity));
        for (drops, pickups) in drops.zip(pickups) {
            *trips = drops.loads.max(pickups.loads);
            layout.total.add(2 * drops.length as i64, *trips);
        }
    }
    layout
}

/// The goods of which no place has less than of the others.
fn leading(frame: &Frame<'_>) -> Result<Goods> {
    let exceeds = |goods: Goods, stop_indices: &Range<usize>| {
        frame.sum(goods, stop_indices.clone()) > frame.sum(goods.other(), stop_indices.clone())
    };
    let example = |goods: Goods| {
        let mut place = frame.places().find(|place| exceeds(goods, place))?;
        let stop =
            frame.stop(place.find(|&stop_index| exceeds(goods, &(stop_index..stop_index + 1)))?);
        Some(stop.for_a_message())
    };
    match Goods::BOTH.map(example) {
        [_, None] => Ok(Goods::Drops),
        [None, _] => Ok(Goods::Pickups),
        [Some(gets), Some(returns)] => Err(PlanError::MixedPickups { gets, returns }),
    }
}

/// How much of the other goods rides along with the first `share` of the `leading` ones, from the
/// far end of `side`: at each place, up to as much.
fn riding(frame: &Frame<'_>, side: Side, leading: Goods, share: u64) -> u64 {
    let (mut share_left, mut riding) = (u128::from(share), 0);
    let (mut leading_here, mut other_here) = (0, 0);
    for rank in 0..frame.len(side) {
        leading_here += frame.amount(leading, frame.stop_at(side, rank));
        other_here += frame.amount(leading.other(), frame.stop_at(side, rank));
        if frame.distance(side, rank + 1) != frame.distance(side, rank) {
            let taken = take(&mut leading_here).min(share_left);
            share_left -= taken;
            riding += take(&mut other_here).min(taken);
        }
    }
    riding as u64
}
