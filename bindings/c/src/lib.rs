//! The task's `delivery` for C, C++ and Pascal; `boxes.h` declares it.

use std::ffi::{c_int, c_longlong};

/// The least total, or −1 if the arguments describe no task.
///
/// # Safety
/// Unless it is null, `positions` must point to `count` numbers that nothing changes meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delivery(
    count: c_int,
    capacity: c_int,
    length: c_int,
    positions: *const c_int,
) -> c_longlong {
    let (Ok(count), Ok(capacity), Ok(length)) =
        (count.try_into(), capacity.try_into(), length.try_into())
    else {
        return -1;
    };
    let positions = match count {
        0 => &[],
        _ if positions.is_null() || !positions.is_aligned() => return -1,
        // SAFETY: the pointer is aligned and not null, and the caller vouches for the rest.
        _ => unsafe { std::slice::from_raw_parts(positions, count) },
    };
    // Fewer than 2^31 trips, each shorter than 2^31: the total fits.
    ringroute::delivery(capacity, length, positions).map_or(-1, |total| total as c_longlong)
}

/// [`delivery`] under its C++ name, for a header that lacks `extern "C"` as the contest's does.
///
/// # Safety
/// As for [`delivery`].
#[unsafe(export_name = "_Z8deliveryiiiPi")]
pub unsafe extern "C" fn mangled(n: c_int, k: c_int, l: c_int, p: *const c_int) -> c_longlong {
    // SAFETY: our caller makes the same promise.
    unsafe { delivery(n, k, l, p) }
}
