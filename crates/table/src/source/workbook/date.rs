//! Writes a workbook's dates and times as text: 2026-03-03, 08:30, or both.

use time::Date;

const SECONDS_A_DAY: i64 = 86_400;
/// The Julian days from which Excel counts: 30 December 1899, and on old Macs 1 January 1904.
const DAY_ZERO: i64 = 2_415_019;
const DAY_ZERO_OF_1904: i64 = 2_416_481;
const UNREADABLE: &str = "(a date or time)";

/// A smaller count of days is a time or a duration, for nobody plans for the year 1900.
const FIRST_DATE: i64 = 366;

/// From a duration in days: `255:30`.
pub fn of_days_elapsed(days: f64) -> String {
    let seconds = (days * SECONDS_A_DAY as f64).round();
    if (0.0..1e15).contains(&seconds) { time_of(seconds as i64) } else { UNREADABLE.into() }
}

/// From Excel's count of days.
pub fn of_serial(days: f64, counts_from_1904: bool) -> String {
    let seconds = (days * SECONDS_A_DAY as f64).round() as i64;
    if (0..FIRST_DATE * SECONDS_A_DAY).contains(&seconds) {
        return time_of(seconds);
    }
    let zero = if counts_from_1904 { DAY_ZERO_OF_1904 } else { DAY_ZERO };
    let day = i32::try_from(zero + seconds / SECONDS_A_DAY).ok().filter(|_| seconds > 0);
    match (day.and_then(|day| Date::from_julian_day(day).ok()), seconds % SECONDS_A_DAY) {
        (None, _) => UNREADABLE.into(),
        (Some(date), 0) => date.to_string(),
        (Some(date), seconds) => format!("{date} {}", time_of(seconds)),
    }
}

/// From ISO 8601: a date such as `2026-03-03T08:30:00`, or a span such as `PT08H30M00S`.
pub fn of_iso(text: &str) -> String {
    let (date, time) = text.split_once('T').unwrap_or(match text.contains(':') {
        true => ("P", text),
        false => (text, ""),
    });
    let parts = time.split([':', 'H', 'M', 'S', 'Z']).map(|part| part.parse().unwrap_or(0.0));
    let seconds: f64 =
        parts.zip([3600.0, 60.0, 1.0]).map(|(part, unit): (f64, _)| part * unit).sum();
    if let Some(days) = date.strip_prefix('P') {
        let days = if days.is_empty() { Ok(0.0) } else { days.trim_end_matches('D').parse() };
        return of_days_elapsed(days.unwrap_or(f64::NAN) + seconds / SECONDS_A_DAY as f64);
    }
    match (date, seconds.round() as i64) {
        _ if !date.contains('-') => UNREADABLE.into(),
        (date, 0) => date.into(),
        (date, seconds) => format!("{date} {}", time_of(seconds)),
    }
}

fn time_of(seconds: i64) -> String {
    let to_the_minute = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    match seconds % 60 {
        0 => to_the_minute,
        rest => format!("{to_the_minute}:{rest:02}"),
    }
}

#[test]
fn each_way_to_store_a_moment_gives_the_same_text() {
    for (serial, iso, text) in [
        (46084.0, "2026-03-03T00:00:00", "2026-03-03"),
        (46_084.354_166_666_7, "2026-03-03T08:30:00Z", "2026-03-03 08:30"),
        (0.354_224_537, "PT08H30M05S", "08:30:05"),
        (10.645_833_333, "PT255H30M00S", "255:30"),
        (10.645_833_333, "P10DT15H30M", "255:30"),
        (1e300, "46084", UNREADABLE),
    ] {
        assert_eq!([of_serial(serial, false), of_iso(iso)], [text, text]);
    }
    assert_eq!(of_days_elapsed(400.5), "9612:00");
    assert_eq!(of_serial(44622.0, true), "2026-03-03");
}
