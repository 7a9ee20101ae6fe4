//! What the page shows of a plan. `page/types.ts` has the same types.

use ringroute::plan::Plan;
use ringroute::report::Buffer;
use ringroute::report::sheet::{self, Line, Sheet};
use ringroute::report::svg::inset_picture;
use ringroute::text::plain;
use ringroute_job::Job;
use serde::Serialize;

use crate::call::Call;
use crate::command::{self, Command};
use crate::message::Message;

/// The drops and pick-ups on a page of the trip list.
const PAGE: usize = 40;
/// The stops of one trip that can be lit. No picture labels more.
const MOST_LIT: usize = 2000;

#[derive(Serialize)]
pub struct Shown {
    title: String,
    headline: String,
    setting: String,
    whole_orders: Option<String>,
    doubt: Option<Message>,
    picture: String,
    command: Command,
    trips: Vec<Trip>,
    lines: usize,
    page: usize,
    pages: usize,
}

#[derive(Serialize)]
struct Trip {
    /// Its place among the plan's trips; `None` for what is done at the depot.
    index: Option<usize>,
    heading: String,
    details: String,
    /// Its stops, as the picture numbers them.
    stops: Vec<usize>,
    steps: Vec<Step>,
}

#[derive(Serialize)]
struct Step {
    name: String,
    shown: Vec<String>,
    action: String,
    place: String,
    other_trips: String,
}

pub fn shown(plan: &Plan<'_>, job: &Job, call: &Call) -> Shown {
    let (units, columns) =
        (&job.units, job.reading.as_ref().map(|it| it.shown.clone()).unwrap_or_default());
    let sheet = Sheet::new(plan, units, &columns);
    let (lines, first_of_trip) = count_lines(&sheet, call.trip);
    let pages = lines.div_ceil(PAGE).max(1);
    let page = first_of_trip.map_or(call.page, |line| line / PAGE).min(pages - 1);
    Shown {
        title: plain(&job.title()),
        headline: sheet::headline(plan, units),
        setting: sheet::setting(plan, units),
        whole_orders: sheet::cost_of_whole_orders(plan, units),
        doubt: job.doubt_of_plan(plan).map(|doubt| Message::new(&doubt, &call.settings)),
        picture: inset_picture(plan, units, call.width),
        command: command::of(job, call),
        trips: trips(&sheet, page * PAGE),
        lines,
        page,
        pages,
    }
}

/// The lines of the sheet, and how many come before the `wanted` trip.
fn count_lines(sheet: &Sheet<'_>, wanted: Option<usize>) -> (usize, Option<usize>) {
    let (mut lines, mut before_wanted, mut indices) = (0, None, 0..);
    let _ = sheet.each_section(|section| {
        if section.trip.is_some() && indices.next() == wanted {
            before_wanted = Some(lines);
        }
        section.each_line(|_| {
            lines += 1;
            Ok::<_, ()>(())
        })
    });
    (lines, before_wanted)
}

/// A page of the sheet, from its line `first` on.
fn trips(sheet: &Sheet<'_>, first: usize) -> Vec<Trip> {
    let (mut trips, mut seen, mut indices) = (Vec::new(), 0, 0..);
    let _ = sheet.each_section(|section| {
        let index = section.trip.and_then(|_| indices.next());
        let (is_continued, mut stops, mut steps) = (seen < first, Vec::new(), Vec::new());
        section.each_line(|line| {
            stops.extend((stops.len() < MOST_LIT).then_some(line.turn));
            steps.extend((first..first + PAGE).contains(&seen).then(|| step(line)));
            seen += 1;
            Ok(())
        })?;
        if !steps.is_empty() {
            let heading = Buffer::collect(|out| section.write_heading(out))
                + if is_continued { ", continued" } else { "" };
            let details = Buffer::collect(|out| section.write_details(out));
            trips.push(Trip { index, heading, details, stops, steps });
        }
        if seen < first + PAGE { Ok(()) } else { Err(()) }
    });
    trips
}

fn step(line: &Line<'_>) -> Step {
    Step {
        name: plain(line.name().unwrap_or_default()),
        shown: line.shown().iter().map(|text| plain(text)).collect(),
        action: Buffer::collect(|out| line.write_action(out)),
        place: Buffer::collect(|out| line.write_place(out)),
        other_trips: Buffer::collect(|out| line.write_other_trips(out)),
    }
}
