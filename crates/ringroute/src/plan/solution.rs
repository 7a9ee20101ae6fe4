//! A plan, and what it comes to.

use std::sync::OnceLock;

use super::checked::CheckedRequest;
use super::frame::Frame;
use super::request::Rules;
use super::rules::Layout;
use super::trips::Trips;
use super::{Current, Day, Decimal, Kept, Problem, Result, Stretch, Total, Vehicle};
use crate::number::Sum;

/// A plan, which is the shortest unless it says that it is not [proved](Self::is_proved). It prints
/// as a trip sheet.
///
/// The trips are worked out when they are first read. With more than 100,000 stops they are never
/// held, and the plan takes no memory of its own.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    pub(super) frame: Frame<'a>,
    pub(crate) has_best_depot: bool,
    pub(super) trips: Trips,
    pub(crate) bounds: Bounds,
    pub(super) day: Option<Day>,
    pub(super) current: Option<Current>,
    pub(super) kept: Option<Kept>,
}

/// Totals that no plan can beat.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub lower_bound: Sum,
    pub with_splitting: Sum,
    /// Whether the trips had the lower bound as their total before they were fitted to the fleet.
    pub is_reached: bool,
}

impl<'a> Plan<'a> {
    /// The shortest plan from `depot` for one carrier who may split orders, with no spur, and its layout.
    pub(super) fn on_the_route(
        request: &CheckedRequest<'a>,
        depot: Decimal,
    ) -> Result<(Self, Layout)> {
        let frame = Frame::new(request.problem, request.capacity, depot, request.rules)?;
        let layout = Layout::of(&frame)?;
        let bounds =
            Bounds { lower_bound: layout.total, with_splitting: layout.total, is_reached: true };
        let trips = Trips::OfLayout { layout, repacked: OnceLock::new() };
        Ok((
            Self {
                frame,
                has_best_depot: false,
                trips,
                bounds,
                day: None,
                current: None,
                kept: None,
            },
            layout,
        ))
    }

    pub(super) fn as_total(&self, sum: Sum) -> Total {
        sum.total(self.frame.distances.places)
    }

    /// The distance of all trips together.
    pub fn total(&self) -> Total {
        self.as_total(match &self.trips {
            Trips::OfLayout { layout, .. } => layout.total,
            Trips::Stored(schedule) => schedule.total,
        })
    }

    /// A total that no plan for the same request can beat. It is the plan's own just if that is proved.
    pub fn lower_bound(&self) -> Total {
        self.as_total(self.bounds.lower_bound)
    }

    /// Whether it is certain that no plan is shorter. A plan may lack that if it has whole orders,
    /// kept trips, trips that were cut to fit a day, or a spur with pick-ups on a one-way ring.
    pub fn is_proved(&self) -> bool {
        self.lower_bound() == self.total()
    }

    /// The least total from the same depot if orders may be split.
    pub fn total_with_splitting(&self) -> Total {
        self.as_total(self.bounds.with_splitting)
    }

    /// How many times the carrier leaves the depot, repeats included.
    pub fn trip_count(&self) -> u128 {
        match &self.trips {
            Trips::OfLayout { layout, .. } => layout.trip_count(),
            Trips::Stored(schedule) => schedule.trip_count,
        }
    }

    /// The vehicles and the finish, if the request has a clock or vehicles.
    #[inline]
    pub fn day(&self) -> Option<Day> {
        self.day
    }

    /// What each vehicle of the [`day`](Self::day) does; none without a day. Over several days, there is
    /// one for each vehicle on each day that it works.
    pub fn vehicles(&self) -> &[Vehicle] {
        if let Trips::Stored(schedule) = &self.trips { &schedule.vehicles } else { &[] }
    }

    /// What each day serves, if [several days](super::Request::days) were asked for.
    pub fn stretches(&self) -> &[Stretch] {
        if let Trips::Stored(schedule) = &self.trips { &schedule.stretches } else { &[] }
    }

    /// Today's trips, if the stops [name them](super::Stops::add_current_trip).
    pub fn current(&self) -> Option<&Current> {
        self.current.as_ref()
    }

    /// What comes of its kept trips, if the stops [name any](super::Stops::add_kept_trip).
    pub fn kept(&self) -> Option<&Kept> {
        self.kept.as_ref()
    }

    /// The distance from the depot to the route.
    pub fn spur(&self) -> Decimal {
        self.frame.rules.spur
    }

    /// The problem that this solves.
    pub fn problem(&self) -> &'a Problem {
        self.frame.problem
    }

    /// The capacity that it was made for.
    pub fn capacity(&self) -> Decimal {
        self.frame.quantities.decimal(self.frame.capacity as i64)
    }

    /// The position of the depot.
    pub fn depot(&self) -> Decimal {
        self.frame.depot
    }

    /// The name of a stop at the depot, if there is one.
    pub fn depot_name(&self) -> Option<&'a str> {
        self.frame.name(self.frame.stops_at_depot())
    }

    /// The same plan for `problem`, if that differs from this one's in nothing but its details.
    #[doc(hidden)]
    pub fn with_details_of<'b>(&self, problem: &'b Problem) -> Option<Plan<'b>> {
        if !self.problem().has_the_same_stops(problem) {
            return None;
        }
        let mut frame =
            Frame::new(problem, self.capacity(), self.depot(), self.frame.rules).ok()?;
        frame.calendar = self.frame.calendar;
        // The trips are in the frame's units, which a row that was merged away may have set.
        let scales = |frame: &Frame<'_>| (frame.distances.places, frame.quantities.places);
        let Self { has_best_depot, trips, bounds, day, current, kept, .. } = self.clone();
        (scales(&frame) == scales(&self.frame)).then_some(Plan {
            frame,
            has_best_depot,
            trips,
            bounds,
            day,
            current,
            kept,
        })
    }

    pub(super) fn has_enough_vehicles(&self) -> bool {
        self.day.is_none_or(|day| day.vehicles_allowed().is_none_or(|it| day.vehicles() <= it))
    }

    pub(crate) fn rules(&self) -> Rules {
        self.frame.rules
    }
}
