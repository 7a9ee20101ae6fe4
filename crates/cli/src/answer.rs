//! `ringroute solve`, `plan` and `sweep`.

use std::io::Write;

use anyhow::Result;
use ringroute::plan::{Depot, Plan, Vary};
use ringroute_job::{Job, Remark, Setting};

use crate::args::{PlanArgs, SolveArgs, SweepArgs};
use crate::output::{self, Output};
use crate::progress::Progress;
use crate::{load, say};

pub fn solve(args: &SolveArgs) -> Result<()> {
    let (input, source) = load::open(&args.input, &args.settings.0, true)?;
    let total = if ringroute_job::is_plain_task(&source.settings) {
        load::task_total(&args.input, &input, &source)?.to_string()
    } else {
        let job = load::job(&args.input, &input, &source, true)?;
        let plan = best_plan(&job)?;
        if job.settings.parsed(Setting::Depot)? == Some(Depot::Best) {
            args.input.note(&format!("the best depot is at {}", plan.depot()));
        }
        plan.total().to_string()
    };
    output::print(|out| writeln!(out, "{total}"))
}

pub fn plan(args: &PlanArgs) -> Result<()> {
    let (input, source) = load::open(&args.input, &args.settings.0, true)?;
    let output = Output::new(&args.output, &input)?;
    let job = load::job(&args.input, &input, &source, false)?;
    output.write(&job, best_plan(&job)?.report())
}

pub fn sweep(args: &SweepArgs) -> Result<()> {
    let (input, source) = load::open(&args.input, &args.settings.0, args.depots)?;
    let output = Output::new(&args.output, &input)?;
    let job = load::job(&args.input, &input, &source, false)?;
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
