//! Which stops get a label, and what it says.

use crate::plan::{Plan, Stop};
use crate::report::Units;

const MOST_TICKS: usize = 600;

/// Places are *reaches*: distances from the depot, negative counterclockwise or backward.
pub(super) struct Label<'a> {
    pub(super) reach: f64,
    pub(super) name: Option<&'a str>,
    /// The quantity, the pick-up and the position.
    pub(super) numbers: String,
}

/// Labels by rising reach for the stops whose reach is `wanted`, and whether all have one. If
/// there are more than `most`, each of `fewer` runs of them gives its largest.
pub(super) fn labels<'a>(
    plan: &Plan<'a>,
    units: &Units,
    wanted: impl Fn(f64) -> bool,
    [most, fewer]: [usize; 2],
) -> (Vec<Label<'a>>, bool) {
    let reach = |stop: &Stop<'_>| plan.frame.reach(stop.position());
    let size = |stop: &Stop<'_>| stop.quantity().max(stop.pickup());
    // The heading already names a stop at the depot; it needs a label only if it gets something.
    let shown =
        |stop: &Stop<'_>| wanted(reach(stop)) && (size(stop) > 0.into() || reach(stop) != 0.0);
    let count = plan.problem().stops().filter(shown).count();
    let run = if count > most { count.div_ceil(fewer.max(1)) } else { 1 };
    let mut stops = plan.problem().stops().filter(shown);
    let largest = std::iter::from_fn(|| stops.by_ref().take(run).max_by_key(size));
    let label = |stop: Stop<'a>| {
        let back = if stop.pickup() > 0.into() {
            format!(", {} back,", stop.pickup())
        } else {
            String::new()
        };
        let (quantity, position) =
            (units.quantity(stop.quantity()), units.distance(stop.position()));
        Label {
            reach: reach(&stop),
            name: stop.name(),
            numbers: format!("{quantity}{back} at {position}"),
        }
    };
    let mut labels: Vec<Label<'a>> = largest.take(most).map(label).collect();
    labels.sort_by(|a, b| a.reach.total_cmp(&b.reach));
    (labels, count <= most)
}

/// The reaches of the stops, or of enough of them to show where they are dense.
pub(super) fn ticks(plan: &Plan<'_>) -> Vec<f64> {
    let stops = plan.problem().stops();
    let step = stops.len().div_ceil(MOST_TICKS).max(1);
    stops.step_by(step).map(|stop| plan.frame.reach(stop.position())).collect()
}
