//! The words of a trip sheet. The text, the printed report and the page share them.

mod day;
mod due;
mod findings;
mod line;
mod section;
mod split_orders;
mod text;

use std::cell::OnceCell;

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
}

impl<'a> Sheet<'a> {
    /// The sheet of `plan`, with these `units` after its numbers.
    pub fn new(plan: &'a Plan<'a>, units: &'a Units) -> Self {
        Self { plan, units, split_orders: OnceCell::new() }
    }

    /// Gives `visit` each section in order, until it fails.
    #[inline(always)]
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

    /// The total and the number of trips.
    pub fn headline(&self) -> String {
        let total = self.units.distance(self.plan.total());
        let is_in_doubt =
            self.plan.findings().iter().any(|it| matches!(it, Finding::NotProvedShortest));
        let doubt = if is_in_doubt { ", not proved shortest" } else { "" };
        format!(
            "Total {total} in {}{}{doubt}",
            counts::trips(self.plan.trip_count()),
            self.day_in_headline()
        )
    }

    /// The ring, the depot, the capacity and the rules.
    pub fn setting(&self) -> String {
        let (plan, units, rules) = (self.plan, self.units, self.plan.rules());
        let road = match plan.problem().length().map(|length| units.distance(length)) {
            Some(length) if rules.one_way => format!("One-way ring of length {length}"),
            Some(length) => format!("Ring of length {length}"),
            None => "Line".into(),
        };
        let name =
            plan.depot_name().map_or(String::new(), |name| format!(" ({})", shorten(name, 44)));
        let (depot, capacity) = (units.position(plan.depot()), units.quantity(plan.capacity()));
        let end = if rules.no_return { ", no return" } else { "" };
        let whole = if plan.rules().whole_orders { ", whole orders" } else { "" };
        let place = match plan.spur() {
            spur if spur.signum() > 0 => format!("{} off the route at", units.distance(spur)),
            _ => "at".into(),
        };
        format!("{road}, depot {place} {depot}{name}, capacity {capacity}{end}{whole}")
    }
}
