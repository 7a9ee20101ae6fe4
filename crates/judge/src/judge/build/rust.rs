//! Rust. For the function, the grader is appended as a module that supplies the entry point.

use super::{Compiled, Form, NEITHER, Program, Runner, Source, compile, executable, supply};

pub(super) fn build(source: &Source, form: Form, runner: &Runner) -> Compiled<Program> {
    let grader = include_str!("../../../graders/grader.rs");
    let (name, needed, text) = match form {
        Form::Program => ("program", "function not found in crate", source.text.clone()),
        Form::Function => {
            let text =
                format!("#![no_main] {}\nmod ringroute_grader {{\n{grader}}}\n", source.text);
            ("function", "cannot find function `delivery`", text)
        }
    };
    supply(runner, "solution.rs", text)?;
    let flags = ["--edition=2021", "-O", "-Awarnings", "--cfg=EVAL", "--cfg=ONLINE_JUDGE"];
    let rustc = Program::new("rustc", &runner.folder).with(flags).with(["solution.rs", "-o", name]);
    Ok(compile(rustc, "rustc", runner)?.map(|_| executable(name, runner)).map_err(|message| {
        if message.contains(needed) {
            NEITHER.into()
        } else {
            message.replace("solution.rs", &source.name)
        }
    }))
}
