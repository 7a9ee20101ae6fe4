//! What other capacities or depots would cost.

mod rows;

use super::clock::Start;
use super::objective::{Figures, Rank};
use super::{Day, Decimal, Kept, Objective, Plan, Total};

/// The total and the number of trips for each of several capacities or depots. It prints as a
/// table with bars.
#[derive(Clone, Debug)]
pub struct Sweep<'a> {
    pub(crate) varies: Varies,
    pub(crate) objective: Objective,
    #[cfg_attr(not(feature = "report"), expect(dead_code, reason = "only reports show it"))]
    pub(crate) whole_orders: bool,
    pub(crate) choices: Vec<Choice<'a>>,
    misfits: usize,
}

/// What a [`Sweep`] tries in place of the request's own choice.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Vary<'a> {
    /// Each of these capacities. With [`Depot::Best`](super::Depot::Best), each has its own depot.
    Capacities(&'a [Decimal]),
    /// Each position that has a stop, as the depot.
    Depots,
    /// Each of these numbers of vehicles, with no shift: for the earliest finish or, with due times, the
    /// latest start. A request for [several days](super::Request::days) keeps its shift, and gets the days.
    Vehicles(&'a [u32]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Varies {
    Capacity,
    Depot,
    /// The capacity, each with the depot that is best for it.
    Both,
    Vehicles,
}

/// One row of a [`Sweep`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice<'a> {
    capacity: Decimal,
    depot: Decimal,
    name: Option<&'a str>,
    total: Total,
    lower_bound: Total,
    trip_count: u128,
    day: Option<Day>,
    is_from_shorter_search: bool,
    /// `None` unless trips are kept.
    kept_over_a_limit: Option<bool>,
}

impl<'a> Choice<'a> {
    pub(crate) fn of(plan: &Plan<'a>) -> Self {
        Self {
            capacity: plan.capacity(),
            depot: plan.depot(),
            name: plan.depot_name(),
            total: plan.total(),
            lower_bound: plan.lower_bound(),
            trip_count: plan.trip_count(),
            day: plan.day(),
            is_from_shorter_search: false,
            kept_over_a_limit: plan.kept().map(Kept::is_over_a_limit),
        }
    }

    /// The same figures, as a row of a sweep for so many `vehicles`.
    pub(crate) fn for_vehicles(mut self, vehicles: u32) -> Self {
        if let Some(day) = &mut self.day {
            day.objective = day.objective.for_a_fleet(vehicles, day.punctuality.is_some());
            // Such a row is on time from its own latest start.
            if let Some(punctuality) = &mut day.punctuality {
                (punctuality.lateness.worst, punctuality.lateness.visits) = (0, 0);
            }
        }
        self
    }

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

    /// The total, which is the least unless it is not [proved](Self::is_proved).
    pub fn total(&self) -> Total {
        self.total
    }

    /// A total that no plan for this choice can beat.
    pub fn lower_bound(&self) -> Total {
        self.lower_bound
    }

    /// Whether it is certain that no plan is shorter. See [`Plan::is_proved`].
    pub fn is_proved(&self) -> bool {
        self.lower_bound == self.total
    }

    /// Whether it is certain that no plan is better at what was asked for: the finish for some vehicles,
    /// the vehicles for a shift, the days, or else the total.
    pub fn is_proved_best(&self) -> bool {
        self.day.and_then(|day| day.is_proved()).unwrap_or(self.is_proved())
    }

    /// Whether its plan misses a due time.
    pub fn is_late(&self) -> bool {
        self.day.is_some_and(|day| day.worst_lateness() > 0)
    }

    /// Whether one of its [kept trips](super::Kept) carries too much or takes too long.
    pub fn is_over_a_limit(&self) -> bool {
        self.kept_over_a_limit == Some(true)
    }

    pub(crate) fn keeps_trips(&self) -> bool {
        self.kept_over_a_limit.is_some()
    }

    /// Whether its plan would miss a due time from the start that was given. A row for a number of
    /// vehicles may, though it is on time from its own latest start.
    #[doc(hidden)]
    pub fn is_late_from_the_given_start(&self) -> bool {
        let punctuality = self.day.and_then(|day| day.punctuality);
        match (punctuality, self.day.and_then(|day| day.clock?.start)) {
            (Some(it), Some(Start::At(start))) => it.lateness.latest_start < start.into(),
            _ => false,
        }
    }

    /// Whether it had only a share of the effort, so that the plan for this choice alone may be better.
    pub fn is_from_shorter_search(&self) -> bool {
        self.is_from_shorter_search
    }

    /// The vehicles and the finish, if the request has a clock or vehicles.
    pub fn day(&self) -> Option<Day> {
        self.day
    }

    /// The number of trips in the plan that reaches it.
    pub fn trip_count(&self) -> u128 {
        self.trip_count
    }
}

impl<'a> Sweep<'a> {
    /// The rows, in the order of the capacities given or by rising position of the depot.
    pub fn choices(&self) -> &[Choice<'a>] {
        &self.choices
    }

    /// How many choices have no row, as no plan for them was found that fits the shift.
    pub fn misfits(&self) -> usize {
        self.misfits
    }

    /// The first row with the least total.
    pub fn best(&self) -> Option<&Choice<'a>> {
        self.choices.iter().min_by_key(|choice| choice.total)
    }

    /// The first row that is best by what was asked for: the fewest vehicles for a shift, the earliest
    /// finish for vehicles, the latest start, the fewest days, or else the least total. Ties go to the lesser total. With
    /// due times, the row that is least late comes first. One that is over a limit comes last.
    pub fn best_for_the_day(&self) -> Option<&Choice<'a>> {
        self.choices.iter().min_by_key(|choice| self.rank(choice))
    }

    /// Of two rows, the one with the lesser rank is better.
    pub(crate) fn rank(&self, choice: &Choice<'_>) -> (bool, Rank) {
        let day = choice.day.map(|day| (day.vehicles(), day.finish_to_compare()));
        let (vehicles, finish) = day.unwrap_or_default();
        let lateness =
            choice.day.and_then(|day| day.punctuality).map(|it| it.lateness).unwrap_or_default();
        let days = choice.day.and_then(|day| day.days()).unwrap_or(1);
        let figures = Figures { days, vehicles, finish, distance: choice.total, lateness };
        (choice.is_over_a_limit(), self.objective.rank(figures))
    }
}
