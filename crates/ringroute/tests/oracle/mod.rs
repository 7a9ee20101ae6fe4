//! Two ways to the answer that share nothing with the library.
#![allow(dead_code)]

pub mod moves;

use std::collections::{HashSet, VecDeque};

use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2015), failure_persistence: None, ..Config::default() }
}

/// Tries every sequence of moves: step either way, hand over a box, reload at sector 0.
pub fn search(capacity: u32, length: u32, positions: &[u32]) -> u128 {
    let everyone = (1u32 << positions.len()) - 1;
    let mut seen = HashSet::new();
    let mut queue = VecDeque::from([(0, (0, capacity, 0u32))]);
    while let Some((time, state @ (sector, held, served))) = queue.pop_front() {
        if sector == 0 && served == everyone {
            return time;
        }
        if !seen.insert(state) {
            continue;
        }
        if sector == 0 {
            queue.push_front((time, (0, capacity, served)));
        }
        for (team, &position) in positions.iter().enumerate() {
            if position == sector && held > 0 && served >> team & 1 == 0 {
                queue.push_front((time, (sector, held - 1, served | 1 << team)));
            }
        }
        for next in [(sector + 1) % length, (sector + length - 1) % length] {
            queue.push_back((time + 1, (next, held, served)));
        }
    }
    unreachable!("every team can be served")
}

/// The two-table recurrence, for sorted positions.
pub fn textbook<P: Copy + Into<u128>>(capacity: usize, length: u128, positions: &[P]) -> u128 {
    let count = positions.len();
    let (mut clockwise, mut counterclockwise) = (vec![0; count + 1], vec![0; count + 1]);
    for i in 1..=count {
        let rest = i.saturating_sub(capacity);
        clockwise[i] = clockwise[rest] + length.min(2 * positions[i - 1].into());
        counterclockwise[i] =
            counterclockwise[rest] + length.min(2 * (length - positions[count - i].into()));
    }
    (0..=count).map(|i| clockwise[i] + counterclockwise[count - i]).min().unwrap()
}
