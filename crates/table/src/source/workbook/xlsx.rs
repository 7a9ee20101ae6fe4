//! The parts of an .xlsx, as ECMA-376 gives them.

use std::collections::HashSet;
use std::io::Read;

use ringroute_settings::Result;

use super::excel::Index;
use super::shared::Shared;
use super::sheet::{Builder, Place, Value, check_text};
use super::xml::{self, Piece, Tag};
use super::{SheetEntry, damaged, date};

pub fn index(part: impl Read, index: &mut Index) -> Result<()> {
    xml::read(part, |piece| {
        match piece {
            Piece::Start("sheet", tag) => {
                let is_visible = tag.get("state").is_none_or(|state| state == "visible");
                index.add(SheetEntry { name: tag.text("name"), is_visible }, tag.text("id"))?;
            }
            Piece::Start("workbookPr", tag) => {
                index.dates_count_from_1904 |= tag.is_set("date1904")
            }
            Piece::Start("calcPr", tag) => index.recalculates |= tag.is_set("fullCalcOnLoad"),
            _ => {}
        }
        Ok(())
    })
}

/// Reads the shared strings, or the styles.
pub fn shared(part: impl Read, shared: &mut Shared) -> Result<()> {
    let (mut string, mut in_formats, mut in_styles) = (Content::default(), false, false);
    // What is offered in a newer form comes again as a fallback, which is the one to count.
    let mut in_choice = false;
    xml::read(part, |piece| {
        match piece {
            Piece::Start("Choice", _) | Piece::End("Choice") => in_choice = !in_choice,
            _ if in_choice => {}
            Piece::Start("si", _) => string.clear(),
            Piece::End("si") => shared.add_string(&unescaped(&string.text))?,
            Piece::Start("numFmts", _) | Piece::End("numFmts") => in_formats = !in_formats,
            Piece::Start("cellXfs", _) | Piece::End("cellXfs") => in_styles = !in_styles,
            Piece::Start("numFmt", tag) if in_formats => {
                shared.add_format(tag.number("numFmtId").unwrap_or(0), &tag.text("formatCode"))?;
            }
            Piece::Start("xf", tag) if in_styles => {
                shared.add_style(tag.number("numFmtId").unwrap_or(0))?;
            }
            piece => string.see(piece)?,
        }
        Ok(())
    })
}

pub fn sheet(
    part: impl Read,
    shared: &Shared,
    recalculates: bool,
    sheet: &mut Builder,
) -> Result<()> {
    let mut cell = Cell::default();
    let (mut next_row, mut row_is_hidden) = (0u32, false);
    // The formulas that give 0, by column, and the columns in which one gives something else.
    let (mut zeros, mut computed) = (Vec::new(), HashSet::new());
    xml::read(part, |piece| {
        match piece {
            Piece::Start("row", tag) => {
                sheet.count_row()?;
                let row = tag.number::<u32>("r").map_or(next_row, |row| row.saturating_sub(1));
                (cell.next, row_is_hidden) = ((row, 0), tag.is_set("hidden"));
                next_row = row.saturating_add(1);
            }
            Piece::End("row") if row_is_hidden => sheet.hide_rows(cell.next.0, cell.next.0),
            Piece::Start("c", tag) => cell.start(tag)?,
            Piece::Start("f", _) => cell.has_formula = true,
            // An inline string replaces any value that stands beside it.
            Piece::Start("is", _) => {
                cell.content.clear();
                "inlineStr".clone_into(&mut cell.kind);
            }
            Piece::End("c") => {
                let Some(value) = cell.value(shared) else { return Ok(()) };
                let index = sheet.push(cell.place, &value)?;
                match value {
                    _ if !(cell.has_formula && recalculates) => {}
                    Value::Uncomputed => {}
                    Value::Number(0.0) => zeros.push((cell.place.1, index as u32)),
                    _ => drop(computed.insert(cell.place.1)),
                }
            }
            Piece::Start("col", tag) if tag.is_set("hidden") => {
                let end = |name| tag.number(name).unwrap_or(1u32).saturating_sub(1);
                sheet.hide_columns(end("min"), end("max"));
            }
            Piece::Start("mergeCell", tag) => {
                let range = tag.text("ref");
                if let Some((first, last)) = range.split_once(':')
                    && let (Some(first), Some(last)) = (place(first), place(last))
                {
                    sheet.merge(first, last)?;
                }
            }
            piece => cell.content.see(piece)?,
        }
        Ok(())
    })?;
    // A writing library leaves 0 as the value of every formula.
    for (_, index) in zeros.into_iter().filter(|(column, _)| !computed.contains(column)) {
        sheet.mark_uncomputed(index as usize);
    }
    Ok(())
}

/// The text of the `v` and `t` elements in a cell or a string, without its phonetic guide.
#[derive(Default)]
struct Content {
    text: String,
    is_given: bool,
    is_open: bool,
    in_guide: bool,
}

impl Content {
    fn clear(&mut self) {
        self.text.clear();
        (self.is_given, self.is_open, self.in_guide) = (false, false, false);
    }

    fn see(&mut self, piece: Piece<'_>) -> Result<()> {
        match piece {
            Piece::Start("v", _) if self.is_given => {}
            Piece::Start("v" | "t", _) => (self.is_given, self.is_open) = (true, true),
            Piece::End("v" | "t") => self.is_open = false,
            Piece::Start("rPh", _) | Piece::End("rPh") => self.in_guide = !self.in_guide,
            Piece::Text(text) if self.is_open && !self.in_guide => {
                self.text += text;
                check_text(&self.text)?;
            }
            _ => {}
        }
        Ok(())
    }
}

#[derive(Default)]
struct Cell {
    place: Place,
    /// The place of a cell that does not give its own.
    next: Place,
    kind: String,
    style: usize,
    has_formula: bool,
    content: Content,
}

impl Cell {
    fn start(&mut self, tag: Tag<'_>) -> Result<()> {
        let mut own_place = Some(self.next);
        (self.style, self.has_formula) = (0, false);
        self.kind.clear();
        self.content.clear();
        tag.each(|name, value| match name {
            "r" => own_place = place(value),
            "s" => self.style = value.parse().unwrap_or(0),
            "t" => value.clone_into(&mut self.kind),
            _ => {}
        });
        self.place = own_place.ok_or_else(|| damaged(()))?;
        self.next = (self.place.0, self.place.1.saturating_add(1));
        Ok(())
    }

    fn value<'a>(&'a self, shared: &'a Shared) -> Option<Value<'a>> {
        let (text, trimmed) = (&self.content.text, self.content.text.trim());
        Some(match self.kind.as_str() {
            "str" | "inlineStr" if self.content.is_given => Value::Text(unescaped(text)),
            _ if trimmed.is_empty() => return self.has_formula.then_some(Value::Uncomputed),
            "s" => shared.string(trimmed.parse().unwrap_or(usize::MAX)),
            "b" => Value::truth(!matches!(trimmed, "0" | "false")),
            "d" => Value::Text(date::of_iso(trimmed).into()),
            _ => match trimmed.parse() {
                Ok(number) => shared.number(number, self.style),
                Err(_) => Value::Text(text.into()),
            },
        })
    }
}

/// The place of a cell such as `B3`.
fn place(cell: &str) -> Option<Place> {
    let digits = cell.find(|c: char| !c.is_ascii_alphabetic()).filter(|&at| at <= 4)?;
    let (letters, row) = cell.split_at(digits);
    let value = |letter: u8| u32::from(letter.to_ascii_uppercase() - b'A') + 1;
    let column = letters.bytes().fold(0, |column, letter| column * 26 + value(letter));
    Some((row.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// Undoes the escapes for what XML cannot hold, such as `_x000D_`.
fn unescaped(text: &str) -> std::borrow::Cow<'_, str> {
    if !text.contains("_x") {
        return text.into();
    }
    let escape = |rest: &str| {
        let digits = rest.get(..7)?.strip_prefix("_x")?.strip_suffix('_')?;
        u16::from_str_radix(digits, 16).ok()
    };
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some(letter) = rest.chars().next() {
        if let Some(unit) = escape(rest) {
            units.push(unit);
            rest = &rest[7..];
        } else {
            units.extend_from_slice(letter.encode_utf16(&mut [0; 2]));
            rest = &rest[letter.len_utf8()..];
        }
    }
    String::from_utf16_lossy(&units).into()
}
