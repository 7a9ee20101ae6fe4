//! The settings that would bring a late plan on time.

use ringroute::plan::{Day, Problem};
use ringroute::report::on_the_clock;
use ringroute_settings::{Candidate, Setting};

use super::DAY;

/// The settings with which a `day` that is late would be on time. A start is not offered if, from it,
/// some due time would be read for another day than it is now.
pub(crate) fn of(day: &Day, problem: &Problem) -> impl Iterator<Item = Candidate> + use<> {
    let given = day.start().unwrap_or(0);
    let keeps_days = |start: i64| problem.keeps_days_of_due_times(given as i64, start);
    let earlier_start =
        day.latest_start_as_told().filter(|&start| keeps_days(start)).map(|start| {
            Candidate::new(Setting::Start, on_the_clock(start.rem_euclid(DAY.as_secs() as i64)), "")
        });
    let more_vehicles = day.more_vehicles().filter(|&(_, start)| keeps_days(start as i64));
    let more_vehicles = more_vehicles.map(|(count, start)| match start == given {
        true => Candidate::new(Setting::Vehicles, count, ""),
        false => Candidate::new(Setting::Vehicles, count, "more vehicles, and an earlier start")
            .and(Setting::Start, &on_the_clock(start as i64)),
    });
    earlier_start.into_iter().chain(more_vehicles)
}
