//! Durations, times of day and speeds, as people type them.

use std::time::Duration;

use ringroute::plan::Decimal;

use crate::values::Value;

const BILLION: i128 = 1_000_000_000;
/// The longest duration, in seconds: ten years.
const LONGEST: i128 = 10 * 366 * 86_400;

/// The time since midnight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeOfDay(pub Duration);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Speed {
    /// In billionths of its unit of length an hour.
    an_hour: i128,
    /// That unit in micrometres. `None` is the unit of the positions.
    unit: Option<i128>,
}

/// `text` as numbers, each with the word after it, in lower case and without spaces.
fn measures(text: &str) -> Option<Vec<(i128, String)>> {
    let is_digit = |c: char| c.is_ascii_digit() || c == '.';
    let (text, mut measures) = (text.to_lowercase(), Vec::new());
    let mut rest = text.trim();
    while !rest.is_empty() {
        let (number, after) = rest.split_at(rest.find(|c| !is_digit(c)).unwrap_or(rest.len()));
        let (word, after) = after.split_at(after.find(is_digit).unwrap_or(after.len()));
        measures.push((
            number.parse::<Decimal>().ok()?.billionths(),
            word.split_whitespace().collect(),
        ));
        rest = after;
    }
    Some(measures)
}

fn seconds_in(unit: &str) -> Option<i128> {
    match unit {
        "h" | "hr" | "hrs" | "hour" | "hours" => Some(3600),
        "m" | "mn" | "min" | "mins" | "minute" | "minutes" => Some(60),
        "s" | "sec" | "secs" | "second" | "seconds" => Some(1),
        _ => None,
    }
}

fn micrometres_in(unit: &str) -> Option<i128> {
    Some(match unit.trim_end_matches('s') {
        "mm" => 1_000,
        "cm" => 10_000,
        "ft" | "feet" => 304_800,
        "yd" | "yard" => 914_400,
        "m" | "metre" | "meter" => 1_000_000,
        "km" | "kilometre" | "kilometer" => 1_000_000_000,
        "mi" | "mile" => 1_609_344_000,
        _ => return None,
    })
}

/// Each part has a smaller unit than the one before. After a colon, or with no word, it has the next one.
fn duration(measures: &[(i128, String)]) -> Option<Duration> {
    let (mut nanoseconds, mut previous) = (0, None);
    for (index, (number, word)) in measures.iter().enumerate() {
        let is_implied = word.is_empty() || word == ":" && index + 1 < measures.len();
        let unit = match previous {
            None if word == ":" && is_implied => 3600,
            None if word.is_empty() && *number == 0 => 1,
            Some(larger) if is_implied && *number < 60 * BILLION => larger / 60,
            _ => seconds_in(word)?,
        };
        if unit == 0 || previous.is_some_and(|larger| larger <= unit) {
            return None;
        }
        (nanoseconds, previous) = (nanoseconds + number * unit, Some(unit));
    }
    (previous.is_some() && nanoseconds <= LONGEST * BILLION)
        .then(|| Duration::from_nanos(nanoseconds as u64))
}

impl Value for Duration {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let expected = "expected a duration with its unit, such as 90s, 15min, 1h30 or 1:30, of up to ten years";
        measures(text).and_then(|measures| duration(&measures)).ok_or(expected)
    }
}

impl Value for TimeOfDay {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let parse = || {
            let mut measures = measures(text)?;
            let has_minutes = measures.len() > 1;
            let last_word = &mut measures.last_mut()?.1;
            let half = ["am", "pm"].iter().position(|half| last_word == half);
            if half.is_some() {
                *last_word = if has_minutes { "" } else { "h" }.into();
            }
            let starts_with_hours =
                matches!(measures[0].1.as_str(), ":" | "h") && measures[0].0 % BILLION == 0;
            let seconds = duration(&measures).filter(|_| starts_with_hours)?.as_secs();
            match half {
                Some(half) => (3600..13 * 3600)
                    .contains(&seconds)
                    .then_some(seconds % 43_200 + 43_200 * half as u64),
                None => (seconds < 86_400).then_some(seconds),
            }
        };
        parse()
            .map(|seconds| Self(Duration::from_secs(seconds)))
            .ok_or("expected a time of day, such as 07:30")
    }
}

impl Value for Speed {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let parse = || {
            let [(number, word)] = <[_; 1]>::try_from(measures(text)?).ok()?;
            let (length, time) = match word.as_str() {
                "" => return Some(Self { an_hour: number, unit: None }),
                "kph" | "kmh" | "kmph" => ("km", "h"),
                "mph" => ("mi", "h"),
                word => word.split_once('/')?,
            };
            Some(Self {
                an_hour: number * 3600 / seconds_in(time)?,
                unit: Some(micrometres_in(length)?),
            })
        };
        let speed = parse().filter(|speed| (1..BILLION.pow(3)).contains(&speed.an_hour));
        speed.ok_or("expected a speed above 0, such as 40, 6km/h, 25mph or 1.5m/s")
    }
}

impl Speed {
    /// The speed in `unit`s an hour, to 9 decimal places. `None` if it has a unit, and that one is unknown.
    pub fn an_hour_in(self, unit: &str) -> Option<Decimal> {
        let billionths = match self.unit {
            Some(own) => self.an_hour * own / micrometres_in(&unit.to_lowercase())?,
            None => self.an_hour,
        };
        format!("{billionths}e-9").parse().ok()
    }
}

#[test]
fn times_and_speeds_read_as_people_type_them() {
    let seconds = |text| <Duration as Value>::parse(text).ok().map(|it| it.as_secs_f64());
    for text in ["90min", "1h30", "1:30", "1 h 30 min", "1.5H", "5400s", "1:30:00", "89m60s"] {
        assert_eq!(seconds(text), Some(5400.0), "{text}");
    }
    assert_eq!(
        [seconds("2min30"), seconds("0.5s"), seconds("0")],
        [Some(150.0), Some(0.5), Some(0.0)]
    );
    for text in ["", "15", "1:", "1:75", "30s1h", "-5min", "1s5", "5 parsecs", "99999h", "1,5h"] {
        assert_eq!(seconds(text), None, "{text}");
    }
    let minutes = |text| TimeOfDay::parse(text).ok().map(|it| it.0.as_secs() / 60);
    assert_eq!(["07:30", "7h30", "7:30 pm", "12am"].map(minutes), [450, 450, 1170, 0].map(Some));
    assert_eq!(["7", "25:00", "90min", "13pm"].map(minutes), [None; 4]);
    let speed = |text, unit| Speed::parse(text).ok()?.an_hour_in(unit).map(|it| it.to_string());
    assert_eq!(
        [speed("6km/h", "m"), speed("25 mph", "km")],
        ["6000", "40.2336"].map(|it| Some(it.into()))
    );
    assert_eq!([speed("0", "km"), speed("6km/h", ""), speed("-4", "km")], [None, None, None]);
}
