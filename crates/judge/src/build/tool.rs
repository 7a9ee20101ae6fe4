//! Runs a compiler.

use std::fs;
use std::io::{self, ErrorKind};
use std::process::Stdio;
use std::time::Duration;

use anyhow::anyhow;

use super::{BuildError, Made, SolutionFile};
use crate::Entry;
use crate::run::process::{self, Limits, Program};
use crate::run::{Executable, Runner, check_compiler};

const COMPILER: Limits = Limits { time: Duration::from_secs(60), memory: 4 << 30, file: 256 << 20 };

/// Writes a file for a compiler.
pub fn supply(runner: &Runner, name: &str, content: impl AsRef<[u8]>) -> io::Result<()> {
    fs::write(runner.folder.join(name), content)
}

/// Copies the source under its own name into the folder `source`, where none of our files are.
pub fn supply_source(runner: &Runner, source: &SolutionFile) -> io::Result<()> {
    fs::create_dir(runner.folder.join("source"))?;
    supply(runner, &format!("source/{}", source.name), &source.text)
}

/// Runs a compiler, which Debian has in `package`, and returns what it printed.
pub fn compile(mut compiler: Program, package: &str, runner: &Runner) -> Made<String> {
    compiler
        .variables
        .extend([("TMPDIR", runner.folder.clone().into()), ("LC_MESSAGES", "C".into())]);
    let name = compiler.words[0].display();
    let run = process::run(&compiler, Stdio::null(), COMPILER).map_err(|error| {
        match error.downcast_ref().map(io::Error::kind) {
            Some(ErrorKind::NotFound) => anyhow!(
                "{name} is not installed; install it (on Debian or Ubuntu: apt install {package})"
            ),
            _ => error,
        }
    })?;
    let printed = String::from_utf8_lossy(&[run.output, run.errors].concat()).into_owned();
    if run.status.success() {
        return Ok(printed);
    }
    if printed.contains("No space left on device") {
        return Err(anyhow!("the temporary directory is full; make room, or set TMPDIR").into());
    }
    check_compiler(&printed)?;
    Err(BuildError::Rejected(match run.status.code() {
        Some(_) => printed,
        None => format!("{printed}{name} was stopped; the limits are 60 s and 4 GiB"),
    }))
}

/// The program that a compiler has left under `name`.
pub fn executable(name: &str, entry: Entry, runner: &Runner) -> Executable {
    let program = Program::new(runner.folder.join(name), &runner.room);
    Executable { program, graded: entry == Entry::Function, many: None }
}

/// `program`, whose grader, if it has one, takes many tests when the word `many` is added.
pub fn with_many(program: Program, entry: Entry) -> Executable {
    let graded = entry == Entry::Function;
    Executable { many: graded.then(|| program.clone().with(["many"])), program, graded }
}
