//! The XML inside a workbook, one event at a time.

use std::io::{BufReader, Read};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

use ringroute_settings::Result;

use super::{damaged, past_limit};

/// Four times the longest row leaves room for any escaping that a real writer does.
const LONGEST_EVENT: u64 = 4 << 20;

pub fn events(part: impl Read, mut visit: impl FnMut(Event<'_>) -> Result<()>) -> Result<()> {
    let mut reader =
        quick_xml::Reader::from_reader(BufReader::with_capacity(1 << 16, part).take(0));
    (reader.config_mut().check_end_names, reader.config_mut().allow_unmatched_ends) = (false, true);
    let (mut buffer, mut depth) = (Vec::new(), 0u32);
    loop {
        buffer.clear();
        reader.get_mut().set_limit(LONGEST_EVENT);
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().limit() == 0 {
            return Err(past_limit("has a piece of text longer than 4 MiB"));
        }
        match event.map_err(damaged)? {
            Event::Eof => return Ok(()),
            event => {
                depth = (depth + u32::from(matches!(event, Event::Start(_))))
                    .saturating_sub(matches!(event, Event::End(_)).into());
                if depth > 1000 { Err(damaged(())) } else { visit(event) }?;
            }
        }
    }
}

/// The attribute called `name`, with any prefix.
pub fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let found = attributes
        .with_checks(false)
        .flatten()
        .find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub fn number<T: std::str::FromStr>(tag: &BytesStart<'_>, name: &str) -> Option<T> {
    attribute(tag, name)?.parse().ok()
}

pub fn is_set(tag: &BytesStart<'_>, name: &str) -> bool {
    tag.contains(name) && matches!(attribute(tag, name).as_deref(), Some("1" | "true"))
}
