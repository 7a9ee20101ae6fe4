//! The file or the standard input that a command reads.

use std::fs::{File, Metadata};
use std::io;
use std::path::Path;
use std::time::UNIX_EPOCH;

use anyhow::{Context, Result, anyhow, ensure};
use same_file::Handle;

pub struct InputFile {
    pub file: File,
    /// What messages call it.
    pub name: String,
    /// Its name without the folder; empty for standard input.
    pub file_name: String,
    /// Its size when it was opened, if it is a regular file.
    pub size: Option<u64>,
}

impl InputFile {
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let path = path.filter(|&path| path != "-");
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        // Windows refuses to open a directory, and says only that access is denied.
        let directory = || anyhow!("{name}: this is a directory; name a file in it");
        let file =
            path.map_or_else(standard_input, File::open).map_err(|error| match error.kind() {
                io::ErrorKind::NotFound => {
                    anyhow!("{name}: no such file; check the path, or see `ringroute --help`")
                }
                _ if path.is_some_and(Path::is_dir) => directory(),
                _ => anyhow!("{name}: cannot open it: {error}"),
            })?;
        ensure!(!file.metadata().is_ok_and(|m| m.is_dir()), directory());
        // A wider pipe lets the writer run ahead. Anything but a pipe refuses, which is fine.
        #[cfg(target_os = "linux")]
        let _ = rustix::pipe::fcntl_setpipe_size(&file, 1 << 20);
        // Windows may call a pipe a file, but gives it no date.
        let dated = |m: &Metadata| m.modified().is_ok_and(|time| time >= UNIX_EPOCH);
        let size = file.metadata().ok().filter(|m| m.is_file() && dated(m)).map(|m| m.len());
        let file_name = path.and_then(Path::file_name).unwrap_or_default().to_string_lossy().into();
        Ok(Self { file, name, file_name, size })
    }

    /// Whether `path` is this very file, under any name.
    pub fn is(&self, path: &Path) -> bool {
        let same = || Ok(Handle::from_file(self.file.try_clone()?)? == Handle::from_path(path)?);
        path.is_file() && io::Result::unwrap_or(same(), false)
    }

    /// The `result` of reading it, unless it has lost its end meanwhile.
    pub fn if_whole<T>(&self, result: Result<T>) -> Result<T> {
        ensure!(
            self.file.metadata().map_or(true, |now| Some(now.len()) >= self.size),
            "{}: the file was cut short while it was read; run again once it is complete",
            self.name
        );
        result.with_context(|| self.name.clone())
    }
}

/// Standard input as a file, so that a redirected file is read as fast as a named one.
fn standard_input() -> io::Result<File> {
    #[cfg(not(windows))]
    let handle = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    handle.map(File::from)
}
