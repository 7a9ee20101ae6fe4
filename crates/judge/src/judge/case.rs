//! A test that is held in memory, where it can be changed.

use std::io::{self, Write};

use crate::subtask::LONGEST;
use crate::suite::{self, Dice, Test};
use crate::{Header, Subtask};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub(super) capacity: u32,
    pub(super) length: u32,
    /// Sorted.
    pub(super) positions: Vec<u32>,
}

impl Case {
    pub fn header(&self) -> Header {
        Header { count: self.positions.len() as u32, capacity: self.capacity, length: self.length }
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        suite::write(out, self.header(), self.positions.iter().copied())
    }

    pub(super) fn of(test: &Test) -> Self {
        let Header { capacity, length, .. } = test.header;
        Self { capacity, length, positions: test.positions().collect() }
    }

    /// A random case of `subtask` with a dozen teams at most, often on a short ring.
    pub(super) fn tiny(subtask: Subtask, dice: &mut Dice) -> Self {
        let count = dice.roll(1..=subtask.most_teams.min(12));
        let (least, most) = subtask.capacities(count).into_inner();
        let capacity = dice.roll(least..=most.min(count + 2));
        let longest = [8, 16, 30, 30, 100, LONGEST][dice.roll(0..=5) as usize];
        let length = dice.roll(1..=longest);
        // In one case of three the teams gather round the far point, where laps are decided.
        let margin = if dice.roll(0..=2) == 0 { length / 4 } else { 0 };
        let mut positions: Vec<u32> =
            (0..count).map(|_| dice.roll(margin..=length - 1 - margin)).collect();
        positions.sort_unstable();
        Self { capacity, length, positions }
    }
}
