//! Notes and errors, on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::escape;

pub fn note(note: impl Display) {
    say("note", &note.to_string());
}

/// Reports `error`, unless it only means that the reader of our output has gone.
pub fn fail(error: &anyhow::Error) -> ExitCode {
    if is_closed_pipe(error) {
        return ExitCode::SUCCESS;
    }
    say("error", &format!("{error:#}"));
    ExitCode::from(2)
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

pub fn say(kind: &str, message: &str) {
    let _ = io::stderr().write_all(format!("{kind}: {}\n", escape::terminal(message)).as_bytes());
}
