//! A trip whose visits come in a chosen sequence, as due times need.

use super::queue::Timing;
use super::road::{NEVER, Road};
use super::trip::Trip;
use crate::plan::clock::VisitTimes;
use crate::plan::pairs::{Goods, Pair, Side};
use crate::plan::trips::{Part, StoredTrip, StoredVisit, Way};

/// What comes of making some visits one after another, each by the shortest way from the last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sequence {
    pub distance: u64,
    /// When its loading must start for no visit to be late.
    pub latest_start: i64,
}

impl Sequence {
    pub fn of(visits: &[StoredVisit], road: &Road<'_>) -> Self {
        let mut latest_start = NEVER;
        let distance =
            each_latest_start(visits, road, |start| latest_start = latest_start.min(start));
        Self { distance, latest_start }
    }
}

/// Tells `see`, for each visit that has a due time, when the trip must start. Returns the trip's distance.
#[inline]
fn each_latest_start(visits: &[StoredVisit], road: &Road<'_>, mut see: impl FnMut(i64)) -> u64 {
    let (mut here, mut distance) = (0, road.frame.spur);
    let (mut visit_times, mut handled) = (VisitTimes::default(), 0);
    for visit in visits {
        let stop = &road.stops[visit.stop_index];
        distance += road.leg(here, stop.offset);
        if stop.due < NEVER {
            see(stop.due - road.timer.arrival(distance, visit_times, handled) as i64);
        }
        (here, visit_times) = (stop.offset, visit_times.and(stop.visit_time));
        handled += visit.moved.iter().sum::<u64>();
    }
    distance + road.leg(here, 0) + road.frame.spur
}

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
        let sound = trips.filter(|trip| road.driver().drive(trip).breach.is_none());
        sound.map(|trip| Self::in_sequence(trip.visits, road)).collect()
    }

    pub fn in_sequence(visits: Vec<StoredVisit>, road: &Road<'_>) -> Self {
        let sequence = Some(Sequence::of(&visits, road));
        let mut trip = Self { visits, sequence, ..Self::default() };
        trip.add_up(road);
        trip
    }

    /// Makes its visits in the opposite order, if the load allows.
    pub fn turn_round(&mut self, road: &Road<'_>) {
        let mut aboard = self.load[Goods::Drops];
        let fits = self.visits.iter().rev().all(|visit| {
            aboard = aboard - visit.moved[Goods::Drops] + visit.moved[Goods::Pickups];
            aboard <= road.frame.capacity
        });
        if fits {
            self.visits.reverse();
            self.add_up(road);
        }
    }

    /// Adds `part` to the visit that has this `turn` if that is to its stop, and else as a visit before it.
    pub fn add_in_turn(&mut self, road: &Road<'_>, turn: usize, part: Part) {
        match self.visits.get_mut(turn).filter(|visit| visit.stop_index == part.stop_index) {
            Some(visit) => visit.moved[part.goods] += part.amount,
            None => self.visits.insert(turn, part.into()),
        }
        self.sequence.get_or_insert(Sequence { distance: 0, latest_start: NEVER });
        self.add_up(road);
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
            each_latest_start(&self.visits, road, |latest| late += usize::from(start > latest));
        }
        late
    }
}

/// The drive to one of a trip's visits, or home from the last. Its times are estimates.
#[derive(Clone, Copy)]
pub struct Leg {
    /// The offsets of the visits before and after it.
    pub from: u64,
    pub to: u64,
    /// The ticks from the trip's start until it drives on from the visit before.
    pub leaves: f64,
    /// When the trip must start for the visits before it, and for those after it.
    pub latest_start_before: i64,
    pub latest_start_after: i64,
    /// The most that is aboard up to here, and from here on.
    pub fullest_before: u64,
    pub fullest_after: u64,
}

/// Fills `legs` with those of `trip`, in order. It has one more than it has visits.
pub fn find_legs(trip: &Trip, road: &Road<'_>, legs: &mut Vec<Leg>) {
    let (rates, mut aboard) = (road.timer.rates, trip.load[Goods::Drops]);
    let mut leg = Leg {
        from: 0,
        to: 0,
        leaves: rates.load + rates.distance * road.frame.spur as f64,
        latest_start_before: NEVER,
        latest_start_after: NEVER,
        fullest_before: aboard,
        fullest_after: aboard,
    };
    legs.clear();
    for visit in &trip.visits {
        let stop = &road.stops[visit.stop_index];
        let arrival = leg.leaves + rates.distance * road.leg(leg.from, stop.offset) as f64;
        let latest_start = stop.due - whole_ticks(arrival);
        legs.push(Leg { to: stop.offset, latest_start_after: latest_start, ..leg });

        let handled = visit.moved.iter().sum::<u64>();
        aboard = aboard - visit.moved[Goods::Drops] + visit.moved[Goods::Pickups];
        leg.from = stop.offset;
        leg.leaves = arrival + road.visit_time(stop) + rates.unit * handled as f64;
        leg.latest_start_before = leg.latest_start_before.min(latest_start);
        (leg.fullest_before, leg.fullest_after) = (leg.fullest_before.max(aboard), aboard);
    }
    legs.push(leg);
    for index in (0..trip.visits.len()).rev() {
        let (next, leg) = (legs[index + 1], &mut legs[index]);
        leg.latest_start_after = leg.latest_start_after.min(next.latest_start_after);
        leg.fullest_after = leg.fullest_after.max(next.fullest_after);
    }
}

/// An estimate, rounded up unless it is a hair above a whole number.
#[inline]
pub fn whole_ticks(ticks: f64) -> i64 {
    (ticks + 0.999_999) as i64
}
