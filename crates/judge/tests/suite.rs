//! The generated tests keep their bounds, have their shapes, and never change for a seed.

use ringroute_judge::suite::{self, Test};
use ringroute_judge::{Header, Subtask, validate};

fn bytes(test: &Test) -> Vec<u8> {
    let mut bytes = Vec::new();
    test.write(&mut bytes).unwrap();
    bytes
}

/// The least totals without a lap and with one, from tables of trips that turn back.
fn totals(Header { capacity, length, .. }: Header, positions: &[u32]) -> (u64, u64) {
    let (count, capacity) = (positions.len(), capacity as usize);
    let (mut up, mut down) = (vec![0; count + 1], vec![0; count + 1]);
    for i in 1..=count {
        up[i] = up[i.saturating_sub(capacity)] + 2 * u64::from(positions[i - 1]);
        down[i] = down[i.saturating_sub(capacity)] + 2 * u64::from(length - positions[count - i]);
    }
    let least =
        |lap| (0..=count).map(|i| up[i] + down[(count - i).saturating_sub(lap)]).min().unwrap();
    (least(0), least(capacity) + u64::from(length))
}

fn check(test: &Test) {
    let (positions, Header { count, capacity, length }) =
        (test.positions().collect::<Vec<_>>(), test.header);
    let near = positions.iter().filter(|&&p| 2 * p < length).count() as u32;
    let (turning, lap) = totals(test.header, &positions);
    let holds = match test.shape.as_str() {
        "largest" => count == test.subtask.most_teams,
        "near-half" => near == count,
        "far-half" => near == 0,
        "few-near" => (1..=3).contains(&near),
        "few-far" => (1..=3).contains(&(count - near)),
        "at-zero" => positions[0] == 0,
        "at-last" => positions.contains(&(length - 1)),
        "opposite" => positions.iter().any(|p| 2 * p == length),
        "odd-length" => length % 2 == 1,
        "even-length" => length % 2 == 0,
        "duplicates" => positions.chunk_by(u32::eq).count() <= 3,
        "lap-wins" => lap < turning,
        "lap-just-wins" => lap + 1 == turning,
        "lap-just-loses" => lap == turning + 1,
        "large-total" => turning.min(lap) > 1 << 32,
        "k-root" => capacity == count.isqrt(),
        "k-half" => capacity.abs_diff(count / 2) <= 1,
        "k-above-n" | "k-just-above-n" | "k-far-above-n" => capacity > count,
        "k-two-fifths" => (3 * capacity > count || count < 10) && 2 * capacity < count,
        "k-two-thirds" | "k-nearly-all" => (2 * capacity > count || count < 10) && capacity < count,
        _ => positions.len() == count as usize,
    };
    assert!(holds, "{}: {:?}", test.name(), test.header);
    let fits = validate(&bytes(test)[..], Some(test.subtask)).unwrap();
    assert!(fits.unwrap().contains(&test.subtask));
}

#[test]
fn every_test_is_valid_and_has_its_shape() {
    for (seeds, subtasks) in [(0..60, &Subtask::ALL[..4]), (0..1, &Subtask::ALL[4..])] {
        for seed in seeds {
            let tests = subtasks.iter().flat_map(|&subtask| suite::tests(subtask, seed));
            tests.filter(|test| test.header.count <= 1_000_000).for_each(|test| check(&test));
        }
    }
}

#[test]
#[ignore = "full size"]
fn so_does_every_test_of_full_size() {
    suite::tests(Subtask::ALL[5], 0).for_each(|test| check(&test));
}

#[test]
fn a_subtask_lacks_only_the_shapes_that_its_bounds_rule_out() {
    let lacking = [
        &["lap-wins", "lap-just-wins", "k-two", "k-small"][..],
        &["large-total", "k-all-but-one", "k-two-fifths", "k-two-thirds", "k-nearly-all"],
        &[],
        &[],
        &[],
        &[],
    ];
    for (subtask, lacking) in Subtask::ALL.into_iter().zip(lacking) {
        for seed in 0..50 {
            let absent = suite::SHAPES.iter().filter(|shape| shape.test(subtask, seed).is_none());
            let absent = absent.filter(|shape| subtask.number == 6 || !shape.name.contains("-k-"));
            let (above, rest): (Vec<_>, Vec<_>) =
                absent.map(|shape| shape.name).partition(|name| name.ends_with("above-n"));
            assert_eq!(
                (&rest[..], above.is_empty()),
                (lacking, subtask.number == 5),
                "{subtask:?}"
            );
        }
    }
}

#[test]
fn a_seed_always_gives_the_same_bytes() {
    let hash = |seed| {
        let tests = Subtask::ALL.into_iter().flat_map(|subtask| suite::tests(subtask, seed));
        let first_shapes =
            |test: &Test| suite::SHAPES[..27].iter().any(|shape| shape.name == test.shape);
        let all = tests
            .filter(|test| first_shapes(test) && test.header.count < 300_000)
            .flat_map(|test| bytes(&test));
        all.fold(0u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    };
    assert_eq!([hash(0), hash(7)], [4432195920574872659, 4224026295961254306]);
}

#[test]
fn the_strict_format_is_held_to_the_byte() {
    let faults = [
        ("", "line 1, column 1: found the end of the file; expected N"),
        ("\u{feff}1 1 1\n0\n", "byte-order mark"),
        ("3  2 8\n1 2 5\n", "line 1, column 3: found a space"),
        ("3 2 8\r\n1 2 5\r\n", "line 1, column 6: found a carriage return"),
        ("3 2 8\n1 2 5", "line 2, column 6: found the end of the file; expected a line end"),
        ("3 2 8\n1 2 5 \n", "line 2, column 6: found a space"),
        ("3 2 8\n1 2 5\n\n", "line 3, column 1"),
        ("3 2 8\n1 2\n", "line 2, column 4: found a line end"),
        (
            "3 2 8\n1 02 5\n",
            "line 2, column 3: position 2 of 3 (sorted, and below L) has a leading zero",
        ),
        ("3 2 8\n2 1 5\n", "is 1; expected 2 to 7"),
        ("3 2 8\n1 2 8\n", "is 8; expected 2 to 7"),
        ("1 3001 8\n1\n", "K is 3001; expected 1 to 3000"),
        ("10000001 1 8\n", "N is 10000001"),
        ("1 1 1000000001\n0\n", "L is 1000000001"),
        ("1 1 99999999999999999999999\n", "too many digits"),
    ];
    for (text, words) in faults {
        let result = validate(text.as_bytes(), None).unwrap();
        assert!(result.as_ref().is_err_and(|fault| fault.contains(words)), "{text:?}: {result:?}");
    }
}

#[test]
fn the_suite_has_every_tiniest_case_once_and_some_300_tests() {
    let tests = suite::counting_for(&Subtask::ALL, 0);
    assert!((300..=340).contains(&tests.len()), "{}", tests.len());
    let is_tiniest = |test: &&Test| {
        let Header { count, capacity, length } = test.header;
        count <= 2 && length <= 4 && capacity <= count + 1
    };
    let tiniest: Vec<_> = tests.iter().filter(is_tiniest).map(bytes).collect();
    // One team has 10 places and 2 capacities; two have 20 and 3.
    assert_eq!((tiniest.len(), std::collections::BTreeSet::from_iter(&tiniest).len()), (80, 80));
    tests.iter().filter(|test| !test.has_a_shape()).for_each(check);
}

#[test]
fn at_every_seed_the_large_tests_cross_each_spread_with_each_region_of_k() {
    for seed in [0, 1, 99] {
        let tests = suite::tests(Subtask::ALL[5], seed);
        let region = |test: Test| {
            let Header { count, capacity, length } = test.header;
            let near = test.positions().filter(|&at| 2 * at <= length).count() as u32;
            let spread = [0, 9, count - 10, count - 1].partition_point(|&most| most < near);
            (spread, [3000, count / 2, count - 1].partition_point(|&most| most < capacity))
        };
        let large = tests.filter(|test| (50_000..110_000).contains(&test.header.count));
        assert_eq!(std::collections::BTreeSet::from_iter(large.map(region)).len(), 20);
    }
}
