//! What a day comes to, and how good any other could be.

use super::bound::Bound;
use crate::plan::{Clock, Decimal, Objective, Vehicle};

/// The vehicles of a plan and when they are back, each with a bound that holds for any plan from the
/// same depot. Times are seconds from the day's start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Day {
    vehicles: u32,
    vehicles_lower_bound: u32,
    /// These three are seconds, or without a clock distances with so many `places`.
    finish: u64,
    finish_lower_bound: u64,
    work: u64,
    places: u32,
    pub(crate) clock: Option<Clock>,
    pub(crate) objective: Objective,
    pub(crate) longest_trip: Option<u64>,
}

impl Day {
    pub(in crate::plan) fn new(vehicles: &[Vehicle], objective: Objective, bound: &Bound) -> Self {
        let (count, ticks) = (vehicles.len() as u32, vehicles.iter().map(|vehicle| vehicle.ticks));
        let finish = ticks.clone().max().unwrap_or(0);
        Self {
            vehicles: count,
            vehicles_lower_bound: bound.vehicles(objective.shift().unwrap_or(finish)),
            finish,
            finish_lower_bound: bound.finish(objective.vehicles().unwrap_or(count)),
            work: ticks.fold(0, u64::saturating_add),
            places: bound.road.frame.distances.places,
            clock: bound.road.frame.rules.clock,
            objective,
            longest_trip: bound.road.frame.rules.longest_trip,
        }
    }

    /// The finish in seconds, or without a clock in billionths of the unit of distance.
    pub(in crate::plan) fn finish_to_compare(&self) -> i128 {
        self.longest_distance().map_or(self.finish.into(), Decimal::billionths)
    }

    /// Whether the finish or the vehicles are proved least, if the objective puts one of them first.
    pub(in crate::plan) fn is_proved(&self) -> Option<bool> {
        match self.objective {
            Objective::EarliestFinish { .. } => Some(self.finish == self.finish_lower_bound),
            Objective::FewestVehicles { .. } => Some(self.vehicles == self.vehicles_lower_bound),
            Objective::LeastDistance | Objective::LeastDistanceWithin { .. } => None,
        }
    }

    /// How many vehicles are used. That may be fewer than the request allows.
    pub fn vehicles(&self) -> u32 {
        self.vehicles
    }

    /// How many vehicles the request allows, if it says.
    pub fn vehicles_allowed(&self) -> Option<u32> {
        self.objective.vehicles()
    }

    /// No fewer vehicles are all back within the shift or, without one, by this plan's finish.
    pub fn vehicles_lower_bound(&self) -> u32 {
        self.vehicles_lower_bound
    }

    /// With a clock: when the last vehicle is back.
    pub fn finish(&self) -> Option<u64> {
        self.clock.map(|_| self.finish)
    }

    /// With a clock: no plan ends sooner with the vehicles that are allowed, or else with as many as this one.
    pub fn finish_lower_bound(&self) -> Option<u64> {
        self.clock.map(|_| self.finish_lower_bound)
    }

    /// With a clock: the time of all vehicles together.
    pub fn work(&self) -> Option<u64> {
        self.clock.map(|_| self.work)
    }

    /// Without a clock: the most that one vehicle drives.
    pub fn longest_distance(&self) -> Option<Decimal> {
        self.clock.is_none().then(|| Decimal::reduced(self.finish as i64, self.places))
    }

    /// Without a clock: in any plan, some vehicle drives at least this far.
    pub fn longest_distance_lower_bound(&self) -> Option<Decimal> {
        self.clock.is_none().then(|| Decimal::reduced(self.finish_lower_bound as i64, self.places))
    }

    /// Whether the shortest trips may have been changed, so that a longer total is to be expected.
    pub(crate) fn may_have_changed_trips(&self) -> bool {
        self.has_fleet() || self.longest_trip.is_some()
    }

    /// Whether trips may have been cut and rearranged for the vehicles or the shift.
    pub fn has_fleet(&self) -> bool {
        self.objective.has_fleet()
    }
}
