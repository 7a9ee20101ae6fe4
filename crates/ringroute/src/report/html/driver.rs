//! The pages of each driver: one table, whose head the browser repeats on every page.

use std::io::{self, Write};

use maud::{Markup, html};

use super::{LONGEST_TITLE, put};
use crate::plan::{Decimal, Trip, Visit};
use crate::report::sheet::times_of_runs;
use crate::report::{Section, Sheet, times};
use crate::text::{plain, shorten};

/// Each run of a trip has rows of its own, up to so many runs.
const MOST_RUNS_LISTED: u64 = 100;
/// In a plan with more trips, all runs of a trip share their rows.
const MOST_TRIPS_LISTED: u128 = 100_000;

/// The table's columns that a plan may lack.
struct Columns {
    stop: bool,
    arrival: bool,
    due: bool,
    drop: bool,
    pickup: bool,
}

struct Pages<'a> {
    sheet: &'a Sheet<'a>,
    title: Option<String>,
    has: Columns,
}

pub(super) fn write_pages(
    out: &mut impl Write,
    sheet: &Sheet<'_>,
    title: Option<&str>,
) -> io::Result<()> {
    let (problem, day) = (sheet.plan.problem(), sheet.plan.day());
    let has = Columns {
        stop: problem.has_names() || !problem.detail_headings().is_empty(),
        arrival: day.is_some_and(|day| day.finish().is_some()),
        due: day.is_some_and(|day| day.latest_start().is_some()),
        drop: problem.gets_anything(),
        pickup: problem.sends_anything_back(),
    };
    let pages = Pages { sheet, title: title.map(|title| shorten(title, LONGEST_TITLE)), has };
    let mut driver = None;
    sheet.each_section(|section| {
        let Some(trip) = section.trip() else { return Ok(()) };
        let before = driver.replace((trip.day(), trip.vehicle()));
        if before != driver {
            write!(out, "{}", if before.is_some() { "</table>" } else { "" })?;
            put(out, pages.first_page_heading(trip))?;
            write!(out, "<table class=\"trips\">")?;
            put(out, pages.heading_of_each_page(trip))?;
        }
        pages.write_trip(out, section, trip)
    })?;
    write!(out, "{}", if driver.is_some() { "</table>" } else { "" })
}

impl Pages<'_> {
    /// `trip` is the driver's first.
    fn first_page_heading(&self, trip: &Trip<'_>) -> Markup {
        let sheet = self.sheet;
        let loading = sheet.plan.day().filter(|_| self.has.arrival).map(|day| match day.start() {
            Some(_) if self.has.drop => format!(" Loading starts at {}.", times::start(&day)),
            Some(_) => format!(" The day starts at {}.", times::start(&day)),
            None => " Times count from the start of the day.".into(),
        });
        html! { header.driver {
            h2 { (sheet.vehicle_heading(trip).unwrap_or_else(|| sheet.headline())) }
            p { "The depot is " (sheet.place_of_the_depot()) "." (loading.unwrap_or_default()) }
        } }
    }

    fn heading_of_each_page(&self, trip: &Trip<'_>) -> Markup {
        let (units, has) = (self.sheet.units, &self.has);
        let day =
            trip.day().map(|day| format!("Day {day} of {}", self.sheet.plan.stretches().len()));
        let vehicle = trip.vehicle().map(|number| format!("Vehicle {number}"));
        let whose =
            Vec::from_iter([self.title.clone(), day, vehicle].into_iter().flatten()).join(" · ");
        let amount = |title: &str| html! { th.number { (title) small { (units.words()[1]) } } };
        html! { thead {
            tr { th colspan=(self.column_count()) { div.whose { b { (whose) } span { "Date" } span { "Driver" } } } }
            tr.headings {
                th { "Trip" }
                @if has.stop { th.stop { "Stop" @if let [detail] = self.sheet.plan.problem().detail_headings() { small { (shorten(detail, 40)) } } } }
                th.stop[!has.stop] { "At" }
                @if has.arrival { th { "Arrive" } }
                @if has.due { th { "Due" } }
                @if has.drop { (amount("Drop")) }
                @if has.pickup { (amount("Pick up")) }
                (amount("On board"))
                th.handled { "Really handled" }
            }
        } }
    }

    fn column_count(&self) -> usize {
        let Columns { stop, arrival, due, drop, pickup } = self.has;
        4 + [stop, arrival, due, drop, pickup].into_iter().filter(|&has| has).count()
    }

    fn write_trip(
        &self,
        out: &mut impl Write,
        section: &Section<'_>,
        trip: &Trip<'_>,
    ) -> io::Result<()> {
        write!(out, "<tbody>")?;
        put(
            out,
            html! { tr.trip { th colspan=(self.column_count()) {
                h3 { (section.heading()) " " span { (section.details()) } }
                @if let Some(times) = section.times() { " " b { (times) } }
                @if let Some(breach) = section.breach() { p.late { (breach) } }
            } } },
        )?;
        let is_listed =
            trip.repeat() <= MOST_RUNS_LISTED && self.sheet.plan.trip_count() <= MOST_TRIPS_LISTED;
        for run in 0..if is_listed { trip.repeat() } else { 1 } {
            let run = (is_listed || trip.repeat() == 1).then_some(run);
            trip.visits().try_for_each(|visit| put(out, self.row(section, trip, run, visit)))?;
        }
        write!(out, "</tbody>")
    }

    /// The row of a `visit` in one `run` of a trip, or with `None` in all of them.
    fn row(
        &self,
        section: &Section<'_>,
        trip: &Trip<'_>,
        run: Option<u64>,
        visit: Visit<'_>,
    ) -> Markup {
        let (sheet, stop) = (self.sheet, visit.stop());
        let label = match (trip.name(), run) {
            (Some(name), _) => shorten(name, 12),
            (None, Some(run)) => (trip.number() + u128::from(run)).to_string(),
            (None, None) => "each".into(),
        };
        let arrival = sheet.plan.day().zip(visit.arrival()).map(|(day, first)| match run {
            Some(run) => times::at(&day, first + run * trip.duration().unwrap_or(0)),
            None => times_of_runs(&day, trip, first),
        });
        // A single column of details is named in the table's head.
        let runs = run.map_or(0..trip.repeat(), |run| run..run + 1);
        let details = match sheet.plan.problem().detail_headings() {
            [_] => sheet
                .texts(Some(trip), runs, &visit)
                .filter(|text| Some(&**text) != stop.name())
                .map(|text| plain(&text))
                .collect(),
            _ => sheet.headed_texts(Some(trip), runs, &visit),
        };
        let part = |amount: Decimal, order: Decimal| {
            html! { td.number {
                @if amount.signum() > 0 {
                    b { (sheet.units.bare(amount)) }
                    @if amount != order { " " small { "of " (sheet.units.bare(order)) } }
                }
            } }
        };
        html! { tr {
            td.label { (label) }
            @if self.has.stop {
                th.stop scope="row" {
                    (plain(stop.name().unwrap_or_default()))
                    @for detail in details { div.detail { (detail) } }
                }
            }
            td { (sheet.units.position(stop.position())) }
            @if let Some(arrival) = arrival { td { (arrival) } }
            @if self.has.due {
                td.due.late[visit.late() > Some(0)] {
                    (visit.due().map(|due| times::on_the_clock(due as i64)).unwrap_or_default())
                    @for note in sheet.due_notes(section, &visit) { small { (note) } }
                }
            }
            @if self.has.drop { (part(visit.dropped(), stop.quantity())) }
            @if self.has.pickup { (part(visit.picked_up(), stop.pickup())) }
            td.number { @if visit.load_after().signum() > 0 { (sheet.units.bare(visit.load_after())) } @else { "empty" } }
            td.handled { input type="checkbox" aria-label="done"; }
        } }
    }
}
