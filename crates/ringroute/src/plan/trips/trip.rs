//! One trip of the itinerary, whether it is streamed or stored.

use super::drive::DrivenVisit;
use super::route::Outline;
use super::schedule::ScheduledTrip;
use super::streamed::StreamedTrip;
use super::{Breach, Part, Route, Visit};
use crate::number::Sum;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, PerGoods, Side};
use crate::plan::{Decimal, Stop, Total};

/// A trip from the depot, to be run once or several times. It has at least one drop or pick-up.
///
/// One that turns back drops on the way out and picks up on the way back. A lap drops and then
/// picks up at each position. With a day or a spur, a trip visits each stop once: one that turns
/// back does so on the way out, unless it picks up more there than it drops. Only a lap that has no
/// room otherwise stops at the junction twice. With due times, its [visits](Self::visits) may come in
/// any order.
#[derive(Clone, Copy, Debug)]
pub struct Trip<'a> {
    frame: &'a Frame<'a>,
    pub(super) number: u128,
    repeat: u64,
    pub(super) outline: Outline,
    source: Source<'a>,
}

#[derive(Clone, Copy, Debug)]
enum Source<'a> {
    Streamed(StreamedTrip),
    Stored(&'a ScheduledTrip),
}

impl<'a> Trip<'a> {
    #[inline(always)]
    pub(super) fn streamed(frame: &'a Frame<'a>, trip: StreamedTrip, repeat: u64) -> Self {
        let outline = trip.outline(frame);
        Self { frame, number: 0, repeat, outline, source: Source::Streamed(trip) }
    }

    pub(super) fn stored(frame: &'a Frame<'a>, trip: &'a ScheduledTrip) -> Self {
        let (repeat, outline) = (trip.repeat, trip.driven.outline);
        Self { frame, number: trip.number, repeat, outline, source: Source::Stored(trip) }
    }

    /// The number of its first run, from 1. A kept trip whose [name](Self::name) is a number has that, and the
    /// others then count on from the largest.
    pub fn number(&self) -> u128 {
        self.number
    }

    /// Its name, if it is a [kept](crate::plan::Stops::add_kept_trip) trip.
    #[inline]
    pub fn name(&self) -> Option<&'a str> {
        self.scheduled()?.driven.name(self.frame)
    }

    /// The most that it has aboard, if that is over the capacity. Only a kept trip's can be.
    pub(crate) fn overload(&self) -> Option<Total> {
        let Breach::Overload { most_aboard } = self.scheduled()?.driven.breach?;
        Some(Sum::from(most_aboard).total(self.frame.quantities.places))
    }

    /// The way that it goes.
    pub fn route(&self) -> Route {
        self.outline.route
    }

    /// How many times it is run; at least 1.
    pub fn repeat(&self) -> u64 {
        self.repeat
    }

    /// Whether it comes back to the depot. Only the last trip of a plan without return does not.
    pub fn returns(&self) -> bool {
        self.outline.returns
    }

    /// The distance of one run.
    #[inline(always)]
    pub fn distance(&self) -> Decimal {
        self.frame.distances.decimal(self.outline.distance as i64)
    }

    /// What one run has aboard as it leaves the depot.
    #[inline(always)]
    pub fn load(&self) -> Decimal {
        self.frame.quantities.decimal(self.outline.load[Goods::Drops] as i64)
    }

    /// What one run brings back to the depot.
    pub fn load_back(&self) -> Decimal {
        self.frame.quantities.decimal(self.outline.load[Goods::Pickups] as i64)
    }

    /// The stop at which it turns back or ends; `None` for a lap.
    #[inline]
    pub fn turning_point(&self) -> Option<Stop<'a>> {
        self.outline.turning_points[0].map(|stop_index| self.frame.stop(stop_index))
    }

    /// Where a trip that goes [both ways](Route::BothWays) turns back for the second time.
    pub fn second_turning_point(&self) -> Option<Stop<'a>> {
        self.outline.turning_points[1].map(|stop_index| self.frame.stop(stop_index))
    }

    /// Whether it goes both ways or round, and sets about that toward falling positions.
    pub(crate) fn goes_backward_first(&self) -> bool {
        matches!(self.route(), Route::BothWays | Route::Lap)
            && self.scheduled().is_some_and(|trip| trip.driven.heading == Side::Counterclockwise)
    }

    /// With due times: where each visit is and where the trip ends, along the route from the junction
    /// and positive clockwise. Only their signs and their order have a meaning outside.
    pub(crate) fn places(&self) -> &[i64] {
        self.scheduled().map_or(&[], |trip| &trip.driven.places)
    }

    /// How many times it goes round. To keep due times, that may be more than once.
    pub(crate) fn laps(&self) -> u64 {
        let round =
            |trip: &ScheduledTrip| trip.driven.farthest[trip.driven.heading] / self.frame.length;
        if self.route() == Route::Lap { self.scheduled().map_or(1, round) } else { 0 }
    }

    /// How far along the route it gets clockwise and counterclockwise, if it is held in memory.
    #[cfg(feature = "svg")]
    pub(crate) fn farthest(&self) -> Option<[Decimal; 2]> {
        let farthest = self.scheduled()?.driven.farthest;
        Some(
            [Side::Clockwise, Side::Counterclockwise]
                .map(|side| self.frame.distances.decimal(farthest[side] as i64)),
        )
    }

    /// In a day: the vehicle that runs it, from 1.
    #[inline]
    pub fn vehicle(&self) -> Option<u32> {
        self.scheduled()?.vehicle
    }

    /// If [several days](crate::plan::Request::days) were asked for: its day, from 1. Its times count from
    /// the start of that day.
    #[inline]
    pub fn day(&self) -> Option<u32> {
        self.scheduled().filter(|_| self.frame.rules.over_days).map(|trip| trip.day)
    }

    /// With a clock: when the loading of its first run starts, in seconds from the day's start. Its
    /// other runs follow at once.
    #[inline]
    pub fn start(&self) -> Option<u64> {
        self.scheduled()?.start
    }

    /// With a clock: when its first run leaves the depot, in seconds from the day's start.
    pub fn departure(&self) -> Option<u64> {
        Some(self.start()? + self.scheduled()?.driven.departure)
    }

    /// With a clock: the seconds of one run, with its loading.
    #[inline]
    pub fn duration(&self) -> Option<u64> {
        self.start().and(self.scheduled()).map(|trip| trip.driven.duration)
    }

    /// What one run leaves where, in visiting order.
    #[inline]
    pub fn drops(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.stops(Goods::Drops)
    }

    /// What one run collects where, in visiting order.
    #[inline]
    pub fn pickups(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.stops(Goods::Pickups)
    }

    /// The visits of one run, in the driver's order.
    #[inline(always)]
    pub fn visits(&self) -> impl Iterator<Item = Visit<'a>> + use<'a> {
        let Self { frame, outline, source, .. } = *self;
        let (mut parts_passed, mut visits_passed) = (PerGoods::default(), 0..);
        let mut load_after = outline.load[Goods::Drops];
        std::iter::from_fn(
            #[inline(always)]
            move || match &source {
                Source::Stored(trip) => {
                    let visit = trip.driven.visits.get(visits_passed.next()?)?;
                    Some(Visit::new(frame, *visit, trip.start))
                }
                Source::Streamed(trip) => {
                    let visit = trip.next_visit(&mut parts_passed, frame)?;
                    load_after =
                        load_after - visit.moved[Goods::Drops] + visit.moved[Goods::Pickups];
                    let out = frame.distance_out(trip.side, visit.stop_index);
                    let is_outward = visit.moved[Goods::Drops] > 0 || trip.is_lap;
                    let distance = if is_outward { out } else { outline.distance - out };
                    let driven = DrivenVisit { stored: visit, distance, arrival: 0, load_after };
                    Some(Visit::new(frame, driven, None))
                }
            },
        )
    }

    /// Each drop, or each pick-up, in visiting order.
    #[inline]
    pub(super) fn parts(&self, goods: Goods) -> impl DoubleEndedIterator<Item = Part> + use<'a> {
        let Self { frame, source, .. } = *self;
        let count = match source {
            Source::Streamed(trip) => trip.stop_count(goods),
            Source::Stored(trip) => trip.driven.visits.len(),
        };
        let part = move |passed: usize| match &source {
            Source::Streamed(trip) => trip.part(goods, passed, frame),
            Source::Stored(trip) => {
                let visit = trip.driven.visits[passed].stored;
                Some(Part { stop_index: visit.stop_index, goods, amount: visit.moved[goods] })
            }
        };
        (0..count).filter_map(part).filter(|part| part.amount > 0)
    }

    #[inline]
    fn stops(&self, goods: Goods) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        let frame = self.frame;
        self.parts(goods).map(|part| {
            frame.stop(part.stop_index).moving(frame.quantities.decimal(part.amount as i64))
        })
    }

    #[inline]
    fn scheduled(&self) -> Option<&'a ScheduledTrip> {
        match self.source {
            Source::Stored(trip) => Some(trip),
            Source::Streamed(_) => None,
        }
    }
}
