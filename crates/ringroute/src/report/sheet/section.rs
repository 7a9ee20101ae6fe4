//! A section of a trip sheet.

use super::Line;
use crate::plan::{Plan, Route, Trip};
use crate::report::{Buffer, Units};

/// A trip, or what is done at the depot.
#[derive(Debug)]
pub struct Section<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) units: &'a Units,
    pub(super) trip: Option<Trip<'a>>,
}

impl<'a> Section<'a> {
    /// The trip; `None` at the depot.
    #[inline(always)]
    pub fn trip(&self) -> Option<&Trip<'a>> {
        self.trip.as_ref()
    }

    /// Such as `Trip 3: to Pass Hut and back`.
    pub fn heading(&self) -> String {
        Buffer::collect(|out| self.write_heading(out))
    }

    /// Such as `clockwise, load 10 crates, distance 24 km`; empty at the depot.
    pub fn details(&self) -> String {
        Buffer::collect(|out| self.write_details(out))
    }

    /// Gives `visit` each line in the driver's order, until it fails.
    #[inline(always)]
    pub fn each_line<E>(&self, mut visit: impl FnMut(&Line<'a>) -> Result<(), E>) -> Result<(), E> {
        let Some(trip) = &self.trip else {
            let mut lines = self.plan.visits_at_depot().map(Line::first_of);
            return lines.try_for_each(|line| (&mut visit as &mut dyn FnMut(&_) -> _)(&line));
        };
        for halt in trip.visits() {
            let mut next = Some(Line::first_of(halt));
            while let Some(line) = next {
                visit(&line)?;
                next = Line::of(halt, false).filter(|_| line.is_drop);
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn write_heading(&self, out: &mut Buffer) {
        let Some(trip) = &self.trip else {
            out.put("At the depot, with no trip");
            return;
        };
        match u128::from(trip.repeat()) {
            1 => out.put("Trip ").count(trip.number()),
            runs => out.put("Trips ").count(trip.number()).put("-").count(trip.number() + runs - 1),
        };
        let Some(turning_point) = trip.turning_point() else {
            out.put(": all the way round");
            return;
        };
        out.put(": to ");
        match turning_point.name() {
            Some(name) => _ = out.plain(name),
            None => self.units.write_distance(out, turning_point.position()),
        }
        if trip.returns() {
            out.put(" and back")
        } else {
            out.put(", and end there")
        };
    }

    #[inline(always)]
    pub(super) fn write_details(&self, out: &mut Buffer) {
        let (Some(trip), units) = (&self.trip, self.units) else { return };
        out.put(if trip.route() == Route::Lap { "clockwise" } else { trip.route().name() });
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
}
