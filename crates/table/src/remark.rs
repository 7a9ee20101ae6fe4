//! Errors and notes: a place, a plain sentence, and the question whose answer would settle it.
//!
//! The sentence names no flag. Each front end spells the question in its own way.

use std::{fmt, io};

use serde::Serialize;

use crate::reading::Column;

pub type Result<T> = std::result::Result<T, Box<Remark>>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Remark {
    pub sheet: Option<String>,
    /// As a spreadsheet numbers it, from 1.
    pub row: Option<u64>,
    pub column: Option<Column>,
    pub text: String,
    pub question: Option<Question>,
    /// Whether the cause is the machine's memory, and not the table.
    pub out_of_memory: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub setting: Setting,
    pub candidates: Vec<Candidate>,
}

/// A value for a setting, and what it means.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Candidate {
    pub value: String,
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    PositionColumn,
    QuantityColumn,
    NameColumn,
    PickupColumn,
    Gaps,
    Where,
    Sheet,
    Decimal,
    Encoding,
    Depot,
}

/// How a front end writes a setting.
#[derive(Clone, Copy, Debug)]
pub enum Spelling {
    /// `--position-column B`
    Flag,
    /// `position_column="B"`
    Keyword,
    /// Not at all: the candidates are shown as choices, or the time to choose has passed.
    Unspelt,
}

impl Setting {
    pub fn name(self) -> &'static str {
        match self {
            Self::PositionColumn => "position_column",
            Self::QuantityColumn => "quantity_column",
            Self::NameColumn => "name_column",
            Self::PickupColumn => "pickup_column",
            Self::Gaps => "gaps",
            Self::Where => "where",
            Self::Sheet => "sheet",
            Self::Decimal => "decimal",
            Self::Encoding => "encoding",
            Self::Depot => "depot",
        }
    }
}

impl Candidate {
    pub(crate) fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value: value.into(), label: label.into() }
    }
}

impl Remark {
    pub(crate) fn new(text: impl Into<String>) -> Box<Self> {
        Box::new(Self { text: text.into(), ..Self::default() })
    }

    pub(crate) fn in_row(mut self: Box<Self>, row: u64) -> Box<Self> {
        self.row = Some(row);
        self
    }

    pub(crate) fn at(mut self: Box<Self>, row: u64, column: Column) -> Box<Self> {
        self.column = Some(column);
        self.in_row(row)
    }

    pub(crate) fn on_sheet(mut self: Box<Self>, sheet: Option<String>) -> Box<Self> {
        self.sheet = sheet;
        self
    }

    /// Adds the question, with its first dozen `candidates`.
    pub(crate) fn asking(
        mut self: Box<Self>,
        setting: Setting,
        candidates: impl IntoIterator<Item = Candidate>,
    ) -> Box<Self> {
        self.question =
            Some(Question { setting, candidates: candidates.into_iter().take(12).collect() });
        self
    }

    /// The whole message.
    pub fn worded(&self, spelling: Spelling) -> String {
        let sheet = self.sheet.as_ref().map(|sheet| format!("sheet {}: ", quoted(sheet)));
        let place = self.row.map(|row| match &self.column {
            Some(column) => format!("row {row}, column {}: ", column.label()),
            None => format!("row {row}: "),
        });
        let advice = self.question.as_ref().and_then(|question| question.advice(spelling));
        [sheet, place, Some(self.text.clone()), advice].into_iter().flatten().collect()
    }
}

impl Question {
    fn advice(&self, spelling: Spelling) -> Option<String> {
        let (name, equals) = match spelling {
            Spelling::Flag => (format!("--{}", self.setting.name().replace('_', "-")), " "),
            Spelling::Keyword => (self.setting.name().into(), "="),
            Spelling::Unspelt => return None,
        };
        let choice = |Candidate { value, label }: &Candidate| {
            let bare =
                equals == " " && value.chars().all(|c| c.is_alphanumeric() || "=.-_".contains(c));
            let value = if bare { value.clone() } else { format!("\"{value}\"") };
            format!("{name}{equals}{value}{}{label}", if label.is_empty() { "" } else { " for " })
        };
        Some(match &self.candidates[..] {
            [] => format!("; see {name}"),
            all => format!("; use {}", all.iter().map(choice).collect::<Vec<_>>().join(", or ")),
        })
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(Spelling::Flag))
    }
}

impl std::error::Error for Remark {}

impl From<io::Error> for Box<Remark> {
    fn from(error: io::Error) -> Self {
        let out_of_memory = error.kind() == io::ErrorKind::OutOfMemory;
        Box::new(Remark { text: error.to_string(), out_of_memory, ..Remark::default() })
    }
}

/// The first `most` characters of `text`.
pub(crate) fn clipped(text: &str, most: usize) -> String {
    text.chars().take(most).chain(text.chars().nth(most).map(|_| '…')).collect()
}

/// A cell's text, fit to stand in a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", clipped(text, 40))
}
