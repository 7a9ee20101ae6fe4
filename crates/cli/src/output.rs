//! Where a result goes: standard output, or a file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use atomic_write_file::AtomicWriteFile;
use clap::ValueEnum;

use crate::args::{Format, OutputArgs};
use crate::input::Input;

pub type Out<'a> = BufWriter<&'a mut dyn Write>;

pub struct Output {
    pub format: Format,
    path: Option<PathBuf>,
}

impl Output {
    /// Checks the flags, before any work is done.
    pub fn new(args: &OutputArgs, input: &Input) -> Result<Self> {
        let path = args.output.clone().filter(|path| path != "-");
        let Some(file) = &path else {
            return Ok(Self { format: args.format.unwrap_or(Format::Text), path });
        };
        check(file, input)?;
        let format = args.format.or_else(|| format_of(file)).with_context(|| {
            format!(
                "{}: unknown extension; use .txt, .json, .csv or .svg, or --format",
                file.display()
            )
        })?;
        Ok(Self { format, path })
    }

    pub fn write(&self, fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> Result<()> {
        match &self.path {
            Some(path) => save(path, fill),
            None => print(fill),
        }
    }
}

fn format_of(path: &Path) -> Option<Format> {
    match path.extension().unwrap_or("txt".as_ref()).to_str()? {
        extension if extension.eq_ignore_ascii_case("txt") => Some(Format::Text),
        extension => Format::from_str(extension, true).ok(),
    }
}

/// Refuses a `path` that is `input`, or that cannot be written.
pub fn check(path: &Path, input: &Input) -> Result<()> {
    let name = path.display();
    ensure!(!input.is(path), "{name}: this is the input, which would be lost; name another file");
    let folder = path.parent().filter(|&folder| folder != "").unwrap_or(".".as_ref());
    ensure!(folder.is_dir(), "{name}: there is no directory {}; make it first", folder.display());
    if let Ok(metadata) = path.metadata() {
        ensure!(!metadata.is_dir(), "{name}: this is a directory; name a file in it");
        ensure!(!metadata.permissions().readonly(), "{name}: it is read-only; name another file");
    }
    Ok(())
}

pub fn make_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot make {}", folder.display()))
}

pub fn print(fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> Result<()> {
    buffered(&mut io::stdout().lock(), fill).context("cannot write to standard output")
}

/// Replaces the file at `path`, or that it links to, once `fill` has succeeded.
pub fn save(path: &Path, fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> Result<()> {
    let write = || {
        // A device or a named pipe cannot be replaced, only written to.
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return buffered(&mut File::options().write(true).open(path)?, fill);
        }
        let mut file = AtomicWriteFile::open(fs::canonicalize(path).unwrap_or(path.into()))?;
        buffered(&mut file, fill)?;
        file.commit()
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

fn buffered(
    sink: &mut dyn Write,
    fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, sink);
    fill(&mut out)?;
    out.flush()
}
