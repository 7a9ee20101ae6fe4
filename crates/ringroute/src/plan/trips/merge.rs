//! Moves a part of an order to another trip that calls there anyway, if the load allows.

use super::list::ListedTrip;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair};

/// The work is cut off when each drop or pick-up has been looked at about this often.
const LOOKS_AT_A_PART: usize = 50;

pub(super) fn merge_parts(trips: &mut [ListedTrip], frame: &Frame<'_>) {
    let size = ListedTrip::part_count;
    let mut looks = LOOKS_AT_A_PART * trips.iter().map(size).sum::<usize>();
    for goods in Goods::BOTH {
        // Each stop's index, with that of a trip that calls there.
        let mut calls: Vec<(usize, usize)> = Vec::new();
        for (index, trip) in trips.iter().enumerate().filter(|(_, trip)| trip.repeat == 1) {
            calls.extend(trip.parts[goods].iter().map(|part| (part.stop_index, index)));
        }
        calls.sort_unstable();
        for at_a_stop in calls.chunk_by(|a, b| a.0 == b.0) {
            let pairs = at_a_stop.iter().flat_map(|a| at_a_stop.iter().map(move |b| (*a, b.1)));
            for ((stop_index, from), to) in pairs {
                let Ok([from, to]) = trips.get_disjoint_mut([from, to]) else { continue };
                let Some(left) = looks.checked_sub(size(from) + size(to)) else { return };
                looks = left;
                try_to_move(from, to, goods, stop_index, frame);
            }
        }
    }
}

fn try_to_move(
    from: &mut ListedTrip,
    to: &mut ListedTrip,
    goods: Goods,
    stop_index: usize,
    frame: &Frame<'_>,
) {
    let find = |trip: &ListedTrip| {
        trip.parts[goods].binary_search_by_key(&stop_index, |part| part.stop_index)
    };
    let (Ok(source), Ok(target)) = (find(from), find(to)) else { return };
    let amount = from.parts[goods][source].amount;
    to.parts[goods][target].amount += amount;
    if to.fits(frame) {
        from.parts[goods].remove(source);
    } else {
        to.parts[goods][target].amount -= amount;
    }
}
