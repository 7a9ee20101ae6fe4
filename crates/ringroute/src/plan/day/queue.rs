//! The order in which one vehicle runs its trips. No vehicle ever waits, so the best order is by the
//! time at which each trip must end. That is Jackson's rule.

use super::road::NEVER;

#[derive(Clone, Copy)]
pub struct Timing {
    pub duration: i64,
    pub latest_start: i64,
}

impl Timing {
    #[inline]
    pub fn latest_end(self) -> i64 {
        self.latest_start + self.duration
    }
}

/// The latest start of a vehicle that runs `trips` in this order.
#[inline]
pub fn latest_start(trips: impl DoubleEndedIterator<Item = Timing>) -> i64 {
    trips.rfold(NEVER, before)
}

/// When `trip` must start if the next one must start by `next`.
#[inline]
fn before(next: i64, trip: Timing) -> i64 {
    trip.latest_start.min(next - trip.duration)
}

pub struct Queue {
    /// Each with its slot in the search.
    trips: Vec<(usize, Timing)>,
    latest_start: i64,
}

impl Default for Queue {
    fn default() -> Self {
        Self { trips: Vec::new(), latest_start: NEVER }
    }
}

impl Clone for Queue {
    fn clone(&self) -> Self {
        Self { trips: self.trips.clone(), ..*self }
    }

    /// The search copies queues at every step, and must not allocate for it.
    fn clone_from(&mut self, other: &Self) {
        self.trips.clone_from(&other.trips);
        self.latest_start = other.latest_start;
    }
}

impl Queue {
    pub fn trips(&self) -> &[(usize, Timing)] {
        &self.trips
    }

    #[inline]
    pub fn latest_start(&self) -> i64 {
        self.latest_start
    }

    /// Its latest start if it lost the trip in the slot `without`, and gained the trip `with`.
    #[inline]
    pub fn latest_start_if(&self, without: Option<usize>, mut with: Option<Timing>) -> i64 {
        let mut start = NEVER;
        for &(slot, trip) in self.trips.iter().rev() {
            if let Some(new) = with.take_if(|new| new.latest_end() >= trip.latest_end()) {
                start = before(start, new);
            }
            if Some(slot) != without {
                start = before(start, trip);
            }
        }
        with.map_or(start, |new| before(start, new))
    }

    pub fn remove(&mut self, slot: usize) {
        self.trips.retain(|&(other, _)| other != slot);
        self.latest_start = self.latest_start_if(None, None);
    }

    pub fn add(&mut self, slot: usize, trip: Timing) {
        let goes_first =
            |(other, it): &(usize, Timing)| (it.latest_end(), *other) < (trip.latest_end(), slot);
        self.trips.insert(self.trips.partition_point(goes_first), (slot, trip));
        self.latest_start = self.latest_start_if(None, None);
    }
}
