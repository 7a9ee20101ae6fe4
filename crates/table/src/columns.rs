//! Decides which column is the position, the quantity and the name.

use anyhow::{Result, bail, ensure};

use crate::header::Sample;
use crate::rows::{letters, quoted};
use crate::vocabulary::{self, Fit};
use crate::{Notes, Options};

/// No column has two roles, and each has a label.
pub struct Columns {
    pub position: usize,
    pub quantity: Option<usize>,
    pub name: Option<usize>,
    /// What messages call each column that the table has.
    pub labels: Vec<String>,
}

/// The columns that have no role yet.
struct Chooser<'a> {
    sample: &'a Sample<'a>,
    labels: Vec<String>,
    free: Vec<usize>,
}

impl Columns {
    pub fn choose(sample: &Sample<'_>, options: &Options, notes: &mut Notes) -> Result<Self> {
        let label = |column: usize| match sample.heading(column) {
            "" => letters(column),
            heading => format!("{} ({})", letters(column), quoted(heading)),
        };
        let free: Vec<usize> = (0..sample.width()).collect();
        let mut chooser =
            Chooser { sample, labels: free.iter().copied().map(label).collect(), free };

        let position = chooser.asked(&options.position_column, "--position-column")?;
        let ones = options.quantity_column.as_deref() == Some("none");
        let quantity = if ones {
            None
        } else {
            chooser.asked(&options.quantity_column, "--quantity-column")?
        };
        let name = chooser.asked(&options.name_column, "--name-column")?;

        let (position, mut quantity) = match position {
            Some(position) => (position, quantity),
            None if sample.header.is_some() => (chooser.position(notes)?, quantity),
            None => chooser.without_header(quantity, ones, notes)?,
        };
        if quantity.is_none() && !ones {
            quantity = chooser.quantity(notes)?;
        }
        let name = name.or_else(|| chooser.name());
        let doubts = chooser.possible_quantities();
        if quantity.is_none() && !ones && !doubts.is_empty() {
            notes.add(format!(
                "each row counts as quantity 1, and column {} is not used; --quantity-column names the quantity, or none",
                chooser.list(&doubts)
            ));
        }
        Ok(Self { position, quantity, name, labels: chooser.labels })
    }
}

impl Chooser<'_> {
    fn take(&mut self, column: usize) -> usize {
        self.free.retain(|&free| free != column);
        column
    }

    fn matching(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        self.free.iter().copied().filter(|&column| test(column)).collect()
    }

    fn list(&self, columns: &[usize]) -> String {
        let more = if columns.len() > 12 { " or …" } else { "" };
        columns
            .iter()
            .take(12)
            .map(|&column| self.labels[column].as_str())
            .collect::<Vec<_>>()
            .join(" or ")
            + more
    }

    /// The column that a flag names: by its heading, else by its number or letters.
    fn asked(&mut self, wanted: &Option<String>, flag: &str) -> Result<Option<usize>> {
        let Some(wanted) = wanted.as_deref().map(str::trim) else { return Ok(None) };
        let tests: [&dyn Fn(usize) -> bool; 3] = [
            &|column| self.sample.heading(column) == wanted,
            &|column| vocabulary::resembles(self.sample.heading(column), wanted),
            &|column| {
                wanted.parse() == Ok(column + 1) || wanted.eq_ignore_ascii_case(&letters(column))
            },
        ];
        let found =
            tests.into_iter().map(|test| self.matching(test)).find(|found| !found.is_empty());
        match found.as_deref() {
            Some(&[column]) => Ok(Some(self.take(column))),
            Some(several) => bail!(
                "{flag} {} could be column {}; give its letter",
                quoted(wanted),
                self.list(several)
            ),
            None => bail!(
                "{flag} {} is no unused column; give the heading or letter of {}",
                quoted(wanted),
                self.list(&self.free)
            ),
        }
    }

    fn position(&mut self, notes: &mut Notes) -> Result<usize> {
        let fit = |column: usize| vocabulary::position(self.sample.heading(column));
        let mut found = self.matching(|column| {
            fit(column) == Some(Fit::Sure)
                || fit(column).is_some() && self.sample.is_numeric(column)
        });
        if found.iter().any(|&column| self.sample.is_numeric(column)) {
            found.retain(|&column| self.sample.is_numeric(column));
        } else if found.is_empty() {
            found = self.matching(|column| fit(column).is_some());
        }
        // A column called "position" stands above gaps and bare units, but nothing else does.
        if found.iter().any(|&column| fit(column) == Some(Fit::Sure)) {
            found.retain(|&column| fit(column) <= Some(Fit::Likely));
        }
        let column = match found[..] {
            [column] => column,
            [] => bail!(
                "no heading says position; use --position-column with the heading or letter of {}",
                self.list(&self.free)
            ),
            _ => bail!(
                "column {} could be the position; use --position-column with the one that has the running distance from the start",
                self.list(&found)
            ),
        };
        let label = &self.labels[column];
        ensure!(
            fit(column) != Some(Fit::Gap),
            "column {label} looks like the gap between stops; add a column with the running distance, or insist with --position-column"
        );
        if fit(column) == Some(Fit::Maybe) {
            notes.add(format!(
                "column {label} is taken as the position; --position-column names another"
            ));
        }
        Ok(self.take(column))
    }

    /// The position and quantity of a table without a header: its numeric columns, in that order.
    fn without_header(
        &mut self,
        quantity: Option<usize>,
        ones: bool,
        notes: &mut Notes,
    ) -> Result<(usize, Option<usize>)> {
        let mut numeric = self.matching(|column| self.sample.is_numeric(column));
        let wanted = if quantity.is_some() || ones { 1 } else { 2 };
        if numeric.len() == wanted + 1 && !ones && self.sample.counts_rows(numeric[0]) {
            numeric.remove(0);
        }
        ensure!(
            !numeric.is_empty(),
            "there is no column of numbers; expected a position in each row, with commas, semicolons or tabs between cells"
        );
        ensure!(
            numeric.len() <= wanted,
            "there is no header, and column {} could be the position; use --position-column and --quantity-column",
            self.list(&numeric)
        );
        let (position, quantity) =
            (self.take(numeric[0]), numeric.get(1).map(|&column| self.take(column)).or(quantity));
        let rest = quantity.map_or("each row counts as quantity 1".into(), |column| {
            format!("column {} the quantity", letters(column))
        });
        notes.add(format!(
            "there is no header, so column {} is the position and {rest}",
            letters(position)
        ));
        Ok((position, quantity))
    }

    fn quantity(&mut self, notes: &mut Notes) -> Result<Option<usize>> {
        let fit = |column: usize| vocabulary::quantity(self.sample.heading(column));
        let mut found = self.matching(|column| fit(column) == Some(Fit::Sure));
        let sure = !found.is_empty();
        if !sure || found.len() > 1 && found.iter().any(|&column| self.sample.is_numeric(column)) {
            let least = if sure { Fit::Sure } else { Fit::Likely };
            found = self
                .matching(|column| fit(column) == Some(least) && self.sample.is_numeric(column));
        }
        ensure!(
            found.len() < 2,
            "column {} could be the quantity; choose with --quantity-column",
            self.list(&found)
        );
        let column = found.first().map(|&column| self.take(column));
        if let Some(column) = column.filter(|_| !sure && !self.possible_quantities().is_empty()) {
            notes.add(format!(
                "column {} is taken as the quantity; --quantity-column names another",
                self.labels[column]
            ));
        }
        Ok(column)
    }

    /// A column of text if there is one, by the best heading; numbers only under a fitting heading.
    fn name(&mut self) -> Option<usize> {
        let rank = |&column: &usize| {
            let (fit, numeric) =
                (vocabulary::name(self.sample.heading(column)), self.sample.is_numeric(column));
            let usable = self.sample.cells(column).next().is_some()
                && (fit.is_some() || !numeric && !self.has_digits(column));
            usable.then_some((fit.is_none(), numeric, fit, column))
        };
        self.free.iter().filter_map(rank).min().map(|best| self.take(best.3))
    }

    /// Whether most cells of a column start with a digit, as "5 pcs" does.
    fn has_digits(&self, column: usize) -> bool {
        let digits =
            self.sample.cells(column).filter(|cell| cell.starts_with(|c: char| c.is_ascii_digit()));
        2 * digits.count() > self.sample.cells(column).count()
    }

    fn possible_quantities(&self) -> Vec<usize> {
        self.matching(|column| {
            let heading = self.sample.heading(column);
            let index = vocabulary::is_serial(heading) && self.sample.counts_rows(column);
            let unseen = !heading.is_empty() && self.sample.cells(column).next().is_none();
            !index && (self.sample.is_numeric(column) || self.has_digits(column) || unseen)
        })
    }
}
