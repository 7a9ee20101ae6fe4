//! The `ringroute` command: arguments in, one call to a library, text out.

mod args;
mod escape;
mod generate;
mod input;
#[cfg(target_os = "linux")]
mod judge;
mod load;
mod memory;
mod output;
mod plan;
mod progress;
mod report;
mod solve;
mod sweep;
mod validate;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use crate::args::{Cli, Command};

fn main() -> ExitCode {
    run(Cli::parse()).unwrap_or_else(|error| report::fail(&error))
}

fn run(cli: Cli) -> Result<ExitCode> {
    if std::env::args_os().len() == 1 && io::stdin().is_terminal() {
        Cli::command().print_help()?;
        return Ok(ExitCode::SUCCESS);
    }
    match cli.command.unwrap_or(Command::Solve(cli.solve)) {
        Command::Solve(args) => solve::run(&args)?,
        Command::Plan(args) => plan::run(&args)?,
        Command::Sweep(args) => sweep::run(&args)?,
        #[cfg(target_os = "linux")]
        Command::Judge(args) => return judge::run(&args),
        #[cfg(not(target_os = "linux"))]
        Command::Judge(_) => {
            anyhow::bail!("the judge runs only on Linux; `gen --out` writes its tests")
        }
        Command::Gen(args) => generate::run(&args)?,
        Command::Validate(args) => return validate::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "ringroute", &mut script);
            output::print(|out| out.write_all(&script))?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
