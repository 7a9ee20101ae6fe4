//! The columns that the user names.

use ringroute::report::context::ShownColumns;
use ringroute_settings::{Remark, Result, Setting, quoted};

use super::evidence::{Answer, Evidence, Subject};
use super::profile::{Profile, those};
use crate::options::Options;
use crate::reading::{Reading, letters};
use crate::words::Heading;

/// What the user said about `subject`, if anything.
pub fn given<'a>(evidence: &Evidence<'a>, subject: Subject) -> Result<Option<Answer<'a>>> {
    let options = evidence.options;
    let (setting, wanted) = match subject {
        Subject::Position => (Setting::PositionColumn, &options.position_column),
        Subject::Quantity => (Setting::QuantityColumn, &options.quantity_column),
        Subject::Pickup => (Setting::PickupColumn, &options.pickup_column),
        Subject::Name => (Setting::NameColumn, &options.name_column),
        Subject::Gaps => return Ok(options.gaps.map(Answer::Gaps)),
        Subject::Routes => return Ok(None),
    };
    let Some(wanted) = wanted else { return Ok(None) };
    if wanted == "none" && subject != Subject::Position {
        return Ok(Some(Answer::Nothing));
    }
    let (text, columns) = match &matching(&evidence.free, wanted)[..] {
        [column] => return Ok(Some(Answer::Column(column))),
        [] if matching(&evidence.taken(), wanted).is_empty() => {
            (format!("there is no column {}", quoted(wanted)), evidence.free.clone())
        }
        [] => (format!("column {} has another role", quoted(wanted)), evidence.free.clone()),
        several => (format!("several columns are called {}", quoted(wanted)), several.to_vec()),
    };
    let fitting = those(&columns, |column| subject == Subject::Name || column.is_measured());
    let candidates = fitting.iter().map(|column| column.candidate(setting));
    Err(Remark::new(text).caused_by(setting).offering(candidates))
}

/// The indices of the columns to show. The reading gets a heading for each, and no two alike.
pub fn shown(columns: &[Profile], options: &Options, reading: &mut Reading) -> Result<Vec<usize>> {
    let (all, mut indices, mut headings) = (Vec::from_iter(columns), Vec::new(), Vec::new());
    for wanted in &options.shown_columns {
        let (text, choices) = match &matching(&all, wanted)[..] {
            [column] if indices.contains(&column.index) => continue,
            [column] => {
                let is_new =
                    !column.heading.text.is_empty() && !headings.contains(&column.heading.text);
                headings.push(if is_new { column.heading.text.clone() } else { column.label() });
                indices.push(column.index);
                continue;
            }
            [] => (format!("there is no column {}", quoted(wanted)), all.clone()),
            several => (format!("several columns are called {}", quoted(wanted)), several.to_vec()),
        };
        let labels: Vec<String> = choices.iter().take(12).map(|column| column.label()).collect();
        let text = format!("{text}; expected one of {}", labels.join(", "));
        return Err(Remark::new(text).caused_by(Setting::ShowColumn));
    }
    reading.shown = ShownColumns::new(headings).into();
    Ok(indices)
}

impl<'a> Evidence<'a> {
    fn taken(&self) -> Vec<&'a Profile> {
        [self.roles.position, self.roles.quantity, self.roles.pickup]
            .into_iter()
            .flatten()
            .collect()
    }
}

/// The columns that `wanted` means: by their heading, else by their number or letters.
pub fn matching<'a>(columns: &[&'a Profile], wanted: &str) -> Vec<&'a Profile> {
    let (wanted, heading) = (wanted.trim(), Heading::of(wanted));
    // `=B` is a letter that must not be taken for a heading.
    let letter = wanted.strip_prefix('=').unwrap_or(wanted);
    let tests: [&dyn Fn(&Profile) -> bool; 3] = [
        &|column| column.heading.text == wanted,
        &|column| letter == wanted && column.heading.resembles(&heading),
        &|column| {
            letter.parse() == Ok(column.index + 1)
                || letter.eq_ignore_ascii_case(&letters(column.index))
        },
    ];
    let mut found = tests.into_iter().map(|test| those(columns, test));
    found.find(|found| !found.is_empty()).unwrap_or_default()
}
