//! Starts threads on other cores.
//!
//! Linux often queues a new thread behind its parent and moves it only at the next timer tick, up
//! to 4 ms later. That is a third of the time that a full-size file takes.

use std::io;
use std::thread::{self, Scope, ScopedJoinHandle};

/// What `work(0)` to `work(count - 1)` give, each on a thread of its own; `None` if any fails.
pub(super) fn each<T: Send>(
    count: usize,
    work: impl Fn(usize) -> Option<T> + Sync,
) -> Option<Vec<T>> {
    let work = &work;
    thread::scope(|scope| {
        let others: Vec<_> = (1..count).map(|index| spawn(scope, move || work(index))).collect();
        let others = others.into_iter().map(|handle| handle.ok()?.join().ok()?);
        std::iter::once(work(0)).chain(others).collect()
    })
}

/// Spawns `work`, which first steps off this thread's core if it finds itself there.
fn spawn<'scope, T: Send + 'scope>(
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
