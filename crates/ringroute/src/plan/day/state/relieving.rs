//! Handing a trip of a late vehicle over to another.

use super::{STEPS_FOR_A_LOOK, SearchState};
use crate::plan::rng::Rng;

/// The vehicle that takes a trip, and the slot of any trip that it gives in return.
#[derive(Clone, Copy)]
struct Handover {
    taker: usize,
    swapped: Option<usize>,
}

impl SearchState<'_> {
    /// Moves a trip of the vehicle with the most lateness to another, or swaps it for another's, if
    /// that lessens the lateness.
    pub(super) fn relieve_a_late_vehicle(&mut self, rng: &mut Rng) {
        let (vehicles, count) = (self.busy.len(), self.slots.len());
        let each = (0..vehicles).map(|vehicle| (self.lateness_of(vehicle), vehicle));
        let (lateness, giver) = each.max_by_key(|&(lateness, _)| lateness).unwrap_or_default();
        if lateness == 0 || vehicles == 1 {
            return;
        }
        let first = rng.below(count);
        let is_its_trip =
            |&index: &usize| self.slots[index].vehicle == giver && self.slots[index].duration > 0;
        let Some(own) = (first..count).chain(0..first).find(is_its_trip) else { return };
        let best = match self.has_sequences() {
            true => self.best_handover_for_due_times(own, lateness),
            false => self.best_handover_for_the_finish(own, lateness),
        };
        let queued = self.queues.get(giver).map_or(0, |queue| queue.trips().len());
        self.steps += STEPS_FOR_A_LOOK * ((count + vehicles) * (1 + queued)) as u64;
        if let Some(Handover { taker, swapped }) = best {
            self.edit(own, taker, |_| {});
            if let Some(index) = swapped {
                self.edit(index, giver, |_| {});
            }
        }
    }

    /// The best handover of the trip in the slot `own`, whose vehicle has this `lateness`. Only a shorter
    /// trip in return can help.
    #[inline(never)]
    fn best_handover_for_the_finish(&self, own: usize, lateness: u64) -> Option<Handover> {
        let duration = self.slots[own].duration;
        self.best_handover(|Handover { taker, swapped }| {
            let moved_ticks =
                duration.saturating_sub(swapped.map_or(0, |slot| self.slots[slot].duration));
            let spare = self.target.finish.saturating_sub(self.busy[taker]);
            moved_ticks.min(lateness).saturating_sub(moved_ticks.saturating_sub(spare))
        })
    }

    /// The same with due times, where a trip of any length may help.
    #[inline(never)]
    fn best_handover_for_due_times(&self, own: usize, lateness: u64) -> Option<Handover> {
        let (giver, timing) = (self.slots[own].vehicle, |slot: usize| self.slots[slot].timing());
        self.best_handover(|Handover { taker, swapped }| {
            if taker == giver {
                return 0;
            }
            let relief =
                lateness.saturating_sub(self.lateness_if(giver, Some(own), swapped.map(timing)));
            if relief == 0 {
                return 0;
            }
            let lateness_of_taker = self.lateness_if(taker, swapped, Some(timing(own)));
            (relief + self.lateness_of(taker)).saturating_sub(lateness_of_taker)
        })
    }

    /// The last of the handovers with the most `gain`, if any gains.
    #[inline]
    fn best_handover(&self, gain: impl Fn(Handover) -> u64) -> Option<Handover> {
        let (mut best, mut most) = (None, 1);
        let mut consider = |handover: Handover| {
            let gain = gain(handover);
            if gain >= most {
                (best, most) = (Some(handover), gain);
            }
        };
        for taker in 0..self.busy.len() {
            consider(Handover { taker, swapped: None });
        }
        for (index, slot) in self.slots.iter().enumerate() {
            if slot.duration > 0 {
                consider(Handover { taker: slot.vehicle, swapped: Some(index) });
            }
        }
        best
    }
}
