//! `ringroute sweep`.

use std::io::{self, Write};

use anyhow::Result;
use ringroute::plan::Sweep;

use crate::args::{Format, SweepArgs};
use crate::escape::{self, Json};
use crate::load::{self, Loaded};
use crate::output::{Out, Output};
use crate::progress::Progress;

pub fn run(args: &SweepArgs) -> Result<()> {
    let input = load::open(&args.problem, args.depots)?;
    let output = Output::new(&args.output, &input)?;
    let Loaded { problem, capacity, depot } = Loaded::read(&args.problem, &input, true)?;
    let mut progress = Progress::new("trying each choice");
    let show = move |done, all| progress.show(done, all);
    let sweep = match &args.capacities {
        Some(capacities) => problem.sweep_capacities(&capacities.0, depot, show)?,
        None => problem.sweep_depots(capacity, show)?,
    };
    output.write(|out| match output.format {
        Format::Text => write!(out, "{sweep}"),
        Format::Json => json(out, &sweep),
        Format::Csv => csv(out, &sweep, args.depots),
        Format::Svg => out.write_all(sweep.to_svg().as_bytes()),
    })
}

fn json(out: &mut Out<'_>, sweep: &Sweep<'_>) -> io::Result<()> {
    write!(out, "{{\n  \"choices\": [")?;
    for (index, choice) in sweep.choices().iter().enumerate() {
        let (capacity, depot) = (choice.capacity(), choice.depot());
        write!(out, "{}{{\"capacity\": {capacity}, \"depot\": {depot}", escape::next_line(index))?;
        if let Some(name) = choice.depot_name() {
            write!(out, ", \"depot_name\": {}", Json(name))?;
        }
        write!(out, ", \"total\": {}, \"trips\": {}}}", choice.total(), choice.trip_count())?;
    }
    writeln!(out, "\n  ]\n}}")
}

fn csv(out: &mut Out<'_>, sweep: &Sweep<'_>, by_depot: bool) -> io::Result<()> {
    writeln!(out, "{},total,trips", if by_depot { "depot" } else { "capacity" })?;
    sweep.choices().iter().try_for_each(|choice| {
        let varied = if by_depot { choice.depot() } else { choice.capacity() };
        writeln!(out, "{varied},{},{}", choice.total(), choice.trip_count())
    })
}
