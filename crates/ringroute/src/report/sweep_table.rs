//! A sweep as a table with bars.

use std::fmt::{self, Display};

use super::context::Context;
use super::{Buffer, Units, sheet};
use crate::plan::{Choice, Sweep, Varies};
use crate::text;

impl Sweep<'_> {
    /// What the rows vary.
    pub(super) fn subject(&self) -> &'static str {
        if self.varies == Varies::Depot { "depot" } else { "capacity" }
    }

    pub(super) fn label(&self, choice: &Choice<'_>) -> String {
        let depot = match choice.depot_name() {
            Some(name) => format!("{} at {}", text::shorten(name, 32), choice.depot()),
            None => choice.depot().to_string(),
        };
        match self.varies {
            Varies::Capacity => choice.capacity().to_string(),
            Varies::Depot => depot,
            Varies::Both => format!("{} (depot {depot})", choice.capacity()),
        }
    }

    pub(super) fn longest(&self) -> f64 {
        self.choices()
            .iter()
            .map(|choice| choice.total().to_f64())
            .fold(f64::MIN_POSITIVE, f64::max)
    }

    pub(super) fn headings(&self, units: &Units) -> [String; 3] {
        [units.title(self.subject()), units.title("total"), "trips".into()]
    }

    pub(super) fn cells(&self, choice: &Choice<'_>) -> [String; 3] {
        [self.label(choice), choice.total().to_string(), choice.trip_count().to_string()]
    }
}

impl Choice<'_> {
    /// The mark of a row that is not proved.
    pub(super) fn doubt(&self) -> Option<String> {
        (!self.is_proved()).then(|| format!("not proved; at least {}", self.lower_bound()))
    }
}

pub(super) fn table(sweep: &Sweep<'_>, context: &Context) -> impl Display {
    /// The columns that the longest bar takes.
    const BAR: f64 = 30.0;
    let units = &context.units;
    fmt::from_fn(|f| {
        f.write_str(&Buffer::collect(|out| sheet::write_head(out, &context.warnings, context)))?;
        let mut widths = [0; 3];
        for row in
            sweep.choices().iter().map(|choice| sweep.cells(choice)).chain([sweep.headings(units)])
        {
            widths = std::array::from_fn(|i| widths[i].max(text::columns(&row[i])));
        }
        let align = |row: [String; 3]| {
            [0, 1, 2].map(|i| " ".repeat(widths[i] - text::columns(&row[i])) + &row[i]).join("  ")
        };
        writeln!(f, "{}", align(sweep.headings(units)))?;
        let (longest, least) = (sweep.longest(), sweep.best().map(Choice::total));
        let all_are_proved = sweep.choices().iter().all(Choice::is_proved);
        for choice in sweep.choices() {
            let bar = "█".repeat((choice.total().to_f64() / longest * BAR).ceil() as usize);
            let best = sweep.varies == Varies::Depot && Some(choice.total()) == least;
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
