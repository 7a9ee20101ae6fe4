//! The flags that say which input to read, and how. The settings have flags of their own.

use std::path::PathBuf;

use clap::Args;
use ringroute::Backend;
use ringroute::task::Reader;

use super::settings::TASK_HEADING;
use super::values;
use crate::say;

#[derive(Args, Debug, Default, PartialEq)]
pub struct InputArgs {
    /// A task file (N K L, then N positions), a table of stops or a saved round; - or nothing is standard input
    pub file: Option<PathBuf>,
    /// Do not say what was read, and give no notes; warnings stay
    #[arg(short, long)]
    pub quiet: bool,
    /// Read on at most this many threads [default: one a core, up to 4]
    ///
    /// This changes only how fast a large task file is read.
    #[arg(long, value_name = "COUNT", help_heading = TASK_HEADING, hide_short_help = true)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    pub threads: Option<u16>,
    /// Read with these instructions [default: the first]
    ///
    /// All give the same result. The first is the fastest that this processor has.
    #[arg(long, value_name = "NAME", help_heading = TASK_HEADING, hide_short_help = true)]
    #[arg(value_parser = values::backend())]
    pub backend: Option<Backend>,
}

impl InputArgs {
    pub fn task_reader(&self) -> Reader {
        Reader::new()
            .threads(self.threads.map_or(0, usize::from))
            .backend(self.backend.unwrap_or_else(Backend::best))
    }

    pub fn note(&self, note: &str) {
        if !self.quiet {
            say::line(&format!("note: {note}"));
        }
    }
}
