//! One call for every format.

use std::io::{self, BufWriter, Write};

use super::context::Context;
use super::{Units, csv, html, json, sheet, svg, table};
use crate::plan::{Plan, Sweep};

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
    units: Units,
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
        Report {
            subject: Subject::Plan(self),
            units: Units::default(),
            context: Context::default(),
        }
    }
}

impl Sweep<'_> {
    /// This sweep, to be written in any format.
    pub fn report(&self) -> Report<'_> {
        Report {
            subject: Subject::Sweep(self),
            units: Units::default(),
            context: Context::default(),
        }
    }
}

impl<'a> Report<'a> {
    /// Labels the numbers in text, SVG and HTML. JSON and CSV stay bare.
    #[must_use]
    pub fn units(self, units: Units) -> Self {
        Self { units, ..self }
    }

    /// Names the round, at the head of the report. CSV has no place for that.
    #[must_use]
    pub fn title(mut self, title: &str) -> Self {
        self.context.title = Some(title.into());
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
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
        let (units, context, title) = (&self.units, &self.context, self.context.title.as_deref());
        match self.subject {
            Subject::Plan(plan) => match format {
                Format::Text => {
                    sheet::write_text(plan, units, context, |text| out.write_all(text.as_bytes()))
                }
                Format::Json => json::plan(out, plan, context),
                Format::Csv => csv::plan(out, plan, context),
                Format::Svg => out.write_all(svg::picture(plan, units, title).as_bytes()),
                Format::Html => html::plan(out, plan, units, context),
            },
            Subject::Sweep(sweep) => match format {
                Format::Text => write!(out, "{}", table::table(sweep, units)),
                Format::Json => json::sweep(out, sweep, context),
                Format::Csv => csv::sweep(out, sweep),
                Format::Svg => out.write_all(svg::chart(sweep, units, title).as_bytes()),
                Format::Html => html::sweep(out, sweep, units, context),
            },
        }?;
        out.flush()
    }
}
