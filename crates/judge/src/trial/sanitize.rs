//! Runs C and C++ under the address and undefined-behaviour sanitizers, and words what they find.

use std::collections::BTreeMap;

use anyhow::Result;

use super::Budget;
use crate::Subtask;
use crate::build::{BuildError, Built};
use crate::run::{Runner, limits_address_space};
use crate::suite::{Case, Test};

const MOST_WARNINGS: usize = 5;

/// One warning for each line of the source at which something is wrong.
pub fn warnings(
    built: &Built,
    runner: &Runner,
    tests: &[Test],
    subtasks: &[Subtask],
) -> Result<Vec<String>> {
    let unchecked = |why: &str| Ok(vec![format!("no check by the sanitizers: {why}")]);
    let mut solution = match built.sanitized(runner) {
        None => return Ok(Vec::new()),
        Some(_) if limits_address_space() => return unchecked("they cannot run under `ulimit -v`"),
        Some(Err(BuildError::Judge(error))) => return Err(error),
        Some(Err(_)) => return unchecked("the compiler lacks libasan or libubsan"),
        Some(Ok(solution)) => solution,
    };
    // Among many tests, a finding must end the run to be noticed.
    let many = solution.many.as_mut().map(|program| (program, "halt_on_error=1"));
    for (program, options) in
        many.into_iter().chain([(&mut solution.program, "print_stacktrace=1")])
    {
        program.fixed_addresses = true;
        program.variables.push(("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1".into()));
        program.variables.push(("UBSAN_OPTIONS", options.into()));
    }
    let mut runner = runner.clone();
    runner.limits.memory = runner.limits.memory.max(4 << 30);

    let regions =
        regions().filter(|case| subtasks.iter().any(|subtask| subtask.fits(case.header())));
    let regions =
        regions.map(|case| (format!("N = {}, K = {}", case.positions.len(), case.capacity), case));
    // Every fourth test first, so that a slow program still meets every size.
    let spread = (0..4).flat_map(|first| tests.iter().skip(first).step_by(4));
    let (names, cases): (Vec<_>, Vec<_>) =
        regions.chain(spread.map(|test| (test.name(), Case::of(test)))).unzip();

    let (name, passed) = (&built.source.name, runner.screen(&solution, &cases)?);
    let (mut found, budget) = (BTreeMap::new(), Budget::new(700, 30));
    for (done, (case, test)) in cases.iter().zip(&names).skip(passed).enumerate() {
        // A report is slow to make, and the first few say enough.
        if !budget.allows(done) || found.len() >= MOST_WARNINGS || !found.is_empty() && done > 20 {
            break;
        }
        for (line, what) in findings(&runner.run_case(&solution, case)?.errors, name) {
            found.entry(line).or_insert_with(|| format!("{name}:{line}: {what} (on {test})"));
        }
    }
    Ok(found.into_values().take(MOST_WARNINGS).collect())
}

/// A tiny case for each way in which K can stand to N.
fn regions() -> impl Iterator<Item = Case> {
    let five = [1, 2, 3, 4, 5, 6, 11, 3000].map(|capacity| (capacity, vec![0, 3, 9, 11, 19]));
    let one = [1, 2].map(|capacity| (capacity, vec![12]));
    five.into_iter().chain(one).map(|(capacity, positions)| Case {
        capacity,
        length: 20,
        positions,
    })
}

/// Each fault in a sanitizer's report, with the first line of the file `name` that it mentions.
fn findings(report: &str, name: &str) -> Vec<(u32, String)> {
    let (mut findings, mut fault) = (Vec::new(), None);
    for text in report.lines() {
        if let Some((_, what)) = text.split_once("runtime error: ") {
            fault = Some(what.to_owned());
        } else if let Some((_, what)) = text.split_once("ERROR: AddressSanitizer: ") {
            fault = what.split(" on ").next().map(|kind| match kind {
                "ABRT" => "a failed assertion, or an index outside a container".into(),
                "SEGV" => "an access outside the program's memory".into(),
                _ => kind.to_owned(),
            });
        }
        let line = text
            .split_once(&format!("{name}:"))
            .and_then(|(_, rest)| rest.split(':').next()?.trim().parse().ok());
        if let Some(line) = line {
            findings.extend(fault.take().map(|what| (line, what)));
        }
    }
    findings
}
