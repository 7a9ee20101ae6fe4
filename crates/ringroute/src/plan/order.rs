//! Puts stops in order of position and then name, and merges those that agree in both.

use super::Stops;
use super::numbers::{LIMIT, Numbers};
use super::stops::Names;

pub(super) fn sorted(stops: Stops) -> Stops {
    let Stops { length, positions, quantities, names } = &stops;
    if positions.iter().is_sorted_by(|a, b| a < b) {
        return stops;
    }
    let (least, most) =
        positions.iter().fold((i64::MAX, i64::MIN), |(a, b), p| (a.min(p), b.max(p)));
    let row_bits = usize::BITS - positions.len().leading_zeros();

    let mut sorted = Stops {
        length: *length,
        positions: Numbers::new(positions.scale),
        quantities: Numbers::new(quantities.scale),
        names: Names::default(),
    };
    // A position and its row in one word sort about twice as fast as a pair.
    if (most - least).leading_zeros() >= row_bits {
        let keys = positions.iter().zip(0..).map(|(p, row)| ((p - least) as u64) << row_bits | row);
        let split =
            |key: u64| ((key >> row_bits) as i64 + least, (key & ((1 << row_bits) - 1)) as usize);
        merge(keys.collect(), split, quantities, names, &mut sorted);
    } else {
        merge(positions.iter().zip(0..).collect(), |key| key, quantities, names, &mut sorted);
    }
    sorted
}

/// Sorts `keys`, each of which `split` takes apart into a position and a row, and fills `out`.
fn merge<K: Copy + Ord>(
    mut keys: Vec<K>,
    split: impl Fn(K) -> (i64, usize),
    quantities: &Numbers,
    names: &Names,
    out: &mut Stops,
) {
    keys.sort_unstable();
    let name = |key: K| names.get(split(key).1);
    for place in keys.chunk_by_mut(|&a, &b| split(a).0 == split(b).0) {
        place.sort_by_key(|&key| name(key));
        for same in place.chunk_by(|&a, &b| name(a) == name(b)) {
            let mut push = |quantity: i64| {
                if let Some(name) = name(same[0]) {
                    out.names.set(out.positions.len(), name);
                }
                out.positions.push_units(split(same[0]).0);
                out.quantities.push_units(quantity);
            };
            let mut sum = 0;
            for &key in same {
                let quantity = quantities.get(split(key).1);
                if sum + quantity > LIMIT as i64 {
                    push(std::mem::take(&mut sum));
                }
                sum += quantity;
            }
            push(sum);
        }
    }
}
