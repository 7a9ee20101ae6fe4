//! Chooses the columns of quantities and of names.

use super::heading::{Fit, Heading};
use super::profile::{Profile, candidates, prefer};
use super::vocabulary::Sense;
use crate::remark::Result;
use crate::{Candidate, Reading, Remark, Setting};

/// A column's fit by its heading, or else by the word in its cells.
fn fit(column: &Profile) -> Option<Fit> {
    let heading = &column.heading;
    let by_cells =
        column.cell_unit.as_deref().is_some_and(|unit| Heading::of(unit).has(Sense::Goods))
            && !heading.is_foreign();
    let by_cells = (by_cells && !heading.any(&[Sense::Per, Sense::Pickup])).then_some(Fit::Weak);
    let sequence = heading.has(Sense::Order)
        && !heading.any(&[Sense::Quantity, Sense::Goods])
        && !heading.text.ends_with('s')
        && column.ranks();
    heading
        .quantity()
        .or(by_cells)
        .filter(|&fit| !sequence && (fit == Fit::Clear || column.is_measured()))
}

/// Whether a column might be the quantity, though nothing says so.
fn is_possible(column: &Profile) -> bool {
    let heading = &column.heading;
    let unseen = !heading.text.is_empty() && column.filled == 0;
    let index = column.counts(2)
        && (heading.text.is_empty()
            || heading.any(&[Sense::Order, Sense::Position, Sense::Locator]));
    let other = heading.is_foreign()
        || heading.position().is_some()
        || heading.any(&[Sense::Pickup, Sense::Latitude, Sense::Longitude]);
    (column.is_numeric() && !column.holds_lengths() || unseen) && !index && !other
}

/// The column of quantities; `None` if there is none. With `pickups`, rows then get nothing.
pub fn quantity<'a>(
    free: &[&'a Profile],
    pickups: bool,
    reading: &mut Reading,
) -> Result<Option<&'a Profile>> {
    let ask = |text: &str, columns: &[&Profile]| {
        let ones = Candidate::new("none", "1 a row");
        Remark::new(text)
            .asking(Setting::QuantityColumn, candidates(columns).into_iter().take(11).chain([ones]))
    };
    let mut found: Vec<&Profile> =
        free.iter().copied().filter(|column| fit(column).is_some()).collect();
    let best = found.iter().filter_map(|column| fit(column)).min();
    if found.iter().any(|column| fit(column) == best && column.is_measured()) {
        found.retain(|column| column.is_measured());
    }
    prefer(&mut found, |column| !column.hidden);
    let best = found.iter().filter_map(|column| fit(column)).min();
    found.retain(|column| fit(column) == best);
    prefer(&mut found, |column| !column.counts(3));

    let mut others: Vec<&Profile> = free
        .iter()
        .copied()
        .filter(|column| is_possible(column) && found.iter().all(|f| f.index != column.index))
        .collect();
    // A heading that nearly said quantity shows that the table has quantities, under another one.
    let near_miss = free.iter().any(|column| {
        column.is_numeric()
            && column.heading.any(&[Sense::Quantity, Sense::Goods, Sense::Cargo])
            && !column.heading.any(&[Sense::Serial, Sense::Order])
    });
    let numeric_other =
        others.iter().any(|column| column.is_numeric() && column.heading.name().is_none());
    match found[..] {
        [_, _, ..] => Err(ask("several columns could be the quantity", &found)),
        [] | [_] if best.is_none_or(|best| best == Fit::Weak) && near_miss && numeric_other => {
            Err(ask(
                "no heading clearly says which quantity is to be delivered",
                &[found, others].concat(),
            ))
        }
        [column] => {
            others.retain(|other| best != Some(Fit::Clear) || fit(other) == Some(Fit::Clear));
            if !others.is_empty() || column.hidden || column.heading.quantity() == Some(Fit::Weak) {
                let hidden = if column.hidden { ", though it is hidden" } else { "" };
                reading.note(ask(
                    &format!("column {} is taken as the quantity{hidden}", column.label()),
                    &others,
                ));
            }
            Ok(Some(column))
        }
        [] => {
            if let Some(first) = others.first() {
                let each =
                    if pickups { "no row gets a drop" } else { "each row counts as quantity 1" };
                reading.note(ask(
                    &format!("{each}, and column {} is not used", first.label()),
                    &others,
                ));
            }
            Ok(None)
        }
    }
}

/// A column of text if there is one, by the best heading; numbers only under a fitting heading.
pub fn name<'a>(free: &[&'a Profile]) -> Option<&'a Profile> {
    let rank = |column: &Profile| {
        let (fit, numeric) = (column.heading.name(), column.is_numeric());
        let usable = column.filled > 0 && (fit.is_some() || !column.is_measured());
        let aside = column.heading.has(Sense::Group) && !column.heading.has(Sense::Place);
        usable.then_some((fit.is_none(), numeric, aside, fit, column.index))
    };
    free.iter().copied().filter(|column| rank(column).is_some()).min_by_key(|column| rank(column))
}
