//! Column sums over a stream of positions, and the total from those of consecutive parts.

use super::ReadError;
use super::columns::Columns;
use super::positions::Header;
use crate::delivery::tiles::Width;
use crate::method;
use crate::simd::{self, Backend};

/// The sums of one part of the positions. Its position i goes to column i + 1 on the clockwise
/// side and to column i on the other, so the farthest of both sides share a column.
pub(super) struct Tally {
    backend: Backend,
    length: u32,
    /// `None` when one load serves everyone, so that only `farthest` matters.
    sums: Option<(Width, Columns)>,
    distances: u128,
    /// The greatest distance on each side.
    farthest: [u32; 2],
    clockwise: u64,
    pub(super) count: u64,
    /// The first and the last position.
    pub(super) ends: Option<(u32, u32)>,
}

impl Tally {
    pub(super) fn new(backend: Backend, Header { count, capacity, length }: Header) -> Self {
        let width = (capacity < count).then(|| Width::new(capacity));
        let sums = width.map(|width| (width, Columns::new(width.columns())));
        Self {
            backend,
            length,
            sums,
            distances: 0,
            farthest: [0; 2],
            clockwise: 0,
            count: 0,
            ends: None,
        }
    }

    /// Adds the next positions, which are checked and at least one.
    pub(super) fn add(&mut self, batch: &[u32]) -> Result<(), ReadError> {
        let is_clockwise = |&position: &u32| method::is_clockwise(position, self.length);
        // All batches but one lie on one side, and need no search.
        let (near, far) =
            batch.split_at(match [&batch[0], &batch[batch.len() - 1]].map(is_clockwise) {
                [_, true] => batch.len(),
                [false, _] => 0,
                _ => batch.partition_point(is_clockwise),
            });
        if let Some(&p) = near.last() {
            self.farthest[0] = p;
        }
        if let Some(&p) = far.first() {
            self.farthest[1] = self.farthest[1].max(self.length - p);
        }
        if let Some((width, columns)) = &mut self.sums {
            for (mut side, mut column) in
                [(near, self.count + 1), (far, self.count + near.len() as u64)]
            {
                while !side.is_empty() {
                    let sums = columns.slice_mut(column % width.columns())?;
                    let row;
                    (row, side) = side.split_at(sums.len().min(side.len()));
                    self.distances +=
                        u128::from(simd::add_distances(self.backend, sums, row, self.length));
                    column += row.len() as u64;
                }
            }
        }
        self.clockwise += near.len() as u64;
        self.count += batch.len() as u64;
        self.ends = Some((self.ends.map_or(batch[0], |ends| ends.0), batch[batch.len() - 1]));
        Ok(())
    }
}

/// The least total for all N positions, split into one or more `parts` in order.
pub(super) fn total(parts: &[Tally]) -> u128 {
    let Tally { backend, length, ref sums, .. } = parts[0];
    let Some((width, _)) = sums else {
        let farthest = |side: usize| parts.iter().map(|part| u128::from(part.farthest[side])).max();
        return method::choose(length, farthest(0).unwrap_or(0) + farthest(1).unwrap_or(0), 0);
    };
    let home: u64 = parts.iter().map(|part| part.clockwise).sum();
    let gaps = width.gaps(backend, |start, tile| {
        // A part counts its columns from its own first position.
        let mut start = (home + start) % width.columns();
        for part in parts {
            if let Some((_, columns)) = &part.sums {
                columns.visit(start, tile.len(), |at, sums| {
                    simd::add_columns(backend, &mut tile[at..], sums)
                });
            }
            start = (start + width.columns() - part.count % width.columns()) % width.columns();
        }
    });
    gaps.total(length, parts.iter().map(|part| part.distances).sum())
}
