//! From stops to the orders that are searched, and from a packing of those back to trips.

use std::cmp::Reverse;

use super::packing::Packing;
use crate::number::{Sum, common_divisor};
use crate::plan::frame::Frame;
use crate::plan::pairs::Goods;
use crate::plan::trips::{Part, Repeated, StoredTrip};

/// What is left of a stop's quantity after its full loads.
#[derive(Clone, Copy)]
pub struct Order {
    stop_index: usize,
    pub side: usize,
    /// In the largest unit that divides every order.
    pub size: u64,
    /// The distance of a trip that turns here; one way round, that of a lap.
    pub cost: u64,
}

pub struct Orders {
    /// In the order in which a lap passes them.
    pub all: Vec<Order>,
    pub capacity: u64,
    pub lap: u64,
    /// The greatest cost of an order.
    pub longest: u64,
    /// The distance of the trips that need no search: full loads, and orders that nothing fits beside.
    pub alone: Sum,
    alone_trips: Vec<Repeated<StoredTrip>>,
    /// There is only one kind.
    goods: Goods,
    unit: u64,
}

impl Orders {
    pub fn of(frame: &Frame<'_>) -> Self {
        let goods = if frame.problem.sends_anything_back() { Goods::Pickups } else { Goods::Drops };
        let (mut all, mut alone, mut alone_trips) = (Vec::new(), Sum::default(), Vec::new());
        let mut send_alone = |order: &Order, amount: u64, runs: u128| {
            alone.add(order.cost as i64, runs);
            let visits = vec![Part { stop_index: order.stop_index, goods, amount }.into()];
            alone_trips.push(Repeated { trip: StoredTrip { visits, returns: true }, runs });
        };
        let capacity = u128::from(frame.capacity);
        for stop_index in 0..frame.stops_at_depot().start {
            let (side, amount) = (frame.side(stop_index) as usize, frame.amount(goods, stop_index));
            let (size, cost) = ((amount % capacity) as u64, frame.reach(stop_index));
            let order = Order { stop_index, side, size, cost };
            if amount >= capacity {
                send_alone(&order, frame.capacity, amount / capacity);
            }
            all.extend(Some(order).filter(|order| order.size > 0));
        }
        let smallest = all.iter().map(|order| order.size).min().unwrap_or(0);
        for order in all.extract_if(.., |order| order.size + smallest > frame.capacity) {
            send_alone(&order, order.size, 1);
        }
        let sizes = all.iter().map(|order| u128::from(order.size));
        let unit = sizes.reduce(common_divisor).unwrap_or(1) as u64;
        all.iter_mut().for_each(|order| order.size /= unit);
        let longest = all.iter().map(|order| order.cost).max().unwrap_or(0);
        let (capacity, lap) = (frame.capacity / unit, frame.length);
        Self { all, capacity, lap, longest, alone, alone_trips, goods, unit }
    }

    /// The indices of the orders, the farthest first, and of those as far the largest.
    pub fn farthest_first(&self) -> Vec<usize> {
        let mut indices: Vec<usize> = (0..self.all.len()).collect();
        indices.sort_by_key(|&index| Reverse((self.all[index].cost, self.all[index].size)));
        indices
    }

    /// No two orders of more than half a load share a trip, so every plan costs at least this.
    pub fn cost_of_large_ones(&self) -> u128 {
        let large = self.all.iter().filter(|order| 2 * order.size > self.capacity);
        large.map(|order| u128::from(order.cost)).sum()
    }

    /// The cost of the farthest of these orders on each side.
    #[inline]
    pub fn farthest(&self, indices: impl Iterator<Item = usize>) -> [u64; 2] {
        indices.map(|index| &self.all[index]).fold([0; 2], |mut farthest, order| {
            farthest[order.side] = order.cost.max(farthest[order.side]);
            farthest
        })
    }

    /// The distance that serves orders of these costs on the two sides: two trips, or one lap.
    #[inline]
    pub fn distance(&self, farthest: [u64; 2]) -> u64 {
        (farthest[0] + farthest[1]).min(self.lap)
    }

    /// The trips of `packing`, and those that go alone. One that is no lap serves only one side.
    pub fn trips(&self, packing: &Packing) -> Vec<Repeated<StoredTrip>> {
        let mut trips = self.alone_trips.clone();
        let visit = |&index: &usize| {
            let Order { stop_index, size, .. } = self.all[index];
            Part { stop_index, goods: self.goods, amount: size * self.unit }.into()
        };
        for indices in packing.trips() {
            let is_lap = self.farthest(indices.iter().copied()).iter().sum::<u64>() > self.lap;
            for trip in indices.chunk_by(|&a, &b| is_lap || self.all[a].side == self.all[b].side) {
                let trip = StoredTrip { visits: trip.iter().map(visit).collect(), returns: true };
                trips.push(Repeated { trip, runs: 1 });
            }
        }
        trips
    }
}
