//! What the orders that are left cost at the least, and how much of a trip's room they can use.

use super::orders::Order;

/// Up to this capacity, every room that some orders fill exactly is worked out.
const MOST_EXACT_CAPACITY: u64 = 2_000;

/// What one side's orders cost if they may be split, from any item on. Items count from the far end.
pub struct SplitCosts {
    /// The first item of each order, and last the count of all items.
    starts: Vec<u128>,
    /// Each item at which the cost may change, and the cost from there on.
    costs: Vec<(u128, u128)>,
}

impl SplitCosts {
    /// About how many costs `orders` would have.
    pub fn size(orders: &[Order], capacity: u64) -> u128 {
        let items: u128 = orders.iter().map(|order| u128::from(order.size)).sum();
        (items / u128::from(capacity) + 1) * u128::from(capacity.min(orders.len() as u64 + 1))
    }

    pub fn new(orders: &[Order], capacity: u64) -> Self {
        let (capacity, mut starts, mut items) = (u128::from(capacity), vec![0], 0);
        for order in orders {
            items += u128::from(order.size);
            starts.push(items);
        }
        let mut within_a_load: Vec<u128> = starts.iter().map(|start| start % capacity).collect();
        within_a_load.sort_unstable();
        within_a_load.dedup();
        let loads = (0..=items / capacity).map(|load| load * capacity);
        let changes = loads.flat_map(|load| within_a_load.iter().map(move |at| (load + at, 0)));
        let mut costs: Vec<(u128, u128)> = changes.filter(|change| change.0 <= items).collect();
        // A trip turns at this item, and the next one a load later.
        for index in (0..costs.len()).rev() {
            let order = orders.get(starts.partition_point(|&start| start <= costs[index].0) - 1);
            let later = costs.get(index + within_a_load.len()).map_or(0, |later| later.1);
            costs[index].1 = order.map_or(0, |order| order.cost.into()) + later;
        }
        Self { starts, costs }
    }

    fn index(&self, item: u128) -> usize {
        self.costs.partition_point(|change| change.0 <= item) - 1
    }
}

/// The least cost of each side's orders from `next` on, if its outermost items ride for nothing in
/// its `free` room and in any share of the `laps`' room. Also returns how many shares were tried.
pub fn least_with_splitting(
    sides: &[SplitCosts; 2],
    next: [usize; 2],
    free: [u128; 2],
    laps: u128,
) -> (u128, usize) {
    let first = [0, 1].map(|side| sides[side].starts[next[side]] + free[side]);
    let (mut other, mut least, mut tried) = (sides[1].index(first[1] + laps), u128::MAX, 0);
    for &(item, cost) in &sides[0].costs[sides[0].index(first[0])..] {
        let Some(left) = laps.checked_sub(item.saturating_sub(first[0])) else { break };
        while sides[1].costs[other].0 > first[1] + left {
            other -= 1;
        }
        (least, tried) = (least.min(cost + sides[1].costs[other].1), tried + 1);
    }
    (least, tried)
}

/// How much of a room the orders of a list can fill, from any of them on.
pub enum UsableRoom {
    /// For each first order, and each room.
    Exactly(Vec<Vec<u16>>),
    /// For each first order, the smallest size. Any room that holds it counts in full.
    FromSmallest(Vec<u64>),
}

impl UsableRoom {
    /// How many entries it has for each order.
    pub fn width(capacity: u64) -> u64 {
        if capacity > MOST_EXACT_CAPACITY { 1 } else { capacity }
    }

    pub fn new(orders: &[Order], capacity: u64) -> Self {
        if capacity > MOST_EXACT_CAPACITY {
            let mut smallest = vec![u64::MAX; orders.len() + 1];
            for (index, order) in orders.iter().enumerate().rev() {
                smallest[index] = smallest[index + 1].min(order.size);
            }
            return Self::FromSmallest(smallest);
        }
        let mut filled = vec![vec![0; capacity as usize + 1]; orders.len() + 1];
        for (index, order) in orders.iter().enumerate().rev() {
            let (without, size) = (&filled[index + 1], order.size as usize);
            let best = |room: usize| match room.checked_sub(size) {
                Some(rest) => without[room].max(without[rest] + size as u16),
                None => without[room],
            };
            filled[index] = (0..without.len()).map(best).collect();
        }
        Self::Exactly(filled)
    }

    #[inline]
    pub fn of(&self, room: u64, next: usize) -> u64 {
        match self {
            Self::Exactly(filled) => filled[next][room as usize].into(),
            Self::FromSmallest(smallest) if room < smallest[next] => 0,
            Self::FromSmallest(_) => room,
        }
    }
}
