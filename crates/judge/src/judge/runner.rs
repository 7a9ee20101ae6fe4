//! Gives a program one test, and reaches a verdict.

use std::fs::{self, File};
use std::io::{BufWriter, Read, Seek};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use ringroute::task::Reader;

use super::process::{self, Limits, MOST_OUTPUT, Program, Run};
use super::tree::Tree;
use super::{Case, Outcome, Settings, Verdict};
use crate::{Header, suite};

const LARGEST_FILE: u64 = 32 << 20;

#[derive(Clone)]
pub struct Runner {
    /// For whatever is built.
    pub folder: PathBuf,
    /// Where a built solution runs, beside `boxes.in`.
    pub room: PathBuf,
    pub limits: Limits,
}

impl Runner {
    pub fn new(folder: &Path, settings: &Settings) -> Result<Self> {
        Tree::adopt_orphans()?;
        let folder = folder.canonicalize()?;
        let room = folder.join("room");
        fs::create_dir(&room)?;
        let limits = Limits { time: settings.time, memory: settings.memory, file: LARGEST_FILE };
        Ok(Self { folder, room, limits })
    }

    pub fn run_case(&self, program: &Program, case: &Case) -> Result<Outcome> {
        self.run(program, case.header(), case.positions.iter().copied())
    }

    pub fn run(
        &self,
        program: &Program,
        header: Header,
        positions: impl Iterator<Item = u32>,
    ) -> Result<Outcome> {
        let (input, answer) = (self.room.join("boxes.in"), self.room.join("boxes.out"));
        // Removing is quicker than overwriting, which some file systems flush to the disk.
        let _ = [&input, &answer].map(fs::remove_file);
        let write = || {
            let mut out = BufWriter::with_capacity(1 << 16, File::create(&input)?);
            suite::write(&mut out, header, positions)?;
            out.into_inner()?;
            File::open(&input)
        };
        let mut file =
            write().context("cannot write a test to the temporary directory; set TMPDIR")?;
        let expected = Reader::new().solve_file(&file)?;
        file.rewind()?;

        let name = program.words[0].display();
        let mut run = process::run(program, file.into(), self.limits)
            .with_context(|| format!("cannot run {name}"))?;
        let mut written = Vec::new();
        let _ = File::open(answer)
            .and_then(|file| file.take(MOST_OUTPUT as u64 + 1).read_to_end(&mut written));
        if !written.is_empty() {
            run.output = written;
        }
        let output = String::from_utf8_lossy(run.output.trim_ascii()).into_owned();
        let errors = String::from_utf8_lossy(&run.errors).into_owned();
        let verdict = self.verdict(&run, &errors, output == expected.to_string());
        Ok(Outcome { verdict, usage: run.usage, expected, output, errors })
    }

    fn verdict(&self, run: &Run, errors: &str, right: bool) -> Verdict {
        let refused_memory =
            ["java.lang.OutOfMemoryError", "std::bad_alloc", "memory allocation of"];
        match run.status.signal() {
            _ if run.usage.memory > self.limits.memory => Verdict::MemoryLimit,
            signal if run.output.len() > MOST_OUTPUT || signal == Some(libc::SIGXFSZ) => {
                Verdict::OutputLimit
            }
            _ if run.stalled || run.usage.time > self.limits.time => Verdict::TimeLimit,
            _ if run.status.success() && right => Verdict::Accepted,
            _ if run.status.success() => Verdict::WrongAnswer,
            _ if refused_memory.iter().any(|words| errors.contains(words)) => Verdict::MemoryLimit,
            _ => Verdict::Crash(run.status),
        }
    }
}
