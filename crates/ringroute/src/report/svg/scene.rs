//! What a picture of a plan shows, and what it leaves out, before any geometry.

use super::canvas::COLOURS;
use crate::plan::{Plan, Route, Stop, Trip};
use crate::report::text;

/// With more arcs than this on one side, trips are drawn in groups.
const MOST_ARCS: usize = 30;
const GROUPS: usize = 8;
const MOST_LABELS: usize = 60;
const FEWER_LABELS: usize = 30;
const MOST_DOTS: usize = 60;
const MOST_TICKS: usize = 1000;

/// Places are *reaches*: distances from the depot, negative counterclockwise or backward.
pub(super) struct Scene {
    pub(super) arcs: Vec<Arc>,
    /// By rising reach.
    pub(super) labels: Vec<Label>,
    /// The stops of a problem that has too many to label.
    pub(super) ticks: Vec<f64>,
    pub(super) notes: Vec<String>,
}

pub(super) struct Arc {
    /// Where it turns back; `None` for a lap.
    pub(super) reach: Option<f64>,
    pub(super) drops: Vec<f64>,
    pub(super) colour: &'static str,
    pub(super) grouped: bool,
    /// The words beside the arc.
    pub(super) tag: String,
    /// Its line under the picture.
    pub(super) number: String,
    pub(super) legend: String,
}

pub(super) struct Label {
    pub(super) reach: f64,
    pub(super) name: String,
    pub(super) detail: String,
}

impl Scene {
    pub(super) fn new(plan: &Plan<'_>) -> Self {
        let mut notes = vec![
            "Each stop shows its quantity and position. A trip drops at its dots and turns back at its arrow.".into(),
        ];
        let arcs = arcs(plan);
        if arcs.iter().any(|arc| arc.grouped) {
            notes.push("Summary: each thick arc stands for many trips and shows the longest. The trip sheet has them all.".into());
        }
        let (count, mut ticks) = (plan.problem().stops().len(), Vec::new());
        let labels =
            labels(plan, if count > MOST_LABELS { count.div_ceil(FEWER_LABELS) } else { 1 });
        if count > MOST_LABELS {
            notes.push(format!(
                "Summary: {} of the {count} stops are labelled, each the largest near it.",
                labels.len()
            ));
            let stops = plan.problem().stops().step_by(count.div_ceil(MOST_TICKS));
            ticks.extend(stops.map(|stop| plan.frame.reach(stop.position())));
        }
        Self { arcs, labels, ticks, notes }
    }
}

fn arcs(plan: &Plan<'_>) -> Vec<Arc> {
    let mut sides: Vec<(Route, usize)> = Vec::new();
    for trip in plan.trips() {
        match sides.last_mut() {
            Some((route, count)) if *route == trip.route() => *count += 1,
            _ => sides.push((trip.route(), 1)),
        }
    }
    let (mut arcs, mut trips, mut done) = (Vec::new(), plan.trips(), 0);
    for (_, count) in sides {
        let size = if count > MOST_ARCS { count.div_ceil(GROUPS) } else { 1 };
        let mut side = trips.by_ref().take(count);
        while let Some(first) = side.next() {
            let mut arc = single(plan, &first, done, COLOURS[arcs.len() % COLOURS.len()]);
            let (mut runs, mut last) = (u128::from(first.repeat()), None);
            for trip in side.by_ref().take(size - 1) {
                (runs, last) = (runs + u128::from(trip.repeat()), Some(trip));
            }
            if let Some(last) = last {
                let (route, longest, shortest) = (first.route(), first.distance(), last.distance());
                let legend = format!(
                    "{route}, load up to {}, distance {shortest} to {longest} each",
                    plan.capacity()
                );
                let (tag, number) = (text::trips(runs), text::numbered(done, runs));
                arc = Arc { drops: Vec::new(), grouped: true, tag, number, legend, ..arc };
            }
            arcs.push(arc);
            done += runs;
        }
    }
    arcs
}

fn single(plan: &Plan<'_>, trip: &Trip<'_>, done: u128, colour: &'static str) -> Arc {
    let reach = |drop: Stop<'_>| plan.frame.reach(drop.position());
    let (count, repeat) = (trip.drops().count(), trip.repeat());
    let (times, each) =
        if repeat == 1 { (String::new(), "") } else { (format!(" ×{repeat}"), " each") };
    let mut legend =
        format!("{}, load {}, distance {}{each}:", trip.route(), trip.load(), trip.distance());
    for (index, drop) in trip.drops().enumerate() {
        let place =
            drop.name().map_or_else(|| drop.position().to_string(), |name| text::shorten(name, 26));
        let words = format!("{} {} at {place}", if index == 0 { "" } else { "," }, drop.quantity());
        if index > 0 && text::columns(&legend) + text::columns(&words) > 112 {
            legend += &format!(" and {} more", count - index);
            break;
        }
        legend += &words;
    }
    Arc {
        reach: trip.drops().next_back().filter(|_| trip.route() != Route::Lap).map(reach),
        drops: trip.drops().step_by(count.div_ceil(MOST_DOTS)).map(reach).collect(),
        colour,
        grouped: false,
        tag: format!("#{} load {}{times}", done + 1, trip.load()),
        number: text::numbered(done, repeat.into()),
        legend,
    }
}

/// A label for the largest of every `size` stops in a row.
fn labels(plan: &Plan<'_>, size: usize) -> Vec<Label> {
    let mut stops = plan.problem().stops();
    let largest = std::iter::from_fn(|| stops.by_ref().take(size).max_by_key(Stop::quantity));
    let label = |stop: Stop<'_>| {
        let (reach, numbers) = (
            plan.frame.reach(stop.position()),
            format!("{} at {}", stop.quantity(), stop.position()),
        );
        match stop.name() {
            Some(name) => {
                Label { reach, name: text::shorten(name, 44), detail: format!("· {numbers}") }
            }
            None => Label { reach, name: numbers, detail: String::new() },
        }
    };
    // The heading already names a stop at the depot; it needs a label only if it gets something.
    let shown =
        |stop: &Stop<'_>| stop.quantity() > 0.into() || plan.frame.reach(stop.position()) != 0.0;
    let mut labels: Vec<Label> = largest.filter(shown).map(label).collect();
    labels.sort_by(|a, b| a.reach.total_cmp(&b.reach));
    labels
}

impl Arc {
    pub(super) fn thickness(&self) -> f64 {
        if self.grouped { 6.0 } else { 2.5 }
    }
}
