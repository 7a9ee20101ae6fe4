//! The tests that are small enough to spell out. They are the same for every seed.

use super::{Group, Rng, Test};
use crate::{Header, Subtask};

/// K, L and the positions.
type Tiny<'a> = (u32, u32, &'a [u32]);

pub const SAMPLE: Tiny<'static> = (2, 8, &[1, 2, 5]);

/// Cases with more teams or a longer ring than those that are all tried.
const CHOSEN: &[Tiny<'static>] = &[
    SAMPLE,
    // At the two sectors in the middle of an odd ring, alone and together.
    (1, 5, &[2]),
    (1, 5, &[3]),
    (2, 5, &[2]),
    (2, 5, &[3]),
    (1, 5, &[2, 3]),
    (2, 5, &[2, 3]),
    (1, 7, &[3, 3, 4]),
    (2, 7, &[3, 3, 4]),
    (2, 7, &[3, 4, 4]),
    (3, 7, &[3, 3, 3]),
    (3, 7, &[4, 4, 4]),
    (2, 9, &[4, 4, 5, 5]),
    // Two teams for which a lap loses, ties and wins, and the same on the longest ring.
    (2, 9, &[1, 7]),
    (2, 8, &[2, 6]),
    (2, 9, &[2, 6]),
    (1, 1_000_000_000, &[499_999_999, 500_000_001]),
    (2, 1_000_000_000, &[499_999_999, 500_000_001]),
    (2, 1_000_000_000, &[1, 999_999_999]),
    (1, 999_999_999, &[499_999_999]),
    (1, 999_999_999, &[500_000_000]),
    // With room to spare: on one side, on the other, on both, and across the middle.
    (4, 20, &[1, 3, 6]),
    (4, 20, &[14, 17, 19]),
    (4, 20, &[1, 3, 18]),
    (4, 20, &[2, 9, 12]),
    (3000, 20, &[0, 2, 3, 5, 7]),
    (3000, 20, &[13, 13, 15, 18, 19]),
    (3000, 20, &[2, 17]),
    // Three teams on a short ring, with each K.
    (1, 6, &[0, 3, 5]),
    (2, 6, &[0, 0, 0]),
    (2, 6, &[0, 1, 2]),
    (2, 6, &[4, 5, 5]),
    (2, 6, &[1, 3, 5]),
    (2, 6, &[2, 3, 4]),
    (2, 6, &[3, 3, 3]),
    (2, 7, &[1, 2, 5]),
    (2, 7, &[2, 5, 6]),
    (3, 6, &[0, 0, 5]),
    (3, 9, &[1, 2, 8]),
    (3, 9, &[1, 4, 8]),
    // A lap between trips that turn back, and a lap of less than a load.
    (2, 10, &[1, 4, 6, 9]),
    (3, 12, &[1, 1, 1, 5, 7, 11, 11, 11]),
    (3, 11, &[1, 2, 4, 5, 6, 7, 9, 10]),
];

/// Each tiny test that fits one of `subtasks`, as a test of the first that it fits.
pub fn tests(subtasks: &[Subtask]) -> Vec<Test> {
    let mut tests = Vec::new();
    // Every case with up to 2 teams on up to 4 sectors, with K up to N + 1.
    for length in 1..=4 {
        for first in 0..length {
            tests.extend((1..=2).filter_map(|k| test((k, length, &[first]), subtasks)));
            for second in first..length {
                tests.extend((1..=3).filter_map(|k| test((k, length, &[first, second]), subtasks)));
            }
        }
    }
    tests.extend(CHOSEN.iter().filter_map(|&tiny| test(tiny, subtasks)));
    tests
}

/// Its name is the numbers of its input.
pub fn test((capacity, length, positions): Tiny<'_>, subtasks: &[Subtask]) -> Option<Test> {
    let header = Header { count: positions.len() as u32, capacity, length };
    let subtask = *subtasks.iter().find(|subtask| subtask.fits(header))?;
    let numbers = [header.count, capacity, length].into_iter().chain(positions.iter().copied());
    let shape = numbers.fold(String::from("tiny"), |name, number| format!("{name}-{number}"));
    let groups = positions.iter().map(|&at| Group { count: 1, low: at, high: at }).collect();
    Some(Test { subtask, shape, header, groups, rng: Rng::new(0, "") })
}
