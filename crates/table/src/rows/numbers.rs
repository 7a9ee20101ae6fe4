//! Reads the numbers of a column, all in one unit and with the table's one decimal mark.

use ringroute::plan::{Decimal, PlanError};
use ringroute_settings::{Remark, Result, Setting, quoted};

use super::mark::{MarkFinder, Surroundings};
use crate::cell::{self, Measure};
use crate::options::DecimalMark;
use crate::reading::Column;
use crate::sniff::ColumnProfile;
use crate::source::{CellKind, Row};
use crate::words::{NEEDS_DISTANCE, length_unit};

pub struct NumberColumn {
    pub index: usize,
    pub column: Column,
    is_length: bool,
    /// The unit that a cell may name, in the form of [`NumberColumn::stem`].
    unit: Option<String>,
    /// Whether a number may stand without that unit.
    bare: bool,
    /// The power of ten that chainage is divided by, if the column has it.
    chainage: Option<u32>,
}

impl NumberColumn {
    pub fn of_lengths(profile: &ColumnProfile, ring: Option<Decimal>) -> Self {
        let (headed, written) =
            (profile.heading.length_unit(), profile.cell_unit.as_deref().and_then(length_unit));
        // 2+500 is 2500 m, or 2.5 km under a heading in km on a ring that is too short for metres.
        let in_km = headed == Some("km")
            && ring.is_none_or(|ring| profile.numbers().any(|number| number > ring.to_f64()));
        let unit = if profile.chainage && headed == Some("km") && !in_km {
            Some("m")
        } else {
            let is_metric_chainage = profile.chainage && profile.chainage_digits == 3;
            headed.or(written).or(is_metric_chainage.then_some("m"))
        };
        let shift = profile.chainage.then_some(if in_km { 3 } else { 0 });
        let chainage = shift.map(|shift| (profile.chainage_digits, shift));
        Self {
            index: profile.index,
            column: Column { unit: unit.map(String::from), chainage, ..profile.column() },
            is_length: true,
            unit: unit.map(String::from),
            bare: !profile.chainage && (written.is_none() || headed.is_some()),
            chainage: shift,
        }
    }

    pub fn of_goods(profile: &ColumnProfile) -> Self {
        let (headed, written) = (profile.heading.goods(), profile.cell_unit.clone());
        let agree = headed.as_deref().map(Self::stem) == written.as_deref().map(Self::stem);
        let unit = if agree { headed } else { written.clone().or(headed) };
        Self {
            index: profile.index,
            is_length: false,
            unit: unit.as_deref().map(Self::stem),
            bare: written.is_none() || agree,
            chainage: None,
            column: Column { unit, ..profile.column() },
        }
    }

    /// A word for goods without its plural.
    fn stem(word: &str) -> String {
        let word = word.to_lowercase();
        let stem = word.trim_end_matches(['s', 'n']).trim_end_matches('e');
        if stem.len() < 2 { word.clone() } else { stem.into() }
    }

    /// The number in a cell, if it is of the plainest kind.
    #[inline(always)]
    pub fn plain(&self, row: &Row<'_>, mark: Option<DecimalMark>) -> Option<Decimal> {
        let mark = match row.kind(self.index) {
            _ if !self.bare => return None,
            _ if row.is_all_text() => mark,
            CellKind { uncomputed: true, .. } | CellKind { merged: true, .. } => return None,
            CellKind { number: true, .. } => Some(DecimalMark::Point),
            _ => mark,
        };
        cell::plain(row.bytes(self.index), mark)
    }

    pub fn fault(&self, row: u64, text: impl Into<String>) -> Box<Remark> {
        self.column.fault(row, text)
    }

    /// The number in a cell; `None` if the cell is empty, or a dash in place of a length.
    pub fn read(
        &self,
        row: &Row<'_>,
        mark: &mut MarkFinder,
        context: &mut Surroundings<'_, '_>,
    ) -> Result<Option<Decimal>> {
        let (text, kind) = (row.text(self.index), row.kind(self.index));
        let fault = |text: String| self.fault(row.number, text);
        if kind.uncomputed {
            return Err(fault("its formula has no saved value; open the workbook in a spreadsheet program, and save it again".into()));
        }
        // Merged rows share one position, and one quantity between them.
        if text.is_empty() || cell::is_dash(text) || kind.merged && !self.is_length {
            return Ok((!text.is_empty() && !self.is_length).then(Decimal::default));
        }
        let Some(measure) = cell::measure(text) else {
            return Err(fault(if self.is_length && looks_like_coordinates(text) {
                format!("{} looks like coordinates; {NEEDS_DISTANCE}", quoted(text))
            } else {
                format!("found {}; {}", quoted(text), PlanError::NotANumber)
            }));
        };
        let digits = measure.digits();
        let (digits, mark) = match measure.posts {
            Some(_) => {
                let exponent = self.chainage.unwrap_or(0);
                (format!("{}e-{exponent}", digits.replace(',', ".")).into(), DecimalMark::Point)
            }
            None if kind.number => (digits, DecimalMark::Point),
            None => {
                let mark = mark.settle(&digits, self, row.number, context)?;
                (digits, mark)
            }
        };
        let number = cell::parse(&digits, mark).map_err(|error| match (error, mark) {
            (PlanError::NotANumber, mark) => {
                let name = if mark == DecimalMark::Point { "point" } else { "comma" };
                fault(format!(
                    "{} does not fit the table's decimal {name}; write all numbers one way",
                    quoted(text)
                ))
                .seeing(Setting::Decimal)
            }
            (error, _) => fault(format!("found {}; {error}", quoted(text))),
        })?;
        if number != 0.into() && !self.has_unit_of(measure) {
            let unit = if self.chainage.is_some() {
                "chainage"
            } else {
                self.column.unit.as_deref().unwrap_or("no unit")
            };
            return Err(fault(format!(
                "found {}, where the column has {unit}; correct it if it is mistyped, or else write all its numbers in one unit",
                quoted(text)
            )));
        }
        Ok(Some(number))
    }

    fn has_unit_of(&self, measure: Measure<'_>) -> bool {
        match measure.unit {
            _ if measure.posts.is_some() => self.chainage.is_some(),
            "" => self.bare,
            unit if self.is_length => {
                self.chainage.is_none()
                    && length_unit(unit).is_some_and(|unit| Some(unit) == self.unit.as_deref())
            }
            unit => Some(Self::stem(unit)) == self.unit,
        }
    }

    pub fn has_small_unit(&self) -> bool {
        matches!(self.unit.as_deref(), Some("m" | "cm" | "mm" | "ft" | "yd"))
    }
}

/// Whether a cell has degrees, or two decimals such as "52.52, 13.40".
fn looks_like_coordinates(cell: &str) -> bool {
    let decimals = cell.split([',', ';', ' ']).filter(|it| it.contains('.') && cell::is_number(it));
    cell.contains('°') || decimals.count() == 2
}
