//! The rules that tell whether the position's column holds positions or gaps.

use ringroute_settings::{Candidate, Remark, Setting};

use super::evidence::{Answer, Evidence, Finding};
use super::names;
use super::position::{fit, is_gap};
use crate::options::Gaps;
use crate::words::{Fit, Sense};

const POSITIONS: Answer<'static> = Answer::Gaps(Gaps::None);
/// Fewer legs than this may well rise by chance.
const LEGS_THAT_RISE_BY_DESIGN: usize = 6;
/// So many stops with one number may well be that far apart.
const STOPS_EVENLY_SPACED: usize = 5;

/// To name the column is to say that it holds positions.
pub fn named_position<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let column =
        evidence.roles.position.filter(|_| evidence.options.given.position_column.is_some())?;
    let are_legs = names::ends_of_legs(evidence).is_some() && !column.mostly_rises();
    Some(if is_gap(column) || are_legs {
        doubt(evidence, "it looks like gaps")
    } else {
        Finding::Sure(POSITIONS)
    })
}

/// The heading says gaps. It gives their direction too, or else an empty first or last gap does.
pub fn gaps_heading<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let column = evidence.roles.position.filter(|column| is_gap(column))?;
    let is_empty = |value: Option<&Option<f64>>| matches!(value, Some(None | Some(0.0)));
    let starts_empty = is_empty(column.values.first());
    let ends_empty = evidence.is_whole_table && is_empty(column.values.last());
    Some(match (column.heading.gaps(), starts_empty, ends_empty) {
        (Some(Some(way)), ..) => Finding::Sure(Answer::Gaps(way)),
        (Some(None), true, false) => Finding::Sure(Answer::Gaps(Gaps::Previous)),
        (Some(None), false, true) => Finding::Sure(Answer::Gaps(Gaps::Next)),
        _ => question(evidence, "looks like the gaps between stops"),
    })
}

/// The whole heading means a place along the route, or a value is negative, as no gap is.
pub fn plainly_running<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let column = evidence.roles.position?;
    let is_a_place = fit(column) == Some(Fit::Clear) || column.heading.has(Sense::Locator);
    (is_a_place && column.heading.is_understood() || column.has_negatives())
        .then_some(Finding::Sure(POSITIONS))
}

/// Each row's "to" is the next row's "from".
pub fn legs<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let (column, _) = (evidence.roles.position?, names::ends_of_legs(evidence)?);
    let reason = "each row ends where the next one starts";
    if !column.is_in_order() && fit(column) != Some(Fit::Clear) {
        return Some(question(evidence, &format!("looks like gaps, since {reason}")));
    }
    (evidence.rows.len() < LEGS_THAT_RISE_BY_DESIGN).then(|| doubt(evidence, reason))
}

/// The values mostly rise, or steadily fall.
pub fn in_order<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let column = evidence.roles.position?;
    (column.is_in_order() && !sum_is_ring(evidence)).then_some(Finding::Sure(POSITIONS))
}

/// They fall somewhere, and add up to the ring's length.
pub fn adds_up_to_ring<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let reason = "is in no order and adds up to the ring's length, so it may be gaps";
    sum_is_ring(evidence).then(|| question(evidence, reason))
}

/// They are in no order. That is a doubt unless, as gaps, they would not fit the ring; or they are a
/// few stops in one place.
pub fn unsorted<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let column = evidence.roles.position?;
    let sum: f64 = column.numbers().sum();
    let is_one_place = column.numbers().is_sorted_by(|a, b| a == b)
        && column.numbers().count() < STOPS_EVENLY_SPACED
        && column.heading.is_understood()
        && !column.heading.has(Sense::Distance);
    Some(match evidence.ring {
        _ if is_one_place => Finding::Sure(POSITIONS),
        Some(length) if sum > length.to_f64() * (1.0 + 1e-9) => Finding::Sure(POSITIONS),
        _ => doubt(evidence, "it is in no order and may be gaps"),
    })
}

fn sum_is_ring(evidence: &Evidence<'_>) -> bool {
    let (Some(column), Some(length)) = (evidence.roles.position, evidence.ring) else {
        return false;
    };
    let (count, length) = (column.numbers().count(), length.to_f64());
    // Each rounded gap is off by up to half of its last place, and the errors partly cancel.
    let last_place = if column.places > 0 { 10f64.powi(-(column.places as i32)) } else { 0.0 };
    let rounding = (count.isqrt() as f64 * last_place / 2.0).min(length / 100.0);
    evidence.has_header
        && evidence.is_whole_table
        && fit(column) != Some(Fit::Clear)
        && !column.heading.has(Sense::Locator)
        && count > 2
        && !column.numbers().is_sorted()
        && (column.numbers().sum::<f64>() - length).abs() <= rounding + length * 1e-12
}

fn doubt<'a>(evidence: &Evidence<'a>, reason: &str) -> Finding<'a> {
    let text = format!("is read as positions, though {reason}");
    Finding::Doubtful(POSITIONS, remark(evidence, &text))
}

fn question<'a>(evidence: &Evidence<'a>, text: &str) -> Finding<'a> {
    Finding::Question(remark(evidence, text))
}

fn remark(evidence: &Evidence<'_>, text: &str) -> Box<Remark> {
    let label = evidence.roles.position.map(|column| column.label()).unwrap_or_default();
    Remark::new(format!("column {label} {text}")).offering([
        Candidate::new(Setting::Gaps, "previous", "the distance from the row before"),
        Candidate::new(Setting::Gaps, "next", "the distance to the row after"),
        Candidate::new(Setting::Gaps, "none", "positions"),
    ])
}
