//! The doubts about a table that arise only with the settings for its plan.

use ringroute::report::Units;
use ringroute_settings::{Candidate, DecimalMark, ParsedSettings, Remark, Setting, typed_number};
use ringroute_table::{Column, Reading};

pub(crate) const BARE_SPEED: &str = "bare-speed";
const TYPED_THOUSANDS: &str = "typed-thousands";
const UNUSED_TIMES: &str = "unused-times";
/// A bare speed of at least this is taken to be meant in metres or feet an hour.
const LEAST_IN_A_SMALL_UNIT: i64 = 500;
const MOST_COLUMNS_NAMED: usize = 4;

pub(crate) fn is_one(remark: &Remark) -> bool {
    matches!(remark.rule, Some(BARE_SPEED | TYPED_THOUSANDS | UNUSED_TIMES))
}

pub(crate) fn of(
    settings: &ParsedSettings,
    reading: &Reading,
    units: &Units,
) -> impl Iterator<Item = Box<Remark>> + use<> {
    let times = unused_times(reading).filter(|_| settings.speed.is_some());
    [typed_thousands(settings, reading), bare_speed(settings, units), times].into_iter().flatten()
}

/// Whoever writes a decimal comma in the table may mean 1500 by a capacity of `1.500`.
fn typed_thousands(settings: &ParsedSettings, reading: &Reading) -> Option<Box<Remark>> {
    if reading.decimal_mark != Some(DecimalMark::Comma) {
        return None;
    }
    [Setting::Capacity, Setting::Length, Setting::Spur].into_iter().find_map(|setting| {
        let typed = settings.as_typed.text(setting)?.trim();
        let (whole, rest) = typed.split_once('.')?;
        if !(1..1000).contains(&whole.parse::<u32>().ok()?) || rest.len() != 3 {
            return None;
        }
        let (thousands, number) =
            (format!("{whole}{rest}").parse::<u32>().ok()?, typed_number(typed)?);
        let text = format!(
            "the point in the {} {typed} is read as a decimal point, though in the table a point marks thousands",
            setting.name()
        );
        Some(Remark::new(text).by_rule(TYPED_THOUSANDS).offering([
            Candidate::new(setting, thousands, ""),
            Candidate::new(Setting::Accept, TYPED_THOUSANDS, format!("to keep {number}")),
        ]))
    })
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
