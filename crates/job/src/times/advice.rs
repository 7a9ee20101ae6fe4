//! The settings that would bring a late plan on time.

use std::time::Duration;

use ringroute::plan::{Day, Problem};
use ringroute::report::on_the_clock;
use ringroute_settings::{Candidate, Setting, StartOfDay};

use super::{DAY, next_day_before};

/// The settings with which a `day` that is late would be on time.
pub(crate) fn of(day: &Day, problem: &Problem) -> impl Iterator<Item = Candidate> + use<> {
    let vehicles = day.more_vehicles().map(|(count, start)| match day.start() == Some(start) {
        true => Candidate::new(Setting::Vehicles, count, ""),
        false => Candidate::new(Setting::Vehicles, count, "more vehicles, and an earlier start")
            .and(Setting::Start, &on_the_clock(start as i64)),
    });
    earlier_start(day, problem).into_iter().chain(vehicles)
}

/// None if, from that start, some due time would be read for another day than it is now.
fn earlier_start(day: &Day, problem: &Problem) -> Option<Candidate> {
    let (latest, seconds_a_day) = (day.latest_start_as_told()?, DAY.as_secs() as i64);
    let (days_earlier, start) =
        (-latest.div_euclid(seconds_a_day), latest.rem_euclid(seconds_a_day) as u64);
    let [now, then] = [day.start()?, start]
        .map(|it| next_day_before(problem, StartOfDay::At(Duration::from_secs(it))));
    let keeps_its_day =
        |due: Duration| i64::from(due < then) == i64::from(due < now) + days_earlier;
    let is_alike = problem.stops().filter_map(|stop| stop.due_time()).all(keeps_its_day);
    is_alike.then(|| Candidate::new(Setting::Start, on_the_clock(start as i64), ""))
}
