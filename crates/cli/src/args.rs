//! The one definition of every command and flag.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use ringroute::Backend;

/// The least distance, and the trips, to serve every stop on a ring or a line
///
/// With no command it solves: `ringroute FILE` and `ringroute < FILE` print the total.
#[derive(Parser)]
#[command(name = "ringroute", version, args_conflicts_with_subcommands = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub solve: SolveArgs,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the least total distance
    Solve(SolveArgs),
}

#[derive(Args)]
pub struct SolveArgs {
    /// A task file (N K L, then N positions); - or nothing is standard input
    pub file: Option<PathBuf>,
    /// Accept positions in any order
    #[arg(long)]
    pub sort: bool,
    /// Read a task file on at most this many threads [default: one a core, up to 4]
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u16).range(1..))]
    pub threads: Option<u16>,
    /// Read a task file with these instructions [default: the first]
    #[arg(long, value_name = "NAME", value_parser = backend())]
    pub backend: Option<Backend>,
}

fn backend() -> impl TypedValueParser<Value = Backend> {
    PossibleValuesParser::new(Backend::available().map(Backend::name)).try_map(|name| {
        Backend::available().find(|backend| backend.name() == name).ok_or("no such back end")
    })
}
