//! Whole orders, against a search of all subsets.

use std::ops::ControlFlow;

use ringroute::plan::{Depot, Plan, PlanError, Request, Route, Stops, Vary, unwatched};

use crate::checker::{self, Row};
use crate::rng::Rng;

/// The least total for `stops` of a position and a quantity, on a ring of `length` or on a line.
fn by_subsets(
    stops: &[(i64, i64)],
    capacity: i64,
    length: Option<i64>,
    depot: i64,
    one_way: bool,
) -> i128 {
    let trip = |orders: &[(i64, i64)]| {
        let ahead = || orders.iter().map(|order| order.0);
        let (low, high) = (ahead().min().unwrap(), ahead().max().unwrap());
        i128::from(match length {
            None => 2 * (high.max(0) - low.min(0)),
            Some(length) if one_way => length,
            Some(length) => length.min(2 * high).min(2 * (length - low)),
        })
    };
    let ahead =
        |position: i64| length.map_or(position - depot, |it| (position - depot).rem_euclid(it));
    let stops = stops.iter().map(|stop| (ahead(stop.0), stop.1)).filter(|stop| stop.0 != 0);
    let full_loads: i128 = stops.clone().map(|it| trip(&[it]) * i128::from(it.1 / capacity)).sum();
    let orders: Vec<_> = stops.map(|it| (it.0, it.1 % capacity)).filter(|it| it.1 > 0).collect();

    let (mut alone, mut least) = (vec![None], vec![0]);
    for set in 1usize..1 << orders.len() {
        let chosen: Vec<_> =
            (0..orders.len()).filter(|at| set >> at & 1 == 1).map(|at| orders[at]).collect();
        let load: i128 = chosen.iter().map(|order| i128::from(order.1)).sum();
        alone.push((load <= capacity.into()).then(|| trip(&chosen)));
        let parts =
            std::iter::successors(Some(set), |part| Some((part - 1) & set).filter(|&it| it > 0));
        least.push(parts.filter_map(|part| Some(alone[part]? + least[set ^ part])).min().unwrap());
    }
    full_loads + least.last().unwrap()
}

fn rows(stops: &[(i64, i64)]) -> Vec<Row> {
    stops.iter().map(|stop| (stop.0.into(), stop.1.into(), 0.into())).collect()
}

fn whole(capacity: i64) -> Request {
    Request::new(capacity.into()).whole_orders(true)
}

fn check_whole(plan: &Plan<'_>, stops: &[(i64, i64)], one_way: bool) -> i128 {
    for drop in plan.trips().flat_map(|trip| trip.drops()) {
        let wanted = stops.iter().find(|stop| drop.position() == stop.0.into()).unwrap().1;
        let capacity = plan.capacity().to_i64().unwrap();
        assert!([capacity, wanted % capacity].contains(&drop.quantity().to_i64().unwrap()));
    }
    checker::replay(plan, &rows(stops), one_way, false) / 1_000_000_000
}

/// `count` stops at different positions from `first` on.
fn round(rng: &mut Rng, count: usize, [first, places]: [i64; 2], most: i64) -> Vec<(i64, i64)> {
    let mut stops: Vec<(i64, i64)> = Vec::new();
    while stops.len() < count {
        let stop = (first + rng.below(places), 1 + rng.below(most));
        stops.extend(Some(stop).filter(|_| stops.iter().all(|other| other.0 != stop.0)));
    }
    stops
}

#[test]
fn tiny_rounds_are_proved_and_match_a_search_of_all_subsets() {
    let (mut rng, mut with_several_laps) = (Rng::new(1), 0);
    for case in 0..4000 {
        let (length, one_way) = ((case % 4 != 0).then_some(100), case % 4 == 1);
        let capacity = [3 + rng.below(20), 5000, 10i64.pow(17)][case % 7 / 3 * (case % 2)];
        let places = if case % 4 == 3 { [42, 17] } else { [0, 100] };
        let (count, most) = (1 + rng.below(9) as usize, capacity * [2, 3, 7][case % 3] / 3);
        let stops = round(&mut rng, count, places, most);
        let problem = checker::problem(length.map(Into::into), &rows(&stops));
        let depots: Vec<i64> = if case % 5 == 0 {
            stops.iter().map(|it| it.0).collect()
        } else {
            vec![if length.is_some() { 0 } else { 30 }]
        };
        let totals =
            depots.iter().map(|&at| (by_subsets(&stops, capacity, length, at, one_way), at));
        let (least, depot) = totals.min().unwrap();

        let asked = if case % 5 == 0 { Depot::Best } else { Depot::At(depot.into()) };
        let plan =
            problem.solve(&whole(capacity).one_way(one_way).depot(asked), unwatched).unwrap();
        let found = (check_whole(&plan, &stops, one_way), plan.depot(), plan.is_proved());
        assert_eq!(found, (least, depot.into(), true), "{case}: K = {capacity}, {stops:?}");
        let laps = plan.trips().filter(|trip| trip.route() == Route::Lap).count();
        with_several_laps += usize::from(!one_way && laps > 1);
    }
    assert!(with_several_laps > 40, "{with_several_laps}");
}

#[test]
fn states_that_look_alike_are_kept_apart() {
    let stops = [(8, 1), (23, 3), (25, 3), (26, 3), (27, 2), (48, 5), (55, 2)];
    let problem = checker::problem(None, &rows(&stops));
    assert_eq!(check_whole(&problem.solve(&whole(5), unwatched).unwrap(), &stops, false), 306);
}

#[test]
fn a_large_round_says_how_far_from_shortest_it_may_be_whatever_the_order_of_its_stops() {
    let mut stops = round(&mut Rng::new(2), 600, [1, 9999], 26);
    let mut sheets = Vec::new();
    for _ in 0..2 {
        let mut unnamed = Stops::ring(10_000.into()).unwrap();
        stops.iter().for_each(|it| unnamed.add(it.0.into(), it.1.into(), None).unwrap());
        let problem = unnamed.into();
        let plan = ringroute::plan::Problem::solve(&problem, &whole(40), unwatched).unwrap();
        let [split, bound, total] =
            [plan.total_with_splitting(), plan.lower_bound(), plan.total()].map(|it| it.to_f64());
        assert!(split <= bound && bound < total && total < 1.06 * bound && !plan.is_proved());
        sheets.push(plan.to_string());
        stops.reverse();
    }
    assert!(sheets[0] == sheets[1] && sheets[0].starts_with("Warning: This plan is not proved"));
}

#[test]
fn a_sweep_has_each_plans_total_and_can_be_cancelled() {
    let stops = round(&mut Rng::new(3), 8, [1, 99], 9);
    let problem = checker::problem(Some(100.into()), &rows(&stops));
    let capacities = [7.into(), 10.into(), 13.into()];
    for vary in [Vary::Depots, Vary::Capacities(&capacities)] {
        for choice in problem.sweep(&whole(10), vary, unwatched).unwrap().choices() {
            let [capacity, depot] =
                [choice.capacity(), choice.depot()].map(|it| it.to_i64().unwrap());
            let least = by_subsets(&stops, capacity, Some(100), depot, false);
            assert!(choice.is_proved() && choice.total().to_string() == least.to_string());
        }
        let cancelled = problem.sweep(&whole(10), vary, |_, _| ControlFlow::Break(()));
        assert_eq!(cancelled.unwrap_err(), PlanError::Cancelled);
    }
}

#[test]
fn what_the_search_cannot_do_is_refused() {
    let refusal = |rows: &[Row], request| {
        checker::problem(None, rows).solve(&request, unwatched).unwrap_err()
    };
    assert_eq!(
        refusal(&[(1.into(), 1.into(), 1.into())], whole(2)),
        PlanError::WholeOrdersWithPickups
    );
    assert_eq!(refusal(&[], whole(2).no_return(true)), PlanError::WholeOrdersWithoutReturn);
    let many: Vec<_> = (1..=10_001).map(|at| (at, 1)).collect();
    assert!(refusal(&rows(&many), whole(2)).to_string().contains("at most 10000 stops"));
}

#[test]
fn one_lap_serves_many_small_orders() {
    let stops = Vec::from_iter((1..=900).map(|at| (at, 1)));
    let problem = checker::problem(Some(901.into()), &rows(&stops));
    let plan = problem.solve(&whole(1000), unwatched).unwrap();
    assert_eq!((check_whole(&plan, &stops, false), plan.is_proved()), (901, true));
}

#[test]
fn more_effort_gives_a_shorter_plan_where_one_effort_falls_short() {
    let stops = round(&mut Rng::new(3), 400, [1, 9999], 26);
    let problem = checker::problem(Some(10_000.into()), &rows(&stops));
    let total = |effort| problem.solve(&whole(40).effort(effort), unwatched).unwrap().total();
    assert!(total(2) < total(1));
}

/// A split plan with this much room to spare can take each split order whole on its outer trip.
#[test]
#[ignore = "sweeps 40 rows on each of 14 rounds, of up to 10,000 stops"]
fn at_any_size_a_plan_is_no_longer_than_a_split_plan_with_room_to_spare() {
    let mut rng = Rng::new(4);
    for count in [5, 40, 300, 499, 501, 1500, 10_000].repeat(2) {
        let largest = 1 + rng.below(9);
        let capacity = 2 * largest + rng.below(count * largest / 2) / (1 + rng.below(20));
        let stop = |stop: i64| (10 * stop + 1 + rng.below(9), 1 + rng.below(largest));
        let problem = checker::problem(
            Some((10 * count).into()),
            &rows(&Vec::from_iter((0..count).map(stop))),
        );
        let simple = problem.plan((capacity - 2 * (largest - 1)).into(), 0.into()).unwrap();
        // So many rows leave each only a short search.
        let capacities = [capacity.into(); 40];
        let sweep = problem.sweep(&whole(capacity), Vary::Capacities(&capacities), unwatched);
        assert!(sweep.unwrap().choices()[0].total() <= simple.total(), "{count}");
    }
}
