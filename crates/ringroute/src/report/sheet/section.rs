//! The parts of a trip sheet: a section for each trip, and a line for each drop and pick-up.

use std::cell::OnceCell;

use super::shares::Shares;
use crate::plan::frame::Goods;
use crate::plan::{Decimal, Plan, Trip};
use crate::report::context::ShownColumns;
use crate::report::{Buffer, Units};

pub struct Sheet<'a> {
    pub(in crate::report) plan: &'a Plan<'a>,
    pub(super) units: &'a Units,
    pub(in crate::report) shown: &'a ShownColumns,
    shares: OnceCell<Shares>,
}

/// A trip, or what is done at the depot.
pub struct Section<'a> {
    sheet: &'a Sheet<'a>,
    pub trip: Option<Trip<'a>>,
    /// The number of its first run; 0 at the depot.
    pub(in crate::report) number: u128,
}

/// A drop or a pick-up.
pub struct Line<'a> {
    section: &'a Section<'a>,
    pub(in crate::report) goods: Goods,
    /// The stop, as pictures number it too.
    pub turn: usize,
    pub(in crate::report) quantity: Decimal,
    pub(super) is_part: bool,
}

impl<'a> Sheet<'a> {
    pub fn new(plan: &'a Plan<'a>, units: &'a Units, shown: &'a ShownColumns) -> Self {
        Self { plan, units, shown, shares: OnceCell::new() }
    }

    /// Gives `visit` each section in order, until it fails.
    #[inline(always)]
    pub fn each_section<E>(
        &self,
        mut visit: impl FnMut(&Section<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.plan.at_depot().chain(self.plan.pickups_at_depot()).next().is_some() {
            visit(&Section { sheet: self, trip: None, number: 0 })?;
        }
        let mut number = 1;
        for trip in self.plan.trips() {
            visit(&Section { sheet: self, trip: Some(trip), number })?;
            number += u128::from(trip.repeat());
        }
        Ok(())
    }
}

impl Section<'_> {
    /// `Trip 3: to Pass Hut and back`
    #[inline(always)]
    pub fn write_heading(&self, out: &mut Buffer) {
        let Some(trip) = &self.trip else {
            out.put("At the depot, with no trip");
            return;
        };
        match u128::from(trip.repeat()) {
            1 => out.put("Trip ").count(self.number),
            runs => out.put("Trips ").count(self.number).put("-").count(self.number + runs - 1),
        };
        let (frame, Some(turn)) = (&self.sheet.plan.frame, trip.farthest_turn()) else {
            out.put(": all the way round");
            return;
        };
        out.put(": to ");
        match frame.stop_name(turn) {
            Some(name) => _ = out.plain(name),
            None => self.sheet.units.write_distance(out, frame.position(turn)),
        }
        if trip.returns() {
            out.put(" and back")
        } else {
            out.put(", and end there")
        };
    }

    /// `clockwise, load 10 crates, distance 24 km`; nothing at the depot.
    #[inline(always)]
    pub fn write_details(&self, out: &mut Buffer) {
        let (Some(trip), units) = (&self.trip, self.sheet.units) else { return };
        out.put(if trip.farthest_turn().is_some() { trip.route().name() } else { "clockwise" });
        if trip.repeat() > 1 {
            out.put(", ").count(trip.repeat().into()).put(" times");
        }
        match trip.load() {
            load if load.signum() > 0 => units.write_quantity(out.put(", load "), load),
            _ => _ = out.put(", leave empty"),
        }
        units.write_distance(out.put(", distance "), trip.distance());
        if trip.repeat() > 1 {
            out.put(" each");
        }
    }

    /// Gives `visit` each line in the order in which a driver does them, until it fails.
    #[inline(always)]
    pub fn each_line<E>(&self, mut visit: impl FnMut(&Line<'_>) -> Result<(), E>) -> Result<(), E> {
        let frame = &self.sheet.plan.frame;
        if let Some(trip) = &self.trip {
            for (goods, part) in trip.steps() {
                let quantity = frame.quantities.decimal(part.amount as i64);
                let is_part = u128::from(part.amount) < frame.amount(goods, part.turn);
                visit(&Line { section: self, goods, turn: part.turn, quantity, is_part })?;
            }
            return Ok(());
        }
        for (goods, turn) in Goods::BOTH
            .map(|it| frame.turns_at_depot().map(move |turn| (it, turn)))
            .into_iter()
            .flatten()
        {
            let quantity = frame.order(goods, turn);
            if quantity.signum() > 0 {
                visit(&Line { section: self, goods, turn, quantity, is_part: false })?;
            }
        }
        Ok(())
    }
}

impl<'a> Line<'a> {
    /// As the user gave it, and so not yet safe to show.
    #[inline(always)]
    pub fn name(&self) -> Option<&'a str> {
        self.section.sheet.plan.frame.stop_name(self.turn)
    }

    #[inline(always)]
    pub(in crate::report) fn position(&self) -> Decimal {
        self.section.sheet.plan.frame.position(self.turn)
    }

    /// The stop's text in each of the shown columns, as the user gave it.
    #[inline(always)]
    pub fn shown(&self) -> &'a [String] {
        self.section.sheet.shown.of(self.position(), self.name())
    }

    /// `drop 5 of 6 crates`
    #[inline(always)]
    pub fn write_action(&self, out: &mut Buffer) {
        let Sheet { plan, units, .. } = self.section.sheet;
        if self.goods == Goods::Drops {
            out.put("drop ")
        } else {
            out.put("pick up ")
        };
        if self.is_part {
            out.number(self.quantity).put(" of ");
            units.write_quantity(out, plan.frame.order(self.goods, self.turn));
        } else {
            units.write_quantity(out, self.quantity);
        }
    }

    /// `at 2.5 km`
    #[inline(always)]
    pub fn write_place(&self, out: &mut Buffer) {
        self.section.sheet.units.write_distance(out.put("at "), self.position());
    }

    /// `rest on trip 4`, if the order is split.
    #[inline(always)]
    pub fn write_other_trips(&self, out: &mut Buffer) {
        if self.is_part {
            let sheet = self.section.sheet;
            let shares = sheet.shares.get_or_init(|| Shares::of(sheet.plan));
            shares.write_others(out, self.turn, self.goods, self.section.number);
        }
    }
}
