//! A sweep as a table with bars.

use std::fmt::{self, Display};

use super::context::Context;
use super::{Buffer, Units, counts, sheet, times};
use crate::plan::{Choice, Day, Decimal, Sweep, Varies};
use crate::text;

impl Sweep<'_> {
    /// What the rows vary.
    pub(super) fn subject(&self) -> &'static str {
        match self.varies {
            Varies::Depot => "depot",
            Varies::Vehicles => "vehicles",
            Varies::Capacity | Varies::Both => "capacity",
        }
    }

    /// What a row has for that.
    pub(super) fn value(&self, choice: &Choice<'_>) -> Decimal {
        match self.varies {
            Varies::Depot => choice.depot(),
            Varies::Vehicles => {
                choice.day().and_then(|day| day.vehicles_allowed()).unwrap_or(0).into()
            }
            Varies::Capacity | Varies::Both => choice.capacity(),
        }
    }

    /// The day of the first row, which tells what kind of day all rows have.
    pub(super) fn first_day(&self) -> Option<Day> {
        self.choices().first()?.day()
    }

    pub(super) fn measure(&self) -> Measure {
        match self.first_day() {
            Some(day) if day.objective.shift().is_some() && day.vehicles_allowed().is_none() => {
                Measure::Vehicles
            }
            Some(day)
                if day.objective.shift().is_none() && day.has_fleet() && day.clock.is_some() =>
            {
                Measure::Hours
            }
            Some(day) if day.objective.shift().is_none() && day.has_fleet() => {
                Measure::LongestDistance
            }
            _ => Measure::Total,
        }
    }

    /// The first row that is best by what was asked for: the fewest vehicles for a shift, the earliest
    /// finish for vehicles, or else the least total. Ties go to the lesser total.
    pub fn best_for_the_day(&self) -> Option<&Choice<'_>> {
        let measure = self.measure();
        let by_measure = |a: &Choice<'_>, b: &Choice<'_>| measure.of(a).total_cmp(&measure.of(b));
        self.choices().iter().min_by(|a, b| by_measure(a, b).then(a.total().cmp(&b.total())))
    }

    /// Whether a row is as good as the `best` one.
    pub(super) fn ties(&self, choice: &Choice<'_>, best: Option<&Choice<'_>>) -> bool {
        let measure = self.measure();
        best.is_some_and(|best| {
            best.total() == choice.total() && measure.of(best) == measure.of(choice)
        })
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

    pub(super) fn longest(&self) -> f64 {
        self.choices()
            .iter()
            .map(|choice| self.measure().of(choice))
            .fold(f64::MIN_POSITIVE, f64::max)
    }

    pub(super) fn headings(&self, units: &Units) -> Vec<String> {
        let mut headings = vec![units.title(self.subject()), units.title("total"), "trips".into()];
        if let Some(day) = self.first_day() {
            let last = if day.clock.is_some() { "day".into() } else { units.title("longest") };
            headings.extend(["vehicles used".into(), last]);
        }
        headings
    }

    pub(super) fn cells(&self, choice: &Choice<'_>) -> Vec<String> {
        let mut cells =
            vec![self.label(choice), choice.total().to_string(), choice.trip_count().to_string()];
        if let Some(day) = choice.day() {
            let longest = day.longest_distance().map(|longest| longest.to_string());
            cells.extend([
                day.vehicles().to_string(),
                longest.unwrap_or_else(|| times::length_of(&day)),
            ]);
        }
        cells
    }
}

/// What a sweep's bars and curve show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Measure {
    Total,
    Vehicles,
    Hours,
    LongestDistance,
}

impl Measure {
    pub(super) fn of(self, choice: &Choice<'_>) -> f64 {
        match (self, choice.day()) {
            (Self::Vehicles, Some(day)) => day.vehicles().into(),
            (Self::Hours, Some(day)) => day.finish().unwrap_or(0) as f64 / 3600.0,
            (Self::LongestDistance, Some(day)) => {
                day.longest_distance().map_or(0.0, Decimal::to_f64)
            }
            _ => choice.total().to_f64(),
        }
    }

    #[cfg(feature = "svg")]
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Total => "total",
            Self::Vehicles => "vehicles",
            Self::Hours => "hours",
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
            None => format!(", {}, {}", counts::vehicles(day.vehicles()), times::length_of(&day)),
        });
        format!("{} in {}{day}", units.distance(self.total()), counts::trips(self.trip_count()))
    }

    /// Whether it says that it is not proved. A day's total is expected to be above the least.
    pub fn is_in_doubt(&self) -> bool {
        !self.is_proved() && !self.day().is_some_and(|day| day.has_fleet())
    }
    /// The mark of a row that is not proved.
    pub(super) fn doubt(&self) -> Option<String> {
        self.is_in_doubt().then(|| format!("not proved; at least {}", self.lower_bound()))
    }
}

pub(super) fn table(sweep: &Sweep<'_>, context: &Context) -> impl Display {
    /// The columns that the longest bar takes.
    const BAR: f64 = 30.0;
    let units = &context.units;
    fmt::from_fn(|f| {
        f.write_str(&Buffer::collect(|out| sheet::write_head(out, &context.warnings, context)))?;
        let mut widths = vec![0; sweep.headings(units).len()];
        for row in
            sweep.choices().iter().map(|choice| sweep.cells(choice)).chain([sweep.headings(units)])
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
        let (longest, least) = (sweep.longest(), sweep.best_for_the_day());
        let all_are_proved =
            sweep.measure() == Measure::Total && sweep.choices().iter().all(Choice::is_proved);
        for choice in sweep.choices() {
            let bar = "█".repeat((sweep.measure().of(choice) / longest * BAR).ceil() as usize);
            let best = sweep.varies == Varies::Depot && sweep.ties(choice, least);
            let mark = match (best, all_are_proved) {
                (true, true) => " best",
                (true, false) => " best found",
                (false, _) => "",
            };
            let mark = choice.doubt().map_or(mark.into(), |doubt| format!("{mark} ({doubt})"));
            writeln!(f, "{}", format!("{}  {bar}{mark}", align(sweep.cells(choice))).trim_end())?;
        }
        Ok(())
    })
}

impl Display for Sweep<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        table(self, &Context::default()).fmt(f)
    }
}
