//! Replays a plan step by step, knowing only the rules.

use std::collections::BTreeMap;

use ringroute::plan::{Decimal, Plan, Problem, Route, Stop, Stops};

/// Position, quantity and pick-up. Rows take their names in turn, so some share a place unmerged.
pub type Row = (Decimal, Decimal, Decimal);
const NAMES: [Option<&str>; 3] = [None, Some("a"), Some("b")];

pub fn problem(length: Option<Decimal>, rows: &[Row]) -> Problem {
    let mut stops = length.map_or_else(Stops::line, |length| Stops::ring(length).unwrap());
    for (row, &(position, quantity, pickup)) in rows.iter().enumerate() {
        match pickup == 0.into() {
            true => stops.add(position, quantity, NAMES[row % 3]).unwrap(),
            false => stops.add_with_pickup(position, quantity, pickup, NAMES[row % 3]).unwrap(),
        }
    }
    stops.into()
}

/// Drives every trip, checks it, and returns the distance driven, in billionths.
pub fn replay(plan: &Plan<'_>, rows: &[Row], one_way: bool, no_return: bool) -> i128 {
    let length = plan.problem().length().map(Decimal::billionths);
    let mut wanted = BTreeMap::new();
    for (row, &(position, quantity, pickup)) in rows.iter().enumerate() {
        for (collects, amount) in [(false, quantity), (true, pickup)] {
            *wanted.entry((position, NAMES[row % 3], collects)).or_insert(0) += amount.billionths();
        }
    }
    let mut serve = |stop: &Stop<'_>, collects: bool, times: u64| {
        assert!(stop.quantity() > 0.into());
        let key = *wanted
            .keys()
            .find(|key| (key.0, key.1, key.2) == (stop.position(), stop.name(), collects))
            .unwrap();
        *wanted.get_mut(&key).unwrap() -= stop.quantity().billionths() * i128::from(times);
    };
    let way = |stop: &Stop<'_>, sign: i128| {
        let ahead = sign * (stop.position().billionths() - plan.depot().billionths());
        length.map_or(ahead, |length| ahead.rem_euclid(length))
    };
    for (stop, collects) in
        plan.at_depot().map(|s| (s, false)).chain(plan.pickups_at_depot().map(|s| (s, true)))
    {
        assert_eq!(way(&stop, 1), 0);
        serve(&stop, collects, 1);
    }
    let (mut driven, mut runs, mut seen, mut at_depot) = (0, 0, Vec::new(), true);
    for trip in plan.trips() {
        assert!(
            std::mem::replace(&mut at_depot, trip.returns()),
            "only the last trip may stay out"
        );
        assert!(trip.returns() || no_return && trip.repeat() == 1 && trip.route() != Route::Lap);
        let sign = match (trip.route(), length) {
            (Route::Clockwise | Route::Lap, Some(_)) | (Route::Forward, None) => 1,
            (Route::Counterclockwise, Some(_)) | (Route::Backward, None) => -1,
            other => panic!("{other:?}"),
        };
        let lap = trip.route() == Route::Lap;
        assert!(!one_way || lap || sign == 1 && !trip.returns());
        let mut steps: Vec<_> =
            trip.drops().map(|s| (s, false)).chain(trip.pickups().map(|s| (s, true))).collect();
        assert!(trip.drops().map(|s| way(&s, sign)).is_sorted());
        assert!(trip.pickups().map(|s| way(&s, sign) * if lap { 1 } else { -1 }).is_sorted());
        if lap {
            steps.sort_by_key(|(stop, collects)| (way(stop, sign), *collects));
        }
        let (mut full, mut empty) = (trip.load().billionths(), 0);
        for (stop, collects) in &steps {
            assert!(full + empty <= plan.capacity().billionths() && way(stop, sign) > 0);
            let amount = stop.quantity().billionths();
            if *collects {
                empty += amount
            } else {
                full -= amount
            }
            serve(stop, *collects, trip.repeat());
        }
        assert!(full == 0 && empty <= plan.capacity().billionths());
        let farthest = steps.iter().map(|step| way(&step.0, sign)).max().expect("no trip is idle");
        let distance =
            if lap { length.unwrap() } else { farthest * if trip.returns() { 2 } else { 1 } };
        assert_eq!(trip.distance().billionths(), distance);
        assert!(
            !seen.contains(&(trip.route(), trip.returns(), steps.clone())),
            "identical trips are folded"
        );
        seen.push((trip.route(), trip.returns(), steps));
        driven += distance * i128::from(trip.repeat());
        runs += u128::from(trip.repeat());
    }
    assert!(wanted.values().all(|&left| left == 0), "{wanted:?}");
    assert!(seen.len() <= 4 * rows.len() + 2);
    assert_eq!(runs, plan.trip_count());
    assert_eq!(plan.total().to_string().parse::<Decimal>().unwrap().billionths(), driven);
    driven
}
