//! A program that stays running, and answers each line with a line, so that its start is not timed.

use std::io::{BufRead, BufReader, Lines, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};

pub struct Caller {
    child: Child,
    requests: ChildStdin,
    answers: Lines<BufReader<ChildStdout>>,
}

impl Caller {
    pub fn start(command: &mut Command) -> Result<Self> {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let requests = child.stdin.take().context("no pipe")?;
        let answers = BufReader::new(child.stdout.take().context("no pipe")?).lines();
        Ok(Self { child, requests, answers })
    }

    /// Sends a `request`, to which it must give `answer`.
    pub fn check(&mut self, request: &str, answer: &str) -> Result<()> {
        self.requests.write_all(format!("{request}\n").as_bytes())?;
        let printed = self.answers.next().context("the caller failed")??;
        ensure!(printed == answer, "the caller printed {printed}, not {answer}");
        Ok(())
    }

    pub fn end(mut self) -> Result<()> {
        drop(self.requests);
        self.child.wait()?;
        Ok(())
    }
}
