//! Simulated annealing over whole days. A step takes some visits out of their trips and puts them back
//! where they cost least (ruin and recreate), or moves trips between vehicles.

use super::assignment::{Assignment, run_count};
use super::bound::Bound;
use super::state::SearchState;
use crate::plan::Result;
use crate::plan::effort::{self, Attempt, Steps};
use crate::plan::rng::Rng;

/// With more trips, one step takes too long, and sharing them out is nearly as good.
const MOST_TRIPS: u128 = 3_000;
/// The sum of thousands of trips that are longer might not fit 64 bits.
const MOST_TICKS_OF_A_TRIP: u64 = 10u64.pow(15);
/// A small round has been tried in all ways long before its steps are used up.
const MOST_STEPS_FOR_A_PAIR: u64 = 120_000;
/// A run gets about this many steps for each pair of visits. More steps go to more runs.
const STEPS_OF_A_RUN_FOR_A_PAIR: u64 = 40_000;
/// Where the distance counts, time at the depot and at stops still counts this much.
const WEIGHT_OF_STANDING: f64 = 0.02;
/// As a share of the cost of a trip.
const FIRST_TEMPERATURE: f64 = 0.08;
/// The price of lateness falls if a plan was on time, and else rises. It is adjusted after this many changes.
const CHANGES_BETWEEN_ADJUSTMENTS: u32 = 200;

#[derive(Clone, Copy)]
pub enum Aim {
    /// The earliest finish. The search ends at one that is `good_enough`.
    Earliest { good_enough: u64 },
    /// The least distance with every vehicle back by `limit`.
    Shortest { limit: u64 },
    /// The same, but it mostly tries for an earlier finish at no more distance.
    Balanced { limit: u64, good_enough: u64 },
}

/// Of two plans, the one with the lesser score is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// By how much the finish is after the aim's limit.
    overrun: u64,
    distance: u128,
    finish: u64,
    visits: usize,
}

impl Aim {
    fn score(self, state: &SearchState<'_>) -> Score {
        let limit = match self {
            Self::Earliest { .. } => 0,
            Self::Shortest { limit } | Self::Balanced { limit, .. } => limit,
        };
        let (distance, finish, visits) = (state.distance, state.finish(), state.visit_count);
        Score { overrun: finish.saturating_sub(limit), distance, finish, visits }
    }

    /// The time after which a vehicle counts as late, and the least and the most that a tick of that costs.
    fn lateness(self, best: Score, run: u64) -> (u64, [f64; 2]) {
        match self {
            // A plan that ends only a little earlier may take much more work.
            Self::Earliest { .. } if run % 2 == 1 => (best.finish - 1, [4.0, 40.0]),
            Self::Earliest { .. } => (best.finish - 1, [0.5, 8.0]),
            Self::Shortest { limit } => (limit, [0.5, 100.0]),
            Self::Balanced { .. } => (best.finish - 1, [0.2, 0.2]),
        }
    }
}

/// Whether a search of so many `steps` can do any good.
pub fn is_worthwhile(trips: u128, stops: usize, steps: u64) -> bool {
    (1..=MOST_TRIPS).contains(&trips) && effort::most_setups(steps, stops) > 0
}

/// The best plan for `aim` that it finds from `start` in one `attempt`.
pub fn improve(
    bound: &Bound<'_>,
    start: Assignment,
    vehicles: u32,
    aim: Aim,
    attempt: Attempt,
    steps: &mut Steps<'_>,
) -> Result<Assignment> {
    let (road, least_distance) = (bound.road, bound.sum().units());
    if !is_worthwhile(run_count(start.batches()), road.stops.len(), attempt.steps)
        || start.batches().any(|batch| batch.trip.duration(road) > MOST_TICKS_OF_A_TRIP)
    {
        return Ok(start);
    }
    let is_reached = |score: Score| match aim {
        Aim::Shortest { .. } => score.distance <= least_distance,
        Aim::Earliest { good_enough } | Aim::Balanced { good_enough, .. } => {
            score.finish <= good_enough
        }
    };
    let vehicles = vehicles.min(2 * MOST_TRIPS as u32) as usize;
    let standing_price = if let Aim::Earliest { .. } = aim { 1.0 } else { WEIGHT_OF_STANDING };
    let mut state = SearchState::new(road, &start, vehicles, standing_price);
    let (mut best, mut best_score) = (state.clone(), aim.score(&state));
    let (mut accepted, rng) = (state.clone(), &mut Rng::seeded(attempt.seed));

    let pairs = (state.visit_count as u64 + 3).pow(2);
    let allowance = attempt.steps.min(MOST_STEPS_FOR_A_PAIR.saturating_mul(pairs));
    let runs = (allowance / STEPS_OF_A_RUN_FOR_A_PAIR.saturating_mul(pairs)).max(1);
    // Each run cools down once.
    for run in 0..runs {
        steps.allow(allowance / runs);
        let hottest = state.cost_of_a_trip() * FIRST_TEMPERATURE;
        let (mut changes, mut was_on_time) = (0, false);
        while steps.allowed() > 0 && !is_reached(best_score) {
            let share_left = steps.allowed() as f64 / (allowance / runs) as f64;
            let temperature = hottest * (share_left * share_left + 0.002);
            let (deadline, [cheapest, dearest]) = aim.lateness(best_score, run);
            state.deadline = deadline;
            state.lateness_price = state.lateness_price.clamp(cheapest, dearest);
            let tolerated = state.cost() + temperature * rng.exponential();
            steps.count(state.change(rng))?;
            if state.has_overlong_trip() {
                state.settle(&mut accepted, false);
                continue;
            }

            let score = aim.score(&state);
            if score < best_score {
                best_score = score;
                steps.count(best.copy_all(&state))?;
            }
            was_on_time |= score.finish <= deadline;
            state.settle(&mut accepted, state.cost() <= tolerated);

            changes += 1;
            if changes % CHANGES_BETWEEN_ADJUSTMENTS == 0 {
                state.lateness_price *= if std::mem::take(&mut was_on_time) { 0.8 } else { 1.05 };
            }
        }
    }
    Ok(best.assignment())
}
