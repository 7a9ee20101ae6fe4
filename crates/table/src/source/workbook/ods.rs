//! The sheets of an .ods, as OpenDocument 1.3 gives them. One part holds them all.

use std::collections::HashSet;

use ringroute_settings::Result;

use super::package::Package;
use super::sheet::{Builder, Sheet, Value, check_text};
use super::xml::{Piece, Tag};
use super::{Book, Content, MOST_SHEETS, SheetEntry, damaged, date, has_password, past_limit};

pub const CONTENT: &str = "content.xml";

pub fn open(mut package: Package) -> Result<Book> {
    let mut reader = Reader::default();
    let read = package.read_xml(CONTENT, |piece| reader.see(piece));
    if read.is_ok() && !reader.entries.is_empty() && reader.entries.len() == reader.sheets.len() {
        return Ok(Book { entries: reader.entries, content: Content::Loaded(reader.sheets) });
    }
    let mut is_encrypted = false;
    let _ = package.read_xml("meta-inf/manifest.xml", |piece| {
        is_encrypted |= matches!(piece, Piece::Start("encryption-data", _));
        Ok(())
    });
    Err(if is_encrypted { has_password() } else { read.err().unwrap_or_else(|| damaged(())) })
}

#[derive(Default)]
struct Reader {
    entries: Vec<SheetEntry>,
    sheets: Vec<Option<Sheet>>,
    /// The style that is being defined, and those that hide a sheet.
    style: String,
    hiding: HashSet<String>,
    sheet: Builder,
    row: u32,
    column: u32,
    /// How often the open row stands, and its cells that are not empty.
    repeat: u32,
    cells: Vec<Cell>,
    open: Option<Cell>,
    in_paragraph: bool,
    /// How deep in a comment or a drawing the reader is.
    aside: u32,
}

#[derive(Default)]
struct Cell {
    column: u32,
    repeat: u32,
    /// The rows and the columns that it is merged over.
    span: (u32, u32),
    number: Option<f64>,

    /// A formula that has no type of value.
    is_uncomputed: bool,
    /// Its value as text, where that differs from what it shows.
    string: String,
    shown: String,
}

impl Reader {
    fn see(&mut self, piece: Piece<'_>) -> Result<()> {
        match piece {
            Piece::Start(name, tag) if self.aside > 0 || self.is_aside(name, tag) => {
                self.aside += 1
            }
            Piece::End(_) if self.aside > 0 => self.aside -= 1,
            Piece::Start(name, tag) => self.start(name, tag)?,
            Piece::End(name) => self.end(name)?,
            Piece::Text(text) if self.in_paragraph && self.aside == 0 => self.write(text)?,
            Piece::Text(_) => {}
        }
        Ok(())
    }

    /// Whether an element is no part of the cells. In a cell, only paragraphs are.
    fn is_aside(&self, name: &str, tag: Tag<'_>) -> bool {
        let is_beside_text = self.open.is_some() && !self.in_paragraph;
        is_beside_text && !matches!(name, "p" | "h" | "list" | "list-item")
            || matches!(name, "annotation" | "frame" | "shapes" | "tracked-changes" | "dde-links")
            || name == "ruby-text"
            || tag.has_prefix("draw")
    }

    fn write(&mut self, text: &str) -> Result<()> {
        let Some(cell) = &mut self.open else { return Ok(()) };
        cell.shown += text;
        check_text(&cell.shown).and_then(|()| self.sheet.budget.spend(0, text.len()))
    }

    fn start(&mut self, name: &str, tag: Tag<'_>) -> Result<()> {
        let count = |name: &str| tag.number(name).unwrap_or(1u32).max(1);
        let is_hidden = || matches!(tag.get("visibility").as_deref(), Some("collapse" | "filter"));
        match name {
            "style" => self.style = tag.text("name"),
            "table-properties" if tag.text("display") == "false" => {
                self.sheet.budget.spend(16, self.style.len())?;
                self.hiding.insert(self.style.clone());
            }
            "table" if self.entries.len() == MOST_SHEETS => {
                return Err(past_limit("has more than 10,000 sheets"));
            }
            "table" => {
                let name = tag.text("name");
                let is_visible = !self.hiding.contains(&tag.text("style-name"));
                self.sheet.budget.spend(0, name.len())?;
                self.entries.push(SheetEntry { name, is_visible });
                (self.row, self.column) = (0, 0);
            }
            "table-column" => {
                let first = self.column;
                self.column = first.saturating_add(count("number-columns-repeated"));
                if is_hidden() {
                    self.sheet.hide_columns(first, self.column - 1);
                }
            }
            "table-row" => {
                (self.column, self.repeat) = (0, count("number-rows-repeated"));
                self.sheet.count_row()?;
                if is_hidden() {
                    self.sheet.hide_rows(self.row, self.row.saturating_add(self.repeat - 1));
                }
            }
            "table-cell" | "covered-table-cell" => {
                let cell = Cell::new(tag, self.column);
                self.sheet.budget.spend(0, cell.string.len())?;
                self.open = Some(cell);
            }
            "s" | "tab" | "line-break" => self.write(&" ".repeat(count("c").min(1000) as usize))?,
            "p" | "h" => {
                self.in_paragraph = true;
                // A formula that gives empty text has no type either, but it has a paragraph.
                self.open.iter_mut().for_each(|cell| cell.is_uncomputed = false);
                if self.open.as_ref().is_some_and(|cell| !cell.shown.is_empty()) {
                    self.write("\n")?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        match name {
            "p" | "h" => self.in_paragraph = false,
            "table-cell" | "covered-table-cell" => {
                let Some(cell) = self.open.take() else { return Ok(()) };
                self.column = self.column.saturating_add(cell.repeat);
                // A merge of several rows cannot be repeated, so one of the two counts is 1.
                let rows = cell.span.0;
                let copies = if cell.span == (1, 1) || rows > 1 { 1 } else { self.repeat };
                for row in self.row..self.row.saturating_add(copies) {
                    let last =
                        (row.saturating_add(rows - 1), cell.column.saturating_add(cell.span.1 - 1));
                    self.sheet.merge((row, cell.column), last)?;
                }
                if cell.value().is_some() && self.cells.len() <= 1024 {
                    self.cells.push(cell);
                }
            }
            "table-row" => self.end_row()?,
            "table" if self.sheets.len() == self.entries.len() => return Err(damaged(())),
            "table" => self.sheets.push(Some(self.sheet.finish()?)),
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let (cells, first) = (std::mem::take(&mut self.cells), self.row);
        self.row = first.saturating_add(self.repeat);
        for row in (first..self.row).take_while(|_| !cells.is_empty()) {
            for (cell, value) in cells.iter().filter_map(|cell| Some((cell, cell.value()?))) {
                for column in cell.column..=cell.column.saturating_add(cell.repeat - 1) {
                    self.sheet.push((row, column), &value)?;
                }
            }
        }
        Ok(())
    }
}

impl Cell {
    fn new(tag: Tag<'_>, column: u32) -> Self {
        let mut cell = Self { column, repeat: 1, span: (1, 1), ..Self::default() };
        let (mut has_type, mut is_text, mut has_formula) = (false, false, false);
        let count = |value: &str| value.parse().unwrap_or(1).max(1);
        tag.each(|name, value| match name {
            "number-columns-repeated" => cell.repeat = count(value),
            "number-rows-spanned" => cell.span.0 = count(value),
            "number-columns-spanned" => cell.span.1 = count(value),
            "value" => cell.number = value.parse().ok(),
            "string-value" => cell.string = value.into(),
            "date-value" | "time-value" => cell.string = date::of_iso(value),
            "formula" => has_formula = true,
            "value-type" => {
                has_type = true;
                is_text |= matches!(value, "string" | "error" | "date" | "time");
            }
            _ => {}
        });
        Self {
            number: cell.number.filter(|_| !is_text),
            is_uncomputed: has_formula && !has_type,
            ..cell
        }
    }

    fn value(&self) -> Option<Value<'_>> {
        // Older writers give an error the value 0, and show its name.
        let shown = self.shown.trim();
        let shows_error = shown.starts_with(['#', 'E']) && crate::cell::is_error(shown);
        let text = if self.string.is_empty() { &self.shown } else { &self.string };
        match self.number {
            Some(number) if number != 0.0 || !shows_error => Some(Value::Number(number)),
            _ if self.is_uncomputed => Some(Value::Uncomputed),
            _ => (!text.trim().is_empty()).then(|| Value::Text(text.into())),
        }
    }
}
