//! The limits that a program gets, whatever the judge inherited. A failure that a limit which we
//! could not lift may have caused is our error, and no verdict.

use std::os::unix::process::ExitStatusExt;

use anyhow::{Result, bail};
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use super::process::Limits;
use super::{Outcome, Verdict};

const UNLIMITED: u64 = u64::MAX;

/// What compilers and virtual machines print when the system refuses them memory.
const REFUSALS: [&str; 8] = [
    "ould not reserve",
    "ould not allocate",
    "Cannot allocate",
    "insufficient memory",
    "nable to create native thread",
    "initialization of VM",
    "out of memory",
    "memory exhausted",
];

fn ceiling(resource: Resource) -> u64 {
    getrlimit(resource).maximum.unwrap_or(UNLIMITED)
}

/// Sets the limits of this process, as far as it may. It only makes system calls.
pub(super) fn apply(limits: Limits) {
    for (resource, wish) in [
        (Resource::Stack, limits.memory),
        (Resource::Fsize, limits.file),
        (Resource::Core, 0),
        // This ends a loop while the judge itself is stopped.
        (Resource::Cpu, limits.time.as_secs() + 2),
        // The JVM and the sanitizers reserve far more than they use.
        (Resource::As, UNLIMITED),
        (Resource::Data, UNLIMITED),
    ] {
        let most = ceiling(resource);
        let finite = |value: u64| Some(value).filter(|&value| value != UNLIMITED);
        let _ =
            setrlimit(resource, Rlimit { current: finite(wish.min(most)), maximum: finite(most) });
    }
}

/// The tighter limit on address space, with the shell's flag for it.
fn address_space() -> (u64, char) {
    (ceiling(Resource::As), 'v').min((ceiling(Resource::Data), 'd'))
}

pub fn limits_address_space() -> bool {
    address_space().0 != UNLIMITED
}

fn was_refused(printed: &str) -> bool {
    limits_address_space() && REFUSALS.iter().any(|words| printed.contains(words))
}

fn not_granted(what: &str, flag: char) -> Result<()> {
    bail!(
        "the judge cannot grant the {what} that it should, as `ulimit -{flag}` was set before it began, so the \
         solution's failure may not be its own; judge it in a shell without that limit"
    )
}

/// For a compiler that failed, with what it printed.
pub fn check_compiler(printed: &str) -> Result<()> {
    if was_refused(printed) { not_granted("memory", address_space().1) } else { Ok(()) }
}

pub(super) fn check_solution(outcome: &Outcome, limits: Limits) -> Result<()> {
    let (space, flag) = address_space();
    let starved = was_refused(&outcome.errors) || was_refused(&outcome.output);
    match outcome.verdict {
        Verdict::MemoryLimit
            if outcome.usage.memory <= limits.memory && (starved || space < 2 * limits.memory) =>
        {
            not_granted("memory", flag)
        }
        Verdict::OutputLimit if ceiling(Resource::Fsize) < limits.file => {
            not_granted("file size", 'f')
        }
        Verdict::Crash(status) => {
            let signal =
                |signals: [i32; 2]| status.signal().is_some_and(|it| signals.contains(&it));
            // Free Pascal turns a fault into one of two statuses, and Rust into an abort.
            let faulted = signal([libc::SIGSEGV, libc::SIGBUS])
                || matches!(status.code(), Some(202 | 216))
                || outcome.errors.contains("overflowed its stack");
            match () {
                () if faulted && ceiling(Resource::Stack) < limits.memory => {
                    not_granted("stack", 's')
                }
                () if starved
                    || space < 2 * limits.memory && !signal([libc::SIGABRT, libc::SIGFPE]) =>
                {
                    not_granted("memory", flag)
                }
                () if signal([libc::SIGXCPU, libc::SIGKILL])
                    && ceiling(Resource::Cpu) <= limits.time.as_secs() =>
                {
                    not_granted("time", 't')
                }
                () => Ok(()),
            }
        }
        _ => Ok(()),
    }
}
