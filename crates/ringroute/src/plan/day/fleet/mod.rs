//! From the shortest trips to the best assignment that one attempt finds for the objective.
//! `on_time` does that for a round with due times.

mod on_time;

use self::on_time::OnTimeSearch;
pub(super) use self::on_time::tidied;
use super::annealing::{self, Aim};
use super::assignment::{Assignment, Batch, distance, run_count};
use super::bound::Bound;
use super::due_bound::DueBound;
use super::state::Target;
use super::{most_vehicles, sharing};
use crate::plan::effort::{Attempt, STEPS_FOR_AN_EFFORT, Steps};
use crate::plan::limits::MOST_VEHICLES;
use crate::plan::objective::NO_SHIFT;
use crate::plan::{Objective, PlanError, Result};

/// A larger fleet gets fewer steps. A shift tries each number of vehicles that the bound leaves open,
/// and those grow with the fleet.
const FLEET_WITH_ALL_STEPS: u64 = 12;
const FEWEST_STEPS_FOR_A_VEHICLE: u64 = 20_000;
/// After an attempt of this length, the search does not go on just to balance a shift.
const ENOUGH_STEPS_TO_BALANCE: u64 = STEPS_FOR_AN_EFFORT / 32;

/// The best that the attempts so far have found.
#[derive(Default)]
pub struct Found {
    pub best: Option<Assignment>,
    /// With vehicles or due times, and a shift: what the shift alone would give.
    fewest: Option<Assignment>,
    /// With vehicles and due times: what the search for the latest start gives.
    latest: Option<Assignment>,
}

pub struct FleetSearch<'a, 's> {
    /// The shortest trips.
    pub batches: &'a [Batch],
    pub bound: &'a Bound<'a>,
    pub due_bound: Option<&'a DueBound<'a>>,
    pub attempt: Attempt,
    pub steps: &'a mut Steps<'s>,
}

impl FleetSearch<'_, '_> {
    /// Makes the attempt, and says whether later ones are needless. If the vehicles are too few for
    /// the shift, the best assignment has more of them.
    pub fn improve(&mut self, found: &mut Found, objective: Objective) -> Result<bool> {
        let road = self.bound.road;
        if found.best.is_some() && !road.frame.rules.whole_orders && !self.can_search(1) {
            return Ok(false);
        }
        if let Some(due_bound) = self.due_bound {
            return OnTimeSearch { search: self, due_bound }.improve(found, objective);
        }
        let before = found.best.take();
        let best = match objective {
            // Without due times, any start is the latest. Trips are spread over days afterward.
            Objective::LeastDistance
            | Objective::LatestStart { .. }
            | Objective::FewestDays { .. } => {
                let shortest = Assignment::new(vec![self.batches.into()]);
                let best = shortest.or_better(before, objective, road);
                // Otherwise the search for whole orders has done all that can be done.
                let can_gain =
                    road.frame.spur > 0 || road.longest_trip.is_some() || !road.kept.is_empty();
                let allowance = if can_gain { self.attempt.steps / 2 } else { 0 };
                self.anneal(best, 1, Aim::Shortest(Target::finish(NO_SHIFT)), allowance)?
            }
            Objective::EarliestFinish { vehicles } => {
                self.earliest(vehicles, 0)?.or_better(before, objective, road)
            }
            Objective::FewestVehicles { shift } => self.fewest(before, shift)?,
            Objective::LeastDistanceWithin { vehicles, shift } => {
                let fewest = self.fewest(found.fewest.take(), shift)?;
                let best = found.fewest.insert(fewest).clone();
                let best = self.packed(shift)?.or_better(Some(best), objective, road);
                let best = best.or_better(before, objective, road);
                match best.vehicle_count() <= vehicles {
                    true => self.shortened_and_balanced(best, vehicles, shift)?,
                    false => best,
                }
            }
        };
        Ok(self.is_settled(found.best.insert(best), objective))
    }

    fn is_settled(&self, best: &Assignment, objective: Objective) -> bool {
        let (bound, road, used) = (self.bound, self.bound.road, best.vehicle_count());
        let is_earliest = |vehicles| best.finish(road) <= bound.finish(vehicles);
        let is_balanced = || self.attempt.steps >= ENOUGH_STEPS_TO_BALANCE || is_earliest(used);
        self.is_shortest(best)
            && match objective.shift() {
                _ if objective.seeks_fewest_days() => true,
                Some(shift) => used <= bound.vehicles(shift) && is_balanced(),
                None => objective.vehicles().is_none_or(is_earliest),
            }
    }

    fn is_shortest(&self, assignment: &Assignment) -> bool {
        !self.bound.sum().is_below(distance(assignment.batches(), self.bound.road))
    }

    /// The earliest finish that it finds for the `vehicles`, and then the least distance. It ends at a
    /// finish that is `good_enough`, and until then takes the same steps whatever that is.
    fn earliest(&mut self, vehicles: u32, good_enough: u64) -> Result<Assignment> {
        let road = self.bound.road;
        let vehicles = vehicles.min(most_vehicles(road.frame));
        let allowance = if self.can_search(vehicles) { self.steps_for(vehicles) } else { 0 };
        let least = self.bound.finish(vehicles);
        let shared = sharing::earliest(road, self.batches, vehicles, least);
        let aim = Aim::Earliest { good_enough: good_enough.max(least) };
        let earliest = self.anneal(shared, vehicles, aim, allowance / 5 * 4)?;
        let limit = earliest.finish(road);
        let allowance = match limit {
            _ if limit <= good_enough => 0,
            _ if limit <= least => self.attempt.steps / 2,
            _ => (allowance / 2).min(self.attempt.steps / 5),
        };
        self.anneal(earliest, vehicles, Aim::Shortest(Target::finish(limit)), allowance)
    }

    /// Each number of vehicles gets just the search that it would get for the earliest finish. So a
    /// finish that some vehicles reach always fits as a shift, with no more of them.
    fn fewest(&mut self, before: Option<Assignment>, shift: u64) -> Result<Assignment> {
        let (objective, road) = (Objective::FewestVehicles { shift }, self.bound.road);
        let mut best = self.packed(shift)?.or_better(before, objective, road);
        for vehicles in self.bound.vehicles(shift)..best.vehicle_count() {
            // Without a search, the earliest finish comes from the same packing as `packed`.
            if !self.can_search(vehicles) {
                break;
            }
            let earliest = self.earliest(vehicles, shift)?;
            if earliest.finish(road) <= shift {
                best = earliest;
                break;
            }
        }
        let vehicles = best.vehicle_count();
        self.shortened_and_balanced(best, vehicles, shift)
    }

    fn packed(&self, shift: u64) -> Result<Assignment> {
        self.bound.check_reach(shift)?;
        sharing::within(self.bound.road, self.batches, shift, MOST_VEHICLES)
            .ok_or(PlanError::DayTooLarge)
    }

    /// A short plan in which the `vehicles` fit the `shift`, as they do at the `start`. Of plans that are
    /// as short, it seeks the fewest vehicles and then the earliest finish.
    fn shortened_and_balanced(
        &mut self,
        start: Assignment,
        vehicles: u32,
        shift: u64,
    ) -> Result<Assignment> {
        let (road, steps) = (self.bound.road, self.attempt.steps);
        let objective = Objective::LeastDistanceWithin { vehicles, shift };
        let aim = Aim::Shortest(Target::finish(shift));
        let shortest = self.anneal(start.clone(), vehicles, aim, steps / 3)?;
        let dealt_anew = sharing::dealt_anew(road, &shortest, shift);
        let best = shortest.or_better(dealt_anew, objective, road);
        let best = best.or_better(Some(start), objective, road);
        let used = best.vehicle_count();
        let aim = Aim::Balanced { limit: shift, good_enough: self.bound.finish(used) };
        self.anneal(best, used, aim, steps / 8)
    }

    fn anneal(
        &mut self,
        start: Assignment,
        vehicles: u32,
        aim: Aim,
        allowance: u64,
    ) -> Result<Assignment> {
        self.steps.count_setup(start.batches().count())?;
        let attempt = Attempt { steps: allowance, ..self.attempt };
        annealing::improve(self.bound, start, vehicles, aim, attempt, self.steps)
    }

    fn steps_for(&self, vehicles: u32) -> u64 {
        self.attempt.steps / u64::from(vehicles).max(FLEET_WITH_ALL_STEPS) * FLEET_WITH_ALL_STEPS
    }

    fn can_search(&self, vehicles: u32) -> bool {
        let (trips, stops) = (run_count(self.batches), self.bound.road.stops.len());
        let steps = self.steps_for(vehicles);
        annealing::is_worthwhile(trips, stops, steps)
            && steps / FEWEST_STEPS_FOR_A_VEHICLE >= vehicles.into()
    }
}
