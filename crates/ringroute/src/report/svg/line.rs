//! A line that runs down the page, with a column for each trip on its left and level labels on its right.

use std::f64::consts::FRAC_PI_2;

use super::arcs::{self, Arc};
use super::canvas::{Canvas, FAINT, INK, PAPER, RULE, Style};
use super::{Drawn, groups, labels, text_fit};
use crate::plan::Plan;
use crate::report::Units;

const MOST_COLUMNS: usize = 12;
const MOST_LABELS: usize = 40;
const LABEL_GAP: f64 = 18.0;
const LEAST_LENGTH: f64 = 240.0;
/// From the line to its labels.
const LEADER: f64 = 46.0;
/// What a spur adds to the room for the trips, whatever its distance.
const SPUR: f64 = 24.0;
/// The room for the word Depot, left of all trips.
const DEPOT_ROOM: f64 = 50.0;

pub(super) fn draw(canvas: &mut Canvas, plan: &Plan<'_>, units: &Units, width: f64) -> Drawn {
    let count = plan.problem().stops().len();
    let (arcs, column) = arcs_that_fit(plan, units, width * 0.45 - DEPOT_ROOM);
    let halfway = labels::first_past_halfway(plan);
    let stop_indices = (halfway..count).chain(0..halfway);
    let ends = [stop_indices.clone().next(), stop_indices.clone().next_back()];
    let [first, last] =
        ends.map(|stop_index| stop_index.map_or(0.0, |stop_index| labels::reach(plan, stop_index)));
    let (labels, complete) =
        labels::labels(plan, units, stop_indices, [MOST_LABELS, MOST_LABELS * 2 / 3]);

    let (least, most) = (first.min(0.0), last.max(0.0));
    let length = (labels.len() as f64 * LABEL_GAP).max(LEAST_LENGTH);
    let y = |reach: f64| if most > least { reach / (most - least) * length } else { 0.0 };
    canvas.line(&[(0.0, y(least) - 12.0), (0.0, y(most) + 12.0)], RULE, 6.0);
    for tick in labels::ticks(plan).into_iter().filter(|_| !complete) {
        canvas.line(&[(-4.0, y(tick)), (4.0, y(tick))], FAINT, 1.0);
    }

    // A spur leaves the line at a right angle, and every trip starts on it.
    let has_spur = plan.spur().signum() > 0;
    let left = -(columns(&arcs) as f64 + 0.5) * column - 6.0 - if has_spur { SPUR } else { 0.0 };
    let depot = if has_spur { left + 7.0 } else { 0.0 };
    canvas.line(&[(left, 0.0), (0.0, 0.0)], RULE, if has_spur { 6.0 } else { 1.5 });
    canvas.text((left - 4.0, 0.0), "Depot", Style::new(INK).bold().ending(true));
    let mut places = [-6.0; 2];
    for arc in &arcs {
        let (reach, backward) = (arc.reach.unwrap_or(0.0), arc.reach < Some(0.0));
        places[usize::from(backward)] -= column;
        let (x, end) = (places[usize::from(backward)], y(reach));
        canvas.group(&arc.attributes(), |canvas| {
            canvas.line(&[(x, 0.0), (x, end)], arc.colour, arc.thickness());
            arc.draw_marks(canvas, |reach| (x, y(reach)), (x, end), FRAC_PI_2 * reach.signum());
            let style = Style::new(arc.colour).size(12.0).bold().centred();
            canvas.text((x, end + 23.0 * reach.signum()), &arc.tag, style);
        });
    }

    let room = width + left - DEPOT_ROOM - LEADER;
    let wishes: Vec<f64> = labels.iter().map(|label| y(label.reach)).collect();
    let places = text_fit::spread(&wishes, LABEL_GAP, [y(least), y(least) + length]);
    for ((label, &from), to) in labels.iter().zip(&wishes).zip(places) {
        let leader = [(0.0, from), (10.0, from), (LEADER - 10.0, to), (LEADER - 4.0, to)];
        canvas.line(&leader, RULE, 1.0);
        canvas
            .group(&label.attributes(), |canvas| label.write_in_a_line(canvas, (LEADER, to), room));
    }
    wishes.iter().for_each(|&at| canvas.dot((0.0, at), 4.5, INK, PAPER));
    canvas.rectangle((depot - 7.0, -7.0), (depot + 7.0, 7.0), INK);
    Drawn { arcs, labelled: (!complete).then_some(labels.len()) }
}

/// As many arcs as have `room` side by side, and the width of a column.
fn arcs_that_fit(plan: &Plan<'_>, units: &Units, room: f64) -> (Vec<Arc>, f64) {
    let (ways, mut most) = (groups::ways(plan), MOST_COLUMNS);
    loop {
        let arcs = arcs::arcs(plan, units, &ways, most);
        let tags = arcs.iter().map(|arc| text_fit::width(&arc.tag, 12.0) * 1.1 + 6.0);
        let column = tags.fold(19.0, f64::max);
        let fits = column * columns(&arcs) as f64 <= room;
        if most == 1 && !fits && (plan.day().is_some() || plan.kept().is_some()) {
            return (Vec::new(), column);
        }
        if most == 1 || fits {
            return (arcs, column);
        }
        most -= 1;
    }
}

/// Trips that go opposite ways share a column.
fn columns(arcs: &[Arc]) -> usize {
    let backward = arcs.iter().filter(|arc| arc.reach < Some(0.0)).count();
    backward.max(arcs.len() - backward)
}
