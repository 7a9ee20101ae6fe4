//! `ringroute plan`. Trips are written as they are worked out, and never held.

use std::io::{self, Write};

use anyhow::Result;
use ringroute::plan::{Plan, Stop};

use crate::args::{Format, PlanArgs};
use crate::escape::{self, Json};
use crate::load::{self, Loaded};
use crate::output::{Out, Output};

pub fn run(args: &PlanArgs) -> Result<()> {
    let input = load::open(&args.problem, true)?;
    let output = Output::new(&args.output, &input)?;
    let loaded = Loaded::read(&args.problem, &input, true)?;
    let plan = loaded.plan()?;
    output.write(|out| match output.format {
        Format::Text => write!(out, "{plan}"),
        Format::Json => json(out, &plan),
        Format::Csv => csv(out, &plan),
        Format::Svg => out.write_all(plan.to_svg().as_bytes()),
    })
}

fn json(out: &mut Out<'_>, plan: &Plan<'_>) -> io::Result<()> {
    writeln!(out, "{{\n  \"total\": {},", plan.total())?;
    writeln!(out, "  \"trip_count\": {},", plan.trip_count())?;
    writeln!(out, "  \"length\": {},", escape::or_null(plan.problem().length()))?;
    writeln!(out, "  \"capacity\": {},", plan.capacity())?;
    write!(out, "  \"depot\": {},\n  \"at_depot\": ", plan.depot())?;
    json_drops(out, plan.at_depot())?;
    write!(out, ",\n  \"trips\": [")?;
    for (index, trip) in plan.trips().enumerate() {
        write!(
            out,
            "{}{{\"route\": \"{}\", \"repeat\": {}, \"distance\": {}, \"load\": {}, \"drops\": ",
            escape::next_line(index),
            trip.route(),
            trip.repeat(),
            trip.distance(),
            trip.load()
        )?;
        json_drops(out, trip.drops())?;
        write!(out, "}}")?;
    }
    writeln!(out, "\n  ]\n}}")
}

fn json_drops<'a>(out: &mut Out<'_>, drops: impl Iterator<Item = Stop<'a>>) -> io::Result<()> {
    write!(out, "[")?;
    for (index, drop) in drops.enumerate() {
        let comma = if index == 0 { "" } else { ", " };
        write!(
            out,
            "{comma}{{\"position\": {}, \"quantity\": {}",
            drop.position(),
            drop.quantity()
        )?;
        if let Some(name) = drop.name() {
            write!(out, ", \"name\": {}", Json(name))?;
        }
        write!(out, "}}")?;
    }
    write!(out, "]")
}

/// Trips are numbered as on the trip sheet; drops at the depot are trip 0.
fn csv(out: &mut Out<'_>, plan: &Plan<'_>) -> io::Result<()> {
    writeln!(out, "trip,route,repeat,distance,load,position,quantity,name")?;
    let mut row = |trip: &str, drop: Stop<'_>| {
        let name = drop.name().map(escape::csv).unwrap_or_default();
        writeln!(out, "{trip},{},{},{name}", drop.position(), drop.quantity())
    };
    plan.at_depot().try_for_each(|drop| row("0,depot,1,0,0", drop))?;
    let mut number = 1;
    for trip in plan.trips() {
        let (route, repeat) = (trip.route(), trip.repeat());
        let cells = format!("{number},{route},{repeat},{},{}", trip.distance(), trip.load());
        trip.drops().try_for_each(|drop| row(&cells, drop))?;
        number += u128::from(repeat);
    }
    Ok(())
}
