//! Judges a solution: builds it, runs the tests, and shrinks a failure.
//!
//! It takes charge of every child of this process, and of Ctrl-C.

mod build;
mod case;
mod interrupt;
mod process;
mod report;
mod runner;
mod sanitize;
mod shrink;
mod tree;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

pub use self::case::Case;
pub use self::report::{Counterexample, Outcome, Report, Score, Verdict};
use self::runner::Runner;
use crate::suite::{self, Dice, Test};
use crate::{Language, Subtask};

/// Tests with at most this many teams run before the random ones, and under the sanitizers.
const SMALL: u32 = 1000;
/// For each subtask that is still open.
const RANDOM_CASES: usize = 250;

pub enum Solution {
    Source { path: PathBuf, language: Option<Language> },
    Command(Vec<OsString>),
}

pub struct Settings {
    pub subtasks: Vec<Subtask>,
    pub time: Duration,
    /// In bytes.
    pub memory: u64,
    pub seed: u64,
}

/// Told what is being done, and how many steps of how many are behind.
pub type Progress<'a> = &'a mut dyn FnMut(&str, u64, u64);

/// If a signal to stop arrives, this cleans up and then ends the process by that signal.
pub fn judge(solution: &Solution, settings: &Settings, progress: Progress<'_>) -> Result<Report> {
    interrupt::deferred(|| {
        let folder = tempfile::Builder::new().prefix("ringroute-").tempdir();
        let folder = folder.context("cannot make a temporary directory; set TMPDIR")?;
        let runner = Runner::new(folder.path(), settings)?;
        Trial {
            runner,
            settings,
            progress,
            report: Report::new(&settings.subtasks),
            step: 0,
            steps: 1,
        }
        .run(solution)
    })
}

struct Trial<'a> {
    runner: Runner,
    settings: &'a Settings,
    progress: Progress<'a>,
    report: Report,
    step: u64,
    steps: u64,
}

impl Trial<'_> {
    fn run(mut self, solution: &Solution) -> Result<Report> {
        self.show("compiling");
        let built = match build::build(solution, &self.runner)? {
            Ok(built) => built,
            Err(message) => return Ok(self.report.failed_to_compile(message)),
        };
        self.report.form = built.form;
        let program = &built.program;

        // A test counts for every subtask that it fits, whichever it was made for.
        let mut tests: Vec<Test> =
            Subtask::ALL.into_iter().flat_map(|s| suite::tests(s, self.settings.seed)).collect();
        tests.retain(|test| self.report.is_open(test.header));
        tests.sort_by_key(|test| test.header.count);
        let (small, large) =
            tests.split_at(tests.partition_point(|test| test.header.count <= SMALL));
        self.steps = tests.iter().map(weight).sum::<u64>() + 3 * STAGE;

        self.run_tests(program, small)?;
        self.run_random(program)?;
        self.shrink(program)?;
        if let Some(source) = &built.sanitizable {
            self.show("running under the sanitizers");
            self.report.warnings = sanitize::warnings(source, &self.runner, small)?;
        }
        self.step += 2 * STAGE;
        let explained = self.report.counterexample.is_some();
        self.run_tests(program, large)?;
        if !explained {
            self.shrink(program)?;
        }
        Ok(self.report)
    }

    fn run_tests(&mut self, program: &process::Program, tests: &[Test]) -> Result<()> {
        for test in tests {
            if self.report.is_open(test.header) {
                self.show(&test.name());
                let outcome = self.runner.run(program, test.header, test.positions())?;
                self.report.record(&test.name(), test.header, outcome, || Case::of(test));
            }
            self.step += weight(test);
        }
        Ok(())
    }

    /// Tiny random cases, for the subtasks that are still open.
    fn run_random(&mut self, program: &process::Program) -> Result<()> {
        let (mut dice, budget) = (Dice::new(self.settings.seed, "tiny"), Budget::new(2000, 500));
        self.show("tiny random cases");
        for done in (0..).take_while(|&done| budget.allows(done)) {
            let open: Vec<Subtask> = self.report.open().collect();
            if done >= RANDOM_CASES * open.len().max(2) {
                break;
            }
            let Some(&subtask) = open.get(done % open.len().max(1)) else { break };
            let case = Case::tiny(subtask, &mut dice);
            let outcome = self.runner.run_case(program, &case)?;
            self.report.record("a tiny random case", case.header(), outcome, || case);
        }
        self.step += STAGE;
        Ok(())
    }

    fn shrink(&mut self, program: &process::Program) -> Result<()> {
        let Some(failure) = self.report.counterexample.take() else { return Ok(()) };
        self.show("looking for the smallest case that fails");
        let run = |case: &Case| self.runner.run_case(program, case);
        let Counterexample { case, outcome } =
            shrink::shrink(failure, &self.settings.subtasks, run)?;
        self.report.record("the case below", case.header(), outcome, || case);
        Ok(())
    }

    fn show(&mut self, what: &str) {
        (self.progress)(what, self.step, self.steps);
    }
}

/// The share of the progress bar for a stage that is no test, and for a test.
const STAGE: u64 = 500;

fn weight(test: &Test) -> u64 {
    1 + u64::from(test.header.count) / 50_000
}

/// The time for a search. A solution that is slow to start gets up to ten seconds for its runs.
struct Budget {
    start: Instant,
    time: Duration,
    runs: usize,
}

impl Budget {
    fn new(milliseconds: u64, runs: usize) -> Self {
        Self { start: Instant::now(), time: Duration::from_millis(milliseconds), runs }
    }

    fn allows(&self, done: usize) -> bool {
        self.start.elapsed() < if done < self.runs { Duration::from_secs(10) } else { self.time }
    }
}
