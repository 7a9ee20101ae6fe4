//! The one place that says which setting applies to which input and command.

use ringroute::plan::{Depot, PlanError};

use crate::{Candidate, ParsedSettings, Remark, Result, Setting, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    Table,
    Task,
    /// Stops that a program gives.
    Lists,
}

/// `ringroute solve` writes no report, and so has no flag for a setting that only shapes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Reading,
    Planning,
    Writing,
}

/// What a setting's value belongs to, and so where it goes when another sheet or file is opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Scope {
    /// The road and the carrier, which the next file is likely to share.
    AllFiles,
    /// This round, on any of its sheets.
    Round,
    /// It names a sheet of this file.
    File,
    /// It holds for one sheet.
    Sheet,
    /// It names columns of one sheet, or says what they hold.
    Columns,
    /// It names rows of one sheet.
    Rows,
}

impl Setting {
    pub fn scope(self) -> Scope {
        self.definition().scope
    }

    /// Whether each sheet of a workbook has its own value.
    pub fn is_of_a_sheet(self) -> bool {
        matches!(self.scope(), Scope::Sheet | Scope::Columns | Scope::Rows)
    }

    pub fn applies_to(self, input: InputKind) -> bool {
        self.definition().input.is_none_or(|only| only == input)
    }

    pub fn only_shapes_a_report(self) -> bool {
        self.changes(Stage::Writing) && !self.changes(Stage::Planning)
    }

    pub fn changes(self, stage: Stage) -> bool {
        self.definition().stages.contains(&stage)
    }
}

impl Settings {
    /// Checks each value, and that they agree with each other.
    pub fn parse(&self) -> Result<ParsedSettings> {
        let parsed = self.parse_each()?;
        if let Some(row) = parsed.skip_rows.first_shared(&parsed.keep_rows) {
            let text = format!("row {row} is also among the rows to skip; name it in one list");
            return Err(Remark::new(text).caused_by(Setting::KeepRows));
        }
        if parsed.length.is_some() && parsed.line {
            let text = "the stops lie on a ring or on a line, and both are given";
            return Err(Remark::new(text).offering([
                Candidate::without(Setting::Line, "a ring"),
                Candidate::without(Setting::Length, "a line"),
            ]));
        }
        if parsed.current_depot.as_ref().is_some_and(|given| given.place == Depot::Best) {
            let text = "expected the position or the name of the depot that is used today";
            return Err(Remark::new(text).caused_by(Setting::CurrentDepot));
        }
        let needs_a_speed = [
            Setting::Shift,
            Setting::LoadTime,
            Setting::StopTime,
            Setting::UnitTime,
            Setting::UnloadTime,
            Setting::LongestTrip,
            Setting::Start,
        ];
        if let Some(setting) =
            needs_a_speed.into_iter().find(|&it| self.has(it) && parsed.speed.is_none())
        {
            return Err(lack_of_speed(setting));
        }
        Ok(parsed)
    }
}

fn lack_of_speed(setting: Setting) -> Box<Remark> {
    let speed = Candidate::open(Setting::Speed, "the positions' unit an hour");
    Remark::new("times need a speed too").caused_by(setting).offering([speed])
}

impl ParsedSettings {
    /// Columns of times can be read with no clock, but not planned.
    pub fn check_clock_for_columns(&self) -> Result<()> {
        let columns = [Setting::DueColumn, Setting::StopTimeColumn];
        match columns.into_iter().find(|&setting| self.as_typed.has(setting)) {
            Some(setting) if self.speed.is_none() => Err(lack_of_speed(setting)),
            Some(Setting::DueColumn) if self.start.is_none() => {
                Err(PlanError::DueTimesWithoutStart.into())
            }
            _ => Ok(()),
        }
    }

    /// A ring's length, or a line, says that a file is a table.
    pub fn kind_of_file(&self) -> InputKind {
        if self.length.is_some() || self.line { InputKind::Table } else { InputKind::Task }
    }

    /// Whether this is the task as it was set, which can be solved while it is read.
    pub fn is_plain_task(&self) -> bool {
        let only_reads = |it: Setting| !it.changes(Stage::Planning) && !it.changes(Stage::Writing);
        self.kind_of_file() == InputKind::Task && self.as_typed.iter().all(|(it, _)| only_reads(it))
    }

    /// The first setting that has no meaning for a task file, and is refused there.
    pub fn first_for_tables(&self) -> Option<Setting> {
        self.as_typed.iter().map(|(setting, _)| setting).find(|it| !it.applies_to(InputKind::Task))
    }

    /// The settings that are accepted but change nothing, each with the reason.
    pub fn ignored(
        &self,
        input: InputKind,
        needs_search: bool,
        has_current_trips: bool,
    ) -> Vec<(Setting, &'static str)> {
        let reasons = [
            (
                Setting::Effort,
                !needs_search,
                "it changes nothing here, as only whole orders, kept trips, vehicles and limits on time take a search",
            ),
            (
                Setting::CurrentDepot,
                !has_current_trips,
                "it changes nothing here, as today's trips are not given",
            ),
            (
                Setting::Sort,
                input != InputKind::Task,
                "it changes nothing here, as a table may be in any order",
            ),
        ];
        let ignored =
            reasons.into_iter().filter(|&(it, is_idle, _)| is_idle && self.as_typed.has(it));
        ignored.map(|(setting, _, reason)| (setting, reason)).collect()
    }
}
