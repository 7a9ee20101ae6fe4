//! The rules that choose the column of quantities, and notice one of pick-ups.

use ringroute_settings::{Candidate, Remark, Setting};

use super::evidence::{Answer, Evidence, Finding};
use super::position::without_coordinates;
use super::profile::{ColumnProfile, ENOUGH_ROWS, columns_where, least_by};
use crate::words::{Fit, Sense};

/// Numbers with more decimal places than this are measurements, not amounts to deliver.
const MOST_PLACES: usize = 2;
/// So many numbers that rise in every row are serial numbers or a running sum.
const ROWS_OF_A_SERIES: usize = 6;

/// Without a header, the quantity is the other column of numbers.
pub fn next_numbers<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    if evidence.has_header || evidence.options.given.position_column.is_some() {
        return None;
    }
    // A row counter may stand before it.
    let numeric =
        columns_where(&evidence.free, |column| column.is_figures() || column.holds_goods());
    numeric.last().map(|column| Finding::Sure(Answer::Column(column)))
}

/// The column whose heading, or the word in its cells, best says quantity.
pub fn quantity_heading<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let nominees = columns_where(&evidence.free, |column| fit(column).is_some());
    // A column of errors under the best heading is never passed over for a worse heading.
    let best_has_numbers = least_by(&nominees, fit).iter().any(|column| column.is_measured());
    let best = least_by(&nominees, |column| {
        (
            best_has_numbers && !column.is_measured(),
            column.hidden,
            fit(column),
            column.counts(ENOUGH_ROWS),
        )
    });
    let is_other = |other: &ColumnProfile| best.iter().all(|column| column.index != other.index);
    let unknown = columns_where(&possible(evidence), |other| {
        is_other(other) && !other.heading.is_foreign() && !other.heading.is_rate()
    });
    if best.len() > 1 {
        return Some(Finding::Question(ask(
            evidence,
            "several columns could be the quantity",
            &best,
        )));
    }
    let is_weak = best.iter().all(|column| fit(column) == Some(Fit::Weak));
    if is_weak
        && !unknown.is_empty()
        && evidence.free.iter().any(|column| nearly_says_quantity(column))
    {
        let text = "no heading clearly says which quantity is to be delivered";
        return Some(Finding::Question(ask(evidence, text, &best)));
    }

    let column = *best.first()?;
    let rivals = columns_where(&nominees, |other| {
        is_other(other)
            && fit(other).is_some_and(Fit::is_more_than_a_hint)
            && other.is_numeric()
            && !other.hidden
            && !other.counts(ENOUGH_ROWS)
    });
    let reason = if let Some(rival) = rivals.first() {
        format!("column {} could be", rival.label())
    } else if column.hidden {
        "it is hidden".into()
    } else if !column.heading.is_plain_quantity() && !column.holds_goods() {
        "its heading may mean something else".into()
    } else {
        return Some(Finding::Sure(Answer::Column(column)));
    };
    let text = format!("column {} is taken as the quantity, though {reason}", column.label());
    let likeliest = [vec![column], rivals].concat();
    Some(Finding::Doubtful(Answer::Column(column), ask(evidence, &text, &likeliest)))
}

/// No heading says quantity, but a column that is not understood could be one.
pub fn unknown_counts<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let unknown = possible(evidence);
    let each = if evidence.roles.pickup.is_some() {
        "no row gets a drop"
    } else {
        "each row counts as quantity 1"
    };
    let text = format!("{each}, and column {} is not used", unknown.first()?.label());
    Some(Finding::Doubtful(Answer::Nothing, ask(evidence, &text, &unknown)))
}

/// A column looks like what the stops send back.
pub fn pickup_heading<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let found = columns_where(&evidence.free, |column| {
        let has_amounts = column.is_numeric() && column.numbers().any(|number| number > 0.0);
        column.heading.has(Sense::Pickup)
            && !column.heading.is_foreign()
            && has_amounts
            && !column.has_negatives()
    });
    let text = format!(
        "column {} looks like pick-ups, which are planned only when asked for",
        found.first()?.label()
    );
    let columns = found.iter().take(11).map(|column| column.candidate(Setting::PickupColumn));
    let none = Candidate::new(Setting::PickupColumn, "none", "no pick-ups");
    Some(Finding::Doubtful(Answer::Nothing, Remark::new(text).offering(columns.chain([none]))))
}

/// A choice among the `likeliest` columns, and then every other that could be the quantity.
fn ask<'a>(evidence: &Evidence<'a>, text: &str, likeliest: &[&'a ColumnProfile]) -> Box<Remark> {
    let others = columns_where(&possible(evidence), |other| {
        likeliest.iter().all(|column| column.index != other.index)
    });
    let columns = [likeliest, &others].concat();
    let columns = columns.iter().take(11).map(|column| column.candidate(Setting::QuantityColumn));
    let none = Candidate::new(Setting::QuantityColumn, "none", "1 a row");
    Remark::new(text).offering(columns.chain([none]))
}

/// How well a column fits by its heading, or else by the word in its cells.
fn fit(column: &ColumnProfile) -> Option<Fit> {
    let heading = &column.heading;
    let by_cells =
        column.holds_goods() && !heading.is_foreign() && !heading.any(&[Sense::Per, Sense::Pickup]);
    // "Stop order" over 3, 1, 2 is a sequence, and "Orders" is not.
    let is_sequence = heading.has(Sense::Order)
        && !heading.any(&[Sense::Quantity, Sense::Goods])
        && !heading.is_word("orders")
        && column.ranks();
    let fit = heading.quantity().or(by_cells.then_some(Fit::Weak))?;
    (!is_sequence && (fit == Fit::Clear || column.is_measured())).then_some(fit)
}

/// "Qty per box" or "Qty in stock" shows that the table has quantities, under another heading.
fn nearly_says_quantity(column: &ColumnProfile) -> bool {
    column.is_numeric()
        && column.heading.any(&[Sense::Quantity, Sense::Goods, Sense::Cargo])
        && !column.heading.any(&[Sense::Serial, Sense::Order])
}

/// The free columns of which neither the heading nor the values rule out that they are quantities.
fn possible<'a>(evidence: &Evidence<'a>) -> Vec<&'a ColumnProfile> {
    use Sense::{Attribute, Group, Latitude, Longitude, Pickup};
    columns_where(&without_coordinates(evidence), |column| {
        let heading = &column.heading;
        let is_called_otherwise = heading.is_foreign()
            || heading.position().or(heading.name()).is_some()
            || heading.any(&[Pickup, Latitude, Longitude, Group, Attribute]);
        let names_an_amount = heading.has(Sense::Quantity) || heading.is_only(Sense::Goods);
        let is_called_a_quantity = heading.quantity().is_some()
            || heading.is_rate()
            || names_an_amount && !heading.any(&[Sense::Money, Sense::Per]);
        let is_series = column.counts(2) && (heading.text.is_empty() || heading.has(Sense::Order))
            || column.counts(ENOUGH_ROWS) && !is_called_a_quantity
            || column.holds_timetable();
        let are_measurements = column.places > MOST_PLACES
            || column.numbers().count() >= ROWS_OF_A_SERIES
                && column.numbers().is_sorted_by(|a, b| a < b);
        let has_amounts = column.is_numeric() && !column.holds_lengths() && !column.has_negatives();
        let is_likely = match is_called_a_quantity {
            true => !heading.has(Pickup),
            false => !is_called_otherwise && !are_measurements,
        };
        has_amounts && !is_series && is_likely
    })
}
