//! The command that gives the same plan.

use ringroute::plan::Depot;

use crate::form::Form;
use crate::issue::Issue;
use crate::source::Read;

pub fn of(read: &Read, name: &str, form: &Form) -> Result<String, Issue> {
    let file = if name.starts_with('-') { format!("./{name}") } else { name.into() };
    let mut words = vec!["ringroute".into(), "plan".into(), file];
    let mut flag = |name: &str, value: Option<String>| match value {
        Some(value) if value.is_empty() => words.push(format!("--{name}")),
        Some(value) if value.starts_with('-') => words.push(format!("--{name}={value}")),
        Some(value) => words.extend([format!("--{name}"), value]),
        None => {}
    };
    let switch = |on: bool| on.then(String::new);
    if let Some(reading) = &read.reading {
        let (how, length) = (&form.reading, form.reading.length()?);
        flag("length", length.map(|length| length.to_string()));
        flag("line", switch(length.is_none()));
        flag("capacity", Some(form.capacity()?.to_string()));
        // A letter stands bare, unless a heading could be taken for it.
        let column = |letter: &str| {
            let is_letter = |word: &str| word.eq_ignore_ascii_case(letter);
            let mut words = reading
                .columns
                .iter()
                .flat_map(|it| it.heading.split(|c: char| !c.is_alphanumeric()));
            if !letter.is_empty() && letter != "none" && words.any(is_letter) {
                format!("={letter}")
            } else {
                letter.into()
            }
        };
        for (name, value) in [
            ("position-column", column(&how.position_column)),
            ("quantity-column", column(&how.quantity_column)),
            ("name-column", column(&how.name_column)),
            ("pickup-column", column(&how.pickup_column)),
            ("gaps", how.gaps.clone()),
            ("where", how.r#where.trim().into()),
            ("sheet", how.sheet.clone()),
            ("decimal", how.decimal.clone()),
            ("encoding", how.encoding.clone()),
        ] {
            flag(name, Some(value).filter(|value| !value.is_empty()));
        }
    }
    flag("sort", switch(read.task.is_some_and(|task| task.1)));
    flag(
        "depot",
        form.depot()?
            .map(|depot| if let Depot::At(at) = depot { at.to_string() } else { "best".into() }),
    );
    flag("one-way", switch(form.rules()[0]));
    flag("no-return", switch(form.rules()[1]));
    flag("units", form.units().map(|words| words.join(",")));
    Ok(words.iter().map(|word| quoted(word)).collect::<Vec<_>>().join(" "))
}

/// `word` as a POSIX shell takes it.
fn quoted(word: &str) -> String {
    let bare =
        !word.starts_with('=') && word.chars().all(|c| c.is_alphanumeric() || "-_./=,".contains(c));
    if bare { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
