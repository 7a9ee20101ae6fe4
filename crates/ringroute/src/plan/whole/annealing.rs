//! Simulated annealing with ruin and recreate: empty a few trips, and put their orders back.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::orders::{Order, Orders};
use crate::plan::PlanError;
use crate::plan::rng::Rng;
use crate::plan::steps::Steps;

/// What it takes to move one order, besides looking at the trips.
const STEPS_FOR_A_MOVE: usize = 40;
/// A small round has been tried in all ways long before its steps are used up.
const MOST_STEPS_FOR_A_PAIR: u64 = 40_000;

/// A fuller trip scores up to this share better. That gathers spare room, so that a trip can be saved.
const PRIZE_FOR_FULLNESS: f64 = 0.03;

/// A sharing of the orders among trips.
pub(super) struct Packing {
    trip_of: Vec<usize>,
    pub(super) cost: u128,
}

impl Packing {
    pub(super) fn new(orders: &Orders, trip_of: Vec<usize>) -> Self {
        Self { cost: WorkingPacking::new(orders, &trip_of).cost, trip_of }
    }

    /// From the far ends inward, each order goes into the fullest trip of its side that holds it.
    pub(super) fn greedy(orders: &Orders) -> Self {
        let (mut trip_of, mut trips) = (vec![0; orders.all.len()], 0..);
        let mut rooms = [BTreeSet::new(), BTreeSet::new()];
        for index in orders.farthest_first() {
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

    /// The orders of each trip, by rising index.
    pub(super) fn trips(&self) -> Vec<Vec<usize>> {
        let mut trips = vec![Vec::new(); self.trip_of.iter().max().map_or(0, |last| last + 1)];
        self.trip_of.iter().enumerate().for_each(|(order, &trip)| trips[trip].push(order));
        trips
    }
}

/// Shortens `best` with the steps that are allowed, or until it costs no more than `lower_bound`.
pub(super) fn run(
    orders: &Orders,
    best: &mut Packing,
    lower_bound: u128,
    rng: &mut Rng,
    steps: &mut Steps<'_>,
) -> Result<(), PlanError> {
    let all = steps.allowed().min(MOST_STEPS_FOR_A_PAIR * (orders.all.len() as u64).pow(2));
    steps.allow(all);
    let mut draft = WorkingPacking::new(orders, &best.trip_of);
    // At first, a plan may get worse by about the step from one turning point to the next.
    let trips = draft.rooms.len() as f64;
    let first_tolerance = best.cost as f64 / (trips * trips);
    while steps.allowed() > 0 && best.cost > lower_bound {
        let share_left = steps.allowed() as f64 / all as f64;
        let luck = f64::from(rng.next_u64().leading_zeros()) + rng.below(100) as f64 / 100.0;
        let (before, moves) = (draft.score, draft.ruin_and_recreate(rng));
        steps.count((moves.len() * (STEPS_FOR_A_MOVE + draft.rooms.len())) as u64)?;
        if draft.cost < best.cost {
            best.cost = draft.cost;
            best.trip_of.clone_from(&draft.trip_of);
        }
        if draft.score > before + first_tolerance * share_left * luck {
            draft.undo(&moves);
        }
    }
    Ok(())
}

/// An order that was moved, the trip that it left, and how far its new trip went before.
struct Move {
    order: usize,
    from: usize,
    farthest_before: [u64; 2],
}

/// A packing that is being changed. A trip may be empty.
struct WorkingPacking<'a> {
    orders: &'a Orders,
    trip_of: Vec<usize>,
    /// For each trip: its room, the cost of its farthest order on each side, and its orders.
    rooms: Vec<u64>,
    farthest: Vec<[u64; 2]>,
    carried: Vec<Vec<usize>>,
    cost: u128,
    score: f64,
}

impl<'a> WorkingPacking<'a> {
    fn new(orders: &'a Orders, trip_of: &[usize]) -> Self {
        let (rooms, farthest, carried) = Default::default();
        let mut draft =
            Self { orders, trip_of: trip_of.into(), rooms, farthest, carried, cost: 0, score: 0.0 };
        trip_of.iter().enumerate().for_each(|(order, &trip)| draft.put(order, trip));
        draft
    }

    fn set(&mut self, trip: usize, room: u64, farthest: [u64; 2]) {
        let worth = |room: u64, farthest: [u64; 2]| {
            let cost = self.orders.distance(farthest);
            let fullness = 1.0 - room as f64 / self.orders.capacity as f64;
            (u128::from(cost), cost as f64 * (1.0 - PRIZE_FOR_FULLNESS * fullness * fullness))
        };
        let (old, new) = (worth(self.rooms[trip], self.farthest[trip]), worth(room, farthest));
        self.cost = self.cost + new.0 - old.0;
        self.score += new.1 - old.1;
        (self.rooms[trip], self.farthest[trip]) = (room, farthest);
    }

    fn put(&mut self, order: usize, trip: usize) {
        while self.rooms.len() <= trip {
            self.rooms.push(self.orders.capacity);
            self.farthest.push([0; 2]);
            self.carried.push(Vec::new());
        }
        let Order { side, size, cost, .. } = self.orders.all[order];
        let mut farthest = self.farthest[trip];
        farthest[side] = cost.max(farthest[side]);
        self.set(trip, self.rooms[trip] - size, farthest);
        self.carried[trip].push(order);
        self.trip_of[order] = trip;
    }

    /// Empties two to five trips, mostly neighbours, and puts their orders back.
    fn ruin_and_recreate(&mut self, rng: &mut Rng) -> Vec<Move> {
        let count = self.orders.all.len();
        let (middle, mut moves) = (rng.below(count), Vec::with_capacity(32));
        let reach = (3 * count).div_ceil(self.rooms.len());
        for _ in 0..2 + rng.below(4) {
            let near = (middle + rng.below(reach)) % count;
            let from = self.trip_of[if rng.one_in(5) { rng.below(count) } else { near }];
            let taken = self.carried[from].drain(..);
            moves.extend(taken.map(|order| Move { order, from, farthest_before: [0; 2] }));
            self.set(from, self.orders.capacity, [0; 2]);
        }
        let all = &self.orders.all;
        rng.shuffle(&mut moves);
        match rng.below(4) {
            0 => {}
            1 => moves.sort_by_key(|moved| Reverse(all[moved.order].size)),
            _ => moves.sort_by_key(|moved| Reverse(all[moved.order].cost)),
        }
        for moved in &mut moves {
            let trip = self.cheapest_trip(all[moved.order], rng);
            moved.farthest_before = self.farthest.get(trip).copied().unwrap_or_default();
            self.put(moved.order, trip);
        }
        moves
    }

    /// The trip that `order` lengthens least, and of those the fullest. It overlooks one now and then.
    fn cheapest_trip(&self, order: Order, rng: &mut Rng) -> usize {
        let mut cheapest = ((order.cost, u64::MAX), self.rooms.len());
        for (trip, &room) in self.rooms.iter().enumerate().filter(|it| *it.1 >= order.size) {
            let (before, mut after) = (self.farthest[trip], self.farthest[trip]);
            after[order.side] = order.cost.max(after[order.side]);
            let price = (self.orders.distance(after) - self.orders.distance(before), room);
            let is_empty = room == self.orders.capacity;
            let is_no_gain = !is_empty && price.0 == order.cost;
            if price < cheapest.0 && !is_no_gain && (is_empty || !rng.one_in(12)) {
                cheapest = (price, trip);
            }
        }
        cheapest.1
    }

    fn undo(&mut self, moves: &[Move]) {
        for moved in moves.iter().rev() {
            let trip = self.trip_of[moved.order];
            self.carried[trip].pop();
            let room = self.rooms[trip] + self.orders.all[moved.order].size;
            self.set(trip, room, moved.farthest_before);
        }
        moves.iter().for_each(|moved| self.put(moved.order, moved.from));
    }
}
