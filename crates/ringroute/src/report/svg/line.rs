//! A line with slanted labels above it and a row for each trip below.

use std::f64::consts::PI;

use super::canvas::{self, Canvas, FAINT, INK, PAPER, RULE, Style};
use super::scene::Scene;

const ROW: f64 = 19.0;
const LABEL_GAP: f64 = 23.0;

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let reaches = scene.labels.iter().map(|label| label.reach).chain(scene.ticks.iter().copied());
    let reaches = reaches.chain(scene.arcs.iter().filter_map(|arc| arc.reach));
    let (least, most) =
        reaches.fold((0.0, 0.0), |(least, most): (f64, f64), r| (least.min(r), most.max(r)));
    let width = (scene.labels.len() as f64 * LABEL_GAP).max(560.0);
    let x = |reach: f64| if most > least { reach / (most - least) * width } else { 0.0 };

    canvas.line(&[(x(least) - 16.0, 0.0), (x(most) + 16.0, 0.0)], RULE, 6.0);
    for &tick in &scene.ticks {
        canvas.line(&[(x(tick), -4.0), (x(tick), 4.0)], FAINT, 1.0);
    }
    let wishes: Vec<f64> = scene.labels.iter().map(|label| x(label.reach)).collect();
    for ((label, &from), to) in
        scene.labels.iter().zip(&wishes).zip(canvas::spread(&wishes, LABEL_GAP))
    {
        canvas.line(&[(from, 0.0), (from, -10.0), (to, -48.0), (to, -54.0)], RULE, 1.0);
        canvas.text((to, -60.0), &label.name, Style::new(INK).turned(-50.0).detail(&label.detail));
    }
    wishes.iter().for_each(|&at| canvas.dot((at, 0.0), 4.5, INK, PAPER));

    let mut rows = [24.0; 2];
    for arc in &scene.arcs {
        let reach = arc.reach.unwrap_or(0.0);
        let (end, backward) = (x(reach), reach < 0.0);
        rows[usize::from(backward)] += ROW;
        let y = rows[usize::from(backward)];
        canvas.line(&[(0.0, y), (end, y)], arc.colour, arc.thickness());
        canvas.arrow((end, y), if backward { PI } else { 0.0 }, arc.colour);
        arc.drops.iter().for_each(|&drop| canvas.dot((x(drop), y), 3.5, PAPER, arc.colour));
        canvas.text(
            (end + 18.0 * reach.signum(), y),
            &arc.tag,
            Style::new(arc.colour).size(11.0).ending(backward),
        );
    }
    canvas.line(&[(0.0, 0.0), (0.0, rows[0].max(rows[1]) + 6.0)], RULE, 1.5);
    canvas.depot((0.0, 0.0), 20.0);
}
