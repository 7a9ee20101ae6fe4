//! The record of how a table was read.

use std::{fmt, io};

use ringroute::plan::{Decimal, Depot, PlanError, Problem};
use ringroute::report::Units;
use ringroute::report::json::Exact;
use ringroute::report::provenance::Provenance;
use serde::{Serialize, Serializer};

use crate::remark::quoted;
use crate::{Gaps, Remark, Spelling};

const MOST_NOTES: usize = 20;
const MOST_SKIPPED: usize = 100;

/// As JSON it is the `reading` of `docs/formats.md`.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Reading {
    pub sheet: Option<String>,
    pub position: Option<Column>,
    pub quantity: Option<Column>,
    pub pickup: Option<Column>,
    pub name: Option<Column>,
    pub gaps: Option<Gaps>,
    pub stops: u64,
    pub total_quantity: Amount,
    pub total_pickup: Amount,
    /// The first runs of skipped rows, and how many rows were skipped in all.
    pub skipped: Vec<Skipped>,
    pub skipped_rows: u64,
    #[serde(serialize_with = "as_messages")]
    pub notes: Vec<Remark>,

    #[serde(skip)]
    pub sheets: Vec<String>,
    #[serde(skip)]
    pub columns: Vec<Column>,
    #[serde(skip)]
    pub header_rows: Vec<u64>,
    /// The first rows, by number, with long cells cut short.
    #[serde(skip)]
    pub preview: Vec<(u64, Vec<String>)>,
    /// Up to two positions at which another column of text has the depot's name.
    #[serde(skip)]
    pub(crate) namesakes: Vec<Decimal>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Column {
    #[serde(rename = "column")]
    pub letter: String,
    pub heading: String,
    pub unit: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Skipped {
    pub first_row: u64,
    pub last_row: u64,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    AboveTable,
    RepeatedHeader,
    Total,
    Statistic,
    Title,
    Parameter,
    RepeatedOrigin,
    Filtered,
}

/// A sum of quantities, in billionths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Amount(pub(crate) i128);

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{}.{:09}", self.0 / 1_000_000_000, self.0 % 1_000_000_000);
        f.write_str(digits.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Exact(self).serialize(serializer)
    }
}

fn as_messages<S: Serializer>(notes: &[Remark], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(notes.iter().map(|note| note.worded(Spelling::Flag)))
}

impl Column {
    /// `B ("Km")`, or `B` alone.
    pub fn label(&self) -> String {
        match self.heading.as_str() {
            "" => self.letter.clone(),
            heading => format!("{} ({})", self.letter, quoted(heading)),
        }
    }
}

/// A spreadsheet's letters for a column: A for 0, AA for 26.
pub(crate) fn letters(column: usize) -> String {
    let before = if column >= 26 { letters(column / 26 - 1) } else { String::new() };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

impl Reason {
    pub fn words(self) -> &'static str {
        match self {
            Self::AboveTable => "above the table",
            Self::RepeatedHeader => "a repeated header",
            Self::Total => "a total",
            Self::Statistic => "an average or other summary",
            Self::Title => "a title or remark, with no position",
            Self::Parameter => "a setting below the table",
            Self::RepeatedOrigin => "the origin again",
            Self::Filtered => "left out by the filter",
        }
    }
}

impl Reading {
    /// What was read, in a line.
    pub fn summary(&self) -> String {
        let unit = self.goods().map(|unit| format!(" {unit}"));
        let drops = match (&self.quantity, &unit) {
            (None, _) if self.total_quantity.0 > 0 => " with 1 each".into(),
            (None, _) => " with no drops".into(),
            (_, Some(unit)) => format!(" with {}{unit}", self.total_quantity),
            (_, None) => format!(" with a quantity of {}", self.total_quantity),
        };
        let pickups = self
            .pickup
            .as_ref()
            .map_or(String::new(), |_| format!(" and {} to pick up", self.total_pickup));
        let position = match self.gaps {
            Some(Gaps::Previous) => "gap from the row before",
            Some(Gaps::Next) => "gap to the row after",
            _ => "position",
        };
        let roles = [
            (position, &self.position),
            ("quantity", &self.quantity),
            ("pick-up", &self.pickup),
            ("name", &self.name),
        ];
        let roles = roles.into_iter().filter_map(|(role, column)| {
            let Column { letter, heading, .. } = column.as_ref()?;
            Some(if heading.is_empty() {
                format!("{role} {letter}")
            } else {
                format!("{role} {letter} {}", quoted(heading))
            })
        });
        let sheet = self
            .sheet
            .as_ref()
            .map_or(String::new(), |sheet| format!(" from sheet {}", quoted(sheet)));
        let plural = if self.stops == 1 { "" } else { "s" };
        format!(
            "read {} stop{plural}{drops}{pickups}{sheet}: {}",
            self.stops,
            roles.collect::<Vec<_>>().join(", ")
        )
    }

    /// A line for each run of skipped rows, and for each note.
    pub fn remarks(&self, spelling: Spelling) -> Vec<String> {
        self.skips(0)
            .into_iter()
            .chain(self.notes.iter().map(|note| note.worded(spelling)))
            .collect()
    }

    /// A line for each run of rows below row `after` that the user did not ask to skip.
    pub fn skips(&self, after: u64) -> Vec<String> {
        let unasked: Vec<_> = self
            .skipped
            .iter()
            .filter(|run| run.reason != Reason::Filtered && run.last_row > after)
            .collect();
        let skipped =
            unasked.iter().take(MOST_NOTES).map(|run| match (run.first_row, run.last_row) {
                (first, last) if first == last => {
                    format!("row {first} was skipped: {}", run.reason.words())
                }
                (first, last) => {
                    format!("rows {first} to {last} were skipped: {}", run.reason.words())
                }
            });
        let more = (unasked.len() > MOST_NOTES)
            .then(|| format!("{} rows were skipped in all", self.skipped_rows));
        skipped.chain(more).collect()
    }

    /// The units that the headings or the cells give.
    pub fn units(&self) -> Units {
        let [distance, quantity] = self.unit_words();
        Units::new(&distance, &quantity)
    }

    pub fn unit_words(&self) -> [String; 2] {
        let distance = self.position.as_ref().and_then(|column| column.unit.as_deref());
        let goods = self.goods().unwrap_or_default();
        // A heading's capital has no place in a sentence, but a symbol such as kWh keeps its own.
        let word = goods.chars().count() > 1 && goods.chars().skip(1).all(char::is_lowercase);
        [
            distance.unwrap_or_default().into(),
            if word { goods.to_lowercase() } else { goods.into() },
        ]
    }

    /// This reading as a report shows it.
    pub fn provenance(&self) -> io::Result<Provenance> {
        let sentence = |line: String| {
            line.get(..1).map_or(line.clone(), |first| first.to_uppercase() + &line[1..]) + "."
        };
        let lines = [self.summary()].into_iter().chain(self.remarks(Spelling::Unspelt));
        Provenance::new(lines.map(sentence).collect(), self)
    }

    /// `depot`, or its position if its name is only in a column of text other than the names.
    pub fn locate(&self, problem: &Problem, depot: Depot) -> Result<Depot, PlanError> {
        let Depot::Named(name) = &depot else { return Ok(depot) };
        match (problem.position_of(name), &self.namesakes[..]) {
            (Err(PlanError::UnknownName(_)), [position]) => Ok(Depot::At(*position)),
            (Err(PlanError::UnknownName(name)), [_, _]) => Err(PlanError::AmbiguousName(name)),
            (position, _) => position.map(Depot::At),
        }
    }

    fn goods(&self) -> Option<&str> {
        self.quantity.as_ref().or(self.pickup.as_ref())?.unit.as_deref()
    }

    #[expect(clippy::boxed_local, reason = "remarks are made in a box, as errors")]
    pub(crate) fn note(&mut self, note: Box<Remark>) {
        // Only notes on rows can be many.
        if note.row.is_none() || self.notes.len() < MOST_NOTES {
            self.notes.push(*note);
        }
    }

    pub(crate) fn note_all(&mut self, notes: impl IntoIterator<Item = Box<Remark>>) {
        notes.into_iter().for_each(|note| self.note(note));
    }

    pub(crate) fn skip(&mut self, row: u64, reason: Reason) {
        self.skipped_rows += 1;
        if let Some(run) =
            self.skipped.last_mut().filter(|run| run.reason == reason && run.last_row + 1 == row)
        {
            run.last_row = row;
        } else if self.skipped.len()
            < if reason == Reason::Filtered { MOST_SKIPPED / 2 } else { MOST_SKIPPED }
        {
            self.skipped.push(Skipped { first_row: row, last_row: row, reason });
        }
    }
}
