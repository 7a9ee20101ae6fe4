//! Answers to related questions agree with one another, on rounds of 10 to 300 stops.

use std::collections::BTreeSet;
use std::time::Duration;

use ringroute::plan::{Day, Depot, Plan, PlanError, Request, Total, Vary, unwatched};

use crate::rng::Rng;
use crate::round::{Round, whole};

/// Rounds of these sizes, each with a fleet that has a few trips for each vehicle.
fn rounds(seed: u64, sizes: &[i64]) -> impl Iterator<Item = (Round, u32)> {
    let mut rng = Rng::new(seed);
    let round = move |&count: &i64| {
        (Round::of_size(&mut rng, count), (2 + rng.below(3 + count / 8)) as u32)
    };
    sizes.iter().map(round)
}

fn shift_of(plan: &Plan<'_>) -> Duration {
    Duration::from_secs(plan.day().unwrap().finish().unwrap())
}

/// The figures that a `request` asks to be least, in the order in which they count.
fn figures(has_vehicles: bool, has_shift: bool, total: Total, day: Option<Day>) -> (u64, Total) {
    match (has_vehicles, has_shift) {
        (true, false) => (day.unwrap().finish().unwrap(), total),
        (false, true) => (day.unwrap().vehicles().into(), total),
        _ => (0, total),
    }
}

/// Each stop's name with each amount that a visit drops there and that is a crumb.
fn crumbs(round: &Round, plan: &Plan<'_>) -> BTreeSet<(String, i64)> {
    let parts = plan.trips().flat_map(|trip| trip.visits());
    let crumbs = parts
        .filter(|it| 20 * whole(it.dropped()) < whole(it.stop().quantity()).min(round.capacity));
    crumbs.map(|it| (it.stop().name().unwrap().into(), whole(it.dropped()))).collect()
}

fn a_finish_fits_as_a_shift(round: &Round, vehicles: u32) {
    let problem = round.problem();
    let early = round.plan(&problem, &round.request().vehicles(vehicles));
    let request = round.request().shift(shift_of(&early));
    let few = round.plan(&problem, &request);
    let used = few.day().unwrap().vehicles();
    assert!(used <= vehicles && shift_of(&few) <= shift_of(&early), "{round:?}");
    let both = round.plan(&problem, &request.vehicles(vehicles));
    assert!(both.total() <= few.total() && shift_of(&both) <= shift_of(&early), "{round:?}");

    let allowed = crumbs(round, &round.plan(&problem, &round.request()));
    for plan in [early, few, both] {
        assert!(crumbs(round, &plan).is_subset(&allowed), "{:?}: {round:?}", crumbs(round, &plan));
    }
}

/// `kind` chooses the objective, and whether the depot is the best.
fn a_longer_search_is_never_worse(round: &Round, vehicles: u32, kind: usize) {
    let (has_vehicles, has_shift) = (kind % 2 == 1, kind % 4 >= 2);
    let round = Round { whole: round.whole || !has_vehicles && !has_shift, ..round.clone() };
    let (problem, mut request) = (round.problem(), round.request());
    if has_shift {
        let split = Round { whole: false, ..round.clone() };
        let work = shift_of(&split.plan(&problem, &split.request()));
        request = request.shift((work / vehicles).mul_f64(1.25).max(Duration::from_hours(7)));
    }
    if has_vehicles {
        request = request.vehicles(vehicles);
    }
    if kind % 8 >= 4 {
        request = request.depot(Depot::Best);
    }
    let of_plan = |request: &Request| {
        let plan = problem.solve(request, unwatched).unwrap();
        figures(has_vehicles, has_shift, plan.total(), plan.day())
    };
    let capacities = Vec::from_iter((0..12).map(|more| (round.capacity + 40 * more).into()));
    let sweep = problem.sweep(&request, Vary::Capacities(&capacities), unwatched).unwrap();
    let row = sweep.choices()[0];
    assert!(row.capacity() == capacities[0] && (row.is_proved() || row.is_from_shorter_search()));
    let row = figures(has_vehicles, has_shift, row.total(), row.day());
    let found = [of_plan(&request.clone().effort(2)), of_plan(&request), row];
    assert!(found.is_sorted(), "{found:?} for {kind}: {round:?}");
}

#[test]
fn the_finish_of_a_small_round_fits_as_a_shift() {
    for (round, vehicles) in rounds(1, &[10]) {
        a_finish_fits_as_a_shift(&round, vehicles);
    }
}

#[test]
#[ignore = "three full searches on each round, of up to 300 stops"]
fn the_finish_that_some_vehicles_reach_fits_as_a_shift_and_no_crumbs_are_cut() {
    for (round, vehicles) in rounds(1, &[10, 60, 300]) {
        a_finish_fits_as_a_shift(&round, vehicles);
    }
}

#[test]
fn more_effort_is_never_worse_and_nor_is_a_plan_than_its_row() {
    for (kind, (round, vehicles)) in [0, 5, 2, 7].into_iter().zip(rounds(2, &[40, 120, 20, 10])) {
        a_longer_search_is_never_worse(&round, vehicles, kind);
    }
}

#[test]
#[ignore = "slow"]
fn the_same_holds_for_many_more_rounds() {
    for (kind, (round, vehicles)) in rounds(3, &[10, 25, 60, 120, 300].repeat(3)).enumerate() {
        a_finish_fits_as_a_shift(&round, vehicles);
        a_longer_search_is_never_worse(&round, vehicles, kind);
    }
}

#[test]
#[ignore = "makes 72 plans of over 3,000 trips"]
fn a_finish_fits_as_a_shift_when_there_are_too_many_trips_to_search() {
    for (mut round, vehicles) in rounds(4, &[10, 40, 300].repeat(6)) {
        round.stops.iter_mut().for_each(|stop| stop.1 *= 2000);
        let problem = round.problem();
        for vehicles in [vehicles, 900 * vehicles] {
            let early = round.plan(&problem, &round.request().vehicles(vehicles));
            let few = round.plan(&problem, &round.request().shift(shift_of(&early)));
            assert!(early.trip_count() > 3000 && few.day().unwrap().vehicles() <= vehicles);
        }
    }
}

#[test]
fn a_refusal_gives_the_finish_and_the_vehicles_that_would_be_planned() {
    let (round, _) = rounds(5, &[14]).next().unwrap();
    let problem = round.problem();
    let [two, three] = [2, 3].map(|count| round.plan(&problem, &round.request().vehicles(count)));
    let request = round.request().shift(shift_of(&three)).vehicles(2);
    let Err(PlanError::DoesNotFit { finish, needed, .. }) = problem.solve(&request, unwatched)
    else {
        panic!("two vehicles were not refused")
    };
    assert_eq!((finish, needed), (shift_of(&two).as_secs(), 3));
}

#[test]
fn with_whole_orders_and_a_spur_the_best_depot_is_no_worse_than_any_row() {
    for (round, _) in rounds(6, &[8, 10, 10, 12, 12, 50]) {
        let round = Round { whole: true, spur: 40, ..round };
        let (problem, request) = (round.problem(), round.untimed().depot(Depot::Best));
        let plan = problem.solve(&request, unwatched).unwrap();
        for row in problem.sweep(&request, Vary::Depots, unwatched).unwrap().choices() {
            assert!(plan.total() <= row.total() && plan.lower_bound() <= row.total(), "{round:?}");
        }
    }
}

#[test]
fn a_shift_is_shared_evenly_among_no_more_vehicles_than_the_distance_needs() {
    let stops = Vec::from_iter((1..=12).map(|step| (100 * step, 5, 0)));
    let (length, one_way, whole) = (None, false, false);
    let round = Round {
        kept: Vec::new(),
        length,
        one_way,
        whole,
        stops,
        capacity: 5,
        spur: 0,
        seconds: [0; 3],
        times: Default::default(),
    };
    // The trips take 1,440 s, twice that, and so on: 112,320 s in all.
    let (problem, request) = (round.problem(), round.request().shift(Duration::from_secs(100_000)));
    for request in [request.clone(), request.vehicles(5)] {
        assert_eq!(round.replay(&problem.solve(&request, unwatched).unwrap()), [56_160; 2]);
    }
}

#[test]
fn no_crumb_is_cut_at_the_junction_or_under_a_tight_shift_if_as_many_trips_can_do_without() {
    let (length, one_way, whole, seconds) = (None, false, false, [0, 0, 60]);
    let stops = vec![(0, 100, 0), (5, 99, 0)];
    let round = Round {
        kept: Vec::new(),
        length,
        one_way,
        whole,
        stops,
        capacity: 100,
        spur: 5,
        seconds,
        times: Default::default(),
    };
    assert!(crumbs(&round, &round.plan(&round.problem(), &round.untimed())).is_empty());

    // The drive takes 144 s, which leaves time for 7 units a trip.
    let round = Round { stops: vec![(5, 100, 0)], ..round };
    let (problem, request) = (round.problem(), round.request().shift(Duration::from_secs(570)));
    let plan = round.plan(&problem, &request);
    assert!(plan.trip_count() == 15 && crumbs(&round, &plan).is_empty());
}
