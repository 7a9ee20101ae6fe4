//! A test on disk, with its answer.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result};
use memmap2::Mmap;

use crate::Header;
use crate::suite::{self, Case};

/// Its files go when it is dropped.
pub struct TestInput {
    stem: PathBuf,
    header: Header,
    pub expected: u128,
}

impl TestInput {
    pub fn new(
        stem: PathBuf,
        header: Header,
        positions: impl Iterator<Item = u32>,
    ) -> Result<Self> {
        let mut input = Self { stem, header, expected: 0 };
        create(&input.binary(), |out| write_binary(out, header, positions))?;
        let total = |positions: &[u32]| {
            Ok(ringroute::delivery(header.capacity.into(), header.length, positions)?)
        };
        input.expected = input.with_positions(total)?;
        Ok(input)
    }

    /// N, K, L and the positions, as 32-bit numbers.
    pub fn binary(&self) -> PathBuf {
        self.stem.with_extension("bin")
    }

    /// The task's own format, which is written when it is first wanted.
    pub fn text(&self) -> Result<PathBuf> {
        let path = self.stem.with_extension("in");
        if !path.exists() {
            self.with_positions(|positions| {
                create(&path, |out| suite::write(out, self.header, positions.iter().copied()))
            })?;
        }
        Ok(path)
    }

    /// The file is mapped, since a child is charged for the heap of the process that starts it.
    fn with_positions<T>(&self, work: impl FnOnce(&[u32]) -> Result<T>) -> Result<T> {
        // SAFETY: the file is read-only, in our private folder, and no solution runs with it now.
        let map = unsafe { Mmap::map(&File::open(self.binary())?) }?;
        work(&bytemuck::cast_slice(&map)[3..])
    }
}

impl Drop for TestInput {
    fn drop(&mut self) {
        let _ = ["bin", "in"].map(|extension| fs::remove_file(self.stem.with_extension(extension)));
    }
}

pub fn write_many(path: &Path, cases: &[Case]) -> Result<()> {
    let _ = fs::remove_file(path);
    create(path, |out| {
        cases
            .iter()
            .try_for_each(|case| write_binary(out, case.header(), case.positions.iter().copied()))
    })
}

fn write_binary(
    out: &mut impl Write,
    header: Header,
    positions: impl Iterator<Item = u32>,
) -> io::Result<()> {
    let mut numbers = [header.count, header.capacity, header.length].into_iter().chain(positions);
    numbers.try_for_each(|number| out.write_all(&number.to_ne_bytes()))
}

fn create(path: &Path, fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
    let file = File::options().write(true).create_new(true).mode(0o444).open(path);
    let written = file.and_then(|file| {
        let mut out = BufWriter::with_capacity(1 << 17, file);
        fill(&mut out)?;
        out.flush()
    });
    written.context("cannot write a test to the temporary directory; set TMPDIR")
}

/// Tells whether tests were being made beside a run, and holds that work back.
#[derive(Default)]
pub struct Quiet {
    turn: Mutex<()>,
    /// Odd while a test is being made.
    changes: AtomicU64,
}

impl Quiet {
    pub fn disturbed_by<T>(&self, work: impl FnOnce() -> T) -> T {
        self.alone(|| {
            self.changes.fetch_add(1, SeqCst);
            let result = work();
            self.changes.fetch_add(1, SeqCst);
            result
        })
    }

    pub fn alone<T>(&self, work: impl FnOnce() -> T) -> T {
        let _turn = self.turn.lock().unwrap_or_else(PoisonError::into_inner);
        work()
    }

    pub fn mark(&self) -> u64 {
        self.changes.load(SeqCst)
    }

    pub fn has_lasted(&self, mark: u64) -> bool {
        mark.is_multiple_of(2) && self.mark() == mark
    }
}
