//! The XML inside a workbook, one piece at a time.

use std::io::{BufReader, Read};

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesStart, Event};
use ringroute_settings::Result;

use super::{damaged, past_limit};

/// Four times the longest row leaves room for any escaping that a real writer does.
const LONGEST_PIECE: u64 = 4 << 20;
const DEEPEST: u32 = 1000;

/// Names have no prefix. An empty element has a start and an end, and text may come in several pieces.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    Start(&'a str, Tag<'a>),
    End(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(&'a BytesStart<'a>);

/// A part as UTF-8, from the encoding that its byte-order mark or its declaration names.
fn decoded(mut part: impl Read) -> Result<impl Read> {
    let mut start = Vec::new();
    part.by_ref().take(100).read_to_end(&mut start).map_err(damaged)?;
    let text = String::from_utf8_lossy(&start);
    let label = text.split_once("encoding=").and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    let declared = label.and_then(|label| Encoding::for_label(label.as_bytes()));
    let legacy = declared.filter(|&found| found != UTF_8 && found.is_ascii_compatible());
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(legacy)
        .build(std::io::Cursor::new(start).chain(part)))
}

pub fn read(part: impl Read, mut visit: impl FnMut(Piece<'_>) -> Result<()>) -> Result<()> {
    let part = decoded(part)?;
    let mut reader =
        quick_xml::Reader::from_reader(BufReader::with_capacity(1 << 16, part).take(0));
    (reader.config_mut().check_end_names, reader.config_mut().allow_unmatched_ends) = (false, true);
    let (mut buffer, mut depth) = (Vec::new(), 0u32);
    loop {
        buffer.clear();
        reader.get_mut().set_limit(LONGEST_PIECE);
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().limit() == 0 {
            return Err(past_limit("has a piece of text longer than 4 MiB"));
        }
        match event.map_err(damaged)? {
            Event::Start(_) if depth == DEEPEST => return Err(damaged(())),
            Event::Start(tag) => {
                depth += 1;
                visit(Piece::Start(tag.local_name().as_ref(), Tag(&tag)))?;
            }
            Event::Empty(tag) => {
                visit(Piece::Start(tag.local_name().as_ref(), Tag(&tag)))?;
                visit(Piece::End(tag.local_name().as_ref()))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Piece::End(tag.local_name().as_ref()))?;
            }
            Event::Text(text) => visit(Piece::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Piece::Text(&text))?,
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(damaged)? {
                Some(letter) => visit(Piece::Text(letter.encode_utf8(&mut [0; 4])))?,
                None => {
                    let text = resolve_predefined_entity(&name).ok_or_else(|| damaged(()))?;
                    visit(Piece::Text(text))?;
                }
            },
            Event::Eof if depth > 0 => return Err(damaged(())),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

impl<'a> Tag<'a> {
    /// Calls `visit` with the name, without any prefix, and the value of each attribute.
    pub fn each(self, mut visit: impl FnMut(&str, &str)) {
        for attribute in self.attributes() {
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).unwrap_or_default();
            visit(attribute.key.local_name().as_ref(), &value);
        }
    }

    pub fn get(self, name: &str) -> Option<String> {
        let found = self.attributes().find(|found| found.key.local_name().as_ref() == name)?;
        Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
    }

    /// An attribute that is missing is empty.
    pub fn text(self, name: &str) -> String {
        self.get(name).unwrap_or_default()
    }

    pub fn number<T: std::str::FromStr>(self, name: &str) -> Option<T> {
        self.get(name)?.parse().ok()
    }

    pub fn is_set(self, name: &str) -> bool {
        self.0.contains(name) && matches!(self.get(name).as_deref(), Some("1" | "true"))
    }

    pub fn has_prefix(self, prefix: &str) -> bool {
        self.0.name().prefix().is_some_and(|own| own.as_ref() == prefix)
    }

    fn attributes(self) -> impl Iterator<Item = Attribute<'a>> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        let attributes = attributes.map_while(|attribute| attribute.ok());
        attributes.filter(|attribute| attribute.key.as_namespace_binding().is_none())
    }
}
