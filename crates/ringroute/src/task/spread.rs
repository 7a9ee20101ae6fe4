//! Starts threads on other cores.
//!
//! Linux often queues a new thread behind its parent and moves it only at the next timer tick, up
//! to 4 ms later. That is a third of the time that a full-size file takes.

use std::io;
use std::thread::{self, Scope, ScopedJoinHandle};

/// Spawns `work`, which first steps off this thread's core if it finds itself there.
pub(super) fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> io::Result<ScopedJoinHandle<'scope, T>> {
    #[cfg(target_os = "linux")]
    let parent = rustix::thread::sched_getcpu();
    let handle = thread::Builder::new().spawn_scoped(scope, move || {
        // Only speed depends on this, so a refusal is of no concern.
        #[cfg(target_os = "linux")]
        let _ = leave(parent);
        work()
    });
    thread::yield_now();
    handle
}

#[cfg(target_os = "linux")]
fn leave(core: usize) -> io::Result<()> {
    use rustix::thread::{CpuSet, sched_getaffinity, sched_getcpu, sched_setaffinity};

    if sched_getcpu() == core && core < CpuSet::MAX_CPU {
        let allowed = sched_getaffinity(None)?;
        let mut others = allowed;
        others.unset(core);
        sched_setaffinity(None, &others)?;
        sched_setaffinity(None, &allowed)?;
    }
    Ok(())
}
