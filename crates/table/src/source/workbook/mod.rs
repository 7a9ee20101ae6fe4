//! Workbooks: .xlsx, .xlsb, .xls and .ods. Each is surveyed against the limits before it is opened.

mod excel;
mod ods;
mod sheet;
mod survey;
mod xls;
mod xml;

use std::io::{Cursor, Read};

use ringroute_settings::{Candidate, Remark, Result, Setting, quoted};

use self::excel::Excel;
use self::sheet::Budget;
use super::Rows;
use crate::Reading;

const MOST_PACKED: u64 = 128 << 20;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

pub fn is_workbook(magic: &[u8]) -> bool {
    magic == ZIP || magic == COMPOUND
}

fn damaged<E>(_: E) -> Box<Remark> {
    Remark::new(
        "this is no readable workbook, or it has a password; save it again as plain .xlsx or CSV",
    )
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
    /// The name of each sheet, and whether it is visible.
    sheets: Vec<(String, bool)>,
    content: Content,
}

enum Content {
    Excel(Box<Excel>, Budget),
    /// One file holds all the sheets of an .ods, so they are read together.
    Loaded(Vec<Option<Rows<'static>>>),
}

impl Book {
    pub fn open(input: impl Read) -> Result<Self> {
        let mut bytes = Vec::new();
        if input.take(MOST_PACKED + 1).read_to_end(&mut bytes)? as u64 > MOST_PACKED {
            return Err(past_limit("is larger than 128 MiB"));
        }
        let survey = if bytes.starts_with(COMPOUND) {
            xls::survey(&bytes)?
        } else {
            let mut archive = survey::archive(&bytes)?;
            if archive.index_for_name("content.xml").is_some() {
                return ods::read(&mut archive);
            }
            survey::survey(&mut archive)?
        };
        let excel = Excel::open(bytes, survey)?;
        Ok(Self {
            sheets: excel.sheets(),
            content: Content::Excel(Box::new(excel), Budget::default()),
        })
    }

    /// The rows of the sheet called `wanted`, or else of the first visible one that holds a table.
    pub fn choose(
        mut self,
        wanted: Option<&str>,
        score: impl Fn(&mut Rows<'_>) -> Result<SheetScore>,
        reading: &mut Reading,
    ) -> Result<Rows<'static>> {
        reading.sheets = self.sheets.iter().take(200).map(|sheet| sheet.0.clone()).collect();
        let candidates = |names: &[String]| {
            names.iter().map(|name| Candidate::new(Setting::Sheet, name, "")).collect::<Vec<_>>()
        };
        let tried: Vec<usize> = match wanted {
            Some(wanted) => {
                let named = self
                    .sheets
                    .iter()
                    .position(|sheet| sheet.0.to_lowercase() == wanted.to_lowercase());
                let numbered =
                    wanted.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
                named.or(numbered.filter(|&index| index < self.sheets.len())).into_iter().collect()
            }
            None => (0..self.sheets.len()).filter(|&index| self.sheets[index].1).take(50).collect(),
        };
        let mut best: Option<(SheetScore, usize, Rows<'static>)> = None;
        for index in tried {
            let name = Some(self.sheets[index].0.clone());
            let mut rows = self.load(index).map_err(|error| error.on_sheet(name))?;
            let score = score(&mut rows)?;
            if best.as_ref().is_none_or(|best| score > best.0) {
                best = Some((score, index, rows));
            }
            if score == SheetScore::Table {
                break;
            }
        }
        let Some((_, index, rows)) = best else {
            return Err(Remark::new("there is no such sheet").offering(candidates(&reading.sheets)));
        };
        let name = self.sheets.swap_remove(index).0;
        if wanted.is_none() && !self.sheets.is_empty() {
            let others: Vec<String> =
                reading.sheets.iter().filter(|&other| *other != name).cloned().collect();
            let text = format!("sheet {} was read, and there are others", quoted(&name));
            reading.note(Remark::new(text).offering(candidates(&others)));
        }
        reading.sheet = Some(name);
        Ok(rows)
    }

    fn load(&mut self, index: usize) -> Result<Rows<'static>> {
        match &mut self.content {
            Content::Excel(excel, budget) => excel.load(&self.sheets[index].0, budget),
            Content::Loaded(sheets) => sheets[index].take().ok_or_else(|| damaged(())),
        }
    }
}
