//! Chooses the column of positions, and tells whether it holds gaps.

use super::NEEDS_DISTANCE;
use super::heading::Fit;
use super::profile::{Profile, candidates, prefer};
use super::vocabulary::Sense;
use crate::remark::Result;
use crate::{Candidate, Gaps, Reading, Remark, Setting};

/// The rows that it takes before values count as evidence.
const ENOUGH: usize = 3;

/// A column's fit by its heading, or else by its cells.
fn fit(column: &Profile) -> Option<Fit> {
    let by_cells = column.holds_lengths()
        && !column.heading.is_foreign()
        && column.heading.quantity().is_none();
    column.heading.position().or(by_cells.then_some(Fit::Weak))
}

fn is_gap(column: &Profile) -> bool {
    column.heading.gaps().is_some()
        || column.heading.has(Sense::Section) && fit(column) > Some(Fit::Clear) && !column.rises()
}

/// Whether nothing says that a column of numbers is anything in particular.
fn is_open(column: &Profile) -> bool {
    column.is_figures()
        && !column.heading.is_foreign()
        && column.heading.quantity().is_none()
        && !column.heading.has(Sense::Pickup)
}

pub fn choose<'a>(
    free: &[&'a Profile],
    gaps: Option<Gaps>,
    reading: &mut Reading,
) -> Result<&'a Profile> {
    let coordinates = coordinates(free);
    let mut found: Vec<&Profile> =
        free.iter().copied().filter(|column| fit(column).is_some()).collect();
    found.retain(|column| {
        coordinates.is_none_or(|pair| pair.iter().all(|part| part.index != column.index))
    });
    prefer(&mut found, Profile::is_measured);
    if let Some(pair) =
        coordinates.filter(|_| found.iter().all(|column| !column.is_measured() || is_index(column)))
    {
        return Err(refuse_coordinates(pair));
    }
    let open: Vec<&Profile> = free.iter().copied().filter(|column| is_open(column)).collect();
    let ask = |text: &str, columns: &[&Profile]| {
        Remark::new(text).asking(Setting::PositionColumn, candidates(columns))
    };

    if matches!(gaps, Some(Gaps::Previous | Gaps::Next)) {
        prefer(&mut found, is_gap);
        prefer(&mut found, |column| fit(column) != Some(Fit::Clear));
    } else if let Some(running) = running_sum(&found, &open) {
        return Ok(running);
    }
    prefer(&mut found, |column| !is_index(column));
    prefer(&mut found, |column| !column.hidden);
    let clear = found.iter().any(|column| fit(column) == Some(Fit::Clear));
    // Gaps give way to a running distance, and a mere unit to a better heading, if those are plausible.
    prefer(&mut found, |column| {
        !is_gap(column)
            && (fit(column) == Some(Fit::Clear)
                || clear
                || column.rises() && fit(column) == Some(Fit::Vague))
    });
    if found.iter().any(|column| {
        fit(column) == Some(Fit::Clear) || fit(column) == Some(Fit::Vague) && column.rises()
    }) {
        found.retain(|column| fit(column) < Some(Fit::Weak) || !clear && column.rises());
    }
    // Gaps each way say the same thing.
    if found.iter().all(|column| matches!(column.heading.gaps(), Some(Some(_)))) {
        prefer(&mut found, |column| column.heading.gaps() == Some(gaps.or(Some(Gaps::Previous))));
    }
    let column = match found[..] {
        [column] => column,
        [] if open.is_empty() => {
            return Err(ask("no heading says position, and no column has distances", free));
        }
        [] => return Err(ask("no heading says position", &open)),
        _ => {
            return Err(ask(
                "several columns could be the position, which is the running distance from the start",
                &found,
            ));
        }
    };

    // A poor choice is put to the user if a column of rising numbers is left over.
    let mut rivals: Vec<&Profile> = open
        .iter()
        .copied()
        .filter(|other| other.index != column.index && other.rises() && !other.counts(2))
        .collect();
    let poor = is_index(column) || fit(column) == Some(Fit::Weak) && !column.rises();
    let never_repeats = |rival: &&Profile| rival.numbers().is_sorted_by(|a, b| a < b);
    if poor && rivals.iter().any(never_repeats) && fit(column) != Some(Fit::Clear) {
        rivals.insert(0, column);
        return Err(ask(
            &format!("column {} may not be the running distance from the start", column.label()),
            &rivals,
        ));
    }
    if poor && !rivals.is_empty() || fit(column) == Some(Fit::Weak) && !column.holds_lengths() {
        reading.note(ask(&format!("column {} is taken as the position", column.label()), &rivals));
    }
    Ok(column)
}

/// Whether a column only counts its rows. One that has a unit of length does more.
fn is_index(column: &Profile) -> bool {
    column.counts(ENOUGH) && !column.heading.any(&[Sense::Length, Sense::Distance])
}

/// The one column that is the running sum of another, where a heading says that they are distances.
fn running_sum<'a>(found: &[&'a Profile], open: &[&'a Profile]) -> Option<&'a Profile> {
    let sums = |running: &&&Profile| {
        found.iter().take(16).any(|gaps| {
            // A few rows can agree by chance, so the less the headings say, the more rows it takes.
            let total = running.heading.is_only(Sense::Total);
            let named = total || fit(running).is_some() && !is_gap(running);
            let least = match () {
                () if total || named && (is_gap(gaps) || fit(running) == Some(Fit::Clear)) => 1,
                () if named || is_gap(gaps) || !gaps.rises() => ENOUGH - 1,
                () => ENOUGH + 1,
            };
            gaps.index != running.index
                && fit(gaps) != Some(Fit::Clear)
                && !is_index(running)
                && running.is_running_sum_of(gaps, least)
        })
    };
    let mut running: Vec<&Profile> = open.iter().filter(sums).copied().collect();
    prefer(&mut running, |column| fit(column).is_some());
    let outranked = |running: &Profile| {
        found.iter().any(|other| {
            fit(other) == Some(Fit::Clear) && !is_index(other) && fit(running) != Some(Fit::Clear)
        })
    };
    running.first().copied().filter(|&first| running.len() == 1 && !outranked(first))
}

/// Two columns that are a latitude and a longitude, or x and y: by their headings, or by numbers
/// that are fine, close together and in no order.
pub fn coordinates<'a>(free: &[&'a Profile]) -> Option<[&'a Profile; 2]> {
    let headed = |sense: Sense| {
        free.iter().copied().find(|column| {
            column.heading.has(sense) && column.is_numeric() && column.heading.quantity().is_none()
        })
    };
    let is_degrees = |column: &Profile| {
        let (low, high) =
            column.numbers().fold((f64::MAX, f64::MIN), |(a, b), n| (a.min(n), b.max(n)));
        let unnamed = column.heading.position().or(column.heading.quantity()).is_none();
        unnamed
            && column.places >= 4
            && column.numbers().count() >= ENOUGH
            && high - low < 2.0
            && low >= -180.0
            && high <= 180.0
            && low.abs() > 2.0 * (high - low)
    };
    match [Sense::Latitude, Sense::Longitude].map(headed) {
        [Some(a), Some(b)] if a.index != b.index => {
            Some(if a.index < b.index { [a, b] } else { [b, a] })
        }
        _ => free
            .windows(2)
            .find(|pair| pair.iter().all(|column| is_degrees(column)))
            .map(|pair| [pair[0], pair[1]]),
    }
}

pub fn refuse_coordinates([first, second]: [&Profile; 2]) -> Box<Remark> {
    Remark::new(format!(
        "columns {} and {} are coordinates; {NEEDS_DISTANCE}",
        first.label(),
        second.label()
    ))
}

/// Which way the gaps in `column` lead, if it holds gaps. `whole` says that the sample is the table.
pub fn gaps(column: &Profile, whole: bool) -> Result<Gaps> {
    let is_none = |value: Option<&Option<f64>>| matches!(value, Some(None | Some(0.0)));
    let ends = (is_none(column.values.first()), whole && is_none(column.values.last()));
    match (column.heading.gaps(), ends) {
        _ if !is_gap(column) => Ok(Gaps::None),
        (Some(Some(way)), _) => Ok(way),
        // Nothing leads to the first stop, or away from the last.
        (Some(None), (true, false)) => Ok(Gaps::Previous),
        (Some(None), (false, true)) => Ok(Gaps::Next),
        _ => Err(ask_about_gaps(format!(
            "column {} looks like the gaps between stops",
            column.label()
        ))),
    }
}

/// Whether it would be no surprise if a column that is read as positions held gaps.
pub fn may_hide_gaps(column: &Profile) -> bool {
    fit(column) != Some(Fit::Clear) && !column.heading.has(Sense::Locator)
}

pub fn ask_about_gaps(text: String) -> Box<Remark> {
    let ways = [
        ("previous", "the distance from the row before"),
        ("next", "the distance to the row after"),
        ("none", "positions"),
    ];
    Remark::new(text).asking(Setting::Gaps, ways.map(|(value, label)| Candidate::new(value, label)))
}
