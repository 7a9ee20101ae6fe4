//! Several days as a chart: a row for each day, and a bar over the stretch of road that it serves.

use super::canvas::{COLOURS, Canvas, FAINT, GRID, INK, RULE, Style};
use crate::plan::{Decimal, Plan};
use crate::report::Units;

/// In pixels. With many days the rows are lower, and only some have a label.
const ROW: f64 = 16.0;
const MOST_HEIGHT: f64 = 320.0;
const ROOM_FOR_LABELS: f64 = 66.0;
/// With more days than this, only some are drawn.
const MOST_BARS: usize = 640;

/// Draws it under all that the canvas has, from `left` on.
pub(super) fn draw(canvas: &mut Canvas, plan: &Plan<'_>, units: &Units, left: f64, width: f64) {
    let days = plan.stretches();
    let places = days.iter().flat_map(|day| [day.from(), day.to()]).chain([plan.depot()]);
    let [first, last] = match plan.problem().length() {
        Some(length) => [0.into(), length],
        None => [places.clone().min(), places.max()].map(Option::unwrap_or_default),
    };
    let (origin, room) = (left + ROOM_FOR_LABELS, width - ROOM_FOR_LABELS - 4.0);
    let scale = room / (last.to_f64() - first.to_f64()).max(1e-9);
    let x = |position: Decimal| origin + (position.to_f64() - first.to_f64()) * scale;
    let (top, row) = (canvas.bottom() + 26.0, ROW.min(MOST_HEIGHT / days.len() as f64));
    let bottom = top + row * days.len() as f64;

    let small = Style::new(FAINT).size(12.0);
    for (end, is_last) in [(first, false), (last, true)] {
        canvas.line(&[(x(end), top - 4.0), (x(end), bottom)], GRID, 1.0);
        canvas.text((x(end), top - 13.0), &units.position(end), small.ending(is_last));
    }
    canvas.line(&[(x(plan.depot()), top - 4.0), (x(plan.depot()), bottom)], RULE, 2.0);
    let middle = |index: usize| top + row * (index as f64 + 0.5);
    for (index, day) in days.iter().enumerate().step_by((ROW / row).ceil() as usize) {
        canvas.text(
            (left, middle(index)),
            &format!("Day {}", day.day()),
            Style::new(INK).size(12.0),
        );
    }
    for (index, day) in days.iter().enumerate().step_by(days.len().div_ceil(MOST_BARS)) {
        let passes_zero = day.to() < day.from();
        let pieces = match passes_zero {
            true => vec![(day.from(), last), (first, day.to())],
            false => vec![(day.from(), day.to())],
        };
        let (y, half) = (middle(index), (row * 0.4).max(0.5));
        for (from, to) in pieces {
            canvas.rectangle((x(from) - 2.0, y - half), (x(to) + 2.0, y + half), COLOURS[0]);
        }
    }
    canvas.gap(4.0);
    canvas.paragraph(
        left,
        width,
        "A bar is the stretch of road that a day serves. The thick line is at the depot.",
        small,
    );
}
