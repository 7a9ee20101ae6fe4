//! A plan or a sweep as one page to print. `maud` escapes all text, and the page has no script.

use std::io::{self, Write};

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::sheet::{self, Section};
use super::{Units, svg};
use crate::plan::{Plan, Sweep};
use crate::text;

/// A trip that is run more often than this gets one box for all its runs.
const MOST_BOXES: u64 = 8;
/// The width of the picture, in pixels, at which it prints at full size on A4 and Letter.
const WIDTH: f64 = 700.0;

pub(super) fn plan(
    out: &mut impl Write,
    plan: &Plan<'_>,
    units: &Units,
    read: &[String],
) -> io::Result<()> {
    let picture = svg::inset_picture(plan, units, WIDTH);
    start(out, &sheet::headline(plan, units), &sheet::setting(plan, units), read, &picture)?;
    sheet::sections(plan, units).try_for_each(|section| trip(out, &section))?;
    writeln!(out, "</main></body></html>")
}

fn trip(out: &mut impl Write, section: &Section<'_>) -> io::Result<()> {
    let runs =
        section.trip.map(|trip| trip.repeat()).filter(|&runs| runs <= MOST_BOXES).unwrap_or(1);
    write!(out, "<section>")?;
    put(out, html! { h2 { (section.name()) " " span { (section.way()) } } })?;
    write!(out, "<ul>")?;
    for line in section.lines().map(|line| line.to_string()) {
        put(
            out,
            html! { li { label {
                input type="checkbox";
                @for run in 2..=runs { input type="checkbox" aria-label={ "run " (run) }; }
                span { (line) }
            } } },
        )?;
    }
    writeln!(out, "</ul></section>")
}

pub(super) fn sweep(
    out: &mut impl Write,
    sweep: &Sweep<'_>,
    units: &Units,
    read: &[String],
) -> io::Result<()> {
    let [title, best] = svg::chart_heading(sweep, units);
    start(out, &title, &best, read, &svg::inset_chart(sweep, units, WIDTH, None))?;
    write!(out, "<table>")?;
    put(
        out,
        html! { thead { tr { @for heading in sweep.headings(units) { th { (heading) } } } } },
    )?;
    for choice in sweep.choices() {
        put(out, html! { tr { @for cell in sweep.cells(choice) { td { (cell) } } } })?;
    }
    writeln!(out, "</table></main></body></html>")
}

/// All up to the picture. The rest follows piece by piece, so that trips are never held.
fn start(
    out: &mut impl Write,
    title: &str,
    subtitle: &str,
    read: &[String],
    picture: &str,
) -> io::Result<()> {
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
            h1 { (title) }
            p { (subtitle) }
            @for line in read { p.read { (text::plain(line)) } }
            figure { (PreEscaped(picture)) }
        },
    )
}

fn put(out: &mut impl Write, markup: Markup) -> io::Result<()> {
    writeln!(out, "{}", markup.0)
}
