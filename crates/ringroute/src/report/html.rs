//! A plan or a sweep as one page to print. `maud` escapes all text, and the page has no script.

use std::io::{self, Write};

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::context::Context;
use super::{Line, Section, Sheet, svg};
use crate::plan::{Plan, Sweep};
use crate::text::plain;

/// A trip that is run more often than this gets one box for all its runs.
const MOST_BOXES: u64 = 8;
/// The width of the picture, in pixels, at which it prints at full size on A4 and Letter.
const WIDTH: f64 = 700.0;

struct Head {
    warnings: Vec<String>,
    headline: String,
    lines: Vec<String>,
    picture: String,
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
        picture: svg::inset_picture(plan, &context.units, WIDTH),
    };
    start(out, &head, context)?;
    sheet.each_section(|section| {
        write!(out, "<section>")?;
        put(out, html! { h2 { (section.heading()) " " span { (section.details()) } } })?;
        write!(out, "<table class=\"trip\">")?;
        section.each_line(|line| put(out, row(&sheet, section, line)))?;
        writeln!(out, "</table></section>")
    })?;
    end(out, context)
}

fn row(sheet: &Sheet<'_>, section: &Section<'_>, line: &Line<'_>) -> Markup {
    let (stop, has_names) = (line.visit().stop(), sheet.plan.problem().has_names());
    let runs =
        section.trip().map(|trip| trip.repeat()).filter(|&runs| runs <= MOST_BOXES).unwrap_or(1);
    let other_trips = sheet.other_trips(section, line);
    html! { tr {
        @if has_names {
            th scope="row" {
                (plain(stop.name().unwrap_or_default()))
                @for text in stop.details() { small { (plain(text)) } }
            }
        }
        td.action {
            (sheet.action(line))
            @if !other_trips.is_empty() { small { (other_trips) } }
        }
        td {
            (sheet.place(line))
            @if !has_names { @for text in stop.details() { small { (plain(text)) } } }
        }
        td.boxes { @for run in 1..=runs { input type="checkbox" aria-label={ "done, run " (run) }; } }
    } }
}

pub(super) fn sweep(out: &mut impl Write, sweep: &Sweep<'_>, context: &Context) -> io::Result<()> {
    let units = &context.units;
    let [headline, best] = svg::chart_heading(sweep, units);
    let picture = svg::inset_chart(sweep, units, WIDTH, None);
    let warnings = context.warnings.clone();
    start(out, &Head { warnings, headline, lines: vec![best], picture }, context)?;
    write!(out, "<table class=\"sweep\">")?;
    let headings = html! {
        @for heading in sweep.headings(units) { th { (heading) } }
        @if sweep.whole_orders { th { "proof" } }
    };
    put(out, html! { thead { tr { (headings) } } })?;
    for choice in sweep.choices() {
        let cells = html! {
            @for cell in sweep.cells(choice) { td { (cell) } }
            @if sweep.whole_orders { td { (choice.doubt().unwrap_or("proved".into())) } }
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
        } },
    )?;
    write!(out, "<body><main>")?;
    put(
        out,
        html! {
            @for warning in &head.warnings { p.warning { b { "Warning: " } (plain(warning)) } }
            h1 { (title) }
            @if context.title.is_some() { p.total { (head.headline) } }
            @for line in &head.lines { p { (plain(line)) } }
            figure { (PreEscaped(&head.picture)) }
        },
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
