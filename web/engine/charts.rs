//! The what-ifs: the total by capacity, and by depot.

use ringroute::plan::{Choice, Decimal, Plan, Sweep, Vary, unwatched};
use ringroute_job::{Job, StartOfDay};
use serde::Serialize;

use crate::table::depot_choice;

/// The stops that all the plans of a chart may visit. More would hold up the next update.
const MOST_WORK: usize = 30_000_000;
/// If each point takes a search, more stops would leave too little of it for each.
const MOST_SEARCHED_STOPS: usize = 200;
/// The points of a chart that its menu lists.
const MOST_LISTED: usize = 200;
const CAPACITIES: i128 = 24;

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    Capacity,
    Depot,
    Vehicles,
}

type BySubject<'a> = Vec<(Subject, Option<Sweep<'a>>)>;

self_cell::self_cell!(
    /// They are kept, to be drawn again at another width.
    pub struct Sweeps {
        owner: Job,
        #[covariant]
        dependent: BySubject,
    }
);

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Chart {
    setting: Subject,
    /// `None` if it would take too long.
    picture: Option<String>,
    /// What the best point saves, in words, and its value if that is anything.
    verdict: String,
    best: Option<String>,
    points: Vec<Point>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Point {
    /// As the picture has it.
    at: String,
    /// What the setting becomes.
    value: String,
    label: String,
}

pub fn of(plan: &Plan<'_>, job: &Job, sweeps: &mut Option<Sweeps>, width: f64) -> Vec<Chart> {
    let sweeps = sweeps.get_or_insert_with(|| Sweeps::new(job.clone(), |job| sweep(job, plan)));
    let chart = |(setting, sweep): &(Subject, Option<Sweep<'_>>)| {
        let setting = *setting;
        let Some(as_swept) = sweep else {
            let (verdict, points) = (String::new(), Vec::new());
            return Chart { setting, picture: None, verdict, best: None, points };
        };
        let sweep = as_swept.including(plan);
        let point = |choice| point(setting, &sweep, choice, job);
        let is_by_depot = setting == Subject::Depot;
        let mut verdict = match setting {
            Subject::Depot => best_depot(&sweep, plan, job),
            Subject::Vehicles if job.problem.has_due_times() => latest_starts(job).into(),
            Subject::Vehicles if job.settings.days => String::new(),
            Subject::Vehicles => earlier_with_as_many(as_swept, plan, job).unwrap_or_default(),
            Subject::Capacity => String::new(),
        };
        if !sweep.choices().iter().all(Choice::is_proved_best) {
            verdict += " Orange points are not proved best; adopting one may give a better plan.";
        }
        Chart {
            setting,
            picture: Some(sweep.report().units(job.printed_units()).inset(width, Some(plan))),
            verdict,
            best: sweep.better_than(plan).filter(|_| is_by_depot).map(|best| point(best).value),
            points: sweep.choices().iter().take(MOST_LISTED).map(point).collect(),
        }
    };
    sweeps.borrow_dependent().iter().map(chart).collect()
}

/// With due times, each fleet has its latest start, whenever the present plan starts.
fn latest_starts(job: &Job) -> &'static str {
    match job.settings.start == Some(StartOfDay::Latest) {
        true => "Each point is the latest start for that many vehicles.",
        false => {
            "Each point is the latest start for that many vehicles. Adopting a number keeps your own start."
        }
    }
}

/// A plan for a shift puts the distance before the finish, so its point may lie above the curve.
fn earlier_with_as_many(sweep: &Sweep<'_>, plan: &Plan<'_>, job: &Job) -> Option<String> {
    let (day, row) = plan.day().zip(sweep.row_for(plan))?;
    let vehicles = day.fleet_size();
    let words = row.in_words(&job.printed_units());
    (row.day()?.finish() < day.finish()).then(|| {
        format!("The point for {vehicles} is your plan. Adopt it for the earliest finish instead: {words}.")
    })
}

/// What a `sweep` over the depots comes to, against the present `plan`.
fn best_depot(sweep: &Sweep<'_>, plan: &Plan<'_>, job: &Job) -> String {
    let (units, has_fleet) = (job.printed_units(), plan.day().is_some_and(|day| day.has_fleet()));
    let none_is_below = |total| sweep.choices().iter().all(|it| it.lower_bound() >= total);
    let Some(best) = sweep.better_than(plan) else {
        return match !has_fleet && none_is_below(plan.total()) {
            true => "No stop is a better depot than the present one.".into(),
            false => "No better depot was found.".into(),
        };
    };
    let depot = depot_choice(best.depot_name(), best.depot(), job).label;
    let saving = units.distance(plan.total().minus(best.total()));
    if has_fleet {
        let or_better = if best.is_from_shorter_search() { ", or better" } else { "" };
        format!("Best found: {depot}, with {}{or_better}.", best.in_words(&units))
    } else if none_is_below(best.total()) {
        format!("Best: {depot}, which saves {saving}.")
    } else {
        let at_least = if best.is_proved() { "" } else { "at least " };
        format!("Best found: {depot}, which saves {at_least}{saving}.")
    }
}

fn point(subject: Subject, sweep: &Sweep<'_>, choice: &Choice<'_>, job: &Job) -> Point {
    let at = sweep.value(choice).to_string();
    let (value, what) = match subject {
        Subject::Capacity => (at.clone(), job.units.quantity(choice.capacity()).to_string()),
        Subject::Vehicles => (at.clone(), at.clone()),
        Subject::Depot => {
            let depot = depot_choice(choice.depot_name(), choice.depot(), job);
            (depot.value, depot.label)
        }
    };
    let doubt = if choice.is_proved_best() { "" } else { ", not proved" };
    Point { at, value, label: format!("{what}: {}{doubt}", choice.in_words(&job.printed_units())) }
}

fn sweep<'a>(job: &'a Job, plan: &Plan<'_>) -> BySubject<'a> {
    let stops = job.problem.stops().len();
    let may_sweep = stops > 0 && (!job.needs_search() || stops <= MOST_SEARCHED_STOPS);
    // More effort is for the plan itself.
    let request = job.request.clone().effort(1);
    let sweep = |vary: Vary<'_>, plans: usize| {
        let is_quick = may_sweep && plans.saturating_mul(stops) <= MOST_WORK;
        is_quick.then(|| job.problem.sweep(&request, vary, unwatched).ok()).flatten()
    };
    let plans_for_depots = job.problem.plans_for_all_depots(&request);
    let capacities = around(plan.capacity());
    let plans = capacities.len().saturating_mul(if job.request.seeks_best_depot() {
        plans_for_depots
    } else {
        1
    });
    let fleets = plan.day().map(|day| {
        let middle = day.fleet_size();
        let counts = Vec::from_iter(middle.saturating_sub(3).max(1)..=middle + 4);
        (
            Subject::Vehicles,
            (stops <= MOST_SEARCHED_STOPS)
                .then(|| sweep(Vary::Vehicles(&counts), counts.len()))
                .flatten(),
        )
    });
    let others = [
        (Subject::Capacity, sweep(Vary::Capacities(&capacities), plans)),
        (Subject::Depot, sweep(Vary::Depots, plans_for_depots)),
    ];
    fleets.into_iter().chain(others).collect()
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
