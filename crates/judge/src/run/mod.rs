//! Gives a program a test, and reaches a verdict.

mod input;
pub mod interrupt;
pub mod process;
mod rlimits;
mod tree;
mod verdict;

use std::fs::{self, File};
use std::io::Read;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub use self::input::{Quiet, TestInput};
use self::process::{Limits, MOST_OUTPUT, Program, Run};
pub use self::rlimits::{check_compiler, limits_address_space};
pub use self::tree::{Tree, Usage};
pub use self::verdict::{Outcome, Verdict};
use crate::suite::Case;

/// The names under which a program finds its test, and under which it may leave its answer.
const FILES: [(&str, &str); 2] = [("boxes.in", "boxes.out"), ("input.txt", "output.txt")];

/// A solution that is ready to run.
#[derive(Clone)]
pub struct Executable {
    pub program: Program,
    /// Whether our grader is in it, which takes its numbers in binary.
    pub graded: bool,
    /// The same for many tests in a row, if starting it is slow.
    pub many: Option<Program>,
}

#[derive(Clone)]
pub struct Runner<'a> {
    /// For whatever is built.
    pub folder: PathBuf,
    /// Where a built solution runs.
    pub room: PathBuf,
    pub limits: Limits,
    quiet: &'a Quiet,
}

impl<'a> Runner<'a> {
    pub fn new(folder: &Path, limits: Limits, quiet: &'a Quiet) -> Result<Self> {
        let room = folder.join("room");
        fs::create_dir_all(&room)?;
        Ok(Self { folder: folder.into(), room, limits, quiet })
    }

    pub fn run_case(&self, solution: &Executable, case: &Case) -> Result<Outcome> {
        let input = TestInput::new(
            self.folder.join("case"),
            case.header(),
            case.positions.iter().copied(),
        )?;
        self.run(solution, &input)
    }

    /// A run that is out of time gets a second chance, alone, if the cause may have been ours or
    /// the machine's.
    pub fn run(&self, solution: &Executable, input: &TestInput) -> Result<Outcome> {
        let mark = self.quiet.mark();
        let outcome = self.run_once(solution, input)?;
        match outcome.verdict {
            Verdict::WallClock => self.quiet.alone(|| self.run_once(solution, input)),
            Verdict::TimeLimit if !self.quiet.has_lasted(mark) => {
                self.quiet.alone(|| self.run_once(solution, input))
            }
            _ => Ok(outcome),
        }
    }

    /// How many of the first `cases` pass, as far as one start of the solution can show.
    pub fn screen(&self, solution: &Executable, cases: &[Case]) -> Result<usize> {
        let Some(program) = &solution.many else { return Ok(0) };
        let (answers, run) = self.run_many(program, cases)?;
        let right = answers
            .iter()
            .zip(cases)
            .take_while(|(answer, case)| **answer == case.total().to_string());
        Ok(match right.count() {
            _ if run.usage.memory > self.limits.memory => 0,
            passed => passed.saturating_sub((run.usage.time > self.limits.time).into()),
        })
    }

    /// The answers to the first `cases`, as far as one start of the solution gives them.
    pub fn answers(&self, solution: &Executable, cases: &[Case]) -> Result<Vec<String>> {
        solution
            .many
            .as_ref()
            .map_or(Ok(Vec::new()), |program| Ok(self.run_many(program, cases)?.0))
    }

    fn run_many(&self, program: &process::Program, cases: &[Case]) -> Result<(Vec<String>, Run)> {
        let path = self.folder.join("cases");
        input::write_many(&path, cases)?;
        let run = process::run(program, File::open(&path)?.into(), self.limits)?;
        let output = String::from_utf8_lossy(&run.output);
        let answers =
            output.split_inclusive("\ndone\n").map_while(|it| it.strip_suffix("\ndone\n"));
        Ok((answers.map(String::from).collect(), run))
    }

    fn run_once(&self, solution: &Executable, input: &TestInput) -> Result<Outcome> {
        let path = if solution.graded { input.binary() } else { input.text()? };
        let files = FILES.map(|names| <[&str; 2]>::from(names).map(|name| self.room.join(name)));
        for [test, _] in files.iter().filter(|_| !solution.graded) {
            fs::hard_link(&path, test).or_else(|_| fs::copy(&path, test).map(drop))?;
        }
        let name = solution.program.words[0].display();
        let mut run = process::run(&solution.program, File::open(&path)?.into(), self.limits)
            .with_context(|| format!("cannot run {name}"))?;
        for [test, answer] in &files {
            let mut written = Vec::new();
            let _ = File::open(answer)
                .and_then(|file| file.take(MOST_OUTPUT as u64 + 1).read_to_end(&mut written));
            if !written.is_empty() {
                run.output = written;
            }
            let _ = [test, answer].map(fs::remove_file);
        }
        let output = String::from_utf8_lossy(run.output.trim_ascii()).into_owned();
        let errors = String::from_utf8_lossy(&run.errors).into_owned();
        let verdict = self.verdict(&run, &errors, output == input.expected.to_string());
        let outcome =
            Outcome { verdict, usage: run.usage, expected: input.expected, output, errors };
        rlimits::check_solution(&outcome, self.limits)?;
        Ok(outcome)
    }

    fn verdict(&self, run: &Run, errors: &str, right: bool) -> Verdict {
        let refused_memory = ["MemoryError", "std::bad_alloc", "memory allocation of"];
        match run.status.signal() {
            _ if run.usage.memory > self.limits.memory => Verdict::MemoryLimit,
            signal if run.output.len() > MOST_OUTPUT || signal == Some(libc::SIGXFSZ) => {
                Verdict::OutputLimit
            }
            _ if run.usage.time > self.limits.time => Verdict::TimeLimit,
            _ if run.stalled => Verdict::WallClock,
            _ if run.status.success() && right => Verdict::Accepted,
            _ if run.status.success() => Verdict::WrongAnswer,
            _ if refused_memory.iter().any(|words| errors.contains(words)) => Verdict::MemoryLimit,
            _ => Verdict::Crash(run.status),
        }
    }
}
