//! A search of every plan of a tiny round. A trip may be any walk: it may visit its stops in any order
//! and as often as it likes, and so may backtrack, or go round a one-way ring several times.

use super::Round;

/// The figures of all ways to do something, but for those that another is no worse than in each.
pub type Front<const N: usize> = Vec<[i64; N]>;

pub fn keep<const N: usize>(front: &mut Front<N>, new: [i64; N]) {
    let covers = |a: &[i64; N], b: &[i64; N]| a.iter().zip(b).all(|(a, b)| a <= b);
    if !front.iter().any(|old| covers(old, &new)) {
        front.retain(|old| !covers(&new, old));
        front.push(new);
    }
}

/// The finish and the total of the best plans for 1, 2, … `most` vehicles.
pub fn fleets(round: &Round, most: usize) -> Vec<Front<2>> {
    let cargoes = cargoes(round);
    let one = combined(&cargoes, &trips(round, &cargoes), None, [0, 0], |a, b| {
        [a[0] + b[0], a[1] + b[1]]
    });
    let mut fleets = vec![one.clone()];
    while fleets.len() < most {
        fleets.push(combined(&cargoes, &one, fleets.last(), [0, 0], |a, b| {
            [a[0].max(b[0]), a[1] + b[1]]
        }));
    }
    fleets.into_iter().map(|mut fleet| fleet.pop().unwrap()).collect()
}

/// Every share of the goods: a drop and a pick-up for each stop. The index of a sum is the sum of the
/// indices, and the last is all the goods.
pub fn cargoes(round: &Round) -> Vec<Vec<i64>> {
    let needs_a_trip = |position: i64| i64::from(position != 0 || round.spur > 0);
    let all =
        round.stops.iter().flat_map(|stop| [stop.1, stop.2].map(|it| it * needs_a_trip(stop.0)));
    all.fold(vec![vec![]], |lists, most| {
        let longer =
            |list: &Vec<i64>| Vec::from_iter((0..=most).map(|it| [&list[..], &[it]].concat()));
        lists.iter().flat_map(longer).collect()
    })
}

/// The indices of the parts of a cargo, but for the empty one.
pub fn parts(cargoes: &[Vec<i64>], cargo: usize) -> impl Iterator<Item = usize> {
    (1..=cargo).filter(move |&part| cargoes[part].iter().zip(&cargoes[cargo]).all(|(a, b)| a <= b))
}

/// For each cargo, the seconds and the distance of the best single trips.
fn trips(round: &Round, cargoes: &[Vec<i64>]) -> Vec<Front<2>> {
    let sum =
        |cargo: usize, goods: usize| cargoes[cargo].iter().skip(goods).step_by(2).sum::<i64>();
    let all = cargoes.last().unwrap();
    let positions = Vec::from_iter(round.stops.iter().map(|stop| stop.0).chain([0]));
    // By the cargo that is done and the last place: the distance, the visits, and the most that the
    // load has risen above that at the start.
    let mut walks = vec![vec![Front::<3>::new(); positions.len()]; cargoes.len()];
    walks[0][round.stops.len()].push([0; 3]);
    let mut trips = vec![Front::new(); cargoes.len()];
    for done in 1..cargoes.len() {
        for visit in parts(cargoes, done) {
            let stop = cargoes[visit].iter().position(|&amount| amount > 0).unwrap() / 2;
            let is_one_stop = cargoes[visit][2 * stop + 2..].iter().all(|&amount| amount == 0);
            let is_whole =
                cargoes[visit].iter().zip(all).all(|(part, all)| [0, *all].contains(part));
            if !is_one_stop || round.whole && !is_whole {
                continue;
            }
            for (from, &position) in positions.iter().enumerate() {
                for [distance, visits, rise] in walks[done - visit][from].clone() {
                    let distance = distance + round.way(position, positions[stop]);
                    let rise = rise.max(sum(done, 1) - sum(done, 0));
                    keep(&mut walks[done][stop], [distance, visits + 1, rise]);
                }
            }
        }
        for (walks, &position) in walks[done].iter().zip(&positions) {
            for [distance, visits, _] in
                walks.iter().filter(|it| sum(done, 0) + it[2] <= round.capacity)
            {
                let distance = distance + round.way(position, 0) + 2 * round.spur;
                let seconds = round.seconds(distance, *visits, sum(done, 0) + sum(done, 1));
                keep(&mut trips[done], [seconds, distance]);
            }
        }
    }
    trips
}

/// For each cargo, the best ways to `join` a part of it as in `first` with the rest as in `rest`, or
/// without that in the same way again.
pub fn combined<const N: usize>(
    cargoes: &[Vec<i64>],
    first: &[Front<N>],
    rest: Option<&Vec<Front<N>>>,
    nothing: [i64; N],
    join: fn([i64; N], [i64; N]) -> [i64; N],
) -> Vec<Front<N>> {
    let mut best = vec![vec![nothing]];
    for cargo in 1..cargoes.len() {
        let mut front = Front::new();
        for part in parts(cargoes, cargo) {
            for &a in &first[part] {
                rest.unwrap_or(&best)[cargo - part]
                    .iter()
                    .for_each(|&b| keep(&mut front, join(a, b)));
            }
        }
        best.push(front);
    }
    best
}
