//! The values of flags, checked as they are parsed.

use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use ringroute::Backend;
use ringroute::plan::Decimal;
use ringroute_judge::package::System;
use ringroute_judge::suite::{SHAPES, Shape};
use ringroute_judge::{Entry, Language, Subtask};

const MOST_CHOICES: i64 = 1_000_000;

pub fn positive(text: &str) -> Result<Decimal> {
    let value: Decimal = text.trim().parse()?;
    ensure!(value > 0.into(), "expected more than 0, within 9 decimal places");
    Ok(value)
}

pub fn backend() -> impl TypedValueParser<Value = Backend> {
    PossibleValuesParser::new(Backend::available().map(Backend::name)).try_map(|name| {
        Backend::available().find(|backend| backend.name() == name).ok_or("no such back end")
    })
}

#[derive(Clone)]
pub struct Capacities(pub Vec<Decimal>);

impl FromStr for Capacities {
    type Err = anyhow::Error;

    fn from_str(list: &str) -> Result<Self> {
        let mut capacities = Vec::new();
        for item in list.split(',') {
            let Some((first, last)) = item.split_once("..") else {
                capacities.push(positive(item)?);
                continue;
            };
            let whole = |end: &str| -> Result<i64> {
                let end = end.trim().parse().ok().filter(|&end| end > 0);
                end.context(
                    "a range takes whole numbers from 1, as in 5..60; list others, as in 2.5,5",
                )
            };
            let (first, last) = (whole(first)?, whole(last)?);
            ensure!(first <= last, "the range falls; write {last}..{first}");
            ensure!(
                last - first < MOST_CHOICES - capacities.len() as i64,
                "the limit is {MOST_CHOICES} choices; give a shorter range"
            );
            capacities.extend((first..=last).map(Decimal::from));
        }
        Ok(Self(capacities))
    }
}

pub fn subtask() -> impl TypedValueParser<Value = Subtask> {
    clap::value_parser!(u8).range(1..=6).map(|number| Subtask::ALL[usize::from(number) - 1])
}

pub fn shape() -> impl TypedValueParser<Value = &'static Shape> {
    PossibleValuesParser::new(SHAPES.iter().map(|shape| shape.name))
        .try_map(|name| SHAPES.iter().find(|shape| shape.name == name).ok_or("no such shape"))
}

pub fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::NAMES)
        .try_map(|name| Language::named(&name).ok_or("no such language"))
}

pub fn entry() -> impl TypedValueParser<Value = Entry> {
    PossibleValuesParser::new(["function", "program"])
        .map(|word| if word == "function" { Entry::Function } else { Entry::Program })
}

pub fn system() -> impl TypedValueParser<Value = System> {
    PossibleValuesParser::new(["cms", "kattis"])
        .map(|word| if word.eq_ignore_ascii_case("cms") { System::Cms } else { System::Kattis })
}

pub fn seconds(text: &str) -> Result<Duration> {
    let seconds = positive(text)?.to_f64();
    ensure!(seconds <= 3600.0, "expected at most 3600 seconds");
    Ok(Duration::from_secs_f64(seconds))
}
