//! A trip whose visits come in a chosen sequence, as due times need.

use super::Trip;
use crate::plan::day::queue::Timing;
use crate::plan::day::road::{NEVER, Road};
use crate::plan::day::sequence::{Sequence, each_latest_start};
use crate::plan::pairs::{Goods, Pair, Side};
use crate::plan::trips::{Part, StoredTrip, StoredVisit, Way};

impl Trip {
    /// The same visits in the order in which a driver with no due times would make them.
    pub fn in_plain_sequence(&self, road: &Road<'_>) -> Self {
        let driven = road.driver().drive_in_best_order(&self.visits);
        Self::in_sequence(driven.visits.iter().map(|visit| visit.stored).collect(), road)
    }

    /// The same visits as a lap or out and back, starting on either side, as far as the load allows.
    pub fn plain_sequences(&self, road: &Road<'_>) -> Vec<Self> {
        let ways = [Way::OutAndBack, Way::Onward].into_iter().flat_map(|way| Side::BOTH.map(way));
        let trips = ways.map(|way| StoredTrip::going(way, self.visits.clone(), road.frame));
        let trips = trips.map(|trip| Self::in_sequence(trip.visits, road));
        trips.filter(|trip| trip.may_carry_in_sequence(road)).collect()
    }

    pub fn in_sequence(visits: Vec<StoredVisit>, road: &Road<'_>) -> Self {
        let mut trip = Self { visits, ..Self::default() };
        trip.add_up_in_sequence(road);
        trip
    }

    /// Makes its visits in the opposite order, if the load allows.
    pub fn turn_round(&mut self, road: &Road<'_>) {
        self.visits.reverse();
        match self.may_carry_in_sequence(road) {
            true => self.add_up_in_sequence(road),
            false => self.visits.reverse(),
        }
    }

    /// Gives the visit that has one turn another, if the load allows.
    pub fn move_visit(&mut self, road: &Road<'_>, from: usize, to: usize) {
        let shift = |visits: &mut Vec<StoredVisit>, from, to| {
            let visit = visits.remove(from);
            visits.insert(to, visit);
        };
        shift(&mut self.visits, from, to);
        match self.may_carry_in_sequence(road) {
            true => self.add_up_in_sequence(road),
            false => shift(&mut self.visits, to, from),
        }
    }

    /// Whether its load is within the capacity after each visit. A kept trip that is overloaded may take any order.
    pub fn may_carry_in_sequence(&self, road: &Road<'_>) -> bool {
        let mut aboard = self.load[Goods::Drops];
        let fits = self.visits.iter().all(|visit| {
            aboard = aboard - visit.moved[Goods::Drops] + visit.moved[Goods::Pickups];
            aboard <= road.frame.capacity
        });
        fits || road.kept_trip(self.kept).is_some_and(|kept| kept.is_overloaded)
    }

    /// Adds `part` to the visit that has this `turn` if that is to its stop, and else as a visit before it.
    pub fn add_in_turn(&mut self, road: &Road<'_>, turn: usize, part: Part) {
        match self.visits.get_mut(turn).filter(|visit| visit.stop_index == part.stop_index) {
            Some(visit) => visit.moved[part.goods] += part.amount,
            None => self.visits.insert(turn, part.into()),
        }
        self.add_up_in_sequence(road);
    }

    fn add_up_in_sequence(&mut self, road: &Road<'_>) {
        self.add_up(road);
        self.sequence = Some(Sequence::of(&self.visits, road));
    }

    pub fn timing(&self, road: &Road<'_>) -> Timing {
        Timing { duration: self.duration(road) as i64, latest_start: self.latest_start() }
    }

    #[inline]
    pub fn latest_start(&self) -> i64 {
        self.sequence.map_or(NEVER, |sequence| sequence.latest_start)
    }

    /// How many of its visits are late if it starts at `start`.
    pub fn late_visits(&self, road: &Road<'_>, start: i64) -> usize {
        let mut late = 0;
        if start > self.latest_start() {
            each_latest_start(&self.visits, road, |_, latest| late += usize::from(start > latest));
        }
        late
    }
}
