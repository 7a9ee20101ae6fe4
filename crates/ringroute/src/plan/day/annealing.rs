//! Simulated annealing over whole days. A step takes some visits out of their trips and puts them back
//! where they cost least (ruin and recreate), or moves trips between vehicles.

use super::road::Road;
use super::sharing::Assignment;
use super::state::SearchState;
use crate::plan::PlanError;
use crate::plan::effort::Steps;
use crate::plan::rng::Rng;

/// With more trips, one step takes too long, and sharing them out is nearly as good.
const MOST_TRIPS: u128 = 3_000;
/// A small round has been tried in all ways long before its steps are used up.
const MOST_STEPS_FOR_A_PAIR: u64 = 400_000;
/// A run gets about this many steps for each pair of visits. More steps go to more runs.
const STEPS_OF_A_RUN_FOR_A_PAIR: u64 = 40_000;
/// As a share of the cost of a trip.
const FIRST_TEMPERATURE: f64 = 0.08;
/// The price of lateness falls if a plan was on time, and else rises. It is adjusted after this many changes.
const CHANGES_BETWEEN_ADJUSTMENTS: u32 = 200;

#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// The earliest finish. The search ends at one that is `good_enough`.
    Earliest { good_enough: u64 },
    /// The least distance with every vehicle back by `limit`.
    Shortest { limit: u64, least_distance: u128 },
}

/// Of two plans, the one with the lesser score is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// No less than the limit, if there is one.
    finish: u64,
    distance: u128,
}

impl Aim {
    fn score(self, day: &SearchState<'_>) -> Score {
        let limit = if let Self::Shortest { limit, .. } = self { limit } else { 0 };
        Score { finish: day.finish().max(limit), distance: day.distance }
    }

    fn is_reached(self, score: Score) -> bool {
        match self {
            Self::Earliest { good_enough } => score.finish <= good_enough,
            Self::Shortest { least_distance, .. } => score.distance <= least_distance,
        }
    }

    /// The time after which a vehicle counts as late.
    fn deadline(self, best: Score) -> u64 {
        match self {
            Self::Earliest { .. } => best.finish - 1,
            Self::Shortest { limit, .. } => limit,
        }
    }
}

pub(super) fn can_improve(assignment: &Assignment) -> bool {
    (1..=MOST_TRIPS).contains(&assignment.trip_count())
}

/// The best plan for `aim` that it finds from `start`, within an `allowance` of steps.
pub(super) fn improve(
    road: &Road<'_>,
    start: &Assignment,
    vehicles: u32,
    aim: Aim,
    allowance: u64,
    steps: &mut Steps<'_>,
) -> Result<Assignment, PlanError> {
    if !can_improve(start) {
        return Ok(start.clone());
    }
    let day = SearchState::new(
        road,
        start,
        vehicles.min(2 * MOST_TRIPS as u32) as usize,
        matches!(aim, Aim::Shortest { .. }),
    );
    let pairs = (day.visit_count() as u64 + 3).pow(2);
    let allowance = allowance.min(MOST_STEPS_FOR_A_PAIR.saturating_mul(pairs));
    let runs = (allowance / STEPS_OF_A_RUN_FOR_A_PAIR.saturating_mul(pairs)).max(1);
    let mut search =
        Search { aim, best_score: aim.score(&day), best: day.clone(), day, rng: Rng::default() };
    for _ in 0..runs {
        steps.allow(allowance / runs);
        search.run(steps)?;
    }
    Ok(search.best.assignment())
}

struct Search<'a> {
    aim: Aim,
    day: SearchState<'a>,
    best: SearchState<'a>,
    best_score: Score,
    rng: Rng,
}

impl Search<'_> {
    /// Cools down once, over the steps that are allowed.
    fn run(&mut self, steps: &mut Steps<'_>) -> Result<(), PlanError> {
        let (all, rng) = (steps.allowed() as f64, &mut self.rng);
        let hottest = self.day.cost_of_a_trip() * FIRST_TEMPERATURE;
        let (mut changes, mut was_on_time) = (0, false);
        let mut accepted = self.day.clone();
        while steps.allowed() > 0 && !self.aim.is_reached(self.best_score) {
            let share_left = steps.allowed() as f64 / all;
            let temperature = hottest * (share_left * share_left + 0.002);
            self.day.deadline = self.aim.deadline(self.best_score);
            let tolerated = self.day.cost() + temperature * rng.exponential();
            steps.count(self.day.change(rng))?;

            let score = self.aim.score(&self.day);
            if score < self.best_score {
                self.best_score = score;
                steps.count(self.best.copy_all(&self.day))?;
            }
            was_on_time |= score.finish <= self.day.deadline;
            self.day.settle(&mut accepted, self.day.cost() <= tolerated);

            changes += 1;
            if changes % CHANGES_BETWEEN_ADJUSTMENTS == 0 {
                let factor = if std::mem::take(&mut was_on_time) { 0.8 } else { 1.05 };
                let dearest = if matches!(self.aim, Aim::Earliest { .. }) { 8.0 } else { 100.0 };
                self.day.lateness_price = (self.day.lateness_price * factor).clamp(0.5, dearest);
            }
        }
        Ok(())
    }
}
