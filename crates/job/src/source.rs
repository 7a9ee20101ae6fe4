//! An input and the settings for it, whether it is a plain file or a saved round.

use std::io::{Cursor, Read};

use ringroute_settings::{Result, Scope, Setting, Settings, Stage};
use ringroute_table::{Edit, Options};

use crate::round::{Round, Start};

pub struct Source {
    /// The given settings, over those of a saved round.
    pub settings: Settings,
    /// The name of the table's or the task's own file.
    pub file_name: String,
    pub edits: Vec<Edit>,
    pub is_saved_round: bool,
    /// All of a saved round's file, or the first bytes of any other.
    pub head: Vec<u8>,
}

impl Source {
    /// Takes as much of `input` as it needs to tell what it is.
    pub fn open(input: impl Read, file_name: &str, given: &Settings) -> Result<Self> {
        let (mut round, is_saved_round) = match Round::find(input)? {
            Start::Round(round) => (round, true),
            Start::Other(file) => {
                (Round { name: file_name.into(), file, ..Round::default() }, false)
            }
        };
        if is_saved_round && let Some(sheet) = given.text(Setting::Sheet) {
            round.settings = settings_on_sheet(&round, sheet);
        }
        round.settings.override_with(given);
        let Round { name, file, edits, settings, .. } = round;
        Ok(Self { settings, file_name: name, edits, is_saved_round, head: file })
    }

    /// The bytes of the table or the task, given the `rest` of the input.
    pub fn bytes<R: Read>(&self, rest: R) -> impl Read {
        let is_exhausted = self.is_saved_round || self.head.is_empty();
        Cursor::new(&self.head).chain(rest.take(if is_exhausted { 0 } else { u64::MAX }))
    }

    /// What [`Job::load`](crate::Job::load) needs to know of it.
    pub fn needs(&self) -> crate::Needs {
        let (file_name, edits) = (self.file_name.clone(), self.edits.clone());
        crate::Needs { file_name, edits, ..crate::Needs::default() }
    }
}

/// The settings that `round` has for the `wanted` sheet, which may be another than it was saved on.
fn settings_on_sheet(round: &Round, wanted: &str) -> Settings {
    let name_of = |settings: &Settings| {
        let options = Options::new(&settings.only(|it| it.changes(Stage::Reading))).ok()?;
        ringroute_table::chosen_sheet(&round.file[..], &options)
    };
    let wanted = name_of(&Settings::default().with(Setting::Sheet, wanted));
    let Some(wanted) = wanted.filter(|name| Some(name) != name_of(&round.settings).as_ref()) else {
        return round.settings.clone();
    };
    match &round.other_sheets {
        Some(others) => round.settings.for_another_sheet(others.get(&wanted)),
        // Version 2 knows nothing of that sheet. Its columns may be the same, but not its rows.
        None => round.settings.only(|setting| setting.scope() != Scope::Rows),
    }
}
