//! One pass over an .xls, which calamine loads whole with a copy of each shared string that a cell
//! uses. The record numbers are those of MS-XLS.

use std::io::{Cursor, Read};

use ringroute_settings::Result;

use super::sheet::{Budget, Looks};
use super::survey::{Form, Survey};
use super::{damaged, past_limit};

/// A full sheet of 65,536 rows fits, with 45 columns.
pub const MOST_CELLS: usize = 3_000_000;

const END: u16 = 0x0a;
const CONTINUE: u16 = 0x3c;

pub fn survey(bytes: &[u8]) -> Result<Survey> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let mut stream = Vec::new();
    let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
    file.open_stream(name)
        .and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(damaged)?;

    let (mut starts, mut strings, mut items) = (Vec::new(), Vec::new(), 0);
    let mut globals = records(&stream).take_while(|record| record.0 != END).peekable();
    while let Some((kind, data)) = globals.next() {
        items += 1;
        match kind {
            0x85 => starts.push(number::<4>(data, 0)),
            0xfc => {
                let more = std::iter::from_fn(|| globals.next_if(|record| record.0 == CONTINUE));
                strings =
                    string_lengths(data.get(8..).unwrap_or_default(), more.map(|record| record.1));
            }
            _ => {}
        }
    }
    items += strings.len();
    let (mut budget, mut all) = (Budget::default(), Vec::new());
    for start in starts {
        let (mut looks, mut longest_formula) = (Looks::default(), 0);
        for (kind, data) in
            records(stream.get(start..).unwrap_or_default()).take_while(|record| record.0 != END)
        {
            items += if kind == 0xbd { data.len() / 6 } else { 1 };
            match kind {
                0xfd => budget.spend(0, strings.get(number::<4>(data, 6)).copied().unwrap_or(0))?,
                0x4bc | 0x221 => longest_formula = longest_formula.max(data.len()),
                0x06 => budget.spend(0, longest_formula.max(data.len()))?,
                0x208 if number::<1>(data, 12) & 0x20 != 0 => {
                    let row = number::<2>(data, 0) as u64 + 1;
                    looks.hide_rows(row, row);
                }
                0x7d if number::<1>(data, 8) & 1 != 0 => {
                    looks.hide_columns(number::<2>(data, 0), number::<2>(data, 2))
                }
                _ => budget.spend(0, data.len())?,
            }
            if items > MOST_CELLS {
                return Err(past_limit(
                    "has more than 3 million cells, strings and styles, which for an .xls is",
                ));
            }
        }
        all.push(looks);
    }
    Ok(Survey { form: Form::Xls, recalculates: false, looks: all })
}

/// The little-endian number of `N` bytes at `at`; 0 past the end.
fn number<const N: usize>(data: &[u8], at: usize) -> usize {
    data.iter().skip(at).take(N).rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (head, rest) = stream.split_first_chunk::<4>()?;
        let (data, rest) = rest.split_at_checked(number::<2>(head, 2))?;
        stream = rest;
        Some((number::<2>(head, 0) as u16, data))
    })
}

/// The most bytes that each shared string takes. A string may run on into `more` records, and each
/// of those says again whether its letters are wide.
fn string_lengths<'a>(mut data: &'a [u8], mut more: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    let mut next = || {
        if data.is_empty() {
            data = more.next()?;
        }
        let (letters, flags) = (number::<2>(data, 0), number::<1>(data, 2));
        let [runs, extra] = [flags & 8 != 0, flags & 4 != 0].map(usize::from);
        let mut skip = (runs * 4 * number::<2>(data, 3))
            .saturating_add(extra * number::<4>(data, 3 + 2 * runs));
        data = data.get(3 + 2 * runs + 4 * extra..)?;
        let (mut left, mut size, mut bytes) = (letters, 1 + (flags & 1), 0);
        loop {
            let here = left.min(data.len() / size);
            (data, left, bytes) = (&data[here * size..], left - here, bytes + here * (size + 1));
            if left == 0 {
                break;
            }
            let (flags, rest) = more.next()?.split_first()?;
            (data, size) = (rest, 1 + usize::from(flags & 1));
        }
        while skip > data.len() {
            skip -= data.len();
            data = more.next()?;
        }
        data = &data[skip..];
        Some(bytes)
    };
    std::iter::from_fn(&mut next).take(MOST_CELLS + 1).collect()
}
