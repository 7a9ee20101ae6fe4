//! Reading at an offset. A file that has been cut short gives an error, where a mapped one would
//! give a signal.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;

/// A range of a file.
pub(super) struct Window<'a> {
    pub(super) file: &'a File,
    pub(super) bytes: Range<u64>,
}

impl Read for Window<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let len = self.bytes.end.saturating_sub(self.bytes.start).min(out.len() as u64);
        read_at(self.file, &mut out[..len as usize], self.bytes.start)?;
        self.bytes.start += len;
        Ok(len as usize)
    }
}

/// Fills `out`. On Windows it moves the file's own offset.
pub(super) fn read_at(file: &File, mut out: &mut [u8], mut offset: u64) -> io::Result<()> {
    while !out.is_empty() {
        #[cfg(unix)]
        let read = std::os::unix::fs::FileExt::read_at(file, out, offset);
        #[cfg(windows)]
        let read = std::os::windows::fs::FileExt::seek_read(file, out, offset);
        match read {
            Ok(0) => return Err(io::ErrorKind::UnexpectedEof.into()),
            Ok(count) => (out, offset) = (&mut out[count..], offset + count as u64),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(())
}
