//! A column of a table, as a reading names it.

use ringroute::plan::Decimal;
use ringroute_settings::{DecimalMark, Remark, quoted};
use serde::Serialize;

use crate::cell;
use crate::words::length_unit;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Column {
    #[serde(rename = "column")]
    pub letter: String,
    pub heading: String,
    pub unit: Option<String>,
    #[serde(skip)]
    pub index: usize,
    /// If its cells are chainage: the digits after the plus sign, and the places by which it was shifted.
    #[serde(skip)]
    pub chainage: Option<(u32, u32)>,
    /// The value with which a setting names it.
    #[serde(skip)]
    pub key: String,
}

impl Column {
    /// A remark about this column's cell in `row`.
    pub(crate) fn fault(&self, row: u64, text: impl Into<String>) -> Box<Remark> {
        let mut remark = Remark::new(text).in_row(row);
        remark.column = Some((self.letter.clone(), self.label()));
        remark
    }

    /// The position that `text` means if it is written as this column's cells are: 3+200, or 2,5 km.
    pub fn position_in(&self, text: &str, mark: Option<DecimalMark>) -> Option<Decimal> {
        let measure = cell::measure(text)?;
        if measure.posts.is_some() {
            let (_, shift) = self.chainage?;
            return format!("{}e-{shift}", measure.digits().replace(',', ".")).parse().ok();
        }
        let has_its_unit =
            measure.unit.is_empty() || length_unit(measure.unit)? == self.unit.as_deref()?;
        let mark = mark.or(cell::evidence(measure.number)).unwrap_or(DecimalMark::Point);
        cell::parse(measure.number, mark).ok().filter(|_| has_its_unit)
    }

    /// `B ("Km")`, or `B` alone.
    pub fn label(&self) -> String {
        match self.heading.as_str() {
            "" => self.letter.clone(),
            heading => format!("{} ({})", self.letter, quoted(heading)),
        }
    }
}

/// A spreadsheet's letters for a column: A for 0, AA for 26.
pub fn letters(column: usize) -> String {
    let before = if column >= 26 { letters(column / 26 - 1) } else { String::new() };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
