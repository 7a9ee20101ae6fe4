//! A day as a timeline: a row for each vehicle, and a bar for each trip. Several days are drawn as their
//! `stretches` instead.

use super::canvas::{Canvas, FAINT, GRID, INK, LATE, PAPER, RULE, Style, colour_of_vehicle};
use super::{stretches, text_fit};
use crate::plan::{DAY, Day, Plan, Trip};
use crate::report::{Units, times};

const ROW: f64 = 22.0;
const MOST_ROWS: u32 = 30;
/// In pixels. Runs that are narrower are drawn together.
const NARROWEST_BAR: f64 = 4.0;
/// The seconds that may lie between two lines of the grid.
const GRID_STEPS: [u64; 10] = [60, 300, 600, 900, 1800, 3600, 7200, 14_400, 43_200, 86_400];

/// Draws it under all that the canvas has, from `left` on.
pub(super) fn draw(
    canvas: &mut Canvas,
    plan: &Plan<'_>,
    day: &Day,
    units: &Units,
    left: f64,
    width: f64,
) {
    if day.days() > Some(1) {
        return stretches::draw(canvas, plan, units, left, width);
    }
    let (top, rows) = (canvas.bottom() + 26.0, day.vehicles().min(MOST_ROWS));
    let ends: Vec<String> = plan.vehicles()[..rows as usize]
        .iter()
        .map(|vehicle| match vehicle.finish() {
            Some(finish) => times::at(day, finish),
            None => units.distance(vehicle.distance()).to_string(),
        })
        .collect();
    let (origin, end_room) =
        (left + 66.0, ends.iter().map(|end| text_fit::width(end, 12.0)).fold(0.0, f64::max));
    let finish =
        day.finish().map_or(day.longest_distance().unwrap_or_default().to_f64(), |it| it as f64);
    // A shift that is far longer than the day is left out.
    let shift =
        day.objective.shift().map(|shift| shift as f64).filter(|&shift| shift < 2.0 * finish);
    let room = (width - 74.0 - end_room).max(60.0);
    // A kept trip may end after the shift.
    let scale = room / shift.unwrap_or(0.0).max(finish).max(f64::MIN_POSITIVE);
    let y = |vehicle: u32| top + ROW * (f64::from(vehicle) - 0.5);
    let bottom = top + ROW * f64::from(rows);

    if day.finish().is_some() {
        for (seconds, label) in grid(day, scale, room) {
            let x = origin + seconds as f64 * scale;
            canvas.line(&[(x, top - 4.0), (x, bottom)], GRID, 1.0);
            canvas.text((x, top - 13.0), &label, Style::new(FAINT).size(12.0).centred());
        }
    }
    if let Some(x) = shift.map(|shift| origin + shift * scale) {
        canvas.line(&[(x, top - 4.0), (x, bottom)], RULE, 2.0);
    }
    let (mut vehicle, mut x, mut drawn_to) = (0, origin, origin);
    for (entry, trip) in plan.trips().take_while(|trip| trip.vehicle() <= Some(rows)).enumerate() {
        if trip.vehicle() != Some(vehicle) {
            (vehicle, x, drawn_to) = (vehicle + 1, origin, origin);
        }
        let length = trip.duration().map_or(trip.distance().to_f64(), |it| it as f64) * scale;
        let end = x + length * trip.repeat() as f64;
        let colour = colour_of_vehicle(vehicle);
        if length >= NARROWEST_BAR {
            let attributes =
                format!("data-first=\"{entry}\" data-last=\"{entry}\" data-colour=\"{colour}\"");
            canvas.group(&attributes, |canvas| {
                draw_runs(canvas, &trip, (x, y(vehicle)), length, colour)
            });
            drawn_to = end;
        } else if end - drawn_to >= 1.0 {
            canvas.rectangle((drawn_to, y(vehicle) - 8.0), (end, y(vehicle) + 8.0), colour);
            drawn_to = end;
        }
        x = end;
    }
    for trip in
        plan.trips().take_while(|trip| day.worst_lateness() > 0 && trip.vehicle() <= Some(rows))
    {
        let x = |seconds: u64| origin + seconds as f64 * scale;
        mark_late_visits(canvas, &trip, x, y(trip.vehicle().unwrap_or(1)) - ROW / 2.0);
    }
    for (end, vehicle) in ends.iter().zip(1..) {
        canvas.text((left, y(vehicle)), &format!("Vehicle {vehicle}"), Style::new(INK).size(12.0));
        canvas.text((origin + room + 8.0, y(vehicle)), end, Style::new(INK).size(12.0));
    }
    let mut key = String::from(if plan.kept().is_some() {
        "A bar is a trip, with its name or number."
    } else {
        "A bar is a trip, with its number."
    });
    key += if shift.is_some() { " The thick line is the end of the shift." } else { "" };
    if day.worst_lateness() > 0 {
        key += " A red dot above a bar is a late visit, and its line starts at the due time.";
    }
    if rows < day.vehicles() {
        key += &format!(" Summary: these are the first {rows} of {} vehicles.", day.vehicles());
    }
    canvas.gap(4.0);
    canvas.paragraph(left, width, &key, Style::new(FAINT).size(12.0));
}

fn mark_late_visits(canvas: &mut Canvas, trip: &Trip<'_>, x: impl Fn(u64) -> f64, y: f64) {
    for visit in trip.visits() {
        if let Some((arrival, late @ 1..)) = visit.arrival().zip(visit.late()) {
            canvas.line(&[(x(arrival.saturating_sub(late)), y), (x(arrival), y)], LATE, 2.0);
            canvas.dot((x(arrival), y), 4.0, LATE, PAPER);
        }
    }
}

fn draw_runs(canvas: &mut Canvas, trip: &Trip<'_>, (x, y): (f64, f64), length: f64, colour: &str) {
    for run in 0..trip.repeat() {
        let (from, number) = (
            x + length * run as f64,
            trip.name().map_or_else(|| (trip.number() + u128::from(run)).to_string(), String::from),
        );
        canvas.rectangle((from, y - 8.0), (from + length - 1.5, y + 8.0), colour);
        if text_fit::width(&number, 12.0) + 3.0 < length {
            canvas.text(
                (from + length / 2.0 - 0.75, y),
                &number,
                Style::new(PAPER).size(12.0).centred(),
            );
        }
    }
}

/// Round times within `room` pixels, as seconds from the day's start, each with its label.
fn grid(day: &Day, scale: f64, room: f64) -> impl Iterator<Item = (u64, String)> {
    let is_wide_enough =
        |&step: &u64| step as f64 * scale >= if step >= 43_200 { 110.0 } else { 48.0 };
    let mut steps = GRID_STEPS.into_iter().chain((1..12).map(|power| 86_400 * 10u64.pow(power)));
    let (step, start) =
        (steps.find(is_wide_enough).unwrap_or(u64::MAX / 4), day.start().unwrap_or(0));
    let lines = (0..).map(move |index| start.next_multiple_of(step) - start + index * step);
    lines.take_while(move |&seconds| seconds as f64 * scale <= room).map(move |seconds| {
        let time = start + seconds;
        let label = match (day.start(), time / DAY as u64, time % DAY as u64) {
            (Some(_), days @ 1.., 0) => format!("day {}", days + 1),
            (Some(_), _, time) => format!("{:02}:{:02}", time / 3600, time / 60 % 60),
            (None, ..) => times::exactly_at(day, seconds, false),
        };
        (seconds, label)
    })
}
