//! The input as a series of chunks that hold only whole words, with the line that each is on.

use std::io::{self, Read};

use super::words::{self, END_MARK, LONGEST};

/// Room before the bytes that are read, for a word that the last chunk held back.
const CARRY: usize = (LONGEST + 8).next_multiple_of(64);

pub(super) struct Chunks<'a> {
    input: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    /// Where reads land in `buffer`, on a cache line.
    landing: std::ops::Range<usize>,
    /// `buffer[at..cut]` is the unread part of the chunk and `buffer[cut..filled]` is held back.
    at: usize,
    cut: usize,
    filled: usize,
    ended: bool,
    consumed: u64,
    line: u64,
}

impl<'a> Chunks<'a> {
    pub(super) fn new(input: Box<dyn Read + 'a>, size: usize) -> Self {
        let buffer = vec![0; CARRY + 64 + size];
        let start = CARRY + buffer.as_ptr().addr().wrapping_neg() % 64;
        let landing = start..start + size;
        Self {
            input,
            buffer,
            landing,
            at: 0,
            cut: 0,
            filled: 0,
            ended: false,
            consumed: 0,
            line: 1,
        }
    }

    /// The unread text of this chunk.
    pub(super) fn text(&self) -> &[u8] {
        &self.buffer[self.at..self.cut]
    }

    /// The line on which [`text`](Self::text) starts.
    pub(super) fn line(&self) -> u64 {
        self.line
    }

    /// The bytes before [`text`](Self::text).
    #[cfg(any(unix, windows))]
    pub(super) fn consumed(&self) -> u64 {
        self.consumed
    }

    pub(super) fn advance(&mut self, bytes: usize, lines: u64) {
        self.at += bytes;
        self.consumed += bytes as u64;
        self.line += lines;
    }

    /// Moves to the next word, reading as needed. False at the end of the input.
    pub(super) fn seek_word(&mut self) -> io::Result<bool> {
        loop {
            let (bytes, lines) = words::skip_space(self.text());
            self.advance(bytes, lines);
            if self.at < self.cut {
                return Ok(true);
            }
            if self.ended {
                return Ok(false);
            }
            self.refill()?;
        }
    }

    /// Whether nothing but end marks and white space is left. It consumes them.
    pub(super) fn only_end_marks(&mut self) -> io::Result<bool> {
        while self.seek_word()? {
            if self.text()[0] != END_MARK {
                return Ok(false);
            }
            self.advance(1, 0);
        }
        Ok(true)
    }

    fn refill(&mut self) -> io::Result<()> {
        self.at = self.landing.start - (self.filled - self.cut);
        self.buffer.copy_within(self.cut..self.filled, self.at);
        let read = loop {
            match self.input.read(&mut self.buffer[self.landing.clone()]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        self.filled = self.landing.start + read;
        self.ended = read == 0;
        self.cut = self.at + words::last_cut(&self.buffer[self.at..self.filled]).unwrap_or(0);
        // A word too long to hold back is handed over as it is, to be refused for its length.
        if self.ended || self.filled - self.cut > CARRY {
            self.cut = self.filled;
        }
        Ok(())
    }
}
