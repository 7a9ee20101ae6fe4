//! A few solutions go through the tests together, so that each large test is made once for them all.

use std::thread;

use anyhow::Result;

use super::contestant::Contestant;
use super::prefetch::Prefetcher;
use super::{Report, Settings, Solution, temporary_folder};
use crate::Entry;
use crate::run::process::Limits;
use crate::run::{Quiet, Runner, interrupt};
use crate::suite::Test;

/// Tests with at most this many teams run before the random ones, and under the sanitizers.
const SMALL: u32 = 1000;
const LARGEST_FILE: u64 = 32 << 20;
/// The work of compiling, of the small tests and of explaining, each, as so many teams.
const STAGE: f64 = 3e7;

pub struct Heat<'a> {
    small: Vec<Test>,
    large: Vec<Test>,
    settings: &'a Settings,
    /// Told what is being done, and what share of the heat is behind.
    show: &'a mut dyn FnMut(&str, f64),
    share: f64,
}

impl<'a> Heat<'a> {
    pub fn new(tests: &[Test], settings: &'a Settings, show: &'a mut dyn FnMut(&str, f64)) -> Self {
        let mut tests = tests.to_vec();
        tests.sort_by_key(|test| test.header.has_spare_room());
        let (small, large) = tests.into_iter().partition(|test| test.header.count <= SMALL);
        Self { small, large, settings, show, share: 0.0 }
    }

    /// Gives `done` the index and the report of each solution, as soon as that is complete.
    pub fn run(
        &mut self,
        solutions: Vec<&Solution>,
        entry: Option<Entry>,
        done: &mut dyn FnMut(usize, Report),
    ) -> Result<()> {
        if solutions.is_empty() {
            return Ok(());
        }
        let Self { small, large, settings, show, share } = self;
        let size = |test: &Test| f64::from(test.header.count);
        let all = solutions.len() as f64 * (large.iter().map(size).sum::<f64>() + 3.0 * STAGE);
        let mut step = |what: &str, work: f64| {
            show(what, share.min(0.99));
            *share += work / all;
        };
        let (kept, quiet) = (temporary_folder()?, Quiet::default());
        let folder = kept.path().canonicalize()?;
        let limits = Limits { time: settings.time, memory: settings.memory, file: LARGEST_FILE };
        let mut finish = |index: usize, mut contestant: Contestant<'_>| {
            contestant.explain(small)?;
            interrupt::check().map(|()| done(index, contestant.report))
        };
        let wants =
            |contestant: &Contestant<'_>, test: &Test| contestant.report.is_open(test.header);

        let remaining = thread::scope(|scope| -> Result<_> {
            let prefetcher = Prefetcher::start(scope, large, &folder, &quiet)?;
            let mut remaining = Vec::new();
            for (index, solution) in solutions.into_iter().enumerate() {
                step("compiling", STAGE);
                let runner = Runner::new(&folder.join(index.to_string()), limits, &quiet)?;
                let mut contestant = Contestant::enter(solution, settings, entry, runner)?;
                step("running the small tests", STAGE);
                contestant.run_small(small)?;
                if large.iter().any(|test| wants(&contestant, test)) {
                    remaining.push((index, contestant));
                } else {
                    step("looking for the causes of failures", STAGE);
                    finish(index, contestant)?;
                }
            }
            while let Some((test, input)) =
                prefetcher.next(|test| remaining.iter().any(|it| wants(&it.1, test)))?
            {
                for (_, contestant) in &mut remaining {
                    step(&test.name(), size(test));
                    contestant.run_large(test, &input)?;
                }
            }
            Ok(remaining)
        })?;
        remaining.into_iter().try_for_each(|(index, contestant)| {
            step("looking for the causes of failures", STAGE);
            finish(index, contestant)
        })
    }
}
