//! The reply to each kind of call. Its first byte says whether the rest is what was wanted, or the
//! JSON of a message that says why not.

use ringroute::report::Format;
use ringroute_job::{BYTE_ORDER_MARK, Result, Round, Start};
use serde::Serialize;

use crate::call::{Call, Want};
use crate::message::Message;
use crate::workspace::{NO_ROWS, Workspace};
use crate::{charts, download, keeping, marks, plan, saved, table};

const DONE: u8 = 1;
const REFUSED: u8 = 2;

pub fn to(call: &Call, workspace: &mut Workspace) -> Vec<u8> {
    let mut out = vec![DONE];
    if let Err(error) = write(call, workspace, &mut out) {
        out = vec![REFUSED];
        let _ = json(&Message::new(&error, &call.settings), &mut out);
    }
    out
}

fn write(call: &Call, workspace: &mut Workspace, out: &mut Vec<u8>) -> Result<()> {
    match call.want {
        // A line of JSON, and then the bytes of the round's own file.
        Want::Opened => {
            if let Start::Round(round) = Round::find(&workspace.bytes[..])? {
                json(&saved::opened(&round), out)?;
                out.push(b'\n');
                out.extend(round.file);
            }
        }
        Want::Marks => json(&marks::of(workspace, call), out)?,
        Want::CarriedMarks => json(&marks::carry(workspace, call), out)?,
        Want::Round => out.extend(saved::round(workspace, call).to_json()?.bytes()),
        Want::Table => {
            json(&table::input(&workspace.read(call, call.rows.0..=call.rows.1), call), out)?
        }
        Want::EditedTable => out.extend(download::csv(workspace, call)?.bytes()),
        Want::Keeping => json(&keeping::of(workspace, call)?, out)?,
        want => {
            let job = workspace.read(call, NO_ROWS).job?;
            if matches!(want, Want::PlanInHand) && !workspace.reuse_plan_for(&job) {
                return json(&(), out);
            }
            let (plan, sweeps) = workspace.solve(&job)?;
            match want {
                Want::Plan | Want::PlanInHand => json(&plan::shown(plan, &job, call), out)?,
                Want::Charts => json(&charts::of(plan, &job, sweeps, call.width), out)?,
                Want::Csv => {
                    out.extend(BYTE_ORDER_MARK.bytes());
                    job.write(plan.report(), Format::Csv, out)?;
                }
                Want::Json => job.write(plan.report(), Format::Json, out)?,
                Want::Svg => job.write(plan.report(), Format::Svg, out)?,
                _ => job.write(plan.report(), Format::Html, out)?,
            }
        }
    }
    Ok(())
}

fn json(value: &impl Serialize, out: &mut Vec<u8>) -> Result<()> {
    Ok(serde_json::to_writer(out, value).map_err(std::io::Error::from)?)
}
