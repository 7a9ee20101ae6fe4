//! The zip archive that holds an .xlsx, .xlsb or .ods, and the links between its parts.

use std::collections::HashMap;
use std::io::{self, Cursor, Read};

use ringroute_settings::{Remark, Result, quoted};
use zip::read::ZipReadOptions;

use super::xml::{self, Piece};
use super::{damaged, has_password, past_limit};

const MOST_UNPACKED: u64 = 512 << 20;
const MOST_PARTS: usize = 100_000;

pub struct Package {
    archive: zip::ZipArchive<Cursor<Vec<u8>>>,
    /// The index of each part, by its path in small letters.
    parts: HashMap<String, usize>,
    unpacked: u64,
}

/// One part's reference to another.
pub struct Link {
    pub id: String,
    /// The last word of its type, such as `worksheet`.
    pub kind: String,
    pub path: String,
}

impl Package {
    pub fn open(bytes: Vec<u8>) -> Result<Self> {
        let archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if archive.len() > MOST_PARTS {
            return Err(past_limit("has more than 100,000 parts"));
        }
        let mut parts = HashMap::new();
        for index in 0..archive.len() {
            let name = archive.name_for_index(index).and_then(|name| name.ok());
            parts.insert(resolve("", &name.ok_or_else(|| damaged(()))?), index);
        }
        Ok(Self { archive, parts, unpacked: 0 })
    }

    pub fn has(&self, path: &str) -> bool {
        self.parts.contains_key(path)
    }

    /// Calls `read` with a part. The size that an archive declares can be false, so it is held to it.
    pub fn read(
        &mut self,
        path: &str,
        read: impl FnOnce(&mut dyn Read) -> Result<()>,
    ) -> Result<()> {
        let &index = self.parts.get(path).ok_or_else(|| damaged(()))?;
        // Some writers stamp a part's two headers with different times.
        let options = ZipReadOptions::new().enforce_header_consistency(false);
        let part = self.archive.by_index_with_options(index, options).map_err(|error| {
            if error.to_string().contains("assword") { has_password() } else { damaged(()) }
        })?;
        let size = part.size();
        self.unpacked = self.unpacked.saturating_add(size);
        if self.unpacked > MOST_UNPACKED {
            return Err(past_limit("unpacks to more than 512 MiB"));
        }
        let mut part = part.take(size + 1);
        read(&mut part)?;
        // The checksum is tested at the end.
        io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        if part.limit() == 0 { Err(damaged(())) } else { Ok(()) }
    }

    pub fn read_xml(
        &mut self,
        path: &str,
        visit: impl FnMut(Piece<'_>) -> Result<()>,
    ) -> Result<()> {
        self.read(path, |part| xml::read(part, visit))
    }

    /// The links of the part at `path`, or with `""` those of the whole package.
    pub fn links(&mut self, path: &str) -> Result<Vec<Link>> {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        let list = resolve(folder, &format!("_rels/{name}.rels"));
        let (mut links, mut bytes) = (Vec::new(), 0);
        if !self.has(&list) {
            return Ok(links);
        }
        self.read_xml(&list, |piece| {
            if let Piece::Start("Relationship", tag) = piece {
                let [id, kind, target] = ["Id", "Type", "Target"].map(|name| tag.text(name));
                bytes += size_of::<Link>() + id.len() + kind.len() + folder.len() + target.len();
                let kind = kind.rsplit('/').next().unwrap_or_default().into();
                links.push(Link { id, kind, path: resolve(folder, &target) });
            }
            if bytes > 32 << 20 { Err(past_limit("has more than 32 MiB of links")) } else { Ok(()) }
        })?;
        Ok(links)
    }

    /// Says what an archive that has no workbook is instead.
    pub fn what_else(&self) -> Box<Remark> {
        let is_table = |path: &&String| {
            let extension = path.rsplit('.').next().unwrap_or_default();
            !path.starts_with("__macosx") && crate::EXTENSIONS.contains(&extension)
        };
        let any = |test: fn(&str) -> bool| self.parts.keys().any(|path| test(path));
        Remark::new(if any(|path| path.ends_with(".iwa") || path.ends_with("index.zip")) {
            "this is a file of Apple's Numbers; export it there as Excel or CSV".into()
        } else if self.has("encrypted-package") {
            return has_password();
        } else if any(|path| path.starts_with("word/") || path.starts_with("ppt/")) {
            "this is a document, not a workbook; copy its table into a spreadsheet".into()
        } else if let Some(table) = self.parts.keys().filter(is_table).min() {
            format!("this is a zip archive; unpack it, and give the table {}", quoted(table))
        } else if any(|path| path.starts_with("xl/")) {
            return damaged(());
        } else {
            "this is a zip archive with no workbook in it; give an .xlsx, .ods or CSV file".into()
        })
    }
}

/// The path, in small letters, that `target` means in `folder`.
fn resolve(folder: &str, target: &str) -> String {
    let start = if target.starts_with(['/', '\\']) { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            step => steps.push(step),
        }
    }
    steps.join("/").to_lowercase()
}
