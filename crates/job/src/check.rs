//! What can be told from the settings alone, before any input is read.

use std::path::Path;

use ringroute_settings::{Candidate, Remark, Result, Setting, Settings, Topic};
use ringroute_table::{EXTENSIONS, Options};

use crate::request;

/// A ring's length, or a line, says that the input is a table.
pub fn is_table(settings: &Settings) -> bool {
    settings.has(Setting::Length) || settings.has(Setting::Line)
}

/// Whether this is the task as it was set, which can be solved while it is read.
pub fn is_plain_task(settings: &Settings) -> bool {
    settings.iter().all(|(setting, _)| matches!(setting, Setting::Sort | Setting::Strict))
}

pub fn has_table_name(file_name: &str) -> bool {
    let extension = Path::new(file_name).extension().unwrap_or_default();
    EXTENSIONS.iter().any(|table| extension.eq_ignore_ascii_case(table))
}

/// Refuses settings that are wrong in themselves, or do not fit each other or the file's name.
pub fn check(settings: &Settings, file_name: &str, needs_capacity: bool) -> Result<()> {
    settings.positive(Setting::Length)?;
    settings.positive(Setting::Capacity)?;
    request::units(settings)?;
    request::effort(settings)?;
    if is_table(settings) {
        Options::new(settings)?;
        if settings.has(Setting::Length) && settings.has(Setting::Line) {
            let text = "the stops lie on a ring or on a line, and both are given";
            return Err(Remark::new(text).offering([
                Candidate::without(Setting::Line, "a ring"),
                Candidate::without(Setting::Length, "a line"),
            ]));
        }
        if needs_capacity && !settings.has(Setting::Capacity) {
            let capacity = Candidate::open(Setting::Capacity, "the most that the carrier holds");
            return Err(Remark::new("a table needs a capacity").offering([capacity]));
        }
        return Ok(());
    }
    if has_table_name(file_name) {
        return Err(Remark::new("a table needs a ring or a line").offering(roads()));
    }
    let is_for_tables =
        |it: Setting| it.definition().topic == Topic::Table || it == Setting::ShowColumn;
    match settings.iter().find(|(setting, _)| is_for_tables(*setting)) {
        Some((setting, _)) => {
            let own =
                if setting == Setting::Capacity { ", and a task file has its own K" } else { "" };
            let text = format!("it is for tables{own}");
            Err(Remark::new(text).caused_by(setting).offering(roads()))
        }
        None => Ok(()),
    }
}

pub(crate) fn roads() -> [Candidate; 2] {
    [
        Candidate::open(Setting::Length, "a table of stops on a ring"),
        Candidate::new(Setting::Line, "", "one on a line"),
    ]
}
