//! `ringroute solve`, `plan` and `sweep`.

use std::io::Write;

use anyhow::{Context, Result, anyhow};
use ringroute::plan::{Depot, Plan, PlanError, Vary};

use crate::args::{PlanArgs, ProblemArgs, SweepArgs};
use crate::load::{self, Loaded};
use crate::output::{self, Output};
use crate::progress::Progress;

pub fn solve(args: &ProblemArgs) -> Result<()> {
    let input = load::open(args, true)?;
    let total = if args.is_plain_task() {
        let total = load::task_reader(args).solve_file(&input.file).map_err(load::advise);
        total.context(input.name)?.to_string()
    } else {
        let loaded = Loaded::read(args, &input, false)?;
        let plan = best_plan(&loaded)?;
        if args.depot() == Some(Depot::Best) {
            args.note(&format!("the best depot is at {}", plan.depot()));
        }
        plan.total().to_string()
    };
    output::print(|out| writeln!(out, "{total}"))
}

pub fn plan(args: &PlanArgs) -> Result<()> {
    let input = load::open(&args.problem, true)?;
    let output = Output::new(&args.output, &input)?;
    let loaded = Loaded::read(&args.problem, &input, true)?;
    output.write(best_plan(&loaded)?.report(), loaded.reading.as_ref())
}

pub fn sweep(args: &SweepArgs) -> Result<()> {
    let input = load::open(&args.problem, args.depots)?;
    let output = Output::new(&args.output, &input)?;
    let loaded = Loaded::read(&args.problem, &input, true)?;
    let vary = args.capacities.as_ref().map_or(Vary::Depots, |list| Vary::Capacities(&list.0));
    let progress = Progress::new("trying each choice").of_search();
    let sweep = loaded.problem.sweep(&loaded.request, vary, progress).map_err(advise)?;
    output.write(sweep.report(), loaded.reading.as_ref())
}

fn best_plan(loaded: &Loaded) -> Result<Plan<'_>> {
    let progress = Progress::new("trying depots").of_search();
    loaded.problem.solve(&loaded.request, progress).map_err(|error| match error {
        PlanError::TooMuchWork { .. } => anyhow!("--depot best: {error}"),
        _ => advise(error),
    })
}

/// `error`, with the flag that may mend it.
fn advise(error: PlanError) -> anyhow::Error {
    match error {
        PlanError::OneWayLine => anyhow!("{error}; give --length, or leave out --one-way"),
        PlanError::PickupsWithoutReturn => {
            anyhow!("{error}; leave out --no-return or --pickup-column")
        }
        PlanError::MixedPickups { .. } => anyhow!("{error}; try --one-way"),
        _ => error.into(),
    }
}
