//! The shortest trips in the fewest loads, for when a load costs a spur or a loading time.

use std::collections::VecDeque;

use super::road::Road;
use super::trip::{Batch, Trip};
use crate::number::Sum;
use crate::plan::pairs::{Goods, Pair, Side};
use crate::plan::rules::Layout;
use crate::plan::trips::{InOrder, Repeated, StoredTrip, StoredVisit};
use crate::plan::{Plan, PlanError};

/// No plan has fewer loads than this, if orders may be split.
pub(in crate::plan) fn fewest_with_splitting(road: &Road<'_>) -> u128 {
    let all = |goods: Goods| road.stops.iter().map(|stop| stop.amounts[goods]).sum::<u128>();
    all(Goods::Drops).max(all(Goods::Pickups)).div_ceil(road.frame.capacity.into())
}

/// No plan has fewer loads than this. Two whole orders of more than half a load never share a trip.
pub(super) fn fewest(road: &Road<'_>) -> u128 {
    let capacity = u128::from(road.frame.capacity);
    let large = |amount: &u128| amount / capacity + u128::from(2 * (amount % capacity) > capacity);
    let amounts = road.stops.iter().flat_map(|stop| stop.amounts.iter());
    fewest_with_splitting(road).max(if road.whole_orders { amounts.map(large).sum() } else { 0 })
}

/// The trips of the `shortest` plan on the route, which has this `layout`, in the fewest loads.
pub(in crate::plan) fn of_route(
    road: &Road<'_>,
    shortest: &Plan<'_>,
    layout: &Layout,
) -> Vec<Batch> {
    let visits = |trip| Repeated { trip: StoredTrip::of(&trip).visits, runs: trip.repeat().into() };
    let fewer_visits = of_trips(road, shortest.trips().map(visits));
    if !road.loads_cost || run_count(&fewer_visits) == fewest(road) {
        return fewer_visits;
    }
    // To save visits, the spare room may have been spread over many trips.
    let in_order = batches(road, InOrder::new(road.frame, layout).map(visits));
    let mut in_order = with_sides_joined(road, in_order);
    serve_junction(road, &mut in_order);
    if run_count(&in_order) < run_count(&fewer_visits) { in_order } else { fewer_visits }
}

/// These `trips` on the route, with part loads joined and the junction served.
pub(in crate::plan) fn of_trips(
    road: &Road<'_>,
    trips: impl Iterator<Item = Repeated<Vec<StoredVisit>>>,
) -> Vec<Batch> {
    let mut batches = batches(road, trips);
    if road.loads_cost {
        join_part_loads(road, &mut batches);
        serve_junction(road, &mut batches);
    }
    batches
}

fn batches(road: &Road<'_>, trips: impl Iterator<Item = Repeated<Vec<StoredVisit>>>) -> Vec<Batch> {
    trips.map(|Repeated { trip, runs }| Batch { trip: Trip::new(trip, road), runs }).collect()
}

/// Refuses a day whose work, in ticks, could not be counted.
pub(in crate::plan) fn check_work(
    road: &Road<'_>,
    batches: &[Batch],
    has_clock: bool,
) -> Result<(), PlanError> {
    let ticks = |batch: &Batch| batch.runs.saturating_mul(batch.trip.duration(road).into());
    let work = batches.iter().map(ticks).fold(0, u128::saturating_add);
    let places = if has_clock { 0 } else { road.frame.distances.places };
    if work <= 10u128.pow(18.min(15 + places)) { Ok(()) } else { Err(PlanError::DayTooLarge) }
}

pub(in crate::plan) fn total(road: &Road<'_>, batches: &[Batch]) -> Sum {
    let mut total = Sum::default();
    batches.iter().for_each(|batch| total.add(batch.trip.distance(road) as i64, batch.runs));
    total
}

pub(super) fn run_count(batches: &[Batch]) -> u128 {
    batches.iter().map(|batch| batch.runs).sum()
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
        let mut to_join = runs.saturating_sub(outer_runs);
        let mut alone = runs;
        outer_runs = outer_runs.saturating_sub(runs);
        while to_join > 0
            && let Some(innermost) = other_side.last_mut()
            && let Some(joined) = trip.joined(&innermost.trip, road)
        {
            let runs = to_join.min(innermost.runs);
            batches.push(Batch { trip: joined, runs });
            (to_join, alone, innermost.runs) =
                (to_join - runs, alone - runs, innermost.runs - runs);
            other_side.pop_if(|innermost| innermost.runs == 0);
        }
        batches.extend((alone > 0).then_some(Batch { trip, runs: alone }));
    }
    batches.extend(other_side);
    batches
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
        let Some(trip) = batches[first].trip.joined(&batches[second].trip, road) else { return };
        batches.remove(second);
        batches.remove(first);
        batches.push(Batch { trip, runs: 1 });
    }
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
