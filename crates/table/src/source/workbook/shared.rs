//! What the cells of an Excel workbook refer to: its shared strings and its styles.

use std::collections::HashMap;

use ringroute_settings::Result;

use super::sheet::Value;
use super::{date, past_limit};

/// A million rows can have four columns of their own names.
const MOST_STRINGS: usize = 4 << 20;
const MOST_STRING_BYTES: usize = 192 << 20;
/// Excel allows 65,490 styles.
const MOST_STYLES: usize = 1 << 20;

/// What a number format makes of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shows {
    Number,
    /// A date, a time of day, or both.
    Moment,
    /// Elapsed time, which may be many days.
    Duration,
}

#[derive(Default)]
pub struct Shared {
    /// The strings, one after another, and where each ends.
    text: String,
    ends: Vec<u32>,
    /// The number format of each style, and what each of the workbook's own formats shows.
    styles: Vec<u32>,
    formats: HashMap<u32, Shows>,
    pub dates_count_from_1904: bool,
}

impl Shared {
    pub fn add_string(&mut self, text: &str) -> Result<()> {
        if self.ends.len() == MOST_STRINGS || self.text.len() + text.len() > MOST_STRING_BYTES {
            return Err(past_limit("has more than 4 million shared strings, or 192 MiB of them"));
        }
        self.text += text;
        self.ends.push(self.text.len() as u32);
        Ok(())
    }

    pub fn add_style(&mut self, format: u32) -> Result<()> {
        self.styles.push(format);
        self.check_styles()
    }

    pub fn add_format(&mut self, id: u32, code: &str) -> Result<()> {
        self.formats.insert(id, shown_by(code));
        self.check_styles()
    }

    fn check_styles(&self) -> Result<()> {
        if self.styles.len() + self.formats.len() > MOST_STYLES {
            return Err(past_limit("has more than a million pieces of style"));
        }
        Ok(())
    }

    /// A string that is not there reads as an error, which matters only if its cell is used.
    pub fn string(&self, index: usize) -> Value<'_> {
        let Some(&end) = self.ends.get(index) else { return Value::Text("#REF!".into()) };
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Value::Text(self.text[start as usize..end as usize].into())
    }

    /// Excel stores a date as a number, and only its style tells.
    pub fn number(&self, number: f64, style: usize) -> Value<'static> {
        let shows = self.styles.get(style).map(|format| match (self.formats.get(format), format) {
            (Some(own), _) => *own,
            (None, 46) => Shows::Duration,
            (None, 14..=22 | 27..=36 | 45..=47 | 50..=58) => Shows::Moment,
            (None, _) => Shows::Number,
        });
        match shows.unwrap_or(Shows::Number) {
            Shows::Number => Value::Number(number),
            Shows::Moment => {
                Value::Text(date::of_serial(number, self.dates_count_from_1904).into())
            }
            Shows::Duration => Value::Text(date::of_days_elapsed(number).into()),
        }
    }
}

/// It shows no number if a letter of a date or a time comes before any place for a digit.
fn shown_by(code: &str) -> Shows {
    // Excel 5 writes "General" in its own language.
    let code = code.to_ascii_lowercase().replace("standaard", "").replace("standard", "");
    let mut letters = code.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' | '_' | '*' => drop(letters.next()),
            '"' => drop(letters.find(|&letter| letter == '"')),
            '[' => {
                // Brackets hold a colour, a condition, a locale, or elapsed time such as [hh].
                let inside: String = letters.by_ref().take_while(|&letter| letter != ']').collect();
                if !inside.is_empty() && inside.chars().all(|letter| "hms".contains(letter)) {
                    return Shows::Duration;
                }
            }
            'd' | 'm' | 'y' | 'h' | 's' => return Shows::Moment,
            '0' | '#' | '?' | ';' => return Shows::Number,
            _ => {}
        }
    }
    Shows::Number
}

#[test]
fn dates_are_told_from_numbers_with_words() {
    for date in ["dd/mm/yy", "[$-409]h:mm:ss.00", "\"week\" D"] {
        assert_eq!(shown_by(date), Shows::Moment, "{date}");
    }
    assert_eq!(["[hh]", "[Red][h]:mm", "[mm]:ss"].map(shown_by), [Shows::Duration; 3]);
    for number in
        ["General", "Standard", "0.0 km", "\"km \"0", "[Red]0", "\\m0", "_(* #,##0_)", "@"]
    {
        assert_eq!(shown_by(number), Shows::Number, "{number}");
    }
}
