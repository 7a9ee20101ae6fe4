//! Trying each place that has a stop as the depot.

mod all_at_once;
mod segment_tree;

use std::ops::Range;

use super::checked::CheckedRequest;
use super::effort::{self, Steps};
use super::frame::Frame;
use super::request::Rules;
use super::rules::Layout;
use super::{Decimal, Problem, Request, Result, limits};
use crate::memory;

/// Every depot at once takes about as long as this many plans.
const PLANS_FOR_ALL_AT_ONCE: usize = 20;

/// The first place may have stops at both ends of the ring. Its position is then 0.
pub(super) fn position(frame: &Frame<'_>, stop_indices: &Range<usize>) -> Decimal {
    stop_indices.clone().next_back().map_or(0.into(), |last| frame.stop(last).position())
}

impl Problem {
    /// About how many plans' work it takes to try every depot for `request`.
    #[doc(hidden)]
    pub fn plans_for_all_depots(&self, request: &Request) -> usize {
        plans_for(self, request.rules, self.stops().len())
    }
}

/// The same for so many `places`.
pub(super) fn plans_for(problem: &Problem, rules: Rules, places: usize) -> usize {
    if tries_all_at_once(problem, rules) { places.min(PLANS_FOR_ALL_AT_ONCE) } else { places }
}

fn tries_all_at_once(problem: &Problem, rules: Rules) -> bool {
    !rules.one_way && !rules.no_return && !problem.has_pickups() && problem.stops().len() > 0
}

/// The problem as seen from its first stop. A spur adds the same to every depot's total, and is left out.
pub(super) fn first_frame<'a>(request: &CheckedRequest<'a>) -> Result<Frame<'a>> {
    let first = request.problem.stops().next().map(|stop| stop.position()).unwrap_or_default();
    Frame::new(request.problem, request.capacity, first, Rules { spur: 0.into(), ..request.rules })
}

/// How many places there are, unless trying all for so many `capacities` would take too long.
pub(super) fn count(request: &CheckedRequest<'_>, capacities: usize) -> Result<usize> {
    let problem = request.problem;
    let capacity = problem.0.quantities.scale.decimal(1);
    let places = 1 + first_frame(&CheckedRequest { capacity, ..*request })?.places().count();
    let [choices, plans] = [places, plans_for(problem, request.rules, places)]
        .map(|each| each as u128 * capacities as u128);
    limits::check_plans(problem, choices, plans).map(|()| places)
}

/// Gives `visit` each place, by rising position: the frame of the first place, the place's stop indices
/// in that, and its shortest plan on the route.
pub(super) fn each<'a>(
    request: &CheckedRequest<'a>,
    steps: &mut Steps<'_>,
    mut visit: impl FnMut(&Frame<'a>, Range<usize>, Layout) -> Result<()>,
) -> Result<()> {
    let (problem, places, frame) = (request.problem, count(request, 1)?, &first_frame(request)?);
    let stops_for_each = plans_for(problem, frame.rules, places) * frame.count / places;
    let mut visit = |stop_indices, layout| {
        visit(frame, stop_indices, layout)?;
        steps.count_route(stops_for_each)
    };
    if tries_all_at_once(problem, frame.rules) {
        return all_at_once::each(frame, places, visit);
    }
    for stop_indices in [frame.stops_at_depot()].into_iter().chain(frame.places()) {
        let depot = position(frame, &stop_indices);
        let from_there = Frame::new(problem, request.capacity, depot, frame.rules)?;
        visit(stop_indices, Layout::of(&from_there)?)?;
    }
    Ok(())
}

/// The depot with the least total if orders may be split; of several, the lowest.
pub(super) fn best_with_splitting(
    request: &CheckedRequest<'_>,
    steps: &mut Steps<'_>,
) -> Result<Decimal> {
    let mut best = None;
    each(request, steps, |frame, place, layout| {
        if best.is_none_or(|(least, _)| layout.total.is_below(least)) {
            best = Some((layout.total, position(frame, &place)));
        }
        Ok(())
    })?;
    Ok(best.unwrap_or_default().1)
}

/// `request` from each depot, by rising total with splitting. Each has its share of the steps.
pub(super) fn by_promise<'a>(
    request: &CheckedRequest<'a>,
    steps: &mut Steps<'_>,
) -> Result<impl Iterator<Item = CheckedRequest<'a>> + use<'a>> {
    let (request, mut depots) = (*request, Vec::new());
    each(&request, steps, |frame, place, layout| {
        let total = layout.total.total(frame.distances.places);
        Ok(memory::push(&mut depots, (total, position(frame, &place)))?)
    })?;
    depots.sort_unstable();
    let equal_share = effort::share(request.allowance, 2 * depots.len());
    Ok(depots.into_iter().zip(1u64..).map(move |((_, depot), rank)| {
        // For a fleet, the total says little of which depot is best.
        let own_share =
            if request.objective.has_fleet() { 0 } else { request.allowance / rank / rank };
        CheckedRequest { depot: Some(depot), allowance: equal_share.max(own_share), ..request }
    }))
}
