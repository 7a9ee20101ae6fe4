//! Workbooks: .xlsx, .xlsb, .xls and .ods. Each is read in one pass, which also keeps the limits.
//!
//! A general library expands repeated and shared cells before a limit can stop it, and tells too
//! little of what is hidden or merged.

mod binary;
mod date;
mod excel;
mod merges;
mod ods;
mod package;
mod shared;
mod sheet;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use std::io::Read;

use encoding_rs::Encoding;
use ringroute_settings::{Candidate, Remark, Result, Setting, quoted};

use self::package::Package;
use self::sheet::{Builder, Sheet};
use super::Rows;
use crate::Reading;

const MOST_PACKED: u64 = 128 << 20;
const MOST_SHEETS: usize = 10_000;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_workbook(magic: &[u8]) -> bool {
    magic == ZIP || magic == COMPOUND
}

fn damaged<E>(_: E) -> Box<Remark> {
    Remark::new(
        "this is no readable workbook: it is damaged or cut short; save it again as .xlsx or CSV",
    )
}

fn has_password() -> Box<Remark> {
    Remark::new("the workbook has a password; save a copy without one")
}

fn past_limit(what: &str) -> Box<Remark> {
    Remark::new(format!("the workbook {what}, the limit; save the sheet as CSV"))
}

/// How much a sheet looks like a table of stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SheetScore {
    Nothing,
    Numbers,
    Table,
}

pub struct Book {
    entries: Vec<SheetEntry>,
    content: Content,
}

struct SheetEntry {
    name: String,
    is_visible: bool,
}

enum Content {
    OnDemand(Box<dyn Sheets>, Box<Builder>),
    Loaded(Vec<Option<Sheet>>),
}

/// A workbook whose sheets can be read one by one.
trait Sheets {
    fn read(&mut self, index: usize, sheet: &mut Builder) -> Result<()>;
}

impl Book {
    /// An `encoding` matters only to an .xls from before Excel 97.
    pub fn open(input: impl Read, encoding: Option<&'static Encoding>) -> Result<Self> {
        let mut bytes = Vec::new();
        if input.take(MOST_PACKED + 1).read_to_end(&mut bytes)? as u64 > MOST_PACKED {
            return Err(past_limit("is larger than 128 MiB"));
        }
        if bytes.starts_with(COMPOUND) {
            return xls::open(bytes, encoding);
        }
        let package = Package::open(bytes)?;
        let is_ods = package.has(ods::CONTENT) && !package.has("xl/workbook.xml");
        if is_ods { ods::open(package) } else { excel::open(package) }
    }

    fn new(entries: Vec<SheetEntry>, sheets: impl Sheets + 'static) -> Result<Self> {
        if entries.is_empty() {
            return Err(Remark::new("the workbook has no sheet of cells; add one with the stops"));
        }
        Ok(Self { entries, content: Content::OnDemand(Box::new(sheets), Box::default()) })
    }

    /// The rows of the sheet called `wanted`, or else of the first visible one that holds a table.
    pub fn choose(
        mut self,
        wanted: Option<&str>,
        score: impl Fn(&mut Rows<'_>) -> Result<SheetScore>,
        reading: &mut Reading,
    ) -> Result<Rows<'static>> {
        reading.sheets = self.entries.iter().take(200).map(|sheet| sheet.name.clone()).collect();
        let candidates = |names: &[String]| {
            names.iter().map(|name| Candidate::new(Setting::Sheet, name, "")).collect::<Vec<_>>()
        };
        let tried: Vec<usize> = match wanted {
            Some(wanted) => {
                let named = self
                    .entries
                    .iter()
                    .position(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase());
                let numbered =
                    wanted.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
                named.or(numbered.filter(|&index| index < self.entries.len())).into_iter().collect()
            }
            None => (0..self.entries.len())
                .filter(|&index| self.entries[index].is_visible)
                .take(50)
                .collect(),
        };
        let mut best: Option<(SheetScore, usize, Sheet)> = None;
        for index in tried {
            let name = Some(self.entries[index].name.clone());
            let mut sheet = self.load(index).map_err(|error| error.on_sheet(name))?;
            let score = score(&mut sheet.rows)?;
            if best.as_ref().is_none_or(|best| score > best.0) {
                best = Some((score, index, sheet));
            }
            if score == SheetScore::Table {
                break;
            }
        }
        let Some((_, index, sheet)) = best else {
            return Err(Remark::new("there is no such sheet").offering(candidates(&reading.sheets)));
        };
        let name = self.entries.swap_remove(index).name;
        if wanted.is_none() && !self.entries.is_empty() {
            let others: Vec<String> =
                reading.sheets.iter().filter(|&other| *other != name).cloned().collect();
            let text = format!("sheet {} was read, and there are others", quoted(&name));
            reading.note(Remark::new(text).offering(candidates(&others)));
        }
        reading.sheet = Some(name);
        sheet.note.into_iter().for_each(|note| reading.note(note));
        Ok(sheet.rows)
    }

    fn load(&mut self, index: usize) -> Result<Sheet> {
        match &mut self.content {
            Content::OnDemand(sheets, builder) => {
                sheets.read(index, builder)?;
                builder.finish()
            }
            Content::Loaded(sheets) => sheets[index].take().ok_or_else(|| damaged(())),
        }
    }
}
