//! The task as a package that a contest system takes unchanged.
//!
//! A package is a list of files, each with its content or the recipe for it. Nothing here writes.

mod cms;
mod kattis;
mod pdf;
mod solutions;
mod statement;

use anyhow::Result;

use crate::Subtask;
use crate::suite::Test;

/// The contest's limits for a test.
pub const SECONDS: u32 = 2;
pub const MEGABYTES: u64 = 1500;

const NAME: &str = "boxes";
const HEADER: &str = include_str!("../../package/boxes.h");
const C_GRADER: &str = include_str!("../../package/grader.c");
const C_START: &str = include_str!("../../package/start.c");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Cms,
    Kattis,
}

/// Paths are relative to the package's root, with `/` between their parts.
pub enum Item {
    File {
        path: String,
        content: Vec<u8>,
    },
    Test {
        test: Box<Test>,
        input: String,
        answer: String,
    },
    /// A symbolic link, with its target as it is to be stored.
    Link {
        path: String,
        target: String,
    },
}

pub struct Choices {
    pub subtasks: Vec<Subtask>,
    pub seed: u64,
    /// The coach's own.
    pub statement: Option<Vec<u8>>,
    /// Whether the sample comes first, as a subtask of no points.
    pub has_sample_subtask: bool,
}

/// The package's items. The file by which the system knows a package comes last.
pub fn items(system: System, choices: Choices) -> Result<Vec<Item>> {
    match system {
        System::Cms => cms::items(choices),
        System::Kattis => kattis::items(choices),
    }
}

fn is_pdf(content: &[u8]) -> bool {
    content.windows(5).take(1024).any(|start| start == b"%PDF-")
}

/// A file of text, with LF line ends however this project was checked out.
fn text(path: impl Into<String>, content: &str) -> Item {
    Item::File { path: path.into(), content: content.replace("\r\n", "\n").into() }
}
