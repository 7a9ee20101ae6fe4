//! A point in the exact search, and what is remembered of it.

use rustc_hash::FxHashMap;

/// An open trip serves side 0, side 1, or as a lap both.
pub const LAP: usize = 2;
/// The memory for states, in bytes as counted on any machine. Past it the search forgets them all.
const MOST_MEMORY: usize = 128 << 20;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OpenTrip {
    pub serves: usize,
    pub room: u64,
}

/// All that the rest of a plan depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct State {
    /// The next order of each side.
    pub next: [usize; 2],
    /// Sorted, and each with only the room that can still be used.
    pub trips: Vec<OpenTrip>,
}

/// What the rest of a plan costs: exactly, or at least.
#[derive(Clone, Copy)]
pub struct Known {
    pub cost: u128,
    pub is_exact: bool,
}

/// Whole states are compared, so two that share a hash are never confused.
#[derive(Default)]
pub struct StateCache {
    known: FxHashMap<State, Known>,
    bytes: usize,
}

impl StateCache {
    pub fn get(&self, state: &State) -> Option<Known> {
        self.known.get(state).copied()
    }

    pub fn keep(&mut self, state: &State, known: Known) {
        if self.bytes > MOST_MEMORY {
            self.known.clear();
            self.bytes = 0;
        }
        if self.known.insert(state.clone(), known).is_none() {
            self.bytes += 160 + 16 * state.trips.len();
        }
    }
}
