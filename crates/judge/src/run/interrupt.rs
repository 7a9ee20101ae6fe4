//! Holds back Ctrl-C and its like until processes and files are cleaned up.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

use anyhow::{Result, ensure};
use signal_hook::consts::{SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::{flag, low_level};

static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// Runs `work`, which must call [`check`] often. A signal meanwhile is held for [`resume`], and a
/// later one has its usual effect. One that is ignored, as under `nohup`, stays so.
pub fn deferred<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    // While this one is ignored, no child can be waited for.
    reset(SIGCHLD);
    let over = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter().filter(|&it| !is_ignored(it)) {
        flag::register_usize(signal, Arc::clone(&SIGNAL), signal as usize)?;
        flag::register_conditional_default(signal, Arc::clone(&over))?;
    }
    let result = work();
    over.store(true, SeqCst);
    result
}

/// Ends the process by the signal that was held, if there is one.
pub fn resume() -> Result<()> {
    if let signal @ 1.. = SIGNAL.load(SeqCst) {
        low_level::emulate_default_handler(signal as i32)?;
    }
    Ok(())
}

pub fn check() -> Result<()> {
    ensure!(SIGNAL.load(SeqCst) == 0, "interrupted");
    Ok(())
}

/// Gives `signal` its default effect. It only makes a system call.
pub(super) fn reset(signal: i32) {
    // SAFETY: this installs no handler, and a signal that cannot be changed is left as it is.
    unsafe { libc::signal(signal, libc::SIG_DFL) };
}

fn is_ignored(signal: i32) -> bool {
    // SAFETY: `sigaction` is plain numbers, and without a new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}
