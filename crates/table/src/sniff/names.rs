//! The rules that choose the column of names.

use std::collections::HashSet;

use super::evidence::{Answer, Evidence, Finding};
use super::profile::{ColumnProfile, columns_where};
use crate::options::Gaps;
use crate::words::Sense;

/// The columns of text that are compared in the search for legs.
const MOST_COMPARED: usize = 12;

/// In a table of legs, a stop is named by the end of the leg at which it lies.
pub fn end_of_leg<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let [from, to] = ends_of_legs(evidence)?;
    match evidence.roles.gaps? {
        Gaps::Previous => Some(Finding::Sure(Answer::Column(to))),
        Gaps::Next => Some(Finding::Sure(Answer::Column(from))),
        Gaps::None => None,
    }
}

/// A column of names if there is one, by the best heading; numbers only under a fitting heading.
pub fn best_name<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let usable = columns_where(&evidence.free, |column| {
        column.filled > 0 && (column.heading.name().is_some() || !column.is_measured())
    });
    let best = usable.into_iter().min_by_key(|column| {
        let fit = column.heading.name();
        let names_a_route = column.heading.has(Sense::Group) && !column.heading.has(Sense::Place);
        (!holds_names(column, evidence), fit.is_none(), column.is_numeric(), names_a_route, fit)
    });
    best.map(|column| Finding::Sure(Answer::Column(column)))
}

/// Whether most of its cells are words that tell the stops apart: no numbers, times, states or notes. Under a
/// heading that plainly says so, such as "Customer", names may repeat or be missing.
fn holds_names(column: &ColumnProfile, evidence: &Evidence<'_>) -> bool {
    let heading = &column.heading;
    let names_something_else = heading.has(Sense::State) && !heading.has(Sense::Name)
        || heading.has(Sense::Group) && !heading.has(Sense::Place);
    if column.is_figures() || column.holds_times() || names_something_else {
        return false;
    }
    if heading.name().is_some() && heading.is_understood() {
        return true;
    }
    let words = column.texts.iter().filter(|text| text.contains(char::is_alphabetic));
    let places = evidence.roles.position.map_or(&column.texts, |position| &position.texts);
    2 * HashSet::<&String>::from_iter(words).len() > HashSet::<&String>::from_iter(places).len()
        && (heading.name().is_some() || !heading.is_foreign())
}

/// Two columns "from" and "to", such that in most rows the "to" is the next row's "from".
pub fn ends_of_legs<'a>(evidence: &Evidence<'a>) -> Option<[&'a ColumnProfile; 2]> {
    let mut columns = columns_where(&evidence.free, |column| {
        !column.is_figures() || column.heading.name().is_some()
    });
    columns.extend(evidence.roles.name);
    columns.truncate(MOST_COMPARED);
    let are_chained = |[from, to]: &[&ColumnProfile; 2]| {
        let links = evidence.rows.array_windows().filter(|[row, next]| {
            let end = row.text(to.index);
            !end.is_empty() && end == next.text(from.index) && end != row.text(from.index)
        });
        let links = links.count();
        links >= 2 && 3 * links >= 2 * (evidence.rows.len() - 1)
    };
    let mut pairs = columns.iter().flat_map(|&from| columns.iter().map(move |&to| [from, to]));
    pairs.find(are_chained)
}
