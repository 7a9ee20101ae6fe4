//! Guesses where each position stands in a file, without reading the rest.
//!
//! Sorted numbers with one separator between them come in runs of one width, and bisection finds
//! where each run starts. Nothing here is trusted: whoever reads by it checks what is there.

use super::window::read_at;
use super::{Body, PROBE};
use crate::task::words;

pub(super) struct Offsets {
    runs: Vec<Run>,
    count: u64,
    end: u64,
}

struct Run {
    index: u64,
    offset: u64,
    stride: u64,
}

/// A number in the file.
struct Found {
    offset: u64,
    value: u64,
    /// Its bytes, with the separator after it.
    stride: u64,
}

impl Offsets {
    /// The offsets, and how many positions are at most `half`.
    pub(super) fn guess(body: &Body<'_>, half: u32) -> Option<(Self, u64)> {
        let (count, end) = (body.header.count, body.bytes.end);
        let (mut runs, mut index, mut offset) = (Vec::new(), 0, body.bytes.start);
        let mut near = count;
        // A run also ends at the middle of the ring, which gives the index of that.
        while let Some(Found { value, stride, .. }) =
            number_from(body, offset).filter(|_| index < count)
        {
            if value > half.into() {
                near = near.min(index);
            }
            let wider = 10u64.pow(value.max(1).ilog10() + 1);
            let next = first_from(
                body,
                offset,
                if value > half.into() { wider } else { wider.min(u64::from(half) + 1) },
            );
            // The last separator may be missing, or longer.
            let length = if next == end { count - index } else { (next - offset) / stride };
            if length.checked_mul(stride)?.abs_diff(next - offset)
                > if next == end { 64 } else { 0 }
                || runs.len() > 12
            {
                return None;
            }
            runs.push(Run { index, offset, stride });
            (index, offset) = (index + length, next);
        }
        (index == count && offset == end).then_some((Self { runs, count, end }, near))
    }

    /// Where the position with this index starts; after the last one, the end of the file.
    pub(super) fn of(&self, index: u64) -> u64 {
        let run = self.runs.iter().rfind(|run| run.index <= index).filter(|_| index < self.count);
        run.map_or(self.end, |run| run.offset + (index - run.index) * run.stride)
    }
}

/// The offset of the first number after the one at `offset` that is at least `value`, or the end.
fn first_from(body: &Body<'_>, offset: u64, value: u64) -> u64 {
    let (mut low, mut high, mut first) = (offset + 1, body.bytes.end, body.bytes.end);
    while low < high {
        let middle = low.midpoint(high);
        match number_from(body, middle) {
            Some(found) if found.value < value => low = found.offset + 1,
            found => (high, first) = (middle, found.map_or(first, |found| found.offset)),
        }
    }
    first
}

/// The first 32-bit number that starts at `offset` or soon after.
fn number_from(body: &Body<'_>, offset: u64) -> Option<Found> {
    // The byte before it tells whether a number starts here.
    let text = &mut [0; PROBE / 4][..(body.bytes.end - offset + 1).min(PROBE as u64 / 4) as usize];
    read_at(body.file, text, offset - 1).ok()?;
    let at =
        text.windows(2).position(|pair| !pair[0].is_ascii_digit() && pair[1].is_ascii_digit())?;
    let word = words::word(&text[at + 1..]);
    let value = words::value(word).ok().filter(|&value| value <= u32::MAX.into())?;
    let stride = word.len() + words::skip_space(&text[at + 1 + word.len()..]).0;
    Some(Found { offset: offset + at as u64, value, stride: stride as u64 })
}
