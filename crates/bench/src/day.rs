//! The working day: how near its bounds it comes, and how long that takes.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use ringroute::plan::{Clock, Problem, Request, Stops, unwatched};

use crate::{Bench, inputs, measure};

/// The stops, their largest quantity, the capacity and the vehicles.
const ROUNDS: [(usize, u32, i64, u32); 6] = [
    (15, 40, 120, 3),
    (40, 8, 20, 4),
    (120, 45, 14, 6),
    (200, 16, 90, 4),
    (200, 60, 300, 8),
    (10, 4_000_000, 20, 40),
];
/// In metres.
const LENGTH: u32 = 40_000;

pub fn run(_: &Bench) -> Result<()> {
    measure::head("stops | trips | vehicles | finish ÷ bound | s | vehicles for 6 h | bound | s");
    let clock = Clock::new(30_000.into())
        .load_time(Duration::from_mins(10))
        .stop_time(Duration::from_mins(4))
        .unit_time(Duration::from_secs(10));
    for (count, largest, capacity, vehicles) in ROUNDS {
        let mut stops = Stops::ring(LENGTH.into())?;
        for (index, position) in inputs::uniform(count, LENGTH).into_iter().enumerate() {
            let quantity = 1 + position.wrapping_mul(2_654_435_761) % largest;
            stops.add(position.into(), quantity.into(), Some(&index.to_string()))?;
        }
        let (problem, request) = (Problem::from(stops), Request::new(capacity.into()).clock(clock));
        let timed = |request: Request| {
            let start = Instant::now();
            let plan = problem.solve(&request, unwatched)?;
            anyhow::Ok((
                plan.day().context("no day")?,
                plan.trip_count(),
                start.elapsed().as_secs_f64(),
            ))
        };
        let (early, trips, seconds) = timed(request.clone().vehicles(vehicles))?;
        let (few, _, more_seconds) = timed(request.shift(Duration::from_hours(6)))?;
        let [finish, bound] =
            [early.finish(), early.finish_lower_bound()].map(|it| it.unwrap_or(0) as f64);
        println!(
            "| {count} | {trips} | {vehicles} | {:.3} | {seconds:.2} | {} | {} | {more_seconds:.2} |",
            finish / bound,
            few.vehicles(),
            few.vehicles_lower_bound()
        );
    }
    Ok(())
}
