//! What is said beside a job's result: its title, its warnings and its notes.

use std::io::{self, Write};

use ringroute::plan::{Choice, Plan, Sweep};
use ringroute::report::{Finding, Format, Report, Sheet, Units};
use ringroute::text::sentence;
use ringroute_settings::{
    Candidate, InputKind, LARGEST_COUNT, Remark, Setting, Spelling, StartOfDay,
};

use crate::Job;
use crate::times::{advice, days};

impl Job {
    /// Writes the `report` of a plan or a sweep of this job.
    pub fn write(&self, report: Report<'_>, format: Format, out: impl Write) -> io::Result<()> {
        // Plain text stays easy to search and to cut up, unless it is a driver's timetable.
        let is_plain = format == Format::Text && self.settings.speed.is_none();
        let units = if is_plain { self.units.clone() } else { self.printed_units() };
        let (mut report, title) = (report.units(units), self.title());
        if !title.trim().is_empty() {
            report = report.title(&title);
        }
        if let Some(reading) = self.reading.as_deref() {
            let warnings = reading.warnings().map(|it| sentence(&it.worded(Spelling::Unspelt)));
            let notes = [reading.summary()].into_iter().chain(reading.notes(Spelling::Unspelt));
            report = report.captions(reading.left_out_line().map(|line| sentence(&line)));
            report =
                report.warnings(warnings).notes(notes.map(|it| sentence(&it))).reading(reading)?;
        }
        let doubt_of_days = self.doubt_of_days().map(|it| sentence(&it.worded(Spelling::Unspelt)));
        report.warnings(doubt_of_days).write(format, out)
    }

    /// The units for print and for the page. A contest's numbers have no separators.
    pub fn printed_units(&self) -> Units {
        if self.input == InputKind::Task {
            self.units.clone()
        } else {
            self.units.clone().with_separators()
        }
    }

    /// A note for each setting that was given and changes nothing.
    pub fn notes_on_settings(&self) -> impl Iterator<Item = Box<Remark>> + use<> {
        let (needs_search, today) = (self.needs_search(), self.problem.current_trips());
        let mut ignored = self.settings.ignored(self.input, needs_search, today.is_some());
        if self.settings.due_column.is_some() && !self.problem.has_due_times() {
            ignored
                .push((Setting::DueColumn, "it changes nothing here, as no stop has a due time"));
        }
        if self.reading.as_ref().is_some_and(|reading| reading.kept.is_some())
            && !self.problem.has_kept_trips()
        {
            ignored.push((Setting::KeepColumn, "it changes nothing here, as no stop names a trip"));
        }
        if self.settings.unload_time.is_some() && !self.problem.has_pickups() {
            ignored.push((Setting::UnloadTime, "it changes nothing here, as nothing is picked up"));
        }
        ignored.into_iter().map(|(setting, reason)| Remark::new(reason).caused_by(setting))
    }

    /// The user's title, or else the file, the sheet and the filters.
    pub fn title(&self) -> String {
        if let Some(title) = &self.settings.title {
            return title.clone();
        }
        let Some(reading) = &self.reading else { return self.file_name.clone() };
        let filter = |filter: &String| {
            let (column, value) = filter.split_at(filter.rfind('=').unwrap_or(0));
            let is_meant = |it: &&crate::Column| it.letter == column.trim_start_matches('=');
            let heading = reading.columns.iter().find(is_meant).map_or("", |it| &it.heading);
            format!("{}{value}", if heading.is_empty() { column } else { heading })
        };
        let filters = self.settings.r#where.iter().map(filter);
        let parts =
            [self.file_name.clone()].into_iter().chain(reading.sheet.clone()).chain(filters);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    /// One or more for each finding that is a warning.
    pub fn warnings_of_plan(&self, plan: &Plan<'_>) -> impl Iterator<Item = Box<Remark>> + use<> {
        let (sheet, mut warnings) = (Sheet::new(plan, &self.units), Vec::new());
        warnings.extend(self.doubt_of_days());
        for finding in plan.findings().into_iter().filter(Finding::is_warning) {
            warnings.extend(sheet.words(finding).into_iter().map(|text| match finding {
                Finding::NotProvedShortest => self.advising_more_effort(text),
                Finding::Late(day) => warning(text).offering(advice::of(&day, &self.problem)),
                _ => warning(text),
            }));
        }
        warnings.into_iter()
    }

    pub fn warnings_of_sweep(
        &self,
        sweep: &Sweep<'_>,
    ) -> impl Iterator<Item = Box<Remark>> + use<> {
        let failures = self.failures_of_sweep(sweep).map(warning);
        self.doubt_of_days().into_iter().chain(failures).chain(self.doubt_of_sweep(sweep))
    }

    /// The report of a `sweep` of this job, which tells of the choices that were left out, are late or
    /// are over a limit.
    pub fn report_of_sweep<'a>(&self, sweep: &'a Sweep<'a>) -> Report<'a> {
        sweep.report().warnings(self.failures_of_sweep(sweep).map(|text| sentence(&text)))
    }

    fn failures_of_sweep(&self, sweep: &Sweep<'_>) -> impl Iterator<Item = String> + use<> {
        let (misfits, rows) = (sweep.misfits(), sweep.choices());
        let left_out = (misfits > 0).then(|| {
            let all = misfits + rows.len();
            let has_no_start = match self.settings.start {
                Some(StartOfDay::Latest) => ", or whose depot is at the only stop with a due time",
                _ => "",
            };
            format!("left out: {misfits} of {all} choices, for which no plan that fits the time allowed was found{has_no_start}")
        });
        let late_rows = rows.iter().filter(|row| row.is_late_from_the_given_start()).count();
        let late = (late_rows > 0).then(|| {
            let own_start = match rows.iter().any(Choice::is_late) {
                true => "",
                false => " from the given start; each row is for its own latest start",
            };
            format!(
                "no plan on time was found for {late_rows} of {} choices{own_start}",
                rows.len()
            )
        });
        let rows_over = rows.iter().filter(|row| row.is_over_a_limit()).count();
        let over = (rows_over > 0).then(|| {
            format!("a kept trip is over a limit in {rows_over} of {} choices", rows.len())
        });
        left_out.into_iter().chain(late).chain(over)
    }

    /// A table has this doubt in its reading instead.
    fn doubt_of_days(&self) -> Option<Box<Remark>> {
        self.reading.is_none().then(|| days::doubt_of_stops(&self.settings, &self.problem))?
    }

    fn doubt_of_sweep(&self, sweep: &Sweep<'_>) -> Option<Box<Remark>> {
        let unproved = || sweep.choices().iter().filter(|choice| choice.is_in_doubt());
        let gaps = unproved().map(|it| it.total().to_f64() / it.lower_bound().to_f64() - 1.0);
        let percent = (gaps.reduce(f64::max)? * 1000.0).ceil().max(1.0) / 10.0;
        let (count, all) = (unproved().count(), sweep.choices().len());
        let text = format!(
            "not proved shortest: {count} of {all} totals, which may be up to {percent}% too long"
        );
        Some(self.advising_more_effort(text))
    }

    fn advising_more_effort(&self, text: String) -> Box<Remark> {
        let more = Some(10 * self.settings.effort.unwrap_or(1))
            .filter(|&more| more <= LARGEST_COUNT && self.needs_search());
        warning(text)
            .offering(more.map(|more| Candidate::new(Setting::Effort, more, "to search longer")))
    }
}

fn warning(text: String) -> Box<Remark> {
    Box::new(Remark { text, is_warning: true, ..Remark::default() })
}
