//! The command that gives the same plan.

use ringroute_job::{Job, Setting, Spelling};
use serde::Serialize;

use crate::call::Call;

#[derive(Serialize)]
pub struct Command {
    line: String,
    /// The name under which the edited table is downloaded, if the command reads that.
    edited_file: Option<String>,
}

pub fn of(job: &Job, call: &Call) -> Command {
    let mut settings = job.settings.clone();
    let edited_file = (!call.edits.is_empty() && job.reading.is_some()).then(|| {
        // That file is one sheet, in UTF-8, and has another name than the round.
        settings.set(Setting::Title, job.title());
        [Setting::Sheet, Setting::Encoding].into_iter().for_each(|it| settings.unset(it));
        let stem = call.name.rsplit_once('.').map_or(call.name.as_str(), |name| name.0);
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
