//! A line of a trip sheet, and its words.

use std::borrow::Cow;

use super::day::times_of_runs;
use super::{Section, Sheet, SplitOrders};
use crate::plan::{Decimal, Trip, Visit};
use crate::report::Buffer;
use crate::text::plain;

/// A drop or a pick-up. A visit that has both takes two lines.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    visit: Visit<'a>,
    pub(in crate::report) is_drop: bool,
    pub(in crate::report) amount: Decimal,
}

impl<'a> Line<'a> {
    /// The drop or the pick-up of `visit`, if it has that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::report) fn of(visit: Visit<'a>, is_drop: bool) -> Option<Self> {
        let amount = if is_drop { visit.dropped() } else { visit.picked_up() };
        (amount.signum() > 0).then_some(Self { visit, is_drop, amount })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::report) fn first_of(visit: Visit<'a>) -> Self {
        Self::of(visit, true).unwrap_or(Self { visit, is_drop: false, amount: visit.picked_up() })
    }

    /// The visit that it is part of.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn visit(&self) -> &Visit<'a> {
        &self.visit
    }

    /// All that the stop gets, or sends back, if this line has only a part of that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn split_order(&self) -> Option<Decimal> {
        let stop = self.visit.stop();
        Some(if self.is_drop { stop.quantity() } else { stop.pickup() })
            .filter(|&order| order != self.amount)
    }
}

impl Sheet<'_> {
    /// Such as `drop 5 of 6 crates`.
    pub fn action(&self, line: &Line<'_>) -> String {
        Buffer::collect(|out| self.write_action(out, line))
    }

    /// Such as `at 2.5 km`.
    pub fn place(&self, line: &Line<'_>) -> String {
        Buffer::collect(|out| self.write_place(out, line))
    }

    /// With a clock, when each run of the trip gets there.
    pub fn arrivals(&self, section: &Section<'_>, line: &Line<'_>) -> Option<String> {
        Some(times_of_runs(&self.plan.day()?, section.trip()?, line.visit.arrival()?))
    }

    /// The stop's details that are not empty, such as `Address: 1 Weir Rd`.
    pub fn details(&self, line: &Line<'_>) -> Vec<String> {
        let details = self.plan.problem().detail_headings().iter().zip(line.visit.stop().details());
        let given = details.filter(|(_, text)| !text.is_empty());
        given.map(|(heading, text)| plain(&format!("{heading}: {text}"))).collect()
    }

    /// The same, but where the rows of one stop differ, with the quantity of each that the section moves, as
    /// in `Part: Bolts (3); Nuts (5)`.
    pub fn details_in(&self, section: &Section<'_>, line: &Line<'_>) -> Vec<String> {
        self.headed_texts(section.trip(), section.runs(), &line.visit.with_only(line.is_drop))
    }

    /// The same without headings, and with one text for each column.
    pub(super) fn texts_in<'l>(
        &self,
        section: &Section<'_>,
        line: &Line<'l>,
    ) -> impl Iterator<Item = Cow<'l, str>> + use<'l> {
        self.texts(section.trip(), section.runs(), &line.visit.with_only(line.is_drop))
    }

    /// Such as `rest on trip 4`; empty unless the order is split. It is empty too where the other trips may
    /// be other drivers', or have names.
    pub fn other_trips(&self, section: &Section<'_>, line: &Line<'_>) -> String {
        Buffer::collect(|out| self.write_other_trips(out, section, line))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_action(&self, out: &mut Buffer, line: &Line<'_>) {
        if line.is_drop {
            out.put("drop ")
        } else {
            out.put("pick up ")
        };
        match line.split_order() {
            Some(order) => {
                self.units.write_labelled(out, line.amount, "");
                self.units.write_quantity(out.put(" of "), order);
            }
            None => self.units.write_quantity(out, line.amount),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_place(&self, out: &mut Buffer, line: &Line<'_>) {
        self.units.write_position(out.put("at "), line.visit.stop().position());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_other_trips(
        &self,
        out: &mut Buffer,
        section: &Section<'_>,
        line: &Line<'_>,
    ) {
        let is_one_list = || self.plan.kept().is_none() && self.plan.vehicles().len() <= 1;
        if line.split_order().is_some() && is_one_list() {
            let split_orders = self.split_orders.get_or_init(|| SplitOrders::of(self));
            split_orders.write_others(out, line, section.trip().map_or(0, Trip::number));
        }
    }
}
