//! A check that needs no judge: one source file with small cases, and a reader of what it prints.

use std::collections::BTreeMap;

use crate::mistake::{self, Mistake, Ring};
use crate::subtask::LONGEST;
use crate::suite::{Case, Rng, tiny};
use crate::{Language, Subtask};

const COUNT: usize = 300;
/// What each template has in place of the cases: the sample.
const PLACEHOLDER: &str = "3, 2, 8, 1, 2, 5";
/// A line of output is `check STAMP case 17 = 42;`.
const MARK: &str = "check ";

/// The same on every machine. Any first few dozen of them are a fair mix.
pub fn cases() -> Vec<Case> {
    let mut rng = Rng::new(0, "practice");
    let mut cases: Vec<Case> = tiny::tests(&Subtask::ALL).iter().map(Case::of).collect();
    cases.push(Case { capacity: 1, length: LONGEST, positions: vec![400_000_000; 3] });
    for &subtask in Subtask::ALL.iter().cycle() {
        // A third are on the longest ring, where totals outgrow 32 bits.
        let case = Case::tiny(subtask, &mut rng);
        let case = if rng.roll(0..=2) == 0 { case.scaled(LONGEST) } else { case };
        match cases.len() {
            COUNT => break,
            _ if cases.contains(&case) => {}
            count => cases.insert(rng.roll(0..=count as u32 / 2) as usize, case),
        }
    }
    cases
}

/// The smallest case that `mistake` gets wrong: by teams, then length, then capacity.
pub fn smallest_against(mistake: &Mistake) -> Option<Case> {
    fn rising(count: usize, length: u32) -> Vec<Vec<u32>> {
        let longer = |start: Vec<u32>| {
            (start.last().copied().unwrap_or(0)..length).map(move |at| [&start[..], &[at]].concat())
        };
        (0..count).fold(vec![Vec::new()], |lists, _| lists.into_iter().flat_map(longer).collect())
    }
    let sizes = (1..=3).flat_map(|count| (1..=9).map(move |length| (count, length)));
    let every_tiny = sizes.flat_map(|(count, length)| {
        let with = move |capacity| {
            rising(count, length).into_iter().map(move |positions| Case {
                capacity,
                length,
                positions,
            })
        };
        (1..=count as u32).flat_map(with)
    });
    let mut larger = cases();
    larger.sort_by_key(size);
    every_tiny
        .chain(larger)
        .find(|case| (mistake.answer)(&Ring::of(case)) != Ring::of(case).total())
}

fn size(case: &Case) -> (bool, usize, u32, u32) {
    (case.header().has_spare_room(), case.positions.len(), case.length, case.capacity)
}

fn numbers(case: &Case) -> impl Iterator<Item = u32> {
    [case.positions.len() as u32, case.capacity, case.length]
        .into_iter()
        .chain(case.positions.iter().copied())
}

/// Tells the output of these cases from that of any others.
fn stamp(cases: &[Case]) -> String {
    let mix = |hash: u32, number: u32| (hash ^ number).wrapping_mul(0x0100_0193);
    format!("{:04X}", cases.iter().flat_map(numbers).fold(0, mix) >> 16)
}

/// The file's name and its text, if there is one for `language`.
pub fn source(language: Language) -> Option<(&'static str, String)> {
    let (name, template) = match language {
        Language::Cpp => ("check.cpp", include_str!("../practice/check.cpp")),
        Language::Python => ("check.py", include_str!("../practice/check.py")),
        Language::Java => ("Main.java", include_str!("../practice/Main.java")),
        Language::Pascal => ("check.pas", include_str!("../practice/check.pas")),
        _ => return None,
    };
    let cases = cases();
    let line = |case| Vec::from_iter(numbers(case).map(|number| number.to_string())).join(", ");
    let lines = Vec::from_iter(cases.iter().map(line)).join(",\n    ");
    let size = format!("array[1..{}]", cases.iter().flat_map(numbers).count());
    let text = template.replace("STAMP", &stamp(&cases)).replace("array[1..6]", &size);
    Some((name, text.replace(PLACEHOLDER, &format!("\n    {lines}\n"))))
}

pub enum Checked {
    /// Why the text cannot be judged, and the case at which the program seems to have stopped.
    Unusable(String, Option<Case>),
    Judged(Results),
}

pub struct Results {
    /// Each subtask, how many of its cases passed, and how many it has.
    pub subtasks: Vec<(Subtask, usize, usize)>,
    /// The smallest case that failed, and the answer to it.
    pub failure: Option<(Case, String)>,
    pub mistake: Option<&'static Mistake>,
    /// The lines that are no part of the check's output.
    pub other_lines: usize,
}

/// Judges what the file printed. Of several runs, the last counts.
pub fn check(output: &str) -> Checked {
    let (cases, mut answers, mut other_lines) = (cases(), BTreeMap::new(), 0);
    let own_stamp = stamp(&cases);
    for line in output.split(['\n', '\r']).filter(|line| !line.trim().is_empty()) {
        let mut found = line.split(MARK).skip(1).filter_map(answer_in).peekable();
        other_lines += usize::from(found.peek().is_none());
        for (stamp, number, answer) in found {
            if stamp != own_stamp || !(1..=COUNT).contains(&number) {
                let text = "This is the output of other cases. Get the file from this page again, and run that.";
                return Checked::Unusable(text.into(), None);
            }
            if number == 1 {
                answers.clear();
            }
            answers.insert(number, answer);
        }
    }
    match (1..=COUNT).find(|number| !answers.contains_key(number)) {
        None => Checked::Judged(judge(&cases, &Vec::from_iter(answers.into_values()), other_lines)),
        Some(_) if answers.is_empty() => Checked::Unusable(
            format!(
                "There is no answer in this text. Run the file, and paste all that it prints: lines such as \"{MARK}{own_stamp} case 1 = 10;\". If it printed none, it did not compile, or stopped at this first case."
            ),
            Some(cases[0].clone()),
        ),
        Some(missing) if missing == answers.len() + 1 => Checked::Unusable(
            format!(
                "The output ends after case {} of {COUNT}. Either the rest was not copied, or your program crashed or ran without end on this next case.",
                missing - 1
            ),
            Some(cases[missing - 1].clone()),
        ),
        Some(missing) => Checked::Unusable(
            format!(
                "Case {missing} is missing, though later ones are there. Copy the whole output; if your function prints, take that out, so that all fits in the window."
            ),
            None,
        ),
    }
}

/// The stamp, the case's number and the answer in what follows a [`MARK`].
fn answer_in(text: &str) -> Option<(&str, usize, &str)> {
    let (stamp, rest) = text.split_once(" case ")?;
    let (number, answer) = rest.split_once(';')?.0.split_once('=')?;
    Some((stamp, number.trim().parse().ok()?, answer.trim()))
}

fn judge(cases: &[Case], answers: &[&str], other_lines: usize) -> Results {
    let tried = || cases.iter().zip(answers.iter().copied());
    let is_right = |(case, answer): &(&Case, &str)| *answer == case.total().to_string();
    let result = |subtask: Subtask| {
        let own = || tried().filter(move |(case, _)| subtask.fits(case.header()));
        (subtask, own().filter(is_right).count(), own().count())
    };
    let smallest = tried().filter(|it| !is_right(it)).min_by_key(|(case, _)| size(case));
    Results {
        subtasks: Subtask::ALL.map(result).into(),
        failure: smallest.map(|(case, answer)| (case.clone(), answer.chars().take(80).collect())),
        mistake: mistake::likely(&Vec::from_iter(
            tried().map(|(case, got)| (case, got.parse().ok())),
        )),
        other_lines,
    }
}
