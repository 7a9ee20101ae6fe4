//! The words that follow numbers in what people read.

use std::fmt::{self, Display};

use super::Buffer;
use crate::plan::Decimal;
use crate::text;

/// The units of distance and of quantity, such as `km` and `crates`. They label numbers in sheets,
/// pictures and HTML reports, and convert nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Units {
    distance: String,
    quantity: String,
}

impl Units {
    /// An empty unit leaves its numbers bare. One of more than 20 letters is shortened.
    pub fn new(distance: &str, quantity: &str) -> Self {
        let [distance, quantity] = [distance, quantity].map(|unit| text::shorten(unit.trim(), 20));
        Self { distance, quantity }
    }

    /// The words for distance and for quantity.
    pub fn words(&self) -> [&str; 2] {
        [&self.distance, &self.quantity]
    }

    /// `number` with the unit of distance.
    pub fn distance(&self, number: impl Display) -> impl Display {
        labelled(number, &self.distance)
    }

    /// `number` with the unit of quantity.
    pub fn quantity(&self, number: impl Display) -> impl Display {
        labelled(number, &self.quantity)
    }

    #[inline(always)]
    pub(super) fn write_distance(&self, out: &mut Buffer, number: Decimal) {
        write_labelled(out, number, &self.distance);
    }

    #[inline(always)]
    pub(super) fn write_quantity(&self, out: &mut Buffer, number: Decimal) {
        write_labelled(out, number, &self.quantity);
    }

    /// An axis's title, such as `total (km)`.
    pub(super) fn title(&self, title: &str) -> String {
        match if title == "capacity" { &self.quantity } else { &self.distance }.as_str() {
            "" => title.into(),
            unit => format!("{title} ({unit})"),
        }
    }
}

#[inline(always)]
fn write_labelled(out: &mut Buffer, number: Decimal, unit: &str) {
    out.number(number);
    if !unit.is_empty() {
        out.put(" ").put(if number == 1.into() { singular(unit) } else { unit });
    }
}

fn labelled(number: impl Display, unit: &str) -> impl Display {
    fmt::from_fn(move |f| match unit {
        "" => number.fmt(f),
        _ => {
            let number = number.to_string();
            write!(f, "{number} {}", if number == "1" { singular(unit) } else { unit })
        }
    })
}

/// The singular of a regular English plural; any other word as it is.
fn singular(unit: &str) -> &str {
    let ends = |endings: &[&str]| endings.iter().any(|ending| unit.ends_with(ending));
    match () {
        () if ends(&["xes", "ches", "shes", "sses"]) => &unit[..unit.len() - 2],
        () if unit.len() > 3 && ends(&["s"]) && !ends(&["ss", "ies", "is", "us"]) => {
            &unit[..unit.len() - 1]
        }
        () => unit,
    }
}
