//! Branch and bound, with a cache of states. Orders are taken by falling distance; each joins an open trip or opens one.

use super::bound::{SplitCosts, UsableRoom, least_with_splitting};
use super::orders::{Order, Orders};
use super::packing::Packing;
use super::state::{Known, LAP, OpenTrip, State, StateCache};
use crate::plan::Result;
use crate::plan::effort::{SearchEnd, Steps};

/// With more orders, or larger tables, no proof is tried: it would not finish.
const MOST_ORDERS: usize = 500;
const STEPS_FOR_A_STATE: usize = 170;
const STEPS_FOR_A_TABLE_ENTRY: u64 = 8;
/// The cost of a state that is not worth finishing. Sums of a few do not overflow.
const HOPELESS: u128 = u128::MAX / 16;

type Searched<T> = Result<T, SearchEnd>;

pub struct BranchAndBound<'a> {
    orders: &'a Orders,
    /// The orders of side 0, of side 1 and of both, the farthest first.
    queues: [Vec<Order>; 3],
    usable: [UsableRoom; 3],
    split_costs: [SplitCosts; 2],
    memory: StateCache,
}

impl<'a> BranchAndBound<'a> {
    /// `None` if the round is too large, in itself or for an `allowance` of steps.
    pub fn new(orders: &'a Orders, allowance: u64, steps: &mut Steps<'_>) -> Result<Option<Self>> {
        let capacity = orders.capacity;
        let both: Vec<Order> = orders.farthest_first().iter().map(|&at| orders.all[at]).collect();
        let entries = SplitCosts::size(&both, capacity) as u64
            + both.len() as u64 * UsableRoom::width(capacity);
        if both.len() > MOST_ORDERS || entries * STEPS_FOR_A_TABLE_ENTRY > allowance / 2 {
            return Ok(None);
        }
        steps.count(entries * STEPS_FOR_A_TABLE_ENTRY)?;
        let of_side = |side| both.iter().copied().filter(|order| order.side == side).collect();
        let queues = [of_side(0), of_side(1), both];
        let usable = queues.each_ref().map(|queue| UsableRoom::new(queue, capacity));
        let split_costs = [0, 1].map(|side| SplitCosts::new(&queues[side], capacity));
        Ok(Some(Self { orders, queues, usable, split_costs, memory: StateCache::default() }))
    }

    /// The least cost of a plan and its laps, if that is below `budget`; else a lower bound.
    pub fn least_of_all(&mut self, budget: u128, steps: &mut Steps<'_>) -> Searched<(u128, usize)> {
        let mut least = (HOPELESS, 0);
        for laps in 0..=self.queues[0].len().min(self.queues[1].len()) {
            let (limit, cost) = (budget.min(least.0), laps as u128 * u128::from(self.orders.lap));
            let start = State { next: [0; 2], trips: self.empty_laps(laps) };
            let bound = cost + self.bound(&start, steps)?;
            // With splitting, a second lap never pays. So more laps have no lower a bound.
            if laps > 0 && bound >= limit {
                return Ok(least.min((bound.max(limit), usize::MAX)));
            }
            let rest = self.least(&self.tidied(start), limit.saturating_sub(cost), steps)?;
            least = least.min((cost + rest, laps));
        }
        Ok(least)
    }

    /// A packing with so many `laps` that has the least cost, which is `cost`.
    pub fn packing(&mut self, laps: usize, cost: u128, steps: &mut Steps<'_>) -> Searched<Packing> {
        // It mostly follows what is remembered, and a proof that is at hand should not be lost.
        steps.allow(steps.allowed() + (MOST_ORDERS.pow(2) * STEPS_FOR_A_STATE) as u64);
        let mut state = State { next: [0; 2], trips: self.empty_laps(laps) };
        let mut left = cost - laps as u128 * u128::from(self.orders.lap);
        let mut trip_of = vec![0; self.orders.all.len()];
        'orders: for index in self.orders.farthest_first() {
            for (trip, cost) in self.choices(&state, self.orders.all[index]) {
                let after = self.after(&state, self.orders.all[index], trip);
                let Some(rest) = left.checked_sub(cost) else { continue };
                if self.least(&self.tidied(after.clone()), rest + 1, steps)? <= rest {
                    (state, left, trip_of[index]) = (after, rest, trip);
                    continue 'orders;
                }
            }
            return Err(SearchEnd::OutOfSteps);
        }
        Ok(Packing::new(self.orders, trip_of))
    }

    fn empty_laps(&self, laps: usize) -> Vec<OpenTrip> {
        vec![OpenTrip { serves: LAP, room: self.orders.capacity }; laps]
    }

    /// The least cost of finishing `state`, if that is below `budget`; else a lower bound.
    fn least(&mut self, state: &State, budget: u128, steps: &mut Steps<'_>) -> Searched<u128> {
        let has_laps = state.trips.last().is_some_and(|trip| trip.serves == LAP);
        let order = match [0, 1].map(|side| self.queues[side].get(state.next[side])) {
            [None, None] => return Ok(0),
            [Some(&order), None] | [None, Some(&order)] => order,
            _ if has_laps => self.queues[LAP][state.next[0] + state.next[1]],
            _ => return self.least_side_by_side(state, budget, steps),
        };
        steps.spend(STEPS_FOR_A_STATE)?;
        if let Some(known) = self.memory.get(state).filter(|it| it.is_exact || it.cost >= budget) {
            return Ok(known.cost);
        }

        let mut branches = Vec::new();
        for (trip, cost) in self.choices(state, order) {
            let after = self.tidied(self.after(state, order, trip));
            branches.push((cost + self.bound(&after, steps)?, cost, after));
        }
        branches.sort_by_key(|branch| branch.0);
        let mut least = HOPELESS;
        for (bound, cost, after) in branches {
            let limit = budget.min(least);
            if bound >= limit {
                least = least.min(bound);
                break;
            }
            least = least.min(cost + self.least(&after, limit - cost, steps)?);
        }
        self.memory.keep(state, Known { cost: least, is_exact: least < budget });
        Ok(least)
    }

    /// Once no lap has room, the two sides have nothing to do with each other.
    fn least_side_by_side(
        &mut self,
        state: &State,
        budget: u128,
        steps: &mut Steps<'_>,
    ) -> Searched<u128> {
        let [first, second] = [1, 0].map(|other| {
            let mut alone = state.clone();
            alone.next[other] = self.queues[other].len();
            self.tidied(alone)
        });
        let known = self.memory.get(&second).map_or(0, |known| known.cost);
        let bound = known.max(self.bound(&second, steps)?);
        let cost = self.least(&first, budget.saturating_sub(bound), steps)?;
        if cost + bound >= budget {
            return Ok(cost + bound);
        }
        Ok(cost + self.least(&second, budget - cost, steps)?)
    }

    /// The index of each trip that `order` may join, with what that costs. The last is a new trip.
    fn choices(&self, state: &State, order: Order) -> Vec<(usize, u128)> {
        let trips = &state.trips;
        // Whatever else would fill this room could as well go where the order would.
        let exact_fit = OpenTrip { serves: order.side, room: order.size };
        if let Some(index) = trips.iter().position(|&trip| trip == exact_fit) {
            return vec![(index, 0)];
        }
        let may_join = |&index: &usize| {
            let trip = trips[index];
            let is_like_the_last = index > 0 && trips[index - 1] == trip;
            trip.serves != 1 - order.side && trip.room >= order.size && !is_like_the_last
        };
        let joined = (0..trips.len()).filter(may_join).map(|index| (index, 0));
        joined.chain([(trips.len(), order.cost.into())]).collect()
    }

    fn after(&self, state: &State, order: Order, trip: usize) -> State {
        let mut after =
            State { next: state.next, trips: Vec::with_capacity(state.trips.len() + 1) };
        after.trips.extend(&state.trips);
        if trip == state.trips.len() {
            after.trips.push(OpenTrip { serves: order.side, room: self.orders.capacity });
        }
        after.trips[trip].room -= order.size;
        after.next[order.side] += 1;
        after
    }

    /// `state` in the one form that all states with the same future share.
    fn tidied(&self, mut state: State) -> State {
        let next = [state.next[0], state.next[1], state.next[0] + state.next[1]];
        let done_side = (0..2).find(|&side| next[side] == self.queues[side].len());
        state.trips.retain_mut(|trip| {
            if trip.serves == LAP {
                trip.serves = done_side.map_or(LAP, |done| 1 - done);
            }
            trip.room = self.usable[trip.serves].of(trip.room, next[trip.serves]);
            trip.room > 0
        });
        state.trips.sort_unstable();
        state
    }

    fn bound(&self, state: &State, steps: &mut Steps<'_>) -> Searched<u128> {
        // A lap that is still empty, when two trips would be as short, is one lap too many.
        let cost = |side: usize| self.queues[side].get(state.next[side]).map_or(0, |it| it.cost);
        let empty_lap = OpenTrip { serves: LAP, room: self.orders.capacity };
        if state.trips.last() == Some(&empty_lap) && cost(0) + cost(1) <= self.orders.lap {
            return Ok(HOPELESS);
        }
        let mut rooms = [0; 3];
        state.trips.iter().for_each(|trip| rooms[trip.serves] += u128::from(trip.room));
        let (least, tried) =
            least_with_splitting(&self.split_costs, state.next, [rooms[0], rooms[1]], rooms[LAP]);
        steps.spend(STEPS_FOR_A_STATE / 2 + 4 * state.trips.len() + tried)?;
        Ok(least)
    }
}
