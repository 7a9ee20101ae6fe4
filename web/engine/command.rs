//! The command that gives the same plan.

use ringroute_job::{Job, Setting, Spelling};
use serde::Serialize;

use crate::call::Call;
use crate::download;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Command {
    line: String,
    /// The download that has the edits, if the command reads that.
    edited_file: Option<String>,
}

pub fn of(job: &Job, call: &Call) -> Command {
    let mut settings = job.settings.as_typed.clone();
    if !job.needs_search() {
        settings.unset(Setting::Effort);
    }
    let stem = call.name.rsplit_once('.').map_or(call.name.as_str(), |name| name.0);
    let edited_file = job.reading.as_ref().filter(|_| !call.edits.is_empty()).map(|reading| {
        // CSV cannot hold what is merged or hidden in a workbook, and that may change the plan.
        if reading.sheet.is_some() {
            return format!("{stem}-round.html");
        }
        // The download has another name than the round.
        settings = download::settings(job, &settings);
        settings.set(Setting::Title, job.title());
        format!("{stem}-edited.csv")
    });
    let file = edited_file.as_ref().unwrap_or(&call.name);
    let file = if file.starts_with('-') { format!("./{file}") } else { file.clone() };
    let mut words = vec!["ringroute plan".into(), Spelling::for_a_shell(&file)];
    for (setting, values) in settings.iter() {
        match values {
            [] => words.push(Spelling::Flag.name(setting)),
            values => words.extend(values.iter().map(|value| Spelling::Flag.given(setting, value))),
        }
    }
    Command { line: words.join(" "), edited_file }
}
