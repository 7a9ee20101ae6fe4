//! Turns text into 32-bit numbers: by runs where it can, and one at a time where it cannot.

use super::words;
use crate::simd::{self, Backend, GROUP, Pattern, REACH};

/// How far a call got.
#[derive(Default)]
pub(super) struct Progress {
    pub(super) numbers: usize,
    pub(super) bytes: usize,
    pub(super) lines: u64,
}

pub(super) struct Numbers {
    backend: Backend,
    /// The pattern of the run in hand, and the line ends in its separator.
    run: Option<(Pattern, u64)>,
    /// Numbers to read singly before trying a run again. It doubles each time that a run ends, so
    /// that irregular text pays next to nothing for the tries.
    wait: usize,
    backoff: usize,
}

impl Numbers {
    pub(super) fn new(backend: Backend) -> Self {
        Self { backend, run: None, wait: 0, backoff: 1 }
    }

    /// Reads numbers from `text`, which starts at a word, until `out` is all but full, the text
    /// ends or a word is no 32-bit number.
    pub(super) fn read(&mut self, text: &[u8], out: &mut [u32]) -> Progress {
        let mut done = Progress::default();
        while out.len() - done.numbers >= GROUP && done.bytes < text.len() {
            let (text, out) = (&text[done.bytes..], &mut out[done.numbers..]);
            let step = match self.read_run(text, out) {
                Some(step) => step,
                None => {
                    let Some((value, width)) = one(text) else { break };
                    let (space, lines) = words::skip_space(&text[width..]);
                    self.wait = self.wait.saturating_sub(1);
                    if self.wait == 0 && self.run.is_none() {
                        self.run = Pattern::new(&text[..width + space], width, value)
                            .map(|run| (run, lines));
                    }
                    out[0] = value;
                    Progress { numbers: 1, bytes: width + space, lines }
                }
            };
            done.numbers += step.numbers;
            done.bytes += step.bytes;
            done.lines += step.lines;
        }
        done
    }

    #[inline]
    fn read_run(&mut self, text: &[u8], out: &mut [u32]) -> Option<Progress> {
        let (pattern, lines) = self.run.as_ref().filter(|_| text.len() >= REACH)?;
        let numbers = pattern.read(self.backend, text, out);
        if numbers == 0 {
            self.backoff = (2 * self.backoff).min(1024);
            (self.run, self.wait) = (None, self.backoff);
            return None;
        }
        if numbers > 4 * GROUP {
            self.backoff = 1;
        }
        // The last record's separator may go on, even with the LF of a CRLF.
        let records = &text[..numbers * pattern.stride()];
        let end = records.iter().rposition(u8::is_ascii_digit)? + 1;
        let (space, last_lines) = words::skip_space(&text[end..]);
        Some(Progress {
            numbers,
            bytes: end + space,
            lines: (numbers as u64 - 1) * lines + last_lines,
        })
    }
}

/// The number that starts `text`, and its width.
#[inline]
fn one(text: &[u8]) -> Option<(u32, usize)> {
    if let Some(bytes) = text.first_chunk::<16>() {
        const EACH: u128 = u128::MAX / 255;
        let digits = u128::from_le_bytes(*bytes) ^ (EACH * 0x30);
        let others = (digits.wrapping_add(EACH * 0x76) | digits) & (EACH * 0x80);
        let width = others.trailing_zeros() as usize / 8;
        if (1..16).contains(&width) && words::space(&text[width..]) > 0 {
            let digits = digits << (8 * (16 - width));
            let (high, low) = (digits as u64, (digits >> 64) as u64);
            let value = simd::eight_digits(high) * 100_000_000 + simd::eight_digits(low);
            return Some((value.try_into().ok()?, width));
        }
    }
    let word = words::word(text);
    Some((words::value(word).ok()?.try_into().ok()?, word.len()))
}
