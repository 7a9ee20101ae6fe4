//! The rules that choose the column of positions. A heading nominates, and the values confirm.

use ringroute_settings::{Candidate, ColumnChoice, Remark, Setting};

use super::evidence::{Answer, Evidence, Finding};
use super::profile::{ColumnProfile, ENOUGH_ROWS, columns_where, least_by};
use super::running_sum::is_running_sum;
use crate::options::Gaps;
use crate::words::{Fit, Heading, NEEDS_DISTANCE, Sense};

/// A row such as "Km, 0, 2.5, 4, 7.5": the table lies on its side.
pub fn stops_across<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let row = evidence.rows.iter().take(10).find(|row| {
        let label = Heading::of(row.text(0));
        label.is_understood()
            && label.position().is_some_and(Fit::is_more_than_a_hint)
            && row.width() > ENOUGH_ROWS + 1
            && (1..row.width()).all(|column| row.holds_figure(column))
    });
    let text = "the stops seem to run across the columns; transpose the table, so that each stop has a row";
    let row = row.filter(|_| nominees(evidence).is_empty())?;
    Some(Finding::Question(Remark::new(text).in_row(row.number)))
}

/// The table has coordinates, and no heading offers a distance.
pub fn coordinates<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let [first, second] = coordinate_pair(&evidence.free)?;
    if nominees(evidence).iter().any(|column| column.is_measured() && !is_counter(column)) {
        return None;
    }
    let others = columns_where(&unclaimed(evidence), |column| !is_counter(column));
    let remedy = if others.is_empty() {
        NEEDS_DISTANCE
    } else {
        "ringroute needs each stop's distance along the route"
    };
    let text =
        format!("columns {} and {} are coordinates; {remedy}", first.label(), second.label());
    Some(Finding::Question(ask(evidence, &text, &others)))
}

/// Without a header, the position is the first column of numbers after any row counter.
pub fn first_numbers<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    if evidence.has_header {
        return None;
    }
    let mut numeric =
        columns_where(&evidence.free, |column| column.is_figures() || column.holds_goods());
    let quantity = evidence.options.given.quantity_column.as_ref();
    let wanted = if quantity.is_some() { 1 } else { 2 };
    if numeric.len() == wanted + 1 && quantity != Some(&ColumnChoice::None) && numeric[0].counts(1)
    {
        numeric.remove(0);
    }
    numeric.sort_by_key(|column| (!column.holds_lengths(), column.holds_goods()));
    Some(match numeric[..] {
        [] => Finding::Question(Remark::new(
            "there is no column of numbers; expected a position in each row, with commas, semicolons, tabs or spaces between cells",
        )),
        _ if numeric.len() > wanted => {
            let text =
                "there is no header, and several columns could be the position and the quantity";
            Finding::Question(ask(evidence, text, &numeric))
        }
        [first, second]
            if (is_counter(first) || !first.is_in_order())
                && second.rises()
                && !second.holds_goods() =>
        {
            doubt(evidence, first, &[second])
        }
        [first, ..] => Finding::Sure(Answer::Column(first)),
    })
}

/// One column is the running sum of another, which a heading calls a distance.
pub fn running_sum<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let distances = least_by(&distances(evidence), |column| !column.is_measured());
    let is_sum = |running: &ColumnProfile| {
        distances.iter().take(16).any(|gaps| {
            gaps.index != running.index
                && fit(gaps) != Some(Fit::Clear)
                && is_running_sum(running, gaps, steps_to_prove(running, gaps))
        })
    };
    let sums = columns_where(&unclaimed(evidence), |column| !is_counter(column) && is_sum(column));
    let [running] = least_by(&sums, |column| fit(column).is_none())[..] else { return None };
    let is_clear = |column: &ColumnProfile| fit(column) == Some(Fit::Clear) && !is_counter(column);
    let is_outranked = !is_clear(running) && distances.iter().any(|other| is_clear(other));
    (!is_outranked && !wants_gaps(evidence)).then_some(Finding::Sure(Answer::Column(running)))
}

/// A few rows can agree by chance, so the less the headings say, the more steps it takes.
fn steps_to_prove(running: &ColumnProfile, gaps: &ColumnProfile) -> usize {
    let is_named = fit(running).is_some() && !is_gap(running);
    if running.heading.is_only(Sense::Total)
        || is_named && (is_gap(gaps) || fit(running) == Some(Fit::Clear))
    {
        1
    } else if is_named || (is_gap(gaps) || !gaps.rises()) && running.heading.name().is_none() {
        ENOUGH_ROWS - 1
    } else {
        ENOUGH_ROWS + 1
    }
}

/// A heading plainly means a running distance: "Position", "Km from start".
pub fn running_heading<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    sole(evidence, &columns_where(&nominees(evidence), |column| fit(column) == Some(Fit::Clear)))
}

/// A heading means a distance, and its values mostly rise. Steadily rising ones come first.
pub fn rising_distance<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let rising = columns_where(&nominees(evidence), |column| {
        fit(column) == Some(Fit::Vague) && !is_gap(column) && column.mostly_rises()
    });
    sole(evidence, &least_by(&rising, |column| !column.rises()))
}

/// "From previous" and "To next" say the same, so either will do.
pub fn gaps_both_ways<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let nominees = nominees(evidence);
    if nominees.len() < 2 || !nominees.iter().all(|it| it.heading.gaps().flatten().is_some()) {
        return None;
    }
    let way = evidence.options.given.gaps.unwrap_or(Gaps::Previous);
    sole(evidence, &columns_where(&nominees, |column| column.heading.gaps() == Some(Some(way))))
}

/// Any other column that a heading or a unit calls a length.
pub fn any_distance<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    sole(evidence, &nominees(evidence))
}

pub fn no_position<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let figures = columns_where(&evidence.free, ColumnProfile::is_figures);
    let likeliest = least_by(&figures, |column| (is_counter(column), !is_unclaimed(column)));
    Some(match likeliest[..] {
        [] => Finding::Question(Remark::new(format!(
            "no heading says position, and no column has numbers; {NEEDS_DISTANCE}"
        ))),
        [column] if is_unclaimed(column) && !is_counter(column) && column.is_in_order() => {
            let text =
                format!("no heading says position, so column {} is taken for it", column.label());
            Finding::Doubtful(Answer::Column(column), ask(evidence, &text, &likeliest))
        }
        _ => Finding::Question(ask(evidence, "no heading says position", &likeliest)),
    })
}

/// The finding if `columns` has just one, and a question if it has several.
fn sole<'a>(evidence: &Evidence<'a>, columns: &[&'a ColumnProfile]) -> Option<Finding<'a>> {
    let text =
        "several columns could be the position, which is the running distance from the start";
    match columns {
        [] => None,
        [column] => Some(confirm(evidence, column)),
        _ => {
            let is_another =
                |other: &ColumnProfile| columns.iter().all(|column| column.index != other.index);
            let rising = columns_where(&unclaimed(evidence), |other| {
                is_another(other) && other.rises() && !is_counter(other)
            });
            Some(Finding::Question(ask(evidence, text, &[columns, &rising].concat())))
        }
    }
}

/// Weighs a nominee against the other columns that run as positions do.
fn confirm<'a>(evidence: &Evidence<'a>, column: &'a ColumnProfile) -> Finding<'a> {
    if is_counter(column) && !column.heading.is_understood() && fit(column) != Some(Fit::Clear) {
        return counter_under_unknown_words(evidence, column);
    }
    let rivals = columns_where(&unclaimed(evidence), |other| {
        other.index != column.index && other.rises() && !other.counts(2) && !is_gap(other)
    });
    let is_only_a_unit = fit(column) == Some(Fit::Weak) && !column.holds_lengths();
    let is_poor = is_counter(column) || fit(column) == Some(Fit::Weak) && !column.rises();
    let never_repeats = |rival: &&ColumnProfile| rival.numbers().is_sorted_by(|a, b| a < b);
    if is_poor && fit(column) != Some(Fit::Clear) && rivals.iter().any(never_repeats) {
        let text =
            format!("column {} may not be the running distance from the start", column.label());
        return Finding::Question(ask(evidence, &text, &[&[column], &rivals[..]].concat()));
    }
    // A sound nominee has no rival but another distance.
    let is_sound =
        !is_poor && !is_only_a_unit && (column.heading.is_understood() || column.chainage);
    let rivals = columns_where(&rivals, |rival| {
        !wants_gaps(evidence) && (!is_sound || fit(rival).is_some_and(Fit::is_more_than_a_hint))
    });
    if rivals.is_empty() && (!is_only_a_unit || column.mostly_rises()) {
        Finding::Sure(Answer::Column(column))
    } else {
        doubt(evidence, column, &rivals)
    }
}

/// A counter under the only heading of a wide table, which is its title, is a question. Under any other
/// heading with unknown words it is a doubt.
fn counter_under_unknown_words<'a>(
    evidence: &Evidence<'a>,
    column: &'a ColumnProfile,
) -> Finding<'a> {
    let headed = columns_where(&evidence.free, |other| !other.heading.text.is_empty());
    let others = columns_where(&unclaimed(evidence), |other| other.index != column.index);
    if headed.len() == 1 && !others.is_empty() {
        let text = format!(
            "no heading says position: column {} only counts the rows, under what looks like a title",
            column.label()
        );
        return Finding::Question(ask(evidence, &text, &others).seeing(Setting::Header));
    }
    let text = format!(
        "column {} is taken as the position, though it may only count the rows",
        column.label()
    );
    Finding::Doubtful(
        Answer::Column(column),
        offer(evidence, &text, &[&[column], &others[..]].concat()),
    )
}

fn doubt<'a>(
    evidence: &Evidence<'a>,
    column: &'a ColumnProfile,
    rivals: &[&'a ColumnProfile],
) -> Finding<'a> {
    let reason = match rivals.first() {
        Some(rival) => format!("column {} could be", rival.label()),
        None => "only a unit or a letter suggests it".into(),
    };
    let text = format!("column {} is taken as the position, though {reason}", column.label());
    Finding::Doubtful(Answer::Column(column), offer(evidence, &text, &[&[column], rivals].concat()))
}

/// A choice among `columns`. Chainage comes first, and a row counter only if nothing else can.
fn ask(evidence: &Evidence<'_>, text: &str, columns: &[&ColumnProfile]) -> Box<Remark> {
    let mut columns =
        least_by(columns, |column| is_counter(column) && fit(column) != Some(Fit::Clear));
    columns.sort_by_key(|column| !column.chainage);
    offer(evidence, text, &columns)
}

/// A remark that offers each of `columns`, and as gaps too where it may hold them.
fn offer(evidence: &Evidence<'_>, text: &str, columns: &[&ColumnProfile]) -> Box<Remark> {
    let candidates = columns.iter().flat_map(|column| {
        let plain = column.candidate(Setting::PositionColumn);
        let may_hold_gaps = (is_gap(column) || !column.is_in_order()) && !column.has_negatives();
        if !may_hold_gaps || evidence.options.given.gaps.is_some() {
            return vec![plain];
        }
        let way = if column.heading.gaps() == Some(Some(Gaps::Next)) { "next" } else { "previous" };
        let read_as = |gaps: &str, what: &str| Candidate {
            label: format!("{} as {what}", plain.label).trim_start_matches(" as ").into(),
            ..plain.clone().and(Setting::Gaps, gaps)
        };
        vec![read_as(way, "gaps"), read_as("none", "positions")]
    });
    Remark::new(text).offering(candidates)
}

/// The free columns that a heading, or the unit in their cells, calls a length.
fn distances<'a>(evidence: &Evidence<'a>) -> Vec<&'a ColumnProfile> {
    columns_where(&without_coordinates(evidence), |column| fit(column).is_some())
}

/// The best of the [`distances`]. One without numbers, a row counter and a hidden column stand only
/// if no other does. If the user says that the table has gaps, columns of gaps come first.
fn nominees<'a>(evidence: &Evidence<'a>) -> Vec<&'a ColumnProfile> {
    least_by(&distances(evidence), |column| {
        let unlike_gaps =
            wants_gaps(evidence).then(|| (!is_gap(column), fit(column) == Some(Fit::Clear)));
        (!column.is_measured(), is_counter(column), unlike_gaps, column.hidden)
    })
}

fn unclaimed<'a>(evidence: &Evidence<'a>) -> Vec<&'a ColumnProfile> {
    columns_where(&without_coordinates(evidence), is_unclaimed)
}

pub fn without_coordinates<'a>(evidence: &Evidence<'a>) -> Vec<&'a ColumnProfile> {
    let pair = coordinate_pair(&evidence.free).map(|pair| pair.map(|column| column.index));
    columns_where(&evidence.free, |column| pair.is_none_or(|pair| !pair.contains(&column.index)))
}

fn wants_gaps(evidence: &Evidence<'_>) -> bool {
    matches!(evidence.options.given.gaps, Some(Gaps::Previous | Gaps::Next))
}

/// How well a column fits by its heading, or else by its cells.
pub fn fit(column: &ColumnProfile) -> Option<Fit> {
    let by_cells = column.holds_lengths()
        && !column.heading.is_foreign()
        && column.heading.quantity().is_none();
    column.heading.position().or(by_cells.then_some(Fit::Weak))
}

/// Whether its heading says gaps, or says sections over values that do not rise.
pub fn is_gap(column: &ColumnProfile) -> bool {
    column.heading.gaps().is_some()
        || column.heading.has(Sense::Section)
            && matches!(fit(column), Some(Fit::Vague | Fit::Weak))
            && !column.rises()
}

/// Whether it has numbers that nothing calls a time, a price or a quantity.
fn is_unclaimed(column: &ColumnProfile) -> bool {
    column.is_figures()
        && !column.heading.is_foreign()
        && column.heading.quantity().is_none()
        && !column.heading.has(Sense::Pickup)
}

/// Whether a column only counts its rows. One whose whole heading means a length does more.
fn is_counter(column: &ColumnProfile) -> bool {
    let heading = &column.heading;
    let is_a_length = heading.any(&[Sense::Length, Sense::Distance])
        && (heading.is_understood() || heading.position() == Some(Fit::Clear));
    column.counts(ENOUGH_ROWS) && !is_a_length
}

/// Two columns that are a latitude and a longitude, or x and y: by their headings or their numbers.
fn coordinate_pair<'a>(free: &[&'a ColumnProfile]) -> Option<[&'a ColumnProfile; 2]> {
    let headed = |sense: Sense| {
        free.iter().copied().find(|column| {
            column.heading.has(sense) && column.is_numeric() && column.heading.quantity().is_none()
        })
    };
    match [Sense::Latitude, Sense::Longitude].map(headed) {
        [Some(a), Some(b)] if a.index < b.index => Some([a, b]),
        [Some(a), Some(b)] if a.index > b.index => Some([b, a]),
        _ => free
            .array_windows()
            .copied()
            .find(|[a, b]| looks_like_degrees(a) && looks_like_degrees(b)),
    }
}

/// Whether its numbers are fine, close together, and far from 0 for their spread.
fn looks_like_degrees(column: &ColumnProfile) -> bool {
    let (low, high) = column.numbers().fold((f64::MAX, f64::MIN), |(a, b), n| (a.min(n), b.max(n)));
    column.heading.position().or(column.heading.quantity()).is_none()
        && column.places >= 4
        && column.numbers().count() >= ENOUGH_ROWS
        && (low >= -180.0 && high <= 180.0)
        && high - low < 2.0
        && low.abs() > 2.0 * (high - low)
}
