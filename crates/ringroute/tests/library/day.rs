//! Days of all sizes are replayed visit by visit.

use std::time::Duration;

use ringroute::plan::{PlanError, Problem, Request, Stops, Vary, unwatched};

use crate::rng::Rng;
use crate::round::Round;

#[test]
fn small_days_with_pickups_can_be_driven() {
    check_days(&[(15, 4, 6, 1)]);
}

#[test]
#[ignore = "plans 88 rounds, of up to 30,000 stops"]
fn days_with_pickups_and_with_many_trips_can_be_driven() {
    // The last sizes have too many trips for the search.
    check_days(&[(60, 4, 6, 1), (2, 25, 9, 1), (20, 30, 9, 5000), (6, 30_000, 9, 1)]);
}

/// Each size is a number of rounds, their stops, their largest quantity and a factor for quantities.
fn check_days(sizes: &[(i32, i64, i64, i64)]) {
    let mut rng = Rng::new(3);
    for &(count, stops, largest, times) in sizes {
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
                timed.is_proved()
                    || round.whole
                    || round.one_way && round.spur > 0 && index % 3 > 0,
                "{round:?}"
            );
            assert!(round.replay(&plan(round.request().vehicles(7)).unwrap()).len() <= 7);
            let short = plan(round.request().shift(Duration::from_secs(1)));
            if timed.trip_count() == 0 {
                assert_eq!(short.unwrap().trip_count(), 0);
                continue;
            }
            let Err(PlanError::BeyondShift { needed, .. }) = short else {
                panic!("a shift of one second was not refused: {round:?}")
            };
            let shift = needed + rng.below(300) as u64;
            match plan(round.request().shift(Duration::from_secs(shift))) {
                Err(error) => assert_eq!((error, times), (PlanError::DayTooLarge, 5000)),
                Ok(plan) => assert!(round.replay(&plan).iter().all(|&it| it as u64 <= shift)),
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

#[test]
fn without_a_clock_many_decimal_places_do_not_make_a_day_too_long() {
    let mut stops = Stops::line();
    stops.add("41666.666666667".parse().unwrap(), 600.into(), None).unwrap();
    let problem = Problem::from(stops);
    let day = problem.solve(&Request::new(4.into()).vehicles(3), unwatched).unwrap().day().unwrap();
    assert_eq!(day.longest_distance().unwrap().to_string(), "4166666.6666667");
}

#[test]
fn fleets_too_large_to_be_of_use_have_their_own_rows_and_the_same_plan() {
    let mut stops = Stops::line();
    stops.add(7.into(), 5.into(), None).unwrap();
    let (problem, counts) = (Problem::from(stops), Vec::from_iter((1..=200_000).rev()));
    let sweep = problem.sweep(&Request::new(2.into()), Vary::Vehicles(&counts), unwatched).unwrap();
    for (choice, count) in sweep.choices().iter().zip(counts) {
        let day = choice.day().unwrap();
        let longest = 14 * 3u32.div_ceil(count);
        assert_eq!(
            (day.vehicles_allowed(), day.longest_distance()),
            (Some(count), Some(longest.into()))
        );
    }
    assert_eq!(sweep.choices().len(), 200_000);
}

#[test]
fn a_sweep_past_its_limit_speaks_only_of_what_was_asked() {
    let mut stops = Stops::line();
    (1..=12_000).for_each(|position| stops.add(position.into(), 1.into(), None).unwrap());
    let (problem, counts) = (Problem::from(stops), Vec::from_iter(1..=3000));
    let refusal = problem.sweep(&Request::new(9.into()), Vary::Vehicles(&counts), unwatched);
    let message = refusal.unwrap_err().to_string();
    assert!(
        message.contains("3000 choices on 12000 stops") && !message.contains("whole"),
        "{message}"
    );
}
