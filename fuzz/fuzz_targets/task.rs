//! The task format: every back end, buffer size and thread split against a naive reader.
#![no_main]

#[path = "../../crates/ringroute/tests/oracle/mod.rs"]
mod oracle;

use std::fs::File;
use std::io::Seek;
use std::os::unix::fs::FileExt;
use std::sync::LazyLock;

use ringroute::Backend;
use ringroute::task::Reader;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [form, buffer, threads, rest @ ..] = data else { return };
    let text = if form % 4 == 0 { rest.to_vec() } else { nearly_valid(rest) };
    let expected = naive(&text);
    let whole = Reader::new().splits(1024, 1).solve(&text[..]).map_err(|error| error.to_string());
    assert_eq!(whole.clone().ok(), expected);

    // Each input takes one way, since files and threads are slow to make.
    static FILE: LazyLock<File> = LazyLock::new(|| tempfile::tempfile().unwrap());
    FILE.write_all_at(&text, 0).and_then(|()| FILE.set_len(text.len() as u64)).unwrap();
    (&*FILE).rewind().unwrap();
    let backend = Backend::available().nth(usize::from(form >> 6)).unwrap_or(Backend::best());
    let reader =
        Reader::new().backend(backend).threads(usize::from(threads % 32).saturating_sub(28) + 1);
    let reader = reader.splits(usize::from(*buffer).pow(2) / 16 + 1, 1);
    assert_eq!(reader.solve_file(&FILE).map_err(|error| error.to_string()), whole);
});

/// A task with long regular runs, which raw bytes would seldom make, and perhaps one byte spoilt.
fn nearly_valid(data: &[u8]) -> Vec<u8> {
    const SPACES: [&str; 8] = [" ", "\n", "\r\n", "\r", "\t", "  ", "\u{a0}", " \r\n"];
    let Some((&[capacity, slack, high, low, spoilt], runs)) = data.split_first_chunk() else {
        return Vec::new();
    };
    let (mut body, mut count, mut position) = (String::new(), 0, 0u64);
    for &[repeat, step, style] in runs.as_chunks().0.iter().take(4) {
        let width = usize::from(style >> 3).saturating_sub(16);
        for _ in 0..repeat / 2 {
            position += u64::from(step & 7) << (step >> 3);
            body += &format!("{position:0width$}{}", SPACES[usize::from(style & 7)]);
            count += 1;
        }
    }
    let (capacity, length) = (u32::from(capacity).pow(2) / 16, position + u64::from(slack).pow(3));
    let mut text = format!("{count} {capacity} {length}\n{body}").into_bytes();
    if let Some(byte) = text.get_mut(usize::from(u16::from_be_bytes([high, low]))) {
        *byte = spoilt;
    }
    text
}

/// The total by the rules of `docs/formats.md`, or `None` if they refuse the text.
fn naive(bytes: &[u8]) -> Option<u128> {
    let text = decode(bytes)?;
    let is_space = |c: char| matches!(c, ' ' | '\t'..='\r' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}');
    let words = text.trim_end_matches(|c| c == '\x1a' || is_space(c)).split(is_space);
    let number =
        |word: &str| word.parse::<i128>().ok().filter(|_| word.len() <= 10_000)?.try_into().ok();
    let numbers: Vec<u64> =
        words.filter(|word| !word.is_empty()).map(number).collect::<Option<_>>()?;
    let (&[count, capacity, length], positions) = numbers.split_first_chunk()?;
    let valid = count == positions.len() as u64
        && capacity > 0
        && (1..=u32::MAX.into()).contains(&length)
        && positions.is_sorted()
        && positions.iter().all(|&position| position < length);
    let positions: Vec<u32> = positions.iter().map(|&position| position as u32).collect();
    valid.then(|| oracle::textbook(capacity.min(count + 1) as usize, length.into(), &positions))
}

fn decode(bytes: &[u8]) -> Option<String> {
    let wide = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let text = String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>());
        text.ok().filter(|_| matches!(odd, [] | [0x1a]))
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => wide(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => wide(rest, u16::from_be_bytes),
        [1..=0x7f, 0, 1..=0xff, 0, ..] => wide(bytes, u16::from_le_bytes),
        [0, 1..=0x7f, 0, 1..=0xff, ..] => wide(bytes, u16::from_be_bytes),
        _ => {
            let mut text = String::new();
            for chunk in bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).utf8_chunks() {
                text += chunk.valid();
                text.extend(chunk.invalid().iter().copied().map(char::from));
            }
            Some(text)
        }
    }
}
