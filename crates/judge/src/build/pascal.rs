//! Pascal: a unit, a program, or a function with an empty main block or none.

use super::tool::{compile, executable, supply};
use super::{BuildError, Made, SolutionFile};
use crate::Entry;
use crate::run::process::Program;
use crate::run::{Executable, Runner};

const GRADER: &str = include_str!("../../graders/grader.pas");

pub fn build(source: &SolutionFile, entry: Entry, runner: &Runner) -> Made<Executable> {
    let tokens = source.tokens(&[("//", "\n"), ("(*", "*)"), ("{", "}"), ("'", "'")]);
    let find = |words: &[&str]| {
        let same = |run: &&[(usize, &str)]| {
            run.iter().zip(words).all(|(token, word)| token.1.eq_ignore_ascii_case(word))
        };
        tokens.windows(words.len()).find(same).map(|run| run[0].0)
    };
    let unit = match tokens[..] {
        [(_, first), (_, name), ..] if first.eq_ignore_ascii_case("unit") => {
            Some(name.to_lowercase())
        }
        _ => None,
    };
    let name = if entry == Entry::Program { "ringroute_program" } else { "ringroute_function" };
    let mut file = format!("{name}.pas");
    let text = match (entry, unit, find(&["end", "."])) {
        (Entry::Program, None, Some(_)) => source.text.clone(),
        _ if entry == Entry::Program || find(&["function", "delivery"]).is_none() => {
            return Err(BuildError::Missing);
        }
        (_, Some(unit), _) => {
            file = format!("{unit}.pas");
            supply(runner, &file, &source.text)?;
            format!("uses {unit};\n{GRADER}")
        }
        _ => [
            &source.text[..find(&["begin", "end", "."]).unwrap_or(source.text.len())],
            "\n",
            GRADER,
        ]
        .concat(),
    };
    let main = format!("{name}.pas");
    supply(runner, &main, text)?;
    let fpc = Program::new("fpc", &runner.folder).with([
        "-O2",
        "-dEVAL",
        "-dONLINE_JUDGE",
        "-v0e",
        "-l-",
        &main,
    ]);
    let renamed = |message: String| BuildError::Rejected(message.replace(&file, &source.name));
    compile(fpc, "fp-compiler", runner).map_err(|error| error.or_read(renamed))?;
    Ok(executable(name, entry, runner))
}
