//! The buffer through which a page passes bytes to its engine, and reads the answer.

use std::cell::RefCell;

thread_local! {
    pub static BUFFER: RefCell<Vec<u8>> = RefCell::default();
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
