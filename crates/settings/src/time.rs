//! Durations, times of day and speeds, as people type them.

use std::time::Duration;

use crate::measure::{BILLION, Distance, Measure, Unit, measures, micrometres_in};
use crate::values::Value;

/// The longest duration, in seconds: ten years.
const LONGEST: i128 = 10 * 366 * 86_400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StartOfDay {
    /// This long after midnight.
    At(Duration),
    Latest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Speed {
    pub an_hour: Distance,
}

pub(crate) fn seconds_in(unit: &str) -> Option<i128> {
    match unit {
        "h" | "hr" | "hrs" | "hour" | "hours" => Some(3600),
        "m" | "mn" | "min" | "mins" | "minute" | "minutes" => Some(60),
        "s" | "sec" | "secs" | "second" | "seconds" => Some(1),
        _ => None,
    }
}

/// Rewrites `1:30min` and `1:30s` as `1min30`, and `1:30h` as `1h30`.
fn expand_stopwatch_form(measures: &mut [Measure]) {
    if let [first, second] = measures
        && first.word == ":"
        && let Some(unit) = seconds_in(&second.word)
    {
        first.word = if unit == 3600 { "h" } else { "min" }.into();
        second.word.clear();
    }
}

/// Each part has a smaller unit than the one before. After a colon, or with no word, it has the next one.
fn duration(measures: &[Measure]) -> Option<Duration> {
    let (mut nanoseconds, mut previous) = (0, None);
    for (index, Measure { billionths, word }) in measures.iter().enumerate() {
        let is_implied = word.is_empty() || word == ":" && index + 1 < measures.len();
        let unit = match previous {
            None if word == ":" && is_implied => 3600,
            None if word.is_empty() && *billionths == 0 => 1,
            Some(larger) if is_implied && *billionths < 60 * BILLION => larger / 60,
            _ => seconds_in(word)?,
        };
        if unit == 0 || previous.is_some_and(|larger| larger <= unit) {
            return None;
        }
        (nanoseconds, previous) = (nanoseconds + billionths * unit, Some(unit));
    }
    (previous.is_some() && nanoseconds <= LONGEST * BILLION)
        .then(|| Duration::from_nanos(nanoseconds as u64))
}

/// A time of day with a colon after its hour: `7.30`, `7,30` and `0730` get one.
fn with_a_colon(text: &str) -> String {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let (number, rest) = text.split_at(digits);
    if matches!(digits, 3 | 4) && !rest.trim_start().starts_with([':', 'm', 's', 'M', 'S']) {
        return format!("{}:{}{rest}", &number[..digits - 2], &number[digits - 2..]);
    }
    match rest.strip_prefix(['.', ',']) {
        // With one digit, 7.5 may be half past seven or ten to eight.
        Some(minutes) if minutes.bytes().take_while(u8::is_ascii_digit).count() == 2 => {
            format!("{number}:{minutes}")
        }
        _ => text.into(),
    }
}

impl Value for Duration {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let expected = "expected a duration with its unit, such as 90s, 15min, 1h30 or 1:30, of up to ten years";
        let mut measures = measures(text).ok_or(expected)?;
        expand_stopwatch_form(&mut measures);
        duration(&measures).ok_or(expected)
    }
}

/// The time since midnight. Its hours may go on past 24.
pub(crate) fn time_of_day(text: &str) -> Option<Duration> {
    let mut measures = measures(&with_a_colon(text))?;
    let has_minutes = measures.len() > 1;
    let last_word = &mut measures.last_mut()?.word;
    let half = ["am", "pm"].iter().position(|half| last_word == half);
    if half.is_some() || has_minutes && last_word == "h" {
        *last_word = if has_minutes { "" } else { "h" }.into();
    }
    let starts_with_hours =
        matches!(measures[0].word.as_str(), ":" | "h") && measures[0].billionths % BILLION == 0;
    let seconds = duration(&measures).filter(|_| starts_with_hours)?.as_secs();
    let seconds = match half {
        Some(half) if (3600..13 * 3600).contains(&seconds) => {
            seconds % 43_200 + 43_200 * half as u64
        }
        Some(_) => return None,
        None => seconds,
    };
    Some(Duration::from_secs(seconds))
}

impl Value for StartOfDay {
    fn parse(text: &str) -> Result<Self, &'static str> {
        if text.trim().eq_ignore_ascii_case("latest") {
            return Ok(Self::Latest);
        }
        let time = time_of_day(text).filter(|&time| time < Duration::from_hours(24));
        time.map(Self::At).ok_or("expected a time of day, such as 07:30, or latest")
    }
}

impl Value for Speed {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let parse = || {
            let [Measure { billionths, word }] = &measures(text)?[..] else { return None };
            let (length, time) = match word.as_str() {
                "" => {
                    return Some(Distance { billionths: *billionths, unit: Unit::OfThePositions });
                }
                "kph" | "kmh" | "kmph" => ("km", "h"),
                "mph" => ("mi", "h"),
                word => word.split_once('/')?,
            };
            Some(Distance {
                billionths: billionths * 3600 / seconds_in(time)?,
                unit: Unit::Micrometres(micrometres_in(length)?),
            })
        };
        let an_hour = parse().filter(|it| (1..BILLION.pow(3)).contains(&it.billionths));
        let expected = "expected a speed above 0, such as 40, 6km/h, 25mph or 1.5m/s";
        an_hour.map(|an_hour| Self { an_hour }).ok_or(expected)
    }
}

#[test]
fn times_and_speeds_read_as_people_type_them() {
    let seconds = |text| <Duration as Value>::parse(text).ok().map(|it| it.as_secs_f64());
    for text in ["90min", "1h30", "1:30", "1 h 30 min", "1.5H", "5400s", "1:30:00", "89m60s"] {
        assert_eq!(seconds(text), Some(5400.0), "{text}");
    }
    for text in ["1,5h", "1:30h", "1 h, 30 min"] {
        assert_eq!(seconds(text), Some(5400.0), "{text}");
    }
    assert_eq!(["1:30min", "1:30 s", "1,5min"].map(seconds), [Some(90.0); 3]);
    assert_eq!(
        [seconds("2min30"), seconds("0.5s"), seconds("0")],
        [Some(150.0), Some(0.5), Some(0.0)]
    );
    for text in ["", "15", "1:", "1:75", "30s1h", "-5min", "1s5", "5 parsecs", "99999h", "1,500h"] {
        assert_eq!(seconds(text), None, "{text}");
    }
    let minutes = |text| {
        time_of_day(text).map(|it| it.as_secs() / 60).filter(|_| StartOfDay::parse(text).is_ok())
    };
    assert_eq!(["07:30", "7h30", "7:30 pm", "12am"].map(minutes), [450, 450, 1170, 0].map(Some));
    assert_eq!(minutes("007:30"), Some(450));
    assert_eq!(["7.30", "7,30", "0730", "730", "7.30h", "7.30am"].map(minutes), [Some(450); 6]);
    assert_eq!(["7", "25:00", "90min", "13pm", "7.5", "0790", "120min"].map(minutes), [None; 7]);
    let speed =
        |text, unit| Speed::parse(text).ok()?.an_hour.in_unit(unit).map(|it| it.to_string());
    assert_eq!(
        [speed("6km/h", "m"), speed("25 mph", "km")],
        ["6000", "40.2336"].map(|it| Some(it.into()))
    );
    assert_eq!(speed("32,5km/h", "m").as_deref(), Some("32500"));
    assert_eq!([speed("0", "km"), speed("6km/h", ""), speed("-4", "km")], [None, None, None]);
}
