//! The plan from every place at once, in O(M log M); `docs/method.md` derives it.
//!
//! The ring is unrolled twice, and *stretch* e leads from place e to the next. As the depot slides
//! clockwise, each stretch joins and leaves the two sides once.

use std::ops::Range;

use super::segment_tree::SegmentTree;
use crate::memory::{self, Fallible};
use crate::number::Sum;
use crate::plan::Result;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerSide, Side};
use crate::plan::rules::Layout;
use crate::plan::rules::two_way::{self, Lap, OutAndBack};

/// A stretch's length, and the drops before it as whole loads and a residue.
#[derive(Clone, Copy)]
struct Stretch {
    loads: u128,
    residue: u64,
    length: u64,
}

/// Calls `visit` with the stop indices at each place and the plan from there, starting with `frame`'s depot.
pub fn each(
    frame: &Frame<'_>,
    count: usize,
    mut visit: impl FnMut(Range<usize>, Layout) -> Result<()>,
) -> Result<()> {
    let places = || [frame.stops_at_depot()].into_iter().chain(frame.places());
    let mut sides = Sides::new(frame, Unrolled::new(frame, count, places())?)?;

    // The clockwise side is depot..middle, and the other side runs from after `middle` to `last`.
    let (mut middle, mut joined) = (0, 0);
    for (depot, stop_indices) in places().enumerate() {
        let (last, before) = (depot + count - 1, middle);
        if (1..=middle).contains(&depot) {
            sides.change(Side::Clockwise, depot - 1, -1);
        }
        middle = middle.max(depot);
        while middle < last
            && sides.lengths[Side::Clockwise] as u64 + sides.ring.get(middle).length
                <= frame.length / 2
        {
            sides.change(Side::Clockwise, middle, 1);
            middle += 1;
        }
        (before + 1..=middle.min(joined))
            .for_each(|gone| sides.change(Side::Counterclockwise, gone, -1));
        (joined.max(middle) + 1..=last)
            .for_each(|new| sides.change(Side::Counterclockwise, new, 1));
        joined = last;
        visit(stop_indices, sides.layout(depot, middle, last))?;
    }
    Ok(())
}

struct Unrolled {
    once: Vec<Stretch>,
    capacity: u64,
}

impl Unrolled {
    fn new(
        frame: &Frame<'_>,
        count: usize,
        places: impl Iterator<Item = Range<usize>>,
    ) -> Fallible<Self> {
        let (mut once, capacity) = (Vec::<Stretch>::new(), u128::from(frame.capacity));
        once.try_reserve_exact(count)?;
        let (mut loads, mut residue, mut offset) = (0, 0, 0);
        for stop_indices in places {
            // The stretch after the depot's own place ends at the stop with index 0.
            let next = frame.offset(if once.is_empty() { 0 } else { stop_indices.end });
            residue += frame.sum(Goods::Drops, stop_indices);
            if residue >= capacity {
                let more = if residue < 2 * capacity { 1 } else { residue / capacity };
                (loads, residue) = (loads + more, residue - more * capacity);
            }
            once.push(Stretch { loads, residue: residue as u64, length: next - offset });
            offset = next;
        }
        Ok(Self { once, capacity: frame.capacity })
    }

    #[inline]
    fn get(&self, stretch: usize) -> Stretch {
        let Some(again) = stretch.checked_sub(self.once.len()) else { return self.once[stretch] };
        let (first, all) = (self.once[again], self.once[self.once.len() - 1]);
        let carry = first.residue + all.residue >= self.capacity;
        Stretch {
            loads: first.loads + all.loads + u128::from(carry),
            residue: first.residue + all.residue - if carry { self.capacity } else { 0 },
            length: first.length,
        }
    }

    fn drops_before(&self, stretch: usize) -> u128 {
        let stretch = self.get(stretch);
        stretch.loads * u128::from(self.capacity) + u128::from(stretch.residue)
    }
}

/// What the stretches of both sides cost, by the residue at which the sides part.
struct Sides<'a> {
    frame: &'a Frame<'a>,
    ring: Unrolled,
    /// The residues that occur, rising, and the rank among them of each stretch's. Both are empty
    /// if the capacity is small enough for each residue to be its own rank.
    residues: Vec<u64>,
    ranks: Vec<u32>,
    tree: SegmentTree,
    lengths: PerSide<i64>,
    /// The part of the total that comes from the whole loads before each stretch.
    whole: Sum,
}

impl<'a> Sides<'a> {
    fn new(frame: &'a Frame<'a>, ring: Unrolled) -> Fallible<Self> {
        let (count, mut residues, mut ranks) = (2 * ring.once.len(), Vec::new(), Vec::new());
        if frame.capacity > count as u64 {
            let mut order =
                memory::collect((0..count).map(|at| (ring.get(at).residue, at as u32)))?;
            order.sort_unstable_by_key(|stretch| stretch.0);
            ranks = memory::collect((0..count).map(|_| 0))?;
            for same in order.chunk_by(|a, b| a.0 == b.0) {
                same.iter().for_each(|stretch| ranks[stretch.1 as usize] = residues.len() as u32);
                memory::push(&mut residues, same[0].0)?;
            }
        }
        let size = if ranks.is_empty() { frame.capacity as usize } else { residues.len() };
        let tree = SegmentTree::new(size)?;
        let (lengths, whole) = (PerSide::default(), Sum::default());
        Ok(Self { frame, ring, residues, ranks, tree, lengths, whole })
    }

    #[inline]
    fn rank(&self, index: usize, stretch: Stretch) -> usize {
        self.ranks.get(index).map_or(stretch.residue as usize, |&rank| rank as usize)
    }

    /// Adds a stretch to a side, with a `sign` of 1, or takes it away, with −1.
    #[inline]
    fn change(&mut self, side: Side, index: usize, sign: i64) {
        let stretch = self.ring.get(index);
        let (rank, length) = (self.rank(index, stretch), sign * stretch.length as i64);
        self.lengths[side] += length;
        // It takes one more trip if the sides part above its residue, or below it on the other side.
        let (from, by) = if side == Side::Clockwise { (rank + 1, length) } else { (rank, -length) };
        self.tree.raise(from, by);
        self.whole.add(-2 * by, stretch.loads);
    }

    /// The plan from the place before stretch `depot`, where the sides part at stretch `parting`.
    #[inline]
    fn layout(&self, depot: usize, parting: usize, last: usize) -> Layout {
        let (near, far) = (self.lengths[Side::Clockwise], self.lengths[Side::Counterclockwise]);
        let middle = self.ring.get(parting);
        let (here, [below, above]) = self.tree.around(self.rank(parting, middle));
        let mut total = self.whole;
        total.add(2 * (near - far), middle.loads);
        total.add(2 * (far + here), 1);

        // A lap moves the parting down by its split: to a lower residue, or round to a higher one.
        let mut best = Lap::break_even(self.frame);
        for (least, side_length) in [(below, far), (above, near)] {
            let Some(least) = least else { continue };
            let (spared, capacity) = (here - least.value + side_length, self.frame.capacity);
            if spared > best.spared as i64 {
                let rank = self.tree.index_of(least);
                // Ranks past the last are padding, and stand for the highest residue.
                let residue = match &self.residues[..] {
                    [] => (rank as u64).min(capacity - 1),
                    residues => residues.get(rank).copied().unwrap_or(capacity - 1),
                };
                let split = (middle.residue + capacity - residue) % capacity;
                best = Lap { split, spared: spared as u64 };
            }
        }
        let drops = |from, to| self.ring.drops_before(to) - self.ring.drops_before(from);
        let amounts = PerSide::from_fn(|side| match side {
            Side::Clockwise => drops(depot, parting),
            Side::Counterclockwise => drops(parting, last),
        });
        two_way::with_lap(self.frame, Goods::Drops, OutAndBack { total, amounts }, best)
    }
}
