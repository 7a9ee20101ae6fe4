//! The one function that drives a stored trip, for its distance, its times, its loads and any breach.

use super::route::Outline;
use super::stored::{StoredTrip, StoredVisit, Way};
use super::{Repeated, Route, Workload};
use crate::plan::clock::{Timer, VisitTimes};
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};

/// One run of a trip. Its times are ticks from the start of its loading.
#[derive(Debug, PartialEq, Eq)]
pub struct DrivenTrip {
    pub outline: Outline,
    pub visits: Vec<DrivenVisit>,
    /// The side toward which it goes first or, on a lap, round.
    pub heading: Side,
    /// How far along the route it gets on each side. On a lap, that is a multiple of the ring's length.
    pub farthest: PerSide<u64>,
    /// Only with due times: where each visit is and where the trip ends, along the route from the junction
    /// and positive clockwise.
    pub places: Vec<i64>,
    pub departure: u64,
    pub duration: u64,
    pub breach: Option<Breach>,
}

impl DrivenTrip {
    /// Its name, if it is a kept trip.
    pub fn name<'a>(&self, frame: &Frame<'a>) -> Option<&'a str> {
        let mut visits = self.visits.iter().take_while(|_| frame.rules.keeps_trips);
        visits.find_map(|visit| frame.stop(visit.stored.stop_index).kept_trip())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct DrivenVisit {
    pub stored: StoredVisit,
    /// Since the depot.
    pub distance: u64,
    pub arrival: u64,
    pub load_after: u64,
}

/// A rule that a trip breaks. Only a kept trip or one of today's may have one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breach {
    Overload { most_aboard: u128 },
}

#[derive(Clone, Copy)]
pub struct Driver<'a> {
    pub frame: &'a Frame<'a>,
    pub timer: &'a Timer,
}

impl Driver<'_> {
    /// Goes from each visit to the next by the shortest way that the road allows.
    pub fn drive(self, trip: &StoredTrip) -> DrivenTrip {
        let Self { frame, timer } = self;
        let moved = |goods| trip.visits.iter().map(|visit| u128::from(visit.moved[goods])).sum();
        let load: PerGoods<u128> = PerGoods::from_fn(moved);
        let (mut aboard, mut most_aboard) = (load[Goods::Drops], load[Goods::Drops]);
        let (mut track, mut visit_times, mut handled) =
            (Track::default(), VisitTimes::default(), 0u64);
        let mut visits = Vec::with_capacity(trip.visits.len());
        let mut places = Vec::new();
        for &stored in &trip.visits {
            track.visit(stored.stop_index, frame);
            places.extend(frame.rules.has_due_times.then_some(track.here as i64));
            let distance = frame.spur + track.distance;
            let arrival = timer.arrival(distance, visit_times, handled);
            visit_times = visit_times.and(frame.times(stored.stop_index).visit);
            let [dropped, picked_up] = Goods::BOTH.map(|goods| stored.moved[goods]);
            handled = handled.saturating_add(dropped).saturating_add(picked_up);
            aboard = aboard - u128::from(dropped) + u128::from(picked_up);
            most_aboard = most_aboard.max(aboard);
            visits.push(DrivenVisit { stored, distance, arrival, load_after: aboard as u64 });
        }
        if trip.returns {
            track.go_to(0, frame);
        }
        places.extend(frame.rules.has_due_times.then_some(track.here as i64));
        let (route, turning_points) = track.shape(trip, frame);
        let distance = track.distance + 2 * frame.spur;
        let load = PerGoods::from_fn(|goods| load[goods].try_into().unwrap_or(u64::MAX));
        let is_overloaded = most_aboard > frame.capacity.into();
        DrivenTrip {
            outline: Outline { route, returns: trip.returns, turning_points, distance, load },
            heading: track.heading(),
            farthest: track.farthest(),
            places,
            departure: timer.arrival(0, VisitTimes::default(), 0),
            duration: timer.duration(distance, visit_times, load),
            breach: is_overloaded.then_some(Breach::Overload { most_aboard }),
            visits,
        }
    }

    pub fn drive_all(self, trips: impl IntoIterator<Item = Repeated<StoredTrip>>) -> Workload {
        let drive = |Repeated { trip, runs }| Repeated { trip: self.drive(&trip).into(), runs };
        trips.into_iter().map(drive).collect()
    }

    /// Drives these `visits`, one to each stop, in the first order that has no breach. If all have
    /// one, it takes the shortest.
    pub fn drive_in_best_order(self, visits: &[StoredVisit]) -> DrivenTrip {
        let frame = self.frame;
        let drive = |way, visits| self.drive(&StoredTrip::going(way, visits, frame));
        // To carry less round the ring, a lap can stop at the junction twice.
        let junction_twice = || {
            let (junction, others): (Vec<StoredVisit>, Vec<_>) =
                visits.iter().partition(|visit| frame.reach(visit.stop_index) == 0);
            junction
                .into_iter()
                .flat_map(StoredVisit::parts)
                .map(StoredVisit::from)
                .chain(others)
                .collect()
        };
        let is_lap = frame.is_lap(frame.reach_of(visits.iter().map(|visit| visit.stop_index)));
        let sides = if frame.rules.one_way { &Side::BOTH[..1] } else { &Side::BOTH };
        let laps = sides.iter().filter(|_| is_lap).flat_map(|&side| {
            [visits.to_vec(), junction_twice()].map(|visits| (Way::Onward(side), visits))
        });
        let out_and_back = sides.iter().filter(|_| !is_lap || !frame.rules.one_way);
        let mut orders = laps
            .chain(out_and_back.map(|&side| (Way::OutAndBack(side), visits.to_vec())))
            .map(|(way, visits)| drive(way, visits));
        let shortest = orders.next().expect("every trip is a lap or goes out and back");
        match shortest.breach {
            Some(_) => orders.find(|trip| trip.breach.is_none()).unwrap_or(shortest),
            None => shortest,
        }
    }
}

/// Where on the route a trip has been.
#[derive(Default)]
struct Track {
    /// From the junction, positive clockwise. After a lap it is the ring's length, and not 0.
    here: i128,
    distance: u64,
    /// How far out it has been on each side, and the index of the last stop there.
    farthest: PerSide<Option<(u128, usize)>>,
    first_side: Option<Side>,
}

impl Track {
    fn visit(&mut self, stop_index: usize, frame: &Frame<'_>) {
        self.go_to(frame.offset(stop_index), frame);
        if self.here == 0 {
            return;
        }
        let side = if self.here > 0 { Side::Clockwise } else { Side::Counterclockwise };
        self.first_side.get_or_insert(side);
        let out = self.here.unsigned_abs();
        let is_farther = |(farthest, other): (u128, usize)| {
            out > farthest || out == farthest && (stop_index > other) == (side == Side::Clockwise)
        };
        if self.farthest[side].is_none_or(is_farther) {
            self.farthest[side] = Some((out, stop_index));
        }
    }

    /// Drives to the place that lies `offset` clockwise from the junction. Between two ways that are
    /// as long, it takes the one that makes no lap.
    fn go_to(&mut self, offset: u64, frame: &Frame<'_>) {
        let length = i128::from(frame.length);
        let ahead = (i128::from(offset) - self.here).rem_euclid(length);
        let is_shorter_ahead = 2 * ahead < length || 2 * ahead == length && self.here <= 0;
        let leg = if frame.rules.one_way || is_shorter_ahead { ahead } else { ahead - length };
        self.here += leg;
        self.distance += leg.unsigned_abs() as u64;
    }

    fn heading(&self) -> Side {
        match self.here.signum() {
            0 => self.first_side.unwrap_or(Side::Clockwise),
            1 => Side::Clockwise,
            _ => Side::Counterclockwise,
        }
    }

    fn farthest(&self) -> PerSide<u64> {
        let mut farthest =
            PerSide::from_fn(|side| self.farthest[side].map_or(0, |(out, _)| out as u64));
        if self.here != 0 {
            farthest[self.heading()] = self.here.unsigned_abs() as u64;
        }
        farthest
    }

    /// The route of the whole `trip`, and the stops at which it turns back or ends.
    fn shape(&self, trip: &StoredTrip, frame: &Frame<'_>) -> (Route, [Option<usize>; 2]) {
        let Some(side) = self.first_side else {
            return (Route::Spur, [trip.visits.first().map(|visit| visit.stop_index), None]);
        };
        let turning_points = [side, side.other()].map(|side| Some(self.farthest[side]?.1));
        match turning_points {
            _ if trip.returns && self.here != 0 => (Route::Lap, [None, None]),
            [_, Some(_)] => (Route::BothWays, turning_points),
            [_, None] => (Route::toward(side, frame), turning_points),
        }
    }
}
