//! Makes each large test once, a little ahead of its turn, on a thread of its own.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver};
use std::thread::{self, Scope};

use anyhow::Result;

use crate::run::{Input, Quiet, interrupt};
use crate::subtask::MOST_TEAMS;
use crate::suite::Test;

/// How many lots may wait on disk. A lot is tests with about as many teams as the largest one.
const AHEAD: usize = 2;

type Lot<'a> = Vec<Result<(&'a Test, Input)>>;

pub struct Supply<'a> {
    tests: &'a [Test],
    /// For each test, whether nobody needs it any more.
    unwanted: Arc<[AtomicBool]>,
    lots: Receiver<Lot<'a>>,
    ready: RefCell<VecDeque<Result<(&'a Test, Input)>>>,
}

impl<'a> Supply<'a> {
    pub fn start(
        scope: &'a Scope<'a, '_>,
        tests: &'a [Test],
        folder: &'a Path,
        quiet: &'a Quiet,
    ) -> Result<Self> {
        let unwanted: Arc<[AtomicBool]> = tests.iter().map(|_| AtomicBool::new(false)).collect();
        let ((sender, lots), skipped) = (mpsc::sync_channel(AHEAD), Arc::clone(&unwanted));
        thread::Builder::new().spawn_scoped(scope, move || {
            let (mut lot, mut teams) = (Vec::new(), 0);
            for (index, test) in tests.iter().enumerate().filter(|it| !skipped[it.0].load(Relaxed))
            {
                let make = || {
                    Input::new(folder.join(format!("test{index}")), test.header, test.positions())
                };
                lot.push(interrupt::check().and_then(|()| Ok((test, quiet.disturbed_by(make)?))));
                teams += test.header.count;
                if teams >= MOST_TEAMS {
                    sender.send(std::mem::take(&mut lot)).ok()?;
                    teams = 0;
                }
            }
            sender.send(lot).ok()
        })?;
        Ok(Self { tests, unwanted, lots, ready: RefCell::default() })
    }

    /// The next test that is `wanted`. One that is not wanted now never will be.
    pub fn next(&self, wanted: impl Fn(&Test) -> bool) -> Result<Option<(&'a Test, Input)>> {
        for (test, unwanted) in self.tests.iter().zip(&*self.unwanted) {
            unwanted.store(!wanted(test), Relaxed);
        }
        let mut ready = self.ready.borrow_mut();
        loop {
            match ready.pop_front().transpose()? {
                Some(made) if wanted(made.0) => return Ok(Some(made)),
                Some(_) => {}
                None => match self.lots.recv() {
                    Ok(lot) => ready.extend(lot),
                    Err(_) => return Ok(None),
                },
            }
        }
    }
}

impl Drop for Supply<'_> {
    fn drop(&mut self) {
        self.unwanted.iter().for_each(|unwanted| unwanted.store(true, Relaxed));
    }
}
