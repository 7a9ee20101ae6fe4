//! Bounds and proofs, held to a search of every plan on tiny rounds.

use std::time::Duration;

use ringroute::plan::{Plan, PlanError, Route, unwatched};

use crate::rng::Rng;
use crate::round::{Round, walks};

/// Any of the three roads, most with pick-ups, and many with a spur and a stop at its junction.
fn tiny(rng: &mut Rng) -> Round {
    loop {
        let has_pickups = rng.below(4) > 0;
        let mut round = Round::random(rng, 4, if has_pickups { 3 } else { 4 }, has_pickups);
        if has_pickups && rng.below(2) == 0 {
            round.stops.iter_mut().for_each(|stop| *stop = (stop.0, stop.2, stop.1));
        }
        if rng.below(4) == 0 {
            round.stops[0] = (0, rng.below(3), rng.below(3) * i64::from(has_pickups));
        }
        // The search of every plan takes an order as whole only if it is within a load.
        round.capacity = round.capacity.max(4 * i64::from(round.whole));
        if (2..=300).contains(&walks::cargoes(&round).len()) {
            return round;
        }
    }
}

fn total(plan: &Plan<'_>) -> i64 {
    plan.total().to_f64() as i64
}

fn finish(plan: &Plan<'_>) -> i64 {
    plan.day().unwrap().finish().unwrap() as i64
}

#[test]
fn without_a_fleet_the_bound_is_true_and_a_mirror_image_has_the_same_total() {
    let (mut rng, mut both_ways, mut unproved) = (Rng::new(1), 0, 0);
    for _ in 0..1500 {
        let round = tiny(&mut rng);
        let (problem, truth) = (round.problem(), walks::fleets(&round, 1).remove(0));
        let [earliest, least] = [0, 1].map(|at| truth.iter().map(|it| it[at]).min().unwrap());
        let (plan, timed) =
            (round.plan(&problem, &round.untimed()), round.plan(&problem, &round.request()));
        assert!((plan.lower_bound().to_f64() as i64..=total(&plan)).contains(&least), "{round:?}");
        assert!(timed.day().unwrap().finish_lower_bound().unwrap() as i64 <= earliest, "{round:?}");
        assert_eq!(total(&timed), total(&plan), "{round:?}");
        // Only a trip of several laps could be shorter, and none is planned.
        let may_need_two_laps = round.one_way && round.spur > 0 && !round.whole;
        assert!(total(&plan) == least || may_need_two_laps, "{round:?}");
        assert!(plan.is_proved() || may_need_two_laps || round.whole, "{round:?}");
        let split = Round { whole: false, ..round.clone() };
        let least_split = walks::fleets(&split, 1)[0].iter().map(|it| it[1]).min().unwrap();
        assert_eq!(plan.total_with_splitting().to_f64() as i64, least_split, "{round:?}");

        let mirror = round.mirrored();
        assert_eq!(
            total(&mirror.plan(&mirror.problem(), &mirror.untimed())),
            total(&plan),
            "{round:?}"
        );
        both_ways += plan.trips().filter(|trip| trip.route() == Route::BothWays).count();
        unproved += usize::from(total(&plan) > least);
    }
    assert!(both_ways > 50 && unproved > 0, "{both_ways} {unproved}");
}

/// Checks every claim of three plans for a fleet. Says for each whether it is the best.
fn check_fleets(round: &Round, rng: &mut Rng) -> [bool; 3] {
    let (problem, truth, vehicles) =
        (round.problem(), walks::fleets(round, 4), 1 + rng.below(4) as u32);
    let earliest = |vehicles: u32| *truth[vehicles as usize - 1].iter().min().unwrap();
    let shortest_within = |vehicles: u32, shift: i64| {
        truth[vehicles as usize - 1].iter().filter(|it| it[0] <= shift).map(|it| it[1]).min()
    };
    let fewest_within = |shift: i64| (1..=4).find(|&it| earliest(it)[0] <= shift).unwrap();

    let early = round.plan(&problem, &round.request().vehicles(vehicles));
    let day = early.day().unwrap();
    assert!(day.vehicles() <= vehicles, "{round:?}");
    assert!(day.finish_lower_bound().unwrap() as i64 <= earliest(vehicles)[0], "{round:?}");
    assert!(day.vehicles_lower_bound() <= fewest_within(finish(&early)), "{round:?}");
    let is_earliest = [finish(&early), total(&early)] == earliest(vehicles);

    let shift = earliest(vehicles)[0] + rng.below(2) * rng.below(150);
    let (request, fewest) =
        (round.request().shift(Duration::from_secs(shift as u64)), fewest_within(shift));
    let few = round.plan(&problem, &request);
    let day = few.day().unwrap();
    assert!(finish(&few) <= shift && day.vehicles_lower_bound() <= fewest, "{round:?}");
    assert!(
        day.finish_lower_bound().unwrap() as i64 <= earliest(day.vehicles().min(4))[0],
        "{round:?}"
    );
    let is_fewest = day.vehicles() == fewest && Some(total(&few)) == shortest_within(fewest, shift);

    let allowed = 1 + rng.below(4) as u32;
    let is_shortest = match problem.solve(&request.vehicles(allowed), unwatched) {
        Ok(plan) => {
            let busy = round.replay(&plan);
            assert!(busy.len() <= allowed as usize && finish(&plan) <= shift, "{round:?}");
            Some(total(&plan)) == shortest_within(allowed, shift)
        }
        Err(PlanError::DoesNotFit { is_certain, needed, lower_bound, .. }) => {
            assert!(!is_certain || allowed < fewest, "{round:?}");
            assert!(lower_bound <= fewest && needed == day.vehicles(), "{round:?}");
            allowed < fewest
        }
        Err(error) => panic!("{error}: {round:?}"),
    };
    if is_earliest && !round.one_way {
        let mirror = round.mirrored();
        let problem = mirror.problem();
        let plan = mirror.plan(&problem, &mirror.request().vehicles(vehicles));
        return [[finish(&plan), total(&plan)] == earliest(vehicles), is_fewest, is_shortest];
    }
    [is_earliest, is_fewest, is_shortest]
}

fn check_many_fleets(seed: u64, count: usize) {
    let (mut rng, mut two_way, mut best) = (Rng::new(seed), 0, [0; 3]);
    for _ in 0..count {
        let round = tiny(&mut rng);
        let is_best = check_fleets(&round, &mut rng);
        if !round.one_way {
            two_way += 1;
            best = [0, 1, 2].map(|at| best[at] + usize::from(is_best[at]));
            if is_best.contains(&false) {
                println!("{is_best:?}: {round:?}");
            }
        }
    }
    println!(
        "of {two_way} lines and two-way rings, the best for vehicles, a shift and both: {best:?}"
    );
    assert!(best.iter().all(|&best| 100 * best >= 99 * two_way), "{best:?} of {two_way}");
}

#[test]
fn a_few_fleets_get_no_false_claim_and_the_best_plan() {
    check_many_fleets(2, 24);
}

#[test]
#[ignore = "searches every plan of 160 rounds"]
fn fleets_get_no_false_claim_and_nearly_always_the_best_plan() {
    check_many_fleets(2, 160);
}

#[test]
#[ignore = "slow"]
fn the_same_holds_for_many_more_fleets() {
    check_many_fleets(3, 1500);
}
