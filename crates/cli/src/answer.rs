//! `ringroute solve`, `plan` and `sweep`.

use std::io::Write;

use anyhow::{Context, Result};
use ringroute::plan::{Decimal, Plan, Vary};
use ringroute::report::Sheet;
use ringroute_job::{Job, Remark, Setting};

use crate::args::{Capacities, PlanArgs, SolveArgs, SweepArgs};
use crate::load::Opened;
use crate::output::{self, Output};
use crate::progress::Progress;
use crate::say;

pub fn solve(args: &SolveArgs) -> Result<()> {
    let opened = Opened::new(&args.input, &args.settings.0, true)?;
    let total = if opened.settings.is_plain_task() {
        opened.task_total()?.to_string()
    } else {
        let job = opened.job(true)?;
        let plan = best_plan(&job)?;
        if job.request.seeks_best_depot() {
            args.input.note(&format!("the best depot is at {}", plan.depot()));
        }
        if plan.day().is_some() || plan.current().is_some() {
            Sheet::new(&plan, &job.units).findings().iter().for_each(|line| args.input.note(line));
        }
        plan.total().to_string()
    };
    output::print(|out| writeln!(out, "{total}"))
}

pub fn plan(args: &PlanArgs) -> Result<()> {
    let opened = Opened::new(&args.input, &args.settings.0, true)?;
    let output = Output::new(&args.output, &opened.input)?;
    let job = opened.job(false)?;
    output.write(&job, best_plan(&job)?.report())
}

pub fn sweep(args: &SweepArgs) -> Result<()> {
    // With nothing else to vary, `--vehicles` is the list of choices.
    let mut flags = args.settings.0.clone();
    let list = flags.text(Setting::Vehicles).filter(|_| args.capacities.is_none() && !args.depots);
    let fleets = list.map(fleets).transpose().context("--vehicles")?;
    if fleets.is_some() {
        flags.set(Setting::Vehicles, "1");
    }
    let opened = Opened::new(&args.input, &flags, args.capacities.is_none())?;
    if fleets.is_some() && opened.settings.shift.is_some() && !opened.settings.days {
        args.input.note(
            "--shift: it changes nothing here, as each number of vehicles gets its earliest finish or latest start",
        );
    }
    let output = Output::new(&args.output, &opened.input)?;
    let job = opened.job(false)?;
    let vary = match (&args.capacities, &fleets) {
        (Some(capacities), _) => Vary::Capacities(&capacities.0),
        (None, Some(fleets)) => Vary::Vehicles(fleets),
        (None, None) => Vary::Depots,
    };
    let sweep = job.sweep(vary, Progress::new("trying each choice").of_search())?;
    warn(job.warnings_of_sweep(&sweep));
    output.write(&job, job.report_of_sweep(&sweep))
}

fn best_plan(job: &Job) -> Result<Plan<'_>> {
    let plan = job.solve(Progress::new("searching").of_search())?;
    warn(job.warnings_of_plan(&plan));
    Ok(plan)
}

fn fleets(list: &str) -> Result<Vec<u32>> {
    let count = |number: Decimal| number.to_i64().and_then(|it| u32::try_from(it).ok());
    let counts = list.parse::<Capacities>()?.0.into_iter().map(count);
    counts.collect::<Option<_>>().context("expected whole numbers, such as 1..6 or 2,4")
}

fn warn(warnings: impl Iterator<Item = Box<Remark>>) {
    warnings.for_each(|warning| say::line(&format!("warning: {warning}")));
}
