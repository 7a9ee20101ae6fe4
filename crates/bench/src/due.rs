//! Due times: how near its bound the latest start comes, and how the plans compare with other solvers'.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use ringroute::plan::{Clock, Day, Problem, Request, Stops, unwatched};

use crate::{Bench, inputs, measure};

/// The stops, the capacity and the vehicles.
const ROUNDS: [(usize, i64, u32); 5] =
    [(16, 30, 2), (60, 40, 4), (120, 40, 9), (400, 120, 20), (1000, 200, 50)];
/// In metres.
const LENGTH: u32 = 40_000;

pub fn run(_: &Bench) -> Result<()> {
    seeded()?;
    std::env::var_os("DUE_ROUNDS").map_or(Ok(()), |list| compared(Path::new(&list)))
}

/// The day, the total and the seconds that it took.
fn timed(problem: &Problem, request: &Request) -> Result<(Day, f64, f64)> {
    let start = Instant::now();
    let plan = problem.solve(request, unwatched)?;
    Ok((plan.day().context("no day")?, plan.total().to_f64(), start.elapsed().as_secs_f64()))
}

fn seeded() -> Result<()> {
    measure::head(
        "stops | vehicles | minutes before the bound | s | vehicles from 06:00 | bound | s",
    );
    let clock = Clock::new(36_000.into())
        .load_time(Duration::from_mins(10))
        .stop_time(Duration::from_mins(3))
        .unit_time(Duration::from_secs(10));
    for (count, capacity, vehicles) in ROUNDS {
        let mut stops = Stops::ring(LENGTH.into())?;
        for (index, position) in inputs::uniform(count, LENGTH).into_iter().enumerate() {
            let mixed = position.wrapping_mul(2_654_435_761) >> 8;
            stops.add(position.into(), (1 + mixed % 12).into(), Some(&index.to_string()))?;
            stops.add_due_time(Duration::from_mins((7 * 60 + mixed / 12 % 6 * 30).into()))?;
        }
        let (problem, request) =
            (Problem::from(stops), Request::new(capacity.into()).whole_orders(true));
        let (latest, _, seconds) =
            timed(&problem, &request.clone().vehicles(vehicles).clock(clock.start_latest()))?;
        let (fewest, _, more_seconds) =
            timed(&problem, &request.clock(clock.start(Duration::from_hours(6))))?;
        ensure!(fewest.worst_lateness() == 0, "a plan with vehicles to spare is late");
        let (start, bound) =
            latest.latest_start().zip(latest.latest_start_upper_bound()).context("no start")?;
        println!(
            "| {count} | {vehicles} | {:.1} | {seconds:.2} | {} | {} | {more_seconds:.2} |",
            (bound - start) as f64 / 60.0,
            fewest.vehicles(),
            fewest.vehicles_lower_bound()
        );
    }
    Ok(())
}

/// The rounds of a `list`, whose columns `docs/performance.md` names, against the figures that it has.
fn compared(list: &Path) -> Result<()> {
    println!();
    measure::head(
        "round | distance ÷ theirs | s | minutes later than theirs | minutes before the bound | s",
    );
    let (mut ratios, mut gains) = (Vec::new(), Vec::new());
    for line in std::fs::read_to_string(list)?.lines().skip(1) {
        let cells: [&str; 11] =
            Vec::from_iter(line.split('\t')).try_into().ok().context("expected 11 columns")?;
        let [file, road, length, capacity, load, stop, unit, vehicles, start, distance, latest] =
            cells;
        let empty = if road == "line" { Stops::line() } else { Stops::ring(length.parse()?)? };
        let problem = read(&list.with_file_name(file), empty)?;
        let seconds = |text: &str| text.parse().map(Duration::from_secs);
        let clock = Clock::new(36.into())
            .load_time(seconds(load)?)
            .stop_time(seconds(stop)?)
            .unit_time(seconds(unit)?);
        let request = Request::new(capacity.parse()?)
            .one_way(road == "one-way")
            .whole_orders(true)
            .vehicles(vehicles.parse()?);

        let (day, total, seconds) =
            timed(&problem, &request.clone().clock(clock.start(time_of_day(start)?)))?;
        ensure!(day.worst_lateness() == 0, "the plan for {file} is late");
        let (day, _, more_seconds) = timed(&problem, &request.clock(clock.start_latest()))?;
        let (start, bound) =
            day.latest_start().zip(day.latest_start_upper_bound()).context("no start")?;
        let (ratio, gain) =
            (total / distance.parse::<f64>()?, (start - latest.parse::<i64>()?) as f64 / 60.0);
        let gap = (bound - start) as f64 / 60.0;
        println!(
            "| {file} | {ratio:.3} | {seconds:.2} | {gain:.1} | {gap:.1} | {more_seconds:.2} |"
        );
        ratios.push(ratio);
        gains.push(gain);
    }
    let mean = |all: &[f64]| all.iter().sum::<f64>() / all.len() as f64;
    println!("| mean | {:.3} | | {:.1} | | |", mean(&ratios), mean(&gains));
    Ok(())
}

/// A table with a name, a position, a quantity and a due time in each row.
fn read(table: &Path, mut stops: Stops) -> Result<Problem> {
    for line in std::fs::read_to_string(table)?.lines().skip(1) {
        let [name, position, quantity, due] =
            Vec::from_iter(line.split(',')).try_into().ok().context("expected 4 columns")?;
        stops.add(position.parse()?, quantity.parse()?, Some(name))?;
        if !due.is_empty() {
            stops.add_due_time(time_of_day(due)?)?;
        }
    }
    Ok(stops.into())
}

fn time_of_day(text: &str) -> Result<Duration> {
    let (hours, minutes) = text.split_once(':').context("expected a time such as 07:30")?;
    Ok(Duration::from_hours(hours.parse()?) + Duration::from_mins(minutes.parse()?))
}
