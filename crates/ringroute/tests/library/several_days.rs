//! Work over several days is replayed, and held against plans that mix the whole road.

use ringroute::plan::{Clock, Plan, PlanError, Problem, Request, Stops, Vary, unwatched};

use crate::rng::Rng;
use crate::round::{Round, duration, whole};

fn days_of(plan: &Plan<'_>) -> (u32, u32) {
    let day = plan.day().unwrap();
    (day.days().unwrap(), day.days_lower_bound().unwrap())
}

#[test]
fn each_day_keeps_the_shift_the_fleet_and_its_stretch() {
    let (mut rng, mut long_plans) = (Rng::new(36), 0);
    for index in 0..150 {
        let mut round = Round::random(&mut rng, 12, 9, index % 3 == 0);
        let times = [1, 10, 400][index % 5 % 3];
        round.stops.iter_mut().for_each(|stop| *stop = (stop.0, stop.1 * times, stop.2 * times));
        let (problem, vehicles, shift) =
            (round.problem(), 1 + rng.below(4) as u32, 1500 + rng.below(3000));
        let request = round.request().shift(duration(shift));
        let plan =
            problem.solve(&request.clone().vehicles(vehicles).days(true), unwatched).unwrap();
        assert!(round.replay(&plan).iter().all(|&seconds| seconds <= shift), "{round:?}");
        let (days, bound) = days_of(&plan);
        assert!(plan.day().unwrap().vehicles() <= vehicles && bound <= days);
        assert_eq!(plan.stretches().len(), days as usize);
        long_plans += usize::from(days > 2);

        for trip in plan.trips() {
            let stretch = plan.stretches()[trip.day().unwrap() as usize - 1];
            let along = |position| {
                (whole(position) - whole(stretch.from())).rem_euclid(round.length.unwrap_or(999))
            };
            assert!(
                trip.visits().all(|visit| along(visit.stop().position()) <= along(stretch.to()))
            );
        }
        let trips: u128 = plan.stretches().iter().map(|stretch| stretch.trip_count()).sum();
        assert_eq!(trips, plan.trip_count());

        if index % 10 == 0 {
            let shifts = problem.solve(&request, unwatched).unwrap().day().unwrap().vehicles();
            assert!(bound <= shifts.div_ceil(vehicles), "{round:?}");
            assert_eq!(days == 1, (1..=vehicles).contains(&shifts), "{round:?}");
        }
    }
    assert!(long_plans > 50);
}

/// 18 km of road, with a heap every 100 m and the pit in between.
fn gravel() -> (Problem, Request) {
    let mut stops = Stops::line();
    (0..180)
        .for_each(|heap| stops.add((100 * heap).into(), (70 + heap % 7 * 9).into(), None).unwrap());
    let clock = Clock::new(40_000.into()).load_time(duration(480)).stop_time(duration(240));
    let request = Request::new(20.into()).depot("6050".parse().unwrap()).spur(1500.into());
    (stops.into(), request.clock(clock).shift(duration(8 * 3600)))
}

#[test]
fn the_work_moves_from_one_end_to_the_other_in_few_more_days_than_any_plan() {
    let (problem, request) = gravel();
    let plan = problem.solve(&request.vehicles(6).days(true), unwatched).unwrap();
    let (days, bound) = days_of(&plan);
    assert!(bound >= 10 && days <= bound + bound / 10, "{days} days against {bound}");
    assert!(plan.is_proved());
    let mut ends =
        Vec::from_iter(plan.stretches().iter().map(|it| [it.from(), it.to()].map(whole)));
    if ends[0][0] > 0 {
        ends.reverse();
    }
    assert!(ends.concat().is_sorted(), "{ends:?}");
}

#[test]
fn a_sweep_gives_the_days_for_each_fleet() {
    let (problem, request) = gravel();
    let request = request.days(true);
    let sweep = problem.sweep(&request, Vary::Vehicles(&[2, 6, 30]), unwatched).unwrap();
    for (choice, vehicles) in sweep.choices().iter().zip([2, 6, 30]) {
        let plan = problem.solve(&request.clone().vehicles(vehicles), unwatched).unwrap();
        assert_eq!(choice.day().unwrap().days(), Some(days_of(&plan).0));
    }
    assert_eq!(sweep.best_for_the_day(), sweep.choices().last());
}

#[test]
fn loading_that_takes_longer_than_the_day_needs_more_places() {
    let mut stops = Stops::line();
    stops.add(5.into(), 36.into(), None).unwrap();
    // Each of 36 trips takes 10 minutes to load and 10 to drive.
    let request = Request::new(1.into()).clock(Clock::new(60.into()).load_time(duration(600)));
    let problem = Problem::from(stops);
    let places = |vehicles| {
        problem
            .solve(&request.clone().vehicles(vehicles), unwatched)
            .unwrap()
            .day()
            .unwrap()
            .loading_places()
    };
    assert_eq!([1, 2, 3, 6].map(places), [1, 1, 2, 3]);
}

#[test]
fn days_without_a_meaning_or_without_an_end_are_refused() {
    let mut stops = Stops::line();
    stops.add(30.into(), 10i64.pow(9).into(), None).unwrap();
    let request = Request::new(1.into()).clock(Clock::new(60.into()).start(duration(0))).days(true);
    let refusal = |stops: &Stops, request: Request| {
        Problem::from(stops.clone()).solve(&request, unwatched).unwrap_err()
    };
    assert_eq!(refusal(&stops, request.clone().vehicles(2)), PlanError::DaysWithoutFleet);
    assert_eq!(refusal(&stops, request.clone().shift(duration(3600))), PlanError::DaysWithoutFleet);
    let fleet = |vehicles, shift| request.clone().vehicles(vehicles).shift(duration(shift));
    assert_eq!(refusal(&stops, fleet(2, 3600)), PlanError::TooManyDays);
    assert_eq!(refusal(&stops, fleet(900_000, 3600)), PlanError::TooManyDays);
    assert!(matches!(refusal(&stops, fleet(2, 3599)), PlanError::BeyondShift { needed: 3600, .. }));
    stops.add_due_time(duration(7200)).unwrap();
    assert_eq!(refusal(&stops, fleet(2, 3600)), PlanError::DaysWithDueTimes);
}
