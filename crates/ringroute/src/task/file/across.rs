//! For a large K: reads a file as `delivery` reads a slice, a tile of columns at a time across all
//! its rows, so that no column is ever stored. That takes evenly spaced text.
//!
//! The pieces cover the file, and each must hold just the numbers that [`Offsets`] says it does.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::offsets::Offsets;
use super::window::read_at;
use super::{Body, spread};
use crate::delivery::tiled::{Row, Side};
use crate::method;
use crate::simd::{self, GROUP};
use crate::task::numbers::Numbers;
use crate::task::positions::{Batch, Header};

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
        let (columns, width) = (columns?, self.reader.buffer.div_ceil(8));
        let sides = Side::both(0, near?, count?, columns);
        let tiles = || Tiles {
            body: self,
            offsets: &offsets,
            sides: &sides,
            text: Vec::new(),
            batch: Batch::new(),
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
    batch: Batch,
    ends: Vec<Ends>,
}

impl Tiles<'_> {
    /// Adds the columns from `start` on to `tile`, and returns the exact sum of what it added.
    fn fill(&mut self, start: usize, tile: &mut [u32]) -> Option<u128> {
        let length = self.body.header.length;
        let mut sum = 0;
        for (side, clockwise) in self.sides.iter().zip([true, false]) {
            for Row { indices, offset, .. } in side.rows(start, tile.len()) {
                let columns = &mut tile[offset..][..indices.len()];
                let (distances, ends) = self.add_piece(indices.clone(), columns)?;
                let belongs =
                    |end: u32| end < length && method::is_clockwise(end, length) == clockwise;
                if !ends.into_iter().all(belongs) {
                    return None;
                }
                sum += u128::from(distances);
                self.ends.push((indices.start, ends));
            }
        }
        Some(sum)
    }

    /// Adds the positions with these indices, one to each of the `columns`, if they are in order.
    /// Returns the sum of their distances, and the first and the last of them.
    fn add_piece(
        &mut self,
        indices: Range<usize>,
        mut columns: &mut [u32],
    ) -> Option<(u64, [u32; 2])> {
        let (backend, length) = (self.body.reader.backend, self.body.header.length);
        let [from, to] = [indices.start, indices.end].map(|index| self.offsets.of(index as u64));
        let mut text = read_aligned(self.body, from..to, &mut self.text)?;
        if to != self.body.bytes.end && text.last()?.is_ascii_digit() {
            return None;
        }
        // The batch starts on a cache line, and the position before it stands in front.
        let (mut numbers, Batch(buffer)) = (Numbers::new(backend), &mut self.batch);
        let (mut distances, mut first) = (0, None);
        buffer[GROUP - 1] = 0;
        while !text.is_empty() {
            let done = numbers.read(text, &mut buffer[GROUP..]);
            let batch_columns =
                columns.split_off_mut(..done.numbers).filter(|it| !it.is_empty())?;
            let with_predecessor = &buffer[GROUP - 1..GROUP + done.numbers];
            let added = simd::add_row(backend, batch_columns, with_predecessor, length, 0);
            distances += added.sorted.then_some(added.distances)?;
            first.get_or_insert(buffer[GROUP]);
            buffer[GROUP - 1] = with_predecessor[done.numbers];
            text = &text[done.bytes..];
        }
        columns.is_empty().then_some((distances, [first?, buffer[GROUP - 1]]))
    }
}

/// These `bytes` of the file, read to the start of a cache line in `buffer`.
fn read_aligned<'b>(
    body: &Body<'_>,
    bytes: Range<u64>,
    buffer: &'b mut Vec<u8>,
) -> Option<&'b [u8]> {
    let size = bytes.end.checked_sub(bytes.start)? as usize;
    buffer.resize(buffer.len().max(size + 64), 0);
    let start = buffer.as_ptr().addr().wrapping_neg() % 64;
    let text = &mut buffer[start..start + size];
    read_at(body.file, text, bytes.start).ok()?;
    Some(text)
}
