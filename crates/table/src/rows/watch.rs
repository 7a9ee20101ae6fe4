//! What is noticed while stops go by, and said at the end.

use ringroute::plan::{Decimal, Depot};

use super::summary::Above;
use crate::layout::{Heading, Layout, Sense, ask_about_gaps, is_same_text};
use crate::remark::{Result, quoted};
use crate::source::{Hidden, Row};
use crate::{Candidate, Options, Reading, Remark, Setting};

#[derive(Default)]
pub struct Watch {
    hidden: Hidden,
    /// The depot's name in lower case, if other columns must be searched for it.
    wanted: Option<String>,
    namesakes: Vec<Decimal>,
    /// The first hidden row that is a stop, and how many are.
    unseen: Option<(u64, u64)>,
    /// The rows that are called Depot.
    depots: Vec<(u64, String, Decimal)>,
    /// The rows that follow a blank one, with the stops before each.
    after_blanks: Vec<(u64, u64)>,
}

impl Watch {
    pub fn new(layout: &Layout, options: &Options, hidden: Hidden) -> Self {
        let wanted = match &options.depot {
            Some(Depot::Named(name)) if !layout.other_names.is_empty() => Some(name.to_lowercase()),
            _ => None,
        };
        Self { hidden, wanted, ..Self::default() }
    }

    /// Whether [`Watch::stop`] must see every stop.
    pub fn is_busy(&self) -> bool {
        self.wanted.is_some() || !self.hidden.rows.is_empty()
    }

    pub fn stop(&mut self, row: &Row<'_>, position: Decimal, layout: &Layout) {
        let is_wanted = |wanted: &String| {
            layout.other_names.iter().any(|&column| is_same_text(row.text(column), wanted))
        };
        if self.namesakes.len() < 2
            && self.wanted.as_ref().is_some_and(is_wanted)
            && !self.namesakes.contains(&position)
        {
            self.namesakes.push(position);
        }
        let runs = &self.hidden.rows;
        if runs
            .get(runs.partition_point(|run| *run.end() < row.number))
            .is_some_and(|run| run.contains(&row.number))
        {
            self.unseen.get_or_insert((row.number, 0)).1 += 1;
        }
    }

    pub fn name(&mut self, row: u64, name: &str, position: Decimal) {
        if self.depots.len() < 10 && Heading::of(name).has(Sense::Depot) {
            self.depots.push((row, name.into(), position));
        }
    }

    pub fn blank_before(&mut self, row: u64, stops: u64) {
        if self.after_blanks.len() < 2 && stops > 0 {
            self.after_blanks.push((row, stops));
        }
    }

    pub fn finish(
        self,
        layout: &Layout,
        options: &Options,
        above: &Above,
        ring: Option<Decimal>,
        reading: &mut Reading,
    ) -> Result<()> {
        reading.namesakes = self.namesakes;
        if let Some((first, count)) = self.unseen {
            let more = if count > 1 {
                format!(", as are {} more like it", count - 1)
            } else {
                String::new()
            };
            let text =
                format!("it is hidden or filtered out in the workbook, but is planned{more}");
            reading.note(Remark::new(text).in_row(first).asking(Setting::Where, []));
        }
        let at_origin = |position: Decimal| position == 0.into() || Some(position) == ring;
        if let Some((row, name, position)) = self.depots.first().filter(|_| {
            options.depot.is_none() && !self.depots.iter().any(|depot| at_origin(depot.2))
        }) {
            let text = format!("{} is at {position}, but the carrier reloads at 0", quoted(name));
            reading.note(
                Remark::new(text)
                    .in_row(*row)
                    .asking(Setting::Depot, [Candidate::new(position.to_string(), "that stop")]),
            );
        }
        if let [(row, before)] = self.after_blanks[..]
            && layout.quantity.is_none()
            && (1..=3).contains(&(above.all.count - before))
            && before > 3
        {
            reading.note(
                Remark::new("from here on the rows stand apart from the table, but count as stops")
                    .in_row(row),
            );
        }

        let length = ring
            .filter(|_| layout.may_be_gaps && above.fell && above.all.count > 2)
            .map(Decimal::billionths);
        let Some(length) = length else { return Ok(()) };
        let (sum, column) = (above.all.positions, layout.position.label());
        let rounding =
            i128::from(above.all.count.isqrt()) * 10i128.pow(9 - layout.position.places as u32) / 2;
        if (sum - length).abs()
            <= if layout.position.places > 0 { rounding.min(length / 100) } else { 0 }
        {
            return Err(ask_about_gaps(format!(
                "column {column} is in no order and adds up to the ring's length, so it may be gaps"
            )));
        }
        if sum < length && above.all.count > 3 {
            reading.note(ask_about_gaps(format!("column {column} is read as positions, though it is in no order and would fit the ring as gaps")));
        }
        Ok(())
    }
}
