//! A column is the same in another version of a file if it has the same heading.

use std::collections::BTreeMap;

use ringroute_job::{Reading, Scope, Setting, Settings};

/// The heading of each column, by the value with which a setting names it.
pub fn headings(reading: &Reading) -> BTreeMap<String, String> {
    reading.columns.iter().map(|column| (column.key.clone(), column.heading.clone())).collect()
}

/// Adds to `own` each of the `old` settings for columns, as the new `reading` names them. Returns a
/// line for each column that is gone.
pub fn carry(
    old: &Settings,
    old_headings: &BTreeMap<String, String>,
    reading: &Reading,
    own: &mut Settings,
) -> Vec<String> {
    let mut lost = Vec::new();
    for (setting, values) in old.iter().filter(|(setting, _)| setting.scope() == Scope::Columns) {
        for value in values {
            let (key, rest) = match setting {
                Setting::Where => split_filter(value),
                _ => (value.as_str(), ""),
            };
            // Any other value, such as a heading or "none", means the same in every file.
            let Some(heading) = old_headings.get(key) else {
                own.set(setting, value);
                continue;
            };
            let alike = || reading.columns.iter().filter(|column| column.heading == *heading);
            match alike().find(|column| column.key == key).or(alike().next()) {
                Some(column) => own.set(setting, format!("{}{rest}", column.key)),
                None => {
                    lost.push(format!("the column \"{heading}\" is gone, and so no longer chosen"))
                }
            }
        }
    }
    lost
}

/// A filter's column, and all from its equals sign on. The column may start with one too, as `=B` does.
fn split_filter(filter: &str) -> (&str, &str) {
    let sign = filter.match_indices('=').map(|(at, _)| at).find(|&at| at > 0);
    filter.split_at(sign.unwrap_or(filter.len()))
}
