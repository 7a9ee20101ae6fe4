//! Holds back Ctrl-C and its like until processes and files are cleaned up.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

use anyhow::{Result, ensure};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::{flag, low_level};

static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// Runs `work`, which must call [`check`] often. A signal has its usual effect once that is over.
pub fn deferred<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let over = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM, SIGHUP, SIGQUIT] {
        flag::register_usize(signal, Arc::clone(&SIGNAL), signal as usize)?;
        flag::register_conditional_default(signal, Arc::clone(&over))?;
    }
    let result = work();
    over.store(true, SeqCst);
    if let signal @ 1.. = SIGNAL.load(SeqCst) {
        low_level::emulate_default_handler(signal as i32)?;
    }
    result
}

pub fn check() -> Result<()> {
    ensure!(SIGNAL.load(SeqCst) == 0, "interrupted");
    Ok(())
}
