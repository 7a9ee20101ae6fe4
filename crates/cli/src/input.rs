//! The file or the standard input that a command reads.

use std::fs::File;
use std::io;
use std::path::Path;

use anyhow::{Result, anyhow, ensure};

pub struct Input {
    pub file: File,
    /// What messages call it.
    pub name: String,
}

impl Input {
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let path = path.filter(|&path| path != "-");
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        let file =
            path.map_or_else(standard_input, File::open).map_err(|error| match error.kind() {
                io::ErrorKind::NotFound => {
                    anyhow!("{name}: no such file; check the path, or see `ringroute --help`")
                }
                _ => anyhow!("{name}: cannot open it: {error}"),
            })?;
        ensure!(
            !file.metadata().is_ok_and(|m| m.is_dir()),
            "{name}: this is a directory; name a file in it"
        );
        // A wider pipe lets the writer run ahead. Anything but a pipe refuses, which is fine.
        #[cfg(target_os = "linux")]
        let _ = rustix::pipe::fcntl_setpipe_size(&file, 1 << 20);
        Ok(Self { file, name })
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
