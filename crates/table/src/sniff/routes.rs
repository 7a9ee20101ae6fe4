//! Notices several routes or days in one table.

use ringroute_settings::{Candidate, Remark, Setting};

use super::evidence::{Answer, Evidence, Finding};
use super::profile::ColumnProfile;
use crate::advice::MOST_ROUTES_OFFERED;
use crate::options::Gaps;
use crate::reading::RouteChoice;
use crate::words::Sense;

const LONGEST_OFFERED: usize = 80;

/// It has no names until the rows are read.
pub fn choice_by(column: &ColumnProfile) -> RouteChoice {
    let doubt = if column.is_filled_down { "routes-in-blocks" } else { "several-routes" };
    RouteChoice { column: column.column(), names: Vec::new(), doubt }
}

/// A column tells routes apart, and the positions start again; or it tells days or rivers apart.
pub fn several_routes<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let mut columns = evidence.free.iter().chain(&evidence.roles.name);
    let column = columns.find(|column| tells_routes_apart(evidence, column))?;
    let name = column.filter_name();
    let values =
        distinct(evidence, column).into_iter().filter(|value| value.len() < LONGEST_OFFERED);
    let candidates =
        values.map(|value| Candidate::new(Setting::Where, format!("{name}={value}"), ""));
    let text = format!(
        "column {} suggests several routes or days, and all are planned as one",
        column.label()
    );
    let all = Candidate::new(Setting::Accept, "several-routes", "all as one");
    let warning = Remark::new(text).offering(candidates.take(MOST_ROUTES_OFFERED).chain([all]));
    Some(Finding::Doubtful(Answer::Column(column), warning))
}

fn tells_routes_apart(evidence: &Evidence<'_>, column: &ColumnProfile) -> bool {
    let (heading, rows) = (&column.heading, evidence.rows);
    let Some(positions) = evidence.roles.position.map(|position| &position.values) else {
        return false;
    };
    // The audit speaks of a column that is filled down.
    if heading.quantity().or(heading.position()).is_some()
        || column.is_filled_down
        || evidence.filters.has_column(column.index)
    {
        return false;
    }
    let values = distinct(evidence, column).len();
    if values < 2 || values == column.filled || 2 * column.filled <= rows.len() {
        return false;
    }
    let changes = |at: usize| rows[at].text(column.index) != rows[at - 1].text(column.index);
    let counts_down = evidence.roles.position.is_some_and(ColumnProfile::mostly_falls);
    let turns_back = |at: usize| match (positions[at - 1], positions[at]) {
        (Some(before), Some(here)) => {
            if counts_down {
                here > before
            } else {
                here < before
            }
        }
        _ => false,
    };
    let starts_again = evidence.roles.gaps != Some(Gaps::None)
        || (1..rows.len()).any(|at| changes(at) && turns_back(at));
    let changes_just_at_turns =
        2 * values <= rows.len() && (1..rows.len()).all(|at| changes(at) == turns_back(at));
    let is_in_blocks = (1..rows.len()).filter(|&at| changes(at)).count() + 1 == values;
    let names_ways = heading.is_only_with(Sense::Way, &[Sense::Name])
        && is_in_blocks
        && jumps_at_a_change(positions, changes);
    heading.has(Sense::Day) && heading.is_understood()
        || names_ways
        || heading.has(Sense::Group) && starts_again
        || changes_just_at_turns
}

/// Whether at some change the `positions` jump further than they move in all the other steps together.
fn jumps_at_a_change(positions: &[Option<f64>], changes: impl Fn(usize) -> bool) -> bool {
    let (mut longest_jump, mut between) = (0.0f64, 0.0);
    for at in 1..positions.len() {
        let (Some(before), Some(here)) = (positions[at - 1], positions[at]) else { continue };
        if changes(at) {
            longest_jump = longest_jump.max((here - before).abs());
        } else {
            between += (here - before).abs();
        }
    }
    longest_jump > between
}

/// A column's values in the sample, each once, in their order.
fn distinct<'a>(evidence: &Evidence<'a>, column: &ColumnProfile) -> Vec<&'a str> {
    let mut seen = std::collections::HashSet::new();
    let values = evidence.rows.iter().map(|row| row.text(column.index));
    values.filter(|value| !value.is_empty() && seen.insert(*value)).collect()
}
