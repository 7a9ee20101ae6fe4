//! The `ringroute` command: arguments in, one call to a library, text out.

mod answer;
mod args;
mod export;
mod generate;
mod input;
#[cfg(target_os = "linux")]
mod judge;
mod load;
mod memory;
mod output;
mod progress;
mod say;
mod validate;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::CommandFactory;
use ringroute::text::plain;

use crate::args::{Cli, Command};

fn main() -> ExitCode {
    Cli::from_arguments()
        .map_or_else(|usage| explain(&usage), run)
        .unwrap_or_else(|error| say::failure(&error))
}

/// Prints the help, the version, or what is wrong with the arguments.
fn explain(usage: &clap::Error) -> Result<ExitCode> {
    // The message may repeat an argument, which may hold control codes.
    let is_plain =
        |word: std::ffi::OsString| plain(&word.to_string_lossy()) == word.to_string_lossy();
    if usage.use_stderr() && !std::env::args_os().all(is_plain) {
        usage.to_string().lines().for_each(say::line);
        return Ok(ExitCode::from(2));
    }
    usage.print().and_then(|()| io::stdout().flush()).context("cannot write to standard output")?;
    Ok(ExitCode::from(if usage.use_stderr() { 2 } else { 0 }))
}

fn run(cli: Cli) -> Result<ExitCode> {
    if std::env::args_os().len() == 1 && io::stdin().is_terminal() {
        Cli::parser().print_help()?;
        return Ok(ExitCode::SUCCESS);
    }
    match cli.command.unwrap_or(Command::Solve(cli.solve)) {
        Command::Solve(args) => answer::solve(&args)?,
        Command::Plan(args) => answer::plan(&args)?,
        Command::Sweep(args) => answer::sweep(&args)?,
        #[cfg(target_os = "linux")]
        Command::Judge(args) => return judge::run(&args),
        #[cfg(not(target_os = "linux"))]
        Command::Judge(_) => {
            anyhow::bail!(
                "the judge runs only on Linux; use WSL or a container, or write its tests with `gen --out`"
            )
        }
        Command::Gen(args) => generate::run(&args)?,
        Command::Export(args) => export::run(&args)?,
        Command::Validate(args) => return validate::run(&args),
        Command::Manual { folder } => {
            output::make_folder(&folder)?;
            clap_mangen::generate_to(Cli::command(), folder)
                .context("cannot write the man pages")?;
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "ringroute", &mut script);
            output::print(|out| out.write_all(&script))?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
