//! The what-ifs: the total by capacity, and by depot.

use ringroute::plan::{Decimal, Plan, Vary, unwatched};
use ringroute_job::Job;

/// The stops that all the plans of a chart may visit. More would hold up the next update.
const MOST_WORK: usize = 30_000_000;
/// With whole orders, each point takes a search, and few are proved beyond this many stops.
const MOST_WHOLE_ORDERS: usize = 25;
const CAPACITIES: i128 = 24;

/// Each chart, unless it would take too long or have totals that are not proved.
pub fn of(plan: &Plan<'_>, job: &Job, width: f64) -> [Option<String>; 2] {
    let stops = job.problem.stops().len();
    if stops == 0 || job.settings.whole_orders && stops > MOST_WHOLE_ORDERS {
        return [None, None];
    }
    let plans_for_depots = job.problem.plans_for_all_depots(&job.request);
    let seeks_depot = job.seeks_best_depot();
    let chart = |vary: Vary<'_>, plans: usize, chosen: Decimal| {
        let sweep = (plans.saturating_mul(stops) <= MOST_WORK).then(|| job.sweep(vary, unwatched));
        let sweep = sweep?.ok().filter(|sweep| job.doubt_of_sweep(sweep).is_none())?;
        Some(sweep.report().units(job.units.clone()).inset(width, Some(chosen)))
    };
    let capacities = around(plan.capacity());
    let plans = capacities.len().saturating_mul(if seeks_depot { plans_for_depots } else { 1 });
    [
        chart(Vary::Capacities(&capacities), plans, plan.capacity()),
        chart(Vary::Depots, plans_for_depots, plan.depot()),
    ]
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
