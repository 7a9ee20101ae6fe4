//! Plans, replayed by a checker that knows only the rules.

use proptest::prelude::*;
use ringroute::plan::{Decimal, Depot, PlanError, Problem, Request, Stops, Vary, unwatched};

use crate::checker;
use crate::oracle;

const BILLION: i128 = 1_000_000_000;

fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

fn drops(rows: &[(Decimal, Decimal)]) -> Vec<checker::Row> {
    rows.iter().map(|&(position, quantity)| (position, quantity, 0.into())).collect()
}

fn problem(length: Option<Decimal>, rows: &[(Decimal, Decimal)]) -> Problem {
    checker::problem(length, &drops(rows))
}

/// The textbook's optimum, with each unit of quantity as a team. A line is a very long ring.
fn optimum(length: Option<i64>, rows: &[(i64, i64)], capacity: i64, depot: i64) -> i128 {
    let length = length.unwrap_or(1 << 40);
    let teams = |&(position, quantity): &(i64, i64)| {
        vec![(position - depot).rem_euclid(length) as u64; quantity as usize]
    };
    let mut positions: Vec<u64> = rows.iter().flat_map(teams).collect();
    positions.sort_unstable();
    oracle::textbook(capacity as usize, length as u128, &positions) as i128
}

prop_compose! {
    fn whole_problems()(length in 1..60i64, ring in prop::bool::weighted(0.8))(
        rows in prop::collection::vec((if ring { 0 } else { -length }..=length, prop_oneof![0..3i64, 0..40i64]), 0..12),
        depot in 0..=length,
        capacity in prop_oneof![1..6i64, 1..80i64],
        length in Just(ring.then_some(length)),
    ) -> (Option<i64>, Vec<(i64, i64)>, i64, i64) {
        (length, rows, capacity, depot)
    }
}

proptest! {
    #![proptest_config(oracle::seeded(6000))]

    #[test]
    fn every_plan_replays_to_the_optimum_in_any_unit(
        (length, rows, capacity, depot) in whole_problems(),
        (far, many) in (prop::sample::select(vec![1, 10i64.pow(14)]), prop::sample::select(vec![1, 10i64.pow(16)])),
        (places, quantity_places) in (0..=9u32, 0..=9u32),
    ) {
        let expected = optimum(length, &rows, capacity, depot) * i128::from(far) * BILLION / 10i128.pow(places);
        let distance = |units: i64| Decimal::new(units * far, places).unwrap();
        let quantity = |units: i64| Decimal::new(units * many, quantity_places).unwrap();
        let rows: Vec<_> = rows.iter().map(|&(p, q)| (distance(p), quantity(q))).collect();
        let length = length.map(distance);
        let problem = problem(length, &rows);
        let plan = problem.plan(quantity(capacity), distance(depot)).unwrap();
        prop_assert_eq!(checker::replay(&plan, &drops(&rows), false, false), expected);
    }

    #[test]
    fn no_position_beats_the_best_depot((length, rows, capacity, _) in whole_problems()) {
        let decimals: Vec<_> = rows.iter().map(|&(p, q)| (p.into(), q.into())).collect();
        let problem = problem(length.map(Decimal::from), &decimals);
        let best = problem.best_depot(capacity.into(), |_, _| {}).unwrap();
        let least = (-60..=60).map(|depot| optimum(length, &rows, capacity, depot)).min().unwrap();
        prop_assert_eq!(problem.plan(capacity.into(), best).unwrap().total().to_string(), least.to_string());
    }
}

#[test]
fn totals_past_128_bits_are_exact() {
    let most = 10i64.pow(18);
    let rows: Vec<_> = (0..1000).map(|i| ((most - i).into(), most.into())).collect();
    let problem = problem(None, &rows);
    let plan = problem.plan(1.into(), (-most).into()).unwrap();
    // 2 · 10^18 · (1000 · 2·10^18 − 499,500)
    assert_eq!(plan.total().to_string(), "3999999999999999001000000000000000000000");
    assert_eq!((plan.trip_count(), plan.trips().count()), (10u128.pow(21), 1000));
}

#[test]
fn tenths_add_up_exactly() {
    let rows = [(number("0.1"), number("0.1")), (number("0.15"), number("0.2"))];
    let problem = problem(None, &rows);
    let plan = problem.plan(number("0.3"), 0.into()).unwrap();
    assert_eq!((plan.total().to_string().as_str(), plan.trip_count()), ("0.3", 1));
}

#[test]
fn decimals_round_to_nine_places() {
    let cases = [
        ("2.9000000000000004", "2.9"),
        ("2.8999999999999995", "2.9"),
        ("-.0000000005", "-0.000000001"),
        ("0.00000000049", "0"),
        ("+1.50E3", "1500"),
        ("12e-1", "1.2"),
        ("7.", "7"),
        ("0e99999999999", "0"),
        ("9e-99999999999", "0"),
        ("1e18", "1000000000000000000"),
    ];
    for (text, shown) in cases {
        assert_eq!(number(text).to_string(), shown);
    }
    for text in ["", ".", "-", "1e", "e1", "1.2.3", "NaN", "inf", "1 2", "--1"] {
        assert_eq!(text.parse::<Decimal>(), Err(PlanError::NotANumber), "{text}");
    }
    for text in ["1e19", "1e99999999999", "12345678901.123456789"] {
        assert_eq!(text.parse::<Decimal>(), Err(PlanError::TooManyDigits), "{text}");
    }
    assert_eq!(Decimal::try_from(12_345_678.9_f64.next_up()), Ok(number("12345678.9")));
    assert_eq!(Decimal::try_from(f64::NAN), Err(PlanError::NotANumber));
}

#[test]
fn a_refused_stop_leaves_the_others_as_they_were() {
    let mut stops = Stops::ring(number("1e12")).unwrap();
    stops.add(5.into(), 1.into(), None).unwrap();
    assert!(matches!(stops.add(number("1e-9"), 1.into(), None), Err(PlanError::TooLarge { .. })));
    assert!(matches!(stops.add((-1).into(), 1.into(), None), Err(PlanError::OffRing { .. })));
    assert!(matches!(stops.add(number("0.5"), (-1).into(), None), Err(PlanError::TooSmall { .. })));
    assert_eq!(Problem::from(stops).plan(1.into(), 0.into()).unwrap().total().to_string(), "10");
}

#[test]
fn a_name_must_point_to_one_place() {
    let mut stops = Stops::ring(10.into()).unwrap();
    for (position, name) in [(0, "Yard"), (3, "Shop"), (4, "Shop"), (10, "Yard")] {
        stops.add(position.into(), 1.into(), Some(name)).unwrap();
    }
    let problem = Problem::from(stops);
    assert_eq!(problem.position_of("yard"), Ok(0.into()));
    assert_eq!(problem.position_of("Shop"), Err(PlanError::AmbiguousName("Shop".into())));
    assert_eq!(problem.position_of("Mill"), Err(PlanError::UnknownName("Mill".into())));
}

#[test]
fn merging_stops_never_changes_which_capacities_are_allowed() {
    for names in [[None, None], [Some("a"), Some("b")]] {
        let mut stops = Stops::line();
        names.into_iter().for_each(|name| stops.add(1.into(), number("6e16"), name).unwrap());
        let problem = Problem::from(stops);
        let plan = problem.plan(number("0.5"), 0.into()).unwrap();
        assert_eq!(plan.total().to_string(), "480000000000000000");
        assert_eq!(
            plan.trips().map(|trip| u128::from(trip.repeat())).sum::<u128>(),
            plan.trip_count()
        );
    }
}

#[test]
fn a_capacity_too_large_for_one_tally_of_splits_gives_the_textbooks_total() {
    let positions: Vec<u32> = (0..1_300_000u32).map(|team| team * 3 + team % 2).collect();
    let mut stops = Stops::ring(3_900_000.into()).unwrap();
    positions.iter().for_each(|&at| stops.add(at.into(), 1.into(), None).unwrap());
    let problem = Problem::from(stops);
    for capacity in [1_100_000u32, 1_299_990] {
        let total = problem.plan(capacity.into(), 0.into()).unwrap().total();
        assert_eq!(
            total.to_string(),
            oracle::textbook(capacity as usize, 3_900_000, &positions).to_string()
        );
    }
}

#[test]
fn the_short_calls_agree_with_those_that_take_a_request() {
    let rows =
        [(2, 5), (9, 1), (14, 7)].map(|(at, quantity): (i64, i64)| (at.into(), quantity.into()));
    let (problem, request) = (problem(Some(20.into()), &rows), Request::new(4.into()));
    let best = request.clone().depot(Depot::Best);
    let mut calls = 0;
    assert_eq!(problem.best_depot(4.into(), |_, _| calls += 1), Ok(2.into()));
    assert!(calls > 0 && problem.solve(&best, unwatched).unwrap().depot() == 2.into());

    let by_depot = problem.sweep_depots(4.into(), |_, _| {}).unwrap();
    assert_eq!(
        by_depot.choices(),
        problem.sweep(&request, Vary::Depots, unwatched).unwrap().choices()
    );
    let capacities = [1.into(), 20.into()];
    for (depot, request) in [(Some(0.into()), request), (None, best)] {
        let short = problem.sweep_capacities(&capacities, depot, |_, _| {}).unwrap();
        let long = problem.sweep(&request, Vary::Capacities(&capacities), unwatched).unwrap();
        assert_eq!(short.choices(), long.choices());
    }
}
