//! A problem, what is asked of it, and how its results are written.

use std::ops::ControlFlow;
use std::sync::Arc;

use ringroute::plan::{Decimal, Depot, Plan, PlanError, Problem, Request, Sweep, Vary};
use ringroute::report::Units;
use ringroute_settings::{Candidate, InputKind, ParsedSettings, Remark, Result, Setting};
use ringroute_table::Reading;

use crate::depot::Places;
use crate::times::offers;
use crate::{doubts, request};

#[derive(Clone)]
pub struct Job {
    pub problem: Arc<Problem>,
    pub request: Request,
    pub units: Units,
    /// How a table was read; `None` for any other input.
    pub reading: Option<Arc<Reading>>,
    pub settings: ParsedSettings,
    /// The name of the input's file, without its folder; empty if there is none.
    pub file_name: String,
    pub(crate) input: InputKind,
    /// The capacity, if it came with the stops.
    pub(crate) own_capacity: Option<Decimal>,
}

impl Job {
    /// A job that asks nothing yet.
    pub(crate) fn new(problem: Problem, input: InputKind, file_name: &str) -> Self {
        let (units, reading, settings, own_capacity) = Default::default();
        let (problem, request, file_name) =
            (problem.into(), Request::new(0.into()), file_name.into());
        Self { problem, request, units, reading, settings, file_name, input, own_capacity }
    }

    /// The job for stops that come from no file.
    pub fn of_problem(
        problem: Problem,
        capacity: Decimal,
        depot: Depot,
        units: Units,
        settings: ParsedSettings,
    ) -> Result<Self> {
        let request = request::request(&settings, capacity, depot, &units)?;
        let places = Places { problem: &problem, reading: None, units: &units };
        let request = places.with_current_depot(request, &settings)?;
        Ok(Self { request, units, settings, ..Self::new(problem, InputKind::Lists, "") })
    }

    /// The same stops under other `settings`, which must read them in the same way.
    pub fn with_settings(&self, settings: &ParsedSettings) -> Result<Self> {
        let reading = self.reading.as_deref();
        let capacity = self.own_capacity.or(settings.capacity).unwrap_or_default();
        let own_units = reading.map(Reading::unit_words).map(|[a, b]| Units::new(&a, &b));
        let mut units = settings.units.clone().or(own_units).unwrap_or_default();
        if let Some((digits, shift)) =
            reading.and_then(|reading| reading.position.as_ref()?.chainage)
        {
            units = units.with_chainage(digits, shift);
        }
        let places = Places { problem: &self.problem, reading, units: &units };
        let request = request::request(settings, capacity, places.depot(settings)?, &units)?;
        let request = places.with_current_depot(request, settings)?;
        let reading = self.reading_with_doubts(settings, &units);
        let first_warning = reading.as_ref().and_then(|it| it.warnings().next().cloned());
        refuse_if_strict(settings, first_warning.map(Box::new))?;
        Ok(Self { request, reading, units, settings: settings.clone(), ..self.clone() })
    }

    fn reading_with_doubts(
        &self,
        settings: &ParsedSettings,
        units: &Units,
    ) -> Option<Arc<Reading>> {
        let mut reading = self.reading.clone()?;
        // Those about the earlier settings no longer hold.
        if reading.remarks.iter().any(doubts::is_one) {
            Arc::make_mut(&mut reading).remarks.retain(|remark| !doubts::is_one(remark));
        }
        for doubt in doubts::of(settings, &reading, &self.problem, units) {
            Arc::make_mut(&mut reading).warn(doubt);
        }
        if let Some(offer) = offers::offer(settings, &reading) {
            Arc::make_mut(&mut reading).remarks.push(*offer);
        }
        Some(reading)
    }

    /// Whether its plan comes from a search, so that the effort matters.
    pub fn needs_search(&self) -> bool {
        self.request.needs_search() || self.problem.has_due_times() || self.problem.has_kept_trips()
    }

    pub fn solve(&self, progress: impl FnMut(u64, u64) -> ControlFlow<()>) -> Result<Plan<'_>> {
        self.settings.check_clock_for_columns()?;
        let plan = self.problem.solve(&self.request, progress).map_err(|error| match error {
            PlanError::TooMuchWork { .. } => self.refusal(error).caused_by(Setting::Depot),
            _ if is_lack_of_time(&error) && self.request.seeks_best_depot() => {
                led_by("from the depot that was chosen for its distance", self.refusal(error))
            }
            PlanError::DoesNotFit { .. } if self.problem.has_kept_trips() => led_by(
                "with the trips kept, and a vehicle for each that is over the shift",
                self.refusal(error),
            ),
            _ => self.refusal(error),
        })?;
        refuse_if_strict(&self.settings, self.warnings_of_plan(&plan).next()).map(|()| plan)
    }

    pub fn sweep(
        &self,
        vary: Vary<'_>,
        progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Sweep<'_>> {
        self.settings.check_clock_for_columns()?;
        let sweep = self.problem.sweep(&self.request, vary, progress).map_err(|error| {
            let lead =
                "no choice was found to fit the time allowed; for the one that comes nearest";
            if is_lack_of_time(&error) {
                led_by(lead, self.refusal(error))
            } else {
                self.refusal(error)
            }
        })?;
        refuse_if_strict(&self.settings, self.warnings_of_sweep(&sweep).next()).map(|()| sweep)
    }

    /// `error`, with no advice about a table if the stops come from none.
    fn refusal(&self, error: PlanError) -> Box<Remark> {
        if error == PlanError::LatestStartWithoutDueTimes && self.problem.has_due_times() {
            let text = "any start will do, since each stop that has a due time is at the depot or gets nothing";
            return Remark::new(text).seeing(Setting::Depot);
        }
        let lacks_time = is_lack_of_time(&error);
        let mut remark = Box::<Remark>::from(error);
        // A longer shift is no answer while the speed is in doubt.
        let mut warnings = self.reading.iter().flat_map(|reading| reading.warnings());
        if lacks_time && let Some(doubt) = warnings.find(|it| it.rule == Some(doubts::BARE_SPEED)) {
            let text = "nothing fits the time allowed, as the speed is read in the positions' unit an hour";
            let refusal = Remark::new(text).caused_by(Setting::Speed);
            return refusal.offering(doubt.candidates.first().cloned());
        }
        remark.candidates.retain(|candidate| {
            // Any input may become a ring.
            let applies =
                |setting: Setting| setting.applies_to(self.input) || setting == Setting::Length;
            candidate.changes.iter().all(|&(setting, _)| applies(setting))
        });
        remark.candidates.retain(|candidate| self.can_help(candidate));
        remark
    }

    /// Advice cannot help if it asks for a value that is given already, or for a mix that is refused.
    fn can_help(&self, advice: &Candidate) -> bool {
        match advice.changes[..] {
            [(Setting::Days, Some(_))] => !self.problem.has_due_times(),
            [(setting @ (Setting::Vehicles | Setting::Shift), _)] if advice.is_open() => {
                !self.settings.as_typed.has(setting)
            }
            _ => true,
        }
    }
}

fn refuse_if_strict(settings: &ParsedSettings, warning: Option<Box<Remark>>) -> Result<()> {
    warning.filter(|_| settings.strict).map_or(Ok(()), Err)
}

fn is_lack_of_time(error: &PlanError) -> bool {
    matches!(
        error,
        PlanError::BeyondShift { .. }
            | PlanError::BeyondLongestTrip { .. }
            | PlanError::DoesNotFit { .. }
    )
}

/// A refusal that holds only where the `lead` says.
fn led_by(lead: &str, mut refusal: Box<Remark>) -> Box<Remark> {
    refusal.text = format!("{lead}, {}", refusal.text);
    refusal
}
