//! Where results, notes and errors go.

use std::io::{self, Write};
use std::process::ExitCode;

/// Reports `error`, unless it only means that the reader of our output has gone.
pub fn fail(error: &anyhow::Error) -> ExitCode {
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    let _ = writeln!(io::stderr(), "error: {error:#}");
    ExitCode::from(2)
}
