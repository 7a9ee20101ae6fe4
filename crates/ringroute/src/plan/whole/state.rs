//! A point in the exact search, and what is remembered of it.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// An open trip serves side 0, side 1, or as a lap both.
pub(super) const LAP: usize = 2;
/// The memory for states, in bytes as counted on any machine. Past it the search forgets them all.
const MOST_MEMORY: usize = 128 << 20;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct OpenTrip {
    pub(super) serves: usize,
    pub(super) room: u64,
}

/// All that the rest of a plan depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct State {
    /// The next order of each side.
    pub(super) next: [usize; 2],
    /// Sorted, and each with only the room that can still be used.
    pub(super) trips: Vec<OpenTrip>,
}

/// What the rest of a plan costs: exactly, or at least.
#[derive(Clone, Copy)]
pub(super) struct Known {
    pub(super) cost: u128,
    pub(super) is_exact: bool,
}

/// Whole states are compared, so two that share a hash are never confused.
#[derive(Default)]
pub(super) struct StateCache {
    known: HashMap<State, Known, BuildHasherDefault<QuickHasher>>,
    bytes: usize,
}

impl StateCache {
    pub(super) fn get(&self, state: &State) -> Option<Known> {
        self.known.get(state).copied()
    }

    pub(super) fn keep(&mut self, state: &State, known: Known) {
        if self.bytes > MOST_MEMORY {
            self.known.clear();
            self.bytes = 0;
        }
        if self.known.insert(state.clone(), known).is_none() {
            self.bytes += 160 + 16 * state.trips.len();
        }
    }
}

#[derive(Default)]
struct QuickHasher(u64);

impl Hasher for QuickHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_usize(&mut self, number: usize) {
        self.write_u64(number as u64);
    }

    fn write_u64(&mut self, number: u64) {
        self.0 = (self.0 ^ number).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
