//! Runs C and C++ under the address and undefined-behaviour sanitizers, and words what they find.

use std::collections::BTreeMap;

use anyhow::Result;

use super::Budget;
use super::build::Sanitizable;
use super::runner::Runner;
use crate::suite::Test;

const MOST_WARNINGS: usize = 5;

/// One warning for each line of the source at which something is wrong.
pub fn warnings(source: &Sanitizable, runner: &Runner, tests: &[Test]) -> Result<Vec<String>> {
    let Ok(mut program) = source.build(runner)? else {
        return Ok(vec![
            "no check by the sanitizers: the compiler lacks libasan or libubsan".into(),
        ]);
    };
    program.fixed_addresses = true;
    program.variables.push(("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1".into()));
    program.variables.push(("UBSAN_OPTIONS", "print_stacktrace=1".into()));
    let mut runner = runner.clone();
    runner.limits.memory = runner.limits.memory.max(4 << 30);

    let (mut found, budget) = (BTreeMap::new(), Budget::new(700, 20));
    // Every fourth test first, so that a slow program still meets every size.
    let spread = (0..4).flat_map(|first| tests.iter().skip(first).step_by(4));
    for (done, test) in spread.enumerate().take_while(|(done, _)| budget.allows(*done)) {
        let errors = runner.run(&program, test.header, test.positions())?.errors;
        let known = found.len();
        for (line, what) in findings(&errors, source.name()) {
            found.entry(line).or_insert_with(|| {
                format!("{}:{line}: {what} (on {})", source.name(), test.name())
            });
        }
        // A report is slow to make, and the first few say enough.
        if found.len() >= MOST_WARNINGS || known > 0 && done > 20 {
            break;
        }
    }
    Ok(found.into_values().take(MOST_WARNINGS).collect())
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
