//! Judges solutions: builds them, runs the tests, and shrinks what fails.
//!
//! It takes charge of every child of this process, and of Ctrl-C.

mod contestant;
mod report;
mod sanitize;
mod shrink;
mod supply;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use self::contestant::Contestant;
pub use self::report::{Counterexample, Origin, Report, Score};
use self::supply::Supply;
use crate::run::process::Limits;
pub use crate::run::{Outcome, Verdict};
use crate::run::{Quiet, Runner, Tree, interrupt};
use crate::suite::{self, Test};
use crate::{Entry, Language, Subtask};

/// Tests with at most this many teams run before the random ones, and under the sanitizers.
const SMALL: u32 = 1000;
const LARGEST_FILE: u64 = 32 << 20;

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

/// Told what is being done, and how many steps of how many are behind.
pub type Progress<'a> = &'a mut dyn FnMut(&str, u64, u64);

/// A report for each solution. If a signal to stop arrives, this cleans up and then ends the
/// process by that signal.
pub fn judge(
    solutions: &[Solution],
    settings: &Settings,
    progress: Progress<'_>,
) -> Result<Vec<Report>> {
    interrupt::deferred(|| {
        let folder = tempfile::Builder::new().prefix("ringroute-").tempdir();
        let folder = folder.context("cannot make a temporary directory; set TMPDIR")?;
        Tree::adopt_orphans()?;
        trial(solutions, settings, &folder.path().canonicalize()?, progress)
    })
}

fn trial(
    solutions: &[Solution],
    settings: &Settings,
    folder: &Path,
    progress: Progress<'_>,
) -> Result<Vec<Report>> {
    // A test counts for every subtask that it fits, whichever it was made for.
    let mut tests: Vec<Test> =
        Subtask::ALL.into_iter().flat_map(|s| suite::tests(s, settings.seed)).collect();
    tests.retain(|test| settings.subtasks.iter().any(|subtask| subtask.fits(test.header)));
    tests.sort_by_key(|test| {
        (test.header.count > SMALL, test.header.has_spare_room(), test.header.count)
    });
    let (small, large) = tests.split_at(tests.partition_point(|test| test.header.count <= SMALL));

    let weight = |test: &Test| 1 + u64::from(test.header.count) / 100_000;
    let (stage, mut done) = (300, 0);
    let all = solutions.len() as u64 * (large.iter().map(weight).sum::<u64>() + 3 * stage);
    let mut show = |what: &str, steps: u64| {
        progress(what, done, all);
        done += steps;
    };

    let quiet = Quiet::default();
    let limits = Limits { time: settings.time, memory: settings.memory, file: LARGEST_FILE };
    let mut contestants = thread::scope(|scope| -> Result<_> {
        let supply = Supply::start(scope, large, folder, &quiet)?;
        let mut contestants = Vec::new();
        for (index, solution) in solutions.iter().enumerate() {
            show("compiling", stage);
            let runner = Runner::new(&folder.join(index.to_string()), limits, &quiet)?;
            let mut contestant = Contestant::enter(solution, settings, runner)?;
            show("running the small tests", stage);
            contestant.run_small(small)?;
            contestants.push(contestant);
        }
        let wanted = |contestants: &[Contestant], test: &Test| {
            contestants.iter().any(|it| it.report.is_open(test.header))
        };
        while let Some((test, input)) = supply.next(|test| wanted(&contestants, test))? {
            for contestant in &mut contestants {
                show(&test.name(), weight(test));
                contestant.run_large(test, &input)?;
            }
        }
        Ok(contestants)
    })?;
    for contestant in &mut contestants {
        show("looking for the causes of failures", stage);
        contestant.explain(small)?;
    }
    Ok(contestants.into_iter().map(|contestant| contestant.report).collect())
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
