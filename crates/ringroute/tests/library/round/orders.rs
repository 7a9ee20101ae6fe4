//! A search of every plan of a tiny round with due times: every order of visits in a trip, with a stop
//! visited as often as it likes, and every order of a vehicle's trips.

use super::Round;
use super::walks::{Front, cargoes, combined, keep, parts};

const NEVER: i64 = 1 << 40;
const NOTHING: [i64; 3] = [-NEVER, 0, 0];

/// The latest start, negated, the finish and the total of the best plans for 1, 2, … `most` vehicles.
pub fn fleets(round: &Round, most: usize) -> Vec<Front<3>> {
    let cargoes = cargoes(round);
    let mut search = Search { round, cargoes: &cargoes, trips: vec![Front::new(); cargoes.len()] };
    search.go_on(Walk { latest_start: NEVER, ..Walk::default() });

    let in_turn = |a: [i64; 3], b: [i64; 3]| [a[0].max(b[0] + a[1]), a[1] + b[1], a[2] + b[2]];
    let side_by_side = |a: [i64; 3], b: [i64; 3]| [a[0].max(b[0]), a[1].max(b[1]), a[2] + b[2]];
    let one = combined(&cargoes, &search.trips, None, NOTHING, in_turn);
    let mut fleets = vec![one.clone()];
    while fleets.len() < most {
        fleets.push(combined(&cargoes, &one, fleets.last(), NOTHING, side_by_side));
    }
    fleets.into_iter().map(|mut fleet| fleet.pop().unwrap()).collect()
}

#[derive(Clone, Copy, Default)]
struct Walk {
    /// The index of the cargo that it has moved.
    done: usize,
    last_stop: Option<usize>,
    distance: i64,
    standing: i64,
    latest_start: i64,
    /// The most that the load has risen above that at the start.
    rise: i64,
}

struct Search<'a> {
    round: &'a Round,
    cargoes: &'a [Vec<i64>],
    trips: Vec<Front<3>>,
}

impl Search<'_> {
    fn go_on(&mut self, walk: Walk) {
        let Self { round, cargoes, .. } = *self;
        let moved = |cargo: usize| {
            [0, 1].map(|goods| cargoes[cargo].iter().skip(goods).step_by(2).sum::<i64>())
        };
        let ([drops, pickups], all) = (moved(walk.done), cargoes.len() - 1);
        let here = walk.last_stop.map_or(0, |stop| round.stops[stop].0);
        let seconds = |distance| round.seconds(distance, 0, drops + pickups) + walk.standing;
        if drops + walk.rise > round.capacity {
            return;
        }
        let distance = walk.distance + round.way(here, 0) + 2 * round.spur;
        let duration = seconds(distance) + if pickups > 0 { round.times.unload } else { 0 };
        if walk.done > 0 && round.times.longest_trip.is_none_or(|longest| duration <= longest) {
            keep(&mut self.trips[walk.done], [-walk.latest_start, duration, distance]);
        }
        for visit in parts(cargoes, all - walk.done) {
            let stop = cargoes[visit].iter().position(|&amount| amount > 0).unwrap() / 2;
            let is_one_stop = cargoes[visit][2 * stop + 2..].iter().all(|&amount| amount == 0);
            let is_whole = cargoes[visit]
                .iter()
                .zip(&cargoes[all])
                .all(|(part, all)| [0, *all].contains(part));
            if !is_one_stop || round.whole && !is_whole || walk.last_stop == Some(stop) {
                continue;
            }
            let distance = walk.distance + round.way(here, round.stops[stop].0);
            let latest_start =
                round.due(stop).map_or(NEVER, |due| due - seconds(round.spur + distance));
            let [drops, pickups] = moved(walk.done + visit);
            self.go_on(Walk {
                done: walk.done + visit,
                last_stop: Some(stop),
                distance,
                standing: walk.standing + round.seconds_at(stop),
                latest_start: walk.latest_start.min(latest_start),
                rise: walk.rise.max(pickups - drops),
            });
        }
    }
}
