//! Numbers as spreadsheets write them.

use ringroute::plan::{Decimal, PlanError};

use crate::options::DecimalMark;

/// The common case, quickly: a few digits, with `mark` among them if it is known.
#[inline(always)]
pub fn plain(cell: &[u8], mark: Option<DecimalMark>) -> Option<Decimal> {
    let (is_negative, cell) = match cell {
        [digit @ b'0'..=b'9'] => return Some(i64::from(digit - b'0').into()),
        [b'-', unsigned @ ..] => (true, unsigned),
        _ => (false, cell),
    };
    let cell = if let [before @ .., b'\r'] = cell { before } else { cell };
    // Any 18 digits fit.
    if !(1..=18).contains(&cell.len()) {
        return None;
    }
    let (units, places) = match leading_digits(0, cell) {
        (whole, []) => (whole, 0),
        (whole, [byte, fraction @ ..]) if mark?.byte() == *byte && !fraction.is_empty() => {
            let (units, []) = leading_digits(whole, fraction) else { return None };
            (units, fraction.len())
        }
        _ => return None,
    };
    Decimal::new(if is_negative { -units } else { units }, places as u32).ok()
}

/// `number` with the digits that start `text` written after it, and the rest of `text`.
#[inline(always)]
fn leading_digits(mut number: i64, mut text: &[u8]) -> (i64, &[u8]) {
    const EACH_BYTE: u32 = u32::MAX / 255;
    // Four digits at a time, while there are four: neighbours are joined to pairs, and then the pairs.
    while let Some((four, rest)) = text.split_first_chunk() {
        let digits = u32::from_le_bytes(*four) ^ (0x30 * EACH_BYTE);
        if (digits.wrapping_add(0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE) != 0 {
            break;
        }
        let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff;
        (number, text) =
            (10_000 * number + i64::from(pairs.wrapping_mul(100 << 16 | 1) >> 16), rest);
    }
    for _ in 0..3 {
        let [digit @ b'0'..=b'9', rest @ ..] = text else { break };
        (number, text) = (10 * number + i64::from(digit - b'0'), rest);
    }
    (number, text)
}

/// Any number with the given decimal mark, with or without groups of thousands.
pub fn parse(cell: &str, mark: DecimalMark) -> Result<Decimal, PlanError> {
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
    let reads = |mark| parse(cell, mark) != Err(PlanError::NotANumber);
    plain(cell.as_bytes(), Some(DecimalMark::Point)).is_some()
        || cell.len() < 400
            && cell.starts_with(|c: char| !c.is_alphabetic())
            && (reads(DecimalMark::Point) || reads(DecimalMark::Comma))
}

/// The decimal mark that `cell` shows: the only one with which it is a number.
pub fn evidence(cell: &str) -> Option<DecimalMark> {
    match [DecimalMark::Point, DecimalMark::Comma]
        .map(|mark| parse(cell, mark) != Err(PlanError::NotANumber))
    {
        [true, false] => Some(DecimalMark::Point),
        [false, true] => Some(DecimalMark::Comma),
        _ => None,
    }
}

/// Its values with a decimal point and with a decimal comma, if they differ, as those of `1.200` do.
pub fn two_readings(cell: &str) -> Option<[Decimal; 2]> {
    let point = parse(cell, DecimalMark::Point).ok()?;
    let comma = parse(cell, DecimalMark::Comma).ok()?;
    (point != comma).then_some([point, comma])
}

#[test]
fn the_quick_reading_agrees_with_the_full_one_whichever_byte_is_changed() {
    for length in 1..=20 {
        let digits = &b"98765432109876543210"[..length];
        assert_eq!(plain(digits, None).is_some(), length <= 18);
        for (at, byte) in (0..length).flat_map(|at| (0..=u8::MAX).map(move |byte| (at, byte))) {
            let cell = [&digits[..at], &[byte], &digits[at + 1..]].concat();
            for mark in [DecimalMark::Point, DecimalMark::Comma] {
                if let Some(quick) = plain(&cell, Some(mark)) {
                    let text = str::from_utf8(&cell).unwrap();
                    assert_eq!(Ok(quick), parse(text.trim_end(), mark), "{text:?}");
                }
            }
        }
    }
    assert_eq!(plain(b"-123456.7890\r", Some(DecimalMark::Point)), "-123456.789".parse().ok());
}
