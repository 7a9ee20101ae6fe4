//! Splits a file into a part for each thread, whatever its spacing. Each holds its own columns.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::window::{Window, read_at};
use super::{Body, PROBE, spread};
use crate::task::chunks::Chunks;
use crate::task::positions::Positions;
use crate::task::tally::{self, Tally};
use crate::task::{ReadError, words};

impl Body<'_> {
    pub(in crate::task) fn total_in_parts(&self) -> Option<u128> {
        let threads = Some(self.threads as u64).filter(|&threads| threads > 1)?;
        let mut cuts = vec![self.bytes.start];
        for part in 1..threads {
            cuts.push(self.cut_before(
                self.bytes.start + (self.bytes.end - self.bytes.start) / threads * part,
            )?);
        }
        cuts.push(self.bytes.end);

        let failed = AtomicBool::new(false);
        let parts = spread::each(self.threads, |part| {
            let tally = self
                .read_part(Window { file: self.file, bytes: cuts[part]..cuts[part + 1] }, &failed);
            failed.fetch_or(tally.is_none(), Relaxed);
            tally
        })?;
        let in_order =
            parts.iter().filter_map(|part| part.ends).flat_map(<[u32; 2]>::from).is_sorted();
        let count: u64 = parts.iter().map(|part| part.count).sum();
        (in_order && count == self.header.count).then(|| tally::total(&parts))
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
