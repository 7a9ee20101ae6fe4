//! What can be told from the settings and the file's name, before any input is read.

use std::path::Path;

use ringroute_settings::{Candidate, InputKind, ParsedSettings, Remark, Result, Setting, Settings};
use ringroute_table::EXTENSIONS;

pub fn has_table_name(file_name: &str) -> bool {
    let extension = Path::new(file_name).extension().unwrap_or_default();
    EXTENSIONS.iter().any(|table| extension.eq_ignore_ascii_case(table))
}

/// Parses the settings, and refuses those that do not fit the kind of file.
pub fn check(settings: &Settings, file_name: &str, needs_capacity: bool) -> Result<ParsedSettings> {
    let settings = settings.parse()?;
    if settings.kind_of_file() == InputKind::Table {
        if needs_capacity && settings.capacity.is_none() {
            let capacity = Candidate::open(Setting::Capacity, "the most that the carrier holds");
            return Err(Remark::new("a table needs a capacity").offering([capacity]));
        }
    } else if has_table_name(file_name) {
        return Err(Remark::new("a table needs a ring or a line").offering(roads()));
    } else if let Some(setting) = settings.first_for_tables() {
        let own = if setting == Setting::Capacity { ", and a task file has its own K" } else { "" };
        return Err(Remark::new(format!("it is for tables{own}"))
            .caused_by(setting)
            .offering(roads()));
    }
    Ok(settings)
}

pub(crate) fn roads() -> [Candidate; 2] {
    [
        Candidate::open(Setting::Length, "a table of stops on a ring"),
        Candidate::new(Setting::Line, "", "one on a line"),
    ]
}
