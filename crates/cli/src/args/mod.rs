//! The one definition of every command and flag.

mod contest;
mod help;
mod input;
mod settings;
mod values;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::error::{ContextKind, ErrorKind};
use clap::{ArgGroup, Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};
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

impl Cli {
    /// Parses this process's arguments. The error may also be the help or the version.
    pub fn from_arguments() -> Result<Self, clap::Error> {
        let words: Vec<OsString> = std::env::args_os().skip(1).collect();
        if let Some(solve) = SolveArgs::without_flags(&words) {
            return Ok(Self { command: None, solve });
        }
        let matches = Self::parser().try_get_matches();
        Self::from_arg_matches_mut(&mut matches.map_err(|error| mistyped_command(&words, error))?)
    }

    pub fn parser() -> clap::Command {
        help::with_grouped_commands(Self::command())
    }
}

/// The parser takes the `plna` of `plna stops.csv` for a file, and stumbles over the next word. If
/// there is no such file, this gives the error of an unknown command, which suggests the right one.
fn mistyped_command(words: &[OsString], error: clap::Error) -> clap::Error {
    let has_stumbled = error.kind() == ErrorKind::ArgumentConflict
        && error.get(ContextKind::InvalidSubcommand).is_some();
    let is_no_file =
        |word: &OsString| !word.as_encoded_bytes().starts_with(b"-") && !Path::new(word).exists();
    if !has_stumbled || !words.first().is_some_and(is_no_file) {
        return error;
    }
    let commands_only = Command::augment_subcommands(clap::Command::new("ringroute"));
    commands_only.try_get_matches().err().unwrap_or(error)
}

const EXAMPLES: &str = "\
Examples:
  ringroute solve boxes.in
  ringroute plan stops.csv --length 34.5 --capacity 10 -o plan.html
  ringroute plan stops.csv --length 34.5 --capacity 10 --speed 30 --stop-time 5min --shift 3h
  ringroute sweep stops.csv --length 34.5 --capacities 5..60
  ringroute judge boxes.cpp";

// Only the command that is given has its flags built, which makes starting quicker.
#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Print the least total distance, for a table of stops or a task file
    Solve(SolveArgs),
    /// Print or draw the trips, with their times, vehicles and days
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

#[derive(Args, Debug, Default, PartialEq)]
pub struct SolveArgs {
    #[command(flatten)]
    pub settings: SettingFlags<false>,
    #[command(flatten)]
    pub input: InputArgs,
}

impl SolveArgs {
    /// What `[solve] [FILE]` means. Building the parser would take a sixth of a small task's time.
    fn without_flags(words: &[OsString]) -> Option<Self> {
        let is_a_file = |word: &str| {
            !(word.is_empty()
                || word.starts_with('-')
                || word == "help"
                || Command::has_subcommand(word))
        };
        let file = match words.strip_prefix(&["solve".into()]).unwrap_or(words) {
            [] => None,
            [word] if word.to_str().is_some_and(is_a_file) => Some(word.into()),
            _ => return None,
        };
        Some(Self { input: InputArgs { file, ..InputArgs::default() }, ..Self::default() })
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arguments_that_skip_the_parser_mean_what_it_would_say() {
        let words = ["solve", "plan", "help", "manual", "a.in", "-", "-q", "--", ""];
        let singles = words.map(|word| vec![word]);
        let pairs = words.iter().flat_map(|first| words.map(|second| vec![*first, second]));
        let mut skipped = 0;
        for line in [vec![]].into_iter().chain(singles).chain(pairs) {
            let arguments: Vec<OsString> = line.iter().map(OsString::from).collect();
            let Some(quick) = SolveArgs::without_flags(&arguments) else { continue };
            match Cli::parse_from(["ringroute"].iter().chain(&line)) {
                Cli { command: Some(Command::Solve(parsed)), .. }
                | Cli { command: None, solve: parsed } => assert_eq!(quick, parsed, "{line:?}"),
                _ => panic!("{line:?} is another command"),
            }
            skipped += 1;
        }
        assert_eq!(skipped, 4);
    }
}
