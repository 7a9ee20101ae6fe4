//! What can be wrong with a problem.

use std::fmt;

/// An argument that describes no problem.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The capacity is zero or negative.
    Capacity,
    /// The length is zero or negative.
    Length,
    /// A position is not on the ring.
    #[non_exhaustive]
    OutOfRange {
        /// Its index in the slice.
        index: usize,
        /// Its value.
        position: i64,
        /// The length of the ring.
        length: u32,
    },
    /// A position is less than the one before it.
    #[non_exhaustive]
    Unsorted {
        /// Its index in the slice.
        index: usize,
        /// Its value.
        position: u32,
        /// The value before it.
        previous: u32,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Capacity => write!(f, "the capacity must be more than 0"),
            Self::Length => write!(f, "the length must be more than 0"),
            Self::OutOfRange { index, position, length } => write!(
                f,
                "the position at index {index} is {position}; expected 0 to {}, as the length is {length}",
                length.saturating_sub(1)
            ),
            Self::Unsorted { index, position, previous } => write!(
                f,
                "the position at index {index} is {position}, less than the {previous} before it; sort the positions"
            ),
        }
    }
}

impl std::error::Error for Error {}
