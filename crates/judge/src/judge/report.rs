//! What the judge has found.

use std::fmt;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use super::Case;
use super::tree::Usage;
use crate::{Header, Subtask};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    TimeLimit,
    MemoryLimit,
    OutputLimit,
    Crash(ExitStatus),
    CompileError,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Accepted => "accepted",
            Self::WrongAnswer => "wrong answer",
            Self::TimeLimit => "time limit",
            Self::MemoryLimit => "memory limit",
            Self::OutputLimit => "output limit",
            Self::Crash(_) => "crash",
            Self::CompileError => "compile error",
        }
    }

    /// What ended a crash: a signal, or an exit status.
    pub fn cause(self) -> Option<String> {
        let Self::Crash(status) = self else { return None };
        Some(match status.signal() {
            Some(signal) => signal_hook::low_level::signal_name(signal)
                .map_or(format!("signal {signal}"), String::from),
            None => format!("exit status {}", status.code()?),
        })
    }

    /// Whether a smaller test could show the same fault.
    pub(super) fn can_shrink(self) -> bool {
        matches!(self, Self::WrongAnswer | Self::Crash(_))
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(
            &self.cause().map_or(self.name().into(), |cause| format!("{} ({cause})", self.name())),
        )
    }
}

/// How one run went.
pub struct Outcome {
    pub verdict: Verdict,
    pub usage: Usage,
    pub expected: u128,
    /// Without the white space around it.
    pub output: String,
    pub errors: String,
}

impl Outcome {
    /// The output, if it is one whole number, plainly written.
    pub fn got(&self) -> Option<i128> {
        self.output.parse().ok().filter(|number: &i128| number.to_string() == self.output)
    }
}

pub struct Counterexample {
    pub case: Case,
    pub outcome: Outcome,
}

pub struct Score {
    pub subtask: Subtask,
    pub verdict: Verdict,
    /// The most that any of its tests took.
    pub usage: Usage,
    /// The test that it failed.
    pub test: Option<String>,
}

impl Score {
    pub fn points(&self) -> u32 {
        if self.verdict == Verdict::Accepted { self.subtask.points } else { 0 }
    }
}

#[derive(Default)]
pub struct Report {
    /// What a source was taken for.
    pub form: Option<String>,
    pub compiler_message: Option<String>,
    pub scores: Vec<Score>,
    pub counterexample: Option<Counterexample>,
    pub warnings: Vec<String>,
}

impl Report {
    pub fn points(&self) -> u32 {
        self.scores.iter().map(Score::points).sum()
    }

    pub fn most_points(&self) -> u32 {
        self.scores.iter().map(|score| score.subtask.points).sum()
    }

    pub(super) fn new(subtasks: &[Subtask]) -> Self {
        let score = |&subtask| Score {
            subtask,
            verdict: Verdict::Accepted,
            usage: Usage::default(),
            test: None,
        };
        Self { scores: subtasks.iter().map(score).collect(), ..Self::default() }
    }

    pub(super) fn failed_to_compile(mut self, message: String) -> Self {
        self.scores.iter_mut().for_each(|score| score.verdict = Verdict::CompileError);
        Self { compiler_message: Some(message), ..self }
    }

    /// The subtasks that have not failed yet.
    pub(super) fn open(&self) -> impl Iterator<Item = Subtask> {
        self.scores.iter().filter(|score| score.points() > 0).map(|score| score.subtask)
    }

    /// Whether a test could still change the score.
    pub(super) fn is_open(&self, header: Header) -> bool {
        self.open().any(|subtask| subtask.fits(header))
    }

    /// Counts a run for every open subtask that it fits. The first failure is kept.
    pub(super) fn record(
        &mut self,
        name: &str,
        header: Header,
        outcome: Outcome,
        case: impl FnOnce() -> Case,
    ) {
        for score in
            self.scores.iter_mut().filter(|score| score.points() > 0 && score.subtask.fits(header))
        {
            (score.verdict, score.usage) = (outcome.verdict, score.usage.max(outcome.usage));
            score.test = (outcome.verdict != Verdict::Accepted).then(|| name.into());
        }
        if outcome.verdict.can_shrink() && self.counterexample.is_none() {
            self.counterexample = Some(Counterexample { case: case(), outcome });
        }
    }
}
