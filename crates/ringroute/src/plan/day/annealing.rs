//! Simulated annealing over whole days. A step takes some visits out of their trips and puts them back
//! where they cost least (ruin and recreate), or moves trips between vehicles.

use std::cmp::Reverse;

use super::assignment::{Assignment, run_count};
use super::bound::Bound;
use super::road::NEVER;
use super::state::{SearchState, Target};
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
const PRICE_OF_A_LATE_VISIT: f64 = 0.5;
/// The price of lateness falls if a plan was on time, and else rises. It is adjusted after this many changes.
const CHANGES_BETWEEN_ADJUSTMENTS: u32 = 200;

#[derive(Clone, Copy)]
pub enum Aim {
    /// The earliest finish. The search ends at one that is `good_enough`.
    Earliest { good_enough: u64 },
    /// The least distance of a plan that keeps the target.
    Shortest(Target),
    /// For a day that starts too late. Of the plans that keep the target, which has an earlier start: the
    /// fewest visits that are late from the real start, and then the least distance.
    FewestLate(Target),
    /// The least distance with every vehicle back by `limit`, but it mostly tries for an earlier finish.
    Balanced { limit: u64, good_enough: u64 },
    /// With due times, and every vehicle back by `limit`: the latest start, up to one that is `good_enough`.
    /// No plan starts after the `bound`.
    Latest { limit: u64, good_enough: i64, bound: i64 },
}

/// Of two plans, the one with the lesser score is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// By how much the finish is after the aim's limit.
    overrun: u64,
    /// As far as the aim cares for it.
    latest_start: Reverse<i64>,
    late_visits: usize,
    distance: u128,
    finish: u64,
    visits: usize,
}

impl Aim {
    fn score(self, state: &SearchState<'_>) -> Score {
        let (limit, start) = match self {
            Self::Earliest { .. } => (0, 0),
            Self::Shortest(target) | Self::FewestLate(target) => (target.finish, target.start),
            Self::Balanced { limit, .. } => (limit, 0),
            Self::Latest { limit, .. } => (limit, NEVER),
        };
        let finish = state.finish();
        Score {
            overrun: finish.saturating_sub(limit),
            latest_start: Reverse(state.latest_start().min(start)),
            late_visits: state.late_visits(),
            distance: state.distance,
            finish,
            visits: state.visit_count,
        }
    }

    /// What the vehicles are held to, and the least and the most that it costs to miss that by a tick.
    fn target(self, best: Score, run: u64, share_left: f64) -> (Target, [f64; 2]) {
        match self {
            // A plan that ends only a little earlier may take much more work.
            Self::Earliest { .. } if run % 2 == 1 => (Target::finish(best.finish - 1), [4.0, 40.0]),
            Self::Earliest { .. } => (Target::finish(best.finish - 1), [0.5, 8.0]),
            Self::Shortest(target) | Self::FewestLate(target) => (target, [0.5, 100.0]),
            Self::Balanced { .. } => (Target::finish(best.finish - 1), [0.2, 0.2]),
            Self::Latest { limit, bound, .. } => {
                // A target well past the best start presses on every vehicle, and not only on the latest.
                let Reverse(start) = best.latest_start;
                let ahead = ((bound - start) as f64 * share_left / 2.0) as i64;
                (Target { finish: limit, start: start + 1 + ahead }, [20.0, 100.0])
            }
        }
    }

    /// Whether the search may end at this `score`. No plan is shorter than `least_distance`.
    fn is_reached(self, score: Score, least_distance: u128) -> bool {
        match self {
            Self::Earliest { good_enough } | Self::Balanced { good_enough, .. } => {
                score.finish <= good_enough
            }
            Self::Latest { good_enough, .. } => score.latest_start.0 >= good_enough,
            Self::Shortest(_) => score.distance <= least_distance,
            Self::FewestLate(_) => score.late_visits <= 1 && score.distance <= least_distance,
        }
    }

    /// As a share of the cost of a trip.
    fn first_temperature(self) -> f64 {
        if let Self::Latest { .. } = self { 0.2 } else { 0.08 }
    }

    fn standing_price(self) -> f64 {
        if let Self::Earliest { .. } | Self::Latest { .. } = self {
            1.0
        } else {
            WEIGHT_OF_STANDING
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
    let vehicles = vehicles.min(2 * MOST_TRIPS as u32) as usize;
    let mut state = SearchState::new(road, &start, vehicles, aim.standing_price());
    if let Aim::FewestLate(_) = aim {
        state.late_visit_price = state.cost_of_a_trip() * PRICE_OF_A_LATE_VISIT;
    }
    let (mut best, mut best_score) = (state.clone(), aim.score(&state));
    let (mut accepted, rng) = (state.clone(), &mut Rng::seeded(attempt.seed));

    let pairs = (state.visit_count as u64 + 3).pow(2);
    let allowance = attempt.steps.min(MOST_STEPS_FOR_A_PAIR.saturating_mul(pairs));
    let runs = (allowance / STEPS_OF_A_RUN_FOR_A_PAIR.saturating_mul(pairs)).max(1);
    // Each run cools down once.
    for run in 0..runs {
        steps.allow(allowance / runs);
        let hottest = state.cost_of_a_trip() * aim.first_temperature();
        let (mut changes, mut was_on_time) = (0, false);
        while steps.allowed() > 0 && !aim.is_reached(best_score, least_distance) {
            let share_left = steps.allowed() as f64 / (allowance / runs) as f64;
            let temperature = hottest * (share_left * share_left + 0.002);
            let (target, [cheapest, dearest]) = aim.target(best_score, run, share_left);
            state.target = target;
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
            was_on_time |= score.finish <= target.finish && state.latest_start() >= target.start;
            state.settle(&mut accepted, state.cost() <= tolerated);

            changes += 1;
            if changes % CHANGES_BETWEEN_ADJUSTMENTS == 0 {
                state.lateness_price *= if std::mem::take(&mut was_on_time) { 0.8 } else { 1.05 };
            }
        }
    }
    Ok(best.assignment())
}
