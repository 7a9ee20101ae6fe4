//! The shortest trips in the fewest loads, for when a load costs a spur or a loading time.

use std::collections::VecDeque;

use super::road::Road;
use super::trip::{Batch, Trip};
use crate::plan::pairs::{Goods, Pair};
use crate::plan::rules::Layout;
use crate::plan::trips::{InOrder, StoredTrip};
use crate::plan::{self, Plan};

/// Joining is tried on trips with up to this many visits if there are pick-ups, as it is then quadratic.
const MOST_VISITS_CHECKED: usize = 5_000;

/// No plan has fewer loads than this.
pub(super) fn fewest(road: &Road<'_>, layout: &Layout) -> u128 {
    let capacity = u128::from(road.frame.capacity);
    let loads = |goods: Goods| {
        let amounts = || road.stops.iter().map(move |stop| stop.amounts[goods]);
        // No two whole orders of more than half a load share a trip.
        let large = amounts()
            .map(|amount| amount / capacity + u128::from(2 * (amount % capacity) > capacity));
        amounts().sum::<u128>().div_ceil(capacity).max(if road.whole_orders {
            large.sum()
        } else {
            0
        })
    };
    let laps = if road.frame.rules.one_way { layout.trip_count() } else { 0 };
    loads(Goods::Drops).max(loads(Goods::Pickups)).max(laps)
}

/// The trips of the `shortest` plan on the route, with part loads joined, and the junction served.
pub(super) fn batches(
    road: &Road<'_>,
    shortest: &Plan<'_>,
    layout: &Layout,
    fewest: u128,
) -> Vec<Batch> {
    let of_trips = |trips: &mut dyn Iterator<Item = plan::Trip<'_>>| {
        let mut batches = trips
            .map(|trip| Batch {
                trip: Trip::new(StoredTrip::of(&trip).visits, road),
                runs: trip.repeat().into(),
            })
            .collect();
        if road.loads_cost {
            join_part_loads(road, &mut batches);
            serve_junction(road, &mut batches);
        }
        batches
    };
    let runs = |batches: &[Batch]| batches.iter().map(|batch| batch.runs).sum::<u128>();
    let fewer_visits: Vec<Batch> = of_trips(&mut shortest.trips());
    if !road.loads_cost || road.whole_orders || runs(&fewer_visits) == fewest {
        return fewer_visits;
    }
    // To save visits, the spare room may have been spread over many trips.
    let in_order = of_trips(&mut InOrder::new(road.frame, layout));
    if runs(&in_order) < runs(&fewer_visits) { in_order } else { fewer_visits }
}

/// Joins the two lightest trips for as long as they fit one load. That adds no distance.
fn join_part_loads(road: &Road<'_>, batches: &mut Vec<Batch>) {
    loop {
        let lightest = |but: Option<usize>| {
            let single =
                (0..batches.len()).filter(|&index| batches[index].runs == 1 && Some(index) != but);
            single.min_by_key(|&index| batches[index].trip.load.iter().max().copied())
        };
        let Some(first) = lightest(None) else { return };
        let Some(second) = lightest(Some(first)) else { return };
        let (first, second) = (first.min(second), first.max(second));
        let Some(trip) = joined(road, &batches[first].trip, &batches[second].trip) else { return };
        batches.remove(second);
        batches.remove(first);
        batches.push(Batch { trip, runs: 1 });
    }
}

fn joined(road: &Road<'_>, first: &Trip, second: &Trip) -> Option<Trip> {
    if road.frame.problem.has_pickups()
        && first.visits.len() + second.visits.len() > MOST_VISITS_CHECKED
    {
        return None;
    }
    let mut trip = first.clone();
    for visit in &second.visits {
        for goods in Goods::BOTH.into_iter().filter(|&goods| visit.moved[goods] > 0) {
            (trip.room(road, visit.stop_index, goods) >= visit.moved[goods]).then_some(())?;
            trip.add(road, visit.stop_index, goods, visit.moved[goods]);
        }
    }
    Some(trip)
}

/// Every trip passes the junction, so its goods ride in the spare room. The rest get trips of their own.
fn serve_junction(road: &Road<'_>, batches: &mut Vec<Batch>) {
    let capacity = u128::from(road.frame.capacity);
    for goods in Goods::BOTH {
        let mut waiting = VecDeque::from(std::mem::take(batches));
        for (index, stop) in road.stops.iter().enumerate().filter(|(_, stop)| stop.reach == 0) {
            let mut left = stop.amounts[goods];
            while left > 0 {
                let Batch { mut trip, runs } =
                    waiting.pop_front().unwrap_or(Batch { trip: Trip::default(), runs: u128::MAX });
                let (is_new, wanted) = (trip.visits.is_empty(), left.min(capacity) as u64);
                let amount = wanted.min(trip.room(road, index, goods));
                if amount == 0 || road.whole_orders && amount < wanted {
                    batches.push(Batch { trip, runs });
                    continue;
                }
                let loaded_runs = runs.min(left / u128::from(amount));
                if !is_new && loaded_runs < runs {
                    waiting.push_front(Batch { trip: trip.clone(), runs: runs - loaded_runs });
                }
                trip.add(road, index, goods, amount);
                waiting.push_front(Batch { trip, runs: loaded_runs });
                left -= loaded_runs * u128::from(amount);
            }
        }
        batches.extend(waiting);
    }
}
