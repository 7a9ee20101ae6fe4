//! JSON that is easy to read and to search: a line for each top key, and for each item of its list.

use std::fmt::Display;
use std::io::{self, Write};

use serde::Serialize;
use serde::ser::Error;
use serde_json::Serializer;
use serde_json::ser::Formatter;

use serde_json::value::RawValue;

use super::is_active;

/// A number that is written as it prints, with no float on the way.
#[derive(Clone, Copy, Debug)]
pub struct Exact<T>(pub T);

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(S::Error::custom)?.serialize(serializer)
    }
}

/// Writes `value` and a line end. No text is lost: what a terminal would act on becomes `\uXXXX`.
pub fn write_json(mut out: impl Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut out, Layout::default()))?;
    out.write_all(b"\n")
}

/// The same in one line, with no line end.
pub fn in_one_line(value: &impl Serialize) -> io::Result<String> {
    let mut text = Vec::new();
    value.serialize(&mut Serializer::with_formatter(
        &mut text,
        Layout { depth: 2, filled: false },
    ))?;
    String::from_utf8(text).map_err(io::Error::other)
}

#[derive(Default)]
struct Layout {
    depth: usize,
    /// Whether the open list under a top key has an item.
    filled: bool,
}

impl Layout {
    fn separate<W: Write + ?Sized>(
        out: &mut W,
        first: bool,
        line: Option<&[u8]>,
    ) -> io::Result<()> {
        out.write_all(if first { b"" } else { b"," })?;
        out.write_all(line.unwrap_or(if first { b"" } else { b" " }))
    }
}

impl Formatter for Layout {
    fn begin_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"[")
    }

    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.filled |= self.depth == 2;
        Self::separate(out, first, (self.depth == 2).then_some(b"\n    "))
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 1 && std::mem::take(&mut self.filled) {
            b"\n  ]"
        } else {
            b"]"
        })
    }

    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        Self::separate(out, first, (self.depth == 1).then_some(b"\n  "))
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 0 { b"\n}" } else { b"}" })
    }

    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        if text.bytes().all(|byte| byte < 0x7f) {
            return out.write_all(text.as_bytes());
        }
        text.chars().try_for_each(|c| {
            if is_active(c) { write!(out, "\\u{:04x}", u32::from(c)) } else { write!(out, "{c}") }
        })
    }
}
