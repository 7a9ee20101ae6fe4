//! What sets the cells of a text apart, judged from its start.

use ringroute_settings::{Remark, Result};

use super::block::{Block, MOST_COLUMNS};
use super::{aligned, delimited};
use crate::cell;
use crate::words::{Heading, NEEDS_DISTANCE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Delimited(u8),
    /// Spaces, between this many cells.
    Aligned(usize),
}

/// The dialect that a first line `sep=;` declares, and the bytes of that declaration.
pub fn declared(head: &str) -> Option<(Dialect, usize)> {
    let line = head.split(['\n', '\r']).next()?.as_bytes();
    let bare = line.strip_prefix(b"\"").unwrap_or(line);
    let (word, rest) = bare.split_at_checked(4)?;
    let delimiter = *rest
        .first()
        .filter(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric() && **byte != b'"')?;
    let alone = rest.iter().all(|&byte| byte == delimiter || byte == b'"' || byte == b' ');
    (word.eq_ignore_ascii_case(b"sep=") && alone)
        .then_some((Dialect::Delimited(delimiter), line.len()))
}

/// The dialect that sets the most numbers free in the first rows. A comma loses ties, since it
/// also stands inside numbers.
pub fn sniff(head: &str) -> Dialect {
    let lines: Vec<&str> =
        head.lines().map(str::trim_end).filter(|line| !line.is_empty()).take(100).collect();
    // A table that is too wide must be refused for that, and not read with another delimiter.
    let is_too_wide = |&delimiter: &u8| {
        let is_wide =
            |line: &&&str| line.bytes().filter(|&byte| byte == delimiter).count() >= MOST_COLUMNS;
        lines.iter().take(1).any(|line| is_wide(&line))
            && 2 * lines.iter().filter(is_wide).count() > lines.len()
    };
    if let Some(delimiter) = [b'\t', b';', b'|', b','].into_iter().find(is_too_wide) {
        return Dialect::Delimited(delimiter);
    }
    let score = |&delimiter: &u8| {
        let mut block = Block::default();
        // A quote may be at fault, with this delimiter or with all. Then only the lines count.
        let mut text = lines.join("\n") + "\n";
        if delimited::split(&mut text, delimiter, &mut 1, &mut block).is_err()
            || block.rows.len() < 2
        {
            (block, text) = (Block::default(), lines.join("\n").replace('"', "'") + "\n");
            let _ = delimited::split(&mut text, delimiter, &mut 1, &mut block);
        }
        block.text = text;
        let split = block.rows().filter(|row| row.width() > 1);
        let cells = split.clone().flat_map(|row| row.texts());
        (cells.filter(|cell| cell::measure(cell).is_some()).count(), split.count())
    };
    let scores = [b',', b'|', b';', b'\t'].map(|delimiter| (score(&delimiter), delimiter));
    let ((numbers, split), best) =
        scores.into_iter().max_by_key(|score| score.0).unwrap_or_default();

    let is_figure = |line: &&str| {
        cell::is_number(line.trim()) || cell::measure(line.trim()).is_some_and(|m| m.is_length())
    };
    let last_words = lines.iter().rfind(|line| !is_figure(line));
    // One heading over lines such as 1,5 is one column with decimal commas.
    if best == b','
        && last_words
            .is_some_and(|line| !line.contains(',') && Heading::of(line).position().is_some())
    {
        return Dialect::Delimited(b'\t');
    }
    let commas_are_decimal = best == b',' && split < lines.len() && !lines[0].contains(',');
    let single = 2 * lines.iter().filter(|line| is_figure(line)).count() >= lines.len()
        && last_words.is_none_or(|line| !line.contains(' '));
    match ((numbers == 0 && 2 * split < lines.len() || commas_are_decimal) && !single)
        .then(|| aligned::width(&lines))
    {
        Some(Some((width, freed)))
            if freed > numbers
                && (numbers == 0 || lines.iter().all(|line| !line.contains(", "))) =>
        {
            Dialect::Aligned(width)
        }
        _ => Dialect::Delimited(best),
    }
}

/// Names the kinds of text that are often mistaken for a table.
pub fn refuse_other_formats(head: &str) -> Result<()> {
    let start: String = head.trim_start().chars().take(2000).collect();
    let has = |words: &[&str]| words.iter().any(|word| start.contains(word));
    let map = match start.chars().next() {
        Some('<') if has(&["<gpx"]) => "GPX",
        Some('<') if has(&["<kml"]) => "KML",
        Some('{' | '[') if has(&["\"Feature", "\"coordinates\"", "\"geometry\""]) => "GeoJSON",
        Some('<') if has(&["<?xml", "<html", "<table", "<!DOCTYPE"]) => {
            return Err(Remark::new("this is XML or HTML, not a table; save it as CSV or .xlsx"));
        }
        _ => return Ok(()),
    };
    Err(Remark::new(format!("this is {map}, which has coordinates; {}", NEEDS_DISTANCE)))
}
