//! Makes each large test once, a little ahead of its turn, on a thread of its own.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver};
use std::thread::{self, Scope};

use anyhow::Result;

use crate::run::{Quiet, TestInput, interrupt};
use crate::subtask::MOST_TEAMS;
use crate::suite::Test;

/// How many batches may wait on disk. A batch is tests with about as many teams as the largest one.
const AHEAD: usize = 2;

type Batch<'a> = Vec<Result<(&'a Test, TestInput)>>;

pub struct Prefetcher<'a> {
    tests: &'a [Test],
    /// For each test, whether nobody needs it any more.
    unwanted: Arc<[AtomicBool]>,
    batches: Receiver<Batch<'a>>,
    ready: RefCell<VecDeque<Result<(&'a Test, TestInput)>>>,
}

impl<'a> Prefetcher<'a> {
    pub fn start(
        scope: &'a Scope<'a, '_>,
        tests: &'a [Test],
        folder: &'a Path,
        quiet: &'a Quiet,
    ) -> Result<Self> {
        let unwanted: Arc<[AtomicBool]> = tests.iter().map(|_| AtomicBool::new(false)).collect();
        let ((sender, batches), skipped) = (mpsc::sync_channel(AHEAD), Arc::clone(&unwanted));
        thread::Builder::new().spawn_scoped(scope, move || {
            let (mut batch, mut teams) = (Vec::new(), 0);
            for (index, test) in tests.iter().enumerate().filter(|it| !skipped[it.0].load(Relaxed))
            {
                let make = || {
                    TestInput::new(
                        folder.join(format!("test{index}")),
                        test.header,
                        test.positions(),
                    )
                };
                batch.push(interrupt::check().and_then(|()| Ok((test, quiet.disturbed_by(make)?))));
                teams += test.header.count;
                if teams >= MOST_TEAMS {
                    sender.send(std::mem::take(&mut batch)).ok()?;
                    teams = 0;
                }
            }
            sender.send(batch).ok()
        })?;
        Ok(Self { tests, unwanted, batches, ready: RefCell::default() })
    }

    /// The next test that is `wanted`. One that is not wanted now never will be.
    pub fn next(&self, wanted: impl Fn(&Test) -> bool) -> Result<Option<(&'a Test, TestInput)>> {
        for (test, unwanted) in self.tests.iter().zip(&*self.unwanted) {
            unwanted.store(!wanted(test), Relaxed);
        }
        let mut ready = self.ready.borrow_mut();
        loop {
            match ready.pop_front().transpose()? {
                Some(made) if wanted(made.0) => return Ok(Some(made)),
                Some(_) => {}
                None => match self.batches.recv() {
                    Ok(batch) => ready.extend(batch),
                    Err(_) => return Ok(None),
                },
            }
        }
    }
}

impl Drop for Prefetcher<'_> {
    fn drop(&mut self) {
        self.unwanted.iter().for_each(|unwanted| unwanted.store(true, Relaxed));
    }
}
