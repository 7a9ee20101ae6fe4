//! How a run went.

use std::fmt;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use super::Usage;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    TimeLimit,
    /// It slept or waited for too long.
    WallClock,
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
            Self::TimeLimit | Self::WallClock => "time limit",
            Self::MemoryLimit => "memory limit",
            Self::OutputLimit => "output limit",
            Self::Crash(_) => "crash",
            Self::CompileError => "compile error",
        }
    }

    /// What ended the run: a signal, an exit status, or the wall clock.
    pub fn cause(self) -> Option<String> {
        let Self::Crash(status) = self else {
            return (self == Self::WallClock).then(|| "wall clock".into());
        };
        Some(match status.signal() {
            Some(signal) => signal_hook::low_level::signal_name(signal)
                .map_or(format!("signal {signal}"), String::from),
            None => format!("exit status {}", status.code()?),
        })
    }

    /// Whether a smaller test could show the same fault.
    pub(crate) fn can_shrink(self) -> bool {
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
