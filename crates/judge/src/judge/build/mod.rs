//! From a source, as people keep it, to a program that reads a test and prints a number.
//!
//! Whether a source is a whole program is not guessed from its text, where a `main` may be
//! commented out, empty or behind `#ifdef`. It is built, and counts as one if it answers.

mod c;
mod java;
mod pascal;
mod rust;
mod source;

use std::fs;
use std::io::ErrorKind;
use std::process::Stdio;
use std::time::Duration;

use anyhow::{Result, bail};

pub use self::c::Sanitizable;
use self::source::Source;
use super::process::{self, Limits, Program};
use super::runner::Runner;
use super::{Case, Solution};
use crate::Language;

const COMPILER: Limits = Limits { time: Duration::from_secs(60), memory: 4 << 30, file: 256 << 20 };
const NEITHER: &str =
    "the source has neither a main program nor the task's function delivery(N, K, L, positions)";

/// What was made, or the compiler's message. The error outside it is our own.
pub type Compiled<T> = Result<Result<T, String>>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Program,
    Function,
}

pub struct Built {
    pub program: Program,
    pub form: Option<String>,
    pub sanitizable: Option<Sanitizable>,
}

pub fn build(solution: &Solution, runner: &Runner) -> Compiled<Built> {
    let source = match solution {
        Solution::Source { path, language } => Source::read(path, *language)?,
        Solution::Command(words) => {
            let program = Program::default().with(words);
            return Ok(Ok(Built { program, form: None, sanitizable: None }));
        }
    };
    let mut object = None;
    let chosen = match source.language {
        Language::C | Language::Cpp => match c::Object::compile(&source, runner)? {
            Ok(compiled) => {
                choose(runner, |form| object.insert(compiled.clone()).link(form, runner))?
            }
            Err(message) => Err(message),
        },
        Language::Java => match java::Classes::compile(&source, runner)? {
            Ok(classes) => choose(runner, |form| Ok(classes.launcher(form, runner)))?,
            Err(message) => Err(message),
        },
        Language::Pascal => choose(runner, |form| pascal::build(&source, form, runner))?,
        Language::Rust => choose(runner, |form| rust::build(&source, form, runner))?,
    };
    Ok(chosen.map(|(form, program)| {
        let words = if form == Form::Program {
            "a whole program"
        } else {
            "the function delivery, with our grader"
        };
        let sanitizable = object.map(|object| Sanitizable::new(object, form));
        Built { program, form: Some(format!("{}: {words}", source.name)), sanitizable }
    }))
}

/// The whole program if it answers, and otherwise the function if there is one.
fn choose(
    runner: &Runner,
    mut make: impl FnMut(Form) -> Compiled<Program>,
) -> Compiled<(Form, Program)> {
    let whole = match make(Form::Program)? {
        Ok(program) if answers(&program, runner)? => return Ok(Ok((Form::Program, program))),
        whole => whole,
    };
    Ok(match (make(Form::Function)?, whole) {
        (Ok(function), _) => Ok((Form::Function, function)),
        (_, Ok(program)) => Ok((Form::Program, program)),
        (Err(message), Err(whole)) if whole == NEITHER => Err(message),
        (_, Err(message)) => Err(message),
    })
}

/// Whether `program` prints a number that depends on its input.
fn answers(program: &Program, runner: &Runner) -> Result<bool> {
    let cases = [(2, 8, vec![1, 2, 5]), (1, 100, vec![20, 90])];
    let mut numbers = Vec::new();
    for (capacity, length, positions) in cases {
        match runner.run_case(program, &Case { capacity, length, positions })?.got() {
            Some(number) => numbers.push(number),
            None => return Ok(false),
        }
    }
    Ok(numbers[0] != numbers[1])
}

/// Writes a file for a compiler.
fn supply(runner: &Runner, name: &str, content: impl AsRef<[u8]>) -> Result<()> {
    Ok(fs::write(runner.folder.join(name), content)?)
}

/// Runs a compiler, which Debian has in `package`, and returns what it printed.
fn compile(mut compiler: Program, package: &str, runner: &Runner) -> Compiled<String> {
    compiler
        .variables
        .extend([("TMPDIR", runner.folder.clone().into()), ("LC_MESSAGES", "C".into())]);
    let name = compiler.words[0].display();
    let run = match process::run(&compiler, Stdio::null(), COMPILER) {
        Err(error)
            if error
                .downcast_ref::<std::io::Error>()
                .is_some_and(|error| error.kind() == ErrorKind::NotFound) =>
        {
            bail!(
                "{name} is not installed; install it (on Debian or Ubuntu: apt install {package})"
            )
        }
        run => run?,
    };
    let printed = String::from_utf8_lossy(&[run.output, run.errors].concat()).into_owned();
    if printed.contains("No space left on device") {
        bail!("the temporary directory is full; make room, or set TMPDIR");
    }
    Ok(match run.status.code() {
        Some(0) => Ok(printed),
        Some(_) => Err(printed),
        None => Err(format!("{printed}{name} was stopped; the limits are 60 s and 4 GiB")),
    })
}

/// The program that a compiler has left under `name`.
fn executable(name: &str, runner: &Runner) -> Program {
    Program::new(runner.folder.join(name), &runner.room)
}
