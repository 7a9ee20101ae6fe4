//! Notes and errors, on standard error.

use std::io::{self, Write};
use std::process::ExitCode;

use ringroute::text::plain;

/// Reports `error`, unless it only means that the reader of our output has gone.
pub fn failure(error: &anyhow::Error) -> ExitCode {
    if is_closed_pipe(error) {
        return ExitCode::SUCCESS;
    }
    line(&format!("error: {error:#}"));
    ExitCode::from(2)
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

pub fn line(message: &str) {
    let _ = io::stderr().write_all(format!("{}\n", plain(message)).as_bytes());
}
