//! Splits a file between threads. Only success is reported from here: on any fault the caller
//! reads the file again in one pass, which knows the fault's line.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::ops::Range;
use std::os::unix::fs::FileExt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use super::chunks::Chunks;
use super::positions::{Header, Positions};
use super::tally::{self, Tally};
use super::{Reader, spread, utf16, words};

/// Each thread holds its own columns, so more of them would cost memory for a large K.
const MOST_THREADS: usize = 4;
/// The bytes read to find the header, or a place to cut.
const PROBE: usize = 256;

/// The total for `file` from its offset to its `size`; `None` if it is small or at fault.
pub(super) fn solve(reader: &Reader, mut file: &File, size: u64) -> Option<u128> {
    let bytes = file.stream_position().ok()?..size;
    let most = bytes.end.checked_sub(bytes.start)? / reader.part;
    if reader.sort || most < 2 {
        return None;
    }
    let threads = match reader.threads {
        0 => thread::available_parallelism().ok()?.get(),
        threads => threads,
    };
    let threads = most.min(threads.min(MOST_THREADS) as u64);
    if threads < 2 {
        return None;
    }

    let failed = &AtomicBool::new(false);
    let (header, start) = header(Window { file, bytes: bytes.clone(), failed })?;
    let mut cuts = vec![start];
    for part in 1..threads {
        cuts.push(cut_before(file, start, start + (bytes.end - start) / threads * part)?);
    }
    cuts.push(bytes.end);

    let read = |part: usize| {
        let bytes = cuts[part]..cuts[part + 1];
        let tally =
            read_part(reader, header, Window { file, bytes, failed }, part + 2 == cuts.len());
        failed.fetch_or(tally.is_none(), Ordering::Relaxed);
        tally
    };
    let parts: Vec<Tally> = thread::scope(|scope| {
        let others: Vec<_> =
            (1..cuts.len() - 1).map(|part| spread::spawn(scope, move || read(part))).collect();
        let others = others.into_iter().map(|handle| handle.ok()?.join().ok()?);
        std::iter::once(read(0)).chain(others).collect::<Option<_>>()
    })?;

    let in_order = parts.iter().filter_map(|part| part.ends).flat_map(<[u32; 2]>::from).is_sorted();
    let count: u64 = parts.iter().map(|part| part.count).sum();
    (in_order && count == header.count).then(|| tally::total(&parts))
}

/// The header and the offset of its end. `None` for UTF-16, which is not split.
fn header(mut window: Window<'_>) -> Option<(Header, u64)> {
    let mut head = [0; 4];
    window.file.read_exact_at(&mut head, window.bytes.start).ok()?;
    let start = Some(utf16::Start::of(&head)).filter(|start| start.utf16.is_none())?;
    window.bytes.start += start.mark as u64;
    let offset = window.bytes.start;
    let mut chunks = Chunks::new(Box::new(window), PROBE);
    Some((Header::read(&mut chunks).ok()?, offset + chunks.consumed()))
}

/// A place between words, from `start` to `offset` and close to `offset`.
fn cut_before(file: &File, start: u64, offset: u64) -> Option<u64> {
    let from = offset.saturating_sub(PROBE as u64).max(start);
    let probe = &mut [0; PROBE][..(offset - from) as usize];
    file.read_exact_at(probe, from).ok()?;
    Some(from + words::last_cut(probe)? as u64)
}

fn read_part(reader: &Reader, header: Header, window: Window<'_>, last: bool) -> Option<Tally> {
    let mut chunks = Chunks::new(Box::new(window), reader.buffer);
    let mut tally = Tally::new(reader.backend, header);
    Positions::new(reader, header).read_some(&mut chunks, |batch| tally.add(batch)).ok()?;
    let complete = if last { chunks.only_end_marks().ok()? } else { chunks.text().is_empty() };
    complete.then_some(tally)
}

/// A range of a file. Reading fails if the file ends early or another thread has failed.
struct Window<'a> {
    file: &'a File,
    bytes: Range<u64>,
    failed: &'a AtomicBool,
}

impl Read for Window<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.failed.load(Ordering::Relaxed) {
            return Err(io::ErrorKind::Other.into());
        }
        let len = self.bytes.end.saturating_sub(self.bytes.start).min(out.len() as u64);
        self.file.read_exact_at(&mut out[..len as usize], self.bytes.start)?;
        self.bytes.start += len;
        Ok(len as usize)
    }
}
