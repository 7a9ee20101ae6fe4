//! `ringroute validate`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;

use crate::args::ValidateArgs;
use crate::input::InputFile;
use crate::{output, say};

pub fn run(args: &ValidateArgs) -> Result<ExitCode> {
    let input = InputFile::open(args.file.as_deref())?;
    let result = ringroute_judge::validate(&input.file, args.subtask);
    match input.if_whole(result.map_err(Into::into))? {
        Ok(subtasks) => {
            let numbers: Vec<String> = subtasks.iter().map(|s| s.number.to_string()).collect();
            output::print(|out| writeln!(out, "valid; fits subtasks: {}", numbers.join(" ")))?;
            Ok(ExitCode::SUCCESS)
        }
        Err(fault) => {
            say::line(&format!("invalid: {}: {fault}", input.name));
            Ok(ExitCode::FAILURE)
        }
    }
}
