//! What is said beside a job's result: its title, its warnings and its notes.

use std::io::{self, Write};

use ringroute::plan::{Plan, Sweep};
use ringroute::report::context::Context;
use ringroute::report::{Format, Report, json, sheet};
use ringroute::text::sentence;
use ringroute_settings::{Candidate, Remark, Setting, Spelling};

use crate::Job;
use crate::request::{MOST_EFFORT, effort};

impl Job {
    /// Writes the `report` of a plan or a sweep of this job.
    pub fn write(&self, report: Report<'_>, format: Format, out: impl Write) -> io::Result<()> {
        report.units(self.units.clone()).context(self.context()?).write(format, out)
    }

    pub fn context(&self) -> io::Result<Context> {
        let title = Some(self.title()).filter(|title| !title.trim().is_empty());
        let Some(reading) = &self.reading else {
            return Ok(Context { title, ..Context::default() });
        };
        let warnings = reading.warnings().map(|warning| warning.worded(Spelling::Unspelt));
        let notes = [reading.summary()].into_iter().chain(reading.notes(Spelling::Unspelt));
        Ok(Context {
            title,
            warnings: warnings.map(|line| sentence(&line)).collect(),
            notes: notes.map(|line| sentence(&line)).collect(),
            reading: Some(json::in_one_line(&**reading)?),
            shown: reading.shown.clone(),
        })
    }

    /// The user's title, or else the file, the sheet and the filters.
    pub fn title(&self) -> String {
        if let Some(title) = self.settings.text(Setting::Title) {
            return title.into();
        }
        let Some(reading) = &self.reading else { return self.file_name.clone() };
        let filter = |filter: &String| {
            let (column, value) = filter.split_at(filter.rfind('=').unwrap_or(0));
            let is_meant = |it: &&crate::Column| it.letter == column.trim_start_matches('=');
            let heading = reading.columns.iter().find(is_meant).map_or("", |it| &it.heading);
            format!("{}{value}", if heading.is_empty() { column } else { heading })
        };
        let filters = self.settings.list(Setting::Where).iter().map(filter);
        let parts =
            [self.file_name.clone()].into_iter().chain(reading.sheet.clone()).chain(filters);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    /// The warning for a plan that is not proved shortest.
    pub fn doubt_of_plan(&self, plan: &Plan<'_>) -> Option<Box<Remark>> {
        sheet::doubt(plan, &self.units).map(|text| self.advising_more_effort(text))
    }

    pub fn doubt_of_sweep(&self, sweep: &Sweep<'_>) -> Option<Box<Remark>> {
        let unproved = || sweep.choices().iter().filter(|choice| !choice.is_proved());
        let gaps = unproved().map(|it| it.total().to_f64() / it.lower_bound().to_f64() - 1.0);
        let percent = (gaps.reduce(f64::max)? * 1000.0).ceil().max(1.0) / 10.0;
        let (count, all) = (unproved().count(), sweep.choices().len());
        let text = format!(
            "not proved shortest: {count} of {all} totals, which may be up to {percent}% too long"
        );
        Some(self.advising_more_effort(text))
    }

    fn advising_more_effort(&self, text: String) -> Box<Remark> {
        let more = effort(&self.settings).ok().map(|now| now * 10).filter(|&it| it <= MOST_EFFORT);
        let mut remark = Remark::new(text);
        remark.is_warning = true;
        remark.offering(more.map(|more| Candidate::new(Setting::Effort, more, "to search longer")))
    }
}
