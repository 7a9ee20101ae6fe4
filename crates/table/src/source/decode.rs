//! Text in any usual encoding, turned into UTF-8 whose lines end in LF or CRLF.

use std::io::{ErrorKind, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use ringroute_settings::{Candidate, Remark, Result, Setting, quoted};

const CHUNK: usize = 64 << 10;

pub struct Decoded<R> {
    input: R,
    /// `None` while all has been ASCII, which reads the same in every code page.
    decoder: Option<Decoder>,
    raw: Vec<u8>,
    /// A CR that ended the last chunk, held until its next byte is known.
    held_return: bool,
    started: bool,
    ended: bool,
    guessed: bool,
    damaged: bool,
}

/// The encoding that the user names.
pub fn named(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let usual = ["utf-8", "windows-1252", "windows-1251", "shift_jis"];
        Remark::new(format!("the encoding {} is unknown", quoted(label)))
            .offering(usual.map(|name| Candidate::new(Setting::Encoding, name, "")))
    })
}

impl<R: Read> Decoded<R> {
    pub fn new(input: R, label: Option<&str>) -> Result<Self> {
        let decoder = label.map(named).transpose()?.map(Encoding::new_decoder);
        let [held_return, started, ended, guessed, damaged] = [false; 5];
        Ok(Self { input, decoder, raw: Vec::new(), held_return, started, ended, guessed, damaged })
    }

    /// What was guessed or lost. Only names and headings can suffer from either.
    pub fn note(&self) -> Option<Box<Remark>> {
        let name = self.decoder.as_ref()?.encoding().name();
        let text = match (self.damaged, self.guessed) {
            (true, _) => format!("some bytes are not {name} and show as \u{fffd}"),
            (false, true) => {
                format!("the text is not UTF-8 and was read as {name}, so names may look wrong")
            }
            (false, false) => return None,
        };
        Some(Remark::new(text).seeing(Setting::Encoding))
    }

    /// Adds the next piece to `text`; false if there was none left.
    pub fn append_to(&mut self, text: &mut String) -> Result<bool> {
        if self.ended {
            return Ok(false);
        }
        self.fetch(0)?;
        if !std::mem::replace(&mut self.started, true) && self.decoder.is_none() {
            let marked = Encoding::for_bom(&self.raw).map(|found| found.0);
            self.decoder = marked.or_else(|| unmarked_utf16(&self.raw)).map(Encoding::new_decoder);
        }
        if self.decoder.is_none() && !self.raw.is_ascii() {
            // One byte at the end of a chunk tells nothing, so take in more before judging.
            if !self.ended {
                self.fetch(self.raw.len())?;
            }
            self.guessed = !is_mostly_utf8(&self.raw);
            self.decoder =
                Some(if self.guessed { guess(&self.raw, self.ended) } else { UTF_8 }.new_decoder());
        }
        let start = text.len();
        text.extend(self.held_return.then_some('\r'));
        match &mut self.decoder {
            None => text.push_str(str::from_utf8(&self.raw).unwrap_or_default()),
            Some(decoder) => {
                text.reserve(decoder.max_utf8_buffer_length(self.raw.len()).unwrap_or(0));
                self.damaged |= decoder.decode_to_string(&self.raw, text, self.ended).2;
            }
        }
        if memchr::memchr(0, &text.as_bytes()[start..]).is_some() {
            return Err(Remark::new(
                "this is binary data, not a table; save it as CSV, TSV or .xlsx",
            ));
        }
        self.held_return = text[start..].ends_with('\r') && text.pop().is_some();
        if has_lone_return(&text.as_bytes()[start..]) {
            let mended = text[start..].replace("\r\n", "\n").replace('\r', "\n");
            text.replace_range(start.., &mended);
        }
        Ok(true)
    }

    /// Reads a chunk into `raw`, after its first `kept` bytes. Unlike `read_to_end`, this does not
    /// zero the same memory again for each chunk.
    fn fetch(&mut self, kept: usize) -> Result<()> {
        self.raw.resize(kept + CHUNK, 0);
        let mut filled = kept;
        while filled < self.raw.len() && !self.ended {
            match self.input.read(&mut self.raw[filled..]) {
                Ok(0) => self.ended = true,
                Ok(count) => filled += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
        self.raw.truncate(filled);
        Ok(())
    }
}

/// Every table has digits or line ends, and in UTF-16 each has a zero byte on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    memchr::memchr(0, bytes)?;
    let count = |high: usize| {
        let pairs = bytes.as_chunks::<2>().0.iter();
        pairs
            .filter(|pair| pair[high] == 0 && matches!(pair[1 - high], b'0'..=b'9' | b'\n' | b'\r'))
            .count()
    };
    let (little, big) = (count(1), count(0));
    (little != big).then_some(if little > big { UTF_16LE } else { UTF_16BE })
}

/// Written without an early exit, so that it is vectorised.
fn has_lone_return(text: &[u8]) -> bool {
    let pairs = text.iter().zip(text.get(1..).unwrap_or_default());
    memchr::memchr(b'\r', text).is_some()
        && pairs.fold(text.last() == Some(&b'\r'), |found, (&a, &b)| {
            found | ((a == b'\r') & (b != b'\n'))
        })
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
