//! Byte-order marks, and UTF-16 turned into UTF-8 as it streams.

use std::io::{self, Cursor, Read};

/// Reads a UTF-16 code unit in one byte order.
type Unit = fn([u8; 2]) -> u16;

/// The encoding that a text's first bytes show.
pub(super) struct Start {
    /// The bytes of the byte-order mark.
    pub(super) mark: usize,
    pub(super) utf16: Option<Unit>,
}

impl Start {
    pub(super) fn of(head: &[u8]) -> Self {
        let (mark, utf16): (_, Option<Unit>) = match head {
            [0xef, 0xbb, 0xbf, ..] => (3, None),
            [0xff, 0xfe, ..] => (2, Some(u16::from_le_bytes)),
            [0xfe, 0xff, ..] => (2, Some(u16::from_be_bytes)),
            [1..=0x7f, 0, 1..=0xff, 0, ..] => (0, Some(u16::from_le_bytes)),
            [0, 1..=0x7f, 0, 1..=0xff, ..] => (0, Some(u16::from_be_bytes)),
            _ => (0, None),
        };
        Self { mark, utf16 }
    }
}

/// `input` without its byte-order mark, and not in UTF-16.
pub(super) fn to_utf8<'a>(input: &'a mut dyn Read) -> io::Result<Box<dyn Read + 'a>> {
    let mut head = Vec::new();
    input.take(4).read_to_end(&mut head)?;
    let start = Start::of(&head);
    // A terminal reports its end only once, so an input that has ended is not asked again.
    let rest = input.take(if head.len() < 4 { 0 } else { u64::MAX });
    let input = Cursor::new(head.split_off(start.mark)).chain(rest);
    Ok(match start.utf16 {
        Some(unit) => Box::new(Utf16 { input, unit, decoded: Cursor::default() }),
        None => Box::new(input),
    })
}

struct Utf16<R> {
    input: R,
    unit: Unit,
    decoded: Cursor<String>,
}

impl<R: Read> Read for Utf16<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.decoded.position() == self.decoded.get_ref().len() as u64 {
            let mut bytes = Vec::with_capacity(1 << 16);
            self.input.by_ref().take(1 << 16).read_to_end(&mut bytes)?;
            // Surrogates are neither digits nor space, so they need not be paired to be refused.
            let decode = |pair: &[u8]| match *pair {
                [a, b] => char::from_u32((self.unit)([a, b]).into()),
                [super::words::END_MARK] => Some(super::words::END_MARK.into()),
                _ => None,
            };
            let text =
                bytes.chunks(2).map(|pair| decode(pair).unwrap_or(char::REPLACEMENT_CHARACTER));
            self.decoded = Cursor::new(text.collect());
        }
        self.decoded.read(out)
    }
}
