//! One way, pick-ups, no return and every depot at once, against the move-by-move search.

use std::ops::ControlFlow;

use proptest::prelude::*;
use ringroute::plan::{Decimal, Depot, PlanError, Request, Vary, unwatched};

use crate::checker::{Row, problem, replay};
use crate::oracle;
use crate::oracle::moves::{Road, search};

fn request(capacity: i64, depot: Depot, one_way: bool, no_return: bool) -> Request {
    Request::new(capacity.into()).depot(depot).one_way(one_way).no_return(no_return)
}

fn rows(stops: &[(i64, i64, i64)]) -> Vec<Row> {
    stops
        .iter()
        .map(|&(at, quantity, pickup)| (at.into(), quantity.into(), pickup.into()))
        .collect()
}

/// Every way to put at most `most` items on `size` points.
fn spreads(size: usize, most: u8) -> Vec<Vec<u8>> {
    let Some(rest) = size.checked_sub(1) else { return vec![vec![]] };
    let with = |first: u8| {
        spreads(rest, most - first).into_iter().map(move |rest| [vec![first], rest].concat())
    };
    (0..=most).flat_map(with).collect()
}

/// Holds each depot, and the best one, to the search. Returns how many plans were compared.
fn check(road: Road, drops: &[u8], pickups: &[u8]) -> usize {
    let Road { ring, one_way, no_return, capacity, .. } = road;
    // A place's drops and pick-ups are different stops, so a rule must judge the place as a whole.
    let each = (0..drops.len())
        .flat_map(|at| [(at as i64, 0, pickups[at].into()), (at as i64, drops[at].into(), 0)]);
    let rows = rows(&each.filter(|stop| stop.1 + stop.2 > 0).collect::<Vec<_>>());
    let problem = problem(ring.then_some((drops.len() as i64).into()), &rows);
    let solve =
        |depot| problem.solve(&request(capacity.into(), depot, one_way, no_return), unwatched);
    let mut totals = Vec::new();
    for depot in 0..drops.len() {
        let exceeds = |a: &[u8], b: &[u8]| (0..a.len()).any(|at| at != depot && a[at] > b[at]);
        let plan = solve(Depot::At((depot as i64).into()));
        if ring && !one_way && exceeds(drops, pickups) && exceeds(pickups, drops) {
            assert!(matches!(plan, Err(PlanError::MixedPickups { .. })));
            continue;
        }
        let least = i128::from(search(Road { depot, ..road }, drops, pickups)) * 1_000_000_000;
        assert_eq!(
            replay(&plan.unwrap(), &rows, one_way, no_return),
            least,
            "{road:?} {depot} {drops:?} {pickups:?}"
        );
        totals.push(least);
    }
    if totals.len() == drops.len() {
        let best = replay(&solve(Depot::Best).unwrap(), &rows, one_way, no_return);
        assert_eq!(Some(&best), totals.iter().min(), "{road:?} {drops:?} {pickups:?}");
    }
    totals.len()
}

fn roads(no_return: bool) -> impl Iterator<Item = Road> {
    let kinds = [(true, false), (true, true), (false, false)].into_iter();
    kinds.flat_map(move |(ring, one_way)| {
        (1..=3).map(move |capacity| Road { ring, one_way, no_return, capacity, depot: 0 })
    })
}

#[test]
fn drops_match_the_search_on_every_tiny_road_with_and_without_return() {
    for (size, road) in
        (1..=7).flat_map(|size| roads(false).chain(roads(true)).map(move |road| (size, road)))
    {
        for drops in spreads(size, if size < 6 { 5 } else { 3 }) {
            assert_eq!(check(road, &drops, &vec![0; size]), size);
        }
    }
}

#[test]
fn pickups_match_the_search_on_every_tiny_road() {
    let mut compared = 0;
    for (size, road) in (1..=5).flat_map(|size| roads(false).map(move |road| (size, road))) {
        for both in spreads(2 * size, if size < 5 { 5 } else { 4 }) {
            compared += check(road, &both[..size], &both[size..]);
        }
    }
    assert!(compared > 90_000, "{compared}");
}

#[test]
fn a_mix_with_no_exact_method_is_refused_with_the_reason() {
    let rows = rows(&[(41, 1, 0), (40, 0, 1), (59, 1, 0), (60, 0, 1)]);
    let refusal = |length: Option<i64>, one_way, no_return| {
        let request = request(2, Depot::At(0.into()), one_way, no_return);
        problem(length.map(Decimal::from), &rows)
            .solve(&request, unwatched)
            .unwrap_err()
            .to_string()
    };
    assert!(
        refusal(Some(100), false, false)
            .starts_with("the stop at 41 gets more than it returns, and \"a\" at 40")
    );
    assert!(refusal(None, true, false).contains("takes a ring"));
    assert!(refusal(Some(100), true, true).contains("has to return"));
}

#[test]
fn huge_quantities_are_never_counted_one_by_one() {
    let most = 10i64.pow(18);
    let problem = problem(Some(10.into()), &rows(&[(3, 0, most), (7, most, 0)]));
    let plan = problem.solve(&request(1, Depot::At(0.into()), true, false), unwatched).unwrap();
    assert_eq!((plan.trip_count(), plan.trips().count()), (2 * 10u128.pow(18), 2));
}

#[test]
fn a_search_ends_when_its_callback_says_so() {
    let problem = problem(None, &rows(&(0..9000).map(|at| (at, 1, 0)).collect::<Vec<_>>()));
    for no_return in [false, true] {
        let mut calls = 0;
        let cancel = |done, all| {
            calls += 1;
            assert!(done < all);
            ControlFlow::Break(())
        };
        let ended = problem.solve(&request(5, Depot::Best, false, no_return), cancel);
        assert_eq!((ended.err(), calls), (Some(PlanError::Cancelled), 1));
    }
}

#[test]
fn a_search_that_would_take_too_long_is_refused_before_it_starts() {
    let problem = problem(None, &rows(&(0..50_001).map(|at| (at, 1, 0)).collect::<Vec<_>>()));
    let refused = problem.solve(&request(1, Depot::Best, false, true), |_, _| panic!("it started"));
    assert!(matches!(refused, Err(PlanError::TooMuchWork { choices: 50_001, .. })));
    assert_eq!(problem.best_depot(1.into(), |_, _| {}), Ok(25_000.into()));
}

fn stops(length: i64) -> impl Strategy<Value = Vec<(i64, i64, i64)>> {
    let amount = || prop_oneof![0..3i64, 0..40i64];
    prop::collection::vec((0..=length, amount(), amount()), 0..14)
}

proptest! {
    #![proptest_config(oracle::seeded(6000))]

    #[test]
    fn every_depot_at_once_gives_the_plan_from_each(
        (length, stops) in (1..60i64).prop_flat_map(|length| (Just(length), stops(length))),
        ring in prop::bool::weighted(0.85),
        capacity in prop_oneof![1..8i64, 1..300i64],
        (far, many) in (prop::sample::select(vec![1, 10i64.pow(16)]), prop::sample::select(vec![1, 2 * 10i64.pow(16)])),
    ) {
        let stops: Vec<_> = stops.iter().map(|&(at, quantity, _)| (at * far, quantity * many, 0)).collect();
        let problem = problem(ring.then_some((length * far).into()), &rows(&stops));
        let sweep = problem.sweep_depots(capacity.into(), |_, _| {}).unwrap();
        prop_assert!(sweep.choices().is_sorted_by(|a, b| a.depot() < b.depot()));
        for choice in sweep.choices() {
            let one = Request::new(1.into()).depot(Depot::At(choice.depot()));
            let alone = problem.sweep(&one, Vary::Capacities(&[capacity.into()]), unwatched).unwrap();
            prop_assert_eq!(choice, &alone.choices()[0]);
        }
        prop_assert_eq!(problem.best_depot(capacity.into(), |_, _| {}).unwrap(), sweep.best().unwrap().depot());
    }

    #[test]
    fn larger_plans_replay_under_every_rule(
        (length, stops, depot) in (1..60i64).prop_flat_map(|length| (Just(length), stops(length), 0..=length)),
        capacity in prop_oneof![1..6i64, 1..80i64],
        (ring, one_way) in prop::sample::select(vec![(true, true), (true, false), (false, false)]),
        goods in 0..3,
    ) {
        let goods_of = |&(at, a, b): &(i64, i64, i64)| match goods {
            0 => (at, a, 0),
            _ if one_way || !ring => (at, a, b),
            1 => (at, a.max(b), a.min(b)),
            _ => (at, a.min(b), a.max(b)),
        };
        let rows = rows(&stops.iter().map(goods_of).collect::<Vec<_>>());
        let problem = problem(ring.then_some(length.into()), &rows);
        let plan = problem.solve(&request(capacity, Depot::At(depot.into()), one_way, goods == 0), unwatched).unwrap();
        replay(&plan, &rows, one_way, goods == 0);
    }
}
