//! The doubts about a table that arise only once it is given a clock.

use ringroute::report::Units;
use ringroute_settings::{Candidate, ParsedSettings, Remark, Setting};
use ringroute_table::{Column, Reading};

pub(crate) const BARE_SPEED: &str = "bare-speed";
const UNUSED_TIMES: &str = "unused-times";
/// A bare speed of at least this is taken to be meant in metres or feet an hour.
const LEAST_IN_A_SMALL_UNIT: i64 = 500;
const MOST_COLUMNS_NAMED: usize = 4;

pub(crate) fn of(settings: &ParsedSettings, reading: &Reading, units: &Units) -> Vec<Box<Remark>> {
    if settings.speed.is_none() {
        return Vec::new();
    }
    bare_speed(settings, units).into_iter().chain(unused_times(reading)).collect()
}

/// 40 on a table in metres is far more likely 40 km an hour than 40 m.
fn bare_speed(settings: &ParsedSettings, units: &Units) -> Option<Box<Remark>> {
    let [unit, _] = units.words();
    let usual = match unit.to_lowercase().as_str() {
        "m" | "metre" | "metres" | "meter" | "meters" | "cm" | "mm" => "km/h",
        "ft" | "feet" | "yd" | "yards" => "mph",
        _ => return None,
    };
    let bare = Some(settings.speed?.an_hour).filter(|speed| !speed.has_unit())?;
    let speed = bare.in_unit(unit).filter(|&speed| speed < LEAST_IN_A_SMALL_UNIT.into())?;
    let text = format!("the speed has no unit, so it is read as {speed} {unit} an hour");
    Some(Remark::new(text).by_rule(BARE_SPEED).offering([
        Candidate::new(Setting::Speed, format!("{speed}{usual}"), ""),
        Candidate::new(Setting::Speed, format!("{speed}{unit}/h"), ""),
    ]))
}

fn unused_times(reading: &Reading) -> Option<Box<Remark>> {
    let columns = reading.unused_times.iter().take(MOST_COLUMNS_NAMED);
    let subject = match &Vec::from_iter(columns.map(Column::label))[..] {
        [] => return None,
        [label] => format!("column {label} has"),
        [first @ .., last] => format!("columns {} and {last} have", first.join(", ")),
    };
    let text = format!(
        "{subject} times that the plan does not use: it serves a stop at any hour, and every visit takes the same stop time"
    );
    let as_it_is = Candidate::new(Setting::Accept, UNUSED_TIMES, "to plan without them");
    Some(Remark::new(text).by_rule(UNUSED_TIMES).offering([as_it_is]))
}
