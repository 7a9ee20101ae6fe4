//! The page's engine. The worker writes bytes into a buffer, makes a call, and reads the answer
//! from the same buffer. That is all of the interface, so it needs no generated glue.

mod call;
mod charts;
mod command;
mod message;
mod plan;
mod reply;
mod source;
mod table;

use std::cell::RefCell;

use self::source::Workspace;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static SOURCE: RefCell<Workspace> = RefCell::default();
}

/// Makes the buffer `size` bytes long; false if there is not enough memory.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(size: usize) -> bool {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = Vec::new();
        buffer.try_reserve_exact(size).map(|()| buffer.resize(size, 0)).is_ok()
    })
}

/// Where the buffer is.
#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}

/// Takes the buffer as the user's file.
#[unsafe(no_mangle)]
pub extern "C" fn load() {
    SOURCE.set(Workspace::new(BUFFER.take()));
}

/// Replaces the call in the buffer with its reply, and returns the size of that; 0 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let call = serde_json::from_slice(&BUFFER.take()).ok();
    let reply = call.map(|call| SOURCE.with_borrow_mut(|source| reply::to(&call, source)));
    BUFFER.set(reply.unwrap_or_default());
    BUFFER.with_borrow(Vec::len)
}
