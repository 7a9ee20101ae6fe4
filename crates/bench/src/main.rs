//! The benchmark: `cargo run --release -p ringroute-bench [SECTION...]`. It prints Markdown tables.

mod baseline;
mod caller;
mod day;
mod due;
mod inputs;
mod json;
mod judge;
mod languages;
mod measure;
mod polars;
mod scale;
mod several_days;
mod slice;
mod table;
mod task;

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Where the things under test are.
struct Bench {
    root: PathBuf,
    release: PathBuf,
    scratch: tempfile::TempDir,
}

impl Bench {
    fn ringroute(&self) -> Command {
        Command::new(self.file("ringroute"))
    }

    /// Builds the command, and keeps a copy under this `name`.
    fn build_command(&self, name: &str, compiler_flags: &[&str]) -> Result<()> {
        let mut cargo = Command::new("cargo");
        cargo.args(["rustc", "--release", "--quiet", "-p", "ringroute-cli", "--"]);
        measure::output(cargo.args(compiler_flags).current_dir(&self.root))?;
        std::fs::copy(self.release.join("ringroute"), self.file(name))?;
        Ok(())
    }

    fn file(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }
}

type Section = fn(&Bench) -> Result<()>;

const SECTIONS: &[(&str, Section)] = &[
    ("task", task::capacities),
    ("spreads", task::spreads),
    ("forms", task::forms),
    ("linking", task::linking),
    ("slice", slice::run),
    ("table", table::tables),
    ("instructions", table::instructions),
    ("polars", polars::run),
    ("shown", table::shown),
    ("plan", table::plans),
    ("json", json::run),
    ("depot", table::depots),
    ("day", day::run),
    ("days", several_days::run),
    ("due", due::run),
    ("languages", languages::run),
    ("judge", judge::run),
    ("scale", scale::run),
    ("baseline", baseline::run),
];

fn main() -> Result<()> {
    ensure!(!cfg!(debug_assertions), "run the benchmark with --release");
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted == [task::ONLY_READ] {
        return task::only_read();
    }
    let names: Vec<&str> = SECTIONS.iter().map(|section| section.0).collect();
    ensure!(
        wanted.iter().all(|name| names.contains(&name.as_str())),
        "the sections are {}",
        names.join(", ")
    );

    let bench = Bench {
        root: PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../.."),
        release: std::env::current_exe()?.parent().context("no target folder")?.to_owned(),
        scratch: tempfile::tempdir()?,
    };
    // As `tools/dist` links it for a release.
    bench.build_command("ringroute", &["-Ctarget-feature=+crt-static"])?;
    for (name, section) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            println!("\n## {name}\n");
            section(&bench)?;
        }
    }
    Ok(())
}
