//! Best-fit bin packing of one kind of goods into the trips of one side, with splitting as a last resort.

use std::collections::BTreeSet;

use super::{Part, Repeated};
use crate::plan::pairs::Goods;
use crate::plan::rng::Rng;

/// What one trip carries, or each of several.
pub type Packed = Repeated<Vec<Part>>;

/// The trips that reach the stops now being placed. Together they always have room for them.
pub struct Packer {
    goods: Goods,
    capacity: u64,
    /// The first is the trip that crosses between the sides; it has no room if there is none.
    packed: Vec<Packed>,
    /// The room that is left in each trip that was begun, and its index.
    begun: BTreeSet<(u64, usize)>,
    empty: u128,
}

impl Packer {
    pub fn new(goods: Goods, capacity: u64, room_in_crossing: u64) -> Self {
        let begun = (room_in_crossing > 0).then_some((room_in_crossing, 0)).into_iter().collect();
        let packed = vec![Packed { trip: Vec::new(), runs: 1 }];
        Self { goods, capacity, packed, begun, empty: 0 }
    }

    pub fn add_trips(&mut self, count: u64) {
        self.empty += u128::from(count);
    }

    /// Puts an order in the fullest trip that holds it whole. If none does, it fills the emptiest
    /// and goes on with what is left. With `rng`, it now and then takes the emptiest at once.
    pub fn place(&mut self, stop_index: usize, mut amount: u128, mut rng: Option<&mut Rng>) {
        let full_loads = (amount / u128::from(self.capacity)).min(self.empty);
        if full_loads > 0 {
            let parts = vec![Part { stop_index, goods: self.goods, amount: self.capacity }];
            self.packed.push(Packed { trip: parts, runs: full_loads });
            self.empty -= full_loads;
            amount -= full_loads * u128::from(self.capacity);
        }
        while amount > 0 {
            let wanted = amount.min(self.capacity.into()) as u64;
            let is_detour = rng.as_mut().is_some_and(|rng| rng.one_in(4));
            let fullest = self.begun.range((wanted, 0)..).next().copied().filter(|_| !is_detour);
            let Some((room, index)) = fullest.or_else(|| self.emptiest()) else { break };
            let part = Part { stop_index, goods: self.goods, amount: wanted.min(room) };
            self.begun.remove(&(room, index));
            if room > part.amount {
                self.begun.insert((room - part.amount, index));
            }
            self.packed[index].trip.push(part);
            amount -= u128::from(part.amount);
        }
    }

    fn emptiest(&mut self) -> Option<(u64, usize)> {
        if self.empty == 0 {
            return self.begun.last().copied();
        }
        self.empty -= 1;
        self.packed.push(Packed { trip: Vec::with_capacity(2), runs: 1 });
        Some((self.capacity, self.packed.len() - 1))
    }

    /// What the crossing trip carries, and what the others do.
    pub fn finish(mut self) -> (Vec<Part>, Vec<Packed>) {
        (self.packed.remove(0).trip, self.packed)
    }
}
