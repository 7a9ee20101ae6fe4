//! The doubts about a table that arise only with the settings for its plan.

use ringroute::plan::Problem;
use ringroute::report::Units;
use ringroute_settings::{Candidate, DecimalMark, ParsedSettings, Remark, Setting, typed_number};
use ringroute_table::Reading;

use crate::times::days::{self, DAY_OF_DUE_TIMES};
use crate::times::offers::{self, UNUSED_TIMES};

pub(crate) const BARE_SPEED: &str = "bare-speed";
const TYPED_THOUSANDS: &str = "typed-thousands";
/// A bare speed of at least this is taken to be meant in metres or feet an hour.
const LEAST_IN_A_SMALL_UNIT: i64 = 500;

pub(crate) fn is_one(remark: &Remark) -> bool {
    matches!(remark.rule, Some(BARE_SPEED | TYPED_THOUSANDS | UNUSED_TIMES | DAY_OF_DUE_TIMES))
}

pub(crate) fn of(
    settings: &ParsedSettings,
    reading: &Reading,
    problem: &Problem,
    units: &Units,
) -> impl Iterator<Item = Box<Remark>> + use<> {
    let times = settings.speed.and_then(|_| offers::unused_times(settings, reading));
    let day = days::doubt_of_rows(settings, reading, problem);
    [typed_thousands(settings, reading), bare_speed(settings, units), times, day]
        .into_iter()
        .flatten()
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
