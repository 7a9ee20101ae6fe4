//! Keeps users' text as text, in each place where it is written.

use std::fmt::{self, Write};

/// Control codes, and marks that break or reorder a line.
fn is_active(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` as one line that does nothing to a terminal.
pub fn terminal(text: &str) -> String {
    text.replace(is_active, " ")
}

/// `text` as a cell that no spreadsheet takes for a formula.
pub fn csv(text: &str) -> String {
    let mut cell = terminal(text);
    if cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        cell.insert(0, '\'');
    }
    // A spreadsheet that splits at semicolons would start a new cell inside this one.
    for formula in [";=", ";+", ";-", ";@"] {
        cell = cell.replace(formula, &formula.replace(';', ";'"));
    }
    if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}

/// A JSON string. Nothing is lost, and what a terminal would act on is written as `\uXXXX`.
pub struct Json<'a>(pub &'a str);

impl fmt::Display for Json<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for c in self.0.chars() {
            match c {
                '"' | '\\' => write!(f, "\\{c}")?,
                '\n' => f.write_str("\\n")?,
                _ if is_active(c) => write!(f, "\\u{:04x}", u32::from(c))?,
                _ => f.write_char(c)?,
            }
        }
        f.write_char('"')
    }
}

/// A JSON value that may be null.
pub fn or_null(value: Option<impl fmt::Display>) -> String {
    value.map_or("null".into(), |value| value.to_string())
}

/// What stands before item `index` of a JSON list that has one item a line.
pub fn next_line(index: usize) -> &'static str {
    if index == 0 { "\n    " } else { ",\n    " }
}
