//! What one cell says: a number, perhaps with a unit; a dash; or a spreadsheet's error.

mod number;

pub use self::number::{evidence, is_number, parse, plain, two_readings};
use crate::words::{Heading, Sense, length_unit};

/// A number as it is written, and its unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure<'a> {
    pub number: &'a str,
    pub unit: &'a str,
    /// In chainage such as 2+500, the part before the plus sign. `number` is then the part after.
    pub posts: Option<&'a str>,
}

impl Measure<'_> {
    pub fn is_length(&self) -> bool {
        self.posts.is_some() || length_unit(self.unit).is_some()
    }

    /// Its digits in one piece: 2500 for 2+500.
    pub fn digits(&self) -> std::borrow::Cow<'_, str> {
        self.posts.map_or(self.number.into(), |posts| [posts, self.number].concat().into())
    }
}

/// The number in `cell`, with a word after it, a unit of length before it, or as chainage.
pub fn measure(cell: &str) -> Option<Measure<'_>> {
    if is_number(cell) {
        return Some(Measure { number: cell, unit: "", posts: None });
    }
    let is_word = |c: char| c.is_alphabetic() || c.is_whitespace() || "./²³".contains(c);
    let start =
        cell.find(|c: char| c.is_numeric() || "-−".contains(c)).filter(|_| cell.len() < 80)?;
    let end = cell.trim_end_matches(is_word).len().max(start);
    let [before, after] =
        [&cell[..start], &cell[end..]].map(|word| word.trim().trim_end_matches('.'));
    let (number, unit) = (&cell[start..end], if before.is_empty() { after } else { before });
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if let Some((posts, rest)) = number.split_once('+').map(|(a, b)| (a.trim(), b.trim())) {
        let whole = rest.split(['.', ',']).next().unwrap_or(rest);
        let fits = is_digits(posts)
            && is_digits(whole)
            && matches!(whole.len(), 2 | 3)
            && before.len() <= 3
            && after.is_empty();
        return fits.then_some(Measure { number: rest, unit: "", posts: Some(posts) });
    }
    let prefixed = after.is_empty() && before.len() > 1 && length_unit(before).is_some();
    let fits = (before.is_empty() || prefixed)
        && !unit.is_empty()
        && !unit.contains(' ')
        && is_number(number);
    fits.then_some(Measure { number, unit, posts: None })
}

/// Whether a cell has a time of day or a duration: `09:00`, `7h30`, `9am` or `15 min`.
pub fn is_time(cell: &str) -> bool {
    let has_hours_and_minutes = cell
        .as_bytes()
        .windows(4)
        .any(|window| matches!(window, [b'0'..=b'9', b':' | b'h', b'0'..=b'5', b'0'..=b'9']));
    let is_a_unit_of_time = |unit: &str| {
        ["am", "pm", "s"].contains(&&*unit.to_lowercase()) || Heading::of(unit).is_only(Sense::Time)
    };
    has_hours_and_minutes || measure(cell).is_some_and(|it| is_a_unit_of_time(it.unit))
}

/// Whether a cell says "nothing here" with a dash.
pub fn is_dash(cell: &str) -> bool {
    (1..=3).contains(&cell.chars().count()) && cell.chars().all(|c| "-‐‑–—−－―".contains(c))
}

/// Whether a cell is what a spreadsheet or a data tool leaves where it has no number.
pub fn is_error(cell: &str) -> bool {
    let missing = ["n/a", "na", "nan", "null", "none", "?", "??", "tbd", "tbc"];
    cell.starts_with('#')
        && cell.len() < 20
        && !cell[1..].starts_with(|c: char| c.is_ascii_digit())
        && cell.len() > 1
        || cell.starts_with("Err:")
        || missing.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// Whether `cell` is `lowercase` but for case.
pub fn is_same_text(cell: &str, lowercase: &str) -> bool {
    if cell.is_ascii() {
        cell.eq_ignore_ascii_case(lowercase)
    } else {
        cell.to_lowercase() == lowercase
    }
}
