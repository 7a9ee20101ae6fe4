//! A problem, what is asked of it, and how its results are written.

use std::ops::ControlFlow;
use std::sync::Arc;

use ringroute::plan::{Decimal, Depot, Plan, PlanError, Problem, Request, Sweep, Vary};
use ringroute::report::Units;
use ringroute_settings::{Remark, Result, Setting, Settings, Topic};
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
    /// The name of the input's file, without its folder; empty if there is none.
    pub file_name: String,
    /// A task file's own capacity.
    own_capacity: Option<Decimal>,
}

impl Job {
    pub(crate) fn new(
        problem: Problem,
        reading: Option<Reading>,
        own_capacity: Option<Decimal>,
        file_name: &str,
        settings: &Settings,
    ) -> Result<Self> {
        let (problem, reading) = (Arc::new(problem), reading.map(Arc::new));
        let (request, units) = (Request::new(0.into()), Units::default());
        let (unset, file_name) = (Settings::default(), file_name.into());
        Self { problem, request, units, reading, settings: unset, file_name, own_capacity }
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
            file_name: String::new(),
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
        let plan = self.problem.solve(&self.request, progress).map_err(|error| match error {
            PlanError::TooMuchWork { .. } => self.refusal(error).caused_by(Setting::Depot),
            _ => self.refusal(error),
        })?;
        self.refuse_if_strict(self.doubt_of_plan(&plan)).map(|()| plan)
    }

    pub fn sweep(
        &self,
        vary: Vary<'_>,
        progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Sweep<'_>> {
        let sweep = self
            .problem
            .sweep(&self.request, vary, progress)
            .map_err(|error| self.refusal(error))?;
        self.refuse_if_strict(self.doubt_of_sweep(&sweep)).map(|()| sweep)
    }

    fn refuse_if_strict(&self, warning: Option<Box<Remark>>) -> Result<()> {
        warning.filter(|_| self.settings.has(Setting::Strict)).map_or(Ok(()), Err)
    }

    /// `error`, with no advice about a table if the stops come from none.
    fn refusal(&self, error: PlanError) -> Box<Remark> {
        let mut remark = Box::<Remark>::from(error);
        let applies =
            |setting: Setting| self.reading.is_some() || setting.definition().topic != Topic::Table;
        remark.candidates.retain(|candidate| candidate.changes.iter().all(|it| applies(it.0)));
        remark
    }
}
