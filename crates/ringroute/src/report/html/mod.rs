//! A plan or a sweep as one page to print. `maud` escapes all text, and the page has no script.

use std::io::{self, Write};

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::context::Context;
use super::{Line, Section, Sheet, svg};
use crate::plan::{Plan, Sweep};
use crate::text::{plain, shorten};

const LONGEST_TITLE: usize = 200;

/// A trip that is run more often than this gets one box for all its runs.
const MOST_BOXES: u64 = 8;
/// The width of the picture, in pixels, at which it prints at full size on A4 and Letter.
const WIDTH: f64 = 700.0;

struct Head {
    warnings: Vec<String>,
    headline: String,
    lines: Vec<String>,
    pictures: Vec<String>,
}

pub(super) fn plan(out: &mut impl Write, plan: &Plan<'_>, context: &Context) -> io::Result<()> {
    let sheet = Sheet::new(plan, &context.units);
    let head = Head {
        warnings: sheet.warnings(&context.warnings),
        headline: sheet.headline(),
        lines: [sheet.setting()]
            .into_iter()
            .chain(sheet.findings())
            .chain(context.captions.clone())
            .collect(),
        pictures: [
            svg::inset_timeline(plan, &context.units, WIDTH),
            Some(svg::Inset::new(plan, &context.units, WIDTH).svg),
        ]
        .into_iter()
        .flatten()
        .collect(),
    };
    start(out, &head, context)?;
    let columns = 5 + usize::from(plan.problem().has_due_times());
    let mut vehicle = None;
    sheet.each_section(|section| {
        if let Some(trip) = section.trip().filter(|trip| trip.vehicle() != vehicle) {
            vehicle = trip.vehicle();
            sheet
                .vehicle_heading(trip)
                .map_or(Ok(()), |heading| put(out, driver_heading(&heading, context)))?;
        }
        // As the head of a table, the heading is repeated on each page that the trip runs over.
        write!(out, "<section><table class=\"trip\">")?;
        put(
            out,
            html! { thead { tr { th colspan=(columns) {
                h3 { (section.heading()) " " span { (section.details()) } }
                @if let Some(times) = section.times() { p { (times) } }
            } } } },
        )?;
        section.each_line(|line| put(out, row(&sheet, section, line)))?;
        writeln!(out, "</table></section>")
    })?;
    end(out, context)
}

/// The top of a driver's own page.
fn driver_heading(heading: &str, context: &Context) -> Markup {
    html! { header.driver {
        @if let Some(title) = &context.title { p { (shorten(title, LONGEST_TITLE)) } }
        h2 { (heading) }
        p.blanks { span { "Driver" } span { "Date" } }
    } }
}

fn row(sheet: &Sheet<'_>, section: &Section<'_>, line: &Line<'_>) -> Markup {
    let runs =
        section.trip().map(|trip| trip.repeat()).filter(|&runs| runs <= MOST_BOXES).unwrap_or(1);
    let (other_trips, details) = (sheet.other_trips(section, line), sheet.details(line));
    let has_due_times = sheet.plan.day().is_some_and(|day| day.latest_start().is_some());
    let is_late = line.visit().late() > Some(0);
    html! { tr class=[is_late.then_some("late")] {
        @if sheet.plan.problem().has_names() || !sheet.plan.problem().detail_headings().is_empty() {
            th scope="row" {
                (plain(line.visit().stop().name().unwrap_or_default()))
                @for detail in details { small.detail { (detail) } }
            }
        }
        td.action { (sheet.action(line)) @if !other_trips.is_empty() { " " small { (other_trips) } } }
        td.place { (sheet.place(line)) }
        @if let Some(arrivals) = sheet.arrivals(section, line) { td.time { (arrivals) } }
        @if has_due_times { td.due { (sheet.due(section, line)) } }
        td.boxes { @for run in 1..=runs { input type="checkbox" aria-label={ "done, run " (run) }; } }
    } }
}

pub(super) fn sweep(out: &mut impl Write, sweep: &Sweep<'_>, context: &Context) -> io::Result<()> {
    let units = &context.units;
    let [headline, best] = svg::chart_heading(sweep, units);
    let pictures = vec![svg::inset_chart(sweep, units, WIDTH, None)];
    let warnings = context.warnings.clone();
    start(out, &Head { warnings, headline, lines: vec![best], pictures }, context)?;
    // Beside a long doubt, words and figures must not be broken over lines.
    let (table_style, figure_style) = if sweep.has_doubts() {
        (" style=\"overflow-wrap: normal\"", Some("white-space: nowrap"))
    } else {
        ("", None)
    };
    write!(out, "<table class=\"sweep\"{table_style}>")?;
    let has_proofs = sweep.whole_orders && sweep.first_day().is_none() || sweep.has_doubts();
    let headings = html! {
        @for heading in sweep.headings(units) { th { (heading) } }
        @if has_proofs { th { "proof" } }
    };
    put(out, html! { thead { tr { (headings) } } })?;
    for choice in sweep.choices() {
        let cells = sweep.cells(choice);
        let (label, figures) = (&cells[0], &cells[1..]);
        let cells = html! {
            td { (label) }
            @for figure in figures { td style=[figure_style] { (figure) } }
            @if has_proofs { td { (sweep.doubt(choice).unwrap_or("proved".into())) } }
        };
        put(out, html! { tr { (cells) } })?;
    }
    writeln!(out, "</table>")?;
    end(out, context)
}

/// All up to the picture. The rest follows piece by piece, so that it is never held.
fn start(out: &mut impl Write, head: &Head, context: &Context) -> io::Result<()> {
    let title = plain(context.title.as_ref().unwrap_or(&head.headline));
    write!(out, "{}<html lang=\"en\">", DOCTYPE.0)?;
    put(
        out,
        html! { head {
            meta charset="utf-8";
            meta name="viewport" content="width=device-width, initial-scale=1";
            meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
            title { (title) }
            style { (PreEscaped(include_str!("report.css"))) }
            style #page-heading { (PreEscaped(page_heading(&title))) }
        } },
    )?;
    write!(out, "<body><main>")?;
    put(
        out,
        html! {
            @for warning in &head.warnings { p.warning { b { "Warning: " } (plain(warning)) } }
            h1 { (shorten(&title, LONGEST_TITLE)) }
            @if context.title.is_some() { p.total { (head.headline) } }
            @for line in &head.lines { p { (plain(line)) } }
            @for picture in &head.pictures { figure { (PreEscaped(picture)) } }
        },
    )
}

/// The style that puts `title` and a number on each printed page. All but letters and digits is escaped.
fn page_heading(title: &str) -> String {
    let escaped =
        |c: char| if c.is_alphanumeric() { c.into() } else { format!("\\{:06x}", u32::from(c)) };
    let title: String = shorten(title, 80).chars().map(escaped).collect();
    let font = "font: 10px Helvetica, Arial, sans-serif; color: #59636e;";
    format!(
        "@page {{ @top-left {{ content: \"{title}\"; {font} }} @top-right {{ content: counter(page) \" of \" counter(pages); {font} }} }}"
    )
}

fn end(out: &mut impl Write, context: &Context) -> io::Result<()> {
    if !context.notes.is_empty() {
        put(out, html! { footer { @for note in &context.notes { p { (plain(note)) } } } })?;
    }
    writeln!(out, "</main></body></html>")
}

fn put(out: &mut impl Write, markup: Markup) -> io::Result<()> {
    writeln!(out, "{}", markup.0)
}
