//! Columns of times that are not used, and the settings that would use them.

use ringroute_settings::{Candidate, ParsedSettings, Remark, Setting};
use ringroute_table::Reading;

pub(crate) const UNUSED_TIMES: &str = "unused-times";
const MOST_COLUMNS_NAMED: usize = 4;

/// The warning, with a speed, that columns of times are not used.
pub(crate) fn unused_times(settings: &ParsedSettings, reading: &Reading) -> Option<Box<Remark>> {
    let columns = reading.unused_times.iter().filter(|it| it.is_sure).take(MOST_COLUMNS_NAMED);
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

/// The note that a column could be used, where there is no such warning.
pub(crate) fn offer(settings: &ParsedSettings, reading: &Reading) -> Option<Box<Remark>> {
    let times = reading.unused_times.iter().find(|it| {
        it.is_headed_due
            && settings.due_column.is_none()
            && !(it.is_sure && settings.speed.is_some())
    })?;
    let text = format!(
        "column {} looks like due times, which a plan can keep if it has a speed and a start",
        times.column.label()
    );
    Some(Remark::new(text).by_rule(UNUSED_TIMES).offering(times.advice.clone()))
}
