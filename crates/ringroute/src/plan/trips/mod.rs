//! The itinerary: a plan's trips in order, each a sequence of visits. Reports read nothing else.
//!
//! The trips of a layout are `streamed`. All others are `stored`, and `drive` says what they come to.

mod drive;
mod in_order;
mod merge;
mod packer;
mod repack;
mod route;
mod schedule;
mod stored;
mod streamed;
mod stretch;
mod trip;
mod visit;

use std::sync::{Arc, OnceLock};

pub(super) use self::drive::{Breach, DrivenTrip, Driver};
pub(super) use self::in_order::InOrder;
pub(crate) use self::repack::MOST_REPACKED;
pub use self::route::Route;
pub use self::schedule::Vehicle;
pub(super) use self::schedule::{Schedule, ScheduledTrip, Workload};
pub(super) use self::stored::{Part, Repeated, StoredTrip, StoredVisit, Way, join_visits};
pub use self::stretch::Stretch;
pub use self::trip::Trip;
pub use self::visit::Visit;
use super::pairs::{Goods, Pair};
use super::rules::Layout;
use super::{Decimal, Plan, Stop};

#[derive(Clone, Debug)]
pub(super) enum Trips {
    /// When they are first read, they are `repacked` if that saves visits.
    OfLayout {
        layout: Layout,
        repacked: OnceLock<Option<Arc<Schedule>>>,
    },
    Stored(Arc<Schedule>),
}

impl<'a> Plan<'a> {
    /// The trips: any laps, then each side from its farthest trip inward, and last the trip that
    /// does not return. Identical trips are one entry with a repeat count, so M stops give at most
    /// 2·M + 1 entries, or twice that with pick-ups. In a day, each vehicle's trips come together,
    /// in the order in which it runs them. Several days come one after another.
    ///
    /// Up to 100,000 stops, a quick rule splits as few orders as it can. With more, each trip takes
    /// the farthest goods that are left, and no trip is held in memory.
    ///
    /// # Example
    /// A report of your own:
    /// ```
    /// use ringroute::plan::{Problem, Stops};
    ///
    /// let mut stops = Stops::line();
    /// stops.add(2.into(), 3.into(), Some("Mill"))?;
    /// stops.add_with_pickup(5.into(), 4.into(), 1.into(), Some("Dock"))?;
    /// let problem = Problem::from(stops);
    ///
    /// let mut lines = Vec::new();
    /// for trip in problem.plan(10.into(), 0.into())?.trips() {
    ///     for visit in trip.visits() {
    ///         let (number, name) = (trip.number(), visit.stop().name().unwrap_or("?"));
    ///         let (distance, load) = (visit.distance(), visit.load_after());
    ///         lines.push(format!("trip {number}: {name} after {distance} km, {load} aboard"));
    ///     }
    /// }
    /// assert_eq!(lines, ["trip 1: Mill after 2 km, 4 aboard", "trip 1: Dock after 5 km, 1 aboard"]);
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn trips(&self) -> impl Iterator<Item = Trip<'_>> {
        let frame = &self.frame;
        let (mut streamed, schedule) = match &self.trips {
            Trips::Stored(schedule) => (None, Some(schedule)),
            Trips::OfLayout { layout, repacked } => {
                let schedule =
                    repacked.get_or_init(|| repack::repacked(frame, layout).map(Arc::new));
                (schedule.is_none().then(|| InOrder::new(frame, layout)), schedule.as_ref())
            }
        };
        let mut stored = schedule.map_or(&[][..], |schedule| &schedule.trips).iter();
        let mut next_number = 1;
        std::iter::from_fn(
            #[inline(always)]
            move || {
                let Some(streamed) = &mut streamed else {
                    return Some(Trip::stored(frame, stored.next()?));
                };
                let mut trip = streamed.next()?;
                trip.number = next_number;
                next_number += u128::from(trip.repeat());
                Some(trip)
            },
        )
    }

    /// The stops that are served without a trip. With a spur, those at the junction need one.
    fn stops_without_a_trip(&self) -> std::ops::Range<usize> {
        if self.frame.spur == 0 { self.frame.stops_at_depot() } else { 0..0 }
    }

    /// What is done at the depot itself, which needs no trip: the drops, and then the pick-ups.
    pub fn visits_at_depot(&self) -> impl Iterator<Item = Visit<'_>> {
        Goods::BOTH.into_iter().flat_map(move |goods| {
            let stops = self.stops_without_a_trip();
            stops.filter_map(move |stop_index| Visit::at_depot(&self.frame, goods, stop_index))
        })
    }

    /// The drops at the depot itself, which need no trip.
    pub fn at_depot(&self) -> impl Iterator<Item = Stop<'a>> {
        self.moved_at_depot(Stop::quantity)
    }

    /// The pick-ups at the depot itself, which need no trip.
    pub fn pickups_at_depot(&self) -> impl Iterator<Item = Stop<'a>> {
        self.moved_at_depot(Stop::pickup)
    }

    fn moved_at_depot(&self, amount: fn(&Stop<'a>) -> Decimal) -> impl Iterator<Item = Stop<'a>> {
        let stops = self.stops_without_a_trip().map(|stop_index| self.frame.stop(stop_index));
        stops.map(move |it| it.moving(amount(&it))).filter(|stop| stop.quantity().signum() > 0)
    }

    /// The stop with this index. Indices run clockwise from the depot, and stops at the depot come last.
    #[inline]
    pub fn stop(&self, stop_index: usize) -> Option<Stop<'a>> {
        (stop_index < self.frame.count).then(|| self.frame.stop(stop_index))
    }

    /// The distance from the depot to that stop by the short way; negative counterclockwise.
    pub fn distance_to(&self, stop_index: usize) -> Option<Decimal> {
        (stop_index < self.frame.count).then(|| self.frame.signed_distance(stop_index))
    }
}
