//! Failing tests, ready to show and to save.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use ringroute::plan::{Plan, Problem};
use ringroute::task::Reader;
use ringroute_judge::Header;
use ringroute_judge::suite::Case;
use ringroute_judge::trial::{Counterexample, Origin, Outcome};

use crate::output;

/// A case with more teams than this is too long to follow by hand.
pub const MOST_SHOWN: u32 = 40;

pub struct Failure<'a> {
    pub input: String,
    pub header: Header,
    pub outcome: &'a Outcome,
    /// The trips of the right answer, if the case is short.
    pub sheet: String,
    problem: Problem,
}

impl<'a> Failure<'a> {
    pub fn of(Counterexample { case, outcome }: &'a Counterexample) -> Result<Self> {
        let (input, header) = (text(case), case.header());
        let problem = Problem::from(Reader::new().read(input.as_bytes())?);
        let short = header.count <= MOST_SHOWN;
        let sheet = if short { plan(&problem, header)?.to_string() } else { String::new() };
        Ok(Self { input, header, outcome, sheet, problem })
    }

    pub fn save(&self, folder: &Path, index: usize) -> Result<()> {
        let picture = plan(&self.problem, self.header)?.to_svg();

        let answer = format!("{}\n", self.outcome.expected);
        [("in", &self.input), ("ans", &answer), ("svg", &picture)].into_iter().try_for_each(
            |(extension, text)| {
                output::save(&stem(folder, index).with_extension(extension), |out| {
                    out.write_all(text.as_bytes())
                })
            },
        )
    }
}

/// Where the failure with this index is saved, without an extension.
pub fn stem(folder: &Path, index: usize) -> PathBuf {
    folder.join(if index == 0 {
        "counterexample".into()
    } else {
        format!("counterexample-{}", index + 1)
    })
}

fn plan(problem: &Problem, header: Header) -> Result<Plan<'_>> {
    Ok(problem.plan(header.capacity.into(), 0.into())?)
}

fn text(case: &Case) -> String {
    let mut input = Vec::new();
    let _ = case.write(&mut input);
    String::from_utf8(input).unwrap_or_default()
}

pub fn short_input(test: &Origin) -> Option<String> {
    (test.header().count <= MOST_SHOWN).then(|| text(&test.case()))
}

/// The command that prints a test of the suite.
pub fn recipe(test: &Origin, seed: u64) -> Option<String> {
    let Origin::Suite(test) = test else { return None };
    if !test.has_a_shape() {
        return None;
    }
    let seed = if seed == 0 { String::new() } else { format!(" --seed {seed}") };
    Some(format!("ringroute gen --subtask {} --shape {}{seed}", test.subtask.number, test.shape))
}

/// The start of what a solution printed.
pub fn excerpt(text: &str) -> String {
    let more = if text.chars().nth(200).is_some() { "…" } else { "" };
    text.chars().take(200).chain(more.chars()).collect()
}
