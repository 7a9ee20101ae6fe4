//! Pick-ups where travel is either way: on a line, and on a ring where one kind of goods leads.

use std::ops::Range;

use super::{Layout, stretches, two_way};
use crate::plan::PlanError;
use crate::plan::frame::{Frame, Goods, Side};

pub(super) fn layout(frame: &Frame<'_>) -> Result<Layout, PlanError> {
    if frame.problem.length().is_none() {
        return Ok(on_a_line(frame));
    }
    // The goods that lead make the plan, and the others ride along.
    let leading = leading(frame)?;
    let mut layout = two_way::layout(frame, leading)?;
    if let Some(lap) = &mut layout.crossing {
        for (side, takes) in Side::BOTH.into_iter().zip(&mut lap.takes) {
            takes[leading.other() as usize] = riding(frame, side, leading, takes[leading as usize]);
        }
    }
    Ok(layout)
}

/// Each stretch is driven as often as the drops or the pick-ups beyond it need, whichever is more.
fn on_a_line(frame: &Frame<'_>) -> Layout {
    let mut layout = Layout::default();
    for (side, trips) in Side::BOTH.into_iter().zip(&mut layout.trips) {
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
fn leading(frame: &Frame<'_>) -> Result<Goods, PlanError> {
    let exceeds = |goods: Goods, turns: &Range<usize>| {
        frame.sum(goods, turns.clone()) > frame.sum(goods.other(), turns.clone())
    };
    let example = |goods: Goods| {
        let mut place = frame.places().find(|place| exceeds(goods, place))?;
        let stop = frame.stop(place.find(|&turn| exceeds(goods, &(turn..turn + 1)))?);
        Some((stop.position(), stop.name().map(String::from)))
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
    let (mut left, mut riding, mut here) = (u128::from(share), 0, [0; 2]);
    for rank in 0..frame.len(side) {
        let turn = frame.turn(side, rank);
        here =
            [here[0] + frame.amount(leading, turn), here[1] + frame.amount(leading.other(), turn)];
        if frame.distance(side, rank + 1) != frame.distance(side, rank) {
            let taken = here[0].min(left);
            (left, riding, here) = (left - taken, riding + here[1].min(taken), [0; 2]);
        }
    }
    riding as u64
}
