//! Puts stops in order of position and then name, and merges those that agree in both.

use super::Names;
use super::Stops;
use crate::number::{LIMIT, Numbers};

pub(crate) fn sorted(stops: Stops) -> Stops {
    let positions = &stops.positions;
    if positions.iter().is_sorted_by(|a, b| a < b) {
        return stops;
    }
    let (least, most) =
        positions.iter().fold((i64::MAX, i64::MIN), |(a, b), p| (a.min(p), b.max(p)));
    let row_bits = usize::BITS - positions.len().leading_zeros();

    // A position and its row in one word sort about twice as fast as a pair.
    if (most - least).leading_zeros() >= row_bits {
        let key = |p: i64, row: usize| ((p - least) as u64) << row_bits | row as u64;
        let split =
            |key: u64| ((key >> row_bits) as i64 + least, (key & ((1 << row_bits) - 1)) as usize);
        arrange(sorted_keys(positions, least, most, key), split, stops)
    } else {
        arrange(sorted_keys(positions, least, most, |p, row| (p, row)), |key| key, stops)
    }
}

/// The `key` of each position and its row, in order. They are first dealt into buckets by their
/// leading bits, which leaves short runs to sort.
fn sorted_keys<K: Copy + Ord + Default>(
    positions: &Numbers,
    least: i64,
    most: i64,
    key: impl Fn(i64, usize) -> K,
) -> Vec<K> {
    let bits = (positions.len() / 8).clamp(1, 1 << 16).ilog2();
    let shift = (i64::BITS - (most - least).leading_zeros()).saturating_sub(bits);
    let bucket = |position: i64| ((position - least) >> shift) as usize;

    let mut next = vec![0u32; 1 << bits];
    positions.iter().for_each(|position| next[bucket(position)] += 1);
    next.iter_mut().fold(0, |start, count| start + std::mem::replace(count, start));
    let mut keys = vec![K::default(); positions.len()];
    for (row, position) in positions.iter().enumerate() {
        let next = &mut next[bucket(position)];
        keys[*next as usize] = key(position, row);
        *next += 1;
    }
    let mut start = 0;
    for end in next {
        keys[std::mem::replace(&mut start, end as usize)..end as usize].sort_unstable();
    }
    keys
}

/// `stops` in the order of `keys`, each of which `split` takes apart into a position and a row.
fn arrange<K: Copy>(
    mut keys: Vec<K>,
    split: impl Fn(K) -> (i64, usize),
    Stops { length, positions, mut quantities, names }: Stops,
) -> Stops {
    let (position, row) = (|key: &K| split(*key).0, |key: &K| split(*key).1);
    let name = |key: &K| names.get(row(key));
    let mut sorted_names = Names::default();
    if !names.is_empty() {
        for place in keys.chunk_by_mut(|a, b| position(a) == position(b)) {
            place.sort_by_key(name);
        }
    }
    keys.dedup_by(|later, first| {
        position(later) == position(first)
            && name(later) == name(first)
            && absorb(&mut quantities, row(first), row(later))
    });
    if !names.is_empty() {
        for (index, key) in keys.iter().enumerate() {
            name(key).inspect(|name| sorted_names.set(index, name));
        }
    }
    Stops {
        length,
        positions: positions.refilled(keys.iter().map(position)),
        quantities: quantities.picked(keys.iter().map(row)),
        names: sorted_names,
    }
}

/// Adds the quantity of row `later` to that of row `first`, unless that would pass the limit.
#[inline(never)]
fn absorb(quantities: &mut Numbers, first: usize, later: usize) -> bool {
    let sum = quantities.get(first) + quantities.get(later);
    let fits = sum <= LIMIT as i64;
    if fits {
        quantities.set(first, sum);
    }
    fits
}
