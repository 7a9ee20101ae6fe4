//! Users' text, made fit to show. Only ringroute's own front ends may rely on this module.

#[cfg(feature = "report")]
pub mod json;

use std::fmt::{self, Write};

use unicode_width::UnicodeWidthChar;

/// Text in which control codes, and marks that reorder a line, have become spaces.
pub(crate) struct Printable<'a>(pub(crate) &'a str);

impl fmt::Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().map(printable).try_for_each(|c| f.write_char(c))
    }
}

/// The one rule for users' text: control codes, marks that break or reorder a line, and what XML
/// forbids never reach a reader as they are.
pub(crate) fn is_active(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

fn printable(c: char) -> char {
    if is_active(c) { ' ' } else { c }
}

/// `text` as one line that does nothing to a terminal or a page.
pub fn plain(text: &str) -> String {
    text.chars().map(printable).collect()
}

/// Whether `text` is ASCII that [`plain`] would leave as it is.
#[inline]
pub(crate) fn is_plain_ascii(text: &str) -> bool {
    text.bytes().all(|byte| (b' '..=b'~').contains(&byte))
}

/// A message as a sentence that is safe to show.
pub fn sentence(text: &str) -> String {
    let text = plain(text);
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}

/// Such as `2 h 5 min`, or `45 s`.
pub fn span_of_time(seconds: u64) -> String {
    let parts = [(seconds / 3600, "h"), (seconds / 60 % 60, "min"), (seconds % 60, "s")];
    let words: Vec<String> = parts
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|(count, unit)| format!("{count} {unit}"))
        .collect();
    if words.is_empty() { "0 min".into() } else { words.join(" ") }
}

/// The terminal columns that `text` takes.
pub fn columns(text: &str) -> usize {
    text.chars().filter_map(UnicodeWidthChar::width).sum()
}

/// `text`, printable and within `most` columns. The middle goes, as names often differ at the end.
pub fn shorten(text: &str, most: usize) -> String {
    let width = |c: &char| c.width().unwrap_or(0).max(1);
    let chars: Vec<char> = text.chars().map(printable).collect();
    if chars.iter().map(width).sum::<usize>() <= most {
        return String::from_iter(chars);
    }
    let fitting = |chars: &mut dyn Iterator<Item = &char>, room: usize| {
        chars
            .scan(0, |used, c| Some(std::mem::replace(used, *used + width(c)) + width(c)))
            .take_while(|&used| used <= room)
            .count()
    };
    let (head, tail) = (
        fitting(&mut chars.iter(), most - 1 - most / 3),
        fitting(&mut chars.iter().rev(), most / 3),
    );
    chars[..head].iter().chain(&['…']).chain(&chars[chars.len() - tail..]).collect()
}
