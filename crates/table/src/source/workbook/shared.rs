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

#[derive(Default)]
pub struct Shared {
    /// The strings, one after another, and where each ends.
    text: String,
    ends: Vec<u32>,
    /// The number format of each style, and whether each of the workbook's own formats is a date.
    styles: Vec<u32>,
    formats: HashMap<u32, bool>,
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
        self.formats.insert(id, is_date_format(code));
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
        let is_date = self.styles.get(style).is_some_and(|format| {
            let built_in = matches!(format, 14..=22 | 27..=36 | 45..=47 | 50..=58);
            self.formats.get(format).copied().unwrap_or(built_in)
        });
        if is_date {
            Value::Text(date::of_serial(number, self.dates_count_from_1904).into())
        } else {
            Value::Number(number)
        }
    }
}

/// Whether a letter of a date or a time comes before any place for a digit.
fn is_date_format(code: &str) -> bool {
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
                    return true;
                }
            }
            'd' | 'm' | 'y' | 'h' | 's' => return true,
            '0' | '#' | '?' | ';' => return false,
            _ => {}
        }
    }
    false
}

#[test]
fn dates_are_told_from_numbers_with_words() {
    for date in ["dd/mm/yy", "[$-409]h:mm:ss.00", "[hh]", "\"week\" D"] {
        assert!(is_date_format(date), "{date}");
    }
    for number in
        ["General", "Standard", "0.0 km", "\"km \"0", "[Red]0", "\\m0", "_(* #,##0_)", "@"]
    {
        assert!(!is_date_format(number), "{number}");
    }
}
