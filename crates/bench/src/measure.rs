//! Timing side by side, and peak memory.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

/// The median milliseconds of each job. The jobs take turns, so that they share any noise.
pub fn race<const N: usize>(
    rounds: usize,
    mut jobs: [&mut dyn FnMut() -> Result<()>; N],
) -> Result<[f64; N]> {
    let mut times = [const { Vec::new() }; N];
    for _ in 0..rounds {
        for (job, times) in jobs.iter_mut().zip(&mut times) {
            let start = Instant::now();
            job()?;
            times.push(start.elapsed().as_secs_f64() * 1e3);
        }
    }
    Ok(times.map(median))
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// What `command` prints; it must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?.trim().to_owned())
}

/// How a command gets its standard input.
#[derive(Clone, Copy)]
pub enum Feed<'a> {
    File(&'a Path),
    Pipe(&'a Path),
}

impl Feed<'_> {
    pub fn output(self, command: &mut Command) -> Result<String> {
        match self {
            Self::File(path) => output(command.stdin(File::open(path)?)),
            Self::Pipe(path) => {
                let mut cat = Command::new("cat").arg(path).stdout(Stdio::piped()).spawn()?;
                let printed = output(command.stdin(cat.stdout.take().context("no pipe")?));
                command.stdin(Stdio::null());
                cat.wait()?;
                printed
            }
        }
    }

    /// Runs `command`, which must print `answer`.
    pub fn check(self, command: &mut Command, answer: &str) -> Result<()> {
        let printed = self.output(command)?;
        ensure!(printed == answer, "{command:?} printed {printed}, not {answer}");
        Ok(())
    }

    /// The peak resident MiB of `command`. GNU time starts it, since a child of this process would
    /// inherit this process's peak.
    pub fn peak(self, command: &Command) -> Result<f64> {
        let report = tempfile::NamedTempFile::new()?;
        let mut time = Command::new("time");
        time.args(["-f", "%M", "-o"]).arg(report.path());
        self.output(
            time.arg(command.get_program()).args(command.get_args()).stdout(Stdio::null()),
        )?;
        Ok(std::fs::read_to_string(report.path())?.trim().parse::<f64>()? / 1024.0)
    }
}

/// Prints the head of a Markdown table.
pub fn head(columns: &str) {
    println!("| {columns} |\n|{}", "---|".repeat(columns.split('|').count()));
}
