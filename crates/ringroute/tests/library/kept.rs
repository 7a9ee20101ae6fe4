//! Plans with kept trips are replayed, and held against a search of all ways to place the free stops.

use std::collections::BTreeMap;

use ringroute::plan::{Plan, PlanError, Problem, Request, Stops, Vary, unwatched};

use crate::rng::Rng;
use crate::round::{Round, duration, whole};

/// Keeps about two stops in three, on up to so many `trips`.
fn with_kept_trips(mut round: Round, rng: &mut Rng, trips: i64) -> Round {
    round.kept = round.stops.iter().map(|_| (rng.below(3) > 0).then(|| rng.below(trips))).collect();
    round
}

/// Each kept stop is served by the one trip that has its name, and a trip over a limit serves no other.
fn assert_kept(plan: &Plan<'_>) {
    let mut names = Vec::new();
    for trip in plan.trips() {
        let kept = Vec::from_iter(trip.visits().map(|visit| visit.stop().kept_trip()));
        assert!(kept.iter().flatten().all(|&name| Some(name) == trip.name()));
        let Some(name) = trip.name() else { continue };
        assert!(trip.repeat() == 1 && !names.contains(&name));
        names.push(name);
        let (overloads, overruns) = plan.kept().map(|it| (it.overloads(), it.overruns())).unwrap();
        let is_over =
            overloads.iter().any(|it| it.trip == name) || overruns.iter().any(|it| it.trip == name);
        assert!(!is_over || !kept.contains(&None));
    }
    assert_eq!(plan.kept().map_or(0, |kept| kept.trip_count()), names.len());
}

#[test]
fn kept_trips_stay_whole_under_every_mix_of_rules() {
    let (mut rng, mut over_a_limit, mut refused) = (Rng::new(36), 0, 0);
    for index in 0..210 {
        let round = Round::random(&mut rng, 6, 5, index % 3 == 0);
        let mut round =
            with_kept_trips(Round { capacity: round.capacity + 3, ..round }, &mut rng, 3);
        round.times.longest_trip = (rng.below(5) == 0).then_some(1100);
        let (vehicles, shift) = (1 + rng.below(3) as u32, 1100 + rng.below(900));
        let kind = index % 7;
        if kind >= 5 {
            round.times.due = round.stops.iter().map(|_| Some(7200 + rng.below(900))).collect();
        }
        let (request, clock) = (round.request(), round.clock());
        let (request, has_shift) = match kind {
            0 if round.times.longest_trip.is_none() => (round.untimed(), false),
            0 | 1 => (request.vehicles(vehicles), false),
            2 => (request.shift(duration(shift)), true),
            3 => (request.shift(duration(shift)).vehicles(vehicles + 1), true),
            4 => (request.shift(duration(shift)).vehicles(vehicles).days(true), true),
            5 => (request.clock(clock.start(duration(7000))).shift(duration(shift)), true),
            _ if index % 2 == 0 => (request.clock(clock.start_latest()).vehicles(vehicles), false),
            _ => (request.clock(clock.start(duration(7000))).vehicles(vehicles), false),
        };
        let problem = round.problem();
        let plan = match problem.solve(&request, unwatched) {
            Ok(plan) => plan,
            Err(PlanError::DoesNotFit { .. } | PlanError::LatestStartWithoutDueTimes) => {
                refused += 1;
                continue;
            }
            Err(error) => panic!("{error}: {request:?} {round:?}"),
        };
        round.replay(&plan);
        assert_kept(&plan);
        for vehicle in
            plan.vehicles().iter().filter(|it| has_shift && it.finish() > Some(shift as u64))
        {
            assert!(vehicle.trip_count() == 1 && plan.kept().unwrap().is_over_a_limit());
        }
        if let Some(day) = plan.day() {
            assert!(
                day.finish_lower_bound() <= day.finish() && day.days_lower_bound() <= day.days(),
                "{round:?}"
            );
        }
        over_a_limit += usize::from(plan.kept().is_some_and(|kept| kept.is_over_a_limit()));
    }
    assert!(over_a_limit > 15 && refused < 20, "{over_a_limit} {refused}");
}

/// The least total if each of the free `units` joins one of the `trips`, or starts another.
fn least_total(round: &Round, trips: &mut Vec<Vec<i64>>, units: &[i64]) -> i64 {
    let Some((&unit, rest)) = units.split_first() else {
        return trips.iter().map(|positions| shortest_way(round, positions)).sum();
    };
    trips.push(Vec::new());
    let mut least = i64::MAX;
    for index in 0..trips.len() {
        if (trips[index].len() as i64) < round.capacity {
            trips[index].push(unit);
            let mut used = Vec::from_iter(trips.iter().filter(|it| !it.is_empty()).cloned());
            least = least.min(least_total(round, &mut used, rest));
            trips[index].pop();
        }
    }
    trips.pop();
    least
}

fn shortest_way(round: &Round, positions: &[i64]) -> i64 {
    let (least, most) = (positions.iter().min().unwrap(), positions.iter().max().unwrap());
    let on_the_route = match round.length {
        None => 2 * (most.max(&0) - least.min(&0)),
        Some(_) if *most == 0 => 0,
        Some(length) if round.one_way => length,
        Some(length) => {
            let mut ends = [positions, &[0, length]].concat();
            ends.sort_unstable();
            ends.windows(2).map(|gap| 2 * (length - (gap[1] - gap[0]))).fold(length, i64::min)
        }
    };
    on_the_route + 2 * round.spur
}

#[test]
fn free_stops_find_the_shortest_way_round_the_kept_trips() {
    let (mut rng, mut proved) = (Rng::new(7), 0);
    for _ in 0..200 {
        let round = Round { whole: false, ..Round::random(&mut rng, 7, 2, false) };
        let round = with_kept_trips(round, &mut rng, 3);
        let (mut trips, mut free) = (BTreeMap::<i64, Vec<i64>>::new(), Vec::new());
        for (&(position, quantity, _), kept) in round.stops.iter().zip(&round.kept) {
            let units = vec![
                position;
                if position == 0 && round.spur == 0 { 0 } else { quantity as usize }
            ];
            kept.map_or(&mut free, |trip| trips.entry(trip).or_default()).extend(units);
        }
        trips.retain(|_, units| !units.is_empty());
        let least = least_total(&round, &mut trips.into_values().collect(), &free);
        let problem = round.problem();
        let plan = round.plan(&problem, &round.untimed());
        assert_eq!(plan.total().to_string(), least.to_string(), "{round:?}");
        proved += usize::from(plan.is_proved());
    }
    assert!(proved > 120, "{proved}");
}

#[test]
fn keeping_the_trips_of_a_plan_costs_nothing() {
    let mut rng = Rng::new(5);
    for index in 0..12 {
        let round = Round::random(&mut rng, 14, 6, false);
        let request = [round.untimed(), round.request().vehicles(2)][index % 2].clone();
        let problem = round.problem();
        let free = round.plan(&problem, &request);
        let mut stops = round.length.map_or(Stops::line(), |it| Stops::ring(it.into()).unwrap());
        for (stop, name) in problem.stops().zip(free.names_to_keep(problem.stops(), &[])) {
            stops.add(stop.position(), stop.quantity(), stop.name()).unwrap();
            stops.add_kept_trip(&name.unwrap_or_default()).unwrap();
        }
        let problem = Problem::from(stops);
        let kept = round.plan(&problem, &request);
        assert_kept(&kept);
        let figures = |plan: &Plan<'_>| (plan.day().and_then(|day| day.finish()), plan.total());
        assert!(figures(&kept) <= figures(&free), "{round:?}");
    }
}

fn line_of(rows: &[(i64, i64, &str)]) -> Problem {
    let mut stops = Stops::line();
    for &(position, quantity, trip) in rows {
        stops.add(position.into(), quantity.into(), None).unwrap();
        stops.add_kept_trip(trip).unwrap();
    }
    stops.into()
}

#[test]
fn trips_have_their_own_names_and_new_ones_count_on_from_them() {
    let problem =
        line_of(&[(5, 9, "7"), (5, 9, "north"), (6, 1, " North "), (9, 20, ""), (-2, 10, "2")]);
    let plan = problem.solve(&Request::new(10.into()), unwatched).unwrap();
    let trips =
        Vec::from_iter(plan.trips().map(|trip| (trip.name(), trip.number(), whole(trip.load()))));
    assert_eq!(
        trips,
        [(Some("2"), 2, 10), (Some("7"), 7, 9), (Some("north"), 10, 10), (None, 8, 10)]
    );
    assert_eq!(problem.plan(10.into(), 0.into()).unwrap_err(), PlanError::KeptTripsWithoutSearch);
    let refusal = problem.solve(&Request::new(10.into()).no_return(true), unwatched);
    assert_eq!(refusal.unwrap_err(), PlanError::DayWithoutReturn);
}

#[test]
fn a_sweep_marks_the_capacities_that_a_kept_trip_is_over() {
    let problem = line_of(&[(5, 6, "A"), (6, 6, "A"), (2, 3, "")]);
    let capacities = [10.into(), 12.into(), 15.into()];
    let sweep =
        problem.sweep(&Request::new(1.into()), Vary::Capacities(&capacities), unwatched).unwrap();
    let rows = Vec::from_iter(
        sweep.choices().iter().map(|it| (it.total().to_f64(), it.is_over_a_limit())),
    );
    assert_eq!(rows, [(16.0, true), (16.0, false), (12.0, false)]);
}

#[test]
fn a_kept_load_past_the_limit_on_numbers_is_refused() {
    let rows = Vec::from_iter((1..30).map(|position| (position, 10i64.pow(18), "A")));
    let refusal = line_of(&rows).solve(&Request::new(5.into()), unwatched).unwrap_err();
    assert_eq!(refusal, PlanError::KeptTripTooLarge("A".into()));
}
