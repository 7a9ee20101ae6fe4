//! A section of a trip sheet.

use super::Line;
use super::day::times_of_runs;
use super::due::goes_to_and_fro;
use crate::plan::{Plan, Route, Stop, Trip};
use crate::report::{Buffer, Units, counts};
use crate::text::shorten;

/// A heading shortens a longer name. The stop's own line has all of it.
const LONGEST_NAME: usize = 80;

/// A trip, or what is done at the depot.
#[derive(Debug)]
pub struct Section<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) units: &'a Units,
    pub(super) trip: Option<Trip<'a>>,
}

impl<'a> Section<'a> {
    /// The trip; `None` at the depot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn trip(&self) -> Option<&Trip<'a>> {
        self.trip.as_ref()
    }

    /// All runs of its trip.
    pub(super) fn runs(&self) -> std::ops::Range<u64> {
        0..self.trip.map_or(1, |trip| trip.repeat())
    }

    /// Such as `Trip 3: to Pass Hut and back`.
    pub fn heading(&self) -> String {
        Buffer::collect(|out| self.write_heading(out))
    }

    /// Such as `clockwise, load 10 crates, distance 24 km`; empty at the depot.
    pub fn details(&self) -> String {
        Buffer::collect(|out| self.write_details(out))
    }

    /// With a clock, such as `leave 07:38, back 08:21`.
    pub fn times(&self) -> Option<String> {
        let (day, trip) = self.plan.day().zip(self.trip.as_ref())?;
        let [leave, end] = [trip.departure()?, trip.start()? + trip.duration()?]
            .map(|first| times_of_runs(&day, trip, first));
        let unloads = trip.load_back().signum() > 0 && !day.clock?.unload_time.is_zero();
        let last = match trip.returns() {
            true if unloads => "back and unloaded",
            true => "back",
            false => "done",
        };
        Some(format!("leave {leave}; {last} {end}"))
    }

    /// Gives `visit` each line in the driver's order, until it fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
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

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_heading(&self, out: &mut Buffer) {
        let Some(trip) = &self.trip else {
            out.put("At the depot, with no trip");
            return;
        };
        match (trip.name(), u128::from(trip.repeat())) {
            (Some(name), _) => out.put(&counts::kept_trip(name)),
            (None, 1) => out.put("Trip ").count(trip.number()),
            (None, runs) => {
                out.put("Trips ").count(trip.number()).put("-").count(trip.number() + runs - 1)
            }
        };
        let Some(turning_point) = trip.turning_point() else {
            out.put(": all the way round");
            if trip.laps() > 1 {
                out.put(" ").count(trip.laps().into()).put(" times without reloading");
            }
            return;
        };
        if goes_to_and_fro(trip) {
            out.put(": to and fro, in the order given");
            return;
        }
        self.write_name(out.put(": to "), turning_point);
        if let Some(second) = trip.second_turning_point() {
            let past = if self.plan.spur().signum() > 0 { "junction" } else { "depot" };
            self.write_name(out.put(", past the ").put(past).put(" to "), second);
        }
        if trip.returns() {
            out.put(" and back")
        } else {
            out.put(", and end there")
        };
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_name(&self, out: &mut Buffer, stop: Stop<'_>) {
        match stop.name() {
            Some(name) if name.len() > LONGEST_NAME => _ = out.put(&shorten(name, LONGEST_NAME)),
            Some(name) => _ = out.plain(name),
            None => self.units.write_position(out, stop.position()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_details(&self, out: &mut Buffer) {
        let (Some(trip), units) = (&self.trip, self.units) else { return };
        if trip.name().is_some() {
            out.put("kept, ");
        }
        out.put(match trip.route() {
            Route::Lap => way_round(trip),
            Route::BothWays => "both ways",
            Route::Spur => "on the spur",
            route => route.name(),
        });
        if trip.repeat() > 1 {
            out.put(", ").count(trip.repeat().into()).put(" times");
        }
        match trip.load() {
            load if load.signum() > 0 => units.write_quantity(out.put(", load "), load),
            _ => _ = out.put(", leave empty"),
        }
        if trip.vehicle().is_some() && trip.load_back().signum() > 0 {
            units.write_quantity(out.put(", bring back "), trip.load_back());
        }
        units.write_distance(out.put(", distance "), trip.distance());
        if trip.repeat() > 1 {
            out.put(" each");
        }
    }
}

/// With due times, a lap may first serve a stop on the other side of the depot.
fn way_round(lap: &Trip<'_>) -> &'static str {
    let first_place = lap.places().iter().find(|&&place| place != 0);
    match (lap.goes_backward_first(), first_place) {
        (false, Some(..0)) => "set out counterclockwise, then go round clockwise",
        (false, _) => "clockwise",
        (true, Some(1..)) => "set out clockwise, then go round counterclockwise",
        (true, _) => "counterclockwise",
    }
}
