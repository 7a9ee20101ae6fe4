//! One call for every format.

use std::io::{self, BufWriter, Write};

use super::context::Context;
use super::{Units, csv, html, json, sheet, svg, sweep_table};
use crate::plan::{Plan, Sweep};
use crate::text::json::in_one_line;

/// The forms in which a plan or a sweep can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A trip sheet, or a table with bars.
    Text,
    /// JSON with exact numbers, one trip or choice a line.
    Json,
    /// A row for each drop, pick-up or choice.
    Csv,
    /// A picture.
    Svg,
    /// One page to print, with no script.
    Html,
}

/// A plan or a sweep, ready to be written.
#[derive(Clone, Debug)]
pub struct Report<'a> {
    subject: Subject<'a>,
    context: Context,
}

#[derive(Clone, Copy, Debug)]
enum Subject<'a> {
    Plan(&'a Plan<'a>),
    Sweep(&'a Sweep<'a>),
}

impl Plan<'_> {
    /// This plan, to be written in any format.
    pub fn report(&self) -> Report<'_> {
        Report { subject: Subject::Plan(self), context: Context::default() }
    }
}

impl Sweep<'_> {
    /// This sweep, to be written in any format.
    pub fn report(&self) -> Report<'_> {
        Report { subject: Subject::Sweep(self), context: Context::default() }
    }
}

impl<'a> Report<'a> {
    /// Labels the numbers in text, SVG and HTML. JSON and CSV stay bare.
    #[must_use]
    pub fn units(mut self, units: Units) -> Self {
        self.context.units = units;
        self
    }

    /// Names the round, at the head of the report. CSV has no place for that.
    #[must_use]
    pub fn title(mut self, title: &str) -> Self {
        self.context.title = Some(title.into());
        self
    }

    /// Adds sentences above the text and HTML reports.
    #[must_use]
    pub fn warnings(mut self, warnings: impl IntoIterator<Item = String>) -> Self {
        self.context.warnings.extend(warnings);
        self
    }

    /// Adds sentences under the total of a trip sheet and of HTML.
    #[must_use]
    pub fn captions(mut self, captions: impl IntoIterator<Item = String>) -> Self {
        self.context.captions.extend(captions);
        self
    }

    /// Adds sentences at the foot of a trip sheet and of HTML.
    #[must_use]
    pub fn notes(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        self.context.notes.extend(notes);
        self
    }

    /// Records how the stops were read, as JSON's `reading`.
    pub fn reading(mut self, reading: &impl serde::Serialize) -> io::Result<Self> {
        self.context.reading = Some(in_one_line(reading)?);
        Ok(self)
    }

    /// The picture with no heading and no legend, for a page that has room of `width` pixels. A
    /// sweep's chart marks the `present` plan, and gives each point its capacity or depot as `data-value`.
    pub fn inset(&self, width: f64, present: Option<&Plan<'_>>) -> String {
        match self.subject {
            Subject::Plan(plan) => svg::Inset::new(plan, &self.context.units, width).svg,
            Subject::Sweep(sweep) => svg::inset_chart(sweep, &self.context.units, width, present),
        }
    }

    /// The timeline of a plan that has a day, for the same page.
    pub fn timeline(&self, width: f64) -> Option<String> {
        match self.subject {
            Subject::Plan(plan) => svg::inset_timeline(plan, &self.context.units, width),
            Subject::Sweep(_) => None,
        }
    }

    /// Writes the report as it is made, through a buffer of its own.
    pub fn write(&self, format: Format, mut out: impl Write) -> io::Result<()> {
        self.write_buffered(format, &mut BufWriter::with_capacity(1 << 16, &mut out))
    }

    fn write_buffered(
        &self,
        format: Format,
        out: &mut BufWriter<&mut dyn Write>,
    ) -> io::Result<()> {
        let (units, context, title) =
            (&self.context.units, &self.context, self.context.title.as_deref());
        match self.subject {
            Subject::Plan(plan) => match format {
                Format::Text => {
                    sheet::write_text(plan, context, |text| out.write_all(text.as_bytes()))
                }
                Format::Json => json::plan(out, plan, context),
                Format::Csv => csv::plan(out, plan),
                Format::Svg => out.write_all(svg::picture(plan, units, title).as_bytes()),
                Format::Html => html::plan(out, plan, context),
            },
            Subject::Sweep(sweep) => match format {
                Format::Text => write!(out, "{}", sweep_table::table(sweep, context)),
                Format::Json => json::sweep(out, sweep, context),
                Format::Csv => csv::sweep(out, sweep),
                Format::Svg => out.write_all(svg::chart(sweep, units, title).as_bytes()),
                Format::Html => html::sweep(out, sweep, context),
            },
        }?;
        out.flush()
    }
}
