//! The series of attempts: each takes the shortest trips that are known, and fits them to the fleet.

use super::assignment::{Assignment, distance, work};
use super::bound::Bound;
use super::due_bound::DueBound;
use super::fleet::{FleetSearch, Found, tidied};
use super::road::Road;
use super::{loads, sharing};
use crate::number::Sum;
use crate::plan::checked::CheckedRequest;
use crate::plan::effort::{self, Steps};
use crate::plan::rules::Layout;
use crate::plan::whole::{Orders, WholeSearch};
use crate::plan::{Plan, PlanError, Result};

pub struct Search<'s, 'a> {
    pub request: &'s CheckedRequest<'s>,
    /// The search for whole orders raises it.
    pub bound: &'s mut Bound<'a>,
    pub due_bound: Option<&'s DueBound<'a>>,
    /// Whether to give up, once no plan can be shorter than this.
    pub is_hopeless: &'s dyn Fn(Sum) -> bool,
}

/// Where the shortest trips come from: the exact plan on the route for the stops that are free, with its
/// layout and its road.
struct Source<'a> {
    route: &'a Plan<'a>,
    layout: &'a Layout,
    road: &'a Road<'a>,
}

pub struct Searched {
    pub best: Assignment,
    /// The distance of the shortest trips, before they were fitted to the fleet.
    pub least_distance: Sum,
}

impl Search<'_, '_> {
    /// Searches from the exact plan on the `route`, which has this `layout`. With kept trips, it searches
    /// from those and the exact plan for the other stops.
    pub fn run(self, route: &Plan<'_>, layout: &Layout, steps: &mut Steps<'_>) -> Result<Searched> {
        let (request, road) = (self.request, self.bound.road);
        if road.kept.is_empty() {
            return self.run_from(Source { route, layout, road }, steps);
        }
        let problem = &request.problem.with_goods_of(|stop| stop.kept_trip().is_none())?;
        let (route, layout) =
            &Plan::on_the_route(&CheckedRequest { problem, ..*request }, route.depot())?;
        let road = &Road::new(&route.frame, request.objective)?;
        self.run_from(Source { route, layout, road }, steps)
    }

    fn run_from(self, source: Source<'_>, steps: &mut Steps<'_>) -> Result<Searched> {
        let Self { request, bound, due_bound, is_hopeless } = self;
        let (road, objective) = (bound.road, request.objective);
        let orders = request.rules.whole_orders.then(|| Orders::of(source.road.frame));
        let mut whole = orders.as_ref().map(|orders| WholeSearch::new(orders, source.layout.total));
        let (mut batches, mut least_distance, mut found) =
            (Vec::new(), Sum::default(), Found::default());
        for attempt in effort::attempts(request.allowance) {
            // Whole orders, and then the loads: as few as the trips allow. Split orders need that only once.
            if whole.is_some() || found.best.is_none() {
                let mut shortest = match &mut whole {
                    Some(whole) => {
                        let share = if request.may_change_trips() { 4 } else { 1 };
                        whole.improve(attempt.steps / share, steps)?;
                        bound.on_the_route = bound.on_the_route.greater(whole.lower_bound());
                        loads::of_trips(source.road, whole.trips().into_iter())
                    }
                    None if objective.seeks_fewest_days() => {
                        loads::in_order(source.road, source.layout)
                    }
                    None => loads::of_route(source.road, source.route, source.layout),
                };
                shortest.extend(road.kept_batches());
                least_distance = distance(&shortest, road);
                batches = sharing::within_longest_trip(road, shortest);
                if request.has_day() && work(&batches, road) > road.most_work() {
                    return Err(PlanError::DayTooLarge);
                }
            }

            let mut fleet = FleetSearch { batches: &batches, bound, due_bound, attempt, steps };
            let is_settled = fleet.improve(&mut found, objective)?;
            if is_settled || is_hopeless(bound.sum()) {
                break;
            }
        }
        let mut best = found.best.unwrap_or_default();
        // The search moves the visits of kept trips at random, which may leave an odd order that gains nothing.
        if due_bound.is_some() && !road.kept.is_empty() {
            best = tidied(best, objective, road);
        }
        Ok(Searched { best, least_distance })
    }
}
