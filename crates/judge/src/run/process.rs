//! Runs one program under limits, and leaves nothing of it behind.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::Result;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::OFlags;
use rustix::process::{self, Signal};

use super::tree::{Activity, Tree, Usage};
use super::{interrupt, rlimits};

/// The most that a program may print, and that is kept of its standard error.
pub const MOST_OUTPUT: usize = 1 << 20;
/// How often time and memory are looked at.
const TICK: Duration = Duration::from_millis(10);
/// How long a program may be stopped, or wait for a disk, before that counts against it.
const GRACE: Duration = Duration::from_secs(30);

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub words: Vec<OsString>,
    /// `None` is the user's own directory.
    pub folder: Option<PathBuf>,
    pub variables: Vec<(&'static str, OsString)>,
    /// Turns off address randomisation, with which older sanitizers fail to start.
    pub fixed_addresses: bool,
}

impl Program {
    pub fn new(first: impl AsRef<OsStr>, folder: &Path) -> Self {
        Self { folder: Some(folder.into()), ..Self::default() }.with([first])
    }

    pub fn with(mut self, words: impl IntoIterator<Item: AsRef<OsStr>>) -> Self {
        self.words.extend(words.into_iter().map(|word| word.as_ref().into()));
        self
    }
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    pub memory: u64,
    /// The largest file that it may write.
    pub file: u64,
}

pub struct Run {
    pub status: ExitStatus,
    pub usage: Usage,
    /// Whether the wall clock ran out, as it does for a program that sleeps or waits.
    pub stalled: bool,
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
}

pub fn run(program: &Program, input: Stdio, limits: Limits) -> Result<Run> {
    interrupt::check()?;
    let mut child = command(program, limits).stdin(input).spawn()?;
    let mut tree = Tree::new(&child);
    let mut output = Pipe::new(child.stdout.take().map(OwnedFd::from))?;
    let mut errors = Pipe::new(child.stderr.take().map(OwnedFd::from))?;

    let (start, mut seen, mut stalled) = (Instant::now(), Usage::default(), false);
    let (mut last_look, mut clock) = (start, WallClock::default());
    while tree.status().is_none() && interrupt::check().is_ok() {
        let open = [&output, &errors].into_iter().filter_map(|pipe| pipe.file.as_ref());
        let mut open: Vec<PollFd<'_>> = open.map(|file| PollFd::new(file, PollFlags::IN)).collect();
        // With both pipes closed it is most likely about to end.
        let wait = if open.is_empty() { TICK.min(start.elapsed() / 20) } else { TICK };
        let _ = poll(&mut open, Some(&Timespec::try_from(wait)?));
        output.drain();
        errors.drain();
        if last_look.elapsed() >= TICK {
            // A longer gap means that we were stopped ourselves, and saw nothing.
            let passed = std::mem::replace(&mut last_look, Instant::now()).elapsed().min(5 * TICK);
            let (usage, activity) = tree.look();
            seen = seen.max(usage);
            stalled =
                clock.add(passed, activity) + seen.time > 2 * limits.time + Duration::from_secs(1);
        }
        if stalled
            || seen.time > limits.time
            || seen.memory > limits.memory
            || output.bytes.len() > MOST_OUTPUT
        {
            break;
        }
    }
    let (status, usage) = tree.finish();
    interrupt::check()?;
    output.drain();
    errors.drain();
    Ok(Run { status, usage: usage.max(seen), stalled, output: output.bytes, errors: errors.bytes })
}

/// The time that a program spends neither on a processor nor in the queue for one.
#[derive(Default)]
struct WallClock {
    asleep: Duration,
    held: Duration,
}

impl WallClock {
    fn add(&mut self, passed: Duration, activity: Activity) -> Duration {
        match activity {
            Activity::Asleep => self.asleep += passed,
            Activity::Held => self.held += passed,
            Activity::Runnable => {}
        }
        self.asleep + self.held.saturating_sub(GRACE)
    }
}

fn command(program: &Program, limits: Limits) -> Command {
    let mut command = Command::new(&program.words[0]);
    command.args(&program.words[1..]).envs(program.variables.iter().cloned());
    command.stdout(Stdio::piped()).stderr(Stdio::piped()).process_group(0);
    if let Some(folder) = &program.folder {
        command.current_dir(folder);
    }
    let fixed_addresses = program.fixed_addresses;
    let prepare = move || {
        rlimits::apply(limits);
        (1..32).for_each(interrupt::reset);
        if fixed_addresses {
            // SAFETY: this takes no pointer. If it is refused, addresses stay random.
            unsafe { libc::personality(libc::ADDR_NO_RANDOMIZE as _) };
        }
        Ok(process::set_parent_process_death_signal(Some(Signal::KILL))?)
    };
    // SAFETY: `prepare` only makes system calls; it takes no lock and allocates nothing.
    unsafe { command.pre_exec(prepare) };
    command
}

/// A pipe that is emptied without waiting. What passes [`MOST_OUTPUT`] is thrown away.
struct Pipe {
    file: Option<File>,
    bytes: Vec<u8>,
}

impl Pipe {
    fn new(end: Option<OwnedFd>) -> io::Result<Self> {
        end.iter().try_for_each(|end| rustix::fs::fcntl_setfl(end, OFlags::NONBLOCK))?;
        Ok(Self { file: end.map(File::from), bytes: Vec::new() })
    }

    fn drain(&mut self) {
        let Some(file) = &self.file else { return };
        let read = file.take(MOST_OUTPUT as u64).read_to_end(&mut self.bytes);
        self.bytes.truncate(MOST_OUTPUT + 1);
        if read.is_ok_and(|count| count < MOST_OUTPUT) {
            self.file = None;
        }
    }
}
