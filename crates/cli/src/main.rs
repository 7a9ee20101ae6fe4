//! The `ringroute` command: arguments in, one call to a library, text out.

mod args;
mod input;
mod output;
mod solve;

use std::io::IsTerminal;
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use crate::args::{Cli, Command};

fn main() -> ExitCode {
    run(Cli::parse()).unwrap_or_else(|error| output::fail(&error))
}

fn run(cli: Cli) -> Result<ExitCode> {
    if std::env::args_os().len() == 1 && std::io::stdin().is_terminal() {
        Cli::command().print_help()?;
        return Ok(ExitCode::SUCCESS);
    }
    match cli.command.unwrap_or(Command::Solve(cli.solve)) {
        Command::Solve(args) => solve::run(&args)?,
    }
    Ok(ExitCode::SUCCESS)
}
