//! `delivery` against the oracles.

use proptest::prelude::*;
use ringroute::{Backend, Error, delivery};

use crate::oracle;

fn every_sorted(count: usize, length: u32) -> Vec<Vec<u32>> {
    (0..count).fold(vec![vec![]], |lists, _| {
        let extend = |list: &Vec<u32>| {
            let list = list.clone();
            (list.last().copied().unwrap_or(0)..length).map(move |p| [&list[..], &[p]].concat())
        };
        lists.iter().flat_map(extend).collect()
    })
}

#[test]
fn every_tiny_ring_agrees_with_a_search_of_all_moves() {
    for length in 1..=8 {
        for count in 0..=5 {
            for positions in every_sorted(count, length) {
                for capacity in 1..=count as u32 + 1 {
                    let expected = oracle::search(capacity, length, &positions);
                    assert_eq!(delivery(capacity.into(), length, &positions), Ok(expected));
                    assert_eq!(
                        oracle::textbook(capacity as usize, length.into(), &positions),
                        expected
                    );
                }
            }
        }
    }
}

#[test]
fn cases_that_published_solutions_get_wrong() {
    assert_eq!(delivery(1, 1, &[0]), Ok(0));
    assert_eq!(delivery(1, 3, &[1, 2]), Ok(4));
    assert_eq!(delivery(2, 23, &[19, 22]), Ok(8));
    assert_eq!(delivery(4, 10, &[6, 7, 8, 9]), Ok(8));
    assert_eq!(delivery(2, 24, &[6, 12, 12, 22]), Ok(40));
    assert_eq!(delivery(4, 14, &[1, 4, 4, 8, 8, 13]), Ok(18));
    assert_eq!(delivery(3, 23, &[2, 6, 12, 13, 14, 16]), Ok(43));
}

#[test]
fn the_largest_total_of_the_task_is_exact() {
    let positions = vec![500_000_000; 10_000_000];
    for backend in Backend::available() {
        assert_eq!(backend.delivery(1, 1_000_000_000, &positions), Ok(10u128.pow(16)));
    }
}

#[test]
fn every_alignment_and_tail_length_gives_the_same_total() {
    let all: Vec<u32> = (0..300).map(|i| i * 14_000_000 + i * i).collect();
    for backend in Backend::available() {
        for start in 0..16 {
            for end in start + 60..start + 200 {
                for capacity in [1, 3, 64, 77] {
                    let positions = &all[start..end];
                    let expected = oracle::textbook(capacity, 4_000_000_001, positions);
                    assert_eq!(
                        backend.delivery(capacity as u64, 4_000_000_001, positions),
                        Ok(expected)
                    );
                }
            }
        }
    }
}

#[test]
fn disorder_is_found_at_every_index() {
    let sorted: Vec<u32> = (1..9000).map(|i| 2 * i).collect();
    for backend in Backend::available() {
        for at in 1..sorted.len() {
            let mut positions = sorted.clone();
            positions[at] = positions[at - 1] - 1;
            let error = backend.delivery([7, 4100, 9000][at % 3], 20_000, &positions);
            assert!(matches!(error, Err(Error::Unsorted { index, .. }) if index == at));
        }
    }
}

#[test]
fn bad_arguments_are_named() {
    assert_eq!(delivery(0, 8, &[1]), Err(Error::Capacity));
    assert_eq!(delivery(1, 0, &[1]), Err(Error::Length));
    assert!(matches!(
        delivery(1, 8, &[1, 8]),
        Err(Error::OutOfRange { index: 1, position: 8, .. })
    ));
    let negative = delivery(1, u32::MAX, &[-2; 100]).unwrap_err();
    assert!(negative.to_string().starts_with("the position at index 0 is -2;"));
    let mut spike = [3u32; 100];
    spike[0] = u32::MAX;
    assert!(matches!(delivery(9, 8, &spike), Err(Error::OutOfRange { index: 0, .. })));
}

proptest! {
    #![proptest_config(oracle::seeded(400))]

    #[test]
    fn every_back_end_agrees_with_the_textbook(
        length in prop_oneof![1..30u32, 1..=u32::MAX, Just(u32::MAX)],
        raw in prop_oneof![prop::collection::vec(any::<u32>(), 0..200), prop::collection::vec(any::<u32>(), 0..20_000)],
        (from, to) in (any::<u32>(), any::<u32>()),
        capacity in prop_oneof![1..10usize, 1..300usize, 1..20_000usize],
    ) {
        let (from, to) = ((from % length).min(to % length), (from % length).max(to % length));
        let mut positions: Vec<u32> = raw.iter().map(|r| from + r % (to - from + 1)).collect();
        positions.sort_unstable();
        let expected = oracle::textbook(capacity, length.into(), &positions);
        for backend in Backend::available() {
            prop_assert_eq!(backend.delivery(capacity as u64, length, &positions), Ok(expected));
        }
    }
}
