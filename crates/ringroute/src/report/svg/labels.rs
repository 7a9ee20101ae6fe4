//! Which stops get a label, and what it says.

use super::canvas::{Canvas, INK, Style};
use super::words;
use crate::plan::Plan;
use crate::plan::frame::Goods;
use crate::report::Units;

const MOST_TICKS: usize = 600;

/// Places are *reaches*: distances from the depot, negative counterclockwise or backward.
pub(super) struct Label<'a> {
    turn: usize,
    pub(super) reach: f64,
    pub(super) name: Option<&'a str>,
    /// The quantity, the pick-up and the position.
    pub(super) numbers: String,
}

impl Label<'_> {
    /// What lets a page find the label of a stop.
    pub(super) fn attributes(&self) -> String {
        format!("data-stop=\"{}\"", self.turn)
    }

    /// Writes the name and the numbers in one level line, or as much as fits `room`.
    pub(super) fn write_in_a_line(&self, canvas: &mut Canvas, at: (f64, f64), room: f64) {
        let numbers = words::width(&self.numbers, 12.0) + 8.0;
        let (text, detail) = match self.name {
            Some(name) if words::width(name, 12.0) + numbers > room => (name, ""),
            Some(name) => (name, self.numbers.as_str()),
            None => (self.numbers.as_str(), ""),
        };
        canvas.text(
            at,
            &words::fitted(text, room, 12.0),
            Style::new(INK).size(12.0).detail(detail),
        );
    }
}

/// Labels by rising reach for the stops at `turns`, and whether all have one. If there are more than
/// `most`, each of `fewer` runs of them gives its largest.
pub(super) fn labels<'a>(
    plan: &Plan<'a>,
    units: &Units,
    turns: impl Iterator<Item = usize> + Clone,
    [most, fewer]: [usize; 2],
) -> (Vec<Label<'a>>, bool) {
    let (frame, home) = (&plan.frame, plan.frame.turns_at_depot().start);
    let size =
        |&turn: &usize| frame.amount(Goods::Drops, turn).max(frame.amount(Goods::Pickups, turn));
    // The heading already names a stop at the depot; it needs a label only if it gets something.
    let mut turns = turns.filter(|turn| *turn < home || size(turn) > 0);
    let count = turns.clone().count();
    let run = if count > most { count.div_ceil(fewer.max(1)) } else { 1 };
    let largest = std::iter::from_fn(|| turns.by_ref().take(run).max_by_key(size));
    let label = |turn: usize| {
        let stop = frame.stop(turn);
        let back = match stop.pickup() {
            pickup if pickup.signum() > 0 => format!(", {pickup} back,"),
            _ => String::new(),
        };
        let (quantity, position) =
            (units.quantity(stop.quantity()), units.distance(stop.position()));
        let numbers = format!("{quantity}{back} at {position}");
        Label { turn, reach: frame.reach(turn), name: stop.name(), numbers }
    };
    let mut labels: Vec<Label<'a>> = largest.take(most).map(label).collect();
    labels.sort_by(|a, b| a.reach.total_cmp(&b.reach));
    (labels, count <= most)
}

/// The reaches of the stops, or of enough of them to show where they are dense.
pub(super) fn ticks(plan: &Plan<'_>) -> Vec<f64> {
    let count = plan.problem().stops().len();
    let step = count.div_ceil(MOST_TICKS).max(1);
    (0..count).step_by(step).map(|turn| plan.frame.reach(turn)).collect()
}
