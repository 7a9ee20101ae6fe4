//! What a column holds, judged from a sample of its cells.

use ringroute_settings::{Candidate, Setting, clipped, quoted};

use crate::cell;
use crate::options::DecimalMark;
use crate::reading::{Column, letters};
use crate::source::Row;
use crate::words::{Heading, length_unit};

/// The rows that it takes before values count as evidence.
pub const ENOUGH_ROWS: usize = 3;
/// Positions are mostly in order if at most one step in this many goes against it.
const STEPS_FOR_ONE_AGAINST: usize = 5;

#[derive(Clone, Debug, Default)]
pub struct ColumnProfile {
    pub index: usize,
    pub heading: Heading,
    pub hidden: bool,
    pub letter_is_a_heading: bool,
    /// Whether its empty cells have taken the name above them.
    pub is_filled_down: bool,
    /// The number in each row of the sample, if it has one.
    pub values: Vec<Option<f64>>,
    /// The start of the text in each row of the sample, and whether it is words more than figures.
    pub texts: Vec<String>,
    pub is_text: bool,
    /// The most decimal places among its numbers.
    pub places: usize,
    /// How many cells are not empty, and how many of those are dashes, errors or unsaved formulas.
    pub filled: usize,
    pub wanting: usize,
    /// The unit that most numbers are written with, and whether most are chainage.
    pub cell_unit: Option<String>,
    pub chainage: bool,
    /// The digits between the plus sign and any decimal mark.
    pub chainage_digits: u32,
}

impl ColumnProfile {
    /// This column, with what the sample `rows` show of it.
    pub fn sampled(self, rows: &[Row<'_>], mark: Option<DecimalMark>) -> Self {
        let index = self.index;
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
        let mark = mark.or_else(shown).unwrap_or(DecimalMark::Point);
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
        let profile = Self {
            texts: rows.iter().map(|row| clipped(row.text(index), 80)).collect(),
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
            chainage_digits: voters
                .iter()
                .find(|it| it.posts.is_some())
                .map_or(0, |it| it.number.bytes().take_while(u8::is_ascii_digit).count() as u32),
            ..self
        };
        Self { is_text: profile.filled > 0 && !profile.is_figures(), ..profile }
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

    /// Whether most of its numbers have a word for goods after them, as "4 crates" has.
    pub fn holds_goods(&self) -> bool {
        self.cell_unit.as_deref().is_some_and(|unit| Heading::of(unit).quantity().is_some())
    }

    /// Whether its cells are times of day or durations, by their form or by its heading.
    pub fn holds_times(&self) -> bool {
        let times = self.texts.iter().filter(|text| cell::is_time(text)).count();
        2 * times > self.filled
            || self.holds_timetable()
            || self.heading.is_time() && self.is_numeric()
    }

    /// Whether it has times as a timetable writes them: 0534, or rising to the minute, 2304.
    pub fn holds_timetable(&self) -> bool {
        let is_time = |text: &String| {
            matches!(text.as_bytes(), [b'0'..=b'2', b'0'..=b'9', b'0'..=b'5', b'0'..=b'9'])
                && text.as_str() < "2400"
        };
        let runs_by_the_minute = self.filled >= ENOUGH_ROWS
            && self.rises()
            && self.numbers().any(|number| number % 5.0 != 0.0);
        self.texts.iter().filter(|text| is_time(text)).count() == self.filled
            && (self.texts.iter().any(|text| text.starts_with('0')) || runs_by_the_minute)
            && self.heading.quantity().is_none()
            && (!self.heading.is_foreign() || self.heading.is_time())
    }

    /// Whether it counts at least `least` rows, perhaps starting again. It may start anywhere, unless
    /// its heading says that it measures something.
    pub fn counts(&self, least: usize) -> bool {
        let restarts = |number: f64| number == 0.0 || number == 1.0;
        let steps = || self.numbers().zip(self.numbers().skip(1));
        let rising = steps().filter(|(a, b)| *b == a + 1.0).count();
        let may_start_anywhere = rising + 1 >= ENOUGH_ROWS
            && self.places == 0
            && self.heading.position().or(self.heading.quantity()).is_none();
        self.numbers().next().is_some_and(|first| restarts(first) || may_start_anywhere)
            && steps().all(|(a, b)| b == a + 1.0 || a > 2.0 && restarts(b))
            && rising + 1 >= least
            && self.cell_unit.is_none()
    }

    /// Whether it has each whole number from 0 or 1 on, once, in any order.
    pub fn ranks(&self) -> bool {
        let mut sorted =
            Self { values: self.values.clone(), heading: self.heading.clone(), ..Self::default() };
        sorted.values.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        sorted.counts(2)
    }

    pub fn rises(&self) -> bool {
        self.numbers().is_sorted() && self.numbers().next() < self.numbers().last()
    }

    pub fn mostly_rises(&self) -> bool {
        self.mostly_steps(1.0)
    }

    pub fn mostly_falls(&self) -> bool {
        self.mostly_steps(-1.0)
    }

    fn mostly_steps(&self, sign: f64) -> bool {
        let steps = || self.numbers().zip(self.numbers().skip(1)).map(|(a, b)| sign * (b - a));
        let [with, against] =
            [steps().filter(|&it| it > 0.0).count(), steps().filter(|&it| it < 0.0).count()];
        with > 0 && against * STEPS_FOR_ONE_AGAINST <= with + against
    }

    /// Whether it runs as positions do: mostly up, or steadily down.
    pub fn is_in_order(&self) -> bool {
        self.mostly_rises() || self.numbers().is_sorted_by(|a, b| a > b)
    }

    pub fn has_negatives(&self) -> bool {
        self.numbers().any(|number| number < 0.0)
    }

    pub fn column(&self) -> Column {
        Column {
            letter: letters(self.index),
            heading: self.heading.text.clone(),
            unit: None,
            index: self.index,
            chainage: None,
            key: self.letter(),
        }
    }

    pub fn label(&self) -> String {
        self.column().label()
    }

    /// The advice to give this column to `setting`.
    pub fn candidate(&self, setting: Setting) -> Candidate {
        let label = Some(&self.heading.text).filter(|text| !text.is_empty()).map(|it| quoted(it));
        Candidate::new(setting, self.letter(), label.unwrap_or_default())
    }

    /// What a filter calls it: its heading, if that can stand before an equals sign.
    pub fn filter_name(&self) -> String {
        let heading = &self.heading.text;
        if heading.is_empty() || heading.contains('=') { self.letter() } else { heading.clone() }
    }

    /// Its letter, with `=` before it if another column's heading could be taken for that.
    pub fn letter(&self) -> String {
        format!("{}{}", if self.letter_is_a_heading { "=" } else { "" }, letters(self.index))
    }
}

/// The `columns` that have the least `key`.
pub fn least_by<'a, K: Ord>(
    columns: &[&'a ColumnProfile],
    key: impl Fn(&ColumnProfile) -> K,
) -> Vec<&'a ColumnProfile> {
    let least = columns.iter().map(|column| key(column)).min();
    columns_where(columns, |column| Some(key(column)) == least)
}

/// The `columns` that pass `test`.
pub fn columns_where<'a>(
    columns: &[&'a ColumnProfile],
    test: impl Fn(&ColumnProfile) -> bool,
) -> Vec<&'a ColumnProfile> {
    columns.iter().copied().filter(|column| test(column)).collect()
}
