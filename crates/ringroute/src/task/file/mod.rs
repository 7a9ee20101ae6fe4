//! Quicker ways through a regular file, which can be read at any offset and on several threads.
//!
//! Only success is reported from here. On any fault the caller reads the file again in one pass,
//! which knows the fault's line.

mod across;
mod offsets;
mod parts;
mod spread;
mod window;

use std::fs::File;
use std::ops::Range;
use std::thread;

use self::window::Window;
use super::chunks::Chunks;
use super::positions::Header;
use super::{Reader, utf16};

/// More would wait for the kernel's copying, and each may hold columns of its own.
const MOST_THREADS: usize = 4;
/// The bytes read to find the header, or a place to cut.
const PROBE: usize = 256;

/// The positions of a task file, not yet read.
#[derive(Clone)]
pub(super) struct Body<'a> {
    reader: &'a Reader,
    file: &'a File,
    header: Header,
    bytes: Range<u64>,
    threads: usize,
}

impl<'a> Body<'a> {
    /// That of the task in these `bytes` of `file`; `None` if it is small, or in UTF-16.
    pub(super) fn of(reader: &'a Reader, file: &'a File, mut bytes: Range<u64>) -> Option<Self> {
        let most = bytes.end.checked_sub(bytes.start)? / reader.part;
        if reader.sort || most < 2 {
            return None;
        }
        let threads = match reader.threads {
            0 => thread::available_parallelism().map_or(1, usize::from),
            threads => threads,
        };
        let mut head = [0; 4];
        window::read_at(file, &mut head, bytes.start).ok()?;
        bytes.start +=
            Some(utf16::Start::of(&head)).filter(|start| start.utf16.is_none())?.mark as u64;
        let mut chunks = Chunks::new(Box::new(Window { file, bytes: bytes.clone() }), PROBE);
        let header = Header::read(&mut chunks).ok()?;
        chunks.seek_word().ok()?;
        bytes.start += chunks.consumed();
        Some(Self {
            reader,
            file,
            header,
            bytes,
            threads: most.min(threads.min(MOST_THREADS) as u64) as usize,
        })
    }

    pub(super) fn total(&self) -> Option<u128> {
        self.total_across().or_else(|| self.total_in_parts())
    }
}
