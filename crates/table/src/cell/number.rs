//! Numbers as spreadsheets write them.

use ringroute::plan::{Decimal, PlanError};

use crate::options::DecimalMark;

/// The common case, quickly: a few digits, with `mark` among them if it is known.
#[inline(always)]
pub fn plain<'a>(cell: &'a [u8], mark: Option<DecimalMark>) -> Option<Decimal> {
    let cell = cell.strip_suffix(b"\r").unwrap_or(cell);
    if let [digit @ b'0'..=b'9'] = *cell {
        return Some(i64::from(digit - b'0').into());
    }
    let (sign, cell) = cell.strip_prefix(b"-").map_or((1, cell), |rest| (-1, rest));
    if !(1..=18).contains(&cell.len()) {
        return None;
    }
    let mut units = 0;
    let mut digits = |mut text: &'a [u8]| {
        while let [digit @ b'0'..=b'9', rest @ ..] = text {
            (units, text) = (units * 10 + i64::from(digit - b'0'), rest);
        }
        text
    };
    let places = match digits(cell) {
        [] => 0,
        [byte, fraction @ ..] => {
            let fits = mark?.byte() == *byte && !fraction.is_empty() && digits(fraction).is_empty();
            fits.then_some(fraction.len())?
        }
    };
    Decimal::new(sign * units, places as u32).ok()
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
