//! A bucket sort of rows by their position. One pass deals them into buckets of equal width, and
//! each bucket is then sorted on its own, within the cache.

use std::ops::RangeInclusive;
use std::sync::Mutex;
use std::thread;

use crate::memory::{self, Fallible};
use crate::number::Numbers;

/// With more buckets, dealing the rows out misses the cache.
const MOST_BUCKET_BITS: u32 = 14;
/// The fewest rows that are worth a second thread.
const MANY_ROWS: usize = 1 << 17;

/// The `key` of each row, in rising order. A greater position must give a greater key, and all
/// `positions` must lie in `range`.
pub(super) fn sorted_keys<K: Copy + Default + Ord + Send>(
    positions: &Numbers,
    range: RangeInclusive<i64>,
    key: impl Fn(i64, usize) -> K,
) -> Fallible<Vec<K>> {
    let (least, width) = (*range.start(), range.end().abs_diff(*range.start()));
    let bucket_bits = positions.len().ilog2().min(MOST_BUCKET_BITS);
    let shift = (u64::BITS - width.leading_zeros()).saturating_sub(bucket_bits);
    let bucket_of = |position: i64| ((position - least) >> shift) as usize;

    // `next` first counts the rows of each bucket, and then says where its next key goes.
    let mut next = vec![0; 1 << bucket_bits];
    positions.for_each(|_, position| next[bucket_of(position)] += 1);
    let mut start = 0;
    for place in &mut next {
        start += std::mem::replace(place, start);
    }
    let mut keys = memory::collect(std::iter::repeat_n(K::default(), positions.len()))?;
    positions.for_each(|row, position| {
        let place = &mut next[bucket_of(position)];
        keys[*place] = key(position, row);
        *place += 1;
    });

    sort_buckets(&mut keys, &next);
    Ok(keys)
}

/// Sorts each bucket of `keys`, given where they end. Many keys get a second thread, if there can be one.
fn sort_buckets<K: Ord + Send>(mut keys: &mut [K], ends: &[usize]) {
    let count = keys.len();
    let mut bucket = |end: &usize| keys.split_off_mut(..end - (count - keys.len()));
    let mut buckets: Vec<&mut [K]> = ends.iter().filter_map(&mut bucket).collect();
    let batches = Mutex::new(buckets.chunks_mut(64));
    let sort = || {
        let next_batch = || batches.lock().ok()?.next();
        std::iter::from_fn(next_batch).flatten().for_each(|bucket| bucket.sort_unstable());
    };
    if count < MANY_ROWS {
        return sort();
    }
    thread::scope(|scope| {
        let _ = thread::Builder::new().spawn_scoped(scope, sort);
        sort();
    });
}

#[test]
fn the_keys_are_those_of_a_plain_sort_at_every_size_and_spread() {
    let mut rng = crate::plan::rng::Rng::seeded(2015);
    for count in (2..40).chain([(1 << MOST_BUCKET_BITS) - 1, MANY_ROWS - 1, MANY_ROWS + 3]) {
        for (least, spread) in [(7, 1), (0, 3), (5, 1 << 32), (-(10i64.pow(18)), 2 * 10u64.pow(18))]
        {
            let mut positions = Numbers::default();
            for _ in 0..count {
                positions.push_units(least + (rng.next_u64() % spread) as i64).unwrap();
            }
            let mut expected: Vec<(i64, usize)> = positions.iter().zip(0..).collect();
            expected.sort_unstable();
            let (least, most) = positions.bounds();
            let keys = sorted_keys(&positions, least..=most, |position, row| (position, row));
            assert!(keys.unwrap() == expected, "{count} rows over {spread}");
        }
    }
}
