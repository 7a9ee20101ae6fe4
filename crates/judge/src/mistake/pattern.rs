//! Finds the kind of case that a solution's failures have in common.
//!
//! A pattern is one kind, or two joined by "and" or "or". It fits if all failures are inside it, or
//! if all cases inside it fail and most of the others do not. Of those that fit, the one that best
//! tells the failures from the other cases is named, unless chance could have done as well. Its
//! sentence gives only counts.

use super::kind::{KINDS, Kind};
use super::{Answer, Diagnosis, Ring};

/// The least evidence for a pattern, as a log-likelihood ratio. About a thousand patterns are
/// tried, and ln 1000 is 7.
const LEAST_EVIDENCE: f64 = 11.0;
/// What a second kind must add to the evidence, to be worth the longer sentence.
const PRICE_OF_A_SECOND_KIND: f64 = 7.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Failure {
    TooHigh,
    TooLow,
    NoNumber,
    Crash,
}

impl Failure {
    const ALL: [Self; 4] = [Self::TooHigh, Self::TooLow, Self::NoNumber, Self::Crash];

    fn of(answer: Answer, right: i128) -> Option<Self> {
        match answer {
            Answer::Number(number) if number == right => None,
            Answer::Number(number) if number > right => Some(Self::TooHigh),
            Answer::Number(_) => Some(Self::TooLow),
            Answer::NoNumber => Some(Self::NoNumber),
            Answer::Crash => Some(Self::Crash),
        }
    }

    fn key(self) -> &'static str {
        match self {
            Self::TooHigh => "too-high",
            Self::TooLow => "too-low",
            Self::NoNumber => "no-number",
            Self::Crash => "crash",
        }
    }

    /// What follows "It".
    fn words(self) -> &'static str {
        match self {
            Self::TooHigh => "is too high",
            Self::TooLow => "is too low",
            Self::NoNumber => "gives no number",
            Self::Crash => "crashes",
        }
    }
}

/// One case: whether each of [`KINDS`] holds, and how the solution failed on it.
struct Observation {
    kinds: Vec<bool>,
    failure: Option<Failure>,
}

/// The numbers are indices of [`KINDS`].
#[derive(Clone, Copy)]
enum Pattern {
    One(usize),
    Both(usize, usize),
    Either(usize, usize),
}

impl Pattern {
    fn all() -> Vec<Self> {
        let mut patterns = Vec::from_iter((0..KINDS.len()).map(Self::One));
        for first in 0..KINDS.len() {
            for second in first + 1..KINDS.len() {
                patterns.extend([Self::Both(first, second), Self::Either(first, second)]);
            }
        }
        patterns
    }

    fn holds(self, Observation { kinds, .. }: &Observation) -> bool {
        match self {
            Self::One(kind) => kinds[kind],
            Self::Both(first, second) => kinds[first] && kinds[second],
            Self::Either(first, second) => kinds[first] || kinds[second],
        }
    }

    fn fits(self, inside: Tally, outside: Tally) -> bool {
        let has_every_failure = outside.failures == 0;
        let always_fails = inside.failures == inside.cases && 3 * outside.failures < outside.cases;
        // Two wide kinds can cover any few failures, and would then say nothing of them.
        let is_too_wide = matches!(self, Self::Either(..)) && 2 * inside.failures < inside.cases;
        inside.cases > 0 && outside.cases > 0 && (has_every_failure || always_fails) && !is_too_wide
    }

    fn price(self) -> f64 {
        if let Self::One(_) = self { 0.0 } else { PRICE_OF_A_SECOND_KIND }
    }

    /// The `text` of each of its kinds, joined.
    fn spelled(self, text: fn(&Kind) -> &str, and: &str, or: &str) -> String {
        let text = |kind: usize| text(&KINDS[kind]);
        match self {
            Self::One(kind) => text(kind).into(),
            Self::Both(first, second) => [text(first), text(second)].join(and),
            Self::Either(first, second) => [text(first), text(second)].join(or),
        }
    }
}

#[derive(Clone, Copy)]
struct Tally {
    cases: usize,
    failures: usize,
}

impl Tally {
    fn of<'a>(observations: impl Iterator<Item = &'a Observation>) -> Self {
        let mut tally = Self { cases: 0, failures: 0 };
        for observation in observations {
            tally.cases += 1;
            tally.failures += usize::from(observation.failure.is_some());
        }
        tally
    }

    /// Of these counts, if each case fails with the chance that they show.
    fn log_likelihood(self) -> f64 {
        let term = |count: usize| count as f64 * (count.max(1) as f64 / self.cases as f64).ln();
        term(self.failures) + term(self.cases - self.failures)
    }

    /// "all 61" or "58 of the 61".
    fn share(self) -> String {
        match self.failures == self.cases {
            true => format!("all {}", self.cases),
            false => format!("{} of the {}", self.failures, self.cases),
        }
    }
}

pub fn find(answers: &[(Ring, Answer)]) -> Option<Diagnosis> {
    let observe = |(ring, answer): &(Ring, Answer)| Observation {
        kinds: KINDS.iter().map(|kind| (kind.holds)(ring)).collect(),
        failure: Failure::of(*answer, ring.total()),
    };
    let observations = Vec::from_iter(answers.iter().map(observe));
    match best_pattern(&observations) {
        Some(pattern) => Some(describe(pattern, &observations)),
        None => describe_without_a_pattern(&observations),
    }
}

fn inside_and_outside(pattern: Pattern, observations: &[Observation]) -> [Tally; 2] {
    [true, false].map(|side| Tally::of(observations.iter().filter(|it| pattern.holds(it) == side)))
}

fn best_pattern(observations: &[Observation]) -> Option<Pattern> {
    let by_chance = Tally::of(observations.iter()).log_likelihood();
    let (mut best, mut most_evidence) = (None, LEAST_EVIDENCE);
    for pattern in Pattern::all() {
        let [inside, outside] = inside_and_outside(pattern, observations);
        if pattern.fits(inside, outside) {
            let evidence =
                inside.log_likelihood() + outside.log_likelihood() - by_chance - pattern.price();
            if evidence > most_evidence {
                (best, most_evidence) = (Some(pattern), evidence);
            }
        }
    }
    best
}

/// How all of these failed, if that was in one way.
fn common_failure<'a>(observations: impl Iterator<Item = &'a Observation>) -> Option<Failure> {
    let failures = Vec::from_iter(observations.filter_map(|it| it.failure));
    Failure::ALL.into_iter().find(|&failure| failures.iter().all(|&it| it == failure))
}

fn describe(pattern: Pattern, observations: &[Observation]) -> Diagnosis {
    let [inside, outside] = inside_and_outside(pattern, observations);
    let failure = common_failure(observations.iter().filter(|it| pattern.holds(it)));
    let fails = failure.map_or("fails", Failure::words);
    let condition = pattern.spelled(|kind| kind.words, " and ", ", or where ");
    let elsewhere = match outside.failures {
        0 => format!("It is right in the {} cases of other kinds.", outside.cases),
        failures => {
            format!("It also fails in {failures} of the {} cases of other kinds.", outside.cases)
        }
    };
    Diagnosis {
        key: format!(
            "{}:{}",
            failure.map_or("fails", Failure::key),
            pattern.spelled(|kind| kind.key, "+", "|")
        ),
        text: format!(
            "It {fails} in {} small cases where {condition}. {elsewhere}",
            inside.share()
        ),
    }
}

/// Where most cases fail, and all in one way, that much can still be said.
fn describe_without_a_pattern(observations: &[Observation]) -> Option<Diagnosis> {
    let all = Tally::of(observations.iter());
    let failure = common_failure(observations.iter()).filter(|_| 2 * all.failures > all.cases)?;
    Some(Diagnosis {
        key: failure.key().into(),
        text: format!("It {} in {} small cases.", failure.words(), all.share()),
    })
}
