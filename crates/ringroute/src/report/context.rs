//! How the stops of a report were read.

use std::io;

use serde::Serialize;
use serde_json::value::RawValue;

use super::json;

/// Lines for people, and a record for JSON.
#[derive(Clone, Debug)]
pub struct Provenance {
    pub(super) lines: Vec<String>,
    pub(super) record: Box<RawValue>,
}

impl Provenance {
    /// Fails only if `record` cannot be JSON.
    pub fn new(lines: Vec<String>, record: &impl Serialize) -> io::Result<Self> {
        Ok(Self { lines, record: json::in_one_line(record)? })
    }
}
