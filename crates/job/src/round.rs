//! A saved round: the page, with a file, its edits and its settings inside. `docs/formats.md` gives
//! the format. Only its JSON is looked at, and nothing in it is ever run.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::Read;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use memchr::memmem;
use ringroute_settings::{Remark, Result, Settings};
use ringroute_table::Edit;
use serde::{Deserialize, Serialize};

const FORMAT: &str = "ringroute-round";
/// Version 1 of what users store had task files, tables and suites, and no rounds.
const VERSION_WITH_ONE_SHEET: u64 = 2;
/// It adds the settings of the other sheets. Only a workbook that has several needs it.
const VERSION_WITH_OTHER_SHEETS: u64 = 3;
/// This attribute marks the element with the JSON. It stands near the start of the page.
const MARK: &[u8] = b"id=\"ringroute-round\"";
const MARK_WITHIN: u64 = 4096;
const LARGEST_FILE: usize = 64 << 20;
/// The largest file in base 64, with room for its edits and the page.
const LARGEST_PAGE: u64 = 112 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Round {
    /// The name of the file, without its folder.
    pub name: String,
    pub file: Vec<u8>,
    pub edits: Vec<Edit>,
    /// Those of the whole round, and of the sheet that it plans.
    pub settings: Settings,
    /// The own settings of each other sheet that has any, by its name. `None` if there is no other
    /// sheet, and in version 2.
    pub other_sheets: Option<BTreeMap<String, Settings>>,
}

/// What an input turns out to be.
pub enum Start {
    Round(Round),
    /// Something else, from which these bytes have been taken.
    Other(Vec<u8>),
}

#[derive(Deserialize)]
struct FormatAndVersion {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    format: String,
    version: u64,
    name: String,
    settings: Settings,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    other_sheets: Option<BTreeMap<String, Settings>>,
    edits: Vec<Edit>,
    file: String,
}

impl Round {
    /// Reads `input` whole if it is a saved round, and else only its start.
    pub fn find(mut input: impl Read) -> Result<Start> {
        let mut bytes = Vec::new();
        input.by_ref().take(1).read_to_end(&mut bytes)?;
        // A page starts with a tag, a byte-order mark or white space, in UTF-8 or UTF-16.
        if matches!(bytes[..], [b'<' | 0xef | 0xfe | 0xff | 0 | b' ' | b'\t' | b'\r' | b'\n']) {
            input.by_ref().take(2 * MARK_WITHIN).read_to_end(&mut bytes)?;
        }
        let is_utf16 = bytes.iter().take(4).any(|&byte| byte == 0);
        let head = ascii_part(bytes.clone(), is_utf16);
        let Some(mark) = memmem::find(&head, MARK).filter(|_| head.trim_ascii().starts_with(b"<"))
        else {
            return Ok(Start::Other(bytes));
        };
        let largest = LARGEST_PAGE * (1 + u64::from(is_utf16));
        if input.take(largest).read_to_end(&mut bytes)? as u64 == largest {
            return Err(too_large());
        }
        let element = &ascii_part(bytes, is_utf16)[mark..];
        let json = memchr::memchr(b'>', element)
            .zip(memmem::find(element, b"</script"))
            .and_then(|(start, end)| element.get(start + 1..end));
        Self::from_json(json.ok_or_else(|| damaged("it is cut short"))?).map(Start::Round)
    }

    fn from_json(json: &[u8]) -> Result<Self> {
        if json.trim_ascii().is_empty() {
            let text = "this is the page with no round in it; open it in a browser, and press Save";
            return Err(Remark::new(text));
        }
        let version = match serde_json::from_slice(json).map_err(damaged)? {
            FormatAndVersion { format, .. } if format != FORMAT => {
                return Err(damaged("its format is unknown"));
            }
            FormatAndVersion {
                version: version @ VERSION_WITH_ONE_SHEET..=VERSION_WITH_OTHER_SHEETS,
                ..
            } => version,
            FormatAndVersion { version, .. } => {
                return Err(Remark::new(format!(
                    "the round is saved in version {version} of the format, and this ringroute reads versions {VERSION_WITH_ONE_SHEET} and {VERSION_WITH_OTHER_SHEETS}; open the file in a browser, or use a later ringroute"
                )));
            }
        };
        let Stored { name, settings, other_sheets, edits, file, .. } = serde_json::from_slice(json)
            .map_err(|error| damaged(format!("in version {version}: {error}")))?;
        if other_sheets.is_some() != (version == VERSION_WITH_OTHER_SHEETS) {
            return Err(damaged("version 3 has other_sheets, and version 2 does not"));
        }
        for own in other_sheets.iter().flat_map(BTreeMap::values) {
            if let Some((setting, _)) = own.iter().find(|(setting, _)| !setting.is_of_a_sheet()) {
                return Err(damaged(format!("a sheet cannot have its own {}", setting.name())));
            }
        }
        let file = STANDARD.decode(file).map_err(damaged)?;
        if file.len() > LARGEST_FILE {
            Err(too_large())
        } else {
            Ok(Self { name, file, edits, settings, other_sheets })
        }
    }

    /// The text for the page's element. It is ASCII with no `<`, so no name can end the element, and
    /// no change of encoding can spoil it.
    pub fn to_json(&self) -> Result<String> {
        let Self { name, file, edits, settings, other_sheets } = self.clone();
        if file.len() > LARGEST_FILE {
            return Err(too_large());
        }
        let (format, file) = (FORMAT.into(), STANDARD.encode(file));
        let version =
            if other_sheets.is_some() { VERSION_WITH_OTHER_SHEETS } else { VERSION_WITH_ONE_SHEET };
        let stored = Stored { format, version, name, settings, other_sheets, edits, file };
        let mut json = String::new();
        for unit in serde_json::to_string(&stored).map_err(damaged)?.encode_utf16() {
            match u8::try_from(unit) {
                Ok(byte) if byte.is_ascii() && byte != b'<' => json.push(byte.into()),
                _ => json += &format!("\\u{unit:04x}"),
            }
        }
        // The page itself takes less than 2 MiB.
        if json.len() as u64 > LARGEST_PAGE - (2 << 20) { Err(too_large()) } else { Ok(json) }
    }
}

/// `page` without its byte-order mark, and with one byte for each ASCII character.
fn ascii_part(mut page: Vec<u8>, is_utf16: bool) -> Vec<u8> {
    if is_utf16 {
        page.retain(|&byte| byte != 0);
    }
    page.drain(..page.iter().take(3).take_while(|byte| !byte.is_ascii()).count());
    page
}

fn too_large() -> Box<Remark> {
    Remark::new(
        "a saved round holds a file of at most 64 MiB, and is at most 112 MiB; keep the table as a file of its own",
    )
}

fn damaged(why: impl Display) -> Box<Remark> {
    let why = ringroute_settings::clipped(&why.to_string(), 200);
    Remark::new(format!("the saved round is damaged: {why}; save it again from the page"))
}
