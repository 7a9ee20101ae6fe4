//! A request that has been checked against its problem. All planning starts from one.

use super::clock::{DAY, Start};
use super::effort::STEPS_FOR_AN_EFFORT;
use super::limits::{MOST_STOPS_IN_A_DAY, MOST_VEHICLES, MOST_WHOLE_ORDERS, MOST_WITH_DUE_TIMES};
use super::objective::Objective;
use super::request::Rules;
use super::stops::check_on_ring;
use super::{Decimal, Depot, Field, PlanError, Problem, Request, Result};

#[derive(Clone, Copy)]
pub struct CheckedRequest<'a> {
    pub problem: &'a Problem,
    pub capacity: Decimal,
    /// `None` asks for the best.
    pub depot: Option<Decimal>,
    pub current_depot: Decimal,
    pub rules: Rules,
    pub objective: Objective,
    /// The steps that its searches may take; 0 if it needs none.
    pub allowance: u64,
}

impl<'a> CheckedRequest<'a> {
    /// Refuses the mixes that have no meaning or no method, and rounds that are too large for theirs.
    /// The numbers are checked when they are put in a `Frame`.
    pub fn new(problem: &'a Problem, request: &Request) -> Result<Self> {
        let Request { capacity, rules, vehicles, shift, .. } = *request;
        let (has_due_times, stops) = (problem.has_due_times(), problem.stops().len());
        let (rules, start) = (
            Rules { has_due_times, keeps_trips: problem.has_kept_trips(), ..rules },
            rules.clock.and_then(|it| it.start),
        );
        let objective = match (rules.over_days, has_due_times) {
            (true, true) => return Err(PlanError::DaysWithDueTimes),
            (true, false) => {
                let (vehicles, shift) = vehicles.zip(shift).ok_or(PlanError::DaysWithoutFleet)?;
                if shift > DAY as u64 {
                    return Err(PlanError::ShiftLongerThanADay);
                }
                Objective::FewestDays { vehicles, shift }
            }
            (false, true) => {
                Objective::with_due_times(vehicles, shift, start == Some(Start::Latest))
            }
            (false, false) => Objective::of(vehicles, shift),
        };
        let has_pickups = problem.sends_anything_back();
        let refuse_if = |is_wrong: bool, error| if is_wrong { Err(error) } else { Ok(()) };
        if rules.whole_orders {
            refuse_if(has_pickups && problem.gets_anything(), PlanError::WholeOrdersWithPickups)?;
            refuse_if(rules.no_return, PlanError::WholeOrdersWithoutReturn)?;
            let too_many = PlanError::TooManyWholeOrders { plans: 1, stops };
            refuse_if(stops > MOST_WHOLE_ORDERS, too_many)?;
        }
        refuse_if(shift.is_some() && rules.clock.is_none(), PlanError::ShiftWithoutClock)?;
        let has_times = !problem.0.times.is_empty() || rules.longest_trip.is_some();
        refuse_if(has_times && rules.clock.is_none(), PlanError::TimesWithoutClock)?;
        if has_due_times {
            refuse_if(start.is_none(), PlanError::DueTimesWithoutStart)?;
            refuse_if(
                stops > MOST_WITH_DUE_TIMES,
                PlanError::TooLargeForDueTimes { stops, trips: None },
            )?;
        } else {
            refuse_if(start == Some(Start::Latest), PlanError::LatestStartWithoutDueTimes)?;
        }
        if rules.no_return {
            refuse_if(
                objective.has_fleet()
                    || rules.longest_trip.is_some()
                    || rules.spur.signum() != 0
                    || rules.keeps_trips,
                PlanError::DayWithoutReturn,
            )?;
        }
        refuse_if(vehicles > Some(MOST_VEHICLES), PlanError::DayTooLarge)?;
        refuse_if(rules.one_way && problem.length().is_none(), PlanError::OneWayLine)?;
        refuse_if(rules.no_return && has_pickups, PlanError::PickupsWithoutReturn)?;

        let depot = locate(problem, &request.depot)?;
        let mut current_depot = depot.unwrap_or_default();
        if let Some(given) = &request.current_depot {
            current_depot = locate(problem, given)?.unwrap_or_default();
            check_on_ring(problem.length(), Field::CurrentDepot, current_depot)?;
        }
        let effort = if request.needs_search() || has_due_times || rules.keeps_trips {
            request.effort
        } else {
            0
        };
        let allowance = STEPS_FOR_AN_EFFORT * u64::from(effort);
        let checked = Self { problem, capacity, depot, current_depot, rules, objective, allowance };
        refuse_if(checked.needs_schedule() && stops > MOST_STOPS_IN_A_DAY, PlanError::DayTooLarge)?;
        Ok(checked)
    }

    pub fn has_day(&self) -> bool {
        self.rules.clock.is_some() || self.objective.has_fleet()
    }

    /// Whether the shortest trips may have to be cut or rearranged: for a fleet, for the longest trip, or round
    /// kept ones.
    pub fn may_change_trips(&self) -> bool {
        self.objective.has_fleet() || self.rules.longest_trip.is_some() || self.rules.keeps_trips
    }

    /// The same stops and road, with nothing asked but the least distance.
    pub fn for_distance_alone(&self) -> Self {
        let rules = Rules {
            longest_trip: None,
            has_due_times: false,
            over_days: false,
            keeps_trips: false,
            ..self.rules
        };
        Self { objective: Objective::LeastDistance, rules, ..*self }
    }

    /// The same, with every stop free to go on any trip.
    pub fn without_kept_trips(&self) -> Self {
        Self { rules: Rules { keeps_trips: false, ..self.rules }, ..*self }
    }

    /// Whether the shortest trips on the route are only the start of its plan.
    pub fn needs_schedule(&self) -> bool {
        self.rules.whole_orders
            || self.rules.keeps_trips
            || self.has_day()
            || self.rules.spur.signum() != 0
    }
}

/// The position of `depot`; `None` for the best.
fn locate(problem: &Problem, depot: &Depot) -> Result<Option<Decimal>> {
    match depot {
        Depot::At(position) => Ok(Some(*position)),
        Depot::Named(name) => problem.position_of(name).map(Some),
        Depot::Best => Ok(None),
    }
}
