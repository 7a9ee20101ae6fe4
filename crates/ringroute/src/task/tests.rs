//! The reader across buffer and thread boundaries, which only tests inside the crate can move.

use std::io::{Seek, Write};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::method;

fn file_of(text: &[u8]) -> File {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(text).unwrap();
    file.rewind().unwrap();
    file
}

/// Runs of positions, each run with its own separator.
fn tasks() -> impl Strategy<Value = (usize, u32, Vec<u32>, Vec<&'static str>)> {
    let length = prop_oneof![1..20u32, 1..100_000u32, Just(1_000_000_000), Just(u32::MAX)];
    let separator =
        prop::sample::select(vec![" ", "\n", "\r\n", "\r", "\t", "  ", "\u{a0}", "\u{202f}"]);
    (length, prop_oneof![1..300usize, 1..7000usize]).prop_flat_map(move |(length, count)| {
        let positions = prop::collection::vec(0..length, count).prop_map(|mut positions| {
            positions.sort_unstable();
            positions
        });
        let capacity = prop_oneof![1..10usize, 1..count + 2];
        (capacity, Just(length), positions, prop::collection::vec(separator.clone(), 1..5))
    })
}

fn text_of(capacity: usize, length: u32, words: &[String], separators: &[&str]) -> String {
    let mut text = format!("{} {capacity} {length}\n", words.len());
    for (index, word) in words.iter().enumerate() {
        text += word;
        text += separators[index * separators.len() / words.len()];
    }
    text
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(2015), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_back_end_and_split_gives_the_plain_total(
        (capacity, length, positions, separators) in tasks(),
        buffer in prop_oneof![1..40usize, 1..5000usize, Just(1 << 17)],
        threads in 2..5usize,
    ) {
        let words: Vec<String> = positions.iter().map(u32::to_string).collect();
        let text = text_of(capacity, length, &words, &separators);
        let expected = method::total(capacity, length, &positions);
        for backend in Backend::available() {
            let reader = Reader::new().backend(backend).threads(threads).splits(buffer, 1);
            prop_assert_eq!(reader.solve(text.as_bytes()).unwrap(), expected);
            prop_assert_eq!(&reader.read(text.as_bytes()).unwrap().positions, &positions);
            if positions.len() > 50 {
                // Called directly, since `solve_file` would hide a failure by reading again.
                let file = file_of(text.as_bytes());
                let body = file::Body::of(&reader, &file, 0..text.len() as u64).unwrap();
                prop_assert_eq!(body.total_in_parts(), Some(expected));
                let across = body.total_across();
                let even = separators.len() == 1 && (buffer..positions.len()).contains(&capacity);
                prop_assert!(across == Some(expected) || across.is_none() && !even, "{across:?}");
            }
        }
    }

    #[test]
    fn a_fault_anywhere_is_named_with_its_line_and_number(
        (capacity, length, positions, separators) in tasks(),
        place in any::<prop::sample::Index>(),
        buffer in prop_oneof![1..40usize, 1..5000usize, Just(1 << 17)],
        fault in 0..4,
    ) {
        let at = place.index(positions.len());
        let mut words: Vec<String> = positions.iter().map(u32::to_string).collect();
        let (word, kind) = match fault {
            0 if at > 0 && positions[at - 1] > 0 => ((positions[at - 1] - 1).to_string(), ReadErrorKind::Unsorted),
            1 => (length.to_string(), ReadErrorKind::OutOfRange),
            2 => ("-1".to_owned(), ReadErrorKind::OutOfRange),
            _ => (format!(":{}", &words[at][1..]), ReadErrorKind::NotANumber),
        };
        words[at] = "@".to_owned();
        let text = text_of(capacity, length, &words, &separators);
        let before = text.split('@').next().unwrap().replace("\r\n", "\n");
        let place = format!("line {}: position {} is ", 1 + before.matches(['\r', '\n']).count(), at + 1);
        let text = text.replace('@', &word);
        for backend in Backend::available() {
            let reader = Reader::new().backend(backend).threads(3).splits(buffer, 1);
            let error = reader.solve_file(&file_of(text.as_bytes())).unwrap_err();
            prop_assert_eq!(error.kind(), kind);
            prop_assert!(error.to_string().starts_with(&place), "{error} is not at {place}");
        }
    }
}

/// A reader that takes a file with K = 7 in parts, and one that takes it across.
fn both_ways() -> [Reader; 2] {
    [512, 7].map(|buffer| Reader::new().threads(4).splits(buffer, 1))
}

#[test]
fn disorder_is_found_at_every_place_including_between_threads() {
    for at in 1..300 {
        let words: Vec<String> =
            (0..300).map(|i| (if i < at { 2000 + i } else { 1000 + i }).to_string()).collect();
        for reader in both_ways() {
            let error = reader.solve_file(&file_of(text_of(7, 9000, &words, &[" "]).as_bytes()));
            assert_eq!(error.unwrap_err().kind(), ReadErrorKind::Unsorted);
        }
    }
}

#[test]
fn a_change_of_any_byte_gives_what_one_pass_gives() {
    let words: Vec<String> = (0..60).map(|i| (i * i).to_string()).collect();
    let text = text_of(7, 3600, &words, &[" "]).into_bytes();
    for (at, byte) in (0..text.len()).flat_map(|at| b" 09\x1a".map(|byte| (at, byte))) {
        let mut text = text.clone();
        text[at] = byte;
        for reader in both_ways() {
            assert_eq!(reader.solve_file(&file_of(&text)).ok(), reader.solve(&text[..]).ok());
        }
    }
}

#[test]
fn the_offset_ends_at_the_end_and_a_file_that_lost_its_last_digit_gives_no_total() {
    let text = format!("101 7 900\n{}123", "1 ".repeat(100));
    for reader in both_ways().into_iter().chain([Reader::new()]) {
        let mut file = file_of(text.as_bytes());
        assert_eq!(reader.solve_file(&file).unwrap(), 274);
        assert_eq!(file.stream_position().unwrap(), text.len() as u64);
        file.set_len(text.len() as u64 - 1).unwrap();
        assert_eq!(
            file::Body::of(&reader, &file, 0..text.len() as u64).and_then(|it| it.total()),
            None
        );
    }
}

#[test]
fn a_piece_of_several_batches_is_added_whole_and_checked_where_they_meet() {
    let (capacity, length) = (20_000, 1_000_000);
    let total_across = |positions: &[u32]| {
        let words: Vec<String> = positions.iter().map(u32::to_string).collect();
        let text = text_of(capacity, length, &words, &[" "]);
        let (reader, file) = (Reader::new().splits(capacity, 1), file_of(text.as_bytes()));
        file::Body::of(&reader, &file, 0..text.len() as u64).unwrap().total_across()
    };
    // 20,001 of them are clockwise, so the first piece starts with the first of them.
    let positions: Vec<u32> = (0..25_000).map(|index| 100_000 + 20 * index).collect();
    assert_eq!(total_across(&positions), Some(method::total(capacity, length, &positions)));
    for at in 2000..2050 {
        let mut swapped = positions.clone();
        swapped.swap(at, at + 1);
        assert_eq!(total_across(&swapped), None, "{at}");
    }
}
