//! What other capacities or depots would cost.

use std::fmt;

use super::{Decimal, PlanError, Problem, Total};
use crate::report::text;

pub(crate) const MOST_CHOICES: u128 = 1_000_000;
/// The most stops that all plans of a sweep may visit: about a minute's work.
pub(crate) const MOST_WORK: u128 = 2_500_000_000;

/// The total and the number of trips for each of several capacities or depots. It prints as a
/// table with bars.
#[derive(Clone, Debug)]
pub struct Sweep<'a> {
    varies: Varies,
    choices: Vec<Choice<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Varies {
    Capacity,
    Depot,
    /// The capacity, each with the depot that is best for it.
    Both,
}

/// One row of a [`Sweep`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice<'a> {
    capacity: Decimal,
    depot: Decimal,
    name: Option<&'a str>,
    total: Total,
    trip_count: u128,
}

impl<'a> Choice<'a> {
    /// The capacity.
    pub fn capacity(&self) -> Decimal {
        self.capacity
    }

    /// The position of the depot.
    pub fn depot(&self) -> Decimal {
        self.depot
    }

    /// The name of a stop at the depot, if there is one.
    pub fn depot_name(&self) -> Option<&'a str> {
        self.name
    }

    /// The least total.
    pub fn total(&self) -> Total {
        self.total
    }

    /// The number of trips in the plan that reaches it.
    pub fn trip_count(&self) -> u128 {
        self.trip_count
    }
}

impl Problem {
    /// The position that makes the shortest plan; the lowest stop, if several do. No place between
    /// stops is better. Without stops it is 0.
    ///
    /// Errors, time and `progress` are those of [`sweep_depots`](Self::sweep_depots).
    ///
    /// ```
    /// use ringroute::plan::{Problem, Stops};
    ///
    /// let mut stops = Stops::line();
    /// stops.add(2.into(), 1.into(), None)?;
    /// stops.add(9.into(), 30.into(), None)?;
    /// assert_eq!(Problem::from(stops).best_depot(10.into(), |_, _| {})?, 9.into());
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn best_depot(
        &self,
        capacity: Decimal,
        progress: impl FnMut(u64, u64),
    ) -> Result<Decimal, PlanError> {
        Ok(self.sweep_depots(capacity, progress)?.best().map_or(0.into(), Choice::depot))
    }

    /// Tries each position that has a stop as the depot, calling `progress(done, all)` as it goes.
    ///
    /// # Errors
    /// As for [`plan`](Self::plan); also, positions × stops may be at most 2.5·10^9.
    ///
    /// # Complexity
    /// O(M² log M) for M stops.
    pub fn sweep_depots(
        &self,
        capacity: Decimal,
        progress: impl FnMut(u64, u64),
    ) -> Result<Sweep<'_>, PlanError> {
        let choices = self.try_all(&[capacity], &self.places(), progress)?;
        Ok(Sweep { varies: Varies::Depot, choices })
    }

    /// Tries each of `capacities`, from `depot` or, given `None`, from the best depot for each.
    /// It calls `progress(done, all)` as it goes.
    ///
    /// # Errors
    /// As for [`plan`](Self::plan); also, there may be at most 10^6 plans to make, and plans ×
    /// stops may be at most 2.5·10^9.
    pub fn sweep_capacities(
        &self,
        capacities: &[Decimal],
        depot: Option<Decimal>,
        progress: impl FnMut(u64, u64),
    ) -> Result<Sweep<'_>, PlanError> {
        let depots = depot.map_or_else(|| self.places(), |depot| vec![depot]);
        let all = self.try_all(capacities, &depots, progress)?;
        Ok(Sweep {
            varies: if depot.is_some() { Varies::Capacity } else { Varies::Both },
            choices: all.chunks(depots.len()).filter_map(best).copied().collect(),
        })
    }

    /// The distinct places of the stops, or 0 alone if there are none.
    fn places(&self) -> Vec<Decimal> {
        let mut places: Vec<Decimal> = self.stops().map(|stop| stop.position()).collect();
        places.dedup();
        match places[..] {
            [] => places.push(0.into()),
            [first, .., last] if self.place(last) == first => places.truncate(places.len() - 1),
            _ => {}
        }
        places
    }

    fn try_all(
        &self,
        capacities: &[Decimal],
        depots: &[Decimal],
        mut progress: impl FnMut(u64, u64),
    ) -> Result<Vec<Choice<'_>>, PlanError> {
        let (all, stops) = (capacities.len() as u128 * depots.len() as u128, self.stops().len());
        if all > MOST_CHOICES || all * stops as u128 > MOST_WORK {
            return Err(PlanError::TooMuchWork { choices: all, stops });
        }
        let mut choices = Vec::new();
        for &capacity in capacities {
            for &depot in depots {
                let plan = self.plan(capacity, depot)?;
                let name = plan.stops_at_depot().find_map(|stop| stop.name());
                choices.push(Choice {
                    capacity,
                    depot,
                    name,
                    total: plan.total(),
                    trip_count: plan.trip_count(),
                });
                progress(choices.len() as u64, all as u64);
            }
        }
        Ok(choices)
    }
}

fn best<'s, 'a>(choices: &'s [Choice<'a>]) -> Option<&'s Choice<'a>> {
    choices.iter().min_by_key(|choice| choice.total)
}

impl<'a> Sweep<'a> {
    /// The rows, in the order of the capacities given or by rising position of the depot.
    pub fn choices(&self) -> &[Choice<'a>] {
        &self.choices
    }

    /// The first row with the least total.
    pub fn best(&self) -> Option<&Choice<'a>> {
        best(&self.choices)
    }

    /// What the rows vary.
    pub(crate) fn subject(&self) -> &'static str {
        if self.varies == Varies::Depot { "depot" } else { "capacity" }
    }

    pub(crate) fn label(&self, choice: &Choice<'_>) -> String {
        let depot = match choice.name {
            Some(name) => format!("{} at {}", text::shorten(name, 32), choice.depot),
            None => choice.depot.to_string(),
        };
        match self.varies {
            Varies::Capacity => choice.capacity.to_string(),
            Varies::Depot => depot,
            Varies::Both => format!("{} (depot {depot})", choice.capacity),
        }
    }

    pub(crate) fn longest(&self) -> f64 {
        self.choices.iter().map(|choice| choice.total.to_f64()).fold(f64::MIN_POSITIVE, f64::max)
    }
}

impl fmt::Display for Sweep<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const BAR: f64 = 30.0;
        let cells = |choice: &Choice<'_>| {
            [self.label(choice), choice.total.to_string(), choice.trip_count.to_string()]
        };
        let head = [self.subject(), "total", "trips"].map(String::from);
        let mut widths = [0; 3];
        for row in self.choices.iter().map(cells).chain([head.clone()]) {
            widths = std::array::from_fn(|i| widths[i].max(text::columns(&row[i])));
        }
        let align = |row: [String; 3]| {
            std::array::from_fn::<_, 3, _>(|i| {
                " ".repeat(widths[i] - text::columns(&row[i])) + &row[i]
            })
            .join("  ")
        };
        writeln!(f, "{}", align(head))?;
        let (longest, least) = (self.longest(), self.best().map(Choice::total));
        for choice in &self.choices {
            let bar = "█".repeat((choice.total.to_f64() / longest * BAR).ceil() as usize);
            let best = self.varies == Varies::Depot && Some(choice.total) == least;
            let mark = if best { " best" } else { "" };
            writeln!(f, "{}", format!("{}  {bar}{mark}", align(cells(choice))).trim_end())?;
        }
        Ok(())
    }
}
