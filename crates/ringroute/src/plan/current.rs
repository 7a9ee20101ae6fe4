//! Today's trips, to compare a plan with.

use std::collections::BTreeMap;

use super::checked::CheckedRequest;
use super::clock::Timer;
use super::frame::Frame;
use super::pairs::{Goods, PerGoods};
use super::trips::{Breach, Driver, StoredVisit, join_visits};
use super::{Decimal, PlanError, Result, Total};
use crate::number::Sum;

/// The trips that are driven today, each by its shortest way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Current {
    depot: Decimal,
    total: Total,
    trip_count: usize,
    work: Option<u64>,
    overloads: Vec<Overload>,
}

/// One of today's trips, or a kept one, that has more aboard than the capacity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overload {
    /// The trip's name.
    pub trip: String,
    /// The most that it has aboard.
    pub load: Total,
}

impl Current {
    /// The position of their depot.
    pub fn depot(&self) -> Decimal {
        self.depot
    }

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

    pub(super) fn of(request: &CheckedRequest<'_>) -> Result<Option<Self>> {
        let CheckedRequest { problem, capacity, current_depot: depot, rules, .. } = *request;
        let Some(rows) = problem.current_trips() else { return Ok(None) };
        if rules.no_return {
            return Err(PlanError::DayWithoutReturn);
        }
        let frame = &Frame::new(problem, capacity, depot, rules)?;
        let mut trips = BTreeMap::<String, (&str, Vec<StoredVisit>)>::new();
        for (row, trip) in rows {
            let amount = |goods| if goods == Goods::Drops { row.quantity() } else { row.pickup() };
            let moved =
                PerGoods::from_fn(|it| amount(it).in_places(frame.quantities.places) as u64);
            let stop_index = frame.index_of(row);
            let is_at_the_depot = frame.reach(stop_index) == 0 && frame.spur == 0;
            if is_at_the_depot || moved == PerGoods::default() {
                continue;
            }
            if trip.is_empty() {
                return Err(PlanError::NoCurrentTrip(row.position(), row.name().map(String::from)));
            }
            let (_, visits) = trips.entry(trip.to_lowercase()).or_insert((trip, Vec::new()));
            visits.push(StoredVisit { stop_index, moved });
        }

        let (driver, trip_count) = (Driver { frame, timer: &Timer::new(frame)? }, trips.len());
        let (mut total, mut work, mut overloads) = (Sum::default(), 0u64, Vec::new());
        for (name, mut visits) in trips.into_values() {
            visits.sort_unstable();
            join_visits(&mut visits);
            let trip = driver.drive_in_best_order(&visits);
            total.add(trip.outline.distance as i64, 1);
            work = work.saturating_add(trip.duration);
            if let Some(Breach::Overload { most_aboard }) = trip.breach {
                let load = Sum::from(most_aboard).total(frame.quantities.places);
                overloads.push(Overload { trip: name.into(), load });
            }
        }
        let total = total.total(frame.distances.places);
        Ok(Some(Self { depot, total, trip_count, work: rules.clock.map(|_| work), overloads }))
    }
}
