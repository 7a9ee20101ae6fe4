//! What the page shows of a plan.

use ringroute::plan::{Plan, Stop};
use ringroute::report::{Inset, Line, Section, Sheet};
use ringroute::text::plain;
use ringroute_job::Job;
use serde::Serialize;

use crate::call::Call;
use crate::command::{self, Command};
use crate::keeping;
use crate::message::Message;
use crate::table::depot_choice;

/// The drops and pick-ups on a page of the trip list.
const PAGE: usize = 40;
/// The stops of one trip that can be lit. No picture labels more.
const MOST_LIT: usize = 2000;
/// The report and JSON have them all.
const MOST_DAYS_LISTED: usize = 400;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Shown {
    title: String,
    headline: String,
    setting: String,
    /// What today's depot is by default, as a value for its setting.
    current_depot: String,
    findings: Vec<String>,
    /// A line for each of the first days, if there are several.
    days: Vec<String>,
    /// Whether some stop of a table could be kept on its trip, and is not yet.
    can_keep: bool,
    warnings: Vec<Message>,
    timeline: Option<String>,
    picture: String,
    command: Command,
    trips: Vec<Trip>,
    lines: usize,
    page: usize,
    pages: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Trip {
    /// Its place among the plan's trips; `None` for what is done at the depot.
    index: Option<usize>,
    /// The heading of its vehicle, if it is part of a fleet's day.
    vehicle: Option<String>,
    colour: Option<&'static str>,
    heading: String,
    details: String,
    times: Option<String>,
    /// The limits that a kept trip is over.
    breach: Option<String>,
    /// Its stops, as the picture numbers them.
    stops: Vec<usize>,
    steps: Vec<Step>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Step {
    name: String,
    shown: Vec<String>,
    action: String,
    place: String,
    arrivals: Option<String>,
    due: String,
    is_late: bool,
    other_trips: String,
}

pub fn shown(plan: &Plan<'_>, job: &Job, call: &Call) -> Shown {
    let units = job.printed_units();
    let (sheet, report) = (Sheet::new(plan, &units), plan.report().units(units.clone()));
    let (lines, first_of_trip) = count_lines(&sheet, call.trip);
    let pages = lines.div_ceil(PAGE).max(1);
    let page = first_of_trip.map_or(call.page, |line| line / PAGE).min(pages - 1);
    let picture = Inset::new(plan, &units, call.width);
    Shown {
        title: plain(&job.title()),
        headline: sheet.headline(),
        setting: sheet.setting(),
        current_depot: match job.request.seeks_best_depot() {
            true => "0".into(),
            false => depot_choice(plan.depot_name(), plan.depot(), job).value,
        },
        findings: sheet.findings(),
        days: sheet.day_lines().take(MOST_DAYS_LISTED).collect(),
        can_keep: can_keep(plan, job),
        warnings: job
            .warnings_of_plan(plan)
            .map(|warning| Message::new(&warning, &call.settings))
            .collect(),
        timeline: report.timeline(call.width),
        command: command::of(job, call),
        trips: trips(&sheet, page * PAGE, &picture),
        picture: picture.svg,
        lines,
        page,
        pages,
    }
}

fn can_keep(plan: &Plan<'_>, job: &Job) -> bool {
    let stops = || plan.problem().stops();
    let is_new =
        |(stop, name): (Stop<'_>, Option<String>)| name.is_some() && stop.kept_trip().is_none();
    !job.settings.no_return
        && job.reading.as_ref().is_some_and(|reading| reading.stops <= keeping::MOST_STOPS)
        && stops().zip(plan.names_to_keep(stops(), &[])).any(is_new)
}

/// The lines of the sheet, and how many come before the `wanted` trip.
fn count_lines(sheet: &Sheet<'_>, wanted: Option<usize>) -> (usize, Option<usize>) {
    let (mut lines, mut before_wanted, mut indices) = (0, None, 0..);
    let _ = sheet.each_section(|section| {
        if section.trip().is_some() && indices.next() == wanted {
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
fn trips(sheet: &Sheet<'_>, first: usize, picture: &Inset) -> Vec<Trip> {
    let (mut trips, mut seen, mut indices) = (Vec::new(), 0, 0..);
    let _ = sheet.each_section(|section| {
        let index = section.trip().and_then(|_| indices.next());
        let (is_continued, mut stops, mut steps) = (seen < first, Vec::new(), Vec::new());
        section.each_line(|line| {
            stops.extend((stops.len() < MOST_LIT).then_some(line.visit().stop_index()));
            steps.extend((first..first + PAGE).contains(&seen).then(|| step(sheet, section, line)));
            seen += 1;
            Ok(())
        })?;
        if !steps.is_empty() {
            let heading = section.heading() + if is_continued { ", continued" } else { "" };
            let details = section.details();
            trips.push(Trip {
                index,
                vehicle: section.trip().and_then(|trip| sheet.vehicle_heading(trip)),
                colour: section.trip().zip(index).and_then(|(trip, it)| picture.colour(trip, it)),
                heading,
                details,
                times: section.times(),
                breach: section.breach(),
                stops,
                steps,
            });
        }
        if seen < first + PAGE { Ok(()) } else { Err(()) }
    });
    trips
}

fn step(sheet: &Sheet<'_>, section: &Section<'_>, line: &Line<'_>) -> Step {
    let stop = line.visit().stop();
    Step {
        name: plain(stop.name().unwrap_or_default()),
        shown: sheet.details_in(section, line),
        arrivals: sheet.arrivals(section, line),
        due: sheet.due(section, line),
        is_late: line.visit().late() > Some(0),
        action: sheet.action(line),
        place: sheet.place(line),
        other_trips: sheet.other_trips(section, line),
    }
}
