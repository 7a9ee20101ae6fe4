//! Which stops get a label, and what it says.

use super::canvas::{Canvas, INK, Style};
use super::text_fit;
use crate::plan::{Decimal, Plan, Stop, first_not};
use crate::report::Units;

const MOST_TICKS: usize = 600;
/// Of more stops than this, evenly spaced ones compete for the labels.
const MOST_CANDIDATES: usize = 200_000;

/// Places are *reaches*: distances from the depot, negative counterclockwise or backward.
pub(super) struct StopLabel<'a> {
    stop_index: usize,
    pub(super) reach: f64,
    pub(super) name: Option<&'a str>,
    /// The quantity, the pick-up and the position.
    pub(super) numbers: String,
}

impl StopLabel<'_> {
    /// What lets a page find the label of a stop.
    pub(super) fn attributes(&self) -> String {
        format!("data-stop=\"{}\"", self.stop_index)
    }

    /// Writes the name and the numbers in one level line, or as much as fits `room`.
    pub(super) fn write_in_a_line(&self, canvas: &mut Canvas, at: (f64, f64), room: f64) {
        let numbers = text_fit::width(&self.numbers, 12.0) + 8.0;
        let (text, detail) = match self.name {
            Some(name) if text_fit::width(name, 12.0) + numbers > room => (name, ""),
            Some(name) => (name, self.numbers.as_str()),
            None => (self.numbers.as_str(), ""),
        };
        canvas.text(
            at,
            &text_fit::fitted(text, room, 12.0),
            Style::new(INK).size(12.0).detail(detail),
        );
    }
}

/// Labels by rising reach for the stops at `stop_indices`, and whether all have one. If there are more than
/// `most`, each of `fewer` runs of them gives its largest.
pub(super) fn labels<'a>(
    plan: &Plan<'a>,
    units: &Units,
    stop_indices: impl Iterator<Item = usize> + Clone,
    [most, fewer]: [usize; 2],
) -> (Vec<StopLabel<'a>>, bool) {
    let home = first_at_depot(plan);
    let size = |(_, stop): &(usize, Stop<'a>)| stop.quantity().max(stop.pickup());
    let step = stop_indices.size_hint().0.div_ceil(MOST_CANDIDATES).max(1);
    let stops = stop_indices.step_by(step).filter_map(|index| Some((index, plan.stop(index)?)));
    // The heading already names a stop at the depot; it needs a label only if it gets something.
    let mut stops = stops.filter(|stop| stop.0 < home || size(stop).signum() > 0);
    let count = stops.clone().count();
    let run = if count > most { count.div_ceil(fewer.max(1)) } else { 1 };
    let largest = std::iter::from_fn(|| stops.by_ref().take(run).max_by_key(size));
    let label = |(stop_index, stop): (usize, Stop<'a>)| {
        let (quantity, pickup) = (units.quantity(stop.quantity()), stop.pickup());
        let goods = match (stop.quantity().signum() > 0, pickup.signum() > 0) {
            (true, true) => format!("{quantity}, {pickup} back,"),
            (true, false) => quantity.to_string(),
            (false, true) => format!("{} back,", units.quantity(pickup)),
            (false, false) => "nothing".into(),
        };
        let numbers = format!("{goods} at {}", units.position(stop.position()));
        StopLabel { stop_index, reach: reach(plan, stop_index), name: stop.name(), numbers }
    };
    let mut labels: Vec<StopLabel<'a>> = largest.take(most).map(label).collect();
    labels.sort_by(|a, b| a.reach.total_cmp(&b.reach));
    (labels, count <= most && step == 1)
}

/// The reaches of the stops, or of enough of them to show where they are dense.
pub(super) fn ticks(plan: &Plan<'_>) -> Vec<f64> {
    let count = plan.problem().stops().len();
    let step = count.div_ceil(MOST_TICKS).max(1);
    (0..count).step_by(step).map(|stop_index| reach(plan, stop_index)).collect()
}

pub(super) fn reach(plan: &Plan<'_>, stop_index: usize) -> f64 {
    plan.distance_to(stop_index).map_or(0.0, Decimal::to_f64)
}

/// The index of the first stop past the middle of the ring, or behind the depot on a line.
pub(super) fn first_past_halfway(plan: &Plan<'_>) -> usize {
    first_not(plan.problem().stops().len(), |index| reach(plan, index) > 0.0)
}

pub(super) fn first_at_depot(plan: &Plan<'_>) -> usize {
    first_not(plan.problem().stops().len(), |index| reach(plan, index) != 0.0)
}
