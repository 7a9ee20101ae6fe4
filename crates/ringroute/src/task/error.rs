//! What can be wrong with a task's text, and how it is said.

use std::{fmt, io};

/// Why a task could not be read. It prints as where, what and what was expected.
#[derive(Debug)]
pub struct ReadError {
    kind: ReadErrorKind,
    line: Option<u64>,
    message: String,
}

/// The sorts of [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The input could not be read, or not be held in memory.
    Io(io::ErrorKind),
    /// Something is no whole number.
    NotANumber,
    /// A number is negative, too large, or zero where it may not be.
    OutOfRange,
    /// A position is less than the one before it; see [`Reader::sort`](super::Reader::sort).
    Unsorted,
    /// The input ends early.
    TooFew,
    /// There are more than N positions.
    TooMany,
}

impl ReadError {
    /// The sort of fault.
    pub fn kind(&self) -> ReadErrorKind {
        self.kind
    }

    /// The line of the fault, counted from 1, if the text is at fault.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    pub(super) fn at(line: u64, kind: ReadErrorKind, message: String) -> Self {
        Self { kind, line: Some(line), message }
    }

    pub(super) fn cut_short() -> Self {
        let message = "the file was cut short while it was read; run again once it is complete";
        io::Error::new(io::ErrorKind::UnexpectedEof, message).into()
    }

    pub(super) fn out_of_memory() -> Self {
        let message = "there is not enough memory for this task; it needs up to 4 bytes a position";
        io::Error::new(io::ErrorKind::OutOfMemory, message).into()
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self { kind: ReadErrorKind::Io(error.kind()), line: None, message: error.to_string() }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

impl std::error::Error for ReadError {}
