//! Simulated annealing: two trips exchange a few orders. A trip may be overloaded for a while, at a
//! price, for between two tight packings there is seldom a path on which every trip fits.

use std::thread;

use super::orders::Orders;
use super::packing::Packing;
use crate::plan::Result;
use crate::plan::effort::Steps;
use crate::plan::rng::Rng;

const STEPS_FOR_A_TRY: u64 = 14;
/// A small round has been tried in all ways long before its steps are used up.
const MOST_STEPS_FOR_A_PAIR: u64 = 20_000;
/// With fewer steps than this for each order, start cooler.
const STEPS_FOR_A_HOT_START: f64 = 250_000.0;
const FEWEST_STEPS_FOR_A_THREAD: u64 = 1_000_000;
/// The temperature and the price of overload change after this many tries.
const TRIES_IN_A_STAGE: usize = 2000;
/// An order's partner mostly comes from within this many trips of it.
const NEAR_TRIPS: usize = 4;

/// The first and the last temperature, in steps from one turning point to the next.
#[derive(Clone, Copy)]
pub struct Cooling {
    first: f64,
    last: f64,
}

impl Cooling {
    /// It forgets the plan that it starts from, even its number of laps.
    pub const HOT: Self = Self { first: 3.0, last: 0.25 };
    pub const MILD: Self = Self { first: 0.8, last: 0.17 };
}

/// Shortens `best` with the steps that are allowed, or until it costs no more than `lower_bound`.
/// Two searches each get those steps, on two threads if there can be two. The plan is the same anyway.
pub fn run(
    orders: &Orders,
    best: &mut Packing,
    lower_bound: u128,
    cooling: Cooling,
    rng: &mut Rng,
    steps: &mut Steps<'_>,
) -> Result<()> {
    let allowed = steps.allowed().min(MOST_STEPS_FOR_A_PAIR * (orders.all.len() as u64).pow(2));
    let (start, seeds) = (&*best, [rng.next_u64(), rng.next_u64()]);
    let search = |which: usize| {
        Draft::new(orders, start, seeds[which]).anneal(cooling, allowed, lower_bound)
    };
    let [first, second] = thread::scope(|scope| {
        let spawn = || thread::Builder::new().spawn_scoped(scope, || search(1)).ok();
        let helper = (allowed >= FEWEST_STEPS_FOR_A_THREAD).then(spawn).flatten();
        [search(0), helper.and_then(|helper| helper.join().ok()).unwrap_or_else(|| search(1))]
    });
    let spent = first.1.max(second.1);
    *best = if second.0.cost < first.0.cost { second.0 } else { first.0 };
    steps.count(spent)
}

#[derive(Clone, Copy, Default)]
struct Trip {
    load: u64,
    /// The cost of its farthest order on each side.
    farthest: [u64; 2],
}

/// Up to two orders that one trip gives to another.
#[derive(Clone, Copy)]
struct Handover {
    orders: [usize; 2],
    count: usize,
}

impl Handover {
    const NONE: Self = Self { orders: [0; 2], count: 0 };

    /// One order, if the two are the same.
    fn of(first: usize, second: usize) -> Self {
        Self { orders: [first, second], count: 1 + usize::from(first != second) }
    }

    #[inline]
    fn orders(&self) -> &[usize] {
        &self.orders[..self.count]
    }
}

/// Two trips, and the orders that each gives to the other.
type Exchange = [(usize, Handover); 2];

/// A packing that is being changed. A trip may be overloaded, or empty.
struct Draft<'a> {
    orders: &'a Orders,
    rng: Rng,
    packing: Packing,
    best: Packing,
    trips: Vec<Trip>,
    carried: Vec<Vec<usize>>,
    /// There is always one.
    empty_trips: Vec<usize>,
    overloaded_trips: usize,
    /// What a load too much costs, in trips.
    price_of_overload: f64,
    spent: u64,
}

impl<'a> Draft<'a> {
    fn new(orders: &'a Orders, start: &Packing, seed: u64) -> Self {
        let mut carried = start.trips();
        carried.push(Vec::new());
        let trip = |carried: &Vec<usize>| Trip {
            load: carried.iter().map(|&order| orders.all[order].size).sum(),
            farthest: orders.farthest(carried.iter().copied()),
        };
        Self {
            orders,
            rng: Rng::seeded(seed),
            packing: start.clone(),
            best: start.clone(),
            trips: carried.iter().map(trip).collect(),
            empty_trips: (0..carried.len()).filter(|&trip| carried[trip].is_empty()).collect(),
            carried,
            overloaded_trips: 0,
            price_of_overload: 3.0,
            spent: STEPS_FOR_A_TRY * orders.all.len() as u64,
        }
    }

    /// The best packing that it has met in which every trip fits, and the steps that it took.
    fn anneal(mut self, cooling: Cooling, allowed: u64, lower_bound: u128) -> (Packing, u64) {
        let Cooling { first, last } = cooling;
        let (count, trips) = (self.orders.all.len(), self.trips.len() - self.empty_trips.len());
        let reach = (NEAR_TRIPS * count / trips).min(count / 2).max(1);
        let patience = (allowed as f64 / count as f64 / STEPS_FOR_A_HOT_START).sqrt().min(1.0);
        let step = patience * self.best.cost as f64 / (trips * trips) as f64;
        while self.spent < allowed && self.best.cost > lower_bound {
            let share_done = self.spent as f64 / allowed as f64;
            let temperature = step * first / (1.0 + (first / last - 1.0) * share_done);
            let mut has_fitted = false;
            let tries_left = 1 + ((allowed - self.spent) / STEPS_FOR_A_TRY) as usize;
            for _ in 0..TRIES_IN_A_STAGE.min(tries_left) {
                self.spent += STEPS_FOR_A_TRY;
                let exchange = self.propose(reach);
                self.try_out(exchange, temperature);
                has_fitted |= self.overloaded_trips == 0;
            }
            let change = if has_fitted { 0.988 } else { 1.0 + 0.008 / patience };
            self.price_of_overload = (self.price_of_overload * change).clamp(1.0, 1e4);
        }
        (self.best, self.spent)
    }

    #[inline]
    fn propose(&mut self, reach: usize) -> Exchange {
        let (count, rng) = (self.orders.all.len(), &mut self.rng);
        let order = rng.below(count);
        let near = |rng: &mut Rng| (order + count - reach + rng.below(2 * reach + 1)) % count;
        let partner = if rng.one_in(4) { rng.below(count) } else { near(rng) };
        let [own, other] = [order, partner].map(|order| self.packing.trip_of[order]);
        if own == other {
            let empty = self.empty_trips[self.empty_trips.len() - 1];
            return [(own, Handover::of(order, partner)), (empty, Handover::NONE)];
        }
        let kind = rng.below(16);
        let mut any_of = |trip: usize| self.carried[trip][rng.below(self.carried[trip].len())];
        let (given, taken) = match kind {
            0..2 => (Handover::of(order, order), Handover::NONE),
            2..9 => (Handover::of(order, order), Handover::of(partner, partner)),
            9..14 => (Handover::of(order, any_of(own)), Handover::of(partner, partner)),
            _ => (Handover::of(order, any_of(own)), Handover::of(partner, any_of(other))),
        };
        [(own, given), (other, taken)]
    }

    #[inline]
    fn try_out(&mut self, exchange @ [(own, given), (other, taken)]: Exchange, temperature: f64) {
        let capacity = self.orders.capacity;
        let size = |handover: Handover| {
            handover.orders().iter().map(|&order| self.orders.all[order].size).sum::<u64>()
        };
        let (before, sizes) = ([self.trips[own], self.trips[other]], [size(given), size(taken)]);
        let loads = [0, 1].map(|at| (before[at].load - sizes[at]).saturating_add(sizes[1 - at]));
        // Most exchanges overload a trip by too much, which is quick to see.
        let most = before[0].load.max(before[1].load).max(capacity) + (capacity / 20).max(1);
        if loads[0].max(loads[1]) > most.min(capacity + capacity / 2 + 1) {
            return;
        }
        let after = [
            Trip { load: loads[0], farthest: self.farthest_after(own, given, taken) },
            Trip { load: loads[1], farthest: self.farthest_after(other, taken, given) },
        ];
        let rise = self.score(after[0]) + self.score(after[1])
            - self.score(before[0])
            - self.score(before[1]);
        if rise <= 0.0 || rise < 0.69 * temperature * self.rng.exponential() {
            self.make(exchange, after);
        }
    }

    #[inline]
    fn farthest_after(&mut self, trip: usize, given: Handover, taken: Handover) -> [u64; 2] {
        let (all, mut farthest) = (&self.orders.all, self.trips[trip].farthest);
        if given.orders().iter().any(|&order| all[order].cost == farthest[all[order].side]) {
            let kept = self.carried[trip].iter().filter(|order| !given.orders().contains(order));
            farthest = self.orders.farthest(kept.copied());
            self.spent += self.carried[trip].len() as u64 / 2;
        }
        let added = self.orders.farthest(taken.orders().iter().copied());
        [farthest[0].max(added[0]), farthest[1].max(added[1])]
    }

    /// Its distance, and the price of any overload. That is never slight, even on a short trip.
    #[inline]
    fn score(&self, trip: Trip) -> f64 {
        let distance = self.orders.distance(trip.farthest) as f64;
        if trip.load <= self.orders.capacity {
            return distance;
        }
        let loads_too_many =
            (trip.load - self.orders.capacity) as f64 / self.orders.capacity as f64;
        let longest = self.orders.longest as f64;
        distance + self.price_of_overload * (loads_too_many + 0.025) * (distance + 0.05 * longest)
    }

    fn make(&mut self, exchange: Exchange, after: [Trip; 2]) {
        if self.carried[exchange[1].0].is_empty() {
            self.empty_trips.pop();
        }
        for at in [0, 1] {
            let ((trip, given), (_, taken)) = (exchange[at], exchange[1 - at]);
            let [old, new] = [std::mem::replace(&mut self.trips[trip], after[at]), after[at]];
            let distance = |trip: Trip| u128::from(self.orders.distance(trip.farthest));
            self.packing.cost = self.packing.cost + distance(new) - distance(old);
            self.overloaded_trips += usize::from(new.load > self.orders.capacity);
            self.overloaded_trips -= usize::from(old.load > self.orders.capacity);
            self.spent += self.carried[trip].len() as u64 / 2;
            self.carried[trip].retain(|order| !given.orders().contains(order));
            self.carried[trip].extend(taken.orders());
            taken.orders().iter().for_each(|&order| self.packing.trip_of[order] = trip);
            self.empty_trips.extend(self.carried[trip].is_empty().then_some(trip));
        }
        if self.empty_trips.is_empty() {
            self.empty_trips.push(self.trips.len());
            self.trips.push(Trip::default());
            self.carried.push(Vec::new());
        }
        if self.overloaded_trips == 0 && self.packing.cost < self.best.cost {
            self.best.trip_of.clone_from(&self.packing.trip_of);
            self.best.cost = self.packing.cost;
            self.spent += self.orders.all.len() as u64 / 16;
        }
    }
}
