//! Names the likely mistake of a solution that gives wrong answers.

use anyhow::Result;

use super::{Budget, Counterexample, Verdict};
use crate::mistake::{self, MISTAKES, Mistake};
use crate::run::{Executable, Runner};
use crate::{Subtask, practice};

/// A mistake is named only if the solution has agreed with it on this many cases.
const FEWEST_CASES: usize = 40;
/// A larger case takes the known mistakes too long to answer.
const MOST_TEAMS: u32 = 1000;

pub fn likely_mistake(
    failure: &Counterexample,
    solution: &Executable,
    runner: &Runner,
    subtasks: &[Subtask],
) -> Result<Option<&'static Mistake>> {
    let Counterexample { case, outcome } = failure;
    let is_telling = outcome.verdict == Verdict::WrongAnswer && case.header().count <= MOST_TEAMS;
    let got = outcome.got().filter(|_| is_telling);
    let mut suspects =
        Vec::from_iter(MISTAKES.iter().filter(|it| got.is_some_and(|got| it.explains(case, got))));
    if suspects.is_empty() {
        return Ok(None);
    }

    let mut cases = practice::cases();
    cases.retain(|case| subtasks.iter().any(|subtask| subtask.fits(case.header())));
    let (at_once, budget) = (runner.answers(solution, &cases)?, Budget::new(500, FEWEST_CASES));
    let mut answers = vec![(case, got)];
    for (index, case) in cases.iter().enumerate() {
        let got = match at_once.get(index) {
            Some(answer) => answer.parse().ok(),
            None if !suspects.is_empty() && budget.allows(index) => {
                runner.run_case(solution, case)?.got()
            }
            None => break,
        };
        suspects.retain(|it| got.is_some_and(|got| it.explains(case, got)));
        answers.push((case, got));
    }
    Ok(mistake::likely(&answers).filter(|_| answers.len() > FEWEST_CASES))
}
