//! A plan or a sweep as a document to print. `maud` escapes all text, and there is no script.
//!
//! A plan starts with the manager's page, and goes on with those of each `driver`.

mod driver;

use std::io::{self, Write};

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::context::Context;
use super::{Line, Sheet, svg};
use crate::plan::{Plan, Sweep};
use crate::text::{plain, shorten};

const LONGEST_TITLE: usize = 200;

/// The width of the picture, in pixels, at which it prints at full size on A4 and Letter.
const WIDTH: f64 = 700.0;

struct Head {
    warnings: Vec<String>,
    headline: String,
    lines: Vec<String>,
    days: Vec<String>,
    pictures: Vec<String>,
}

pub(super) fn plan(out: &mut impl Write, plan: &Plan<'_>, context: &Context) -> io::Result<()> {
    let sheet = Sheet::new(plan, &context.units);
    let head = Head {
        warnings: sheet.warnings(&context.warnings),
        headline: sheet.headline(),
        lines: sheet.under_the_headline(context),
        days: sheet.day_lines().collect(),
        pictures: [
            svg::inset_timeline(plan, &context.units, WIDTH),
            Some(svg::Inset::new(plan, &context.units, WIDTH).svg),
        ]
        .into_iter()
        .flatten()
        .collect(),
    };
    start(out, &head, context)?;
    write_at_depot(out, &sheet)?;
    write_notes(out, context)?;
    driver::write_pages(out, &sheet, context.title.as_deref())?;
    writeln!(out, "</main></body></html>")
}

/// What is handed over at the depot itself, which is no driver's work.
fn write_at_depot(out: &mut impl Write, sheet: &Sheet<'_>) -> io::Result<()> {
    for (index, line) in sheet.plan.visits_at_depot().map(Line::first_of).enumerate() {
        let name = line.visit().stop().name().map(plain);
        let words = name.into_iter().chain([sheet.action(&line)]).chain(sheet.headed_texts(
            None,
            0..1,
            line.visit(),
        ));
        put(
            out,
            html! {
                @if index == 0 { h3 { "At the depot, with no trip" } }
                p.at-depot { (Vec::from_iter(words).join(", ")) }
            },
        )?;
    }
    Ok(())
}

pub(super) fn sweep(out: &mut impl Write, sweep: &Sweep<'_>, context: &Context) -> io::Result<()> {
    let units = &context.units;
    let [headline, best] = svg::chart_heading(sweep, units);
    let pictures = vec![svg::inset_chart(sweep, units, WIDTH, None)];
    let warnings = context.warnings.clone();
    start(
        out,
        &Head { warnings, headline, lines: vec![best], days: Vec::new(), pictures },
        context,
    )?;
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
        let cells = sweep.cells(choice, units);
        let (label, figures) = (&cells[0], &cells[1..]);
        let cells = html! {
            td { (label) }
            @for figure in figures { td style=[figure_style] { (figure) } }
            @if has_proofs { td { (sweep.doubt(choice, units).unwrap_or("proved".into())) } }
        };
        put(out, html! { tr { (cells) } })?;
    }
    writeln!(out, "</table>")?;
    write_notes(out, context)?;
    writeln!(out, "</main></body></html>")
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
            h1 { (shorten(&title, LONGEST_TITLE)) }
            @if context.title.is_some() { p.total { (head.headline) } }
            @for warning in &head.warnings { p.warning { b { "Warning: " } (plain(warning)) } }
            @for line in &head.lines { p { (plain(line)) } }
            @if !head.days.is_empty() { ul.days { @for day in &head.days { li { (day) } } } }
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

fn write_notes(out: &mut impl Write, context: &Context) -> io::Result<()> {
    if context.notes.is_empty() {
        return Ok(());
    }
    put(out, html! { footer { @for note in &context.notes { p { (plain(note)) } } } })
}

fn put(out: &mut impl Write, markup: Markup) -> io::Result<()> {
    writeln!(out, "{}", markup.0)
}
