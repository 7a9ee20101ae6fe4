//! Due times, stops' own times, unloading and the longest trip: tiny rounds against a search of every order
//! of visits, and larger ones replayed.

use std::time::Duration;

use ringroute::plan::{Clock, Day, Plan, PlanError, Problem, Request, Stops, Vary, unwatched};

use crate::rng::Rng;
use crate::round::{self, Round, Times, duration, orders, walks};

const NOON: i64 = 12 * 3600;

fn with_times(mut round: Round, rng: &mut Rng, spread: i64) -> Round {
    let mut times = |share: i64, least: i64, spread: i64| {
        Vec::from_iter(
            round.stops.iter().map(|_| (rng.below(4) < share).then(|| least + rng.below(spread))),
        )
    };
    let (mut due, own) = (times(3, NOON, spread), times(1, 0, 300));
    // Some stop away from the depot has a due time.
    round.stops[0].0 = round.stops[0].0.max(1);
    due[0].get_or_insert(NOON);
    round.times = Times { due, own, unload: rng.below(2) * rng.below(100), longest_trip: None };
    if rng.below(4) == 0 {
        let alone = |(index, stop): (usize, &(i64, i64, i64))| {
            let distance = round.way(0, stop.0) + round.way(stop.0, 0) + 2 * round.spur;
            let units = if round.whole { stop.1.min(round.capacity) } else { 1 };
            round.seconds(distance, 0, units) + round.seconds_at(index) + round.times.unload
        };
        let needed = round.stops.iter().enumerate().map(alone).max().unwrap();
        round.times.longest_trip = Some(needed + rng.below(200));
    }
    round
}

/// Up to six whole orders with long halts, or fewer that may be split and have pick-ups.
fn tiny(rng: &mut Rng) -> Round {
    loop {
        let (is_whole, has_pickups) = (rng.below(2) == 0, rng.below(2) == 0);
        let mut round = match is_whole {
            true => {
                Round { whole: true, capacity: 2 + rng.below(8), ..Round::random(rng, 6, 2, false) }
            }
            false => Round::random(rng, 4, 2, has_pickups),
        };
        round.seconds[1] *= 1 + rng.below(4);
        let cargoes = walks::cargoes(&round).len();
        if round.stops.len() >= 3 && cargoes <= if round.whole { 220 } else { 60 } {
            return with_times(round, rng, 900);
        }
    }
}

fn latest(round: &Round, vehicles: u32) -> Request {
    round.request().clock(round.clock().start_latest()).vehicles(vehicles)
}

fn starting(round: &Round, start: i64) -> Request {
    round.request().clock(round.clock().start(duration(start)))
}

fn day_of(plan: &Plan<'_>) -> Day {
    plan.day().unwrap()
}

/// It checks every bound, and returns how often the start, the vehicles and the distance were the best.
fn against_every_order(seed: u64, count: usize) -> [usize; 3] {
    let (rng, mut best) = (&mut Rng::new(seed), [0; 3]);
    for _ in 0..count {
        let round = tiny(rng);
        let (problem, fleets) = (round.problem(), orders::fleets(&round, 3));
        let vehicles = 1 + rng.below(3) as usize;
        let true_latest = fleets[vehicles - 1].iter().map(|plan| -plan[0]).max().unwrap();
        let day = day_of(&round.plan(&problem, &latest(&round, vehicles as u32)));
        let found = day.latest_start().unwrap();
        assert!(
            found <= true_latest && day.latest_start_upper_bound() >= Some(true_latest),
            "{round:?}"
        );
        let true_finish = fleets[vehicles - 1].iter().map(|plan| plan[1]).min().unwrap();
        assert!(day.finish_lower_bound() <= Some(true_finish as u64), "{round:?}");
        best[0] += usize::from(found == true_latest);

        let start = found - rng.below(2) * rng.below(300);
        let shortest = |fleet: &Vec<[i64; 3]>| {
            fleet.iter().filter(|plan| -plan[0] >= start).map(|plan| plan[2]).min()
        };
        let true_fewest =
            1 + fleets.iter().position(|fleet| shortest(fleet).is_some()).unwrap() as u32;
        let day = day_of(&round.plan(&problem, &starting(&round, start)));
        assert!(
            day.worst_lateness() == 0 && day.vehicles_lower_bound() <= true_fewest,
            "{round:?}"
        );
        best[1] += usize::from(day.vehicles() == true_fewest);

        let plan = round.plan(&problem, &starting(&round, start).vehicles(vehicles as u32));
        let least = shortest(&fleets[vehicles - 1]).unwrap() as f64;
        assert!(
            day_of(&plan).worst_lateness() == 0 && plan.lower_bound().to_f64() <= least,
            "{round:?}"
        );
        best[2] += usize::from(plan.total().to_f64() == least);
    }
    println!("of {count}, the latest start, the fewest vehicles and the least distance: {best:?}");
    best
}

#[test]
fn tiny_rounds_have_true_bounds_and_mostly_the_best_plan() {
    assert!(against_every_order(1, 20).iter().all(|&count| count >= 18));
}

#[test]
#[ignore = "the slower tier"]
fn many_tiny_rounds_have_true_bounds_and_mostly_the_best_plan() {
    assert!(against_every_order(2, 200).iter().all(|&count| count >= 180));
}

#[test]
fn the_advice_for_a_late_plan_works() {
    let rng = &mut Rng::new(5);
    let mut advised_vehicles = 0;
    for index in 0..6 {
        let round = with_times(Round::random(rng, 9, 9, index % 2 == 0), rng, 600);
        let problem = round.problem();
        let [one, many] =
            [1, 30].map(|count| day_of(&round.plan(&problem, &latest(&round, count))));
        let start = one.latest_start().unwrap().midpoint(many.latest_start().unwrap()) + 1;
        let late = day_of(&round.plan(&problem, &starting(&round, start).vehicles(1)));
        assert_eq!(late.latest_start(), one.latest_start(), "{round:?}");

        let earlier = starting(&round, late.latest_start().unwrap()).vehicles(1);
        assert_eq!(day_of(&round.plan(&problem, &earlier)).worst_lateness(), 0);
        if let Some((vehicles, start)) = late.more_vehicles() {
            let more = starting(&round, start as i64).vehicles(vehicles);
            assert_eq!(day_of(&round.plan(&problem, &more)).worst_lateness(), 0);
            advised_vehicles += 1;
        }
    }
    assert!(advised_vehicles >= 2);
}

#[test]
fn a_shift_is_kept_or_refused_as_it_is_without_due_times() {
    let rng = &mut Rng::new(6);
    for index in 0..5 {
        let round = with_times(Round::random(rng, 7, 9, index % 2 == 0), rng, 3000);
        let untimed =
            Round { times: Times { due: vec![], ..round.times.clone() }, ..round.clone() };
        let finish = day_of(&untimed.plan(&untimed.problem(), &untimed.request().vehicles(2)))
            .finish()
            .unwrap();
        let (problem, shift) = (round.problem(), Duration::from_secs(finish));
        for request in
            [latest(&round, 2), starting(&round, NOON).vehicles(2), starting(&round, NOON - 900)]
        {
            assert!(day_of(&round.plan(&problem, &request.shift(shift))).finish() <= Some(finish));
        }
        let [with, without] =
            [(&problem, latest(&round, 1)), (&untimed.problem(), untimed.request().vehicles(1))]
                .map(|(problem, request)| problem.solve(&request.shift(shift), unwatched).err());
        assert_eq!(with, without);
    }
}

#[test]
fn a_longest_trip_holds_with_and_without_a_search() {
    let rng = &mut Rng::new(7);
    // The larger orders make too many trips for the search.
    for (count, times) in [(12, 1), (12, 3000)] {
        for index in 0..count {
            let mut round = with_times(Round::random(rng, 6, 9, index % 2 == 0), rng, 1);
            round
                .stops
                .iter_mut()
                .for_each(|stop| *stop = (stop.0, stop.1 * times, stop.2 * times));
            (round.times.due, round.times.longest_trip) = (vec![], Some(1));
            let problem = round.problem();
            let Err(PlanError::BeyondLongestTrip { needed, .. }) =
                problem.solve(&round.request(), unwatched)
            else {
                panic!("a trip of one second was not refused: {round:?}")
            };
            round.times.longest_trip = Some(needed as i64 + rng.below(2) * rng.below(150));
            let request =
                if index % 3 == 0 { round.request().vehicles(3) } else { round.request() };
            round.plan(&problem, &request);
        }
    }
}

/// Stops on a line, each with its position and its due time in minutes. A unit of distance takes a minute.
fn line(stops: &[(i64, u64)]) -> (Problem, Clock) {
    let mut all = Stops::line();
    for &(position, due) in stops {
        all.add(position.into(), 1.into(), None).unwrap();
        all.add_due_time(Duration::from_mins(due)).unwrap();
    }
    (all.into(), Clock::new(60.into()))
}

/// The position, the due time and the lateness of each visit, in minutes.
fn visits(problem: &Problem, request: Request) -> Vec<(i64, u64, u64)> {
    let plan = problem.solve(&request, unwatched).unwrap();
    let visits = plan.trips().flat_map(|trip| trip.visits());
    visits
        .map(|it| {
            (round::whole(it.stop().position()), it.due().unwrap() / 60, it.late().unwrap() / 60)
        })
        .collect()
}

#[test]
fn a_near_stop_is_left_for_the_way_back_only_if_that_helps() {
    let request = |clock: Clock| {
        Request::new(5.into())
            .clock(clock.stop_time(Duration::from_mins(5)).start(Duration::from_hours(6)))
    };
    let (problem, clock) = line(&[(10, 480), (20, 380)]);
    assert_eq!(visits(&problem, request(clock)), [(20, 380, 0), (10, 480, 0)]);
    let (problem, clock) = line(&[(10, 480), (20, 385)]);
    assert_eq!(visits(&problem, request(clock)), [(10, 480, 0), (20, 385, 0)]);
}

#[test]
fn with_vehicles_to_spare_only_a_stop_out_of_reach_is_late() {
    let (problem, clock) = line(&[(-10, 371), (40, 370)]);
    let mut visits =
        visits(&problem, Request::new(5.into()).clock(clock.start(Duration::from_hours(6))));
    visits.sort_unstable();
    assert_eq!(visits, [(-10, 371, 0), (40, 370, 30)]);
}

#[test]
fn a_night_passes_midnight_from_a_given_start_and_from_the_latest() {
    let (problem, clock) = line(&[(-10, 23 * 60 + 30), (80, 60)]);
    let expected = [(-10, 23 * 60 + 30, 0), (80, 25 * 60, 0)];
    for clock in [clock.start(Duration::from_hours(23)), clock.start_latest()] {
        assert_eq!(visits(&problem, Request::new(5.into()).clock(clock)), expected);
    }
    // A long night, and a long day.
    for (times, first) in [([1200, 1410, 120, 480], 1200), ([360, 400, 1110, 1120], 360)] {
        let (problem, clock) = line(&times.map(|due| (10, due)));
        let day = day_of(
            &problem.solve(&Request::new(5.into()).clock(clock.start_latest()), unwatched).unwrap(),
        );
        assert_eq!(day.start(), Some(60 * (first - 10)));
    }
    // The latest start is on the evening before the only due time.
    let (problem, clock) = line(&[(80, 60)]);
    let request = Request::new(5.into()).clock(clock.start_latest());
    assert_eq!(
        day_of(&problem.solve(&request, unwatched).unwrap()).start(),
        Some(23 * 3600 + 40 * 60)
    );
    assert_eq!(visits(&problem, request), [(80, 25 * 60, 0)]);
}

#[test]
fn rows_of_one_stop_are_merged_only_if_they_are_due_together() {
    assert_eq!(
        line(&[(5, 400), (5, 500), (5, 400)])
            .0
            .stops()
            .map(|it| round::whole(it.quantity()))
            .collect::<Vec<_>>(),
        [2, 1]
    );
}

#[test]
fn a_sweep_gives_each_fleet_its_latest_start() {
    let (problem, clock) = line(&[(-10, 400), (20, 400)]);
    let request = Request::new(5.into()).clock(clock.start(Duration::from_hours(5)));
    let sweep = problem.sweep(&request, Vary::Vehicles(&[1, 2, 3]), unwatched).unwrap();
    let starts = sweep.choices().iter().map(|row| row.day().unwrap().latest_start().unwrap() / 60);
    assert_eq!(Vec::from_iter(starts), [360, 380, 380]);
}

#[test]
fn what_cannot_be_planned_is_refused_before_any_search() {
    let refusal = |problem: &Problem, request: Request| {
        let mut steps = 0;
        let watch = |done, all| {
            steps = done;
            unwatched(done, all)
        };
        let error = problem.solve(&request, watch).unwrap_err();
        assert!(steps < 1_000_000);
        error
    };
    let ((problem, clock), request) = (line(&[(10, 480)]), || Request::new(1.into()));
    assert_eq!(refusal(&problem, request()), PlanError::TimesWithoutClock);
    assert_eq!(refusal(&problem, request().clock(clock)), PlanError::DueTimesWithoutStart);
    let latest = || request().clock(clock.start_latest());
    assert_eq!(refusal(&problem, latest().no_return(true)), PlanError::DayWithoutReturn);
    for stops in [&[][..], &[(0, 480)]] {
        assert_eq!(refusal(&line(stops).0, latest()), PlanError::LatestStartWithoutDueTimes);
    }
    let many = line(&Vec::from_iter((1..=1001).map(|position| (position, 480)))).0;
    assert!(matches!(refusal(&many, latest()), PlanError::TooLargeForDueTimes { stops: 1001, .. }));
    let small_loads = Request::new("0.0005".parse().unwrap()).clock(clock.start_latest());
    assert!(matches!(
        refusal(&problem, small_loads),
        PlanError::TooLargeForDueTimes { trips: Some(2000), .. }
    ));
    assert_eq!(refusal(&line(&[(10i64.pow(17), 480)]).0, latest()), PlanError::DayTooLarge);
}
