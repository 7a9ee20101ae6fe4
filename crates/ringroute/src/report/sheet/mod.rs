//! A plan as a trip sheet that a driver can follow. The text, the printed report and the page
//! share these words.

mod section;
mod shares;
mod text;

pub use self::section::{Line, Section, Sheet};
#[cfg(feature = "report")]
pub(super) use self::text::write_text;
use super::{Units, counts};
use crate::number::Sum;
use crate::plan::Plan;
use crate::text::shorten;

/// The total and the number of trips, in a line.
pub fn headline(plan: &Plan<'_>, units: &Units) -> String {
    let (total, trips) = (units.distance(plan.total()), counts::trips(plan.trip_count()));
    format!(
        "Total {total} in {trips}{}",
        if plan.is_proved() { "" } else { ", not proved shortest" }
    )
}

/// The ring, the depot, the capacity and the rules, in a line.
pub fn setting(plan: &Plan<'_>, units: &Units) -> String {
    let rules = plan.frame.rules;
    let road = match plan.problem().length().map(|length| units.distance(length)) {
        Some(length) if rules.one_way => format!("One-way ring of length {length}"),
        Some(length) => format!("Ring of length {length}"),
        None => "Line".into(),
    };
    let name = plan.depot_name().map_or(String::new(), |name| format!(" ({})", shorten(name, 44)));
    let (depot, capacity) = (units.distance(plan.depot()), units.quantity(plan.capacity()));
    let end = if rules.no_return { ", no return" } else { "" };
    let whole = if plan.whole.is_some() { ", whole orders" } else { "" };
    format!("{road}, depot at {depot}{name}, capacity {capacity}{end}{whole}")
}

/// What it costs to keep orders whole, if they are.
pub fn cost_of_whole_orders(plan: &Plan<'_>, units: &Units) -> Option<String> {
    plan.whole.as_ref()?;
    let split = plan.total_with_splitting();
    let proved = if plan.is_proved() { " This plan is proved shortest." } else { "" };
    Some(if split == plan.total() {
        format!("Keeping orders whole costs nothing.{proved}")
    } else {
        let (more, split) = (excess(plan, plan.layout.total, units), units.distance(split));
        format!("Keeping orders whole costs {more} more than the {split} with splitting.{proved}")
    })
}

/// How far from the shortest a plan may be, if it is not proved.
pub fn doubt(plan: &Plan<'_>, units: &Units) -> Option<String> {
    (!plan.is_proved()).then(|| {
        let (gap, bound) = (excess(plan, plan.lower_sum(), units), plan.lower_bound());
        let bound = units.distance(bound);
        format!("this plan is not proved shortest: it may be up to {gap} too long, as none is below {bound}")
    })
}

/// The warnings that head a sheet, as sentences.
pub(super) fn warnings(plan: &Plan<'_>, units: &Units, others: &[String]) -> Vec<String> {
    let doubt = doubt(plan, units).map(|doubt| crate::text::sentence(&doubt));
    others.iter().cloned().chain(doubt).collect()
}

/// By how much the plan's total exceeds `other`, such as `4 km (2.5%)`. The share is rounded up.
fn excess(plan: &Plan<'_>, other: Sum, units: &Units) -> String {
    let places = plan.frame.distances.places;
    let more = plan.total_sum().minus(other).total(places);
    let percent = (more.to_f64() / other.total(places).to_f64() * 1000.0).ceil() / 10.0;
    format!("{} ({percent}%)", units.distance(more))
}
