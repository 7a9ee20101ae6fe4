//! Gives each role its column: first as the user says, and then by the evidence.

use super::heading::Heading;
use super::profile::{Profile, candidates};
use super::{goods, position};
use crate::reading::letters;
use crate::remark::{Result, quoted};
use crate::{Options, Reading, Remark, Setting};

/// No column has two roles.
pub struct Columns<'a> {
    pub position: &'a Profile,
    pub quantity: Option<&'a Profile>,
    pub pickup: Option<&'a Profile>,
    pub name: Option<&'a Profile>,
    pub unused: Vec<&'a Profile>,
}

/// The columns that have no role yet.
struct Free<'a>(Vec<&'a Profile>);

impl<'a> Free<'a> {
    fn take(&mut self, column: &'a Profile) -> &'a Profile {
        self.0.retain(|free| free.index != column.index);
        column
    }

    fn asked(&mut self, wanted: Option<&str>, setting: Setting) -> Result<Option<&'a Profile>> {
        wanted.map(|wanted| Ok(self.take(named(&self.0, wanted, setting)?))).transpose()
    }
}

pub fn choose<'a>(
    profiles: &'a [Profile],
    filtered: &[usize],
    options: &Options,
    reading: &mut Reading,
) -> Result<Columns<'a>> {
    let mut free = Free(profiles.iter().collect());
    let ones = options.quantity_column.as_deref() == Some("none");
    let position = free.asked(options.position_column.as_deref(), Setting::PositionColumn)?;
    let mut quantity =
        free.asked(options.quantity_column.as_deref().filter(|_| !ones), Setting::QuantityColumn)?;
    let pickup = free.asked(options.pickup_column.as_deref(), Setting::PickupColumn)?;
    let name = free.asked(options.name_column.as_deref(), Setting::NameColumn)?;
    // What is known so far shows on the page, even if a question follows.
    [reading.position, reading.quantity, reading.pickup, reading.name] =
        [position, quantity, pickup, name].map(|column| column.map(Profile::column));
    free.0.retain(|column| {
        !filtered.contains(&column.index)
            || column
                .heading
                .position()
                .or(column.heading.quantity())
                .or(column.heading.name())
                .is_some()
    });

    let position = match position {
        Some(position) => position,
        None if reading.header_rows.is_empty() => {
            without_header(&mut free, &mut quantity, ones, reading)?
        }
        None => free.take(position::choose(&free.0, options.gaps, reading)?),
    };
    reading.position = Some(position.column());
    if quantity.is_none() && !ones {
        quantity =
            goods::quantity(&free.0, pickup.is_some(), reading)?.map(|column| free.take(column));
    }
    let name = name.or_else(|| goods::name(&free.0).map(|column| free.take(column)));
    Ok(Columns { position, quantity, pickup, name, unused: free.0 })
}

/// The column that the user names: by its heading, else by its number or letters.
pub fn named<'a>(columns: &[&'a Profile], wanted: &str, setting: Setting) -> Result<&'a Profile> {
    let (wanted, heading) = (wanted.trim(), Heading::of(wanted));
    // A front end writes `=B` for a letter that must not be taken for a heading.
    let (letter, words) = wanted.strip_prefix('=').map_or((wanted, true), |letter| (letter, false));
    let tests: [&dyn Fn(&Profile) -> bool; 3] = [
        &|column| column.heading.text == wanted,
        &|column| words && column.heading.resembles(&heading),
        &|column| {
            letter.parse() == Ok(column.index + 1)
                || letter.eq_ignore_ascii_case(&letters(column.index))
        },
    ];
    let matching = |test: &dyn Fn(&Profile) -> bool| {
        columns.iter().copied().filter(|column| test(column)).collect::<Vec<_>>()
    };
    let refused = |text: &str, columns: &[&Profile]| {
        let mut choices = candidates(columns);
        choices
            .iter_mut()
            .filter(|_| setting == Setting::Where)
            .for_each(|choice| choice.value += "=VALUE");
        Remark::new(format!("{} {text}", quoted(wanted))).asking(setting, choices)
    };
    match tests.into_iter().map(matching).find(|found| !found.is_empty()).as_deref() {
        Some(&[column]) => Ok(column),
        Some(several) => Err(refused("could be several columns", several)),
        None => Err(refused("is no unused column", columns)),
    }
}

/// The position and quantity of a table without a header: its numeric columns, in that order.
fn without_header<'a>(
    free: &mut Free<'a>,
    quantity: &mut Option<&'a Profile>,
    ones: bool,
    reading: &mut Reading,
) -> Result<&'a Profile> {
    if let Some(pair) = position::coordinates(&free.0) {
        return Err(position::refuse_coordinates(pair));
    }
    let counted = |column: &Profile| {
        column.cell_unit.as_deref().is_some_and(|unit| Heading::of(unit).quantity().is_some())
    };
    let mut numeric: Vec<&Profile> =
        free.0.iter().copied().filter(|column| column.is_figures() || counted(column)).collect();
    let wanted = if quantity.is_some() || ones { 1 } else { 2 };
    if numeric.len() == wanted + 1 && !ones && numeric[0].counts(1) {
        numeric.remove(0);
    }
    numeric.sort_by_key(|column| (!column.holds_lengths(), counted(column)));
    if numeric.is_empty() {
        return Err(Remark::new(
            "there is no column of numbers; expected a position in each row, with commas, semicolons, tabs or spaces between cells",
        ));
    }
    if numeric.len() > wanted {
        let text = "there is no header, and several columns could be the position and the quantity";
        return Err(Remark::new(text).asking(Setting::PositionColumn, candidates(&numeric)));
    }
    *quantity = numeric.get(1).map(|column| free.take(column)).or(*quantity);
    let rest = quantity
        .map_or(String::new(), |column| format!(" and column {} the quantity", column.label()));
    reading.note(Remark::new(format!(
        "there is no header, so column {} is the position{rest}",
        numeric[0].label()
    )));
    Ok(free.take(numeric[0]))
}
