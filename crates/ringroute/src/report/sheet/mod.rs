//! The words of a trip sheet. The text, the printed report and the page share them.

mod bounds;
mod day;
mod due;
mod findings;
mod items;
mod kept;
mod line;
mod section;
mod split_orders;
mod text;
mod work;

use std::cell::OnceCell;

#[cfg(feature = "report")]
pub(super) use self::day::times_of_runs;
use self::items::TakenBefore;
pub use self::line::Line;
pub use self::section::Section;
use self::split_orders::SplitOrders;
pub(super) use self::text::write_head;
#[cfg(feature = "report")]
pub(super) use self::text::write_text;
use super::{Finding, Units, counts};
use crate::plan::Plan;
use crate::text::shorten;

/// A plan in the words of its trip sheet, for a program that lays them out itself. The wording may
/// change in any release.
#[derive(Debug)]
pub struct Sheet<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) units: &'a Units,
    split_orders: OnceCell<SplitOrders>,
    taken_before: OnceCell<TakenBefore>,
}

impl<'a> Sheet<'a> {
    /// The sheet of `plan`, with these `units` after its numbers.
    pub fn new(plan: &'a Plan<'a>, units: &'a Units) -> Self {
        Self { plan, units, split_orders: OnceCell::new(), taken_before: OnceCell::new() }
    }

    /// Gives `visit` each section in order, until it fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn each_section<E>(
        &self,
        mut visit: impl FnMut(&Section<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut trips, mut is_at_depot) =
            (self.plan.trips(), self.plan.visits_at_depot().next().is_some());
        loop {
            // One call of `visit` serves both kinds of section, so that it is inlined.
            let trip = if is_at_depot { None } else { trips.next() };
            if trip.is_none() && !std::mem::take(&mut is_at_depot) {
                return Ok(());
            }
            visit(&Section { plan: self.plan, units: self.units, trip })?;
        }
    }

    /// The answer in one line: any vehicles, days or finish, the total, the trips, and how many are late.
    pub fn headline(&self) -> String {
        let (plan, day) = (self.plan, self.plan.day());
        let total = format!(
            "{} in {}",
            self.units.distance(plan.total()),
            counts::trips(plan.trip_count())
        );
        let mut parts = day.map_or(Vec::new(), |day| day::figures(plan, &day));
        match day.is_some_and(|day| day.has_fleet()) {
            true => parts.push(total),
            false => parts.insert(0, format!("Total {total}")),
        }
        parts.extend(plan.findings().iter().filter_map(|finding| match finding {
            Finding::Late(_) => Some(format!("{} late", counts::stops(self.late_stops().len()))),
            Finding::KeptOverALimit(_) => Some("over a limit".into()),
            Finding::NotProvedShortest => Some("not proved shortest".into()),
            _ => None,
        }));
        parts.join(", ")
    }

    /// The ring, the depot, the capacity and the rules.
    pub fn setting(&self) -> String {
        let (plan, units, rules) = (self.plan, self.units, self.plan.rules());
        let road = match plan.problem().length().map(|length| units.distance(length)) {
            Some(length) if rules.one_way => format!("One-way ring of length {length}"),
            Some(length) => format!("Ring of length {length}"),
            None => "Line".into(),
        };
        let capacity = units.quantity(plan.capacity());
        let end = if rules.no_return { ", no return" } else { "" };
        let whole = if plan.rules().whole_orders { ", whole orders" } else { "" };
        format!("{road}, depot {}, capacity {capacity}{end}{whole}", self.place_of_the_depot())
    }

    /// Such as `at 0 km (Bakery)` or `1500 m off the route at 4+200`.
    pub(super) fn place_of_the_depot(&self) -> String {
        let (plan, units) = (self.plan, self.units);
        let name =
            plan.depot_name().map_or(String::new(), |name| format!(" ({})", shorten(name, 44)));
        let spur = match plan.spur() {
            spur if spur.signum() > 0 => format!("{} off the route ", units.distance(spur)),
            _ => String::new(),
        };
        format!("{spur}at {}{name}", units.position(plan.depot()))
    }
}
