//! Judges solutions: builds them, runs the tests, and shrinks what fails.
//!
//! It takes charge of every child of this process, and of Ctrl-C.

mod contestant;
mod diagnose;
mod heat;
mod prefetch;
mod report;
mod sanitize;
mod shrink;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use self::heat::Heat;
pub use self::report::{Counterexample, Origin, Report, Score};
pub use crate::run::interrupt::resume as end_if_interrupted;
pub use crate::run::{Outcome, Verdict};
use crate::run::{Tree, interrupt};
use crate::suite;
use crate::{Entry, Language, Subtask};

/// The solutions that share one making of the large tests. The first heats are smaller, so that
/// some scores are known soon.
const LARGEST_HEAT: usize = 8;

pub enum Solution {
    Source(PathBuf),
    Command(Vec<OsString>),
}

pub struct Settings {
    pub subtasks: Vec<Subtask>,
    pub time: Duration,
    /// In bytes.
    pub memory: u64,
    pub seed: u64,
    pub language: Option<Language>,
    pub entry: Option<Entry>,
    /// Whether the sanitizers' warnings are wanted.
    pub sanitize: bool,
    /// Whether a file that is no source scores 0, instead of ending the trial.
    pub lenient: bool,
}

/// How far the judge is.
pub struct Step<'a> {
    pub what: &'a str,
    /// Of all the work, from 0 to 1.
    pub share: f64,
    /// The solutions that have their score.
    pub judged: usize,
}

/// A report for each solution. If a signal to stop arrives, this cleans up, and those that are not
/// done have none; call [`end_if_interrupted`] when the others are shown.
pub fn judge(
    solutions: &[Solution],
    settings: &Settings,
    progress: &mut dyn FnMut(Step<'_>),
) -> Result<Vec<Option<Report>>> {
    let mut reports: Vec<Option<Report>> = solutions.iter().map(|_| None).collect();
    let tests = suite::counting_for(&settings.subtasks, settings.seed);
    let result = interrupt::deferred(|| {
        Tree::adopt_orphans()?;
        let mut start = 0;
        while start < solutions.len() {
            let end = solutions.len().min(start + (start + 1).min(LARGEST_HEAT));
            let mut show = |what: &str, share: f64| {
                let share = (start as f64 + share * (end - start) as f64) / solutions.len() as f64;
                progress(Step { what, share, judged: start });
            };
            let mut heat = Heat::new(&tests, settings, &mut show);
            judge_both_entries(&mut heat, &solutions[start..end], &mut reports[start..end])?;
            start = end;
        }
        Ok(())
    });
    if interrupt::check().is_ok() { result.map(|()| reports) } else { Ok(reports) }
}

/// The task calls only `delivery`. So where a `main` beside it loses points, the function is judged
/// too, and the better score counts.
fn judge_both_entries(
    heat: &mut Heat<'_>,
    solutions: &[Solution],
    reports: &mut [Option<Report>],
) -> Result<()> {
    let mut programs = Vec::new();
    heat.run(solutions.iter().collect(), None, &mut |index, report| {
        if report.has_a_function_to_try {
            programs.push((index, Some(report)));
        } else {
            reports[index] = Some(report);
        }
    })?;
    let again = programs.iter().map(|(index, _)| &solutions[*index]).collect();
    heat.run(again, Some(Entry::Function), &mut |at, function| {
        let (index, program) = &mut programs[at];
        reports[*index] = program.take().map(|program| Report::better(program, function));
    })
}

/// A folder of the judge's own, which goes when this is dropped.
pub fn temporary_folder() -> Result<tempfile::TempDir> {
    let folder = tempfile::Builder::new().prefix("ringroute-").tempdir();
    folder.context("cannot make a temporary directory; set TMPDIR")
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
