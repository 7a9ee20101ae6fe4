//! The reply to each kind of call. Its first byte says whether the rest is what was wanted, or the
//! JSON of a message that says why not.

use ringroute::report::Format;
use ringroute_job::{Edit, Remark, Result, Round, Settings, Start};
use serde::Serialize;

use crate::call::{Call, Want};
use crate::message::Message;
use crate::source::Workspace;
use crate::{charts, plan, table};

const DONE: u8 = 1;
const REFUSED: u8 = 2;

#[derive(Serialize)]
struct Opened {
    name: String,
    settings: Settings,
    edits: Vec<Edit>,
}

pub fn to(call: &Call, source: &mut Workspace) -> Vec<u8> {
    let mut out = vec![DONE];
    if let Err(error) = write(call, source, &mut out) {
        out = vec![REFUSED];
        let _ = json(&Message::new(&error, &call.settings), &mut out);
    }
    out
}

fn write(call: &Call, source: &mut Workspace, out: &mut Vec<u8>) -> Result<()> {
    match call.want {
        // A line of JSON, and then the bytes of the round's own file.
        Want::Opened => {
            if let Start::Round(Round { name, file, edits, settings }) =
                Round::find(&source.bytes[..])?
            {
                json(&Opened { name, settings, edits }, out)?;
                out.push(b'\n');
                out.extend(file);
            }
        }
        Want::Round => {
            let (name, edits) = (call.name.clone(), call.edits.clone());
            let (settings, file) = (source.settings(call).1, source.bytes.clone());
            out.extend(Round { name, file, edits, settings }.to_json()?.bytes());
        }
        Want::Table => json(&table::input(&source.read(call, call.window()), call), out)?,
        Want::EditedTable => {
            let reading = source.read(call, 1..=u64::MAX).reading;
            let reading = reading.ok_or_else(|| Remark::new("a task file is no table"))?;
            out.extend(table::csv(&reading).bytes());
        }
        want => {
            let job = source.read(call, call.window()).job?;
            let plan = source.solve(&job)?;
            match want {
                Want::Plan => json(&plan::shown(plan, &job, call), out)?,
                Want::Charts => json(&charts::of(plan, &job, call.width), out)?,
                Want::Csv => job.write(plan.report(), Format::Csv, out)?,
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
