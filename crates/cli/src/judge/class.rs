//! Finds the sources of a class, and keeps a list of all else that its folders hold.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use ringroute_judge::Language;
use serde::Serialize;
use walkdir::{DirEntry, WalkDir};

const MOST_SOURCES: usize = 1000;
const MOST_PASSED_OVER: usize = 20_000;

#[derive(Default)]
pub struct Class {
    pub sources: Vec<PathBuf>,
    pub passed_over: Vec<PassedOver>,
    /// The folder that holds all that was named.
    root: PathBuf,
}

#[derive(Serialize)]
pub struct PassedOver {
    pub file: String,
    pub reason: &'static str,
}

impl PassedOver {
    pub fn new(path: &Path, reason: &'static str) -> Self {
        Self { file: path.display().to_string(), reason }
    }
}

impl Class {
    /// The files that are named, and the sources in and below the folders.
    pub fn find(paths: &[PathBuf]) -> Result<Self> {
        let holds_all =
            |folder: &&Path| folder.is_dir() && paths.iter().all(|it| it.starts_with(folder));
        let root = paths[0].ancestors().find(holds_all).map(PathBuf::from).unwrap_or_default();
        let mut class = Self { root, ..Self::default() };
        for path in paths {
            path.symlink_metadata()
                .with_context(|| format!("{}: cannot read it", path.display()))?;
            class.search(path)?;
        }
        match class.passed_over.first().filter(|_| class.sources.is_empty()) {
            Some(PassedOver { file, reason }) => {
                bail!("there is no source to judge; {file} is {reason}")
            }
            None => Ok(class),
        }
    }

    fn search(&mut self, path: &Path) -> Result<()> {
        let mut entries = WalkDir::new(path).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            match entry {
                Err(error) => {
                    let path = error.path().unwrap_or(path);
                    let reason = if path.exists() { "not readable" } else { DANGLING };
                    self.passed_over.push(PassedOver::new(path, reason));
                }
                Ok(entry) => match reason_to_pass_over(&entry) {
                    Some(reason) => {
                        self.passed_over.push(PassedOver::new(entry.path(), reason));
                        if entry.file_type().is_dir() {
                            entries.skip_current_dir();
                        }
                    }
                    None if entry.path().is_dir() => {}
                    None => self.sources.push(entry.into_path()),
                },
            }
            ensure!(
                self.sources.len() <= MOST_SOURCES && self.passed_over.len() <= MOST_PASSED_OVER,
                "{}: the limit is {MOST_SOURCES} sources and {MOST_PASSED_OVER} other files; name fewer",
                path.display()
            );
        }
        Ok(())
    }

    /// A name for a folder of the source with this `index`. It keeps the student's own folder.
    pub fn folder_name(&self, index: usize) -> String {
        let path = &self.sources[index];
        let parts =
            path.strip_prefix(&self.root).unwrap_or(path).iter().map(OsStr::to_string_lossy);
        let parts = parts.filter(|part| !["/", ".", ".."].contains(&part.as_ref()));
        let name = parts.fold((index + 1).to_string(), |name, part| format!("{name}-{part}"));
        name[..name.floor_char_boundary(200)].into()
    }
}

const DANGLING: &str = "a link to nothing";

fn reason_to_pass_over(entry: &DirEntry) -> Option<&'static str> {
    let (path, is_named) = (entry.path(), entry.depth() == 0);
    let word = |part: Option<&OsStr>| part.unwrap_or_default().to_string_lossy().into_owned();
    let (stem, extension) = (word(path.file_stem()), word(path.extension()));
    Some(match extension.to_lowercase().as_str() {
        _ if path.read_dir().is_ok_and(|mut entries| entries.next().is_none()) => "an empty folder",
        _ if is_named => return None,
        _ if stem.starts_with('.') => "hidden",
        _ if entry.file_type().is_dir() => return None,
        _ if !path.exists() => DANGLING,
        _ if path.is_dir() => "a link to a folder; name it to search it",
        _ if !path.is_file() => "not a regular file",
        "zip" | "rar" | "7z" | "gz" | "tgz" | "tar" | "xz" | "bz2" => "an archive; unpack it",
        "h" | "hpp" => "a header",
        _ if Language::named(&extension).is_none() => "not named as a source; name it to judge it",
        _ if stem.eq_ignore_ascii_case("grader") => "named as a grader; name it to judge it",
        _ => return None,
    })
}
