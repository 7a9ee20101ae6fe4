//! What is noticed while the stops go by, for the audit at the end.

use ringroute::plan::{Decimal, Depot};
use ringroute_settings::RowSet;

use crate::cell::is_same_text;
use crate::options::Options;
use crate::sniff::Schema;
use crate::source::Row;
use crate::words::names_a_depot;

#[derive(Default)]
pub struct Sightings {
    hidden_rows: RowSet,
    pub hidden_stops: RowSet,
    /// The depot's name in lower case, if other columns must be searched for it.
    depot_name: Option<String>,
    pub namesakes: Vec<Decimal>,
    /// The first stop that is called Depot, and whether any such is at the origin.
    pub called_depot: Option<(u64, String, Decimal)>,
    pub has_depot_at_origin: bool,
    /// The first two rows that follow a blank one, with the number of stops before each.
    pub after_blanks: Vec<(u64, u64)>,
    /// The first stop that was left out with a gap that cannot be read.
    pub first_unknown_gap: Option<u64>,
    /// The first stop that was left out with a gap that still counts.
    pub first_passed_gap: Option<u64>,
    /// The first stop that a filter left out because it names no route or day.
    pub first_without_route: Option<u64>,
    course: Course,
}

/// The stops in the order in which they were added. Positions are in billionths.
#[derive(Default)]
struct Course {
    count: usize,
    /// The index and the row of each stop whose row does not follow that of the one before.
    jumps: Vec<(usize, u64)>,
    next_row: u64,
    last_row: u64,
    last: i128,
    has_risen: bool,
    has_fallen: bool,
    /// The two least and the two greatest positions, each pair from the outside in.
    least: [i128; 2],
    most: [i128; 2],
}

impl Course {
    #[inline(never)]
    fn see_position(&mut self, position: i128) {
        self.has_risen |= self.count > 0 && position > self.last;
        self.has_fallen |= self.count > 0 && position < self.last;
        if position < self.least[1] && position != self.least[0] {
            self.least = [position.min(self.least[0]), position.max(self.least[0])];
        }
        if position > self.most[1] && position != self.most[0] {
            self.most = [position.max(self.most[0]), position.min(self.most[0])];
        }
    }
}

impl Sightings {
    pub fn new(schema: &Schema, options: &Options, hidden_rows: RowSet) -> Self {
        let depot_name = match options.depot() {
            Some(Depot::Named(name)) => Some(name.to_lowercase()),
            _ => None,
        };
        let depot_name = depot_name.filter(|_| schema.unused_texts().next().is_some());
        let course = Course { least: [i128::MAX; 2], most: [i128::MIN; 2], ..Course::default() };
        Self { hidden_rows, depot_name, course, ..Self::default() }
    }

    /// Sees a row that is a stop, or may turn out to be one.
    #[inline(always)]
    pub fn see_row(
        &mut self,
        row: &Row<'_>,
        position: Decimal,
        schema: &Schema,
        options: &Options,
    ) {
        if let Some(name) = &self.depot_name
            && self.namesakes.len() < 2
            && schema.unused_texts().any(|column| is_same_text(row.text(column), name))
            && !self.namesakes.contains(&position)
        {
            self.namesakes.push(position);
        }
        if self.hidden_rows.contains(row.number) && !options.given.keep_rows.contains(row.number) {
            self.hidden_stops.push(row.number..=row.number);
        }
    }

    /// Sees a stop that has been added.
    #[inline(always)]
    pub fn see_stop(&mut self, row: u64, position: i128) {
        let course = &mut self.course;
        if row != course.next_row {
            course.jumps.push((course.count, row));
        }
        // Once the rows have turned, few of them show anything new.
        let is_inside = course.least[1] <= position && position <= course.most[1];
        if !(is_inside && course.has_risen && course.has_fallen) {
            course.see_position(position);
        }
        course.count += 1;
        (course.last, course.next_row) = (position, row + 1);
        course.last_row = course.last_row.max(row);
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

    /// The last row that is a stop.
    pub fn last_row(&self) -> u64 {
        self.course.last_row
    }

    pub fn row_of(&self, stop: usize) -> u64 {
        let jumps = &self.course.jumps;
        let (index, row) = jumps[jumps.partition_point(|jump| jump.0 <= stop) - 1];
        row + (stop - index) as u64
    }

    /// Whether the positions have both risen and fallen.
    pub fn has_turned(&self) -> bool {
        self.course.has_risen && self.course.has_fallen
    }

    /// The least position, the next, the last but one and the greatest.
    pub fn extremes(&self) -> [i128; 4] {
        let Course { least, most, .. } = self.course;
        [least[0], least[1], most[1], most[0]]
    }
}
