//! `ringroute solve`, `plan` and `sweep`.

use std::io::Write;

use anyhow::{Context, Result};
use ringroute::plan::{Depot, Plan, Vary};
use ringroute_job::{Job, Remark, Setting};

use crate::args::{PlanArgs, SolveArgs, SweepArgs};
use crate::output::{self, Output};
use crate::progress::Progress;
use crate::{load, say};

pub fn solve(args: &SolveArgs) -> Result<()> {
    let settings = &args.settings.0;
    let input = load::open(&args.input, settings, true)?;
    let total = if ringroute_job::is_plain_task(settings) {
        let reader = args.input.task_reader().sort(settings.has(Setting::Sort));
        let total = reader.solve_file(&input.file).map_err(ringroute_job::task_error);
        total.context(input.name)?.to_string()
    } else {
        let job = load::job(&args.input, settings, &input, true)?;
        let plan = best_plan(&job)?;
        if job.settings.parsed(Setting::Depot)? == Some(Depot::Best) {
            args.input.note(&format!("the best depot is at {}", plan.depot()));
        }
        plan.total().to_string()
    };
    output::print(|out| writeln!(out, "{total}"))
}

pub fn plan(args: &PlanArgs) -> Result<()> {
    let input = load::open(&args.input, &args.settings.0, true)?;
    let output = Output::new(&args.output, &input)?;
    let job = load::job(&args.input, &args.settings.0, &input, false)?;
    output.write(&job, best_plan(&job)?.report())
}

pub fn sweep(args: &SweepArgs) -> Result<()> {
    let input = load::open(&args.input, &args.settings.0, args.depots)?;
    let output = Output::new(&args.output, &input)?;
    let job = load::job(&args.input, &args.settings.0, &input, false)?;
    let vary = args.capacities.as_ref().map_or(Vary::Depots, |list| Vary::Capacities(&list.0));
    let sweep = job.sweep(vary, Progress::new("trying each choice").of_search())?;
    warn(job.doubt_of_sweep(&sweep));
    output.write(&job, sweep.report())
}

fn best_plan(job: &Job) -> Result<Plan<'_>> {
    let plan = job.solve(Progress::new("searching").of_search())?;
    warn(job.doubt_of_plan(&plan));
    Ok(plan)
}

fn warn(doubt: Option<Box<Remark>>) {
    if let Some(doubt) = doubt {
        say::line(&format!("warning: {doubt}"));
    }
}
