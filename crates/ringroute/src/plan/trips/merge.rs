//! Moves a part of an order to another trip that visits its stop anyway, if the load allows.

use super::{Driver, Repeated, StoredTrip, join_visits};
use crate::plan::pairs::{Goods, Pair};

/// The work is cut off when each visit has been looked at about this often.
const LOOKS_AT_A_VISIT: usize = 50;

pub fn merge_parts(trips: &mut [Repeated<StoredTrip>], driver: Driver<'_>) {
    let size = |entry: &Repeated<StoredTrip>| entry.trip.visits.len();
    let mut looks = LOOKS_AT_A_VISIT * trips.iter().map(size).sum::<usize>();
    for goods in Goods::BOTH {
        // Each stop's index, with that of a trip that visits it.
        let mut visitors: Vec<(usize, usize)> = Vec::new();
        for (index, entry) in trips.iter().enumerate().filter(|(_, entry)| entry.runs == 1) {
            let visits = entry.trip.visits.iter().filter(|visit| visit.moved[goods] > 0);
            visitors.extend(visits.map(|visit| (visit.stop_index, index)));
        }
        visitors.sort_unstable();
        for at_a_stop in visitors.chunk_by(|a, b| a.0 == b.0) {
            let pairs = at_a_stop.iter().flat_map(|a| at_a_stop.iter().map(move |b| (*a, b.1)));
            for ((stop_index, from), to) in pairs {
                let Ok([from, to]) = trips.get_disjoint_mut([from, to]) else { continue };
                let Some(left) = looks.checked_sub(size(from) + size(to)) else { return };
                looks = left;
                try_to_move([&mut from.trip, &mut to.trip], goods, stop_index, driver);
            }
        }
    }
}

fn try_to_move(
    [from, to]: [&mut StoredTrip; 2],
    goods: Goods,
    stop_index: usize,
    driver: Driver<'_>,
) {
    let find = |trip: &StoredTrip| {
        trip.visits.iter().position(|it| it.stop_index == stop_index && it.moved[goods] > 0)
    };
    let (Some(source), Some(target)) = (find(from), find(to)) else { return };
    let amount = from.visits[source].moved[goods];
    to.visits[target].moved[goods] += amount;
    if driver.drive(to).breach.is_none() {
        from.visits[source].moved[goods] = 0;
        from.visits.retain(|visit| visit.moved != Default::default());
        join_visits(&mut from.visits);
    } else {
        to.visits[target].moved[goods] -= amount;
    }
}
