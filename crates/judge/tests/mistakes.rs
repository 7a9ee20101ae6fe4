//! A solution's answers to the small cases name its mistake, or the kind of case that it fails on.

use ringroute_judge::mistake::{self, Answer, Diagnosis, KINDS, MISTAKES, Ring};
use ringroute_judge::suite::{Case, Rng};

/// K, L and the positions.
fn numbers(case: &Case) -> (usize, i128, Vec<i128>) {
    let mut text = Vec::new();
    case.write(&mut text).unwrap();
    let text = String::from_utf8(text).unwrap();
    let all: Vec<i128> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    (all[1] as usize, all[2], all[3..].into())
}

fn diagnosis(mut solution: impl FnMut(&Case) -> Answer) -> Option<Diagnosis> {
    let cases = mistake::small_cases();
    mistake::diagnose(&Vec::from_iter(cases.iter().map(|case| (case, solution(case)))))
}

/// The two arrays, where a trip costs at most `laps` times L, and only some splits are tried.
fn two_arrays(case: &Case, laps: i128, splits: impl Fn(usize, usize) -> bool) -> Answer {
    let (k, l, p) = numbers(case);
    let n = p.len();
    let (mut up, mut down) = (vec![0; n + 1], vec![0; n + 1]);
    for i in 1..=n {
        up[i] = up[i.saturating_sub(k)] + (laps * l).min(2 * p[i - 1]);
        down[i] = down[i.saturating_sub(k)] + (laps * l).min(2 * (l - p[n - i]));
    }
    let totals = (0..=n).filter(|&i| splits(i, n)).map(|i| up[i] + down[n - i]);
    totals.min().map_or(Answer::Crash, Answer::Number)
}

#[test]
fn each_known_mistake_is_named_and_has_a_case_in_which_someone_walks() {
    for known in MISTAKES {
        let named = diagnosis(|case| Answer::Number((known.answer)(&Ring::of(case))));
        assert_eq!(named.unwrap().key, known.key);
        let case = mistake::smallest_against(known).unwrap();
        assert!(numbers(&case).2.iter().any(|&at| at > 0), "{}", known.key);
    }
}

#[test]
fn any_small_infinity_is_named_and_only_wrapping_is_an_overflow() {
    let key = |solution: &dyn Fn(i128) -> i128| {
        diagnosis(|case| Answer::Number(solution(Ring::of(case).total()))).unwrap().key
    };
    for infinity in [99_999, 1_000_000_009, 1 << 30, 1 << 31] {
        assert_eq!(key(&|right| right.min(infinity)), "small-infinity");
    }
    assert_eq!(key(&|right| (right as u32).into()), "overflow");
    assert_eq!(key(&|right| right % (1 << 31)), "overflow");
    assert!(key(&|right| right % 2_000_000_011).starts_with("too-low:"));
}

#[test]
fn each_kind_of_case_is_told_from_the_others() {
    let cases = mistake::small_cases();
    for kind in KINDS {
        let holds = |case: &Case| (kind.holds)(&Ring::of(case));
        let named =
            diagnosis(|case| Answer::Number(Ring::of(case).total() + 7 * i128::from(holds(case))));
        let count = cases.iter().filter(|case| holds(case)).count();
        let others = cases.len() - count;
        assert_eq!(
            named.unwrap().text,
            format!(
                "It is too high in all {count} small cases where {}. It is right in the {others} cases of other kinds. Each wrong answer is off by exactly 7.",
                kind.words
            )
        );
    }
}

#[test]
fn the_two_arrays_with_a_piece_left_out_get_the_kind_that_needs_that_piece() {
    let key = |laps, splits: fn(usize, usize) -> bool| {
        diagnosis(|case| two_arrays(case, laps, splits)).map(|it| it.key)
    };
    assert_eq!(key(1, |_, _| true), None);
    let no_lap = diagnosis(|case| two_arrays(case, 9, |_, _| true)).unwrap();
    assert!(no_lap.key == "too-high:needs-lap" && no_lap.text.starts_with("It is too high in all"));
    assert_eq!(key(1, |i, _| i > 0).unwrap(), "too-high:all-counterclockwise");
    assert_eq!(key(1, |i, n| i < n).unwrap(), "too-high:all-clockwise");
    assert_eq!(key(1, |i, n| i == 0 || i == n).unwrap(), "too-high:both-ways");
}

#[test]
fn failures_that_have_nothing_in_common_get_no_kind() {
    for seed in 0..60 {
        let (mut rng, share) = (Rng::new(seed, "failures"), [1, 2, 5, 15, 30][seed as usize % 5]);
        let named = diagnosis(|case| {
            Answer::Number(Ring::of(case).total() - i128::from(rng.roll(1..=100) <= share))
        });
        assert_eq!(named, None, "seed {seed}");
    }
}

#[test]
fn a_solution_that_fails_nearly_always_is_told_only_that() {
    let text = |solution: fn(i128) -> Answer| {
        diagnosis(|case| solution(Ring::of(case).total())).unwrap().text
    };
    assert_eq!(text(|_| Answer::Number(0)), "It answers 0 in all 400 small cases.");
    assert_eq!(text(|_| Answer::Crash), "It crashes in all 400 small cases.");
    assert_eq!(
        text(|right| Answer::Number(right - 1)),
        "It is too low in all 400 small cases. Each wrong answer is off by exactly 1."
    );
    assert!(text(|right| Answer::Number(right / 2)).ends_with("is half the right one."));
    assert!(text(|right| Answer::Number(right + 1 + right % 7)).contains("off by at most 7, even"));
    assert!(text(|_| Answer::NoNumber).contains("a decimal point"));
}
