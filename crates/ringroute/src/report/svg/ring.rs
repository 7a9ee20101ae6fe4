//! A ring with the depot on top, and trips in lanes inside it.

use std::f64::consts::{PI, TAU};

use super::arcs::{self, Arc};
use super::canvas::{Canvas, FAINT, INK, PAPER, Point, RULE, Style, polar};
use super::ring_labels::RingLabels;
use super::{Drawn, groups, labels, text_fit};
use crate::plan::Plan;
use crate::report::Units;

const LANE: f64 = 18.0;
/// The length of a spur in the picture, whatever its distance.
const SPUR: f64 = 34.0;
/// The radius inside the last lane.
const HOLE: f64 = 48.0;

pub(super) fn draw(
    canvas: &mut Canvas,
    plan: &Plan<'_>,
    units: &Units,
    length: f64,
    width: f64,
) -> Drawn {
    let angle = |reach: f64| reach / length * TAU;
    let labels = RingLabels::of(plan, units, width);
    let (radius, complete) = (labels.radius, labels.complete);
    canvas.arc(radius, TAU, RULE, 6.0);
    for at in (0..12).filter(|_| plan.rules().one_way).map(|i| (f64::from(i) + 0.5) * TAU / 12.0) {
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

    for tick in labels::ticks(plan).into_iter().filter(|_| !complete) {
        canvas.line(&[-4.0, 4.0].map(|out| polar(radius + out, angle(tick))), INK, 1.0);
    }
    labels.draw(canvas, width, angle);
    let off_the_route = if plan.spur().signum() > 0 { SPUR } else { 0.0 };
    if off_the_route > 0.0 {
        canvas.line(&[(0.0, -radius), (0.0, -radius - SPUR)], RULE, 6.0);
    }
    canvas.depot((0.0, -radius - off_the_route), -19.0);
    Drawn { arcs, labelled: (!complete).then_some(labels.count()) }
}

fn lane_radius(radius: f64, lane: usize) -> f64 {
    radius - LANE * (lane as f64 + 1.0)
}

/// The length of an arc's arrowhead and tag.
fn tag_room(arc: &Arc) -> f64 {
    text_fit::width(&arc.tag, 12.0) + 22.0
}

/// As many arcs as the ring has lanes for, and the lane of each.
fn arcs_that_fit(
    plan: &Plan<'_>,
    units: &Units,
    radius: f64,
    angle: impl Fn(f64) -> f64,
) -> (Vec<Arc>, Vec<usize>) {
    let (room, ways) = (((radius - HOLE) / LANE) as usize, groups::ways(plan));
    let mut most = room;
    loop {
        let arcs = arcs::arcs(plan, units, &ways, most);
        let lanes = lanes(&arcs, |arc, lane| {
            let tag = tag_room(arc) / lane_radius(radius, lane).max(HOLE);
            arc.reach.map_or(TAU, |reach| angle(reach).abs() + tag)
        });
        let fits = lanes.iter().all(|&lane| lane < room);
        if most <= 1 && !fits && (plan.day().is_some() || plan.kept().is_some()) {
            return Default::default();
        }
        if most <= 1 || fits {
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
    let lap = (TAU - 16.0 / radius) * if arc.is_lap_backward { -1.0 } else { 1.0 };
    let end = arc.reach.map_or(lap, &angle);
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
