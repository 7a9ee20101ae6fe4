//! The rules of the road and nothing else: every sequence of single moves, shortest first.

use std::collections::{HashSet, VecDeque};

#[derive(Clone, Copy, Debug)]
pub struct Road {
    pub ring: bool,
    pub one_way: bool,
    pub no_return: bool,
    pub capacity: u8,
    pub depot: usize,
}

/// The least distance to hand out `drops[p]` and bring home `pickups[p]` at each point `p`.
pub fn search(road: Road, drops: &[u8], pickups: &[u8]) -> u64 {
    let Road { capacity, depot, .. } = road;
    let size = drops.len();
    let mut wants = [drops.to_vec(), pickups.to_vec()];
    wants.iter_mut().for_each(|wants| wants[depot] = 0);
    let mut seen = HashSet::new();
    let mut queue = VecDeque::from([(0, (depot, 0, 0, wants))]);
    while let Some((distance, state)) = queue.pop_front() {
        let (at, full, empty, wants) = state.clone();
        if wants.iter().flatten().all(|&left| left == 0) && (at == depot || road.no_return) {
            return distance;
        }
        if !seen.insert(state) {
            continue;
        }
        let served = |goods: usize| {
            let mut wants = wants.clone();
            wants[goods][at] -= 1;
            wants
        };
        if at == depot {
            (0..=capacity)
                .for_each(|load| queue.push_front((distance, (at, load, 0, wants.clone()))));
        }
        if full > 0 && wants[0][at] > 0 {
            queue.push_front((distance, (at, full - 1, empty, served(0))));
        }
        if full + empty < capacity && wants[1][at] > 0 {
            queue.push_front((distance, (at, full, empty + 1, served(1))));
        }
        if road.ring || at + 1 < size {
            queue.push_back((distance + 1, ((at + 1) % size, full, empty, wants.clone())));
        }
        if !road.one_way && (road.ring || at > 0) {
            queue.push_back((distance + 1, ((at + size - 1) % size, full, empty, wants)));
        }
    }
    unreachable!("every stop can be served")
}
