//! Java. Our launcher finds `main` or `delivery` by reflection, in a class of any name.

use super::{Compiled, Form, NEITHER, Program, Runner, Source, compile, supply};

const PACKAGE: &str = "default-jdk-headless";
const LAUNCHER: &str = "RingrouteLauncher";
const QUIET: [&str; 2] = ["-XX:+UseSerialGC", "-XX:-UsePerfData"];

/// For each form that the source has, a line with the form's name and its class.
pub struct Classes(String);

impl Classes {
    pub fn compile(source: &Source, runner: &Runner) -> Compiled<Self> {
        let (file, launcher) =
            (format!("{}.java", public_class(source)), format!("{LAUNCHER}.java"));
        supply(runner, &file, &source.text)?;
        supply(runner, &launcher, include_str!("../../../graders/RingrouteLauncher.java"))?;
        let javac =
            Program::new("javac", &runner.folder).with(QUIET.map(|flag| format!("-J{flag}")));
        let javac =
            javac.with(["-encoding", "UTF-8", "-nowarn", "-d", "classes", &file, &launcher]);
        if let Err(message) = compile(javac, PACKAGE, runner)? {
            return Ok(Err(message.replace(&format!("{file}:"), &format!("{}:", source.name))));
        }
        let list = Program::new("java", &runner.folder)
            .with(QUIET)
            .with(["-cp", "classes", LAUNCHER, "list", "classes"]);
        Ok(compile(list, PACKAGE, runner)?.map(Self))
    }

    pub(super) fn launcher(&self, form: Form, runner: &Runner) -> Result<Program, String> {
        let method = if form == Form::Program { "main" } else { "delivery" };
        let class = self
            .0
            .lines()
            .find_map(|line| line.strip_prefix(method)?.strip_prefix(' '))
            .ok_or(NEITHER)?;
        let memory = runner.limits.memory;
        // Most of the heap goes to the old generation, which large arrays must fit.
        let heap = [format!("-Xmx{}m", (memory >> 20).max(8)), "-XX:NewRatio=9".into()];
        let java = Program::new("java", &runner.room).with(QUIET).with(heap);
        let java = java.with(["-DEVAL=true", "-DONLINE_JUDGE=true", "-cp", "../classes", LAUNCHER]);
        Ok(java.with([method, class, &memory.to_string()]))
    }
}

/// The name of the public class, after which the file must be named.
fn public_class(source: &Source) -> &str {
    let tokens =
        source.tokens(&[("//", "\n"), ("/*", "*/"), ("'\"", "'"), ("\"", "\""), ("'", "'")]);
    let (mut depth, mut public) = (0, false);
    for pair in tokens.windows(2) {
        match pair[0].1 {
            "{" => (depth, public) = (depth + 1, false),
            "}" => depth -= 1,
            "public" => public = depth == 0,
            "class" | "interface" | "enum" | "record" if public => return pair[1].1,
            _ => {}
        }
    }
    "boxes"
}
