//! From column sums that wrap at 32 bits to the exact total, one cache-sized tile at a time.
//!
//! No column is more than the ring's length below the home column, so wrapping sums keep each gap
//! exact. With the wide sum of all distances, the gaps give back every column.

use crate::method;
use crate::simd::{self, Backend};

/// Columns in a tile: 16 KiB, half of a small first-level cache.
const TILE: usize = 4096;

/// How many columns are summed for a capacity: a multiple of it, long enough for vectors.
#[derive(Clone, Copy)]
pub(crate) struct Width {
    capacity: u64,
    columns: u64,
}

/// How far the columns lie below the home column.
pub(crate) struct Gaps {
    capacity: u64,
    sum: u128,
    widest: u32,
}

#[repr(align(64))]
struct Tile([u32; TILE]);

impl Width {
    pub(crate) fn new(capacity: u64) -> Self {
        let copies = (TILE as u64 / capacity).max(1);
        // Whole vectors to a row, where there is room to choose.
        let copies = if copies >= 64 { copies & !63 } else { copies };
        Self { capacity, columns: capacity * copies }
    }

    pub(crate) fn columns(self) -> u64 {
        self.columns
    }

    /// Measures the gaps. `fill(start, tile)` adds the columns from `start` on to a zeroed tile,
    /// with the home column numbered 0.
    pub(crate) fn gaps(self, backend: Backend, mut fill: impl FnMut(u64, &mut [u32])) -> Gaps {
        let mut gaps = Gaps { capacity: self.capacity, sum: 0, widest: 0 };
        let mut tile = Tile([0; TILE]);
        let mut home = None;
        for start in (0..self.columns).step_by(TILE) {
            let mut tile = &mut tile.0[..(self.columns - start).min(TILE as u64) as usize];
            fill(start, tile);
            if self.columns > self.capacity {
                tile = fold(tile, self.capacity as usize);
            }
            let home = *home.get_or_insert(tile[0]);
            let (sum, widest) = simd::drain_gaps(backend, tile, home);
            gaps.sum += u128::from(sum);
            gaps.widest = gaps.widest.max(widest);
        }
        gaps
    }
}

/// Adds the copies of each column onto the first.
fn fold(tile: &mut [u32], capacity: usize) -> &mut [u32] {
    let (columns, copies) = tile.split_at_mut(capacity);
    for copy in copies.chunks_exact(capacity) {
        for (column, &sum) in columns.iter_mut().zip(copy) {
            *column = column.wrapping_add(sum);
        }
    }
    columns
}

impl Gaps {
    /// The least total, given the sum of every position's distance from the depot.
    pub(crate) fn total(&self, length: u32, distances: u128) -> u128 {
        let home = (distances + self.sum) / u128::from(self.capacity);
        method::choose(length, home, home - u128::from(self.widest))
    }
}
