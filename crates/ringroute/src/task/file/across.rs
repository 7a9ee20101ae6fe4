//! For a large K: reads a file as `delivery` reads a slice, a tile of columns at a time across all
//! its rows, so that no column is ever stored. That takes evenly spaced text.
//!
//! The pieces cover the file, and each must hold just the numbers that [`Offsets`] says it does.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::offsets::Offsets;
use super::window::read_at;
use super::{Body, spread};
use crate::delivery::tiled::Side;
use crate::method;
use crate::simd::{self, GROUP};
use crate::task::numbers::Numbers;
use crate::task::positions::Header;

/// The index of a piece's first position, that position, and its last one.
type Ends = (usize, [u32; 2]);

impl Body<'_> {
    pub(in crate::task) fn total_across(&self) -> Option<u128> {
        let Header { count, capacity, length } = self.header;
        // Fewer columns than that stay in the cache anyway.
        if !(self.reader.buffer as u64..count).contains(&capacity) {
            return None;
        }
        let (offsets, near) = Offsets::guess(self, length / 2)?;
        let [count, columns, near] =
            [count, capacity, near].map(|number| usize::try_from(number).ok());
        let (columns, width) = (columns?, self.reader.buffer.div_ceil(16));
        let sides = Side::both(0, near?, count?, columns);
        let tiles = || Tiles {
            body: self,
            offsets: &offsets,
            sides: &sides,
            text: Vec::new(),
            positions: Vec::new(),
            ends: Vec::new(),
        };
        let home = tiles().fill(0, &mut [0])?;

        let next = AtomicUsize::new(0);
        let found = spread::each(self.threads, |_| {
            let (mut tiles, mut sums, mut widest) = (tiles(), vec![0; width], 0);
            let starts = std::iter::repeat_with(|| next.fetch_add(width, Relaxed));
            for start in starts.take_while(|&start| start < columns) {
                let tile = &mut sums[..width.min(columns - start)];
                if tiles.fill(start, tile).is_none() {
                    next.store(columns, Relaxed);
                    return None;
                }
                widest = widest.max(simd::drain_gaps(self.reader.backend, tile, home as u32).1);
            }
            Some((widest, tiles.ends))
        })?;
        let widest = found.iter().map(|found| found.0).max()?;
        let mut ends: Vec<Ends> = found.into_iter().flat_map(|found| found.1).collect();
        ends.sort_unstable();
        let in_order = ends.iter().flat_map(|piece| piece.1).is_sorted();
        in_order.then(|| method::choose(length, home, home.saturating_sub(widest.into())))
    }
}

/// One thread's means of filling tiles.
struct Tiles<'a> {
    body: &'a Body<'a>,
    offsets: &'a Offsets,
    sides: &'a [Side; 2],
    text: Vec<u8>,
    positions: Vec<u32>,
    ends: Vec<Ends>,
}

impl Tiles<'_> {
    /// Adds the columns from `start` on to `tile`, and returns the exact sum of what it added.
    fn fill(&mut self, start: usize, tile: &mut [u32]) -> Option<u128> {
        let (backend, length) = (self.body.reader.backend, self.body.header.length);
        let mut sum = 0;
        for (side, clockwise) in self.sides.iter().zip([true, false]) {
            for row in side.rows(start, tile.len()) {
                let positions = self.read(row.indices.clone())?;
                let added = simd::add_row(backend, &mut tile[row.offset..], positions, length, 0);
                let ends = [positions[0], positions[positions.len() - 1]];
                let belongs =
                    |end: u32| end < length && method::is_clockwise(end, length) == clockwise;
                if !added.sorted || !ends.into_iter().all(belongs) {
                    return None;
                }
                sum += u128::from(added.distances);
                self.ends.push((row.indices.start, ends));
            }
        }
        Some(sum)
    }

    /// The positions with these indices, after a copy of the first in place of its predecessor.
    fn read(&mut self, indices: Range<usize>) -> Option<&[u32]> {
        let [from, to] = [indices.start, indices.end].map(|index| self.offsets.of(index as u64));
        let size = to.checked_sub(from)? as usize;
        self.text.resize(self.text.len().max(size), 0);
        self.positions.resize(self.positions.len().max(1 + indices.len() + GROUP), 0);
        let text = &mut self.text[..size];
        read_at(self.body.file, text, from).ok()?;
        let done = Numbers::new(self.body.reader.backend).read(text, &mut self.positions[1..]);
        let ends_a_word = to == self.body.bytes.end || !text.last()?.is_ascii_digit();
        self.positions[0] = self.positions[1];
        (ends_a_word && done.bytes == size && done.numbers == indices.len())
            .then(|| &self.positions[..=done.numbers])
    }
}
