//! The tuned ways through a file: parts on several threads, and tiles of columns. Each file has
//! thousands of evenly spaced positions and a small buffer, and must give what one pass gives.
#![no_main]

mod mutate;

use std::fmt::Write;
use std::fs::File;
use std::io::Seek;
use std::os::unix::fs::FileExt;
use std::sync::LazyLock;

use ringroute::Backend;
use ringroute::task::Reader;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&[form, buffer, count, capacity, first, step, slack], changes)) =
        data.split_first_chunk()
    else {
        return;
    };
    let (count, separator) =
        (40 + 12 * u64::from(count), [" ", "\n", "\r\n", "  "][usize::from(form & 3)]);
    let (first, step) = (u64::from(first).pow(4) / 2, u64::from(step & 15) << (step >> 4));
    let width = if form & 4 == 0 { 0 } else { 10 };
    let position = |team: u64| first + team * step + team * team % (step + 1);
    let length = position(count) + step + u64::from(slack).pow(4) / 4 + 1;
    let mut text = format!("{count} {} {length}\n", 1 + count * u64::from(capacity) / 250);
    (0..count).for_each(|team| write!(text, "{:0width$}{separator}", position(team)).unwrap());
    let mut text = text.into_bytes();
    mutate::apply(changes, &mut text);

    static FILE: LazyLock<File> = LazyLock::new(|| tempfile::tempfile().unwrap());
    FILE.write_all_at(&text, 0).and_then(|()| FILE.set_len(text.len() as u64)).unwrap();
    (&*FILE).rewind().unwrap();
    let plain = Reader::new().backend(Backend::available().last().unwrap()).splits(64, 1);
    let backend = Backend::available().nth(usize::from(form >> 6)).unwrap_or(Backend::best());
    let tuned = Reader::new().backend(backend).threads(1 + usize::from(form >> 3 & 3));
    let tuned = tuned.splits(16 + 4 * usize::from(buffer), 1).solve_file(&FILE);
    let told = |error: ringroute::task::ReadError| error.to_string();
    assert_eq!(tuned.map_err(told), plain.solve(&text[..]).map_err(told));
});
