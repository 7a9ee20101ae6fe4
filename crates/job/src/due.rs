//! What is said of due times: the offer of a column, the doubt about their day, and the advice for a late plan.

use std::time::Duration;

use ringroute::plan::{Clock, Day, Problem};
use ringroute_settings::{
    Candidate, DueTime, ParsedSettings, Remark, RowSet, Setting, StartOfDay, clipped,
};
use ringroute_table::Reading;

use crate::request::with_start;

pub(crate) const UNUSED_TIMES: &str = "unused-times";
pub(crate) const DAY_OF_DUE_TIMES: &str = "day-of-due-times";
const MOST_COLUMNS_NAMED: usize = 4;
const DAY: Duration = Duration::from_hours(24);
/// A due time that is moved to the next day, and is then more than this after the start, may be today's.
const LONGEST_NIGHT: Duration = Duration::from_hours(12);
/// One that is more than this after the start on the same day may be yesterday's.
const LONGEST_DAY: Duration = Duration::from_hours(20);

/// The warning, with a speed, that columns of times are not used.
pub(crate) fn unused_times(settings: &ParsedSettings, reading: &Reading) -> Option<Box<Remark>> {
    let columns = reading.unused_times.iter().take(MOST_COLUMNS_NAMED);
    let subject = match &Vec::from_iter(columns.clone().map(|it| it.column.label()))[..] {
        [] => return None,
        [label] => format!("column {label} has"),
        [first @ .., last] => format!("columns {} and {last} have", first.join(", ")),
    };
    let is_open = |advice: &Candidate| !settings.as_typed.has(advice.changes[0].0);
    let uses = columns.filter_map(|it| it.advice.clone()).filter(is_open);
    let as_it_is = Candidate::new(Setting::Accept, UNUSED_TIMES, "to plan without them");
    let text = format!("{subject} times that the plan does not use");
    Some(Remark::new(text).by_rule(UNUSED_TIMES).offering(uses.chain([as_it_is])))
}

/// The note, with no speed, that a column could be used.
pub(crate) fn offer(settings: &ParsedSettings, reading: &Reading) -> Option<Box<Remark>> {
    let times =
        reading.unused_times.iter().find(|it| it.is_headed_due && settings.due_column.is_none())?;
    let text = format!(
        "column {} looks like due times, which a plan can keep if it has a speed and a start",
        times.column.label()
    );
    Some(Remark::new(text).by_rule(UNUSED_TIMES).offering(times.advice.clone()))
}

/// A due time that is given as earlier than this is the next day's.
fn next_day_before(problem: &Problem, start: StartOfDay) -> Duration {
    problem.next_day_before(with_start(Clock::new(1.into()), Some(start)))
}

/// The warning that some due times may be meant for another day than they are read for.
pub(crate) fn doubt_of_the_day(
    settings: &ParsedSettings,
    reading: &Reading,
    problem: &Problem,
) -> Option<Box<Remark>> {
    let start = settings.start?;
    let next_day_before = next_day_before(problem, start);
    let is_moved = |due: &DueTime| due.after_midnight < next_day_before;
    let rows_where = |test: &dyn Fn(&DueTime) -> bool| {
        let rows = RowSet::from_iter(
            reading.due_rows.iter().filter(|(_, due)| test(due)).map(|&(row, _)| row),
        );
        let plural = if rows.iter().count() == 1 { "" } else { "s" };
        (!rows.is_empty()).then(|| format!("row{plural} {}", clipped(&rows.to_string(), 80)))
    };
    let first_date = |moved: bool| {
        let mut dated =
            reading.due_rows.iter().map(|(_, due)| due).filter(|due| !due.date.is_empty());
        dated.find(|due| is_moved(due) == moved).map(|due| &due.date)
    };
    let dates = [first_date(false), first_date(true)];
    let has_another_date = |due: &DueTime| {
        !due.date.is_empty() && Some(&due.date) != dates[usize::from(is_moved(due))]
    };
    let may_be_today = |due: &DueTime| match start {
        StartOfDay::At(start) => is_moved(due) && due.after_midnight + DAY > start + LONGEST_NIGHT,
        StartOfDay::Latest => is_moved(due),
    };
    let may_be_yesterday = |due: &DueTime| match start {
        StartOfDay::At(start) => (start + LONGEST_DAY..DAY).contains(&due.after_midnight),
        StartOfDay::Latest => false,
    };

    let text = if let Some(rows) = rows_where(&has_another_date) {
        format!(
            "dates are not read, so the due times in {rows} count for the same day as others that have another date; plan one day at a time, or write the next day's as 25:30"
        )
    } else if let Some(rows) = rows_where(&may_be_today) {
        let mend = match start {
            StartOfDay::At(_) => "check the start",
            StartOfDay::Latest => "give a start, or empty the evening's cells",
        };
        format!(
            "the round is taken to pass midnight, with the due times in {rows} on the next day; if they are not, {mend}"
        )
    } else {
        let rows = rows_where(&may_be_yesterday)?;
        format!(
            "the due times in {rows} are taken to be in the evening after the start; if they are in the one before, start before midnight"
        )
    };
    let as_it_is = Candidate::new(Setting::Accept, DAY_OF_DUE_TIMES, "to plan it as it is");
    Some(Remark::new(text).by_rule(DAY_OF_DUE_TIMES).offering([as_it_is]))
}

/// The settings with which a `day` that is late would be on time.
pub(crate) fn advice(day: &Day, problem: &Problem) -> impl Iterator<Item = Candidate> + use<> {
    let vehicles = day.vehicles_on_time().map(|count| Candidate::new(Setting::Vehicles, count, ""));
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
    let seconds = if start % 60 > 0 { format!(":{:02}", start % 60) } else { String::new() };
    let clock = format!("{:02}:{:02}{seconds}", start / 3600, start / 60 % 60);
    let is_alike = problem.stops().filter_map(|stop| stop.due_time()).all(keeps_its_day);
    is_alike.then(|| Candidate::new(Setting::Start, clock, ""))
}
