//! The words of a trip sheet. The text, the printed report and the page share them.

mod day;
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
use super::{Units, counts};
use crate::plan::{Plan, Total};
use crate::text::{sentence, shorten};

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
        let doubt = if self.doubt().is_some() { ", not proved shortest" } else { "" };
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
        let whole = if plan.has_whole_orders() { ", whole orders" } else { "" };
        let place = match plan.spur() {
            spur if spur.signum() > 0 => format!("{} off the route at", units.distance(spur)),
            _ => "at".into(),
        };
        format!("{road}, depot {place} {depot}{name}, capacity {capacity}{end}{whole}")
    }

    /// The sentences that follow the setting, such as the bounds of a day, or what it costs to keep
    /// orders whole.
    pub fn findings(&self) -> Vec<String> {
        let mut lines = self.plan.day().map_or(Vec::new(), |day| self.day_findings(&day));
        lines.extend(
            (self.plan.has_whole_orders() && !self.has_fleet())
                .then(|| self.cost_of_whole_orders()),
        );
        lines.extend(self.plan.current().map(|current| self.against(current)));
        lines
    }

    pub(super) fn has_fleet(&self) -> bool {
        self.plan.day().is_some_and(|day| day.has_fleet())
    }

    fn cost_of_whole_orders(&self) -> String {
        let split = self.plan.total_with_splitting();
        let proved = if self.plan.is_proved() { " This plan is proved shortest." } else { "" };
        if split == self.plan.total() {
            return format!("Keeping orders whole costs nothing.{proved}");
        }
        let (more, split) = (self.excess_over(split), self.units.distance(split));
        let at_most = if self.plan.is_proved() { "" } else { "at most " };
        format!(
            "Keeping orders whole costs {at_most}{more} more than the {split} with splitting.{proved}"
        )
    }

    /// How far from the shortest the plan may be, if it is not proved. A fleet's plan has no such
    /// doubt, as its findings say what the day costs.
    pub fn doubt(&self) -> Option<String> {
        (!self.plan.is_proved() && !self.has_fleet()).then(|| {
            let bound = self.plan.lower_bound();
            let (gap, bound) = (self.excess_over(bound), self.units.distance(bound));
            format!("this plan is not proved shortest: it may be up to {gap} too long, as none is below {bound}")
        })
    }

    /// The warnings that head the sheet, as sentences.
    pub(super) fn warnings(&self, others: &[String]) -> Vec<String> {
        let own = self.overloads().into_iter().chain(self.doubt());
        others.iter().cloned().chain(own.map(|warning| sentence(&warning))).collect()
    }

    /// By how much the plan's total exceeds `other`, such as `4 km (2.5%)`. The share is rounded up.
    fn excess_over(&self, other: Total) -> String {
        let more = self.plan.total().minus(other);
        let percent = (more.to_f64() / other.to_f64() * 1000.0).ceil() / 10.0;
        format!("{} ({percent}%)", self.units.distance(more))
    }
}
