//! The strict format: two lines, single spaces, sorted, in bounds.

use std::io::{self, BufReader, Bytes, Read};
use std::ops::RangeInclusive;

use crate::subtask::{LONGEST, MOST_TEAMS};
use crate::{Header, Subtask};

/// The subtasks that a test fits, or where and why it fits none, or not the `wanted` one.
pub fn validate(
    input: impl Read,
    wanted: Option<Subtask>,
) -> io::Result<Result<Vec<Subtask>, String>> {
    let bytes = BufReader::with_capacity(1 << 16, input).bytes();
    let mut strict = Strict { bytes, line: 1, column: 0, error: None };
    let result = strict.test(wanted);
    strict.error.map_or(Ok(result), Err)
}

struct Strict<R> {
    bytes: Bytes<BufReader<R>>,
    line: u32,
    /// Of the last byte read.
    column: u64,
    error: Option<io::Error>,
}

impl<R: Read> Strict<R> {
    fn test(&mut self, wanted: Option<Subtask>) -> Result<Vec<Subtask>, String> {
        let within =
            wanted.map_or(String::new(), |subtask| format!(" in subtask {}", subtask.number));
        let most = wanted.map_or(MOST_TEAMS, |subtask| subtask.most_teams);
        let count = self.number(&|| format!("N{within}"), 1..=most, b' ')?;
        let allowed = Subtask::ALL.into_iter().filter(|subtask| count <= subtask.most_teams);
        let widest = allowed
            .map(|subtask| subtask.capacities(count))
            .max_by_key(|k| (*k.end(), *k.start() == 1));
        let capacities =
            wanted.map(|subtask| subtask.capacities(count)).or(widest).unwrap_or(1..=count);
        let capacity = self.number(&|| format!("K{within}"), capacities, b' ')?;
        let length = self.number(&|| "L".into(), 1..=LONGEST, b'\n')?;

        let mut previous = 0;
        for index in 1..=count {
            let what = || format!("position {index} of {count} (sorted, and below L)");
            previous = self.number(
                &what,
                previous..=length - 1,
                if index < count { b' ' } else { b'\n' },
            )?;
        }
        if let byte @ Some(_) = self.next() {
            return Err(self.unexpected(byte, "the end of the file"));
        }
        Ok(Subtask::ALL
            .into_iter()
            .filter(|s| s.fits(Header { count, capacity, length }))
            .collect())
    }

    /// Reads a number in `range`, and the byte `end` that must follow it.
    fn number(
        &mut self,
        what: &dyn Fn() -> String,
        range: RangeInclusive<u32>,
        end: u8,
    ) -> Result<u32, String> {
        let (start, mut value, mut digits) = (self.column + 1, 0, 0);
        let mut byte = self.next();
        while let Some(digit @ b'0'..=b'9') = byte {
            if digits > 0 && value == 0 || digits == 18 {
                let fault = if value == 0 { "a leading zero" } else { "too many digits" };
                return Err(format!(
                    "line {}, column {start}: {} has {fault}; remove them",
                    self.line,
                    what()
                ));
            }
            (value, digits, byte) = (10 * value + u64::from(digit - b'0'), digits + 1, self.next());
        }
        if digits == 0 {
            return Err(self.unexpected(byte, &what()));
        }
        let Some(value) = u32::try_from(value).ok().filter(|value| range.contains(value)) else {
            let (least, most) = range.into_inner();
            let expected =
                if least == most { least.to_string() } else { format!("{least} to {most}") };
            return Err(format!(
                "line {}, column {start}: {} is {value}; expected {expected}",
                self.line,
                what()
            ));
        };
        if byte != Some(end) {
            return Err(self.unexpected(byte, &format!("{} after {}", describe(Some(end)), what())));
        }
        if end == b'\n' {
            (self.line, self.column) = (self.line + 1, 0);
        }
        Ok(value)
    }

    #[inline]
    fn next(&mut self) -> Option<u8> {
        self.column += 1;
        self.bytes.next()?.map_err(|error| self.error = Some(error)).ok()
    }

    fn unexpected(&self, found: Option<u8>, expected: &str) -> String {
        format!(
            "line {}, column {}: found {}; expected {expected}",
            self.line,
            self.column,
            describe(found)
        )
    }
}

fn describe(byte: Option<u8>) -> String {
    match byte {
        None => "the end of the file".into(),
        Some(b' ') => "a space".into(),
        Some(b'\t') => "a tab".into(),
        Some(b'\n') => "a line end (LF)".into(),
        Some(b'\r') => "a carriage return, as in a Windows line end".into(),
        Some(0 | 0xef | 0xfe | 0xff) => "a byte-order mark or UTF-16, not plain ASCII".into(),
        Some(byte) => format!("\"{}\"", byte.escape_ascii()),
    }
}
