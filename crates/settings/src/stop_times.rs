//! A stop's due time and its own time for a visit, as people and workbooks write them.

use std::time::Duration;

use crate::measure::typed_number;
use crate::time::{seconds_in, time_of_day};
use crate::values::Value;

/// No round is so long, and a larger number of hours is more likely something else.
const LATEST_DUE: Duration = Duration::from_hours(48);
const WORDS_BEFORE: [&str; 7] = ["by", "before", "until", "bis", "<=", "<", "≤"];
const WORDS_AFTER: [&str; 2] = ["uhr", "hrs"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DueTime {
    pub after_midnight: Duration,
    /// The date before it, as it is written; empty if there is none. It is not read.
    pub date: String,
}

impl DueTime {
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let text =
            text.to_lowercase().replace("a.m.", "am").replace("p.m.", "pm").replace('：', ":");
        let (date, mut time) = split_off_date(text.trim());
        time = WORDS_BEFORE.iter().find_map(|word| time.strip_prefix(word)).unwrap_or(time).trim();
        time = WORDS_AFTER.iter().find_map(|word| time.strip_suffix(word)).unwrap_or(time).trim();
        let after_midnight = match time.strip_prefix("0.").or(time.strip_prefix("0,")) {
            Some(digits) if digits.len() == 2 && digits.parse::<u8>().is_ok() => {
                return Err(
                    "it may be minutes past midnight or a share of the day; write it with a colon, such as 07:30",
                );
            }
            Some(digits) => share_of_a_day(digits),
            None if time == "noon" => Some(Duration::from_hours(12)),
            None if time == "midnight" => Some(Duration::from_hours(24)),
            None => time_of_day(time),
        };
        let due = after_midnight.filter(|&time| time < LATEST_DUE);
        due.map(|after_midnight| Self { after_midnight, date: date.into() })
            .ok_or("expected one time of day, such as 07:30, or an empty cell for no due time")
    }
}

/// A date such as `2026-03-03` or `3/3/2026` at the start of `text`, and the rest.
fn split_off_date(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| !c.is_ascii_digit() && !"-/.".contains(c)).unwrap_or(text.len());
    let (date, rest) = text.split_at(end);
    let is_a_date = ['-', '/', '.'].iter().any(|&mark| date.split(mark).count() == 3);
    if is_a_date { (date, rest.trim_start_matches(['t', ',', ' '])) } else { ("", text) }
}

/// A workbook keeps 07:30 as 0.3125, and shows that if the cell has lost its format.
fn share_of_a_day(digits: &str) -> Option<Duration> {
    let share: f64 = format!("0.{digits}")
        .parse()
        .ok()
        .filter(|_| digits.bytes().all(|it| it.is_ascii_digit()))?;
    Some(Duration::from_secs((share * 86_400.0).round() as u64))
}

/// The unit of time that a `heading` names, such as that of `Service (min)`.
pub fn unit_of_time(heading: &str) -> Option<&'static str> {
    let heading = heading.to_lowercase();
    let words = heading.split(|c: char| !c.is_alphabetic() && !"'’:".contains(c));
    let seconds = words.rev().find_map(|word| match word {
        "minuten" | "minutos" | "minuti" | "分" => Some(60),
        "sek" | "sekunden" | "secondes" | "segundos" | "秒" => Some(1),
        word => seconds_in(word),
    });
    seconds.map(|seconds| match seconds {
        1 => "s",
        60 => "min",
        _ => "h",
    })
}

/// A time for a visit. A bare number has the `unit` of its heading.
pub fn stop_time(text: &str, unit: Option<&str>) -> Result<Duration, &'static str> {
    let has_two_parts = text.matches(':').count() == 1 && !text.contains(char::is_alphabetic);
    let starts_with_zero = text.trim_start_matches('0').starts_with(':');
    match (typed_number(text), unit) {
        (Some(_), Some(unit)) => Duration::parse(&format!("{text}{unit}")),
        (Some(number), None) if number > 0.into() => Err(
            "it has no unit; write one after it, such as 5min, or in the heading, such as Stop time (min)",
        ),
        // With no unit to go by, 0:05 is more likely minutes than seconds, but 2:30 may be either.
        (None, None | Some("min" | "s"))
            if has_two_parts && (unit.is_some() || !starts_with_zero) =>
        {
            Err(
                "it may be hours and minutes, or minutes and seconds; write it such as 2h30 or 2min30",
            )
        }
        _ => Duration::parse(text),
    }
}

#[test]
fn due_times_read_as_people_and_workbooks_write_them() {
    let minutes =
        |text| DueTime::parse(text).ok().map(|due| due.after_midnight.as_secs_f64() / 60.0);
    for text in [
        "07:30",
        "7:30:00",
        "7.30",
        "0730",
        "7h30",
        "7:30 a.m.",
        "7:30\u{202f}AM",
        "by 7:30",
        "7.30 Uhr",
        "0.3125",
        "0,3125",
        "2026-03-03 07:30",
        "2026-03-03T07:30:00",
        "3/3/2026 7:30 AM",
        "03.03.2026, 07:30",
    ] {
        assert_eq!(minutes(text), Some(450.0), "{text}");
    }
    assert_eq!(
        ["24:00", "25:30", "noon", "0.291666667"].map(minutes),
        [1440.0, 1530.0, 720.0, 420.0].map(Some)
    );
    for text in [
        "7",
        "7.5",
        "0.25",
        "7:75",
        "48:00",
        "soon",
        "07:00-09:00",
        "7-9",
        "2026-03-03",
        "46084.3125",
        "15 min",
        "0.3e9",
    ] {
        assert_eq!(minutes(text), None, "{text}");
    }
}

#[test]
fn a_bare_stop_time_takes_the_unit_of_its_heading() {
    let seconds =
        |(text, heading)| stop_time(text, unit_of_time(heading)).ok().map(|it| it.as_secs());
    let read = [
        ("2,5", "Service (min)"),
        ("150", "halt_s"),
        ("2min30", "Halt (h)"),
        ("0:02:30", "Minutes"),
        ("150 s", "Halt"),
    ];
    assert_eq!(read.map(seconds), [Some(150); 5]);
    assert_eq!([("0", "Halt"), ("0:05", "Halt")].map(seconds), [Some(0), Some(300)]);
    let refused = [
        ("5", "Driver's time"),
        ("2:30", "Halt (min)"),
        ("2:30", "Halt"),
        ("-5", "Minutes"),
        ("long", "Minutes"),
        ("1,500", "Halt (s)"),
    ];
    assert_eq!(refused.map(seconds), [None; 6]);
}
