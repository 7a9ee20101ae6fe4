//! The what-ifs: the total by capacity, and by depot.

use ringroute::plan::{Decimal, Depot, Vary, unwatched};
use ringroute::report::svg::inset_chart;

use crate::form::Form;
use crate::issue::Issue;
use crate::source::Read;

/// The stops that all the plans of a chart may visit. More would hold up the next update.
const MOST_WORK: usize = 30_000_000;
const CAPACITIES: i128 = 24;

/// Each chart, unless it would take too long.
pub fn of(read: &Read, form: &Form, width: f64) -> Result<[Option<String>; 2], Issue> {
    let (problem, request) = read.question(form)?;
    let (plan, stops) = (problem.solve(&request, unwatched)?, problem.stops().len());
    // With a rule or pick-ups, each depot takes a plan of its own.
    let plans_for_depots =
        if problem.has_pickups() || form.rules().contains(&true) { stops } else { 10 };
    let plans_a_capacity = if form.depot()? == Some(Depot::Best) { plans_for_depots } else { 1 };
    let chart = |vary: Vary<'_>, plans: usize, chosen: Decimal| {
        let sweep = (plans.saturating_mul(stops) <= MOST_WORK && stops > 0)
            .then(|| problem.sweep(&request, vary, unwatched));
        Some(inset_chart(&sweep?.ok()?, &read.units(form), width, Some(chosen)))
    };
    let capacities = around(plan.capacity());
    Ok([
        chart(
            Vary::Capacities(&capacities),
            capacities.len().saturating_mul(plans_a_capacity),
            plan.capacity(),
        ),
        chart(Vary::Depots, plans_for_depots, plan.depot()),
    ])
}

/// `capacity`, and round ones from half of it to about two and a half times it.
fn around(capacity: Decimal) -> Vec<Decimal> {
    const ONE: i128 = 1_000_000_000;
    let now = capacity.billionths();
    // A whole capacity is compared with whole ones.
    let wish = (2 * now / CAPACITIES).max(if now % ONE == 0 { ONE } else { 1 });
    let power = 10i128.pow(wish.ilog10());
    let step =
        [1, 2, 5].into_iter().map(|it| it * power).find(|&step| step >= wish).unwrap_or(10 * power);
    let first = (now / 2 / step).max(1);
    let steps = first..=(5 * now / 2 / step).max(first + 9);
    let mut all: Vec<Decimal> =
        steps.filter_map(|at| format!("{}e-9", at * step).parse().ok()).collect();
    all.extend(Some(capacity).filter(|capacity| !all.contains(capacity)));
    all
}
