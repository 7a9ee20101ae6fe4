//! What a column holds, judged from a sample of its cells.

use super::heading::Heading;
use super::vocabulary::length_unit;
use crate::cell::{self, Mark};
use crate::reading::letters;
use crate::source::Row;
use crate::{Candidate, Column};

#[derive(Clone, Debug, Default)]
pub struct Profile {
    pub index: usize,
    pub heading: Heading,
    pub hidden: bool,
    /// The number in each row of the sample, if it has one.
    pub values: Vec<Option<f64>>,
    /// The most decimal places among them.
    pub places: usize,
    /// How many cells are not empty, and how many of those are dashes, errors or unsaved formulas.
    pub filled: usize,
    pub wanting: usize,
    /// The unit that most numbers are written with, and whether most are chainage.
    pub cell_unit: Option<String>,
    pub chainage: bool,
}

impl Profile {
    pub fn of(index: usize, heading: Heading, rows: &[Row<'_>], mark: Option<Mark>) -> Self {
        let measures: Vec<_> = rows
            .iter()
            .map(|row| cell::measure(row.text(index)).filter(|_| !row.kind(index).uncomputed))
            .collect();
        let shown = || {
            measures
                .iter()
                .flatten()
                .filter(|m| m.number.contains(['.', ',']))
                .find_map(|m| cell::evidence(m.number))
        };
        let mark = mark.or_else(shown).unwrap_or(Mark::Point);
        let numbers = measures.iter().map(|measure| {
            let digits = measure.as_ref()?.digits();
            cell::plain(digits.as_bytes(), Some(mark)).or_else(|| {
                cell::parse(&digits, mark).or_else(|_| cell::parse(&digits, mark.other())).ok()
            })
        });
        let numbers: Vec<_> = numbers.collect();
        let cells = rows
            .iter()
            .map(|row| (row.text(index), row.kind(index)))
            .filter(|cell| !cell.0.is_empty());
        let wanting = cells
            .clone()
            .filter(|(text, kind)| kind.uncomputed || cell::is_dash(text) || cell::is_error(text));

        // A bare 0 needs no unit, so it has no vote.
        let voters: Vec<_> = measures
            .iter()
            .flatten()
            .filter(|measure| measure.number != "0" || measure.posts.is_some())
            .collect();
        let mut units: Vec<&str> =
            voters.iter().map(|measure| measure.unit).filter(|unit| !unit.is_empty()).collect();
        let worded = 2 * units.len() > voters.len();
        units.sort_unstable();
        let commonest =
            units.chunk_by(|a, b| a == b).max_by_key(|same| (same.len(), same[0].len()));
        Self {
            index,
            heading,
            hidden: false,
            values: numbers.iter().map(|number| number.map(|number| number.to_f64())).collect(),
            places: numbers
                .iter()
                .flatten()
                .map(|number| number.to_string().split('.').nth(1).map_or(0, str::len))
                .max()
                .unwrap_or(0),
            filled: cells.count(),
            wanting: wanting.count(),
            cell_unit: commonest.filter(|_| worded).map(|same| same[0].into()),
            chainage: 2 * voters.iter().filter(|measure| measure.posts.is_some()).count()
                > voters.len(),
        }
    }

    pub fn numbers(&self) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().flatten().copied()
    }

    /// Whether at least half of its cells are numbers, those that want one aside.
    pub fn is_numeric(&self) -> bool {
        let numbers = self.numbers().count();
        numbers > 0 && 2 * numbers >= self.filled - self.wanting
    }

    /// The same, or it has nothing but cells that want a number. Under a fitting heading that will do.
    pub fn is_measured(&self) -> bool {
        self.is_numeric() || self.wanting > 0 && 2 * self.wanting >= self.filled
    }

    /// Whether it is numbers with no word after them, or lengths. "12 High St" and "3B" are neither.
    pub fn is_figures(&self) -> bool {
        self.is_numeric() && (self.cell_unit.is_none() || self.holds_lengths())
    }

    pub fn holds_lengths(&self) -> bool {
        self.is_numeric()
            && (self.chainage || self.cell_unit.as_deref().and_then(length_unit).is_some())
    }

    /// Whether it counts at least `least` rows, from 0 or from 1, perhaps starting again.
    pub fn counts(&self, least: usize) -> bool {
        let restarts = |number: f64| number == 0.0 || number == 1.0;
        let steps = || self.numbers().zip(self.numbers().skip(1));
        let rising = steps().filter(|(a, b)| *b == a + 1.0).count();
        self.numbers().next().is_some_and(restarts)
            && steps().all(|(a, b)| b == a + 1.0 || a > 2.0 && restarts(b))
            && rising + 1 >= least
            && self.cell_unit.is_none()
    }

    /// Whether it has each whole number from 0 or 1 on, once, in any order.
    pub fn ranks(&self) -> bool {
        let mut sorted = Self { values: self.values.clone(), ..Self::default() };
        sorted.values.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        sorted.counts(2)
    }

    pub fn rises(&self) -> bool {
        self.numbers().is_sorted() && self.numbers().next() < self.numbers().last()
    }

    /// Whether each of its numbers is the one before plus a number of `gaps`, from its own row or
    /// from the row before, to within rounding, over at least `least` steps.
    pub fn is_running_sum_of(&self, gaps: &Self, least: usize) -> bool {
        let rounding = |places: usize| if places == 0 { 0.0 } else { 10f64.powi(-(places as i32)) };
        // Whole numbers are taken as rounded only if they are large, or beside finer ones.
        let coarse = self.places != gaps.places || gaps.numbers().take(9).sum::<f64>() > 200.0;
        let slack = if coarse {
            10f64.powi(-(self.places.min(gaps.places) as i32))
        } else {
            rounding(self.places)
        };
        let fits = |shift: usize, scale: f64| {
            let steps = (1..self.values.len()).filter_map(|at| {
                Some((
                    self.values[at]? - self.values[at - 1]?,
                    gaps.values[at - shift]? * scale,
                    self.values[at]?,
                ))
            });
            let (mut count, mut off, mut all) = (0, 0.0, 0.0);
            // A fall is the start of another route.
            for (step, gap, _) in steps.filter(|&(step, gap, value)| step >= 0.0 || value > gap) {
                if (step - gap).abs() > slack * 1.001 + 1e-9 {
                    return false;
                }
                (count, off, all) = (count + 1, off + (step - gap).abs(), all + gap);
            }
            count >= least && all > 0.0 && off <= 0.15 * all
        };
        let in_metres =
            gaps.heading.length_unit() == Some("m") && self.heading.length_unit() == Some("km");
        [0, 1].into_iter().any(|shift| fits(shift, if in_metres { 0.001 } else { 1.0 }))
    }

    pub fn column(&self) -> Column {
        Column { letter: letters(self.index), heading: self.heading.text.clone(), unit: None }
    }

    pub fn label(&self) -> String {
        self.column().label()
    }

    pub fn candidate(&self) -> Candidate {
        let heading = Some(&self.heading.text).filter(|heading| !heading.is_empty());
        Candidate::new(
            letters(self.index),
            heading.map(|heading| crate::remark::quoted(heading)).unwrap_or_default(),
        )
    }
}

pub fn candidates(columns: &[&Profile]) -> Vec<Candidate> {
    columns.iter().map(|column| column.candidate()).collect()
}

/// Keeps the columns that pass `test`, unless none does.
pub fn prefer(columns: &mut Vec<&Profile>, test: impl Fn(&Profile) -> bool) {
    if columns.iter().any(|column| test(column)) {
        columns.retain(|column| test(column));
    }
}
