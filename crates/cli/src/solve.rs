//! `ringroute solve`.

use std::io::{self, Write};

use anyhow::{Result, anyhow};
use ringroute::Backend;
use ringroute::task::{ReadErrorKind, Reader};

use crate::args::SolveArgs;
use crate::input::Input;

pub fn run(args: &SolveArgs) -> Result<()> {
    let input = Input::open(args.file.as_deref())?;
    let reader = Reader::new()
        .sort(args.sort)
        .threads(args.threads.map_or(0, usize::from))
        .backend(args.backend.unwrap_or_else(Backend::best));
    let total = reader.solve_file(&input.file).map_err(|error| match error.kind() {
        ReadErrorKind::Unsorted => anyhow!("{}: {error}; --sort accepts any order", input.name),
        _ => anyhow!("{}: {error}", input.name),
    })?;
    Ok(writeln!(io::stdout(), "{total}")?)
}
