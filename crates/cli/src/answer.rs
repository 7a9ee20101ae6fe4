//! `ringroute solve`, `plan` and `sweep`.

use std::io::Write;

use anyhow::Result;
use ringroute::plan::{Plan, Vary};
use ringroute_job::{Job, Remark};

use crate::args::{PlanArgs, SolveArgs, SweepArgs};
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
        if job.seeks_best_depot() {
            args.input.note(&format!("the best depot is at {}", plan.depot()));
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
    let opened = Opened::new(&args.input, &args.settings.0, args.depots)?;
    let output = Output::new(&args.output, &opened.input)?;
    let job = opened.job(false)?;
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
