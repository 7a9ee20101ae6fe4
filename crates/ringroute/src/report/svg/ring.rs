//! A ring with the depot on top, trips in lanes inside it, and labels in a column on each side.

use std::f64::consts::{PI, TAU};

use super::canvas::{self, Canvas, FAINT, INK, PAPER, Point, RULE, Style, polar};
use super::scene::{Arc, Label, Scene};

const LANE: f64 = 21.0;
const TAG_SIZE: f64 = 11.0;

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, length: f64) {
    let angle = |reach: f64| reach / length * TAU;
    // Room inside for the longest tag, which is straight, to keep to its curved lane.
    let longest = scene.arcs.iter().map(tag_room).fold(0.0, f64::max);
    let hole = (longest * 1.1).max(110.0);
    let lanes = lanes(&scene.arcs, |arc| {
        arc.reach.map_or(TAU, |reach| angle(reach).abs() + tag_room(arc) / hole)
    });
    let depth = LANE * lanes.iter().max().map_or(0.0, |&lane| lane as f64 + 1.0);
    let radius = (hole + depth).max(170.0);

    canvas.arc(radius, TAU, RULE, 6.0);

    for &tick in &scene.ticks {
        canvas.line(&[-4.0, 4.0].map(|out| polar(radius + out, angle(tick))), FAINT, 1.0);
    }
    for (arc, lane) in scene.arcs.iter().zip(lanes) {
        draw_arc(canvas, arc, radius - LANE * (lane as f64 + 1.0), angle);
    }
    // Every trip starts at this spoke, which also parts two arcs that share a lane.
    let spoke = [(0.0, 4.0 - radius), (0.0, depth + 6.0 - radius)];
    canvas.line(&spoke, PAPER, 5.0);
    canvas.line(&spoke, FAINT, 1.5);
    let (left, right) =
        scene.labels.split_at(scene.labels.partition_point(|label| label.reach < 0.0));
    draw_labels(canvas, &left.iter().rev().collect::<Vec<_>>(), radius, -1.0, angle);
    draw_labels(canvas, &right.iter().collect::<Vec<_>>(), radius, 1.0, angle);
    canvas.depot((0.0, -radius), -19.0);
}

/// The length of an arc's arrowhead and tag.
fn tag_room(arc: &Arc) -> f64 {
    canvas::width(&arc.tag, TAG_SIZE) + 24.0
}

/// The lane of each arc, 0 outermost. Arcs that go opposite ways share one if their `span`s fit.
fn lanes(arcs: &[Arc], span: impl Fn(&Arc) -> f64) -> Vec<usize> {
    let mut taken: Vec<[f64; 2]> = Vec::new();
    let mut next = [0; 2];
    let place = |arc: &Arc| {
        let side = usize::from(arc.reach.is_some_and(|reach| reach < 0.0));
        let mut lane = next[side];
        while taken.get(lane).is_some_and(|spans| spans[1 - side] + span(arc) > TAU) {
            lane += 1;
        }
        taken.resize(taken.len().max(lane + 1), [0.0; 2]);
        (taken[lane][side], next[side]) = (span(arc), lane + 1);
        lane
    };
    arcs.iter().map(place).collect()
}

fn draw_arc(canvas: &mut Canvas, arc: &Arc, radius: f64, angle: impl Fn(f64) -> f64) {
    let room = tag_room(arc) / radius;
    let end = arc.reach.map_or(TAU - 16.0 / radius, &angle);
    canvas.arc(radius, end, arc.colour, arc.thickness());
    let middle = match arc.reach {
        Some(_) => end + end.signum() * (room / 2.0 + 6.0 / radius),
        None => {
            // A lap has no free end, so its tag interrupts it, in the widest gap between drops.
            let drops = arc.drops.iter().map(|&drop| angle(drop).rem_euclid(TAU));
            let marks: Vec<f64> = [0.0].into_iter().chain(drops).chain([end]).collect();
            let widest = marks.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
            let middle = widest.map_or(PI, |gap| gap[0].midpoint(gap[1]));
            let gap: Vec<Point> =
                (-4..=4).map(|i| polar(radius, middle + room * 0.1 * f64::from(i))).collect();
            canvas.line(&gap, PAPER, 6.0);
            middle
        }
    };
    canvas.arrow(polar(radius, end), if end > 0.0 { end } else { end + PI }, arc.colour);
    for &drop in &arc.drops {
        canvas.dot(polar(radius, angle(drop)), 3.5, PAPER, arc.colour);
    }
    let upright = if middle.cos() < 0.0 { middle + PI } else { middle };
    let style = Style::new(arc.colour).size(TAG_SIZE).centred().turned(upright.to_degrees());
    canvas.text(polar(radius - radius * room * room / 24.0, middle), &arc.tag, style);
}

/// Draws the `labels` of one `side`, −1 or 1, which come in order from the top.
fn draw_labels(
    canvas: &mut Canvas,
    labels: &[&Label],
    radius: f64,
    side: f64,
    angle: impl Fn(f64) -> f64,
) {
    let column = radius + 56.0;
    let wishes: Vec<f64> =
        labels.iter().map(|label| polar(radius + 22.0, angle(label.reach)).1).collect();
    for (label, y) in labels.iter().zip(canvas::spread(&wishes, 19.0)) {
        let (from, to) = (angle(label.reach).abs(), column.atan2(-y));
        // The leader bends round the ring until it can go straight to its label.
        let orbit = radius + 12.0;
        let clear = (orbit / column.hypot(y)).acos();
        let bend = (to - from).signum() * ((to - from).abs() - clear).max(0.0);
        let steps = (bend.abs() * 20.0).ceil() as u32;

        let mut points = vec![polar(radius, from), polar(orbit, from)];
        points.extend(
            (1..=steps).map(|step| polar(orbit, from + bend * f64::from(step) / f64::from(steps))),
        );
        points.extend([(column, y), (column + 8.0, y)]);
        canvas.line(&points.iter().map(|&(x, y)| (x * side, y)).collect::<Vec<_>>(), RULE, 1.0);
        canvas.text(
            ((column + 12.0) * side, y),
            &label.name,
            Style::new(INK).ending(side < 0.0).detail(&label.detail),
        );
    }
    for label in labels {
        canvas.dot(polar(radius, angle(label.reach)), 4.5, INK, PAPER);
    }
}
