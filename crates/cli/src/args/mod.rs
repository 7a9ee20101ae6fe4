//! The one definition of every command and flag.

mod contest;
mod input;
mod settings;
mod values;

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use ringroute::report;

pub use self::contest::*;
pub use self::input::InputArgs;
use self::settings::SettingFlags;
pub use self::values::Capacities;

/// The least distance, and the trips, to serve every stop on a ring or a line
///
/// With no command it solves: `ringroute FILE` and `ringroute < FILE` print the total.
#[derive(Parser)]
#[command(name = "ringroute", version, args_conflicts_with_subcommands = true)]
#[command(max_term_width = 100, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub solve: SolveArgs,
}

const EXAMPLES: &str = "\
Examples:
  ringroute solve boxes.in
  ringroute plan stops.csv --length 34.5 --capacity 10 -o plan.html
  ringroute plan stops.csv --length 34.5 --capacity 10 --speed 30 --stop-time 5min --shift 3h
  ringroute sweep stops.csv --length 34.5 --capacities 5..60
  ringroute judge boxes.cpp";

#[derive(Subcommand)]
pub enum Command {
    /// Print the least total distance
    Solve(SolveArgs),
    /// Print or draw the trips
    Plan(PlanArgs),
    /// Compare capacities, depots or numbers of vehicles
    Sweep(SweepArgs),
    /// Score a solution by the six subtasks, and show the smallest case that breaks it
    Judge(JudgeArgs),
    /// Print a test for a subtask, or write the whole suite
    Gen(GenArgs),
    /// Write the task as a package for CMS or Kattis
    Export(ExportArgs),
    /// Hold a test to the task's strict format, and list the subtasks that it fits
    Validate(ValidateArgs),
    /// Print a script that completes commands and flags in a shell
    Completions { shell: Shell },
    /// Write a man page for each command into a folder
    #[command(hide = true)]
    Manual { folder: PathBuf },
}

#[derive(Args)]
pub struct SolveArgs {
    #[command(flatten)]
    pub settings: SettingFlags<false>,
    #[command(flatten)]
    pub input: InputArgs,
}

#[derive(Args)]
pub struct PlanArgs {
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub settings: SettingFlags<true>,
    #[command(flatten)]
    pub input: InputArgs,
}

#[derive(Args)]
#[command(group = ArgGroup::new("choices"), group = ArgGroup::new("anything").required(true).multiple(true).args(["capacities", "depots", "vehicles"]))]
pub struct SweepArgs {
    /// Try these capacities: 5..60 (both ends included) or a list such as 5,7.5,10
    #[arg(long, group = "choices", value_name = "LIST", conflicts_with = "capacity")]
    pub capacities: Option<Capacities>,
    /// Try every stop as the depot
    #[arg(long, group = "choices", conflicts_with = "depot")]
    pub depots: bool,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub settings: SettingFlags<true>,
    #[command(flatten)]
    pub input: InputArgs,
}

#[derive(Args)]
pub struct OutputArgs {
    /// How to write the result [default: by the extension of --output, or text]
    #[arg(long, ignore_case = true)]
    pub format: Option<Format>,
    /// Write to this file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Start CSV with a byte-order mark, without which Excel on Windows garbles names
    #[arg(long)]
    pub bom: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Csv,
    Svg,
    Html,
}

impl From<Format> for report::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Text => Self::Text,
            Format::Json => Self::Json,
            Format::Csv => Self::Csv,
            Format::Svg => Self::Svg,
            Format::Html => Self::Html,
        }
    }
}
