//! Saves a round, and opens one.
//!
//! It is saved with the page's guesses among the skipped rows of each sheet, so that the command gives
//! the same plan. They are taken out again when it is opened.

use std::collections::BTreeMap;

use ringroute_job::{Edit, Round, Setting, Settings};
use serde::Serialize;

use crate::call::{Call, FileKind};
use crate::workspace::{NO_ROWS, Workspace, rows_of, set_rows};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Opened {
    name: String,
    #[cfg_attr(test, ts(type = "Settings"))]
    settings: Settings,
    #[cfg_attr(test, ts(type = "Record<string, Settings>"))]
    other_sheets: BTreeMap<String, Settings>,
    #[cfg_attr(test, ts(type = "Edit[]"))]
    edits: Vec<Edit>,
}

pub fn round(workspace: &mut Workspace, call: &Call) -> Round {
    let reading = workspace.read(call, NO_ROWS).reading.unwrap_or_default();
    let mut other_sheets = BTreeMap::new();
    for sheet in reading.sheets.iter().filter(|&sheet| Some(sheet) != reading.sheet.as_ref()) {
        let own = call.other_sheets.get(sheet);
        let settings = match is_edited(sheet, &call.edits) {
            true => workspace.settings_for_all_routes(&call.on_sheet(sheet, own)),
            false => own.cloned().unwrap_or_default(),
        };
        let own = settings.only(Setting::is_of_a_sheet);
        if own.iter().next().is_some() {
            other_sheets.insert(sheet.clone(), own);
        }
    }
    Round {
        name: call.name.clone(),
        file: workspace.bytes.clone(),
        edits: call.edits.clone(),
        settings: workspace.settings_for_all_routes(call),
        other_sheets: (reading.sheets.len() > 1).then_some(other_sheets),
    }
}

pub fn opened(round: &Round) -> Opened {
    let Round { name, edits, mut settings, other_sheets, file } = round.clone();
    let mut other_sheets = other_sheets.unwrap_or_default();
    if !edits.is_empty() {
        let mut workspace = Workspace::new(file);
        let (kind, edits) = (FileKind::Table, edits.clone());
        let call = Call { kind, settings: settings.clone(), edits, ..Call::default() };
        take_out_guesses(&mut settings, &mut workspace, &call);
        for (sheet, own) in other_sheets.iter_mut().filter(|(it, _)| is_edited(it, &call.edits)) {
            let call = call.on_sheet(sheet, Some(own));
            take_out_guesses(own, &mut workspace, &call);
        }
    }
    Opened { name, settings, other_sheets, edits }
}

fn is_edited(sheet: &str, edits: &[Edit]) -> bool {
    edits.iter().any(|edit| edit.sheet.as_deref() == Some(sheet))
}

/// `settings` are those of the sheet that `call` reads.
fn take_out_guesses(settings: &mut Settings, workspace: &mut Workspace, call: &Call) {
    let unskipped = call.with_settings(call.settings.only(|it| it != Setting::SkipRows));
    let guessed = workspace.guessed_on_all_routes(&unskipped);
    let own_choice = rows_of(settings, Setting::SkipRows).without(&guessed);
    set_rows(settings, Setting::SkipRows, &own_choice);
}
