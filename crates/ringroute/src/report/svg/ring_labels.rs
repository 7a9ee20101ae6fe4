//! The labels of a ring: names in a column on each side, or where those do not fit, numbers and a key.

use std::f64::consts::TAU;

use super::canvas::{Canvas, FAINT, INK, PAPER, RULE, Style, polar};
use super::labels::{self, StopLabel};
use super::text_fit;
use crate::plan::Plan;
use crate::report::Units;

/// From the ring to its names.
const LEADER: f64 = 40.0;
const NAME_GAP: f64 = 31.0;
/// The room round the ring for numbers, and from one to the next.
const NUMBER_ROOM: f64 = 32.0;
const NUMBER_GAP: f64 = 20.0;
const LARGEST_RADIUS: f64 = 230.0;
const SMALLEST_RADIUS_WITH_NAMES: f64 = 140.0;

pub(super) struct RingLabels<'a> {
    pub(super) radius: f64,
    /// Whether every stop has a label.
    pub(super) complete: bool,
    /// Those of the clockwise half and of the other, by rising reach.
    halves: [Vec<StopLabel<'a>>; 2],
    is_numbered: bool,
}

impl<'a> RingLabels<'a> {
    pub(super) fn of(plan: &Plan<'a>, units: &Units, width: f64) -> Self {
        let radius_beside = |room: f64| (width / 2.0 - room).min(LARGEST_RADIUS);
        let choose = |radius: f64, most: usize, is_numbered: bool| {
            let halfway = labels::first_past_halfway(plan);
            let home = labels::first_at_depot(plan)..plan.problem().stops().len();
            let most = [most, most * 3 / 5];
            let right = labels::labels(plan, units, home.clone().chain(0..halfway), most);
            let left = labels::labels(plan, units, halfway..home.start, most);
            Self { radius, complete: left.1 && right.1, halves: [right.0, left.0], is_numbered }
        };
        let named = choose(0.0, (2.0 * radius_beside(width / 4.0) / NAME_GAP) as usize + 5, false);
        let widths = named.all().map(|label| {
            text_fit::width(label.name.unwrap_or_default(), 13.0)
                .max(text_fit::width(&label.numbers, 12.0))
        });
        let radius = radius_beside(LEADER + widths.fold(0.0, f64::max));
        if radius >= SMALLEST_RADIUS_WITH_NAMES {
            return Self { radius, ..named };
        }
        let radius = radius_beside(NUMBER_ROOM);
        choose(radius, ((radius + 20.0) * TAU / 2.0 / NUMBER_GAP) as usize - 2, true)
    }

    /// Clockwise from the depot.
    fn all(&self) -> impl Iterator<Item = &StopLabel<'a>> {
        self.halves.iter().flatten()
    }

    pub(super) fn count(&self) -> usize {
        self.all().count()
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, width: f64, angle: impl Fn(f64) -> f64) {
        if self.is_numbered {
            self.draw_numbers(canvas, &angle);
            self.draw_key(canvas, width);
        } else {
            self.draw_names(canvas, self.halves[0].iter().collect(), 1.0, &angle);
            self.draw_names(canvas, self.halves[1].iter().rev().collect(), -1.0, &angle);
        }
        for label in self.all() {
            canvas.dot(polar(self.radius, angle(label.reach)), 4.5, INK, PAPER);
        }
    }

    fn draw_numbers(&self, canvas: &mut Canvas, angle: impl Fn(f64) -> f64) {
        let orbit = self.radius + NUMBER_ROOM - 10.0;
        let wishes: Vec<f64> = self.all().map(|label| angle(label.reach).rem_euclid(TAU)).collect();
        let beside_depot = 1.7 * NUMBER_GAP / orbit;
        let places =
            text_fit::spread(&wishes, NUMBER_GAP / orbit, [beside_depot, TAU - beside_depot]);
        for (index, (label, at)) in self.all().zip(places).enumerate() {
            canvas.line(&[polar(self.radius, wishes[index]), polar(orbit - 9.0, at)], RULE, 1.0);
            canvas.group(&label.attributes(), |canvas| {
                let style = Style::new(INK).size(12.0).centred();
                canvas.text(polar(orbit, at), &(index + 1).to_string(), style);
            });
        }
    }

    /// Lists the numbered stops under the ring, in as many columns as their names allow.
    fn draw_key(&self, canvas: &mut Canvas, width: f64) {
        const INDENT: f64 = 24.0;
        let names =
            self.all().map(|label| text_fit::width(label.name.unwrap_or(&label.numbers), 12.0));
        let columns =
            (width / (names.fold(100.0, f64::max) + 2.0 * INDENT)).clamp(1.0, 2.0) as usize;
        let (top, rows) = (canvas.bottom() + 20.0, self.count().div_ceil(columns));
        let room = width / columns as f64;
        for (index, label) in self.all().enumerate() {
            let x = (index / rows) as f64 * room - width / 2.0 + INDENT;
            let y = top + (index % rows) as f64 * 17.0;
            canvas.group(&label.attributes(), |canvas| {
                let style = Style::new(INK).size(12.0).bold().ending(true);
                canvas.text((x - 6.0, y), &(index + 1).to_string(), style);
                label.write_in_a_line(canvas, (x, y), room - INDENT - 4.0);
            });
        }
    }

    /// Draws the `labels` of one `side`, −1 or 1, which come in order from the top.
    fn draw_names(
        &self,
        canvas: &mut Canvas,
        labels: Vec<&StopLabel<'_>>,
        side: f64,
        angle: impl Fn(f64) -> f64,
    ) {
        let (radius, column) = (self.radius, self.radius + LEADER - 10.0);
        let wishes: Vec<f64> =
            labels.iter().map(|label| polar(radius + 22.0, angle(label.reach)).1).collect();
        let end = (radius + 22.0).max(labels.len() as f64 * NAME_GAP / 2.0);
        for (label, y) in labels.iter().zip(text_fit::spread(&wishes, NAME_GAP, [-end, end])) {
            let (from, to) = (angle(label.reach).abs(), column.atan2(-y));
            // The leader bends round the ring until it can go straight to its label.
            let orbit = radius + 12.0;
            let clear = (orbit / column.hypot(y)).acos();
            let bend = (to - from).signum() * ((to - from).abs() - clear).max(0.0);
            let steps = (bend.abs() * 20.0).ceil() as u32;
            let on_orbit =
                |step: u32| polar(orbit, from + bend * f64::from(step) / f64::from(steps));

            let mut points = vec![polar(radius, from), polar(orbit, from)];
            points.extend((1..=steps).map(on_orbit).chain([(column, y), (column + 6.0, y)]));
            canvas.line(&points.iter().map(|&(x, y)| (x * side, y)).collect::<Vec<_>>(), RULE, 1.0);

            let lines = match label.name {
                Some(name) => vec![(name, -6.5, INK, 13.0), (&label.numbers, 7.0, FAINT, 12.0)],
                None => vec![(label.numbers.as_str(), 0.0, INK, 12.0)],
            };
            canvas.group(&label.attributes(), |canvas| {
                for (text, down, colour, size) in lines {
                    let style = Style::new(colour).size(size).ending(side < 0.0);
                    canvas.text(((column + 10.0) * side, y + down), text, style);
                }
            });
        }
    }
}
