//! A test that is held in memory, where it can be changed.

use std::io::{self, Write};

use super::{Rng, Test};
use crate::subtask::LONGEST;
use crate::{Header, Subtask};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub(crate) capacity: u32,
    pub(crate) length: u32,
    /// Sorted.
    pub(crate) positions: Vec<u32>,
}

impl Case {
    pub fn header(&self) -> Header {
        Header { count: self.positions.len() as u32, capacity: self.capacity, length: self.length }
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        super::write(out, self.header(), self.positions.iter().copied())
    }

    /// The right answer.
    pub(crate) fn total(&self) -> u128 {
        ringroute::delivery(self.capacity.into(), self.length, &self.positions).unwrap_or(u128::MAX)
    }

    pub(crate) fn of(test: &Test) -> Self {
        let Header { capacity, length, .. } = test.header;
        Self { capacity, length, positions: test.positions().collect() }
    }

    /// The same teams, as nearly as can be, on a ring of another length.
    pub(crate) fn scaled(&self, length: u32) -> Self {
        let scale = |&p: &u32| {
            (2 * u64::from(p) * u64::from(length) / u64::from(self.length)).div_ceil(2) as u32
        };
        let positions = self.positions.iter().map(|p| scale(p).min(length - 1)).collect();
        Self { length, positions, ..*self }
    }

    /// A random case of `subtask` with a dozen teams at most, often on a short ring.
    pub(crate) fn tiny(subtask: Subtask, rng: &mut Rng) -> Self {
        let count = rng.roll(1..=subtask.most_teams.min(12));
        let (least, most) = subtask.capacities(count).into_inner();
        let capacity = rng.roll(least..=most.min(count + 2));
        let longest = [8, 16, 30, 30, 100, LONGEST][rng.roll(0..=5) as usize];
        let length = rng.roll(1..=longest);
        // In one case of three the teams gather round the far point, where laps are decided.
        let margin = if rng.roll(0..=2) == 0 { length / 4 } else { 0 };
        let mut positions: Vec<u32> =
            (0..count).map(|_| rng.roll(margin..=length - 1 - margin)).collect();
        positions.sort_unstable();
        Self { capacity, length, positions }
    }
}
