//! The method as plainly as it can be written; `docs/method.md` derives it.
//!
//! Everything in `delivery`, `simd` and `task` computes this same number, faster.

/// The least total for sorted `positions` below `length`, with a `capacity` of at least 1.
pub(crate) fn total(capacity: usize, length: u32, positions: &[u32]) -> u128 {
    let clockwise = positions.partition_point(|&p| is_clockwise(p, length));
    let (near, far) = positions.split_at(clockwise);

    // Column c holds the points where trips turn back if a lap takes c items off the far side.
    let mut columns = vec![0; capacity];
    for (rank, &p) in near.iter().rev().enumerate() {
        columns[(capacity - rank % capacity) % capacity] += u128::from(p);
    }
    for (rank, &p) in far.iter().enumerate() {
        columns[rank % capacity] += u128::from(length - p);
    }

    let least = columns.iter().fold(columns[0], |least, &column| least.min(column));
    choose(length, columns[0], least)
}

/// Whether the short way to `position` is clockwise. The point opposite the depot counts as such.
pub(crate) fn is_clockwise(position: u32, length: u32) -> bool {
    position <= length / 2
}

/// The better of no lap, turning at the `home` column, and one lap, turning at the `least` one.
pub(crate) fn choose(length: u32, home: u128, least: u128) -> u128 {
    (2 * home).min(u128::from(length) + 2 * least)
}
