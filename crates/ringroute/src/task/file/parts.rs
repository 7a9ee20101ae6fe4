//! Splits a file into parts, whatever its spacing. Each part holds its own columns.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::window::{Window, read_at};
use super::{Body, PROBE, spread};
use crate::task::chunks::Chunks;
use crate::task::positions::{Header, Positions};
use crate::task::tally::{self, Tally};
use crate::task::{ReadError, words};

/// With several parts each, taken as they come free, threads do not wait for the slowest.
const MOST_PARTS_A_THREAD: u64 = 4;
/// The columns that a thread's parts may have together, if it has more than one.
const MOST_COLUMNS: u64 = 1 << 16;

impl Body<'_> {
    pub(in crate::task) fn total_in_parts(&self) -> Option<u128> {
        let threads = Some(self.threads as u64).filter(|&threads| threads > 1)?;
        let Header { count, capacity, .. } = self.header;
        let (size, columns) =
            (self.bytes.end - self.bytes.start, if capacity < count { capacity } else { 1 });
        let most = MOST_PARTS_A_THREAD.min(size / PROBE as u64 / threads).max(1);
        let shares = threads * (MOST_COLUMNS / columns).clamp(1, most);
        let mut cuts = vec![self.bytes.start];
        for part in 1..shares {
            cuts.push(self.cut_before(self.bytes.start + size / shares * part)?);
        }
        cuts.push(self.bytes.end);

        let (next, failed) = (AtomicUsize::new(0), AtomicBool::new(false));
        let read = |part: usize| {
            let tally = self
                .read_part(Window { file: self.file, bytes: cuts[part]..cuts[part + 1] }, &failed);
            failed.fetch_or(tally.is_none(), Relaxed);
            Some((part, tally?))
        };
        let found = spread::each(self.threads, |_| {
            let turns = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
            turns.take_while(|part| part + 1 < cuts.len()).map(read).collect::<Option<Vec<_>>>()
        })?;
        let mut parts: Vec<_> = found.into_iter().flatten().collect();
        parts.sort_unstable_by_key(|part| part.0);
        let parts: Vec<Tally> = parts.into_iter().map(|part| part.1).collect();
        let in_order =
            parts.iter().filter_map(|part| part.ends).flat_map(<[u32; 2]>::from).is_sorted();
        (in_order && count == parts.iter().map(|part| part.count).sum::<u64>())
            .then(|| tally::total(&parts))
    }

    /// A place between words, close before `offset`.
    fn cut_before(&self, offset: u64) -> Option<u64> {
        let from = offset.saturating_sub(PROBE as u64).max(self.bytes.start);
        let probe = &mut [0; PROBE][..(offset - from) as usize];
        read_at(self.file, probe, from).ok()?;
        Some(from + words::last_cut(probe)? as u64)
    }

    /// It gives up once another part has `failed`.
    fn read_part(&self, window: Window<'_>, failed: &AtomicBool) -> Option<Tally> {
        let last = window.bytes.end == self.bytes.end;
        let mut chunks = Chunks::new(Box::new(window), self.reader.buffer);
        let mut tally = Tally::new(self.reader.backend, self.header);
        let add = |batch: &[u32]| {
            if failed.load(Relaxed) { Err(ReadError::cut_short()) } else { tally.add(batch) }
        };
        Positions::new(self.reader, self.header).read_some(&mut chunks, add).ok()?;
        let complete = if last { chunks.only_end_marks().ok()? } else { chunks.text().is_empty() };
        complete.then_some(tally)
    }
}
