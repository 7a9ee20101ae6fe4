//! A request that has been checked against its problem. All planning starts from one.

use super::effort::STEPS_FOR_AN_EFFORT;
use super::objective::Objective;
use super::request::Rules;
use super::stops::check_on_ring;
use super::{Clock, Decimal, Depot, Field, PlanError, Problem, Request, day, whole};

#[derive(Clone, Copy)]
pub(super) struct CheckedRequest<'a> {
    pub problem: &'a Problem,
    pub capacity: Decimal,
    /// `None` asks for the best.
    pub depot: Option<Decimal>,
    pub current_depot: Decimal,
    pub rules: Rules,
    pub whole_orders: bool,
    pub clock: Option<Clock>,
    pub objective: Objective,
    /// The steps that its searches may take; 0 if it needs none.
    pub allowance: u64,
}

impl<'a> CheckedRequest<'a> {
    /// Refuses the mixes that have no meaning or no method, and rounds that are too large for theirs.
    /// The numbers are checked when they are put in a `Frame`.
    pub fn new(problem: &'a Problem, request: &Request) -> Result<Self, PlanError> {
        let Request { capacity, rules, whole_orders, clock, .. } = *request;
        let (objective, stops) = (request.objective(), problem.stops().len());
        let has_pickups = !problem.0.pickups.scale.is_all_zero();
        let has_drops = || problem.stops().any(|stop| stop.quantity().signum() > 0);
        let refuse_if = |is_wrong: bool, error| if is_wrong { Err(error) } else { Ok(()) };
        if whole_orders {
            refuse_if(has_pickups && has_drops(), PlanError::WholeOrdersWithPickups)?;
            refuse_if(rules.no_return, PlanError::WholeOrdersWithoutReturn)?;
            refuse_if(
                stops > whole::MOST_STOPS,
                PlanError::TooManyWholeOrders { plans: 1, stops },
            )?;
        }
        refuse_if(objective.shift().is_some() && clock.is_none(), PlanError::ShiftWithoutClock)?;
        if rules.no_return {
            refuse_if(objective.has_fleet() || rules.has_spur(), PlanError::DayWithoutReturn)?;
        }
        refuse_if(objective.vehicles() > Some(day::MOST_VEHICLES), PlanError::DayTooLarge)?;
        refuse_if(rules.one_way && problem.length().is_none(), PlanError::OneWayLine)?;
        refuse_if(rules.no_return && has_pickups, PlanError::PickupsWithoutReturn)?;

        let depot = locate(problem, &request.depot)?;
        let mut current_depot = depot.unwrap_or_default();
        if let Some(given) = &request.current_depot {
            current_depot = locate(problem, given)?.unwrap_or_default();
            check_on_ring(problem.length(), Field::CurrentDepot, current_depot)?;
        }
        let effort = if request.needs_search() { request.effort } else { 0 };
        let allowance = STEPS_FOR_AN_EFFORT * u64::from(effort);
        let checked = Self {
            problem,
            capacity,
            depot,
            current_depot,
            rules,
            whole_orders,
            clock,
            objective,
            allowance,
        };
        refuse_if(checked.needs_schedule() && stops > day::MOST_STOPS, PlanError::DayTooLarge)?;
        Ok(checked)
    }

    pub fn has_day(&self) -> bool {
        self.clock.is_some() || self.objective.has_fleet()
    }

    /// Whether the shortest trips on the route are only the start of its plan.
    pub fn needs_schedule(&self) -> bool {
        self.whole_orders || self.has_day() || self.rules.has_spur()
    }
}

/// The position of `depot`; `None` for the best.
fn locate(problem: &Problem, depot: &Depot) -> Result<Option<Decimal>, PlanError> {
    match depot {
        Depot::At(position) => Ok(Some(*position)),
        Depot::Named(name) => problem.position_of(name).map(Some),
        Depot::Best => Ok(None),
    }
}
