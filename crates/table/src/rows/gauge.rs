//! Reads the numbers of a column, all in one unit and with the table's one decimal mark.

use ringroute::plan::{Decimal, PlanError};

use crate::cell::{self, Mark, Measure};
use crate::layout::{Filters, Profile, length_unit};
use crate::remark::{Result, quoted};
use crate::source::{Block, Dialect, Row, Rows};
use crate::{Candidate, Column, Reading, Remark, Setting};

/// The rows searched for a number that shows the decimal mark.
const LOOK_AHEAD: usize = 5000;

pub struct Gauge {
    pub index: usize,
    pub column: Column,
    is_length: bool,
    /// The unit that a cell may name, in the form of [`Gauge::stem`].
    unit: Option<String>,
    /// Whether a number may stand without that unit.
    bare: bool,
    /// What chainage is divided by, if the column has it.
    chainage: Option<u32>,
}

/// What is needed to settle the decimal mark when a number could be read in two ways.
pub struct Context<'a, 'r> {
    pub block: &'a Block,
    pub rest: &'a mut Rows<'r>,
    pub reading: &'a mut Reading,
}

pub struct Marks<'a> {
    pub mark: Option<Mark>,
    /// The columns whose numbers count as evidence, in the rows that the filters keep.
    pub columns: Vec<usize>,
    pub filters: &'a Filters,
}

impl Gauge {
    pub fn of_lengths(profile: &Profile, ring: Option<Decimal>) -> Self {
        let (headed, written) =
            (profile.heading.length_unit(), profile.cell_unit.as_deref().and_then(length_unit));
        // 2+500 is 2500 m, or 2.5 km under a heading in km on a ring that is too short for metres.
        let in_km = headed == Some("km")
            && ring.is_none_or(|ring| profile.numbers().any(|number| number > ring.to_f64()));
        let unit = if profile.chainage && headed == Some("km") && !in_km {
            Some("m")
        } else {
            headed.or(written)
        };
        Self {
            index: profile.index,
            column: Column { unit: unit.map(String::from), ..profile.column() },
            is_length: true,
            unit: unit.map(String::from),
            bare: !profile.chainage && (written.is_none() || headed.is_some()),
            chainage: profile.chainage.then_some(if in_km { 3 } else { 0 }),
        }
    }

    pub fn of_goods(profile: &Profile) -> Self {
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
    pub fn plain(&self, row: &Row<'_>, mark: Option<Mark>) -> Option<Decimal> {
        let kind = row.kind(self.index);
        if !self.bare || kind.uncomputed || kind.merged {
            return None;
        }
        cell::plain(row.bytes(self.index), if kind.number { Some(Mark::Point) } else { mark })
    }

    pub fn fault(&self, row: u64, text: impl Into<String>) -> Box<Remark> {
        Remark::new(text).at(row, self.column.clone())
    }

    /// The number in a cell; `None` if the cell is empty, or a dash in place of a length.
    pub fn read(
        &self,
        row: &Row<'_>,
        marks: &mut Marks<'_>,
        context: &mut Context<'_, '_>,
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
            let degrees = text.contains('°')
                || text
                    .split([',', ';', ' '])
                    .filter(|part| part.contains('.') && cell::is_number(part))
                    .count()
                    == 2;
            return Err(fault(match degrees && self.is_length {
                true => format!(
                    "{} looks like coordinates; {}",
                    quoted(text),
                    crate::layout::NEEDS_DISTANCE
                ),
                false => format!("found {}; {}", quoted(text), PlanError::NotANumber),
            }));
        };
        let digits = measure.digits();
        let digits = if measure.posts.is_some() { digits.replace(',', ".") } else { digits.into() };
        let mark = if kind.number || measure.posts.is_some() {
            Mark::Point
        } else {
            self.settle(&digits, row, marks, context)?
        };
        let digits = format!(
            "{digits}{}",
            if measure.posts.is_some() && self.chainage == Some(3) { "e-3" } else { "" }
        );
        let number = cell::parse(&digits, mark).map_err(|error| match (error, mark) {
            (PlanError::NotANumber, mark) => {
                let name = if mark == Mark::Point { "point" } else { "comma" };
                fault(format!(
                    "{} does not fit the table's decimal {name}; write all numbers one way",
                    quoted(text)
                ))
                .asking(Setting::Decimal, [])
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
                "found {}, where the column has {unit}; write all its numbers in one unit",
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

    /// The decimal mark with which to read `number`.
    fn settle(
        &self,
        number: &str,
        row: &Row<'_>,
        marks: &mut Marks<'_>,
        context: &mut Context<'_, '_>,
    ) -> Result<Mark> {
        let (None, [Ok(point), Ok(comma)]) =
            (marks.mark, [Mark::Point, Mark::Comma].map(|mark| cell::parse(number, mark)))
        else {
            marks.mark = marks.mark.or_else(|| cell::evidence(number));
            return Ok(marks.mark.unwrap_or(Mark::Point));
        };
        if point == comma {
            return Ok(Mark::Point);
        }
        let shown = |other: Row<'_>| {
            let typed = marks.columns.iter().filter(|&&column| {
                !other.kind(column).number
                    && other.number >= row.number
                    && marks.filters.keep(&other)
            });
            typed
                .filter_map(|&column| cell::measure(other.text(column)))
                .find_map(|measure| cell::evidence(measure.number))
        };
        let dialect = context.rest.dialect;
        let found = context.block.rows().chain(context.rest.peek(LOOK_AHEAD)?).find_map(shown);
        let doubt = |text: String| {
            let choices = [
                Candidate::new("point", point.to_string()),
                Candidate::new("comma", comma.to_string()),
            ];
            self.fault(row.number, text).asking(Setting::Decimal, choices)
        };
        let small_unit = matches!(self.unit.as_deref(), Some("m" | "cm" | "mm" | "ft" | "yd"));
        match (found, number.contains('.'), dialect) {
            (Some(_), ..) => {}
            (None, true, Some(Dialect::Delimited(b','))) if !small_unit => {}
            (None, true, Some(Dialect::Delimited(b',' | b'\t') | Dialect::Aligned(_))) => {
                context.reading.note(doubt(format!(
                    "{} is read as {point}, though it may mean {comma}",
                    quoted(number)
                )));
            }
            _ => return Err(doubt(format!("{} could be {point} or {comma}", quoted(number)))),
        }
        Ok(*marks.mark.insert(found.unwrap_or(Mark::Point)))
    }
}
