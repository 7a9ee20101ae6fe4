//! All the processes that one run has started: what they use, and their end.
//!
//! A thread runs one program at a time, so they are all that thread's descendants. Solutions run on
//! the main thread, which adopts orphans.

use std::fs;
use std::io;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Child, ExitStatus};
use std::sync::OnceLock;
use std::time::Duration;

use rustix::process::{self, Pid, Signal};

const THIS_THREAD: &str = "/proc/thread-self";

#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    /// Processor time.
    pub time: Duration,
    /// Peak resident bytes.
    pub memory: u64,
}

impl Usage {
    pub fn max(self, other: Self) -> Self {
        Self { time: self.time.max(other.time), memory: self.memory.max(other.memory) }
    }
}

/// What the busiest thread of a tree is doing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Activity {
    Asleep,
    /// It is stopped, or waits for a disk.
    Held,
    Runnable,
}

/// Children from before the judge began, as a shell leaves for `> >(tee log)`. They are not ours.
static STRANGERS: OnceLock<Vec<Pid>> = OnceLock::new();

/// Dropping it kills whatever is left.
pub struct Tree {
    root: Pid,
    status: Option<ExitStatus>,
    /// Of the processes that have been waited for.
    ended: Usage,
}

impl Tree {
    pub fn adopt_orphans() -> io::Result<()> {
        STRANGERS.get_or_init(|| children(THIS_THREAD.as_ref()));
        Ok(process::set_child_subreaper(Some(process::getpid()))?)
    }

    /// `root` must lead a process group of its own.
    pub fn new(root: &Child) -> Self {
        Self { root: Pid::from_child(root), status: None, ended: Usage::default() }
    }

    /// How the first process ended, if it has.
    pub fn status(&mut self) -> Option<ExitStatus> {
        self.reap(self.root, libc::WNOHANG);
        self.status
    }

    /// The time so far, the memory now, and what it is doing.
    pub fn look(&self) -> (Usage, Activity) {
        let (mut pending, mut activity) = (self.tops(), Activity::Asleep);
        let mut sum = Usage { memory: 0, ..self.ended };
        while let Some(pid) = pending.pop() {
            let stat = fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or_default();
            // After the name: its own and its dead children's ticks from field 11, pages at 21.
            let fields = stat.rsplit(')').next().unwrap_or("").split_whitespace();
            let fields: Vec<u64> = fields.map(|field| field.parse().unwrap_or(0)).collect();
            if fields.len() > 21 {
                let ticks: u64 = fields[11..15].iter().sum();
                sum.time +=
                    Duration::from_millis(ticks * 1000 / rustix::param::clock_ticks_per_second());
                sum.memory += fields[21] * rustix::param::page_size() as u64;
            }
            for thread in fs::read_dir(format!("/proc/{pid}/task")).into_iter().flatten().flatten()
            {
                if activity != Activity::Runnable {
                    activity = activity.max(activity_of(&thread.path()));
                }
                pending.extend(children(&thread.path()));
            }
        }
        (sum, activity)
    }

    /// Kills every process and waits for it. Returns how the first ended and what all of them used.
    pub fn finish(&mut self) -> (ExitStatus, Usage) {
        let _ = process::kill_process_group(self.root, Signal::KILL);
        // Those that left the group become our children as their parents die.
        while let Some(pid) = self.tops().pop() {
            if process::kill_process(pid, Signal::KILL).is_err() || !self.reap(pid, 0) {
                break;
            }
        }
        (*self.status.get_or_insert_default(), self.ended)
    }

    /// The processes whose parent is this thread.
    fn tops(&self) -> Vec<Pid> {
        let mut tops = children(THIS_THREAD.as_ref());
        tops.retain(|pid| {
            *pid != self.root && !STRANGERS.get().is_some_and(|all| all.contains(pid))
        });
        tops.extend(self.status.is_none().then_some(self.root));
        tops
    }

    /// Waits for a child; false if it has not ended.
    fn reap(&mut self, child: Pid, flags: i32) -> bool {
        let mut status = 0;
        // SAFETY: `rusage` is plain numbers, and `wait4` writes only through the two pointers.
        let (pid, usage) = unsafe {
            let mut usage: libc::rusage = std::mem::zeroed();
            (libc::wait4(child.as_raw_pid(), &mut status, flags, &mut usage), usage)
        };
        if pid == self.root.as_raw_pid() {
            self.status = Some(ExitStatus::from_raw(status));
        }
        for time in [usage.ru_utime, usage.ru_stime] {
            self.ended.time += Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
        }
        self.ended.memory = self.ended.memory.max(usage.ru_maxrss as u64 * 1024);
        pid > 0
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        if self.status.is_none() {
            self.finish();
        }
    }
}

fn activity_of(thread: &Path) -> Activity {
    let stat = fs::read_to_string(thread.join("stat")).unwrap_or_default();
    match stat.rsplit(')').next().and_then(|fields| fields.split_whitespace().next()) {
        Some("R") => Activity::Runnable,
        Some("T" | "t" | "D") => Activity::Held,
        _ => Activity::Asleep,
    }
}

fn children(thread: &Path) -> Vec<Pid> {
    let list = fs::read_to_string(thread.join("children")).unwrap_or_default();
    list.split_whitespace().filter_map(|pid| Pid::from_raw(pid.parse().ok()?)).collect()
}
