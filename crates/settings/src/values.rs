//! The types of settings' values, and the parser of each.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use ringroute::plan::{Decimal, Depot};
use ringroute::report::Units;

use crate::measure::{Distance, may_group_thousands, typed_number};
use crate::{Remark, Result, RowSet, Setting, Settings, quoted};

/// The limit of a setting that counts something.
pub const LARGEST_COUNT: u32 = 1_000_000;

/// What the column of positions holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Gaps {
    /// The distance from the row before, or from 0 in the first row.
    Previous,
    /// The distance to the row after. The first row is at 0.
    Next,
    /// Positions, whatever the heading or the values suggest.
    None,
}

/// What stands before the decimal places. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HeaderRows {
    None,
    At(RangeInclusive<u64>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ColumnChoice {
    None,
    /// By its heading, its number or its letter.
    Named(String),
}

/// A depot, and the word for it, which may also be a stop's name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GivenDepot {
    pub place: Depot,
    pub word: String,
}

impl Gaps {
    /// As its setting is typed.
    pub fn word(self) -> &'static str {
        match self {
            Self::Previous => "previous",
            Self::Next => "next",
            Self::None => "none",
        }
    }
}

impl DecimalMark {
    pub fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    pub fn byte(self) -> u8 {
        if self == Self::Point { b'.' } else { b',' }
    }
}

impl ColumnChoice {
    pub fn name(&self) -> Option<&str> {
        if let Self::Named(name) = self { Some(name) } else { None }
    }
}

/// A value that is typed as one piece of text. The error says what was expected.
pub(crate) trait Value: Sized {
    fn parse(text: &str) -> std::result::Result<Self, &'static str>;
}

impl Value for Distance {
    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        Self::of(text).ok_or("expected a distance, such as 1500, 1.5km or 1+500")
    }
}

impl Value for Gaps {
    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        let mut all = [Self::Previous, Self::Next, Self::None].into_iter();
        all.find(|gaps| gaps.word() == text).ok_or("expected previous, next or none")
    }
}

impl Value for DecimalMark {
    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        match text {
            "point" => Ok(Self::Point),
            "comma" => Ok(Self::Comma),
            _ => Err("expected point or comma"),
        }
    }
}

impl Value for HeaderRows {
    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        match text.parse::<RowSet>().as_ref().map(RowSet::runs) {
            Ok([rows]) if rows.end() - rows.start() < 3 => Ok(Self::At(rows.clone())),
            _ if text == "none" => Ok(Self::None),
            _ => Err("expected a row's number, up to three rows such as 3-4, or none"),
        }
    }
}

impl Value for ColumnChoice {
    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        Ok(if text == "none" { Self::None } else { Self::Named(text.into()) })
    }
}

impl Value for GivenDepot {
    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        let Ok(place) = Depot::from_str(text);
        Ok(Self { place, word: text.into() })
    }
}

pub(crate) fn one<T: Value>(settings: &Settings, setting: Setting) -> Result<Option<T>> {
    parsed(settings, setting, T::parse)
}

pub(crate) fn switch(settings: &Settings, setting: Setting) -> Result<bool> {
    Ok(settings.has(setting))
}

pub(crate) fn text(settings: &Settings, setting: Setting) -> Result<Option<String>> {
    Ok(settings.text(setting).map(String::from))
}

pub(crate) fn texts(settings: &Settings, setting: Setting) -> Result<Vec<String>> {
    Ok(settings.list(setting).to_vec())
}

pub(crate) fn filters(settings: &Settings, setting: Setting) -> Result<Vec<String>> {
    match settings.list(setting).iter().find(|filter| !filter.contains('=')) {
        Some(filter) => Err(refused(setting, filter, "expected COLUMN=VALUE, such as Route=North")),
        None => texts(settings, setting),
    }
}

pub(crate) fn rows(settings: &Settings, setting: Setting) -> Result<RowSet> {
    let text = settings.list(setting).join(",");
    text.parse().map_err(|why| refused(setting, &text, why))
}

pub(crate) fn positive(settings: &Settings, setting: Setting) -> Result<Option<Decimal>> {
    parsed(settings, setting, |text| match typed_number(text).map_or_else(|| text.parse(), Ok) {
        Ok(number) if number <= 0.into() => {
            Err("expected more than 0, within 9 decimal places".into())
        }
        number => number.map_err(|error| error.to_string()),
    })
}

pub(crate) fn count(settings: &Settings, setting: Setting) -> Result<Option<u32>> {
    parsed(settings, setting, |text| {
        let count = text.parse().ok().filter(|count| (1..=LARGEST_COUNT).contains(count));
        count.ok_or(format!("expected a whole number from 1 to {LARGEST_COUNT}"))
    })
}

pub(crate) fn units(settings: &Settings, setting: Setting) -> Result<Option<Units>> {
    parsed(settings, setting, |text| match text.split_once(',').unwrap_or((text, "")) {
        (_, quantity) if quantity.contains(',') => {
            Err("expected at most two words, such as km,crates")
        }
        (distance, quantity) => Ok(Units::new(distance, quantity)),
    })
}

fn parsed<T, E: Display>(
    settings: &Settings,
    setting: Setting,
    parse: impl Fn(&str) -> std::result::Result<T, E>,
) -> Result<Option<T>> {
    let is_only_its_comma = |text: &str| {
        let number = text.trim_end_matches(|c: char| !c.is_ascii_digit());
        may_group_thousands(number) && parse(&text.replace(',', ".")).is_ok()
    };
    let two_meanings = "that could be a decimal comma or a mark for thousands; write it without the comma, or with a point";
    let parse = |text: &str| match parse(text.trim()) {
        Ok(value) => Ok(value),
        Err(_) if is_only_its_comma(text.trim()) => Err(refused(setting, text, two_meanings)),
        Err(why) => Err(refused(setting, text, why)),
    };
    settings.text(setting).map(parse).transpose()
}

fn refused(setting: Setting, text: &str, why: impl Display) -> Box<Remark> {
    Remark::new(format!("found {}; {why}", quoted(text))).caused_by(setting)
}
