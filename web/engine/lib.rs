//! The page's engine. The worker writes bytes into a buffer, makes a call, and reads the answer
//! from the same buffer. That is all of the interface, so it needs no generated glue.

mod buffer;
mod call;
mod charts;
mod command;
mod download;
mod guesses;
mod keeping;
mod marks;
mod message;
mod plan;
mod reply;
mod saved;
mod table;
#[cfg(test)]
mod typescript;
mod workspace;

use std::cell::RefCell;
use std::ops::ControlFlow;

use self::buffer::BUFFER;
use self::workspace::Workspace;

/// Tells the worker how far a search is. The page cancels one by ending the worker.
fn show_progress(done: u64, all: u64) -> ControlFlow<()> {
    #[cfg(target_arch = "wasm32")]
    #[link(wasm_import_module = "page")]
    // SAFETY: the worker supplies this function, which takes any number and touches no memory.
    unsafe extern "C" {
        safe fn progress(share: f64);
    }
    #[cfg(not(target_arch = "wasm32"))]
    let progress = |_: f64| ();
    progress(done as f64 / all.max(1) as f64);
    ControlFlow::Continue(())
}

thread_local! {
    static WORKSPACE: RefCell<Workspace> = RefCell::default();
}

/// Takes the buffer as the user's file.
#[unsafe(no_mangle)]
pub extern "C" fn load() {
    WORKSPACE.set(Workspace::new(BUFFER.take()));
}

/// Replaces the call in the buffer with its reply, and returns the size of that; 0 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let call = serde_json::from_slice(&BUFFER.take()).ok();
    let reply = call.map(|call| WORKSPACE.with_borrow_mut(|workspace| reply::to(&call, workspace)));
    BUFFER.set(reply.unwrap_or_default());
    BUFFER.with_borrow(Vec::len)
}
