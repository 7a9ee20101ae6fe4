//! Each known mistake is named by its answers, and a pasted output is judged or explained.

use ringroute_judge::Language;
use ringroute_judge::mistake::{MISTAKES, Ring};
use ringroute_judge::practice::{self, Checked, Results};

fn output(answer: impl Fn(&Ring) -> i128) -> String {
    let source = practice::source(Language::Python).unwrap().1;
    let stamp = &source.split_once("f\"check ").unwrap().1[..4];
    let cases = practice::cases().into_iter().zip(1..);
    cases
        .map(|(case, at)| format!("check {stamp} case {at} = {};\n", answer(&Ring::of(&case))))
        .collect()
}

fn results(output: &str) -> Results {
    match practice::check(output) {
        Checked::Judged(results) => results,
        Checked::Unusable(why, _) => panic!("{why}"),
    }
}

#[test]
fn each_mistake_is_named_and_has_a_case_against_it() {
    for mistake in MISTAKES {
        assert_eq!(results(&output(mistake.answer)).mistake.map(|it| it.key), Some(mistake.key));
        assert!(practice::smallest_against(mistake).is_some(), "{}", mistake.key);
    }
}

#[test]
fn right_answers_pass_and_an_unknown_mistake_is_not_named() {
    let noisy = format!("$ ./check\r\n{}", output(Ring::total).replace('\n', "\r\ndebug: "));
    let right = results(&noisy);
    assert!(right.failure.is_none() && right.mistake.is_none() && right.other_lines == 2);
    assert!(right.subtasks.iter().all(|(_, passed, all)| passed == all && *all > 50));

    let odd = results(&output(|ring| ring.total() + i128::from(ring.total() % 7 == 3)));
    assert!(odd.failure.is_some() && odd.mistake.is_none());
}

#[test]
fn an_output_that_is_not_whole_is_explained() {
    let whole = output(Ring::total);
    for (text, words) in [
        ("", "no answer"),
        (&whole[..whole.len() - 2], "ends after case 299"),
        (&whole[100..], "Case 1 is missing"),
        ("check 0000 case 1 = 10;", "other cases"),
    ] {
        assert!(
            matches!(practice::check(text), Checked::Unusable(why, _) if why.contains(words)),
            "{words}"
        );
    }
}
