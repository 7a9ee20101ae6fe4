//! A line with slanted labels above it and a row for each trip below.

use std::f64::consts::PI;

use super::canvas::{Canvas, FAINT, INK, PAPER, RULE, Style};
use super::{Drawn, arcs, labels, words};
use crate::plan::Plan;
use crate::report::Units;

const ROW: f64 = 19.0;
const MOST_ROWS: usize = 12;
const LABEL_GAP: f64 = 19.0;
const SLANT: f64 = 65.0;

pub(super) fn draw(canvas: &mut Canvas, plan: &Plan<'_>, units: &Units, width: f64) -> Drawn {
    let arcs = arcs::arcs(plan, units, &arcs::runs(plan), MOST_ROWS);
    let tag = |backward: bool| {
        let side = arcs.iter().filter(|arc| (arc.reach < Some(0.0)) == backward);
        side.map(|arc| words::width(&arc.tag, 12.0) + 22.0).fold(26.0, f64::max)
    };
    // The slanted labels lean into the right margin.
    let longest = (width / 3.0).clamp(130.0, 250.0);
    let room = width - tag(true) - tag(false).max(longest * SLANT.to_radians().cos() + 8.0);
    let most = (room / LABEL_GAP) as usize + 1;
    let (labels, complete) = labels::labels(plan, units, |_| true, [most, most * 2 / 3]);

    let mut ends = plan.problem().stops().map(|stop| plan.frame.reach(stop.position()));
    let least = ends.next().unwrap_or(0.0);
    let (least, most) = (least.min(0.0), ends.last().unwrap_or(least).max(0.0));
    let x = |reach: f64| if most > least { reach / (most - least) * room } else { 0.0 };

    canvas.line(&[(x(least) - 16.0, 0.0), (x(most) + 16.0, 0.0)], RULE, 6.0);
    for tick in labels::ticks(plan).into_iter().filter(|_| !complete) {
        canvas.line(&[(x(tick), -4.0), (x(tick), 4.0)], FAINT, 1.0);
    }
    let wishes: Vec<f64> = labels.iter().map(|label| x(label.reach)).collect();
    let places = words::spread(&wishes, LABEL_GAP, [x(least), x(least) + room]);
    for ((label, &from), to) in labels.iter().zip(&wishes).zip(places) {
        canvas.line(&[(from, 0.0), (from, -10.0), (to, -40.0), (to, -46.0)], RULE, 1.0);
        let left = longest - words::width(&label.numbers, 12.0) - 6.0;
        let (text, detail) = match label.name {
            Some(name) if left < 70.0 => (words::fitted(name, longest, 12.0), ""),
            Some(name) => (words::fitted(name, left - 4.0, 12.0) + ":", label.numbers.as_str()),
            None => (words::fitted(&label.numbers, longest, 12.0), ""),
        };
        canvas.text((to, -52.0), &text, Style::new(INK).size(12.0).turned(-SLANT).detail(detail));
    }
    wishes.iter().for_each(|&at| canvas.dot((at, 0.0), 4.5, INK, PAPER));

    let mut rows = [24.0; 2];
    for arc in &arcs {
        let reach = arc.reach.unwrap_or(0.0);
        let (end, backward) = (x(reach), reach < 0.0);
        rows[usize::from(backward)] += ROW;
        let y = rows[usize::from(backward)];
        canvas.group(&arc.attributes(), |canvas| {
            canvas.line(&[(0.0, y), (end, y)], arc.colour, arc.thickness());
            arc.draw_marks(
                canvas,
                |reach| (x(reach), y),
                (end, y),
                if backward { PI } else { 0.0 },
            );
            let style = Style::new(arc.colour).size(12.0).bold().ending(backward);
            canvas.text((end + 18.0 * reach.signum(), y), &arc.tag, style);
        });
    }
    canvas.line(&[(0.0, 0.0), (0.0, rows[0].max(rows[1]) + 6.0)], RULE, 1.5);
    canvas.depot((0.0, 0.0), 20.0);
    Drawn { arcs, labelled: (!complete).then_some(labels.len()) }
}
