//! Numbers as spreadsheets write them.

use ringroute::plan::{Decimal, PlanError};

/// Times a byte, this is a word with that byte eight times.
pub const EACH_BYTE: u64 = u64::MAX / 255;
static POWERS: [i64; 9] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// What stands before the decimal places. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub(crate) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    pub(crate) fn byte(self) -> u8 {
        if self == Self::Point { b'.' } else { b',' }
    }
}

/// The common case, quickly: a few digits, with `mark` among them if it is known.
#[inline]
pub fn plain(cell: &[u8], mark: Option<Mark>) -> Option<Decimal> {
    let (number, rest) = leading(cell, mark.map(Mark::byte))?;
    matches!(rest, b"" | b"\r").then_some(number)
}

/// The plain number that starts `text`, and the text after it.
#[inline(always)]
pub fn leading(text: &[u8], mark: Option<u8>) -> Option<(Decimal, &[u8])> {
    let (sign, text) = text.strip_prefix(b"-").map_or((1, text), |rest| (-1, rest));
    let (mut units, mut rest) = digits(0, text)?;
    let mut places = 0;
    if let Some((_, fraction)) = rest.split_first().filter(|split| Some(*split.0) == mark) {
        (units, rest) = digits(units, fraction)?;
        places = fraction.len() - rest.len();
    }
    if text.len() - rest.len() > 18 {
        return None;
    }
    Some((Decimal::new(sign * units, places as u32).ok()?, rest))
}

/// Appends the one or more digits that start `text` to `value`, which wraps.
#[inline(always)]
fn digits(mut value: i64, text: &[u8]) -> Option<(i64, &[u8])> {
    let mut rest = text;
    if let Some(&word) = text.first_chunk() {
        let word = u64::from_le_bytes(word) ^ (EACH_BYTE * 0x30);
        let others = (word.wrapping_add(EACH_BYTE * 0x76) | word) & (EACH_BYTE * 0x80);
        let count = others.trailing_zeros() as usize / 8;
        // With the digits at the top, each step joins neighbours: pairs, fours, eights.
        let mut joined = word.checked_shl(64 - 8 * count as u32)?;
        joined = (joined.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
        joined = (joined.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
        joined = joined.wrapping_mul(10_000 << 32 | 1) >> 32;
        value = value.wrapping_mul(POWERS[count]).wrapping_add(joined as i64);
        rest = &text[count..];
        if count < 8 {
            return Some((value, rest));
        }
    }
    while let [digit @ b'0'..=b'9', more @ ..] = rest {
        (value, rest) = (value.wrapping_mul(10).wrapping_add((digit - b'0').into()), more);
    }
    (rest.len() < text.len()).then_some((value, rest))
}

/// Any number with the given decimal mark, with or without groups of thousands.
pub fn parse(cell: &str, mark: Mark) -> Result<Decimal, PlanError> {
    let usual = |c: char| match c {
        '\u{2212}' | '\u{2013}' => '-',
        '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’' => ' ',
        '\u{ff0b}'..='\u{ff19}' => char::from((u32::from(c) - 0xfee0) as u8),
        _ => c,
    };
    let cell: String = cell.chars().map(usual).collect();
    let unsigned = cell.strip_prefix(['-', '+']).unwrap_or(&cell);
    let [point, separator] = [mark, mark.other()].map(|mark| char::from(mark.byte()));
    let (whole, rest) =
        unsigned.split_at(unsigned.find([point, 'e', 'E']).unwrap_or(unsigned.len()));

    let groups: Vec<&str> =
        whole.split(if whole.contains(' ') { ' ' } else { separator }).collect();
    let grouped = match groups[..] {
        // Groups of two before the last are the Indian way.
        [first, ref middle @ .., last] => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && middle
                    .iter()
                    .all(|group| group.len() == 3 || group.len() == 2 && separator == ',')
                && last.len() == 3
        }
        _ => true,
    };
    let whole = groups.concat();
    if !grouped
        || !whole.bytes().all(|byte| byte.is_ascii_digit())
        || rest.contains(separator)
        || rest == ","
    {
        return Err(PlanError::NotANumber);
    }
    format!("{}{whole}{}", &cell[..cell.len() - unsigned.len()], rest.replace(point, ".")).parse()
}

pub fn is_number(cell: &str) -> bool {
    cell.len() < 400
        && [Mark::Point, Mark::Comma]
            .into_iter()
            .any(|mark| parse(cell, mark) != Err(PlanError::NotANumber))
}

/// The decimal mark that `cell` shows: the only one with which it is a number.
pub fn evidence(cell: &str) -> Option<Mark> {
    match [Mark::Point, Mark::Comma].map(|mark| parse(cell, mark) != Err(PlanError::NotANumber)) {
        [true, false] => Some(Mark::Point),
        [false, true] => Some(Mark::Comma),
        _ => None,
    }
}
