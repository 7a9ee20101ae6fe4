//! An error, a doubt or a note, with the cell or the control that it is about.

use std::fmt::Display;
use std::io;

use ringroute::plan::{Field, PlanError};
use ringroute::text::plain;
use ringroute_table::{Candidate, Remark, Spelling};
use serde::Serialize;

#[derive(Clone, Default, Serialize)]
pub struct Issue(Box<Parts>);

#[derive(Clone, Default, Serialize)]
struct Parts {
    text: String,
    /// Whether nothing is wrong, and something is only wanted.
    prompt: bool,
    row: Option<u64>,
    column: Option<String>,
    /// The control that settles it, and values for that.
    field: Option<&'static str>,
    choices: Vec<Candidate>,
}

/// `text` as a sentence.
pub fn sentence(text: impl Display) -> String {
    let text = plain(&text.to_string());
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}

impl Issue {
    pub fn new(text: impl Display) -> Self {
        Self(Box::new(Parts { text: sentence(text), ..Parts::default() }))
    }

    pub fn about(text: impl Display, field: &'static str) -> Self {
        let mut issue = Self::new(text);
        issue.0.field = Some(field);
        issue
    }

    pub fn prompt(text: &str, field: &'static str) -> Self {
        let mut issue = Self::about(text, field);
        issue.0.prompt = true;
        issue
    }

    fn offering(mut self, value: &str, label: &str) -> Self {
        self.0.choices.push(Candidate { value: value.into(), label: label.into() });
        self
    }
}

impl From<&Remark> for Issue {
    fn from(remark: &Remark) -> Self {
        let question = remark.question.as_ref();
        Self(Box::new(Parts {
            text: sentence(remark.worded(Spelling::Unspelt)),
            prompt: false,
            row: remark.row,
            column: remark.column.as_ref().map(|column| column.letter.clone()),
            field: question.map(|question| question.setting.name()),
            choices: question.map_or(Vec::new(), |question| question.candidates.clone()),
        }))
    }
}

impl From<PlanError> for Issue {
    fn from(error: PlanError) -> Self {
        match (&error, error.field()) {
            (PlanError::MixedPickups { .. }, _) => {
                Self::about(error, "one_way").offering("on", "Go one way round")
            }
            (PlanError::OneWayLine, _) => {
                Self::about(error, "one_way").offering("", "Go both ways")
            }
            (PlanError::PickupsWithoutReturn, _) => {
                Self::about(error, "no_return").offering("", "Return to the depot")
            }
            (_, Some(Field::Length)) => Self::about(error, "length"),
            (_, Some(Field::Capacity)) => Self::about(error, "capacity"),
            (_, Some(Field::Depot)) => Self::about(error, "depot"),
            _ => Self::new(error),
        }
    }
}

impl From<io::Error> for Issue {
    fn from(error: io::Error) -> Self {
        Self::new(error)
    }
}
