//! Adds a slice to its columns, one cache-sized tile of them at a time.

use std::ops::Range;

use super::tiles::Width;
use crate::method;
use crate::simd::{self, Backend};

/// The total, or `None` if the positions are out of order.
pub(super) fn total(backend: Backend, capacity: usize, length: u32, all: &[u32]) -> Option<u128> {
    let width = Width::new(capacity as u64);
    let columns = width.columns() as usize;
    let clockwise = all.partition_point(|&p| method::is_clockwise(p, length));

    // Index 0 has no predecessor to be compared with, so it is added on its own.
    let [near, far] = Side::both(1, clockwise, all.len(), columns);
    let first = all[0].min(length.wrapping_sub(all[0]));
    let first_column = if clockwise == 0 { far.column_of(0) } else { near.column_of(0) };
    let (mut distances, mut sorted) = (u128::from(first), true);

    let gaps = width.gaps(backend, |start, tile| {
        let start = start as usize;
        if let Some(column) = first_column.checked_sub(start).and_then(|c| tile.get_mut(c)) {
            *column = first;
        }
        let tile_len = tile.len();
        for side in [&near, &far] {
            for Row { indices, offset, is_last } in side.rows(start, tile_len) {
                let with_predecessor = &all[indices.start - 1..indices.end];
                // After a side's last row comes a row of the next tile, which lies beside it.
                let ahead = if is_last { tile_len } else { columns };
                let sums = &mut tile[offset..];
                let added = simd::add_row(backend, sums, with_predecessor, length, ahead);
                distances += u128::from(added.distances);
                sorted &= added.sorted;
            }
        }
    });
    sorted.then(|| gaps.total(length, distances))
}

/// The positions on one side of the ring, written in rows of `columns`.
pub(crate) struct Side {
    indices: Range<usize>,
    /// Any index that falls in the home column.
    home: usize,
    columns: usize,
}

/// The part of a row that lies in a tile.
pub(crate) struct Row {
    pub(crate) indices: Range<usize>,
    /// The tile's column for the first of them. Only a side's first row starts after 0.
    pub(crate) offset: usize,
    is_last: bool,
}

impl Side {
    /// The near and the far side of the indices `first..count`, of which those below `clockwise` are near.
    pub(crate) fn both(first: usize, clockwise: usize, count: usize, columns: usize) -> [Self; 2] {
        [
            Self { indices: first..clockwise, home: clockwise + columns - 1, columns },
            Self { indices: clockwise.max(first)..count, home: clockwise, columns },
        ]
    }

    fn column_of(&self, index: usize) -> usize {
        (index + self.columns - self.home % self.columns) % self.columns
    }

    /// The rows of the tile that has `len` columns from column `start`.
    pub(crate) fn rows(&self, start: usize, len: usize) -> impl Iterator<Item = Row> {
        let (Range { start: from, end: to }, columns) = (self.indices.clone(), self.columns);
        // The first row that may reach into the side begins up to a row before it, even below 0.
        let lead = (self.column_of(from) + columns - start) % columns;
        let begins = (from as isize - lead as isize..to as isize).step_by(columns);
        begins.filter_map(move |begin| {
            let low = begin.max(from as isize);
            let high = (begin + len as isize).min(to as isize);
            (low < high).then(|| Row {
                indices: low as usize..high as usize,
                offset: (low - begin) as usize,
                is_last: begin + columns as isize >= to as isize,
            })
        })
    }
}
