//! A problem, what is asked of it, and how its results are written.

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::sync::Arc;

use ringroute::plan::{Decimal, Depot, Plan, PlanError, Problem, Request, Sweep, Vary};
use ringroute::report::provenance::Provenance;
use ringroute::report::{Format, Report, Units};
use ringroute::text::plain;
use ringroute_settings::{Remark, Result, Setting, Settings, Spelling, Topic};
use ringroute_table::Reading;

use crate::request;

#[derive(Clone)]
pub struct Job {
    pub problem: Arc<Problem>,
    pub request: Request,
    pub units: Units,
    /// How a table was read; `None` for any other input.
    pub reading: Option<Arc<Reading>>,
    pub settings: Settings,
    /// A task file's own capacity.
    own_capacity: Option<Decimal>,
}

impl Job {
    pub(crate) fn new(
        problem: Problem,
        reading: Option<Reading>,
        own_capacity: Option<Decimal>,
        settings: &Settings,
    ) -> Result<Self> {
        let (problem, reading) = (Arc::new(problem), reading.map(Arc::new));
        let (request, units) = (Request::new(0.into()), Units::default());
        Self { problem, request, units, reading, settings: Settings::default(), own_capacity }
            .asking(settings)
    }

    /// The job for stops that come from no file.
    pub fn of_problem(
        problem: Problem,
        capacity: Decimal,
        depot: Depot,
        units: Units,
        settings: Settings,
    ) -> Result<Self> {
        let request = request::request(&settings, capacity, depot)?;
        Ok(Self {
            problem: problem.into(),
            request,
            units,
            reading: None,
            settings,
            own_capacity: None,
        })
    }

    /// The same stops under other `settings`, which must read them in the same way.
    pub fn asking(&self, settings: &Settings) -> Result<Self> {
        let reading = self.reading.as_deref();
        let capacity = self.own_capacity.or(settings.positive(Setting::Capacity)?);
        let depot = request::depot(settings, &self.problem, reading)?;
        let own_units = reading.map(Reading::unit_words).map(|[a, b]| Units::new(&a, &b));
        Ok(Self {
            request: request::request(settings, capacity.unwrap_or_default(), depot)?,
            units: request::units(settings)?.or(own_units).unwrap_or_default(),
            settings: settings.clone(),
            ..self.clone()
        })
    }

    pub fn solve(&self, progress: impl FnMut(u64, u64) -> ControlFlow<()>) -> Result<Plan<'_>> {
        self.problem.solve(&self.request, progress).map_err(|error| match error {
            PlanError::TooMuchWork { .. } => self.refusal(error).caused_by(Setting::Depot),
            _ => self.refusal(error),
        })
    }

    pub fn sweep(
        &self,
        vary: Vary<'_>,
        progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Sweep<'_>> {
        self.problem.sweep(&self.request, vary, progress).map_err(|error| self.refusal(error))
    }

    /// `error`, with no advice about a table if the stops come from none.
    fn refusal(&self, error: PlanError) -> Box<Remark> {
        let mut remark = Box::<Remark>::from(error);
        let applies =
            |setting: Setting| self.reading.is_some() || setting.definition().topic != Topic::Table;
        remark.candidates.retain(|candidate| candidate.changes.iter().all(|it| applies(it.0)));
        remark
    }

    /// Writes the `report` of a plan or a sweep of this job, with its units and its reading.
    pub fn write(&self, report: Report<'_>, format: Format, out: impl Write) -> io::Result<()> {
        let provenance = self.reading.as_deref().map(provenance).transpose()?;
        report.units(self.units.clone()).provenance(provenance.as_ref()).write(format, out)
    }
}

fn provenance(reading: &Reading) -> io::Result<Provenance> {
    let warnings = reading.warnings().map(|warning| warning.worded(Spelling::Unspelt));
    let lines =
        [reading.summary()].into_iter().chain(reading.notes(Spelling::Unspelt)).chain(warnings);
    Provenance::new(lines.map(|line| sentence(&line)).collect(), reading)
}

/// A message as a sentence that is safe to show.
pub fn sentence(text: &str) -> String {
    let text = plain(text);
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}
