//! How numbers are written for people: the words that follow them, separators, and chainage.

use std::fmt::{self, Display};

use super::Buffer;
use crate::plan::{Decimal, Total};
use crate::text;

/// In metres: the least distance with five digits.
const LEAST_IN_KILOMETRES: f64 = 10_000.0;

/// The units of distance and of quantity, such as `km` and `crates`. They label numbers in sheets,
/// pictures and HTML reports, and convert nothing but [long distances in metres](Self::with_separators).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Units {
    distance: String,
    quantity: String,
    has_separators: bool,
    /// The digits after the plus sign, and the decimal places of a position that they stand for.
    chainage: Option<(u32, u32)>,
}

impl Units {
    /// An empty unit leaves its numbers bare. One of more than 20 letters is shortened.
    pub fn new(distance: &str, quantity: &str) -> Self {
        let [distance, quantity] = [distance, quantity].map(|unit| text::shorten(unit.trim(), 20));
        Self { distance, quantity, ..Self::default() }
    }

    /// Writes numbers from 10,000 on with commas between the thousands, and such distances in metres as
    /// kilometres. Positions keep their unit.
    #[must_use]
    pub fn with_separators(self) -> Self {
        Self { has_separators: true, ..self }
    }

    /// Writes positions as chainage, with 1 to 9 `digits` after the plus sign, after multiplying them by
    /// 10^`shift`. With 3 digits, `11+975` is 11975 at a shift of 0, and 11.975 at one of 3.
    #[must_use]
    pub fn with_chainage(self, digits: u32, shift: u32) -> Self {
        Self { chainage: Some((digits.clamp(1, 9), shift.min(9))), ..self }
    }

    /// The words for distance and for quantity.
    pub fn words(&self) -> [&str; 2] {
        [&self.distance, &self.quantity]
    }

    /// `number` with the unit of distance.
    pub fn distance(&self, number: impl Display) -> impl Display {
        let number = number.to_string();
        match self.in_kilometres(&number) {
            Some(kilometres) => self.labelled(kilometres, "km"),
            None => self.labelled(number, &self.distance),
        }
    }

    /// The digits of a distance with the point moved, if it is long and in metres.
    fn in_kilometres(&self, number: &str) -> Option<String> {
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let is_long = whole.len() > 4 && whole.bytes().all(|byte| byte.is_ascii_digit());
        (self.has_separators && is_long && self.is_in_metres()).then(|| {
            let (kilometres, metres) = whole.split_at(whole.len() - 3);
            format!("{kilometres}.{metres}{fraction}")
                .trim_end_matches('0')
                .trim_end_matches('.')
                .into()
        })
    }

    /// Whether [`distance`](Self::distance) writes this one in kilometres, though the unit is metres.
    pub(super) fn turns_to_kilometres(&self, distance: Total) -> bool {
        self.in_kilometres(&distance.to_string()).is_some()
    }

    pub(super) fn is_in_metres(&self) -> bool {
        ["m", "metre", "metres", "meter", "meters"]
            .iter()
            .any(|word| self.distance.eq_ignore_ascii_case(word))
    }

    /// Such as `1446 tonne-km`, for a `product` of a quantity and a distance in a plan of this `total`.
    pub(super) fn quantity_times_distance(&self, product: f64, total: Total) -> String {
        let (product, distance) = match self.is_in_metres() && total.to_f64() >= LEAST_IN_KILOMETRES
        {
            true => (product / 1000.0, "km"),
            false => (product, self.distance.as_str()),
        };
        let number = match product {
            100.0.. => format!("{product:.0}"),
            _ => format!("{product:.2}").trim_end_matches('0').trim_end_matches('.').into(),
        };
        match (singular(&self.quantity), distance) {
            (_, "") => self.bare(number).to_string(),
            ("", distance) => format!("{} unit-{distance}", self.bare(number)),
            (quantity, distance) => format!("{} {quantity}-{distance}", self.bare(number)),
        }
    }

    /// `number` with the unit of quantity.
    pub fn quantity(&self, number: impl Display) -> impl Display {
        self.labelled(number, &self.quantity)
    }

    pub(super) fn bare(&self, number: impl Display) -> impl Display {
        self.labelled(number, "")
    }

    pub(super) fn position(&self, position: Decimal) -> String {
        let Some((digits, shift)) = self.chainage.filter(|_| position.signum() >= 0) else {
            return self.labelled(position, &self.distance).to_string();
        };
        const ONE: i128 = 1_000_000_000;
        let (billionths, post) =
            (position.billionths() * 10i128.pow(shift), ONE * 10i128.pow(digits));
        let fraction = format!(".{:09}", billionths % ONE);
        let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
        format!("{}+{:02$}{fraction}", billionths / post, billionths % post / ONE, digits as usize)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_position(&self, out: &mut Buffer, position: Decimal) {
        match self.chainage {
            Some(_) => _ = out.put(&self.position(position)),
            None => self.write_labelled(out, position, &self.distance),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_distance(&self, out: &mut Buffer, number: Decimal) {
        match self.has_separators {
            true => _ = out.show(self.distance(number)),
            false => self.write_labelled(out, number, &self.distance),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_quantity(&self, out: &mut Buffer, number: Decimal) {
        self.write_labelled(out, number, &self.quantity);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_labelled(&self, out: &mut Buffer, number: Decimal, unit: &str) {
        if self.has_separators {
            out.show(self.bare(number));
        } else {
            out.number(number);
        }
        if !unit.is_empty() {
            out.put(" ").put(if number == 1.into() { singular(unit) } else { unit });
        }
    }

    /// A heading over distances, such as `total (km)`.
    pub(super) fn distance_title(&self, title: &str) -> String {
        Self::title(title, &self.distance)
    }

    pub(super) fn quantity_title(&self, title: &str) -> String {
        Self::title(title, &self.quantity)
    }

    fn title(title: &str, unit: &str) -> String {
        if unit.is_empty() { title.into() } else { format!("{title} ({unit})") }
    }

    fn labelled(&self, number: impl Display, unit: &str) -> impl Display {
        fmt::from_fn(move |f| {
            let mut number = number.to_string();
            let unit = if number == "1" { singular(unit) } else { unit };
            let (start, end) =
                (usize::from(number.starts_with('-')), number.find('.').unwrap_or(number.len()));
            if self.has_separators && end - start > 4 {
                (start + 1..end - 2).rev().step_by(3).for_each(|at| number.insert(at, ','));
            }
            write!(f, "{number}{}{unit}", if unit.is_empty() { "" } else { " " })
        })
    }
}

/// The singular of a regular English plural; any other word as it is.
fn singular(unit: &str) -> &str {
    let ends = |endings: &[&str]| endings.iter().any(|ending| unit.ends_with(ending));
    if ends(&["xes", "ches", "shes", "sses"]) {
        &unit[..unit.len() - 2]
    } else if unit.len() > 3 && ends(&["s"]) && !ends(&["ss", "ies", "is", "us"]) {
        &unit[..unit.len() - 1]
    } else {
        unit
    }
}

#[test]
fn large_numbers_have_separators_and_chainage_keeps_its_form() {
    let units = Units::new("m", "").with_separators();
    let written = ["9999", "-123456.7891", "1234567"].map(|it| units.position(it.parse().unwrap()));
    assert_eq!(written, ["9999 m", "-123,456.7891 m", "1,234,567 m"]);
    let written =
        ["9999.5", "10000", "10000.05", "16537400"].map(|it| units.distance(it).to_string());
    assert_eq!(written, ["9999.5 m", "10 km", "10.00005 km", "16,537.4 km"]);
    assert_eq!(units.clone().with_chainage(3, 0).position(11_075.into()), "11+075");
    assert_eq!(units.with_chainage(3, 3).position("2.0505".parse().unwrap()), "2+050.5");
}
