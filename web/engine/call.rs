//! What the page asks, and the settings that its state amounts to.

use ringroute::plan::Decimal;
use ringroute_job::{Edit, InputKind, Remark, Result, Setting, Settings};
use serde::Deserialize;

use crate::marks::Marks;

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Call {
    pub want: Want,
    pub name: String,
    pub kind: FileKind,
    /// As they were typed.
    pub settings: Settings,
    pub edits: Vec<Edit>,
    /// Those of an earlier version of the file.
    pub marks: Marks,
    /// The first and the last row of the table's page.
    pub rows: (u64, u64),
    /// The page of the trip list, or a trip whose page is wanted.
    pub page: usize,
    pub trip: Option<usize>,
    /// The room for a picture, in pixels.
    pub width: f64,
}

#[derive(Clone, Copy, Default, Deserialize)]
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
    Charts,
    /// The files to download.
    Round,
    EditedTable,
    Html,
    Csv,
    Json,
    Svg,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FileKind {
    #[default]
    Automatic,
    Table,
    Task,
}

impl Call {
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

/// A number with a decimal comma, where the comma cannot be a mark for thousands.
fn with_a_point(text: &str) -> Option<String> {
    let number = text.trim().replace(',', ".");
    (number.parse::<Decimal>().is_ok() && !may_group_thousands(text)).then_some(number)
}

fn may_group_thousands(text: &str) -> bool {
    let is_three_digits =
        |text: &str| text.len() == 3 && text.bytes().all(|it| it.is_ascii_digit());
    text.trim().split_once(',').is_some_and(|(whole, rest)| is_three_digits(rest) && whole != "0")
}

/// Refuses a length or a capacity that is no number above 0, in the page's words.
pub fn check_number(settings: &Settings, setting: Setting) -> Result<()> {
    let name = setting.name();
    let refusal = match settings.text(setting).filter(|text| may_group_thousands(text)) {
        Some(text) => format!(
            "the {name} {text} could have a decimal comma or a mark for thousands; write it without the comma, or with a point"
        ),
        None => match settings.only(|it| it == setting).parse() {
            Ok(_) => return Ok(()),
            Err(error) => format!("the {name}: {}", error.text),
        },
    };
    Err(Remark::new(refusal).caused_by(setting))
}
