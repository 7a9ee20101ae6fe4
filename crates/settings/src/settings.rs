//! Settings as a user typed them.

use std::collections::BTreeMap;

use crate::{Candidate, Form, Setting};

/// What turns a switch off, in any case.
const OFF: [&str; 4] = ["false", "no", "off", "0"];

/// This is what is merged and saved. [`parse`](Self::parse) checks it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    given: BTreeMap<Setting, Vec<String>>,
    /// The switches that were turned off in so many words. They override saved ones.
    turned_off: Vec<Setting>,
}

impl Settings {
    /// Adds `value` to a list, turns a switch on or off, or replaces the value of any other setting.
    pub fn set(&mut self, setting: Setting, value: impl Into<String>) {
        let (value, values) = (value.into(), self.given.entry(setting).or_default());
        match setting.definition().form {
            Form::Switch if OFF.iter().any(|off| off.eq_ignore_ascii_case(&value)) => {
                self.unset(setting);
                self.turned_off.push(setting);
            }
            Form::Switch => {}
            Form::List => values.push(value),
            _ => *values = vec![value],
        }
    }

    #[must_use]
    pub fn with(mut self, setting: Setting, value: impl Into<String>) -> Self {
        self.set(setting, value);
        self
    }

    pub fn unset(&mut self, setting: Setting) {
        self.given.remove(&setting);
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
        newer.turned_off.iter().for_each(|&setting| self.unset(setting));
        newer.given.keys().for_each(|&setting| self.unset_opposite(setting));
        self.given.extend(newer.given.clone());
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
        self.given.iter().map(|(setting, values)| (*setting, &values[..]))
    }

    pub fn has(&self, setting: Setting) -> bool {
        self.given.contains_key(&setting)
    }

    pub fn list(&self, setting: Setting) -> &[String] {
        self.given.get(&setting).map_or(&[], Vec::as_slice)
    }

    pub fn text(&self, setting: Setting) -> Option<&str> {
        self.list(setting).last().map(String::as_str)
    }

    /// The same, but with another sheet's `own` settings in place of this sheet's.
    #[must_use]
    pub fn for_another_sheet(&self, own: Option<&Self>) -> Self {
        let mut settings = self.only(|setting| !setting.is_of_a_sheet());
        if let Some(own) = own {
            settings.override_with(own);
        }
        settings
    }

    /// Those for which `is_wanted` holds.
    #[must_use]
    pub fn only(&self, is_wanted: impl Fn(Setting) -> bool) -> Self {
        let mut kept = self.clone();
        kept.given.retain(|&setting, _| is_wanted(setting));
        kept
    }
}
