//! The writer of plans against `serde_json`, which writes all other JSON.

use std::io;

use anyhow::{Result, ensure};
use ringroute::plan::{Decimal, Plan, Problem, Request, Route, Stops, Trip, unwatched};
use ringroute::report::Format;
use ringroute::text::json::write_json;
use serde::{Serialize, Serializer};

use crate::inputs::{self, LENGTH};
use crate::{Bench, measure};

const TRIPS: usize = 1_000_000;

/// A plan's trips alone. Their numbers are whole, which is the best case for `serde_json`.
#[derive(Serialize)]
struct Trips<'a> {
    #[serde(serialize_with = "each_trip")]
    trips: &'a Plan<'a>,
}

#[derive(Serialize)]
struct TripRecord {
    route: &'static str,
    repeat: u64,
    distance: Option<i64>,
    load: Option<i64>,
    drops: [DropRecord; 1],
    pickups: [DropRecord; 0],
    returns: bool,
}

#[derive(Default, Serialize)]
struct DropRecord {
    position: Option<i64>,
    quantity: Option<i64>,
}

fn each_trip<S: Serializer>(plan: &Plan<'_>, serializer: S) -> Result<S::Ok, S::Error> {
    let record = |trip: Trip<'_>| {
        let only_drop = trip.visits().next().map(|visit| DropRecord {
            position: visit.stop().position().to_i64(),
            quantity: visit.dropped().to_i64(),
        });
        TripRecord {
            // With a capacity of 1, no trip is a lap.
            route: if trip.route() == Route::Clockwise { "clockwise" } else { "counterclockwise" },
            repeat: trip.repeat(),
            distance: trip.distance().to_i64(),
            load: trip.load().to_i64(),
            drops: [only_drop.unwrap_or_default()],
            pickups: [],
            returns: trip.returns(),
        }
    };
    serializer.collect_seq(plan.trips().map(record))
}

pub fn run(_: &Bench) -> Result<()> {
    let (mut stops, one) = (Stops::ring(LENGTH.into())?, Decimal::from(1));
    for position in inputs::uniform(TRIPS, LENGTH) {
        stops.add(position.into(), one, None)?;
    }
    let problem = Problem::from(stops);
    let plan = problem.solve(&Request::new(one), unwatched)?;

    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    plan.report().write(Format::Json, &mut ours)?;
    write_json(&mut theirs, &Trips { trips: &plan })?;
    ensure!(ours.ends_with(&theirs["{".len()..]), "the two writers give different trips");

    let sink = || io::BufWriter::with_capacity(1 << 16, std::hint::black_box(io::sink()));
    let mut ours = || Ok(plan.report().write(Format::Json, sink())?);
    let mut theirs = || Ok(write_json(sink(), &Trips { trips: &plan })?);
    let [time, other] = measure::race(11, [&mut ours, &mut theirs])?;
    measure::head("the same bytes | ms | `serde_json` ms | times faster");
    println!("| 10^6 trips as JSON | {time:.0} | {other:.0} | {:.1} |", other / time);
    Ok(())
}
