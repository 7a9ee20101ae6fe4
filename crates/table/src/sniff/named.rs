//! The columns that the user names, in a setting or by a tag in a heading.

use ringroute_settings::{Candidate, ColumnChoice, Remark, Result, Setting, quoted};

use super::evidence::{Answer, Evidence, Subject};
use super::profile::{ColumnProfile, columns_where};
use crate::options::Options;
use crate::reading::{Reading, letters};
use crate::words::{Heading, Sense, Tag};

const KEPT_QUANTITIES: &str = "kept-quantities";

/// What the user said about `subject`, if anything.
pub fn given<'a>(evidence: &Evidence<'a>, subject: Subject) -> Result<Option<Answer<'a>>> {
    let options = evidence.options;
    let position = options.given.position_column.clone().map(ColumnChoice::Named);
    let (setting, wanted) = match subject {
        Subject::Position => (Setting::PositionColumn, &position),
        Subject::Quantity => (Setting::QuantityColumn, &options.given.quantity_column),
        Subject::Pickup => (Setting::PickupColumn, &options.given.pickup_column),
        Subject::Name => (Setting::NameColumn, &options.given.name_column),
        Subject::Gaps => {
            let by_tag = evidence.roles.position.and_then(|column| column.heading.tag?.gaps());
            return Ok(options.given.gaps.or(by_tag).map(Answer::Gaps));
        }
        Subject::Routes => return Ok(None),
    };
    let Some(wanted) = wanted else { return tagged(evidence, subject, setting) };
    let Some(wanted) = wanted.name() else { return Ok(Some(Answer::Nothing)) };
    let (text, columns) = match &matching(&evidence.free, wanted)[..] {
        [column] => return Ok(Some(Answer::Column(column))),
        [] if matching(&evidence.taken(), wanted).is_empty() => {
            (format!("there is no column {}", quoted(wanted)), evidence.free.clone())
        }
        [] => (format!("column {} has another role", quoted(wanted)), evidence.free.clone()),
        several => (format!("several columns are called {}", quoted(wanted)), several.to_vec()),
    };
    let fitting =
        columns_where(&columns, |column| subject == Subject::Name || column.is_measured());
    let candidates = fitting.iter().map(|column| column.candidate(setting));
    Err(Remark::new(text).caused_by(setting).offering(candidates))
}

/// The column whose tag gives it the role of `subject`, which `setting` would name.
fn tagged<'a>(
    evidence: &Evidence<'a>,
    subject: Subject,
    setting: Setting,
) -> Result<Option<Answer<'a>>> {
    let columns = columns_where(&evidence.free, |column| match column.heading.tag {
        Some(Tag::Position(_)) => subject == Subject::Position,
        Some(Tag::Quantity) => subject == Subject::Quantity,
        Some(Tag::Pickup) => subject == Subject::Pickup,
        Some(Tag::Name) => subject == Subject::Name,
        _ => false,
    });
    match columns[..] {
        [] => Ok(None),
        [column] => Ok(Some(Answer::Column(column))),
        [first, second, ..] => {
            let text = format!(
                "columns {} and {} have the same role in square brackets; delete it from one heading",
                first.label(),
                second.label()
            );
            Err(Remark::new(text).offering(columns.iter().map(|it| it.candidate(setting))))
        }
    }
}

/// Notes the column of kept trips in `reading`, if there is one.
pub fn settle_kept_trips(
    columns: &[ColumnProfile],
    options: &Options,
    reading: &mut Reading,
) -> Result<()> {
    let column = match &options.given.keep_column {
        Some(choice) => {
            choice.name().map(|name| one(columns, name, Setting::KeepColumn)).transpose()?
        }
        None => columns.iter().find(|column| column.heading.tag == Some(Tag::KeptTrip)),
    };
    let looks_like_goods = |column: &&ColumnProfile| {
        let has = |sense| column.heading.has(sense);
        column.is_measured() && (has(Sense::Quantity) || has(Sense::Goods)) && !has(Sense::Group)
    };
    if let Some(column) =
        column.filter(looks_like_goods).filter(|_| options.given.quantity_column.is_none())
    {
        let text = format!(
            "column {} looks like quantities, but is taken for the names of kept trips",
            column.label()
        );
        let answers = [
            Candidate::without(Setting::KeepColumn, "to keep no trips"),
            Candidate::new(Setting::Accept, KEPT_QUANTITIES, "to take it for them"),
        ];
        reading.warn(Remark::new(text).by_rule(KEPT_QUANTITIES).offering(answers));
    }
    reading.kept = column.map(ColumnProfile::column);
    Ok(())
}

/// The indices of the columns to show, and a heading for each. No two headings are alike.
pub fn shown(columns: &[ColumnProfile], options: &Options) -> Result<(Vec<usize>, Vec<String>)> {
    let (mut indices, mut headings) = (Vec::new(), Vec::new());
    for wanted in &options.given.show_column {
        let column = one(columns, wanted, Setting::ShowColumn)?;
        if !indices.contains(&column.index) {
            let is_new =
                !column.heading.text.is_empty() && !headings.contains(&column.heading.text);
            headings.push(if is_new { column.heading.text.clone() } else { column.label() });
            indices.push(column.index);
        }
    }
    Ok((indices, headings))
}

/// The one column that `setting` means by `wanted`, whatever other role it has.
pub fn one<'a>(
    columns: &'a [ColumnProfile],
    wanted: &str,
    setting: Setting,
) -> Result<&'a ColumnProfile> {
    let all = Vec::from_iter(columns);
    let (text, choices) = match &matching(&all, wanted)[..] {
        [column] => return Ok(column),
        [] => (format!("there is no column {}", quoted(wanted)), all),
        several => (format!("several columns are called {}", quoted(wanted)), several.to_vec()),
    };
    let labels: Vec<String> = choices.iter().take(12).map(|column| column.label()).collect();
    Err(Remark::new(format!("{text}; expected one of {}", labels.join(", "))).caused_by(setting))
}

impl<'a> Evidence<'a> {
    fn taken(&self) -> Vec<&'a ColumnProfile> {
        [self.roles.position, self.roles.quantity, self.roles.pickup]
            .into_iter()
            .flatten()
            .collect()
    }
}

/// The columns that `wanted` means: by their heading, else by their number or letters.
pub fn matching<'a>(columns: &[&'a ColumnProfile], wanted: &str) -> Vec<&'a ColumnProfile> {
    let (wanted, heading) = (wanted.trim(), Heading::of(wanted));
    // `=B` is a letter that must not be taken for a heading.
    let letter = wanted.strip_prefix('=').unwrap_or(wanted);
    let tests: [&dyn Fn(&ColumnProfile) -> bool; 3] = [
        &|column| column.heading.text == wanted,
        &|column| letter == wanted && column.heading.resembles(&heading),
        &|column| {
            letter.parse() == Ok(column.index + 1)
                || letter.eq_ignore_ascii_case(&letters(column.index))
        },
    ];
    let mut found = tests.into_iter().map(|test| columns_where(columns, test));
    found.find(|found| !found.is_empty()).unwrap_or_default()
}
