//! What a path for output stands for: a file to replace, or a stream to add to.

use std::fs::{self, File};
use std::io;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use atomic_write_file::AtomicWriteFile;
use same_file::Handle;

use super::{Out, buffered};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub struct Target {
    /// The path as it was given.
    path: PathBuf,
    kind: TargetKind,
}

enum TargetKind {
    /// A file, which need not exist yet, at the end of all links.
    File(PathBuf),
    /// A device or a named pipe.
    Device,
    /// A file that some process has open, as `/dev/stdout` names one. What it holds must stay.
    Descriptor,
}

impl Target {
    /// Refuses a path that cannot be written.
    pub fn of(path: &Path) -> Result<Self> {
        let kind = TargetKind::of(path).with_context(|| path.display().to_string())?;
        Ok(Self { path: path.into(), kind })
    }

    pub fn write(self, fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> Result<()> {
        let is = |stream: io::Result<Handle>| {
            self.path.is_file()
                && stream.is_ok_and(|own| Handle::from_path(&self.path).is_ok_and(|it| it == own))
        };
        let write = || match &self.kind {
            TargetKind::File(path) => replace(path, fill),
            // Our own streams share their offset with whatever writes to them next.
            TargetKind::Descriptor if is(Handle::stdout()) => {
                buffered(&mut io::stdout().lock(), fill)
            }
            TargetKind::Descriptor if is(Handle::stderr()) => {
                buffered(&mut io::stderr().lock(), fill)
            }
            TargetKind::Descriptor => {
                buffered(&mut File::options().append(true).open(&self.path)?, fill)
            }
            TargetKind::Device => {
                buffered(&mut File::options().write(true).open(&self.path)?, fill)
            }
        };
        write().with_context(|| format!("cannot write {}", self.path.display()))
    }
}

/// Writes the file at `path`, whole or not at all.
fn replace(path: &Path, fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> io::Result<()> {
    // The name of the temporary file is longer than the one that it is given, which must leave room.
    let is_long = path.file_name().is_some_and(|name| name.len() > 200);
    let short = path.with_file_name(format!(".ringroute-{}", std::process::id()));
    let mut file = AtomicWriteFile::open(if is_long { &short } else { path })?;
    buffered(&mut file, fill)?;
    if !is_long {
        return file.commit();
    }
    path.metadata().map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
    file.commit()?;
    fs::rename(&short, path).inspect_err(|_| _ = fs::remove_file(&short))
}

impl TargetKind {
    fn of(path: &Path) -> Result<Self> {
        if is_windows_device(path) {
            return Ok(Self::Device);
        }
        ensure!(!path.is_dir(), "this is a directory; name a file in it");
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            let last = path.to_string_lossy().rsplit(path::is_separator).next().map(String::from);
            ensure!(
                !matches!(last.as_deref(), Some("" | ".")),
                "this names a directory; name a file"
            );
            let folder = path.parent().filter(|&folder| folder != "").unwrap_or(".".as_ref());
            ensure!(folder.is_dir(), "there is no directory {}; make it first", folder.display());
            let lists_descriptors = |real: PathBuf| {
                real.ends_with("fd") && (real.starts_with("/proc") || real.starts_with("/dev"))
            };
            if fs::canonicalize(folder).is_ok_and(lists_descriptors) {
                return Ok(Self::Descriptor);
            }
            match fs::read_link(&path) {
                Ok(next) => path = folder.join(next),
                Err(_) => return Self::at_end_of_links(path),
            }
        }
        bail!("its links go round in a circle; name another file")
    }

    fn at_end_of_links(path: PathBuf) -> Result<Self> {
        let Ok(metadata) = path.metadata() else { return Ok(Self::File(path)) };
        if !metadata.is_file() {
            return Ok(Self::Device);
        }
        // To replace a file takes only the right to its folder, so ask for the right to the file too.
        let denied = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
        let locked = metadata.permissions().readonly()
            || File::options().write(true).open(&path).is_err_and(denied);
        ensure!(!locked, "it is read-only; name another file");
        Ok(Self::File(path))
    }
}

/// Windows spells a device such as `NUL` in full as `\\.\NUL`.
fn is_windows_device(path: &Path) -> bool {
    cfg!(windows)
        && path::absolute(path).is_ok_and(|full| full.to_string_lossy().starts_with(r"\\.\"))
}
