//! `ringroute solve`.

use std::io::Write;

use anyhow::{Context, Result};

use crate::args::ProblemArgs;
use crate::load::{self, Loaded};
use crate::{output, report};

pub fn run(args: &ProblemArgs) -> Result<()> {
    let input = load::open(args, true)?;
    let total = if args.is_table() || args.depot.is_some() {
        let loaded = Loaded::read(args, &input, false)?;
        let plan = loaded.plan()?;
        if loaded.depot.is_none() {
            report::note(format!("the best depot is at {}", plan.depot()));
        }
        plan.total().to_string()
    } else {
        let total = load::task_reader(args).solve_file(&input.file).map_err(load::advise);
        total.context(input.name)?.to_string()
    };
    output::print(|out| writeln!(out, "{total}"))
}
