//! Today's trips, to compare a plan with.

use std::collections::{BTreeMap, BTreeSet};

use super::day::Timer;
use super::frame::Frame;
use super::pairs::{Goods, PerGoods, PerSide, Side};
use super::{Clock, Decimal, PlanError, Stop, Total};
use crate::number::Sum;

/// The trips that are driven today, each by its shortest way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Current {
    total: Total,
    trip_count: usize,
    work: Option<u64>,
    overloads: Vec<Overload>,
}

/// One of today's trips that has more aboard than the capacity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overload {
    /// The trip's name.
    pub trip: String,
    /// The most that it has aboard.
    pub load: Total,
}

impl Current {
    /// Their distance.
    pub fn total(&self) -> Total {
        self.total
    }

    /// How many they are.
    pub fn trip_count(&self) -> usize {
        self.trip_count
    }

    /// The seconds of all of them together, if there is a clock.
    pub fn work(&self) -> Option<u64> {
        self.work
    }

    /// Those that carry too much. They count as they are.
    pub fn overloads(&self) -> &[Overload] {
        &self.overloads
    }

    pub(super) fn of(frame: &Frame<'_>, clock: Option<Clock>) -> Result<Option<Self>, PlanError> {
        let Some(rows) = frame.problem.current_trips() else { return Ok(None) };
        if frame.rules.no_return {
            return Err(PlanError::DayWithoutReturn);
        }
        let mut trips = BTreeMap::<String, (&str, Vec<Row<'_>>)>::new();
        for (stop, trip) in rows {
            let row = Row::of(stop, frame);
            let needs_a_trip = row.offset < frame.length || frame.spur > 0;
            if !needs_a_trip || row.amounts.iter().all(|&amount| amount == 0) {
                continue;
            }
            if trip.is_empty() {
                return Err(PlanError::NoCurrentTrip(
                    stop.position(),
                    stop.name().map(String::from),
                ));
            }
            trips.entry(trip.to_lowercase()).or_insert((trip, Vec::new())).1.push(row);
        }

        let (timer, trip_count) = (Timer::new(frame, clock)?, trips.len());
        let (mut total, mut work, mut overloads) = (Sum::default(), 0u64, Vec::new());
        for (trip, mut rows) in trips.into_values() {
            rows.sort_by_key(|row| row.offset);
            let distance = distance(&rows, frame);
            let visits = BTreeSet::from_iter(rows.iter().map(|row| (row.offset, row.name))).len();
            let handled: u128 = rows.iter().flat_map(|row| row.amounts.iter()).sum();
            total.add(distance as i64, 1);
            work = work.saturating_add(timer.duration(
                distance,
                visits,
                handled.try_into().unwrap_or(u64::MAX),
            ));
            let most = most_aboard(&rows, frame);
            if most > frame.capacity.into() {
                let mut load = Sum::default();
                load.add(1, most);
                overloads.push(Overload {
                    trip: trip.into(),
                    load: load.total(frame.quantities.places),
                });
            }
        }
        let total = total.total(frame.distances.places);
        Ok(Some(Self { total, trip_count, work: clock.map(|_| work), overloads }))
    }
}

struct Row<'a> {
    /// The clockwise distance from the depot.
    offset: u64,
    name: Option<&'a str>,
    amounts: PerGoods<u128>,
}

impl<'a> Row<'a> {
    fn of(stop: Stop<'a>, frame: &Frame<'_>) -> Self {
        let amount = |goods| if goods == Goods::Drops { stop.quantity() } else { stop.pickup() };
        let position: Decimal = frame.problem.place(stop.position());
        Self {
            offset: frame.offset_of(position.in_places(frame.distances.places) as i64),
            name: stop.name(),
            amounts: PerGoods::from_fn(|goods| {
                amount(goods).in_places(frame.quantities.places) as u128
            }),
        }
    }
}

/// Out and back on each side, or else a lap, and the spur.
fn distance(rows: &[Row<'_>], frame: &Frame<'_>) -> u64 {
    let mut reach = PerSide::<u64>::default();
    for offset in rows.iter().map(|row| row.offset).filter(|&offset| offset < frame.length) {
        let (side, out_and_back) = match offset {
            _ if frame.rules.one_way => (Side::Clockwise, frame.length),
            _ if offset <= frame.length / 2 => (Side::Clockwise, 2 * offset),
            _ => (Side::Counterclockwise, 2 * (frame.length - offset)),
        };
        reach[side] = reach[side].max(out_and_back);
    }
    reach.iter().sum::<u64>().min(frame.length) + 2 * frame.spur
}

/// Both ways, the driver can drop first and pick up last. One way, the load on the way counts too.
fn most_aboard(rows: &[Row<'_>], frame: &Frame<'_>) -> u128 {
    let sum = |rows: &[Row<'_>], goods| rows.iter().map(|row| row.amounts[goods]).sum::<u128>();
    let mut aboard = sum(rows, Goods::Drops);
    let mut most = aboard.max(sum(rows, Goods::Pickups));
    for place in rows.chunk_by(|a, b| a.offset == b.offset).filter(|_| frame.rules.one_way) {
        aboard = aboard - sum(place, Goods::Drops) + sum(place, Goods::Pickups);
        most = most.max(aboard);
    }
    most
}
