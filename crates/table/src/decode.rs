//! Text in any usual encoding, turned into UTF-8 whose lines end in LF or CRLF.

use std::io::{self, BufRead, Cursor, Read};

use anyhow::{Context, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::Notes;

const CHUNK: usize = 64 << 10;

pub struct Decoded<R> {
    input: R,
    /// `None` while all has been ASCII, which reads the same in every code page.
    decoder: Option<Decoder>,
    raw: Vec<u8>,
    text: Cursor<Vec<u8>>,
    /// A CR that ended the last chunk, held until its next byte is known.
    held_return: bool,
    ended: bool,
    guessed: bool,
    damaged: bool,
}

impl<R: Read> Decoded<R> {
    pub fn new(input: R, label: Option<&str>) -> Result<Self> {
        let named = label.map(|label| {
            Encoding::for_label_no_replacement(label.as_bytes()).with_context(|| {
                format!("--encoding {label} is unknown; try utf-8, windows-1252 or shift_jis")
            })
        });
        let decoder = named.transpose()?.map(Encoding::new_decoder);
        let (raw, text) = Default::default();
        let mut decoded = Self {
            input,
            decoder,
            raw,
            text,
            held_return: false,
            ended: false,
            guessed: false,
            damaged: false,
        };
        decoded.fetch()?;
        let marked =
            Encoding::for_bom(&decoded.raw).map(|found| found.0).or(match decoded.raw[..] {
                [1..=0xff, 0, 1..=0xff, 0, ..] => Some(UTF_16LE),
                [0, 1..=0xff, 0, 1..=0xff, ..] => Some(UTF_16BE),
                _ => None,
            });
        decoded.decoder = decoded.decoder.or(marked.map(Encoding::new_decoder));
        decoded.convert()?;
        Ok(decoded)
    }

    /// The start of the text, before any of it is read.
    pub fn head(&self) -> &[u8] {
        self.text.get_ref()
    }

    /// Says what was guessed or lost. Only names and headings can suffer from either.
    pub fn explain(&self, notes: &mut Notes) {
        let name = self.decoder.as_ref().map_or("", |decoder| decoder.encoding().name());
        if self.damaged {
            notes.add(format!("some bytes are not {name} and show as \u{fffd}; --encoding names the right encoding"));
        } else if self.guessed {
            notes.add(format!(
                "the text is not UTF-8 and was read as {name}; if names look wrong, use --encoding"
            ));
        }
    }

    fn fetch(&mut self) -> io::Result<()> {
        self.raw.clear();
        self.raw.reserve(CHUNK);
        self.ended = self.input.by_ref().take(CHUNK as u64).read_to_end(&mut self.raw)? < CHUNK;
        Ok(())
    }

    fn convert(&mut self) -> io::Result<()> {
        if self.decoder.is_none() && !self.raw.is_ascii() {
            // One byte at the end of a chunk tells nothing, so take in more before judging.
            if !self.ended {
                self.ended =
                    self.input.by_ref().take(CHUNK as u64).read_to_end(&mut self.raw)? < CHUNK;
            }
            self.guessed = !is_mostly_utf8(&self.raw);
            self.decoder =
                Some(if self.guessed { guess(&self.raw, self.ended) } else { UTF_8 }.new_decoder());
        }
        self.text.set_position(0);
        let text = self.text.get_mut();
        text.clear();
        text.extend(self.held_return.then_some(b'\r'));
        match &mut self.decoder {
            None if text.is_empty() => std::mem::swap(text, &mut self.raw),
            None => text.extend_from_slice(&self.raw),
            Some(decoder) => {
                let start = text.len();
                text.resize(start + decoder.max_utf8_buffer_length(self.raw.len()).unwrap_or(0), 0);
                let (_, _, written, damaged) =
                    decoder.decode_to_utf8(&self.raw, &mut text[start..], self.ended);
                text.truncate(start + written);
                self.damaged |= damaged;
            }
        }
        // The least byte is found with vectors, which `contains` does not use.
        if text.iter().fold(1, |least, &byte| byte.min(least)) == 0 {
            return Err(io::Error::other(
                "this is binary data, not a table; save it as CSV, TSV or .xlsx",
            ));
        }
        self.held_return = text.pop_if(|byte| *byte == b'\r').is_some();
        if has_lone_return(text) {
            for at in 0..text.len() {
                if text[at] == b'\r' && text.get(at + 1) != Some(&b'\n') {
                    text[at] = b'\n';
                }
            }
        }
        Ok(())
    }
}

/// Written without an early exit, so that it is vectorised.
fn has_lone_return(text: &[u8]) -> bool {
    let pairs = text.iter().zip(text.get(1..).unwrap_or_default());
    pairs.fold(text.last() == Some(&b'\r'), |found, (&a, &b)| found | ((a == b'\r') & (b != b'\n')))
}

/// A stray byte, or a character cut by the end of a chunk, does not make a text a legacy one.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= 4 * bad
        || str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none() && good > 0)
}

fn guess(bytes: &[u8], ended: bool) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, ended);
    detector.guess(None, Utf8Detection::Deny)
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.text.read(out)
    }
}

impl<R: Read> BufRead for Decoded<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.text.position() == self.text.get_ref().len() as u64 && !self.ended {
            self.fetch()?;
            self.convert()?;
        }
        self.text.fill_buf()
    }

    fn consume(&mut self, bytes: usize) {
        self.text.consume(bytes);
    }
}
