//! Errors, warnings and notes: a place, a plain sentence, and the settings that would settle it.
//!
//! The sentence names no flag. Each front end spells the settings in its own way.

use std::{fmt, io};

use ringroute::plan::{Decimal, Field, PlanError};

use ringroute::text::span_of_time;

use crate::{Form, Setting};

pub type Result<T> = std::result::Result<T, Box<Remark>>;

const MOST_CANDIDATES: usize = 12;
/// In seconds.
const LONGEST_SHIFT_OFFERED: u64 = 24 * 3600;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Remark {
    /// The setting whose value is at fault.
    pub cause: Option<Setting>,
    pub sheet: Option<String>,
    /// As a spreadsheet numbers it, from 1.
    pub row: Option<u64>,
    /// The letter of a column, and how a message writes that column.
    pub column: Option<(String, String)>,
    pub text: String,
    /// The ways to settle it.
    pub candidates: Vec<Candidate>,
    /// A setting that may help, though no value can be suggested.
    pub see: Option<Setting>,
    /// The rule that made the finding.
    pub rule: Option<&'static str>,
    /// Whether another plausible reading would give another total.
    pub is_warning: bool,
    /// Whether the cause is the machine's memory, and not the input.
    pub out_of_memory: bool,
}

/// One way to settle a remark, and what it means.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// Settings to give, or with `None` to leave out.
    pub changes: Vec<(Setting, Option<String>)>,
    pub label: String,
}

/// How a front end writes a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// `--position-column B`
    Flag,
    /// `position_column="B"`
    Keyword,
    /// Not at all: the candidates are shown as buttons, or the time to choose has passed.
    Unspelt,
}

impl Candidate {
    pub fn new(setting: Setting, value: impl ToString, label: impl Into<String>) -> Self {
        Self { changes: vec![(setting, Some(value.to_string()))], label: label.into() }
    }

    /// The advice to give `setting` a value that only the user knows.
    pub fn open(setting: Setting, label: &str) -> Self {
        Self::new(setting, setting.definition().value_name, label)
    }

    pub fn without(setting: Setting, label: impl Into<String>) -> Self {
        Self { changes: vec![(setting, None)], label: label.into() }
    }

    #[must_use]
    pub fn and(mut self, setting: Setting, value: &str) -> Self {
        self.changes.push((setting, Some(value.into())));
        self
    }

    /// Whether it leaves a value to the user.
    pub fn is_open(&self) -> bool {
        self.changes.iter().any(|(setting, value)| {
            let definition = setting.definition();
            definition.form != Form::Switch && value.as_deref() == Some(definition.value_name)
        })
    }

    fn gives_a_value(&self) -> bool {
        self.changes.iter().any(|change| change.1.is_some())
    }

    fn worded(&self, spelling: Spelling) -> String {
        let change = |(setting, value): &(Setting, Option<String>)| match value {
            Some(value) => spelling.given(*setting, value),
            None => format!("leave out {}", spelling.name(*setting)),
        };
        let changes: Vec<String> = self.changes.iter().map(change).collect();
        let changes = changes.join(if spelling == Spelling::Flag { " " } else { ", " });
        match self.label.as_str() {
            "" => changes,
            label if label.starts_with("to ") => format!("{changes} {label}"),
            label => format!("{changes} for {label}"),
        }
    }
}

impl Spelling {
    pub fn name(self, setting: Setting) -> String {
        match self {
            Self::Flag => format!("--{}", setting.flag()),
            Self::Keyword => setting.name().into(),
            Self::Unspelt => setting.name().replace('_', " "),
        }
    }

    /// `setting` with `value`, as it would be typed.
    pub fn given(self, setting: Setting, value: &str) -> String {
        let (name, is_switch) = (self.name(setting), setting.definition().form == Form::Switch);
        match self {
            Self::Keyword if is_switch => format!("{name}=True"),
            Self::Keyword if value == setting.definition().value_name => format!("{name}=..."),
            // In Python, a depot in quotes is a name.
            Self::Keyword
                if matches!(
                    setting,
                    Setting::Depot | Setting::CurrentDepot | Setting::Effort | Setting::Vehicles
                ) && value.parse::<Decimal>().is_ok() =>
            {
                format!("{name}={value}")
            }
            Self::Keyword => format!("{name}={value:?}"),
            _ if is_switch => name,
            _ if value.starts_with('-') => format!("{name}={}", Self::for_a_shell(value)),
            _ => format!("{name} {}", Self::for_a_shell(value)),
        }
    }

    /// `word` as a POSIX shell takes it.
    pub fn for_a_shell(word: &str) -> String {
        let is_bare = |c: char| c.is_alphanumeric() || "-_./=,".contains(c);
        if !word.is_empty() && !word.starts_with('=') && word.chars().all(is_bare) {
            word.into()
        } else if word.contains(['"', '$', '`', '\\', '!']) {
            format!("'{}'", word.replace('\'', r"'\''"))
        } else {
            format!("\"{word}\"")
        }
    }
}

impl Remark {
    pub fn new(text: impl Into<String>) -> Box<Self> {
        Box::new(Self { text: text.into(), ..Self::default() })
    }

    pub fn caused_by(mut self: Box<Self>, setting: Setting) -> Box<Self> {
        self.cause = Some(setting);
        self
    }

    pub fn in_row(mut self: Box<Self>, row: u64) -> Box<Self> {
        self.row = Some(row);
        self
    }

    pub fn on_sheet(mut self: Box<Self>, sheet: Option<String>) -> Box<Self> {
        self.sheet = sheet;
        self
    }

    pub fn by_rule(mut self: Box<Self>, rule: &'static str) -> Box<Self> {
        self.rule = Some(rule);
        self
    }

    pub fn seeing(mut self: Box<Self>, setting: Setting) -> Box<Self> {
        self.see = Some(setting);
        self
    }

    /// Adds `candidates`, up to a dozen in all.
    pub fn offering(
        mut self: Box<Self>,
        candidates: impl IntoIterator<Item = Candidate>,
    ) -> Box<Self> {
        let room = MOST_CANDIDATES - self.candidates.len();
        self.candidates.extend(candidates.into_iter().take(room));
        self
    }

    /// The setting that a form should point to.
    pub fn setting(&self) -> Option<Setting> {
        let offered = self.candidates.first().and_then(|first| first.changes.first());
        self.cause.or(self.see).or(offered.map(|change| change.0))
    }

    /// The whole message.
    pub fn worded(&self, spelling: Spelling) -> String {
        let is_spelt = spelling != Spelling::Unspelt;
        let cause = self.cause.filter(|_| is_spelt).map(|it| format!("{}: ", spelling.name(it)));
        let sheet = self.sheet.as_ref().map(|sheet| format!("sheet {}: ", quoted(sheet)));
        let place = self.row.map(|row| match &self.column {
            Some((_, column)) => format!("row {row}, column {column}: "),
            None => format!("row {row}: "),
        });
        let advice = is_spelt.then(|| self.advice(spelling));
        [cause, sheet, place, Some(self.text.clone()), advice].into_iter().flatten().collect()
    }

    fn advice(&self, spelling: Spelling) -> String {
        let mut advice = String::new();
        if let Some(setting) = self.see {
            advice += &format!("; see {}", spelling.name(setting));
        }
        for (index, candidate) in self.candidates.iter().enumerate() {
            advice += match index {
                0 if candidate.gives_a_value() => "; use ",
                0 => "; ",
                _ => ", or ",
            };
            advice += &candidate.worded(spelling);
        }
        advice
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

/// The library's refusal, with the settings that would mend it.
impl From<PlanError> for Box<Remark> {
    fn from(error: PlanError) -> Self {
        let mut remark = Remark::new(error.to_string());
        remark.out_of_memory = error == PlanError::OutOfMemory;
        remark.cause = match (&error, error.field()) {
            (PlanError::UnknownName(_) | PlanError::AmbiguousName(_), _) => Some(Setting::Depot),
            (_, Some(Field::Depot)) => Some(Setting::Depot),
            (_, Some(Field::CurrentDepot)) => Some(Setting::CurrentDepot),
            (PlanError::NoCurrentTrip(..), _) => Some(Setting::CurrentColumn),
            (PlanError::BeyondShift { .. } | PlanError::ShiftLongerThanADay, _) => {
                Some(Setting::Shift)
            }
            (PlanError::BeyondLongestTrip { .. }, _) => Some(Setting::LongestTrip),
            (PlanError::LatestStartWithoutDueTimes, _) => Some(Setting::Start),
            (PlanError::DaysWithoutFleet | PlanError::DaysWithDueTimes, _) => Some(Setting::Days),
            (_, Some(Field::Speed)) => Some(Setting::Speed),
            (_, Some(Field::Spur)) => Some(Setting::Spur),
            (_, Some(Field::Length)) => Some(Setting::Length),
            (_, Some(Field::Capacity)) => Some(Setting::Capacity),
            _ => None,
        };
        let no_pickups = Candidate::new(Setting::PickupColumn, "none", "no pick-ups");
        let may_split = Candidate::without(Setting::WholeOrders, "to let orders be split");
        let one_day = Candidate::without(Setting::Days, "to plan one day");
        remark.offering(match error {
            PlanError::OneWayLine => vec![
                Candidate::without(Setting::OneWay, "to go both ways"),
                Candidate::open(Setting::Length, "a ring"),
            ],
            PlanError::PickupsWithoutReturn => {
                vec![Candidate::without(Setting::NoReturn, "to return to the depot"), no_pickups]
            }
            PlanError::WholeOrdersWithPickups => vec![may_split, no_pickups],
            PlanError::WholeOrdersWithoutReturn => {
                vec![may_split, Candidate::without(Setting::NoReturn, "to return to the depot")]
            }
            PlanError::TooManyWholeOrders { plans: 1, .. } => vec![may_split],
            PlanError::DayWithoutReturn => {
                vec![Candidate::without(Setting::NoReturn, "to return to the depot")]
            }
            PlanError::BeyondShift { needed, .. } => {
                vec![limit_of(Setting::Shift, "a shift", needed)]
            }
            PlanError::BeyondLongestTrip { needed, .. } => {
                vec![limit_of(Setting::LongestTrip, "trips", needed)]
            }
            PlanError::TimesWithoutClock => {
                vec![Candidate::open(Setting::Speed, "the positions' unit an hour")]
            }
            PlanError::DueTimesWithoutStart => vec![
                Candidate::open(Setting::Start, "a time such as 06:00"),
                Candidate::new(Setting::Start, "latest", "to find the latest start"),
            ],
            PlanError::LatestStartWithoutDueTimes => vec![
                Candidate::open(Setting::DueColumn, "the column of due times"),
                Candidate::open(Setting::Start, "a time such as 06:00"),
            ],
            PlanError::DoesNotFit { finish, needed, .. } => {
                let vehicles =
                    Candidate::new(Setting::Vehicles, needed, format!("{needed} vehicles"));
                let days = Candidate::new(Setting::Days, "", "to work over several days");
                match finish > LONGEST_SHIFT_OFFERED {
                    true => vec![days, vehicles],
                    false => vec![vehicles, limit_of(Setting::Shift, "a shift", finish), days],
                }
            }
            PlanError::DaysWithoutFleet => vec![
                Candidate::open(Setting::Vehicles, "the number of vehicles"),
                Candidate::open(Setting::Shift, "the length of a day"),
                one_day,
            ],
            PlanError::DaysWithDueTimes => {
                vec![Candidate::without(Setting::DueColumn, "to plan without due times"), one_day]
            }
            PlanError::MixedPickups { .. } => {
                vec![Candidate::new(Setting::OneWay, "", "to go one way round")]
            }
            _ => Vec::new(),
        })
    }
}

/// The advice to allow `what` so many `seconds`, in whole minutes.
fn limit_of(setting: Setting, what: &str, seconds: u64) -> Candidate {
    let minutes = seconds.div_ceil(60);
    let value = match (minutes / 60, minutes % 60) {
        (0, minutes) => format!("{minutes}min"),
        (hours, 0) => format!("{hours}h"),
        (hours, minutes) => format!("{hours}h{minutes}min"),
    };
    Candidate::new(setting, value, format!("{what} of {}", span_of_time(60 * minutes)))
}

/// The first `most` characters of `text`.
pub fn clipped(text: &str, most: usize) -> String {
    text.chars().take(most).chain(text.chars().nth(most).map(|_| '…')).collect()
}

/// A user's text, fit to stand in a message.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", clipped(text, 40))
}
