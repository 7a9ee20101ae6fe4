//! A plan or a sweep as one page to print. `maud` escapes all text, and the page has no script.

use std::io::{self, Write};

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::context::Context;
use super::sheet::{self, Line, Section, Sheet};
use super::{Buffer, Units, svg};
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

pub(super) fn plan(
    out: &mut impl Write,
    plan: &Plan<'_>,
    units: &Units,
    context: &Context,
) -> io::Result<()> {
    let lines = [Some(sheet::setting(plan, units)), sheet::cost_of_whole_orders(plan, units)];
    let head = Head {
        warnings: sheet::warnings(plan, units, &context.warnings),
        headline: sheet::headline(plan, units),
        lines: lines.into_iter().flatten().collect(),
        picture: svg::inset_picture(plan, units, WIDTH),
    };
    start(out, &head, context)?;
    let has_names = !plan.problem().0.names.is_empty();
    Sheet::new(plan, units, &context.shown)
        .each_section(|section| trip(out, section, has_names))?;
    end(out, context)
}

fn trip(out: &mut impl Write, section: &Section<'_>, has_names: bool) -> io::Result<()> {
    let heading = Buffer::collect(|out| section.write_heading(out));
    let details = Buffer::collect(|out| section.write_details(out));
    let runs = section.trip.map(|trip| trip.repeat()).filter(|&runs| runs <= MOST_BOXES);
    write!(out, "<section>")?;
    put(out, html! { h2 { (heading) " " span { (details) } } })?;
    write!(out, "<table class=\"trip\">")?;
    section.each_line(|line| put(out, row(line, runs.unwrap_or(1), has_names)))?;
    writeln!(out, "</table></section>")
}

fn row(line: &Line<'_>, runs: u64, has_names: bool) -> Markup {
    let other_trips = Buffer::collect(|out| line.write_other_trips(out));
    html! { tr {
        @if has_names {
            th scope="row" {
                (plain(line.name().unwrap_or_default()))
                @for text in line.shown() { small { (plain(text)) } }
            }
        }
        td.action {
            (Buffer::collect(|out| line.write_action(out)))
            @if !other_trips.is_empty() { small { (other_trips) } }
        }
        td {
            (Buffer::collect(|out| line.write_place(out)))
            @if !has_names { @for text in line.shown() { small { (plain(text)) } } }
        }
        td.boxes { @for run in 1..=runs { input type="checkbox" aria-label={ "done, run " (run) }; } }
    } }
}

pub(super) fn sweep(
    out: &mut impl Write,
    sweep: &Sweep<'_>,
    units: &Units,
    context: &Context,
) -> io::Result<()> {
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
            @for line in &head.lines { p { (line) } }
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
