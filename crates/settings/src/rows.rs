//! A set of rows, by the numbers that a spreadsheet shows.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

/// It reads and prints as `7,12-14`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RowSet {
    /// Rising, and never touching.
    runs: Vec<RangeInclusive<u64>>,
}

impl RowSet {
    pub fn of(rows: RangeInclusive<u64>) -> Self {
        Self { runs: vec![rows] }
    }

    /// Adds rows that start no earlier than any that it has.
    pub fn push(&mut self, rows: RangeInclusive<u64>) {
        match self.runs.last_mut() {
            Some(last) if *rows.start() <= last.end().saturating_add(1) => {
                *last = *last.start()..=*last.end().max(rows.end());
            }
            _ => self.runs.push(rows),
        }
    }

    #[inline]
    pub fn contains(&self, row: u64) -> bool {
        !self.is_empty() && self.first_from(row) == Some(row)
    }

    /// Its first row that is `row` or later.
    pub fn first_from(&self, row: u64) -> Option<u64> {
        let run = self.runs.get(self.runs.partition_point(|run| *run.end() < row))?;
        Some(row.max(*run.start()))
    }

    /// The first row that is also in `other`.
    pub fn first_shared(&self, other: &Self) -> Option<u64> {
        let shared = |run: &RangeInclusive<u64>| {
            other.first_from(*run.start()).filter(|row| run.contains(row))
        };
        self.runs.iter().find_map(shared)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    /// Its rows, rising.
    pub fn iter(&self) -> impl Iterator<Item = u64> {
        self.runs.iter().cloned().flatten()
    }

    /// Its rows but those of `other`.
    pub fn without(&self, other: &Self) -> Self {
        let mut rest = Self::default();
        for run in &self.runs {
            let mut next = Some(*run.start());
            let overlaps =
                |gap: &&RangeInclusive<u64>| gap.end() >= run.start() && gap.start() <= run.end();
            for gap in other.runs.iter().filter(overlaps) {
                next.filter(|next| next < gap.start())
                    .inspect(|&next| rest.push(next..=gap.start() - 1));
                next = gap.end().checked_add(1);
            }
            next.filter(|next| next <= run.end()).inspect(|&next| rest.push(next..=*run.end()));
        }
        rest
    }

    pub fn runs(&self) -> &[RangeInclusive<u64>] {
        &self.runs
    }
}

impl FromIterator<u64> for RowSet {
    fn from_iter<I: IntoIterator<Item = u64>>(rows: I) -> Self {
        let mut set = Self::default();
        BTreeSet::from_iter(rows).into_iter().for_each(|row| set.push(row..=row));
        set
    }
}

impl FromStr for RowSet {
    type Err = &'static str;

    fn from_str(list: &str) -> Result<Self, Self::Err> {
        let number = |text: &str| {
            let row = text.trim().parse::<u64>().ok().filter(|&row| row > 0);
            row.ok_or("expected row numbers from 1, such as 7 or 7,12-14")
        };
        let mut runs = Vec::new();
        for item in list.split(',').filter(|item| !item.trim().is_empty()) {
            let (first, last) = item.split_once(['-', '–']).unwrap_or((item, item));
            let (first, last) = (number(first)?, number(last)?);
            if first > last {
                return Err("a range of rows must rise, as 12-14 does");
            }
            runs.push((first, last));
        }
        runs.sort_unstable();
        let mut set = Self::default();
        runs.into_iter().for_each(|(first, last)| set.push(first..=last));
        Ok(set)
    }
}

impl fmt::Display for RowSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, run) in self.runs.iter().enumerate() {
            write!(f, "{}{}", if index > 0 { "," } else { "" }, run.start())?;
            if run.end() > run.start() {
                write!(f, "-{}", run.end())?;
            }
        }
        Ok(())
    }
}

#[test]
fn a_list_in_any_order_names_each_row_once() {
    let set: RowSet = "12-14, 7,13-15,8,18446744073709551615".parse().unwrap();
    assert_eq!(set.to_string(), "7-8,12-15,18446744073709551615");
    assert!((1..20).filter(|&row| set.contains(row)).eq([7, 8, 12, 13, 14, 15]));
    assert_eq!(set.first_shared(&"1-6,9-13".parse().unwrap()), Some(12));
    assert_eq!(
        set.without(&"1-7,13".parse().unwrap()).to_string(),
        "8,12,14-15,18446744073709551615"
    );
    assert!(["0", "5-3", "x", "-2", "1-"].iter().all(|list| list.parse::<RowSet>().is_err()));
}
