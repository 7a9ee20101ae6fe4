//! The shortest trips in the fewest loads, for when a load costs a spur or a loading time.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::rc::Rc;

use super::assignment::{Batch, run_count};
use super::road::{Road, RoadStop};
use super::trip::Trip;
use crate::plan::Plan;
use crate::plan::pairs::{Goods, Pair, Side};
use crate::plan::rules::Layout;
use crate::plan::trips::{InOrder, Part, Repeated, StoredTrip};

/// No plan has fewer loads than this, if orders may be split.
pub fn fewest_with_splitting(road: &Road<'_>) -> u128 {
    full_loads(road, road.stops.iter())
}

fn full_loads<'s>(road: &Road<'_>, stops: impl Iterator<Item = &'s RoadStop> + Clone) -> u128 {
    let all = |goods: Goods| stops.clone().map(|stop| stop.amounts[goods]).sum::<u128>();
    all(Goods::Drops).max(all(Goods::Pickups)).div_ceil(road.frame.capacity.into())
}

fn fewest(road: &Road<'_>) -> u128 {
    fewest_for(road, road.stops.iter())
}

/// No fewer loads serve these `stops`. Two whole orders of more than half a load never share a trip.
pub fn fewest_for<'s>(road: &Road<'_>, stops: impl Iterator<Item = &'s RoadStop> + Clone) -> u128 {
    let capacity = u128::from(road.frame.capacity);
    let large = |amount: &u128| amount / capacity + u128::from(2 * (amount % capacity) > capacity);
    let amounts = stops.clone().flat_map(|stop| stop.amounts.iter());
    full_loads(road, stops).max(if road.frame.rules.whole_orders {
        amounts.map(large).sum()
    } else {
        0
    })
}

/// The trips of the `shortest` plan on the route, which has this `layout`, in the fewest loads.
pub fn of_route(road: &Road<'_>, shortest: &Plan<'_>, layout: &Layout) -> Vec<Batch> {
    let fewer_visits = of_trips(road, shortest.trips().map(StoredTrip::of));
    if !road.loads_cost || run_count(&fewer_visits) == fewest(road) {
        return fewer_visits;
    }
    // To save visits, the spare room may have been spread over many trips.
    let in_order = in_order(road, layout);
    if run_count(&in_order) < run_count(&fewer_visits) { in_order } else { fewer_visits }
}

/// The trips of `layout` as they are filled from the far ends inward, so that each serves neighbours.
pub fn in_order(road: &Road<'_>, layout: &Layout) -> Vec<Batch> {
    let mut batches = batches(road, InOrder::new(road.frame, layout).map(StoredTrip::of));
    if road.loads_cost {
        batches = with_sides_joined(road, batches);
        serve_junction(road, &mut batches);
    }
    batches
}

/// These `trips` on the route, with part loads joined and the junction served.
pub fn of_trips(road: &Road<'_>, trips: impl Iterator<Item = Repeated<StoredTrip>>) -> Vec<Batch> {
    let mut batches = batches(road, trips);
    if road.loads_cost {
        join_part_loads(road, &mut batches);
        serve_junction(road, &mut batches);
    }
    batches
}

fn batches(road: &Road<'_>, trips: impl Iterator<Item = Repeated<StoredTrip>>) -> Vec<Batch> {
    trips.map(|it| Batch { trip: Trip::new(it.trip.visits, road).into(), runs: it.runs }).collect()
}

/// Joins the innermost trips of the two sides, until there are no more than the fewest loads. The
/// trips must have been filled in order: the fuller ones of each side then meet the emptier of the other.
fn with_sides_joined(road: &Road<'_>, batches: Vec<Batch>) -> Vec<Batch> {
    let too_many = run_count(&batches).saturating_sub(fewest(road));
    let (first_side, mut other_side): (Vec<Batch>, Vec<Batch>) =
        batches.into_iter().partition(|batch| batch.trip.reach[Side::Clockwise] > 0);
    let mut outer_runs = run_count(&first_side).saturating_sub(too_many);
    let mut batches = Vec::new();
    for Batch { trip, runs } in first_side {
        let (outer, mut alone) = (outer_runs.min(runs), runs);
        outer_runs -= outer;
        while alone > outer
            && let Some(innermost) = other_side.last_mut()
            && let Some(joined) = trip.joined(&innermost.trip, road)
        {
            let runs = (alone - outer).min(innermost.runs);
            batches.push(Batch { trip: joined.into(), runs });
            (alone, innermost.runs) = (alone - runs, innermost.runs - runs);
            other_side.pop_if(|innermost| innermost.runs == 0);
        }
        batches.extend((alone > 0).then_some(Batch { trip, runs: alone }));
    }
    batches.extend(other_side);
    batches
}

/// Joins the two lightest trips for as long as they fit one load. That adds no distance.
fn join_part_loads(road: &Road<'_>, batches: &mut Vec<Batch>) {
    let weight = |batch: &Batch| (batch.runs > 1, batch.trip.load.iter().max().copied());
    batches.sort_by_key(|batch| Reverse(weight(batch)));
    while let [.., first, second] = &batches[..]
        && first.runs == 1
        && let Some(trip) = first.trip.joined(&second.trip, road)
    {
        let joined = Batch { trip: trip.into(), runs: 1 };
        batches.truncate(batches.len() - 2);
        batches.insert(batches.partition_point(|it| weight(it) >= weight(&joined)), joined);
    }
    // The junction's goods then go to the trips that have most room.
    batches.reverse();
}

/// Every trip passes the junction, so its goods ride in the spare room. The rest get trips of their own.
fn serve_junction(road: &Road<'_>, batches: &mut Vec<Batch>) {
    let capacity = u128::from(road.frame.capacity);
    // Trips that are needed anyway are filled first, which splits fewer orders.
    let runs = fewest(road).saturating_sub(run_count(&*batches));
    if runs > 0 {
        batches.insert(0, Batch { trip: Rc::default(), runs });
    }
    for goods in Goods::BOTH {
        let mut waiting = VecDeque::from(std::mem::take(batches));
        for (index, stop) in road.stops.iter().enumerate().filter(|(_, stop)| stop.reach == 0) {
            let mut left = stop.amounts[goods];
            while left > 0 {
                let new_trips = || Batch { trip: Rc::default(), runs: (left / capacity).max(1) };
                let Batch { mut trip, runs } = waiting.pop_front().unwrap_or_else(new_trips);
                let wanted = left.min(capacity) as u64;
                let amount = wanted.min(trip.room(road, index, goods));
                if amount == 0 || road.frame.rules.whole_orders && amount < wanted {
                    batches.push(Batch { trip, runs });
                    continue;
                }
                let loaded_runs = runs.min(left / u128::from(amount));
                if loaded_runs < runs {
                    waiting.push_front(Batch { trip: trip.clone(), runs: runs - loaded_runs });
                }
                Rc::make_mut(&mut trip).add(road, Part { stop_index: index, goods, amount });
                waiting.push_front(Batch { trip, runs: loaded_runs });
                left -= loaded_runs * u128::from(amount);
            }
        }
        batches.extend(waiting);
    }
    batches.retain(|batch| !batch.trip.visits.is_empty());
}
