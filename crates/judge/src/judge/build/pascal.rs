//! Pascal: a unit, a program, or a function with an empty main block or none.

use super::{Compiled, Form, NEITHER, Program, Runner, Source, compile, executable, supply};

const GRADER: &str = include_str!("../../../graders/grader.pas");

pub(super) fn build(source: &Source, form: Form, runner: &Runner) -> Compiled<Program> {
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
    let name = if form == Form::Program { "ringroute_program" } else { "ringroute_function" };
    let mut file = format!("{name}.pas");
    let text = match (form, unit, find(&["end", "."])) {
        (Form::Program, None, Some(_)) => source.text.clone(),
        _ if form == Form::Program || find(&["function", "delivery"]).is_none() => {
            return Ok(Err(NEITHER.into()));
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
    Ok(compile(fpc, "fp-compiler", runner)?
        .map(|_| executable(name, runner))
        .map_err(|message| message.replace(&file, &source.name)))
}
