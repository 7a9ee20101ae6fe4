//! The settings that a user has given.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use ringroute::plan::Decimal;

use crate::{Candidate, Form, Remark, Result, RowSet, Setting, quoted};

/// Each value is kept as it was typed, and is checked when it is asked for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings(BTreeMap<Setting, Vec<String>>);

impl Settings {
    /// Adds `value` to a list, turns a switch on, or replaces the value of any other setting.
    pub fn set(&mut self, setting: Setting, value: impl Into<String>) {
        let values = self.0.entry(setting).or_default();
        match setting.definition().form {
            Form::Switch => {}
            Form::List => values.push(value.into()),
            _ => *values = vec![value.into()],
        }
    }

    #[must_use]
    pub fn with(mut self, setting: Setting, value: impl Into<String>) -> Self {
        self.set(setting, value);
        self
    }

    pub fn unset(&mut self, setting: Setting) {
        self.0.remove(&setting);
    }

    /// Makes the changes that `candidate` advises.
    pub fn follow(&mut self, candidate: &Candidate) {
        for (setting, value) in &candidate.changes {
            match value {
                Some(value) => {
                    self.unset_opposite(*setting);
                    self.set(*setting, value);
                }
                None => self.unset(*setting),
            }
        }
    }

    /// Replaces each setting that `newer` has.
    pub fn override_with(&mut self, newer: &Self) {
        newer.0.keys().for_each(|&setting| self.unset_opposite(setting));
        self.0.extend(newer.0.clone());
    }

    fn unset_opposite(&mut self, setting: Setting) {
        match setting {
            Setting::Length => self.unset(Setting::Line),
            Setting::Line => self.unset(Setting::Length),
            _ => {}
        }
    }

    /// Each setting that is given, with its values. A switch has none.
    pub fn iter(&self) -> impl Iterator<Item = (Setting, &[String])> {
        self.0.iter().map(|(setting, values)| (*setting, &values[..]))
    }

    pub fn has(&self, setting: Setting) -> bool {
        self.0.contains_key(&setting)
    }

    pub fn list(&self, setting: Setting) -> &[String] {
        self.0.get(&setting).map_or(&[], Vec::as_slice)
    }

    pub fn text(&self, setting: Setting) -> Option<&str> {
        self.list(setting).last().map(String::as_str)
    }

    pub fn parsed<T: FromStr<Err: Display>>(&self, setting: Setting) -> Result<Option<T>> {
        let parse = |text: &str| text.trim().parse().map_err(|why| refused(setting, text, why));
        self.text(setting).map(parse).transpose()
    }

    pub fn positive(&self, setting: Setting) -> Result<Option<Decimal>> {
        match self.parsed::<Decimal>(setting)? {
            Some(number) if number <= 0.into() => Err(refused(
                setting,
                self.text(setting).unwrap_or_default(),
                "expected more than 0, within 9 decimal places",
            )),
            number => Ok(number),
        }
    }

    /// All the rows that a list such as `7,12-14` names.
    pub fn rows(&self, setting: Setting) -> Result<RowSet> {
        let text = self.list(setting).join(",");
        text.parse().map_err(|why| refused(setting, &text, why))
    }
}

fn refused(setting: Setting, text: &str, why: impl Display) -> Box<Remark> {
    Remark::new(format!("found {}; {why}", quoted(text))).caused_by(setting)
}
