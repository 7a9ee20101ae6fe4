//! Unpacks the sources in zip files, within limits, into a temporary folder of the judge's own.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use ringroute_judge::Language;
use ringroute_judge::trial::temporary_folder;
use tempfile::TempDir;
use zip::ZipArchive;

const LARGEST_ARCHIVE: u64 = 256 << 20;
const MOST_ENTRIES: usize = 5000;
const LARGEST_SOURCE: u64 = 16 << 20;
/// For all archives together.
const MOST_UNPACKED: u64 = 256 << 20;

const DAMAGED: &str = "a zip file that is damaged, has a password or is packed in an unusual way";

#[derive(Default)]
pub struct Unpacker {
    folder: Option<TempDir>,
    archives: usize,
    bytes: u64,
}

/// An archive's files. Each one that is no source or header is there by name, but empty.
pub type Unpacked = Result<PathBuf, &'static str>;

impl Unpacker {
    /// The folder with what `archive` holds, or the reason to pass it over.
    pub fn unpack(&mut self, archive: &Path) -> Result<Unpacked> {
        let folder = match &self.folder {
            Some(folder) => folder,
            None => self.folder.insert(temporary_folder()?),
        };
        self.archives += 1;
        let folder = folder.path().join(self.archives.to_string());
        fs::create_dir(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
        Ok(self.fill(&folder, archive).map(|()| folder))
    }

    fn fill(&mut self, folder: &Path, archive: &Path) -> Result<(), &'static str> {
        let file = File::open(archive).map_err(|_| "not readable")?;
        if file.metadata().is_ok_and(|it| it.len() > LARGEST_ARCHIVE) {
            return Err("a zip file of more than 256 MiB, the limit");
        }
        let mut archive = ZipArchive::new(io::BufReader::new(file)).map_err(|_| DAMAGED)?;
        if archive.len() > MOST_ENTRIES {
            return Err("a zip file of more than 5,000 files, the limit");
        }
        for index in 0..archive.len() {
            let entry = archive.by_index(index).map_err(|_| DAMAGED)?;
            let name =
                entry.enclosed_name().ok_or("a zip file with a path that leads out of it")?;
            if !entry.is_file() || name.starts_with("__MACOSX") {
                continue;
            }
            let wanted = if is_source_or_header(&name) { LARGEST_SOURCE + 1 } else { 0 };
            let size = write(&folder.join(name), entry.take(wanted)).map_err(|_| DAMAGED)?;
            self.bytes += size;
            if size > LARGEST_SOURCE || self.bytes > MOST_UNPACKED {
                return Err("a zip file past the limit of 16 MiB a source, or 256 MiB in all");
            }
        }
        Ok(())
    }
}

fn is_source_or_header(name: &Path) -> bool {
    let extension = name.extension().unwrap_or_default().to_string_lossy();
    Language::named(&extension).is_some() || ["h", "hpp"].contains(&&*extension)
}

fn write(path: &Path, mut content: impl Read) -> io::Result<u64> {
    path.parent().map(fs::create_dir_all).transpose()?;
    io::copy(&mut content, &mut File::create(path)?)
}
