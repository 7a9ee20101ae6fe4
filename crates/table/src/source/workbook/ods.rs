//! The sheets of an .ods. calamine would expand every repeated cell before a limit could stop it,
//! and it tells nothing of merged or hidden ones.

use std::collections::HashSet;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use ringroute_settings::Result;

use super::sheet::{Budget, Builder, Value};
use super::{Archive, Book, Content, damaged, past_limit, survey, xml};
use crate::source::Rows;

const MOST_SHEETS: usize = 10_000;

pub fn read(archive: &mut Archive<'_>) -> Result<Book> {
    let index = archive.index_for_name("content.xml").ok_or_else(|| damaged(()))?;
    let mut reader = Reader::default();
    survey::unpack(archive, index, &mut 0, |part| xml::events(part, |event| reader.event(&event)))?;
    if reader.sheets.len() != reader.loaded.len() || reader.sheets.is_empty() {
        return Err(damaged(()));
    }
    Ok(Book { sheets: reader.sheets, content: Content::Loaded(reader.loaded) })
}

#[derive(Default)]
struct Reader {
    sheets: Vec<(String, bool)>,
    loaded: Vec<Option<Rows<'static>>>,
    budget: Budget,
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
    /// How deep in a comment or a drawing the text is.
    aside: u32,
}

#[derive(Default)]
struct Cell {
    column: u32,
    repeat: u32,
    height: u32,
    number: Option<f64>,
    date: bool,
    /// A formula that has no type of value.
    uncomputed: bool,
    text: String,
}

impl Reader {
    fn event(&mut self, event: &Event<'_>) -> Result<()> {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::Empty(tag) => self.start(tag).and_then(|()| self.end(tag.local_name().as_ref())),
            Event::End(tag) => self.end(tag.local_name().as_ref()),
            Event::Text(text) => self.write(text),
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(damaged)? {
                Some(letter) => self.write(letter.encode_utf8(&mut [0; 4])),
                None => self.write(resolve_predefined_entity(name).unwrap_or_default()),
            },
            _ => Ok(()),
        }
    }

    fn write(&mut self, text: &str) -> Result<()> {
        let Some(cell) = self.open.as_mut().filter(|_| self.aside == 0) else { return Ok(()) };
        cell.text += text;
        self.budget.spend(0, text.len())
    }

    fn start(&mut self, tag: &BytesStart<'_>) -> Result<()> {
        let count = |name: &str| xml::number(tag, name).unwrap_or(1u32).max(1);
        let hidden =
            || matches!(xml::attribute(tag, "visibility").as_deref(), Some("collapse" | "filter"));
        match tag.local_name().as_ref() {
            "annotation" | "frame" => self.aside += 1,
            _ if self.aside > 0 => {}
            "style" => self.style = xml::attribute(tag, "name").unwrap_or_default(),
            "table-properties"
                if xml::attribute(tag, "display").as_deref() == Some("false")
                    && self.hiding.len() < MOST_SHEETS =>
            {
                self.hiding.insert(self.style.clone());
            }
            "table" if self.sheets.len() == MOST_SHEETS => {
                return Err(past_limit("has more than 10,000 sheets"));
            }
            "table" => {
                let [name, style] = ["name", "style-name"]
                    .map(|name| xml::attribute(tag, name).unwrap_or_default());
                self.budget.spend(0, name.len())?;
                self.sheets.push((name, !self.hiding.contains(&style)));
                (self.row, self.column) = (0, 0);
            }
            "table-column" => {
                let first = self.column;
                self.column = first.saturating_add(count("number-columns-repeated"));
                if hidden() {
                    self.sheet.looks.hide_columns(first as usize, self.column as usize - 1);
                }
            }
            "table-row" => {
                (self.column, self.repeat) = (0, count("number-rows-repeated"));
                if hidden() {
                    self.sheet.looks.hide_rows(
                        u64::from(self.row) + 1,
                        u64::from(self.row) + u64::from(self.repeat),
                    );
                }
            }
            "table-cell" | "covered-table-cell" => {
                let kind = xml::attribute(tag, "value-type");
                self.open = Some(Cell {
                    column: self.column,
                    repeat: count("number-columns-repeated"),
                    height: count("number-rows-spanned"),
                    number: xml::number(tag, "value").filter(|_| kind.as_deref() != Some("string")),
                    date: matches!(kind.as_deref(), Some("date" | "time")),
                    uncomputed: kind.is_none() && xml::attribute(tag, "formula").is_some(),
                    text: String::new(),
                });
            }
            "s" | "tab" | "line-break" => self.write(" ")?,
            "p" if self.open.as_ref().is_some_and(|cell| !cell.text.is_empty()) => {
                self.write("\n")?
            }
            // A formula that gives empty text has no type either, but it has a paragraph.
            "p" => self.open.iter_mut().for_each(|cell| cell.uncomputed = false),
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        match name {
            "annotation" | "frame" => self.aside = self.aside.saturating_sub(1),
            _ if self.aside > 0 => {}
            "table-cell" | "covered-table-cell" => {
                let Some(cell) = self.open.take() else { return Ok(()) };
                self.column = self.column.saturating_add(cell.repeat);
                if name == "table-cell" && cell.value().is_some() && self.cells.len() <= 1024 {
                    self.cells.push(cell);
                }
            }
            "table-row" => {
                let (cells, first) = (std::mem::take(&mut self.cells), self.row);
                self.row = first.saturating_add(self.repeat);
                if !cells.is_empty() {
                    (first..self.row).try_for_each(|row| self.push_row(row, &cells))?;
                }
            }
            "table" => {
                self.loaded.push(Some(std::mem::take(&mut self.sheet).finish(&mut self.budget)?))
            }
            _ => {}
        }
        if self.loaded.len() > self.sheets.len() { Err(damaged(())) } else { Ok(()) }
    }

    fn push_row(&mut self, row: u32, cells: &[Cell]) -> Result<()> {
        if row >= 1 << 21 {
            return Err(past_limit("has more than 2 million rows in a sheet"));
        }
        for (cell, value) in cells.iter().filter_map(|cell| Some((cell, cell.value()?))) {
            self.sheet.looks.merge((row, cell.column), row.saturating_add(cell.height - 1))?;
            for column in cell.column..=cell.column.saturating_add(cell.repeat - 1) {
                self.sheet.push((row, column), &value, &mut self.budget)?;
            }
        }
        Ok(())
    }
}

impl Cell {
    fn value(&self) -> Option<Value<'_>> {
        match self.number {
            _ if self.date => Some(Value::Date),
            // An error has the value 0, and shows its name.
            Some(number) if !crate::cell::is_error(self.text.trim()) => Some(Value::Number(number)),
            _ if self.uncomputed => Some(Value::Uncomputed),
            _ => (!self.text.trim().is_empty()).then_some(Value::Text(&self.text)),
        }
    }
}
