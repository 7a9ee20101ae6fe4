//! The settings that would bring a late plan on time.

use ringroute::plan::{Day, Problem};
use ringroute::report::on_the_clock;
use ringroute_settings::{Candidate, Setting};

use super::DAY;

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
    let latest = day.latest_start_as_told()?;
    let time_of_day = on_the_clock(latest.rem_euclid(DAY.as_secs() as i64));
    let keeps_days = problem.keeps_days_of_due_times(day.start()? as i64, latest);
    keeps_days.then(|| Candidate::new(Setting::Start, time_of_day, ""))
}
