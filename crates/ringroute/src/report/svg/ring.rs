//! A ring with the depot on top, trips in lanes inside it, and labels in a column on each side.

use std::f64::consts::{PI, TAU};

use super::arcs::{self, Arc};
use super::canvas::{Canvas, FAINT, INK, PAPER, Point, RULE, Style, polar};
use super::labels::{self, Label};
use super::{Drawn, words};
use crate::plan::Plan;
use crate::report::Units;

const LANE: f64 = 18.0;
/// The radius inside the last lane.
const HOLE: f64 = 48.0;
/// From the ring to its labels.
const LEADER: f64 = 40.0;
const LABEL_GAP: f64 = 31.0;

pub(super) fn draw(
    canvas: &mut Canvas,
    plan: &Plan<'_>,
    units: &Units,
    length: f64,
    width: f64,
) -> Drawn {
    let angle = |reach: f64| reach / length * TAU;
    // A narrow picture gives all its room to the ring.
    let label_room = if width < 520.0 { 0.0 } else { width * 0.19 };
    let radius =
        (width / 2.0 - if label_room > 0.0 { label_room + LEADER } else { 12.0 }).min(230.0);
    canvas.arc(radius, TAU, RULE, 6.0);
    for at in
        (0..12).filter(|_| plan.frame.rules.one_way).map(|i| (f64::from(i) + 0.5) * TAU / 12.0)
    {
        let corner = |(along, out): Point| polar(radius + out, at + along / radius);
        canvas.line(&[(-4.0, -7.0), (4.0, 0.0), (-4.0, 7.0)].map(corner), FAINT, 2.0);
    }

    let (arcs, lanes) = arcs_that_fit(plan, units, radius, angle);
    for (arc, &lane) in arcs.iter().zip(&lanes) {
        canvas.group(&arc.attributes(), |canvas| {
            draw_arc(canvas, arc, lane_radius(radius, lane), angle)
        });
    }
    // Every trip starts at this spoke, which also parts two arcs that share a lane.
    let inmost = lanes.iter().max().map_or(radius, |&lane| lane_radius(radius, lane));
    let spoke = [(0.0, 4.0 - radius), (0.0, 6.0 - inmost)];
    canvas.line(&spoke, PAPER, 5.0);
    canvas.line(&spoke, FAINT, 1.5);

    let most = if label_room > 0.0 { (2.0 * radius / LABEL_GAP) as usize + 5 } else { 0 };
    let (mut left, all_left) =
        labels::labels(plan, units, |reach| reach < 0.0, [most, most * 3 / 5]);
    let (right, all_right) =
        labels::labels(plan, units, |reach| reach >= 0.0, [most, most * 3 / 5]);
    let complete = all_left && all_right;
    for tick in labels::ticks(plan).into_iter().filter(|_| !complete) {
        canvas.line(&[-4.0, 4.0].map(|out| polar(radius + out, angle(tick))), INK, 1.0);
    }
    left.reverse();
    draw_labels(canvas, &left, [radius, label_room], -1.0, angle);
    draw_labels(canvas, &right, [radius, label_room], 1.0, angle);
    canvas.depot((0.0, -radius), -19.0);
    Drawn { arcs, labelled: (!complete).then_some(left.len() + right.len()) }
}

fn lane_radius(radius: f64, lane: usize) -> f64 {
    radius - LANE * (lane as f64 + 1.0)
}

/// The length of an arc's arrowhead and tag.
fn tag_room(arc: &Arc) -> f64 {
    words::width(&arc.tag, 12.0) + 22.0
}

/// As many arcs as the ring has lanes for, and the lane of each.
fn arcs_that_fit(
    plan: &Plan<'_>,
    units: &Units,
    radius: f64,
    angle: impl Fn(f64) -> f64,
) -> (Vec<Arc>, Vec<usize>) {
    let (room, runs) = (((radius - HOLE) / LANE) as usize, arcs::runs(plan));
    let mut most = room;
    loop {
        let arcs = arcs::arcs(plan, units, &runs, most);
        let lanes = lanes(&arcs, |arc, lane| {
            let tag = tag_room(arc) / lane_radius(radius, lane).max(HOLE);
            arc.reach.map_or(TAU, |reach| angle(reach).abs() + tag)
        });
        if most <= 1 || lanes.iter().all(|&lane| lane < room) {
            return (arcs, lanes);
        }
        most -= 1;
    }
}

/// The lane of each arc, 0 outermost. Arcs that go opposite ways share one if their `span`s fit.
fn lanes(arcs: &[Arc], span: impl Fn(&Arc, usize) -> f64) -> Vec<usize> {
    let mut taken: Vec<[f64; 2]> = Vec::new();
    let mut next = [0; 2];
    let place = |arc: &Arc| {
        let side = usize::from(arc.reach.is_some_and(|reach| reach < 0.0));
        let mut lane = next[side];
        while taken.get(lane).is_some_and(|spans| spans[1 - side] + span(arc, lane) > TAU) {
            lane += 1;
        }
        taken.resize(taken.len().max(lane + 1), [0.0; 2]);
        (taken[lane][side], next[side]) = (span(arc, lane), lane + 1);
        lane
    };
    arcs.iter().map(place).collect()
}

fn draw_arc(canvas: &mut Canvas, arc: &Arc, radius: f64, angle: impl Fn(f64) -> f64) {
    let room = tag_room(arc) / radius;
    let end = arc.reach.map_or(TAU - 16.0 / radius, &angle);
    canvas.arc(radius, end, arc.colour, arc.thickness());
    let middle = if end.abs() + room < TAU {
        end + end.signum() * (room / 2.0 + 6.0 / radius)
    } else {
        // With no free end, the tag interrupts the arc, in the widest gap between its marks.
        let along =
            arc.marks.iter().flatten().map(|&mark| (angle(mark) * end.signum()).rem_euclid(TAU));
        let mut marks: Vec<f64> = along.chain([0.0, end.abs()]).collect();
        marks.sort_by(f64::total_cmp);
        let widest = marks.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
        let middle = end.signum() * widest.map_or(PI, |gap| gap[0].midpoint(gap[1]));
        let gap: Vec<Point> =
            (-4..=4).map(|i| polar(radius, middle + room * 0.09 * f64::from(i))).collect();
        canvas.line(&gap, PAPER, 8.0);
        middle
    };
    arc.draw_marks(
        canvas,
        |reach| polar(radius, angle(reach)),
        polar(radius, end),
        if end > 0.0 { end } else { end + PI },
    );
    // A short tag stands straight, lest a 6 pass for a 9. A long one follows its arc.
    let along = if middle.cos() < 0.0 { middle + PI } else { middle };
    let upright = if arc.tag.len() <= 2 { 0.0 } else { along };
    let style = Style::new(arc.colour).size(12.0).bold().centred().turned(upright.to_degrees());
    canvas.text(polar(radius - radius * room * room / 32.0, middle), &arc.tag, style);
}

/// Draws the `labels` of one `side`, −1 or 1, which come in order from the top.
fn draw_labels(
    canvas: &mut Canvas,
    labels: &[Label<'_>],
    [radius, room]: [f64; 2],
    side: f64,
    angle: impl Fn(f64) -> f64,
) {
    let column = radius + LEADER - 10.0;
    let wishes: Vec<f64> =
        labels.iter().map(|label| polar(radius + 22.0, angle(label.reach)).1).collect();
    let end = (radius + 22.0).max(labels.len() as f64 * LABEL_GAP / 2.0);
    for (label, y) in labels.iter().zip(words::spread(&wishes, LABEL_GAP, [-end, end])) {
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
        points.extend([(column, y), (column + 6.0, y)]);
        canvas.line(&points.iter().map(|&(x, y)| (x * side, y)).collect::<Vec<_>>(), RULE, 1.0);

        let mut write = |text: &str, down: f64, colour: &'static str, size: f64| {
            let style = Style::new(colour).size(size).ending(side < 0.0);
            canvas.text(
                ((column + 10.0) * side, y + down),
                &words::fitted(text, room, size),
                style,
            );
        };
        match label.name {
            // A number is never cut short: the sheet has those that do not fit.
            Some(name) if words::width(&label.numbers, 12.0) > room => write(name, 0.0, INK, 13.0),
            Some(name) => {
                write(name, -6.5, INK, 13.0);
                write(&label.numbers, 7.0, FAINT, 12.0);
            }
            None => write(&label.numbers, 0.0, INK, 12.0),
        }
    }
    for label in labels {
        canvas.dot(polar(radius, angle(label.reach)), 4.5, INK, PAPER);
    }
}
