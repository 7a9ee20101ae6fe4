//! The task's function, over a slice.

mod error;
pub(crate) mod tiled;
pub(crate) mod tiles;

pub use self::error::Error;
use crate::method;
use crate::simd::Backend;

/// Below this many positions, setting up the vector path costs more than it saves.
const SHORT: usize = 64;

/// A 32-bit position: `u32`, or `i32` as the task's own languages pass it. Sealed.
pub trait Position: sealed::Sealed {}
impl Position for u32 {}
impl Position for i32 {}

mod sealed {
    pub trait Sealed: bytemuck::Pod + Into<i64> {}
    impl Sealed for u32 {}
    impl Sealed for i32 {}
}

/// The least distance to bring one item to each of `positions` and return to the depot at 0, on a
/// ring of the given `length`, holding at most `capacity` items.
///
/// This is the task's `delivery(N, K, L, positions)`, with N taken from the slice.
///
/// # Errors
/// `capacity` and `length` must be at least 1, and `positions` non-decreasing and in `0..length`.
/// The slice may be empty or shorter than the capacity.
///
/// # Complexity
/// One pass over the slice, on the calling thread, in constant memory.
///
/// # Example
/// ```
/// use ringroute::{Error, delivery};
///
/// assert_eq!(delivery(2, 8, &[1, 2, 5]), Ok(10));
/// assert!(matches!(delivery(2, 8, &[5, 1]), Err(Error::Unsorted { index: 1, .. })));
/// ```
pub fn delivery<P: Position>(capacity: u64, length: u32, positions: &[P]) -> Result<u128, Error> {
    Backend::best().delivery(capacity, length, positions)
}

impl Backend {
    /// [`delivery`] on this back end.
    ///
    /// ```
    /// for backend in ringroute::Backend::available() {
    ///     assert_eq!(backend.delivery(2, 8, &[1, 2, 5]), Ok(10));
    /// }
    /// ```
    pub fn delivery<P: Position>(
        self,
        capacity: u64,
        length: u32,
        positions: &[P],
    ) -> Result<u128, Error> {
        if capacity == 0 {
            return Err(Error::Capacity);
        }
        if length == 0 {
            return Err(Error::Length);
        }
        let Some(&last) = positions.last() else { return Ok(0) };
        let capacity = capacity.min(positions.len() as u64) as usize;
        let bits: &[u32] = bytemuck::cast_slice(positions);

        // If the bits are in order and the last position is in range, then all of them are.
        if positions.len() >= SHORT
            && (0..i64::from(length)).contains(&last.into())
            && let Some(total) = tiled::total(self, capacity, length, bits)
        {
            return Ok(total);
        }
        check(length, positions)?;
        Ok(method::total(capacity, length, bits))
    }
}

/// Finds the first position that is out of range or out of order.
fn check<P: Position>(length: u32, positions: &[P]) -> Result<(), Error> {
    let mut previous = 0;
    for (index, &position) in positions.iter().enumerate() {
        let position: i64 = position.into();
        let position = u32::try_from(position)
            .ok()
            .filter(|&p| p < length)
            .ok_or(Error::OutOfRange { index, position, length })?;
        if position < previous {
            return Err(Error::Unsorted { index, position, previous });
        }
        previous = position;
    }
    Ok(())
}
