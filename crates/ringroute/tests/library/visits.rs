//! Orders are split only where that saves distance: plans against a search of every way to load.

use std::collections::HashMap;

use ringroute::plan::{Request, unwatched};

use crate::checker::{self, Row};
use crate::rng::Rng;

const LENGTH: i64 = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Road {
    Ring,
    Line,
    OneWay,
}

/// The drops and the pick-ups are each an order: its position, and whether it is a pick-up.
struct Round {
    road: Road,
    capacity: i64,
    orders: Vec<(i64, bool)>,
    known: HashMap<(Vec<i64>, bool), (i64, i64)>,
}

impl Round {
    /// The shortest trip that carries `load`, if any can.
    fn distance(&self, load: &[i64], returns: bool) -> Option<i64> {
        let moved = || self.orders.iter().zip(load).filter(|it| *it.1 > 0);
        let (low, high) = (moved().map(|it| it.0.0).min()?, moved().map(|it| it.0.0).max()?);
        let times = 1 + i64::from(returns);
        let mut aboard: i64 = moved().filter(|it| !it.0.1).map(|it| it.1).sum();
        let lap_fits = moved().all(|(order, amount)| {
            aboard += if order.1 { *amount } else { -amount };
            aboard <= self.capacity
        });
        let lap = (lap_fits && returns).then_some(LENGTH);
        match self.road {
            Road::Line => (low > 0 || high < 0).then(|| times * high.max(-low)),
            Road::OneWay => {
                if returns {
                    lap
                } else {
                    Some(high)
                }
            }
            Road::Ring => [lap, Some(times * high.min(LENGTH - low))].into_iter().flatten().min(),
        }
    }

    /// The least distance for what is `left`, and then the fewest visits.
    fn best(&mut self, left: &[i64], may_stay_out: bool) -> (i64, i64) {
        let Some(first) = left.iter().position(|&amount| amount > 0) else { return (0, 0) };
        if let Some(&best) = self.known.get(&(left.to_vec(), may_stay_out)) {
            return best;
        }
        let mut loads = vec![(Vec::new(), [0; 2])];
        for (index, &most) in left.iter().enumerate() {
            let kind = usize::from(self.orders[index].1);
            let mut longer = Vec::new();
            for (load, sums) in loads {
                for amount in i64::from(index == first)..=most.min(self.capacity - sums[kind]) {
                    let mut sums = sums;
                    sums[kind] += amount;
                    longer.push(([&load[..], &[amount]].concat(), sums));
                }
            }
            loads = longer;
        }
        let mut best = (i64::MAX / 2, 0);
        for (load, _) in loads {
            let rest: Vec<i64> = left.iter().zip(&load).map(|(left, load)| left - load).collect();
            let visits = load.iter().filter(|&&amount| amount > 0).count() as i64;
            for returns in [true, false].into_iter().take(1 + usize::from(may_stay_out)) {
                if let Some(distance) = self.distance(&load, returns) {
                    let rest = self.best(&rest, may_stay_out && returns);
                    best = best.min((distance + rest.0, visits + rest.1));
                }
            }
        }
        self.known.insert((left.to_vec(), may_stay_out), best);
        best
    }
}

/// How many more visits than the fewest the plans of seeded rounds make, in percent.
fn excess(road: Road, no_return: bool, pickups: bool) -> f64 {
    let (mut rng, mut ours, mut fewest) = (Rng::new(18), 0, 0);
    for _ in 0..60 {
        let (capacity, mut rows, mut orders) = (4 + rng.below(4), Vec::<Row>::new(), Vec::new());
        while rows.len() < if pickups { 4 } else { 6 } {
            let position = 1 + rng.below(LENGTH - 1) - if road == Road::Line { 15 } else { 0 };
            let drop = 1 + rng.below(if pickups { 3 } else { 4 });
            let pickup =
                rng.below(if road == Road::Ring { drop + 1 } else { 4 }) * i64::from(pickups);
            if position != 0 && rows.iter().all(|row| row.0 != position.into()) {
                rows.push((position.into(), drop.into(), pickup.into()));
                orders.extend([((position, false), drop), ((position, true), pickup)]);
            }
        }
        orders.retain(|order| order.1 > 0);
        orders.sort_unstable();
        let (orders, amounts): (Vec<_>, Vec<_>) = orders.into_iter().unzip();
        let best =
            Round { road, capacity, orders, known: HashMap::new() }.best(&amounts, no_return);

        let problem = checker::problem((road != Road::Line).then(|| LENGTH.into()), &rows);
        let request =
            Request::new(capacity.into()).one_way(road == Road::OneWay).no_return(no_return);
        let plan = problem.solve(&request, unwatched).unwrap();
        let driven = checker::replay(&plan, &rows, road == Road::OneWay, no_return);
        assert_eq!(driven, i128::from(best.0) * 1_000_000_000, "{rows:?}");
        let visits =
            plan.trips().map(|it| (it.drops().count() + it.pickups().count()) as u64 * it.repeat());
        (ours, fewest) = (ours + visits.sum::<u64>(), fewest + best.1);
    }
    let percent = (ours as f64 / fewest as f64 - 1.0) * 100.0;
    println!(
        "{road:?}, no return {no_return}, pick-ups {pickups}: {ours} for {fewest}, {percent:.2}%"
    );
    percent
}

#[test]
fn plans_make_at_most_one_visit_in_a_hundred_more_than_the_fewest() {
    for road in [Road::Ring, Road::Line, Road::OneWay] {
        assert!(excess(road, false, false) <= 1.0, "{road:?}");
    }
}

#[test]
fn so_do_those_with_no_return() {
    for road in [Road::Ring, Road::Line, Road::OneWay] {
        assert!(excess(road, true, false) <= 1.0, "{road:?}");
    }
}

#[test]
fn so_do_those_with_pickups() {
    for road in [Road::Ring, Road::Line, Road::OneWay] {
        assert!(excess(road, false, true) <= 1.0, "{road:?}");
    }
}

#[test]
fn too_many_stops_to_repack_are_filled_in_order_at_the_same_total() {
    for count in [100_000, 100_001] {
        let rows: Vec<Row> =
            (1..=count).map(|at: i64| (at.into(), (1 + at % 5).into(), 0.into())).collect();
        let problem = checker::problem(None, &rows);
        let plan = problem.plan(11.into(), 0.into()).unwrap();
        let distances = plan.trips().map(|trip| trip.distance().to_f64() * trip.repeat() as f64);
        assert_eq!(distances.sum::<f64>(), plan.total().to_f64());
    }
}
