//! The reply to each kind of call. Its first byte says whether the rest is what was wanted, or the
//! JSON of a message that says why not.

use ringroute::report::Format;
use ringroute_job::{Edit, Remark, Result, Round, Setting, Settings, Start};
use serde::Serialize;

use crate::call::{Call, FileKind, Want};
use crate::message::Message;
use crate::workspace::{ALL_ROWS, NO_ROWS, Workspace, rows_of, set_rows};
use crate::{charts, download, marks, plan, table};

const DONE: u8 = 1;
const REFUSED: u8 = 2;

#[derive(Serialize)]
struct Opened {
    name: String,
    settings: Settings,
    edits: Vec<Edit>,
}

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
                let settings = without_guesses(&round);
                json(&Opened { name: round.name, settings, edits: round.edits }, out)?;
                out.push(b'\n');
                out.extend(round.file);
            }
        }
        Want::Marks => json(&marks::of(workspace, call), out)?,
        Want::CarriedMarks => json(&marks::carry(workspace, call), out)?,
        Want::Round => {
            let (name, edits) = (call.name.clone(), call.edits.clone());
            let (settings, file) =
                (workspace.read(call, NO_ROWS).settings, workspace.bytes.clone());
            out.extend(Round { name, file, edits, settings }.to_json()?.bytes());
        }
        Want::Table => {
            json(&table::input(&workspace.read(call, call.rows.0..=call.rows.1), call), out)?
        }
        Want::EditedTable => {
            let read = workspace.read(call, ALL_ROWS);
            let reading = read.reading.ok_or_else(|| Remark::new("a task file is no table"))?;
            out.extend(download::csv(&reading, &read.settings).bytes());
        }
        want => {
            let job = workspace.read(call, NO_ROWS).job?;
            let (plan, sweeps) = workspace.solve(&job)?;
            match want {
                Want::Plan => json(&plan::shown(plan, &job, call), out)?,
                Want::Charts => json(&charts::of(plan, &job, sweeps, call.width), out)?,
                Want::Csv => {
                    out.extend(download::BYTE_ORDER_MARK.bytes());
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

/// A round is saved with the page's guesses among its skipped rows, so that the command gives the
/// same plan. These are its settings without them.
fn without_guesses(round: &Round) -> Settings {
    if round.edits.is_empty() {
        return round.settings.clone();
    }
    let settings = round.settings.only(|setting| setting != Setting::SkipRows);
    let call =
        Call { kind: FileKind::Table, settings, edits: round.edits.clone(), ..Call::default() };
    let guessed = Workspace::new(round.file.clone()).read(&call, NO_ROWS).guesses.rows();
    let mut settings = call.settings;
    set_rows(
        &mut settings,
        Setting::SkipRows,
        &rows_of(&round.settings, Setting::SkipRows).without(&guessed),
    );
    settings
}

fn json(value: &impl Serialize, out: &mut Vec<u8>) -> Result<()> {
    Ok(serde_json::to_writer(out, value).map_err(std::io::Error::from)?)
}
