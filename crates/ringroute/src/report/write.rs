//! One call for every format.

use std::io::{self, BufWriter, Write};

use super::provenance::Provenance;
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
    provenance: Option<&'a Provenance>,
}

#[derive(Clone, Copy, Debug)]
enum Subject<'a> {
    Plan(&'a Plan<'a>),
    Sweep(&'a Sweep<'a>),
}

impl Plan<'_> {
    /// This plan, to be written in any format.
    pub fn report(&self) -> Report<'_> {
        Report { subject: Subject::Plan(self), units: Units::default(), provenance: None }
    }
}

impl Sweep<'_> {
    /// This sweep, to be written in any format.
    pub fn report(&self) -> Report<'_> {
        Report { subject: Subject::Sweep(self), units: Units::default(), provenance: None }
    }
}

impl<'a> Report<'a> {
    /// Labels the numbers in text, SVG and HTML. JSON and CSV stay bare.
    #[must_use]
    pub fn units(self, units: Units) -> Self {
        Self { units, ..self }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn provenance(self, provenance: Option<&'a Provenance>) -> Self {
        Self { provenance, ..self }
    }

    /// Writes the report, through a buffer of its own. Trips are worked out as they are written,
    /// and never held.
    pub fn write(&self, format: Format, mut out: impl Write) -> io::Result<()> {
        self.write_buffered(format, &mut BufWriter::with_capacity(1 << 16, &mut out))
    }

    fn write_buffered(
        &self,
        format: Format,
        out: &mut BufWriter<&mut dyn Write>,
    ) -> io::Result<()> {
        let (units, record) = (&self.units, self.provenance.map(|read| &*read.record));
        let lines = self.provenance.map_or(&[][..], |read| &read.lines);
        match (self.subject, format) {
            (Subject::Plan(plan), Format::Text) => write!(out, "{}", sheet::sheet(plan, units)),
            (Subject::Plan(plan), Format::Json) => json::plan(out, plan, record),
            (Subject::Plan(plan), Format::Csv) => csv::plan(out, plan),
            (Subject::Plan(plan), Format::Svg) => {
                out.write_all(svg::picture(plan, units).as_bytes())
            }
            (Subject::Plan(plan), Format::Html) => html::plan(out, plan, units, lines),
            (Subject::Sweep(sweep), Format::Text) => write!(out, "{}", table::table(sweep, units)),
            (Subject::Sweep(sweep), Format::Json) => json::sweep(out, sweep, record),
            (Subject::Sweep(sweep), Format::Csv) => csv::sweep(out, sweep),
            (Subject::Sweep(sweep), Format::Svg) => {
                out.write_all(svg::chart(sweep, units).as_bytes())
            }
            (Subject::Sweep(sweep), Format::Html) => html::sweep(out, sweep, units, lines),
        }?;
        out.flush()
    }
}
