//! White space, lines and words: the one definition of how the text splits.

use super::{ReadError, ReadErrorKind};

/// The most bytes in a word, leading zeros included.
pub(super) const LONGEST: usize = 10_000;
/// Ctrl-Z, with which DOS tools end a file.
pub(super) const END_MARK: u8 = 0x1a;

/// The bytes in the white-space character that starts `text`, or 0 if there is none.
#[inline]
pub(super) fn space(text: &[u8]) -> usize {
    match text {
        // A lone A0 is the no-break space of the Windows and ISO code pages.
        [b' ' | b'\t'..=b'\r' | 0xa0, ..] => 1,
        [0xc2, 0xa0, ..] => 2,
        [0xe2, 0x80, 0x80..=0x8a | 0xaf, ..] | [0xe3, 0x80, 0x80, ..] => 3,
        _ => 0,
    }
}

/// Skips the white space that starts `text`: returns its bytes and its line ends.
#[inline]
pub(super) fn skip_space(text: &[u8]) -> (usize, u64) {
    let (mut at, mut lines) = (0, 0);
    while let width @ 1.. = space(&text[at..]) {
        lines +=
            u64::from(text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n'));
        at += width;
    }
    (at, lines)
}

/// The last place where `text` can be cut without splitting a word or a CRLF.
pub(super) fn last_cut(text: &[u8]) -> Option<usize> {
    let text = text.strip_suffix(b"\r").unwrap_or(text);
    (1..=text.len()).rev().find(|&end| (1..=end.min(3)).any(|n| space(&text[end - n..end]) == n))
}

/// The word that starts `text`, cut off once it is too long. An end mark is a word of its own.
pub(super) fn word(text: &[u8]) -> &[u8] {
    let text = &text[..text.len().min(LONGEST + 1)];
    let ends = |&at: &usize| space(&text[at..]) > 0 || text[at] == END_MARK || text[0] == END_MARK;
    &text[..(1..text.len()).find(ends).unwrap_or(text.len())]
}

/// The value of `word`, or the sort of fault.
pub(super) fn value(word: &[u8]) -> Result<u64, ReadErrorKind> {
    let digits = word.strip_prefix(b"-").or(word.strip_prefix(b"+")).unwrap_or(word);
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) || word.len() > LONGEST {
        return Err(ReadErrorKind::NotANumber);
    }
    digits
        .iter()
        .try_fold(0u64, |value, digit| value.checked_mul(10)?.checked_add(u64::from(digit - b'0')))
        .filter(|&value| value == 0 || word[0] != b'-')
        .ok_or(ReadErrorKind::OutOfRange)
}

/// The error for a `word` on `line` that is not the `expected` value of `what`.
pub(super) fn refuse(line: u64, what: &str, word: &[u8], expected: &str) -> ReadError {
    let kind = value(word).err().unwrap_or(ReadErrorKind::OutOfRange);
    let text = String::from_utf8_lossy(word);
    let mut shown: String = text.chars().take(24).flat_map(char::escape_debug).collect();
    if text.chars().nth(24).is_some() {
        shown.push('…');
    }
    let found = if word.iter().any(|&byte| byte < b' ' && byte != END_MARK && byte != 0x1b) {
        "binary data, not text".to_owned()
    } else if word.len() > LONGEST {
        format!("\"{shown}\", longer than {LONGEST} bytes")
    } else if kind == ReadErrorKind::NotANumber {
        format!("\"{shown}\"")
    } else {
        shown
    };
    ReadError::at(line, kind, format!("{what} is {found}; expected {expected}"))
}
