//! The rows that the user leaves out, by hand or by a filter, and what they still mean for the others.

use ringroute::plan::Depot;
use ringroute_settings::{Remark, Result, quoted};

use super::Collector;
use super::kind::Facts;
use super::mark::{self, Surroundings};
use crate::cell;
use crate::options::{DecimalMark, Gaps};
use crate::reading::{Reading, Reason};
use crate::source::Row;
use crate::words::{NO, RowLabel, Tag, YES};

impl Collector<'_> {
    /// Skips a row that does not pass the filters.
    pub(super) fn filter_out(
        &mut self,
        row: &Row<'_>,
        context: &mut Surroundings<'_, '_>,
    ) -> Result<()> {
        let (schema, filters) = (self.schema, &self.schema.filters);
        context.reading.skip(row.number, Reason::Filtered, "where");
        // If the stops have names, a row without one is taken for a total.
        let is_a_stop =
            |label| label == RowLabel::Other || label == RowLabel::Blank && schema.name.is_none();
        if filters.lacks_its_route(row)
            && !self.options.given.skip_rows.contains(row.number)
            && row.holds_figure(schema.position.index)
            && is_a_stop(self.label(row))
        {
            self.seen.first_without_route.get_or_insert(row.number);
        }
        if schema.gaps != Gaps::None && filters.is_on_the_route(row) {
            let facts = self.facts_in_passing(row, false, context)?;
            self.pass_gap(row, &facts, context.reading);
        }
        // Filling down gives the total of all routes the last one's name, so it passes that filter.
        if filters.has_column_filled_down() {
            let facts = self.facts_in_passing(row, false, context)?;
            if facts.label == RowLabel::Blank && facts.sums(1) {
                self.end_section(true);
            } else {
                self.count_for_totals(&facts);
            }
        }
        Ok(())
    }

    /// Whether a setting leaves the row out, or else its own cell does.
    pub(super) fn is_left_out(&self, row: &Row<'_>) -> Result<bool> {
        let given = &self.options.given;
        if given.skip_rows.contains(row.number) || given.keep_rows.contains(row.number) {
            return Ok(given.skip_rows.contains(row.number));
        }
        match self.schema.yes_or_no(row) {
            text if text.is_empty() || text.eq_ignore_ascii_case(YES) => Ok(false),
            text if text.eq_ignore_ascii_case(NO) => Ok(true),
            text => {
                let heading = Tag::IsAStop.added_to("");
                let text =
                    format!("found {} under {heading}; expected yes, no or nothing", quoted(text));
                Err(Remark::new(text).in_row(row.number))
            }
        }
    }

    /// Skips a row at the user's word. If it is a stop, a total below still counts it, and the stops
    /// below stay where its gap puts them.
    pub(super) fn leave_out(
        &mut self,
        row: &Row<'_>,
        after_blank: bool,
        context: &mut Surroundings<'_, '_>,
    ) -> Result<()> {
        let facts = self.facts_in_passing(row, after_blank, context)?;
        context.reading.skip(row.number, Reason::Requested, "skipped");

        self.count_for_totals(&facts);
        if is_a_total(&facts) {
            return Ok(());
        }

        let is_unnamed_sum = facts.label == RowLabel::Blank && self.above.count() > 1;
        if row.number > self.schema.header_end
            && (facts.is_complete || !facts.has_one_cell)
            && !facts.label.is_summary()
            && !is_unnamed_sum
        {
            context.reading.leave_out(row.number, self.name(row));
            self.keep_place_of_depot(row, &facts, context.reading);
        }
        if self.schema.gaps != Gaps::None {
            self.pass_gap(row, &facts, context.reading);
        }
        Ok(())
    }

    fn count_for_totals(&mut self, facts: &Facts) {
        if is_a_total(facts) {
            self.end_section(true);
        } else {
            self.above.leave_out(facts.position.unwrap_or(0), facts.quantity.unwrap_or(0));
        }
    }

    /// A depot that is named for a stop stays where it is when that stop is left out.
    fn keep_place_of_depot(&self, row: &Row<'_>, facts: &Facts, reading: &mut Reading) {
        let (given, name) = (&self.options.given, self.name(row).to_lowercase());
        let mut depots = given.depot.iter().chain(&given.current_depot);
        if depots
            .any(|depot| matches!(&depot.place, Depot::Named(word) if word.to_lowercase() == name))
            && let Some(cell) = facts.position
            && let Ok(position) = format!("{}e-9", self.writer.place(cell)).parse()
        {
            reading.left_out_depots.push((name, position));
        }
    }

    /// The numbers of a row that is left out must neither settle the decimal mark nor raise a doubt.
    fn facts_in_passing(
        &mut self,
        row: &Row<'_>,
        after_blank: bool,
        context: &mut Surroundings<'_, '_>,
    ) -> Result<Facts> {
        let mark = self.columns.mark;
        self.columns.mark.known = Some(self.mark_in_passing(row, context)?);
        let facts = self.examine(row, after_blank, context).facts;
        self.columns.mark = mark;
        Ok(facts)
    }

    /// The decimal mark for such a row, which may come before any stop that shows it.
    fn mark_in_passing(
        &mut self,
        row: &Row<'_>,
        context: &mut Surroundings<'_, '_>,
    ) -> Result<DecimalMark> {
        let position = cell::measure(row.text(self.schema.position.index));
        let shown_here = || cell::evidence(position?.number);
        if let Some(mark) =
            self.columns.mark.known.or_else(shown_here).or(self.layout.mark_shown_below)
        {
            return Ok(mark);
        }
        let mark = mark::shown_below(row.number, context)?.unwrap_or(DecimalMark::Point);
        Ok(*self.layout.mark_shown_below.insert(mark))
    }

    /// Moves on past the gap of a row that is left out, if that row is a stop.
    fn pass_gap(&mut self, row: &Row<'_>, facts: &Facts, reading: &mut Reading) {
        match facts.position {
            _ if facts.label.is_summary() || facts.sums_both_columns() || facts.repeats_header => {}
            Some(gap) => {
                self.writer.pass(gap);
                if gap > 0 {
                    self.seen.first_passed_gap.get_or_insert(row.number);
                }
                if reading.grid.shows(row.number) {
                    reading.grid.passed_gaps.insert(row.number, gap.max(0));
                }
            }
            None if facts.has_one_cell && self.schema.quantity.is_some()
                || row.number <= self.schema.header_end => {}
            // Above the first stop, no gap is due from an empty cell or from a row of words.
            None if self.above.count() == 0 && (facts.is_unplaced || !row.has_number()) => {}
            None => drop(self.seen.first_unknown_gap.get_or_insert(row.number)),
        }
    }
}

fn is_a_total(facts: &Facts) -> bool {
    facts.label.says_total() && facts.sums(1) || facts.label == RowLabel::Total
}
