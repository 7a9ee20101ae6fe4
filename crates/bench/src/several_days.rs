//! Several days: how many more they are than if each day might serve the whole road.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use ringroute::plan::{Clock, Depot, Problem, Request, Stops, unwatched};

use crate::{Bench, measure};

/// The road's length and the pit's place on it in km, the tonnes for each 100 m, and the vehicles.
const ROADS: [(i64, i64, i64, u32); 6] = [
    (6, 2, 100, 2),
    (18, 6, 120, 6),
    (18, 0, 60, 5),
    (30, 21, 90, 8),
    (40, 10, 110, 8),
    (120, 0, 20, 12),
];

pub fn run(_: &Bench) -> Result<()> {
    measure::head("road, km | pit at | trips | vehicles | days | mixing the road | bound | s");
    let clock = Clock::new(40_000.into())
        .load_time(Duration::from_mins(8))
        .stop_time(Duration::from_mins(4));
    for (length, pit, tonnes, vehicles) in ROADS {
        let mut stops = Stops::line();
        for heap in 0..10 * length {
            stops.add((100 * heap).into(), (tonnes + heap * 37 % 11).into(), None)?;
        }
        let problem = Problem::from(stops);
        let depot = Depot::At((1000 * pit).into());
        let request = Request::new(20.into())
            .depot(depot)
            .spur(1500.into())
            .clock(clock)
            .shift(Duration::from_hours(8));

        let start = Instant::now();
        let plan = problem.solve(&request.clone().vehicles(vehicles).days(true), unwatched)?;
        let seconds = start.elapsed().as_secs_f64();
        let (days, bound) =
            plan.day().and_then(|day| day.days().zip(day.days_lower_bound())).context("no days")?;
        // The fewest vehicles for one shift are the fewest shifts, however they are spread over days.
        let mixed =
            problem.solve(&request, unwatched)?.vehicles().len().div_ceil(vehicles as usize);
        println!(
            "| {length} | {pit} | {} | {vehicles} | {days} | {mixed} | {bound} | {seconds:.2} |",
            plan.trip_count()
        );
    }
    Ok(())
}
