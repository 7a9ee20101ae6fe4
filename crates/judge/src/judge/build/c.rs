//! C and C++. The grader takes the place of `main` at link time, so a solution may keep its own.

use std::fs;

use super::{Compiled, Form, NEITHER, Program, Runner, Source, compile, executable, supply};
use crate::Language;

const OPTIMISED: &[&str] = &["-O2"];
const SANITIZED: &[&str] = &["-g", "-fsanitize=address,undefined", "-D_GLIBCXX_ASSERTIONS"];

/// A source that has compiled.
#[derive(Clone)]
pub struct Object {
    source: Source,
    standard: &'static str,
    flags: &'static [&'static str],
}

impl Object {
    /// Tries newer and older standards too: each refuses some names and habits of the others.
    pub(super) fn compile(source: &Source, runner: &Runner) -> Compiled<Self> {
        fs::create_dir(runner.folder.join("source"))?;
        supply(runner, &format!("source/{}", source.name), &source.text)?;
        supply(runner, "boxes.h", include_str!("../../../graders/boxes.h"))?;
        supply(runner, "grader.c", include_str!("../../../graders/grader.c"))?;
        let standards: &[&str] = match source.language {
            Language::C => &["-std=gnu11"],
            _ => &["-std=gnu++17", "-std=gnu++20", "-std=gnu++11"],
        };
        let mut first = None;
        for &standard in standards {
            let object = Self { source: source.clone(), standard, flags: OPTIMISED };
            match object.translate(runner)? {
                Ok(_) => return Ok(Ok(object)),
                // Without an error in the text it was stopped, and would be again.
                Err(message) if !message.contains("error:") => return Ok(Err(message)),
                Err(message) => first = first.or(Some(message)),
            }
        }
        Ok(Err(first.unwrap_or_default()))
    }

    /// Runs the compiler in the folder of the copy, so that messages name the user's file alone.
    fn run(&self, words: &[&str], runner: &Runner) -> Compiled<String> {
        let compiler = if self.source.language == Language::C { "gcc" } else { "g++" };
        let common = [
            self.standard,
            "-DEVAL",
            "-DONLINE_JUDGE",
            "-w",
            "-fmax-errors=10",
            "-I..",
            "-idirafter",
        ];
        let program = Program::new(compiler, &runner.folder.join("source")).with(common);
        compile(program.with([&self.source.folder]).with(self.flags).with(words), compiler, runner)
    }

    fn translate(&self, runner: &Runner) -> Compiled<String> {
        let language = if self.source.language == Language::C { "c" } else { "c++" };
        let name = &self.source.name;
        let file = if name.starts_with(['-', '@']) { format!("./{name}") } else { name.clone() };
        self.run(&["-c", "-x", language, &file, "-o", "../solution.o"], runner)
    }

    pub(super) fn link(&self, form: Form, runner: &Runner) -> Compiled<Program> {
        let (name, grader): (_, &[&str]) = match form {
            Form::Program => ("program", &[]),
            Form::Function => ("grader", &["../grader.c", "-Wl,--wrap=main"]),
        };
        let name = if self.flags == SANITIZED { "sanitized" } else { name };
        let output = format!("../{name}");
        let linked = self.run(
            &[&["../solution.o"], grader, &["-lm", "-pthread", "-o", &output]].concat(),
            runner,
        )?;
        Ok(linked.map(|_| executable(name, runner)).map_err(|message| {
            let missing = ["reference to `main'", "reference to `delivery"];
            if missing.iter().any(|words| message.contains(words)) {
                NEITHER.into()
            } else {
                message
            }
        }))
    }
}

/// A solution that can be built again with the sanitizers.
pub struct Sanitizable(Object, Form);

impl Sanitizable {
    pub(super) fn new(object: Object, form: Form) -> Self {
        Self(Object { flags: SANITIZED, ..object }, form)
    }

    pub fn name(&self) -> &str {
        &self.0.source.name
    }

    pub fn build(&self, runner: &Runner) -> Compiled<Program> {
        match self.0.translate(runner)? {
            Ok(_) => self.0.link(self.1, runner),
            Err(message) => Ok(Err(message)),
        }
    }
}
