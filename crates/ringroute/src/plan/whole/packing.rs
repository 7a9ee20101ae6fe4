//! A sharing of the orders among trips, and the good ones that a search starts from.

use std::collections::BTreeSet;

use super::orders::{Order, Orders};

#[derive(Clone)]
pub struct Packing {
    pub trip_of: Vec<usize>,
    pub cost: u128,
}

/// The trip that is kept for a lap. It may stay empty.
const LAP: usize = 0;

impl Packing {
    pub fn new(orders: &Orders, trip_of: Vec<usize>) -> Self {
        let mut packing = Self { trip_of, cost: 0 };
        let distance =
            |trip: &Vec<usize>| u128::from(orders.distance(orders.farthest(trip.iter().copied())));
        packing.cost = packing.trips().iter().map(distance).sum();
        packing
    }

    /// The shortest of a few plain packings. It is no longer than any plan in which each trip
    /// takes neighbours, and at most one is a lap.
    pub fn first(orders: &Orders) -> Self {
        let queue = orders.farthest_first();
        let sides = [0, 1].map(|side| {
            Vec::from_iter(queue.iter().copied().filter(|&at| orders.all[at].side == side))
        });
        let on_the_lap = best_lap(orders, &sides);
        let rest = [0, 1].map(|side| &sides[side][on_the_lap[side]..]);
        let packings = [
            Self::by_best_fit(orders, &queue),
            Self::by_best_fit(orders, &rest.concat()),
            Self::of_neighbours(orders, rest),
        ];
        packings.into_iter().min_by_key(|packing| packing.cost).expect("there are three")
    }

    /// Each order of `queue` goes into the fullest trip of its side that holds it; any other on the lap.
    fn by_best_fit(orders: &Orders, queue: &[usize]) -> Self {
        let (mut trip_of, mut trips) = (vec![LAP; orders.all.len()], LAP + 1..);
        let mut rooms = [BTreeSet::new(), BTreeSet::new()];
        for &index in queue {
            let Order { side, size, .. } = orders.all[index];
            let fullest = rooms[side].range((size, 0)..).next().copied();
            let (room, trip) =
                fullest.unwrap_or_else(|| (orders.capacity, trips.next().unwrap_or_default()));
            rooms[side].remove(&(room, trip));
            rooms[side].insert((room - size, trip));
            trip_of[index] = trip;
        }
        Self::new(orders, trip_of)
    }

    /// Each trip takes the next orders of its side for as long as they fit; any other goes on the lap.
    fn of_neighbours(orders: &Orders, sides: [&[usize]; 2]) -> Self {
        let (mut trip_of, mut trip) = (vec![LAP; orders.all.len()], LAP);
        for side in sides {
            let mut room = 0;
            for &index in side {
                if orders.all[index].size > room {
                    (trip, room) = (trip + 1, orders.capacity);
                }
                room -= orders.all[index].size;
                trip_of[index] = trip;
            }
        }
        Self::new(orders, trip_of)
    }

    /// The orders of each trip, by rising index.
    pub fn trips(&self) -> Vec<Vec<usize>> {
        let mut trips = vec![Vec::new(); self.trip_of.iter().max().map_or(0, |last| last + 1)];
        self.trip_of.iter().enumerate().for_each(|(order, &trip)| trips[trip].push(order));
        trips
    }
}

/// How many of each side's farthest orders a lap should take, if the other trips take neighbours.
fn best_lap(orders: &Orders, sides: &[Vec<usize>; 2]) -> [usize; 2] {
    let capacity = u128::from(orders.capacity);
    // For each side: the load of its first orders, and the cost of serving those from each one on.
    let [(loads, costs), (other_loads, other_costs)] = sides.each_ref().map(|side| {
        let mut loads = vec![0];
        side.iter()
            .for_each(|&at| loads.push(loads[loads.len() - 1] + u128::from(orders.all[at].size)));
        let mut costs = vec![0; side.len() + 1];
        for first in (0..side.len()).rev() {
            let next_trip = loads.partition_point(|&load| load <= loads[first] + capacity) - 1;
            costs[first] = u128::from(orders.all[side[first]].cost) + costs[next_trip];
        }
        (loads, costs)
    });
    let shares = loads.iter().take_while(|&&load| load <= capacity).enumerate();
    let shares = shares.map(|(count, load)| {
        [count, other_loads.partition_point(|other| load + other <= capacity) - 1]
    });
    let cost =
        |&[count, other]: &[usize; 2]| u128::from(orders.lap) + costs[count] + other_costs[other];
    let best = shares.filter(|share| !share.contains(&0)).min_by_key(cost);
    // Where no lap pays among neighbours, the trips of `Packing::of_neighbours` must do without.
    best.filter(|share| cost(share) < costs[0] + other_costs[0]).unwrap_or_default()
}
