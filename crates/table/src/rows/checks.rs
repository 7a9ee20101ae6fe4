//! What is noticed while the stops go by, and said at the end.

use ringroute::plan::{Decimal, Depot};
use ringroute_settings::{Candidate, Remark, RowSet, Setting, quoted};

use crate::options::Options;
use crate::reading::Reading;
use crate::sniff::{Schema, is_same_text};
use crate::source::Row;
use crate::words::names_a_depot;

/// Advice names at most this many runs of rows.
const MOST_RUNS: usize = 20;
/// A few last rows stand apart from a table if they are at most this many, and it has more.
const FEW_ROWS: u64 = 3;

#[derive(Default)]
pub struct TableChecks {
    hidden_rows: RowSet,
    /// The hidden rows that are stops, and how many they are.
    hidden_stops: (RowSet, u64),
    /// The depot's name in lower case, if other columns must be searched for it.
    depot_name: Option<String>,
    namesakes: Vec<Decimal>,
    /// The first stop that is called Depot, and whether any such is at the origin.
    called_depot: Option<(u64, String, Decimal)>,
    has_depot_at_origin: bool,
    /// The first two rows that follow a blank one, with the number of stops before each.
    after_blanks: Vec<(u64, u64)>,
}

impl TableChecks {
    pub fn new(schema: &Schema, options: &Options, hidden_rows: RowSet) -> Self {
        let depot_name = match options.depot() {
            Some(Depot::Named(name)) if !schema.other_names.is_empty() => Some(name.to_lowercase()),
            _ => None,
        };
        Self { hidden_rows, depot_name, ..Self::default() }
    }

    #[inline(always)]
    pub fn see_stop(
        &mut self,
        row: &Row<'_>,
        position: Decimal,
        schema: &Schema,
        options: &Options,
    ) {
        if let Some(name) = &self.depot_name
            && self.namesakes.len() < 2
            && schema.other_names.iter().any(|&column| is_same_text(row.text(column), name))
            && !self.namesakes.contains(&position)
        {
            self.namesakes.push(position);
        }
        if self.hidden_rows.contains(row.number) && !options.given.keep_rows.contains(row.number) {
            self.hidden_stops.0.push(row.number..=row.number);
            self.hidden_stops.1 += 1;
        }
    }

    pub fn see_name(&mut self, row: u64, name: &str, position: Decimal, ring: Option<i128>) {
        if !self.has_depot_at_origin && names_a_depot(name) {
            self.has_depot_at_origin = [Some(0), ring].contains(&Some(position.billionths()));
            self.called_depot.get_or_insert_with(|| (row, name.into(), position));
        }
    }

    pub fn see_blank_before(&mut self, row: u64, stops: u64) {
        if self.after_blanks.len() < 2 && stops > 0 {
            self.after_blanks.push((row, stops));
        }
    }

    /// `last_row` is that of the last stop.
    pub fn finish(self, schema: &Schema, options: &Options, last_row: u64, reading: &mut Reading) {
        reading.namesakes = self.namesakes;
        if let (Some(first), count) = (self.hidden_stops.0.first_from(0), self.hidden_stops.1) {
            let more = if count > 1 {
                format!(", as are {} more like it", count - 1)
            } else {
                String::new()
            };
            let text =
                format!("it is hidden or filtered out in the workbook, but is planned{more}");
            reading.warn(
                ask_about(&self.hidden_stops.0, Remark::new(text).in_row(first))
                    .by_rule("hidden-rows"),
            );
        }
        if let Some((row, name, position)) = self.called_depot
            && !self.has_depot_at_origin
            && options.given.depot.is_none()
        {
            let text = format!("{} is at {position}, but the carrier reloads at 0", quoted(&name));
            reading.warn(Remark::new(text).in_row(row).by_rule("depot-elsewhere").offering([
                Candidate::new(Setting::Depot, position, "that stop"),
                Candidate::new(Setting::Depot, 0, "the origin"),
            ]));
        }
        if let [(row, before)] = self.after_blanks[..]
            && schema.quantity.is_none()
            && before > FEW_ROWS
            && (before + 1..=before + FEW_ROWS).contains(&reading.stops)
            && !options.given.keep_rows.contains(last_row)
        {
            let rows = RowSet::of(row..=last_row);
            let text = "from here on the rows stand apart from the table, but count as stops";
            reading.warn(ask_about(&rows, Remark::new(text).in_row(row)).by_rule("rows-apart"));
        }
    }
}

/// `remark`, with the advice to skip `rows` or to keep them.
pub fn ask_about(rows: &RowSet, remark: Box<Remark>) -> Box<Remark> {
    if rows.runs().len() > MOST_RUNS {
        return remark.seeing(Setting::SkipRows);
    }
    let them = if matches!(rows.runs(), [run] if run.start() == run.end()) { "it" } else { "them" };
    remark.offering([
        Candidate::new(Setting::SkipRows, rows, format!("to leave {them} out")),
        Candidate::new(Setting::KeepRows, rows, format!("to keep {them}")),
    ])
}
