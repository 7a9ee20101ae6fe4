//! Seeded rounds with a clock, and a replay of their plans that knows only the rules.
#![allow(dead_code)]

pub mod orders;
pub mod walks;

use std::time::Duration;

use ringroute::plan::{Clock, Decimal, Plan, Problem, Request, Route, Stops, unwatched};

use crate::rng::Rng;

/// A round with the depot at 0. A unit of distance takes 7.2 s.
#[derive(Clone, Debug)]
pub struct Round {
    pub length: Option<i64>,
    pub one_way: bool,
    pub whole: bool,
    /// Position, quantity and pick-up.
    pub stops: Vec<(i64, i64, i64)>,
    pub capacity: i64,
    pub spur: i64,
    /// For a load, a visit and a unit.
    pub seconds: [i64; 3],
    pub times: Times,
    /// The trip on which each stop must stay. It may be empty.
    pub kept: Vec<Option<i64>>,
}

/// In seconds. The lists are by stop, and may be empty.
#[derive(Clone, Debug, Default)]
pub struct Times {
    pub due: Vec<Option<i64>>,
    pub own: Vec<Option<i64>>,
    pub unload: i64,
    pub longest_trip: Option<i64>,
}

pub fn duration(seconds: i64) -> Duration {
    Duration::from_secs(seconds as u64)
}

pub fn whole(number: Decimal) -> i64 {
    number.to_i64().unwrap()
}

impl Round {
    pub fn random(rng: &mut Rng, stops: i64, largest: i64, has_pickups: bool) -> Self {
        let kind = rng.below(3);
        let stop = |rng: &mut Rng| {
            let (position, quantity) = (rng.below(60), 1 + rng.below(largest));
            // On a two-way ring, no place may return more than it gets.
            let pickup = if has_pickups {
                rng.below(1 + if kind == 1 { quantity } else { largest })
            } else {
                0
            };
            (
                if rng.below(8) == 0 { 0 } else { position - if kind == 0 { 30 } else { 0 } },
                quantity,
                pickup,
            )
        };
        Self {
            length: (kind > 0).then_some(60),
            one_way: kind == 2,
            stops: (0..1 + rng.below(stops)).map(|_| stop(rng)).collect(),
            whole: !has_pickups && rng.below(4) == 0,
            capacity: 2 + rng.below(largest + 2),
            spur: rng.below(2) * rng.below(9),
            seconds: [rng.below(2) * rng.below(200), rng.below(90), rng.below(2) * rng.below(40)],
            times: Times::default(),
            kept: Vec::new(),
        }
    }

    /// Exactly `count` stops, with orders that a clock tells apart.
    pub fn of_size(rng: &mut Rng, count: i64) -> Self {
        let kind = Self::random(rng, 1, 1, false);
        let first = if kind.length.is_some() { 0 } else { -700 };
        Self {
            length: kind.length.map(|_| 2000),
            stops: (0..count).map(|_| (first + rng.below(2000), 1 + rng.below(260), 0)).collect(),
            capacity: 400 + rng.below(4 * count),
            seconds: [600, 240, rng.below(4)],
            ..kind
        }
    }

    /// The same round, seen from the other side. One way round, it must also be run backward.
    pub fn mirrored(&self) -> Self {
        let stop = |&(position, quantity, pickup): &(i64, i64, i64)| {
            let position = self.length.map_or(-position, |length| (length - position) % length);
            if self.one_way { (position, pickup, quantity) } else { (position, quantity, pickup) }
        };
        Self { stops: self.stops.iter().map(stop).collect(), ..self.clone() }
    }

    /// The plan for `request`, which has been replayed.
    pub fn plan<'a>(&self, problem: &'a Problem, request: &Request) -> Plan<'a> {
        let plan = problem.solve(request, unwatched).unwrap_or_else(|it| panic!("{it}: {self:?}"));
        self.replay(&plan);
        plan
    }

    pub fn problem(&self) -> Problem {
        let mut stops = self.length.map_or(Stops::line(), |it| Stops::ring(it.into()).unwrap());
        for (index, &(position, quantity, pickup)) in self.stops.iter().enumerate() {
            stops
                .add_with_pickup(
                    position.into(),
                    quantity.into(),
                    pickup.into(),
                    Some(&index.to_string()),
                )
                .unwrap();
            if let Some(&Some(trip)) = self.kept.get(index) {
                stops.add_kept_trip(&format!("T{trip}")).unwrap();
            }
            if let Some(due) = self.due(index) {
                stops.add_due_time(duration(due)).unwrap();
            }
            if let Some(&Some(own)) = self.times.own.get(index) {
                stops.add_stop_time(duration(own)).unwrap();
            }
        }
        stops.into()
    }

    pub fn untimed(&self) -> Request {
        Request::new(self.capacity.into())
            .one_way(self.one_way)
            .whole_orders(self.whole)
            .spur(self.spur.into())
    }

    pub fn request(&self) -> Request {
        let request = self.untimed().clock(self.clock());
        match self.times.longest_trip {
            Some(longest) => request.longest_trip(duration(longest)),
            None => request,
        }
    }

    pub fn clock(&self) -> Clock {
        let [load, stop, unit] = self.seconds.map(duration);
        Clock::new(500.into())
            .load_time(load)
            .stop_time(stop)
            .unit_time(unit)
            .unload_time(duration(self.times.unload))
    }

    pub fn due(&self, stop: usize) -> Option<i64> {
        self.times.due.get(stop).copied().flatten()
    }

    pub fn seconds_at(&self, stop: usize) -> i64 {
        self.times.own.get(stop).copied().flatten().unwrap_or(self.seconds[1])
    }

    pub fn seconds(&self, distance: i64, visits: i64, units: i64) -> i64 {
        self.seconds[0]
            + (distance * 36 + 4) / 5
            + self.seconds[1] * visits
            + self.seconds[2] * units
    }

    pub fn way(&self, from: i64, to: i64) -> i64 {
        match self.length {
            Some(length) if self.one_way => (to - from).rem_euclid(length),
            Some(length) => (to - from).rem_euclid(length).min((from - to).rem_euclid(length)),
            None => (to - from).abs(),
        }
    }

    /// Drives the plan. It returns the seconds of each vehicle on each day.
    pub fn replay(&self, plan: &Plan<'_>) -> Vec<i64> {
        let (mut left, mut total, mut busy) = (self.stops.clone(), 0, Vec::new());
        let mut serve = |visit: &ringroute::plan::Visit<'_>, runs: i64| {
            let stop = &mut left[visit.stop().name().unwrap().parse::<usize>().unwrap()];
            *stop = (
                stop.0,
                stop.1 - runs * whole(visit.dropped()),
                stop.2 - runs * whole(visit.picked_up()),
            );
        };
        for visit in plan.visits_at_depot() {
            assert!(self.spur == 0 && visit.stop().position() == 0.into());
            serve(&visit, 1);
        }
        let (mut slacks, mut shift, mut vehicles) = (Vec::new(), None, 0);
        for trip in plan.trips() {
            let (runs, distance) = (trip.repeat() as i64, whole(trip.distance()));
            let (mut at, mut driven, mut aboard, mut units) = (0, self.spur, whole(trip.load()), 0);
            let kept = plan.kept().zip(trip.name());
            let is_overloaded =
                kept.is_some_and(|(kept, name)| kept.overloads().iter().any(|it| it.trip == name));
            let is_too_long =
                kept.is_some_and(|(kept, name)| kept.overruns().iter().any(|it| it.trip == name));
            let mut most_aboard = aboard;
            assert!((trip.route() == Route::Lap) <= self.length.is_some());
            let mut standing = 0;
            for visit in trip.visits() {
                let (position, order) =
                    (whole(visit.stop().position()), whole(visit.stop().quantity()));
                let dropped = whole(visit.dropped());
                assert!(whole(visit.distance()) >= driven + self.way(at, position));
                assert!(
                    !self.whole
                        || visit.stop().kept_trip().is_some()
                        || [0, self.capacity, order % self.capacity].contains(&dropped)
                );
                (at, driven) = (position, whole(visit.distance()));
                let stop = visit.stop().name().unwrap().parse().unwrap();
                if let Some(start) = trip.start() {
                    let arrival = start as i64 + self.seconds(driven, 0, units) + standing;
                    assert_eq!(visit.arrival(), Some(arrival as u64));
                    if let Some(due) = self.due(stop) {
                        let arrival = plan.day().unwrap().start().unwrap() as i64 + arrival;
                        assert_eq!((runs, visit.due()), (1, Some(due as u64)));
                        assert_eq!(visit.late(), Some((arrival - due).max(0) as u64));
                        slacks.push(due - arrival);
                    }
                }
                standing += self.seconds_at(stop);
                aboard += whole(visit.picked_up()) - dropped;
                units += whole(visit.picked_up()) + dropped;
                assert_eq!(aboard, whole(visit.load_after()));
                most_aboard = most_aboard.max(aboard);
                serve(&visit, runs);
            }
            assert!(distance >= driven + self.way(at, 0) + self.spur);
            assert_eq!(most_aboard > self.capacity, is_overloaded, "{self:?}");
            total += runs * distance;
            if let (Some(vehicle), Some(start)) = (trip.vehicle(), trip.start()) {
                if shift.replace((trip.day(), vehicle)) != Some((trip.day(), vehicle)) {
                    assert!(vehicle <= vehicles + 1);
                    vehicles = vehicles.max(vehicle);
                    busy.push(0);
                }
                let seconds = self.seconds(distance, 0, units)
                    + standing
                    + if aboard > 0 { self.times.unload } else { 0 };
                assert!(
                    is_too_long || self.times.longest_trip.is_none_or(|longest| seconds <= longest)
                );
                assert_eq!(
                    (start as i64, trip.duration()),
                    (*busy.last().unwrap(), Some(seconds as u64))
                );
                *busy.last_mut().unwrap() += runs * seconds;
            }
        }
        assert!(left.iter().all(|stop| (stop.1, stop.2) == (0, 0)), "{self:?}");
        assert_eq!(total.to_string(), plan.total().to_string());
        assert!(plan.lower_bound() <= plan.total(), "{self:?}");
        if let Some(day) = plan.day().filter(|day| day.finish().is_some()) {
            assert_eq!(
                (day.vehicles(), day.finish()),
                (vehicles, Some(*busy.iter().max().unwrap_or(&0) as u64))
            );
            let slack = slacks.into_iter().min();
            assert_eq!(day.latest_start(), slack.map(|slack| day.start().unwrap() as i64 + slack));
            assert_eq!(day.worst_lateness() as i64, -slack.unwrap_or(0).min(0));
            assert!(day.latest_start() <= day.latest_start_upper_bound(), "{self:?}");
            assert!(day.vehicles_lower_bound() <= day.vehicles(), "{self:?}");
        }
        busy
    }
}
