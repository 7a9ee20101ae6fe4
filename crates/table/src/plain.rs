//! The tuned path: reads lines about which there is nothing to wonder, straight from the text.
//!
//! It declines anything else, which the CSV parser and the general rules then take.

use ringroute::plan::Decimal;

use crate::columns::Columns;
use crate::number::{self, EACH_BYTE, Mark};

#[derive(Clone, Copy)]
enum Role {
    Position,
    Quantity,
    Label,
    Unused,
}

pub struct PlainLines {
    delimiter: u8,
    roles: Vec<Role>,
}

pub struct Line<'a> {
    pub position: Decimal,
    pub quantity: Decimal,
    /// The name, or the first cell if that is no number.
    pub label: &'a [u8],
}

impl PlainLines {
    /// `None` if the delimiter could be part of a number in another way than as a decimal comma.
    pub fn new(delimiter: u8, columns: &Columns) -> Option<Self> {
        let role = |column| match Some(column) {
            _ if column == columns.position => Role::Position,
            role if role == columns.quantity => Role::Quantity,
            _ if column == columns.name.unwrap_or(0) => Role::Label,
            _ => Role::Unused,
        };
        let roles = (0..columns.labels.len()).map(role).collect();
        b",;\t|".contains(&delimiter).then_some(Self { delimiter, roles })
    }

    /// The line that starts `text`, and the text after it.
    #[inline(always)]
    pub fn read<'a>(&self, mut text: &'a [u8], mark: Option<Mark>) -> Option<(Line<'a>, &'a [u8])> {
        let mark = mark.map(Mark::byte).filter(|&mark| mark != self.delimiter);
        let mut line = Line { position: 0.into(), quantity: 1.into(), label: b"" };
        for (column, role) in self.roles.iter().enumerate() {
            if column > 0 {
                text = text.strip_prefix(&[self.delimiter])?;
            }
            match role {
                Role::Position => (line.position, text) = number::leading(text, mark)?,
                Role::Quantity => (line.quantity, text) = number::leading(text, mark)?,
                Role::Label => (line.label, text) = self.cell(text)?,
                Role::Unused => text = self.cell(text)?.1,
            }
        }
        match text {
            [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] => Some((line, rest)),
            _ => None,
        }
    }

    /// The cell that starts `text`, without its quotes, and the text after it.
    #[inline(always)]
    fn cell<'a>(&self, text: &'a [u8]) -> Option<(&'a [u8], &'a [u8])> {
        match text {
            [b'"', text @ ..] => {
                let (cell, rest) = split_before(text, b'"')?;
                Some((cell, rest.strip_prefix(b"\"")?))
            }
            _ => split_before(text, self.delimiter),
        }
    }
}

/// Splits `text` before the first `end` or line end, which it seeks eight bytes at a time.
#[inline(always)]
fn split_before(text: &[u8], end: u8) -> Option<(&[u8], &[u8])> {
    for (index, &word) in text.as_chunks().0.iter().enumerate() {
        // The lowest bit of this is in the first byte that matches.
        let matches = |byte: u8| {
            let rest = u64::from_le_bytes(word) ^ (EACH_BYTE * u64::from(byte));
            rest.wrapping_sub(EACH_BYTE) & !rest & (EACH_BYTE * 0x80)
        };
        let found = matches(end) | matches(b'\n');
        if found != 0 {
            return Some(text.split_at(8 * index + found.trailing_zeros() as usize / 8));
        }
    }
    None
}
