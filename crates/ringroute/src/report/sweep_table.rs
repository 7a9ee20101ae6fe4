//! A sweep as a table with bars.

use std::fmt::{self, Display};

use super::context::Context;
use super::{Buffer, Units, counts, sheet, times};
use crate::plan::{Choice, Day, Decimal, Objective, Plan, Sweep, Varies};
use crate::text::{self, span_of_time};

const OVER_A_LIMIT: &str = "a kept trip is over a limit";

impl<'a> Sweep<'a> {
    /// What a row has for the setting that the sweep varies.
    #[doc(hidden)]
    pub fn value(&self, choice: &Choice<'_>) -> Decimal {
        match self.varies {
            Varies::Depot => choice.depot(),
            Varies::Vehicles => choice.day().map_or(1, |day| day.fleet_size()).into(),
            Varies::Capacity | Varies::Both => choice.capacity(),
        }
    }

    /// The same by rising value, with the figures of `plan` as the row for its own choice.
    #[doc(hidden)]
    pub fn including(&self, plan: &Plan<'a>) -> Self {
        let (mut own, mut sweep) = (Choice::of(plan), self.clone());
        if let Some(day) = own.day().filter(|_| self.varies == Varies::Vehicles) {
            own = own.for_vehicles(day.fleet_size());
        }
        // A plan for a given start does not seek the latest, so a row that starts later stays.
        let is_replaced = |choice: &Choice<'_>| {
            self.value(choice) == self.value(&own)
                && (self.measure() != Measure::Start || self.rank(&own) <= self.rank(choice))
        };
        sweep.choices.retain(|choice| !is_replaced(choice));
        if sweep.row_for(plan).is_none() {
            sweep.choices.push(own);
        }
        sweep.choices.sort_by_key(|choice| self.value(choice));
        sweep
    }

    /// The row for the choice that `plan` has made.
    #[doc(hidden)]
    pub fn row_for(&self, plan: &Plan<'_>) -> Option<&Choice<'a>> {
        self.choices().iter().find(|choice| self.value(choice) == self.value(&Choice::of(plan)))
    }

    /// The best row, if it is better than `plan`.
    #[doc(hidden)]
    pub fn better_than(&self, plan: &Plan<'_>) -> Option<&Choice<'a>> {
        self.best_for_the_day().filter(|best| self.rank(best) < self.rank(&Choice::of(plan)))
    }

    /// Whether a row is as good as the `best` one.
    pub(super) fn ties(&self, choice: &Choice<'_>, best: Option<&Choice<'_>>) -> bool {
        best.is_some_and(|best| self.rank(best) == self.rank(choice))
    }

    /// What the rows vary.
    pub(super) fn subject(&self) -> &'static str {
        match self.varies {
            Varies::Depot => "depot",
            Varies::Vehicles => "vehicles",
            Varies::Capacity | Varies::Both => "capacity",
        }
    }

    pub(super) fn subject_title(&self, units: &Units) -> String {
        match self.varies {
            Varies::Depot => units.distance_title(self.subject()),
            Varies::Vehicles => self.subject().into(),
            Varies::Capacity | Varies::Both => units.quantity_title(self.subject()),
        }
    }

    /// The day of the first row, which tells what kind of day all rows have.
    pub(super) fn first_day(&self) -> Option<Day> {
        self.choices().first()?.day()
    }

    pub(super) fn has_due_times(&self) -> bool {
        self.choices()
            .iter()
            .any(|choice| choice.day().is_some_and(|day| day.punctuality.is_some()))
    }

    /// A row that is late or over a limit is never the best, though its figure may be the least.
    pub(super) fn has_failing_rows(&self) -> bool {
        self.choices().iter().any(|choice| choice.is_late() || choice.is_over_a_limit())
    }

    pub(super) fn measure(&self) -> Measure {
        let has_clock = self.first_day().is_some_and(|day| day.clock.is_some());
        match self.objective {
            Objective::FewestVehicles { .. } => Measure::Vehicles,
            Objective::FewestDays { .. } => Measure::Days,
            Objective::LatestStart { .. } => Measure::Start,
            Objective::EarliestFinish { .. } if has_clock => Measure::Hours,
            Objective::EarliestFinish { .. } => Measure::LongestDistance,
            Objective::LeastDistance | Objective::LeastDistanceWithin { .. } => Measure::Total,
        }
    }

    /// Whether it is certain that the best row is the best choice.
    pub(super) fn is_least_proved(&self) -> bool {
        self.misfits() == 0
            && !self.has_failing_rows()
            && self.choices().iter().all(Choice::is_proved_best)
    }

    /// Whether any row has a [`doubt`](Self::doubt).
    #[cfg(feature = "report")]
    pub(super) fn has_doubts(&self) -> bool {
        self.choices()
            .iter()
            .any(|it| !it.is_proved_best() || it.is_from_shorter_search() || it.is_over_a_limit())
    }

    /// The mark of a row that is not proved best, or that a longer search might better.
    pub(super) fn doubt(&self, choice: &Choice<'_>, units: &Units) -> Option<String> {
        if choice.is_over_a_limit() {
            return Some(OVER_A_LIMIT.into());
        }
        let least = match (self.measure(), choice.day()) {
            (Measure::Vehicles, Some(day)) => counts::vehicles(day.vehicles_lower_bound()),
            (Measure::Days, Some(day)) => counts::days(day.days_lower_bound().unwrap_or(0)),
            (Measure::Hours, Some(day)) => {
                span_of_time(times::round_down(&day, day.finish_lower_bound().unwrap_or(0)))
            }
            (Measure::LongestDistance, Some(day)) => {
                self.distance(day.longest_distance_lower_bound().unwrap_or_default(), units)
            }
            _ => self.distance(choice.lower_bound(), units),
        };
        let bound = match choice.day() {
            Some(day)
                if day.objective.seeks_latest_start()
                    || day.worst_lateness() > 0 && day.vehicles_allowed().is_some() =>
            {
                format!("no start after {}", times::bound_on_the_start(&day))
            }
            _ => format!("at least {least}"),
        };
        match (choice.is_proved_best(), choice.is_from_shorter_search()) {
            (true, false) => None,
            (true, true) => Some("proved, but its total is from a shorter search".into()),
            (false, false) => Some(format!("not proved; {bound}")),
            (false, true) => Some(format!("from a shorter search, not proved; {bound}")),
        }
    }

    pub(super) fn label(&self, choice: &Choice<'_>) -> String {
        let depot = match choice.depot_name() {
            Some(name) => format!("{} at {}", text::shorten(name, 32), choice.depot()),
            None => choice.depot().to_string(),
        };
        match self.varies {
            Varies::Capacity | Varies::Vehicles => self.value(choice).to_string(),
            Varies::Depot => depot,
            Varies::Both => format!("{} (depot {depot})", choice.capacity()),
        }
    }

    /// The length of each row's bar, as a share of the longest. Starts count from a little before the earliest.
    pub(super) fn bars(&self) -> impl Fn(&Choice<'_>) -> f64 {
        const MINUTES_OF_THE_SHORTEST: f64 = 10.0;
        let measure = self.measure();
        let values = || self.choices().iter().map(|choice| measure.of(choice));
        let zero = match measure {
            Measure::Start => values().fold(f64::MAX, f64::min) - MINUTES_OF_THE_SHORTEST,
            _ => 0.0,
        };
        let longest = values().map(|value| value - zero).fold(f64::MIN_POSITIVE, f64::max);
        move |choice| (measure.of(choice) - zero) / longest
    }

    /// Whether its totals are so many metres that they read as kilometres.
    pub(super) fn is_in_kilometres(&self, units: &Units) -> bool {
        self.choices().first().is_some_and(|choice| units.turns_to_kilometres(choice.total()))
    }

    /// A distance in a cell. It has a unit of its own if that may differ from the positions'.
    fn distance(&self, distance: impl Display, units: &Units) -> String {
        if self.is_in_kilometres(units) {
            units.distance(distance).to_string()
        } else {
            distance.to_string()
        }
    }

    pub(super) fn headings(&self, units: &Units) -> Vec<String> {
        let distance_title = |title: &str| {
            if self.is_in_kilometres(units) { title.into() } else { units.distance_title(title) }
        };
        let mut headings = vec![self.subject_title(units), distance_title("total"), "trips".into()];
        if let Some(day) = self.first_day() {
            let last = match day.clock {
                _ if day.days().is_some() => "days".into(),
                Some(_) => "day".into(),
                None => distance_title("longest"),
            };
            headings.extend(["vehicles used".into(), last]);
        }
        headings.extend(self.has_due_times().then(|| "start by".into()));
        headings
    }

    pub(super) fn cells(&self, choice: &Choice<'_>, units: &Units) -> Vec<String> {
        let mut cells = vec![
            self.label(choice),
            self.distance(choice.total(), units),
            choice.trip_count().to_string(),
        ];
        if let Some(day) = choice.day() {
            let longest = day.longest_distance().map(|longest| self.distance(longest, units));
            cells.extend([
                day.vehicles().to_string(),
                longest
                    .or(day.days().map(|days| days.to_string()))
                    .unwrap_or_else(|| times::length_of(&day)),
            ]);
            cells.extend(self.has_due_times().then(|| match day.worst_lateness() {
                _ if day.punctuality.is_none() => "any time".into(),
                0 => times::latest_start(&day),
                late => {
                    format!("{} ({} late)", times::latest_start(&day), times::lateness(&day, late))
                }
            }));
        }
        cells
    }
}

/// What a sweep's bars and curve show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Measure {
    Total,
    Vehicles,
    Days,
    Hours,
    LongestDistance,
    /// The latest start, in minutes on the calendar.
    Start,
}

impl Measure {
    pub(super) fn of(self, choice: &Choice<'_>) -> f64 {
        match (self, choice.day()) {
            (Self::Vehicles, Some(day)) => day.vehicles().into(),
            (Self::Days, Some(day)) => day.days().unwrap_or(1).into(),
            (Self::Hours, Some(day)) => day.finish().unwrap_or(0) as f64 / 3600.0,
            (Self::LongestDistance, Some(day)) => {
                day.longest_distance().map_or(0.0, Decimal::to_f64)
            }
            (Self::Start, Some(day)) => {
                day.punctuality.map_or(0.0, |it| it.lateness.latest_start as f64 / 60.0)
            }
            _ => choice.total().to_f64(),
        }
    }

    #[cfg(feature = "svg")]
    pub(super) fn title(self, units: &Units) -> String {
        match self {
            Self::Total | Self::LongestDistance => units.distance_title(self.name()),
            Self::Vehicles | Self::Days | Self::Hours | Self::Start => self.name().into(),
        }
    }

    #[cfg(feature = "svg")]
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Total => "total",
            Self::Vehicles => "vehicles",
            Self::Days => "days",
            Self::Hours => "hours",
            Self::Start => "latest start",
            Self::LongestDistance => "longest",
        }
    }
}

impl Choice<'_> {
    /// Such as `120 km in 7 trips`, and any vehicles and hours.
    pub fn in_words(&self, units: &Units) -> String {
        let day = self.day().map_or(String::new(), |day| match day.longest_distance() {
            Some(longest) => format!(
                ", {}, at most {} each",
                counts::vehicles(day.vehicles()),
                units.distance(longest)
            ),
            None => {
                let time = match day.worst_lateness() {
                    _ if day.objective.seeks_latest_start() => {
                        format!("start by {}", times::latest_start(&day))
                    }
                    0 => day.days().map_or_else(|| times::length_of(&day), counts::days),
                    late => format!("late by {}", times::lateness(&day, late)),
                };
                format!(", {}, {time}", counts::vehicles(day.vehicles()))
            }
        });
        let over = if self.is_over_a_limit() { format!("; {OVER_A_LIMIT}") } else { String::new() };
        format!(
            "{} in {}{day}{over}",
            units.distance(self.total()),
            counts::trips(self.trip_count())
        )
    }

    /// Whether its total gets a warning for not being proved. A fleet's total is expected to be above the least.
    pub fn is_in_doubt(&self) -> bool {
        !self.is_proved()
            && !self.keeps_trips()
            && !self.day().is_some_and(|day| day.may_have_changed_trips())
    }
}

pub(super) fn table(sweep: &Sweep<'_>, context: &Context) -> impl Display {
    /// The columns that the longest bar takes.
    const BAR: f64 = 30.0;
    let units = &context.units;
    fmt::from_fn(|f| {
        f.write_str(&Buffer::collect(|out| sheet::write_head(out, &context.warnings, context)))?;
        let mut widths = vec![0; sweep.headings(units).len()];
        for row in sweep
            .choices()
            .iter()
            .map(|choice| sweep.cells(choice, units))
            .chain([sweep.headings(units)])
        {
            widths
                .iter_mut()
                .zip(&row)
                .for_each(|(width, cell)| *width = text::columns(cell).max(*width));
        }
        let align = |row: Vec<String>| {
            let cells = row
                .iter()
                .zip(&widths)
                .map(|(cell, width)| " ".repeat(width - text::columns(cell)) + cell);
            cells.collect::<Vec<_>>().join("  ")
        };
        writeln!(f, "{}", align(sweep.headings(units)))?;
        let (length_of_bar, least) = (sweep.bars(), sweep.best_for_the_day());
        let all_are_proved = sweep.measure() == Measure::Total && sweep.is_least_proved();
        for choice in sweep.choices() {
            let bar = "█".repeat((length_of_bar(choice) * BAR).ceil() as usize);
            let best = sweep.varies == Varies::Depot && sweep.ties(choice, least);
            let mark = match (best, all_are_proved) {
                (true, true) => " best",
                (true, false) => " best found",
                (false, _) => "",
            };
            let mark =
                sweep.doubt(choice, units).map_or(mark.into(), |doubt| format!("{mark} ({doubt})"));
            writeln!(
                f,
                "{}",
                format!("{}  {bar}{mark}", align(sweep.cells(choice, units))).trim_end()
            )?;
        }
        Ok(())
    })
}

impl Display for Sweep<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        table(self, &Context::default()).fmt(f)
    }
}
