//! An error, a doubt or a note, with the cell or the control that it is about, and its answers.

use ringroute::text::{plain, sentence};
use ringroute_job::{Candidate, Remark, Setting, Settings, Spelling};
use serde::Serialize;

/// The rules of remarks that only ask for what is missing.
const PROMPT: &str = "prompt";
const NO_STOPS: &str = "no-stops";

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Message {
    text: String,
    /// The same without its place, for where that is plain.
    brief: String,
    is_prompt: bool,
    rule: Option<&'static str>,
    row: Option<u64>,
    column: Option<String>,
    setting: Option<&'static str>,
    answers: Vec<Answer>,
}

/// A button, and what it changes.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Answer {
    label: String,
    changes: Changes,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Changes {
    #[cfg_attr(test, ts(type = "Settings"))]
    set: Settings,
    unset: Vec<&'static str>,
}

impl Answer {
    /// The button that turns the settings `before` into those `after`.
    pub fn new(label: String, before: &Settings, after: &Settings) -> Self {
        let set = after.only(|it| !before.has(it) || before.list(it) != after.list(it));
        let unset =
            before.iter().filter(|&(it, _)| !after.has(it)).map(|(it, _)| it.name()).collect();
        Self { label, changes: Changes { set, unset } }
    }
}

pub fn prompt(text: &str, setting: Setting) -> Box<Remark> {
    Remark::new(text).caused_by(setting).by_rule(PROMPT)
}

impl Message {
    pub fn new(remark: &Remark, settings: &Settings) -> Self {
        let answer = |candidate: &Candidate| {
            let mut after = settings.clone();
            after.follow(candidate);
            Answer::new(label(candidate), settings, &after)
        };
        Self {
            text: sentence(&remark.worded(Spelling::Unspelt)),
            brief: format!("{}.", plain(&remark.text)),
            is_prompt: matches!(remark.rule, Some(PROMPT | NO_STOPS)),
            rule: remark.rule,
            row: remark.row,
            column: remark.column.as_ref().map(|column| column.0.clone()),
            setting: remark.setting().map(Setting::name),
            answers: remark.candidates.iter().filter(|it| !it.is_open()).map(answer).collect(),
        }
    }
}

/// What a button says. The candidate's own label is made to follow a flag.
fn label(candidate: &Candidate) -> String {
    let words = candidate.label.strip_prefix("to ").unwrap_or(&candidate.label);
    let text = match candidate.changes.first() {
        Some((setting, Some(value))) => match setting.name().strip_suffix("_column") {
            Some(role) if value != "none" => {
                let (role, letter) = (
                    role.replace("pickup", "pick-up").replace('_', " "),
                    value.trim_start_matches('='),
                );
                format!("{role}: column {letter} {words}")
            }
            _ if *setting == Setting::Where => {
                value.rsplit_once('=').map_or(value.as_str(), |filter| filter.1).into()
            }
            _ if words.is_empty() => format!("{}: {value}", Spelling::Unspelt.name(*setting)),
            _ => words.into(),
        },
        Some((setting, None)) if words.is_empty() => {
            format!("no {}", Spelling::Unspelt.name(*setting))
        }
        _ => words.into(),
    };
    plain(sentence(text.trim()).strip_suffix('.').unwrap_or_default())
}
