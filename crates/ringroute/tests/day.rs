//! Days are replayed visit by visit, and held to a search of every plan on tiny rounds.

mod rng;

use std::collections::HashMap;
use std::time::Duration;

use ringroute::plan::{Clock, Decimal, Plan, PlanError, Problem, Request, Route, Stops, unwatched};
use rng::Rng;

/// A round with the depot at 0. A unit of distance takes 7.2 s.
#[derive(Clone, Debug)]
struct Round {
    length: Option<i64>,
    one_way: bool,
    whole: bool,
    /// Position, quantity and pick-up.
    stops: Vec<(i64, i64, i64)>,
    capacity: i64,
    spur: i64,
    /// For a load, a visit and a unit.
    seconds: [i64; 3],
}

fn whole(number: Decimal) -> i64 {
    number.to_i64().unwrap()
}

impl Round {
    fn random(rng: &mut Rng, stops: i64, largest: i64, has_pickups: bool) -> Self {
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
        }
    }

    fn problem(&self) -> Problem {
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
        }
        stops.into()
    }

    fn untimed(&self) -> Request {
        Request::new(self.capacity.into())
            .one_way(self.one_way)
            .whole_orders(self.whole)
            .spur(self.spur.into())
    }

    fn request(&self) -> Request {
        let [load, stop, unit] = self.seconds.map(|it| Duration::from_secs(it as u64));
        self.untimed().clock(Clock::new(500.into()).load_time(load).stop_time(stop).unit_time(unit))
    }

    fn seconds(&self, distance: i64, visits: i64, units: i64) -> i64 {
        self.seconds[0]
            + (distance * 36 + 4) / 5
            + self.seconds[1] * visits
            + self.seconds[2] * units
    }

    fn way(&self, from: i64, to: i64) -> i64 {
        match self.length {
            Some(length) if self.one_way => (to - from).rem_euclid(length),
            Some(length) => (to - from).rem_euclid(length).min((from - to).rem_euclid(length)),
            None => (to - from).abs(),
        }
    }

    /// Drives the plan. It returns each vehicle's seconds.
    fn replay(&self, plan: &Plan<'_>) -> Vec<i64> {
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
        for trip in plan.trips() {
            let (runs, distance) = (trip.repeat() as i64, whole(trip.distance()));
            let (mut at, mut driven, mut aboard, mut units) = (0, self.spur, whole(trip.load()), 0);
            assert!(
                aboard <= self.capacity && (trip.route() == Route::Lap) <= self.length.is_some()
            );
            for visit in trip.visits() {
                let (position, order) =
                    (whole(visit.stop().position()), whole(visit.stop().quantity()));
                let dropped = whole(visit.dropped());
                assert!(whole(visit.distance()) >= driven + self.way(at, position));
                assert!(!self.whole || [self.capacity, order % self.capacity].contains(&dropped));
                (at, driven) = (position, whole(visit.distance()));
                aboard += whole(visit.picked_up()) - dropped;
                units += whole(visit.picked_up()) + dropped;
                assert!(aboard <= self.capacity && aboard == whole(visit.load_after()));
                serve(&visit, runs);
            }
            assert!(distance >= driven + self.way(at, 0) + self.spur);
            total += runs * distance;
            if let (Some(vehicle), Some(start)) = (trip.vehicle(), trip.start()) {
                busy.resize(vehicle as usize, 0);
                let seconds = self.seconds(distance, trip.visits().count() as i64, units);
                assert_eq!(
                    (start as i64, trip.duration()),
                    (busy[vehicle as usize - 1], Some(seconds as u64))
                );
                busy[vehicle as usize - 1] += runs * seconds;
            }
        }
        assert!(left.iter().all(|stop| (stop.1, stop.2) == (0, 0)), "{self:?}");
        assert_eq!(total.to_string(), plan.total().to_string());
        assert!(plan.lower_bound() <= plan.total());
        if let Some(day) = plan.day().filter(|day| day.finish().is_some()) {
            assert_eq!(
                (day.vehicles() as usize, day.finish()),
                (busy.len(), Some(*busy.iter().max().unwrap_or(&0) as u64))
            );
        }
        busy
    }

    /// The least that one vehicle spends on `all` and on each part of it, given the `cost` of a trip.
    fn one_vehicle(
        &self,
        all: &[i64],
        cost: impl Fn(i64, i64, i64) -> i64,
    ) -> HashMap<Vec<i64>, i64> {
        let mut least = HashMap::from([(vec![0; all.len()], 0)]);
        for amounts in parts(all).into_iter().skip(1) {
            let is_trip = |trip: &Vec<i64>| {
                let is_whole = |(&part, &order): (&i64, &i64)| {
                    [0, self.capacity, order % self.capacity].contains(&part)
                };
                (1..=self.capacity).contains(&trip.iter().sum())
                    && (!self.whole || trip.iter().zip(all).all(is_whole))
            };
            let with = |trip: Vec<i64>| {
                let served =
                    || self.stops.iter().zip(&trip).filter(|it| *it.1 > 0).map(|it| it.0.0);
                // It calls at its stops in their order round the ring, starting anywhere.
                let mut places = Vec::from_iter(served());
                places.sort_unstable();
                let tour = |start: usize| {
                    let way =
                        [0].iter().chain(&places[start..]).chain(&places[..start]).chain(&[0]);
                    Vec::from_iter(way)
                        .windows(2)
                        .map(|leg| self.way(*leg[0], *leg[1]))
                        .sum::<i64>()
                };
                let distance = (0..places.len()).map(tour).min().unwrap() + 2 * self.spur;
                cost(distance, served().count() as i64, trip.iter().sum())
                    + least[&minus(&amounts, &trip)]
            };
            let best = parts(&amounts)
                .into_iter()
                .filter(is_trip)
                .map(with)
                .min()
                .unwrap_or(NEVER)
                .min(NEVER);
            least.insert(amounts, best);
        }
        least
    }

    fn orders(&self) -> Vec<i64> {
        self.stops
            .iter()
            .map(|stop| if stop.0 == 0 && self.spur == 0 { 0 } else { stop.1 })
            .collect()
    }

    /// The earliest finish of 1, 2, … `most` vehicles. A whole order's remainder can be taken only once.
    fn earliest(&self, most: usize) -> Vec<i64> {
        let all = self.orders();
        let one =
            self.one_vehicle(&all, |distance, visits, units| self.seconds(distance, visits, units));
        let mut fleets = vec![one.clone()];
        while fleets.len() < most {
            let fewer = fleets.last().unwrap();
            let best = |amounts: &Vec<i64>| {
                parts(amounts).iter().map(|own| one[own].max(fewer[&minus(amounts, own)])).min()
            };
            fleets.push(
                one.keys().map(|amounts| (amounts.clone(), best(amounts).unwrap())).collect(),
            );
        }
        fleets.iter().map(|fleet| fleet[&all]).collect()
    }
}

const NEVER: i64 = 1 << 40;

/// Every list of amounts up to `all`, each after its own parts.
fn parts(all: &[i64]) -> Vec<Vec<i64>> {
    all.iter().fold(vec![vec![]], |lists, &most| {
        lists
            .iter()
            .flat_map(|list| (0..=most).map(move |it| [&list[..], &[it]].concat()))
            .collect()
    })
}

fn minus(all: &[i64], part: &[i64]) -> Vec<i64> {
    all.iter().zip(part).map(|(all, part)| all - part).collect()
}

fn tiny(rng: &mut Rng) -> Round {
    let round = Round::random(rng, 4, 4, false);
    // The search of every plan takes an order that is below a load as whole.
    Round { capacity: if round.whole { round.capacity.max(4) } else { round.capacity }, ..round }
}

#[test]
fn tiny_rounds_get_the_earliest_finish_and_never_a_false_bound() {
    let (mut rng, mut earliest, mut fewest, count) = (Rng::new(1), 0, 0, 120);
    for _ in 0..count {
        let (round, vehicles) = (tiny(&mut rng), 1 + rng.below(4) as usize);
        let (problem, truth) = (round.problem(), round.earliest(4));
        let plan = problem.solve(&round.request().vehicles(vehicles as u32), unwatched).unwrap();
        let (finish, day) =
            (round.replay(&plan).into_iter().max().unwrap_or(0), plan.day().unwrap());
        assert!(day.vehicles() as usize <= vehicles);
        assert!(
            (day.finish_lower_bound().unwrap() as i64..=finish).contains(&truth[vehicles - 1]),
            "{round:?}"
        );
        earliest += usize::from(finish == truth[vehicles - 1]);

        let shift = truth[vehicles - 1] + rng.below(100);
        let plan = problem
            .solve(&round.request().shift(Duration::from_secs(shift as u64)), unwatched)
            .unwrap();
        let (busy, least) =
            (round.replay(&plan), 1 + truth.iter().position(|&it| it <= shift).unwrap());
        assert!(busy.iter().all(|&seconds| seconds <= shift));
        assert!(plan.day().unwrap().vehicles_lower_bound() as usize <= least, "{round:?}");
        fewest += usize::from(busy.len() <= least);
    }
    println!("of {count}: {earliest} have the earliest finish, and {fewest} the fewest vehicles");
    assert!(100 * earliest.min(fewest) >= 95 * count, "{earliest} {fewest}");
}

#[test]
fn with_a_spur_the_total_is_the_least() {
    let mut rng = Rng::new(2);
    for _ in 0..400 {
        let round = Round { spur: 1 + rng.below(20), ..tiny(&mut rng) };
        let (problem, all) = (round.problem(), round.orders());
        let plan = problem.solve(&round.untimed(), unwatched).unwrap();
        round.replay(&plan);
        assert_eq!(
            plan.total().to_f64(),
            round.one_vehicle(&all, |distance, _, _| distance)[&all] as f64,
            "{round:?}"
        );
        assert!(plan.is_proved() || round.whole, "{round:?}");
    }
}

#[test]
fn days_with_pickups_and_with_many_trips_can_be_driven() {
    let mut rng = Rng::new(3);
    // The last sizes have too many trips for the search.
    for (count, stops, largest, times) in
        [(60, 4, 6, 1), (2, 25, 9, 1), (20, 30, 9, 5000), (6, 30_000, 9, 1)]
    {
        for index in 0..count {
            let mut round = Round::random(&mut rng, stops, largest, index % 3 > 0);
            round.whole &= stops < 100;
            round
                .stops
                .iter_mut()
                .for_each(|stop| *stop = (stop.0, stop.1 * times, stop.2 * times));
            let problem = round.problem();
            let plan = |request: Request| problem.solve(&request, unwatched);
            let timed = plan(round.request()).unwrap();
            round.replay(&timed);
            assert!(
                timed.is_proved() || round.whole || round.spur > 0 && index % 3 > 0,
                "{round:?}"
            );
            assert!(round.replay(&plan(round.request().vehicles(7)).unwrap()).len() <= 7);
            let short = plan(round.request().shift(Duration::from_secs(1)));
            if let Err(PlanError::BeyondShift { needed, .. }) = short {
                let shift = needed + rng.below(300) as u64;
                match plan(round.request().shift(Duration::from_secs(shift))) {
                    Err(error) => assert_eq!((error, times), (PlanError::DayTooLarge, 5000)),
                    Ok(plan) => assert!(round.replay(&plan).iter().all(|&it| it as u64 <= shift)),
                }
            }
        }
    }
}

#[test]
fn a_spur_is_exact_for_quantities_that_no_day_could_hold() {
    let mut stops = Stops::line();
    for position in [0, 4, -3] {
        stops.add(position.into(), (10i64.pow(17) + 1).into(), None).unwrap();
    }
    let (problem, request) = (Problem::from(stops), Request::new(4.into()).spur(1.into()));
    let plan = problem.solve(&request, unwatched).unwrap();
    assert_eq!((plan.trip_count(), plan.is_proved()), (75 * 10u128.pow(15) + 1, true));
    assert_eq!(problem.solve(&request.vehicles(2), unwatched).unwrap_err(), PlanError::DayTooLarge);
}
