//! From the shortest trips to an assignment for the vehicles and the shift that were asked for.

use super::annealing::{self, Aim};
use super::bound::Bound;
use super::road::Road;
use super::sharing::{self, Assignment};
use super::trip::Batch;
use super::{MOST_TICKS, MOST_VEHICLES};
use crate::plan::PlanError;
use crate::plan::effort::Steps;

pub(in crate::plan) struct FleetSearch<'a, 's> {
    pub road: &'a Road<'a>,
    /// The shortest trips.
    pub batches: &'a [Batch],
    pub bound: &'a Bound<'a>,
    pub steps: &'a mut Steps<'s>,
}

impl FleetSearch<'_, '_> {
    pub fn run(
        &mut self,
        request: &crate::plan::checked::CheckedRequest<'_>,
    ) -> Result<Assignment, PlanError> {
        let (objective, one) =
            (request.objective, Assignment::for_one_vehicle(self.batches.to_vec()));
        let is_in_range = one.finish(self.road) <= MOST_TICKS;
        if request.has_day() && !is_in_range {
            Err(PlanError::DayTooLarge)
        } else if objective.has_fleet() {
            self.assignment(objective.vehicles(), objective.shift(), request.allowance)
        } else if request.whole_orders && request.rules.has_spur() && is_in_range {
            self.shortened(&one, 1, u64::MAX, request.allowance)
        } else {
            Ok(one)
        }
    }

    /// Plans within an `allowance` of steps. At least one of `vehicles` and `shift` is given.
    pub fn assignment(
        &mut self,
        vehicles: Option<u32>,
        shift: Option<u64>,
        allowance: u64,
    ) -> Result<Assignment, PlanError> {
        let Some(shift) = shift.map(|shift| shift.min(MOST_TICKS)) else {
            let vehicles = vehicles.unwrap_or(1);
            let assignment = self.earliest(vehicles, 0, allowance / 5 * 4)?;
            return self.shortened(
                &assignment,
                vehicles,
                assignment.finish(self.road),
                allowance / 5,
            );
        };
        self.check_reach(shift)?;
        let packed = sharing::within(self.road, self.batches, shift, MOST_VEHICLES)
            .ok_or(PlanError::DayTooLarge)?;
        let (assignment, vehicles) = match vehicles {
            Some(vehicles) if packed.vehicles.len() <= vehicles as usize => (packed, vehicles),
            Some(vehicles) => {
                let assignment = self.earliest(vehicles, shift, allowance / 2)?;
                let finish = assignment.finish(self.road);
                if finish > shift {
                    let needed =
                        self.fewest(packed, shift, vehicles + 1, allowance / 2)?.vehicles.len()
                            as u32;
                    let is_certain = self.bound.vehicles(shift) > vehicles.into();
                    return Err(PlanError::DoesNotFit { vehicles, finish, is_certain, needed });
                }
                (assignment, vehicles)
            }
            None => {
                let assignment = self.fewest(packed, shift, 1, allowance / 3 * 2)?;
                let vehicles = assignment.vehicles.len() as u32;
                (assignment, vehicles)
            }
        };
        self.shortened(&assignment, vehicles, shift, allowance / 3)
    }

    /// The shortest plan that it finds in which the `vehicles` are back by `limit`, as they are in `assignment`.
    pub fn shortened(
        &mut self,
        assignment: &Assignment,
        vehicles: u32,
        limit: u64,
        allowance: u64,
    ) -> Result<Assignment, PlanError> {
        let aim = Aim::Shortest { limit, least_distance: self.bound.sum().units() };
        annealing::improve(self.road, assignment, vehicles, aim, allowance, self.steps)
    }

    fn check_reach(&self, shift: u64) -> Result<(), PlanError> {
        let slowest = (0..self.road.stops.len())
            .max_by_key(|&it| self.road.trip_alone(&self.road.stops[it], |_| 1));
        let Some(stop_index) = slowest.filter(|_| self.bound.longest_trip > shift) else {
            return Ok(());
        };
        let stop = self.road.frame.stop(stop_index);
        Err(PlanError::BeyondShift {
            stop: (stop.position(), stop.name().map(String::from)),
            needed: self.bound.longest_trip,
        })
    }

    /// The earliest finish that it finds for the `vehicles`. One of `good_enough` ticks ends the search.
    fn earliest(
        &mut self,
        vehicles: u32,
        good_enough: u64,
        allowance: u64,
    ) -> Result<Assignment, PlanError> {
        let least = self.bound.finish(vehicles, MOST_TICKS);
        let assignment = sharing::earliest(self.road, self.batches, vehicles, least);
        let aim = Aim::Earliest { good_enough: good_enough.max(least) };
        annealing::improve(self.road, &assignment, vehicles, aim, allowance, self.steps)
    }

    /// Tries for fewer vehicles than the `best` assignment has, but no fewer than `least`, by binary search.
    fn fewest(
        &mut self,
        mut best: Assignment,
        shift: u64,
        least: u32,
        allowance: u64,
    ) -> Result<Assignment, PlanError> {
        let mut least = least.max(self.bound.vehicles(shift) as u32);
        let reserved = self.steps.left().saturating_sub(allowance);
        while best.vehicles.len() as u32 > least && annealing::can_improve(&best) {
            let open = best.vehicles.len() as u32 - least;
            let (vehicles, tries_left) = (least + open / 2, u64::from(open.ilog2() + 1));
            let assignment = self.earliest(
                vehicles,
                shift,
                self.steps.left().saturating_sub(reserved) / tries_left,
            )?;
            if assignment.finish(self.road) <= shift {
                best = assignment
            } else {
                least = vehicles + 1
            }
        }
        Ok(best)
    }
}
