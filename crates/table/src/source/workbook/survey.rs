//! One pass over an .xlsx or .xlsb, for its limits and for what calamine does not tell.

use std::collections::HashMap;
use std::io::{self, BufReader, Cursor, Read};

use quick_xml::events::Event;

use ringroute_settings::Result;

use super::sheet::Looks;
use super::{Archive, damaged, past_limit, xml};

const MOST_UNPACKED: u64 = 512 << 20;

/// The parts that calamine holds whole, by a word of their name: the most bytes and the most items.
/// A million rows can have four columns of their own names; Excel allows 65,490 styles.
const HELD: [(&str, u64, u64, &str); 5] = [
    (
        "sharedstrings",
        192 << 20,
        4 << 20,
        "has more than 4 million shared strings, or 192 MiB of them",
    ),
    ("styles", 64 << 20, 1 << 20, "has more than a million pieces of style"),
    ("theme", 16 << 20, 1 << 18, "has a theme of more than 16 MiB"),
    ("workbook", 16 << 20, 1 << 18, "has more than 250,000 sheets and names"),
    (".rels", 64 << 20, 1 << 20, "has more than a million links"),
];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Xlsx,
    Xlsb,
    Xls,
}

#[derive(Default)]
pub struct Survey {
    pub form: Form,
    /// Whether the writer asked for every formula to be worked out on opening.
    pub recalculates: bool,
    /// In the order of the sheets.
    pub looks: Vec<Looks>,
}

pub fn archive(bytes: &[u8]) -> Result<Archive<'_>> {
    let archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED.into()) {
        return Err(past_limit("unpacks to more than 512 MiB"));
    }
    Ok(archive)
}

/// Calls `read` with a part. The size that an archive declares can lie, so it is held to it.
pub fn unpack(
    archive: &mut Archive<'_>,
    index: usize,
    room: &mut u64,
    read: impl FnOnce(&mut dyn Read) -> Result<()>,
) -> Result<()> {
    let part = archive.by_index(index).map_err(damaged)?;
    let size = part.size();
    *room = room
        .checked_add(size)
        .filter(|&used| used <= MOST_UNPACKED)
        .ok_or_else(|| past_limit("unpacks to more than 512 MiB"))?;
    let mut part = part.take(size + 1);
    read(&mut part)?;
    io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
    if part.limit() == 0 { Err(damaged(())) } else { Ok(()) }
}

pub fn survey(archive: &mut Archive<'_>) -> Result<Survey> {
    let (mut found, mut used) = (Found::default(), 0);
    for index in 0..archive.len() {
        let (name, size) = archive
            .by_index_raw(index)
            .map_err(damaged)
            .and_then(|part| Ok((file_name(&part.name().map_err(damaged)?), part.size())))?;
        let held = HELD.iter().find(|held| name.contains(held.0));
        let mut items = 0;
        let mut count = |more: u64| {
            items += more;
            held.filter(|held| size > held.1 || items > held.2)
                .map_or(Ok(()), |held| Err(past_limit(held.3)))
        };
        count(0)?;
        let mut looks = Looks::default();
        unpack(archive, index, &mut used, |part| match name.rsplit('.').next() {
            Some("bin") if held.is_some() || name.starts_with("sheet") => {
                records(part, |kind, data| {
                    count(1).map(|()| found.record(&name, kind, data, &mut looks))
                })
            }
            Some("xml" | "rels") if held.is_some() || !name.starts_with("item") => {
                xml::events(part, |event| {
                    let (Event::Start(tag) | Event::Empty(tag)) = event else { return Ok(()) };
                    count(u64::from(
                        !name.contains("sharedstrings") || tag.local_name().as_ref() == "si",
                    ))?;
                    found.tag(&name, &tag, &mut looks)
                })
            }
            _ => Ok(()),
        })?;
        if !looks.merges.is_empty()
            || !looks.hidden.rows.is_empty()
            || !looks.hidden.columns.is_empty()
        {
            found.parts.insert(name, looks);
        }
    }
    let Found { mut survey, sheets, links, mut parts, .. } = found;
    survey.looks = sheets
        .iter()
        .map(|id| links.get(id).and_then(|part| parts.remove(part)).unwrap_or_default())
        .collect();
    Ok(survey)
}

fn file_name(path: &str) -> String {
    path.rsplit(['/', '\\']).next().unwrap_or(path).to_lowercase()
}

#[derive(Default)]
struct Found {
    survey: Survey,
    /// The link of each sheet, the part of each link, and the looks of each part.
    sheets: Vec<String>,
    links: HashMap<String, String>,
    parts: HashMap<String, Looks>,
    row: u64,
}

impl Found {
    fn tag(
        &mut self,
        part: &str,
        tag: &quick_xml::events::BytesStart<'_>,
        looks: &mut Looks,
    ) -> Result<()> {
        match tag.local_name().as_ref() {
            "sheetData" => self.row = 0,
            "row" => {
                self.row = xml::number(tag, "r").unwrap_or(self.row.saturating_add(1));
                if xml::is_set(tag, "hidden") {
                    looks.hide_rows(self.row, self.row);
                }
            }
            "col" if xml::is_set(tag, "hidden") => {
                let [first, last] = ["min", "max"]
                    .map(|end| xml::number(tag, end).unwrap_or(1usize).saturating_sub(1));
                looks.hide_columns(first, last);
            }
            "mergeCell" => {
                let range = xml::attribute(tag, "ref").unwrap_or_default();
                if let Some((Some(first), Some(last))) =
                    range.split_once(':').map(|(a, b)| (place(a), place(b)))
                {
                    looks.merge(first, last.0)?;
                }
            }
            "calcPr" => self.survey.recalculates |= xml::is_set(tag, "fullCalcOnLoad"),
            "sheet" if part.starts_with("workbook") => {
                self.sheets.push(xml::attribute(tag, "id").unwrap_or_default())
            }
            "Relationship" if part.starts_with("workbook") => {
                let [id, target] =
                    ["Id", "Target"].map(|name| xml::attribute(tag, name).unwrap_or_default());
                self.links.insert(id, file_name(&target));
            }
            _ => {}
        }
        Ok(())
    }

    /// The record numbers are those of MS-XLSB: a row's header, a column's looks and a sheet's entry.
    fn record(&mut self, part: &str, kind: u32, data: &[u8], looks: &mut Looks) {
        let word = |at: usize| {
            data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |word| u32::from_le_bytes(*word))
        };
        let flag = |at: usize, bit: u8| data.get(at).is_some_and(|byte| byte & bit != 0);
        match kind {
            0 if part.starts_with("sheet") && flag(11, 0x10) => {
                looks.hide_rows(u64::from(word(0)) + 1, u64::from(word(0)) + 1)
            }
            60 if part.starts_with("sheet") && flag(16, 1) => {
                looks.hide_columns(word(0) as usize, word(4) as usize)
            }
            156 if part.starts_with("workbook") => {
                let id =
                    data.get(12..).unwrap_or_default().iter().step_by(2).take(word(8) as usize);
                self.sheets.push(id.map(|&byte| char::from(byte)).collect());
                self.survey.form = Form::Xlsb;
            }
            _ => {}
        }
    }
}

/// The row and the column, from 0, of a cell such as `B3`.
fn place(cell: &str) -> Option<(u32, u32)> {
    let (letters, row) =
        cell.split_at(cell.find(|c: char| !c.is_ascii_uppercase()).filter(|&at| at <= 3)?);
    let column =
        letters.bytes().fold(0, |column, letter| column * 26 + u32::from(letter - b'A') + 1);
    Some((row.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// The records of a binary part: each is a kind and a size, at seven bits a byte, and its data.
fn records(part: impl Read, mut visit: impl FnMut(u32, &[u8]) -> Result<()>) -> Result<()> {
    let (mut part, mut data) = (BufReader::new(part), Vec::new());
    let number = |part: &mut BufReader<_>| {
        let mut number = 0;
        for (byte, shift) in part.bytes().zip([0, 7, 14, 21]) {
            let byte: u8 = byte.ok()?;
            number |= u32::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    };
    while let Some(kind) = number(&mut part) {
        data.resize(
            number(&mut part).filter(|&size| size <= 4 << 20).ok_or_else(|| damaged(()))? as usize,
            0,
        );
        part.read_exact(&mut data).map_err(damaged)?;
        visit(kind, &data)?;
    }
    Ok(())
}
