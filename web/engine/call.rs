//! What the page asks, and the settings that its state amounts to.

use std::collections::BTreeMap;

use ringroute_job::{Edit, InputKind, Remark, Result, Setting, Settings, typed_number};
use serde::Deserialize;

use crate::marks::SheetMarks;

/// The page leaves out what it does not need.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct Call {
    pub want: Want,
    pub name: String,
    pub kind: FileKind,
    /// As they were typed.
    #[cfg_attr(test, ts(type = "Settings"))]
    pub settings: Settings,
    /// The own settings of each sheet that is not shown.
    #[cfg_attr(test, ts(type = "Record<string, Settings>"))]
    pub other_sheets: BTreeMap<String, Settings>,
    #[cfg_attr(test, ts(type = "readonly Edit[]"))]
    pub edits: Vec<Edit>,
    /// Those of an earlier version of the file.
    #[cfg_attr(test, ts(type = "unknown"))]
    pub marks: Vec<SheetMarks>,
    /// The first and the last row of the table's page.
    pub rows: (u64, u64),
    /// The page of the trip list, or a trip whose page is wanted.
    pub page: usize,
    pub trip: Option<usize>,
    /// The room for a picture, in pixels.
    pub width: f64,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Want {
    /// What the file holds, if it is a saved round.
    #[default]
    Opened,
    /// What the settings point at in this file.
    Marks,
    /// The settings that point at the same in this file as the call's marks did in another.
    CarriedMarks,
    Table,
    Plan,
    /// The same, or `null` if that would take another search.
    PlanInHand,
    Charts,
    /// The edits that keep the plan's trips.
    Keeping,
    /// The files to download.
    Round,
    EditedTable,
    Html,
    Csv,
    Json,
    Svg,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum FileKind {
    #[default]
    Automatic,
    Table,
    Task,
}

impl Call {
    pub fn with_settings(&self, settings: Settings) -> Self {
        Self { settings, marks: Vec::new(), ..self.clone() }
    }

    /// The same call for another `sheet`, with the settings that are its `own`.
    pub fn on_sheet(&self, sheet: &str, own: Option<&Settings>) -> Self {
        self.with_settings(self.settings.for_another_sheet(own).with(Setting::Sheet, sheet))
    }

    /// The settings as the command would take them: only those that apply, with decimal points.
    pub fn settings(&self, is_task: bool) -> Settings {
        let mut settings = self.settings.clone();
        for setting in [
            Setting::Length,
            Setting::Capacity,
            Setting::Depot,
            Setting::CurrentDepot,
            Setting::Spur,
            Setting::Speed,
        ] {
            if let Some(number) = settings.text(setting).and_then(with_a_point) {
                settings.set(setting, number);
            }
        }
        if settings.has(Setting::Line) {
            settings.unset(Setting::Length);
        }
        // The page remembers today's depot from before today's trips are given.
        if !settings.has(Setting::CurrentColumn) || is_task {
            settings.unset(Setting::CurrentDepot);
        }
        settings.only(|it| it.applies_to(if is_task { InputKind::Task } else { InputKind::Table }))
    }
}

/// A number that has a decimal comma, written with a point.
fn with_a_point(text: &str) -> Option<String> {
    typed_number(text).map(|_| text.trim().replace(',', "."))
}

/// Refuses a length or a capacity that is no number above 0, in the page's words.
pub fn check_number(settings: &Settings, setting: Setting) -> Result<()> {
    match settings.only(|it| it == setting).parse() {
        Ok(_) => Ok(()),
        Err(error) => {
            Err(Remark::new(format!("the {}: {}", setting.name(), error.text)).caused_by(setting))
        }
    }
}
