//! Looks at a row closely, for its numbers and for the facts that tell its kind.

use ringroute::plan::Decimal;
use ringroute_settings::Result;

use super::Collector;
use super::entry::{self, RowNumbers};
use super::kind::Facts;
use super::mark::Surroundings;
use super::tally::Below;
use crate::cell;
use crate::options::Gaps;
use crate::sniff::HeaderCells;
use crate::source::Row;
use crate::words::{Heading, RowLabel, YES};

/// A row as it would be if it were a stop, and what may show that it is none.
pub struct Examined {
    pub entry: Result<RowNumbers>,
    pub facts: Facts,
    /// It has no gap, as the first or the last stop may, or it is the origin and has a dash.
    pub is_open_end: bool,
    /// It is the origin or the depot, and its empty quantity counts as 0.
    pub gets_nothing: bool,
}

impl Collector<'_> {
    pub(super) fn examine(
        &mut self,
        row: &Row<'_>,
        after_blank: bool,
        context: &mut Surroundings<'_, '_>,
    ) -> Examined {
        let (schema, label) = (self.schema, self.label(row));
        let mut cells = self.columns.cells(row, context);
        if entry::is_merged_gap(row, schema) {
            cells.position = Ok(Some(0.into()));
        }
        let number =
            |cell: &Result<Option<Decimal>>| Some(cell.as_ref().ok()?.as_ref()?.billionths());
        let (position, quantity) = (number(&cells.position), number(&cells.quantity));

        let has_no_position = matches!(cells.position, Ok(None));
        let looks_like_a_stop = match schema.quantity {
            Some(_) => {
                quantity.is_some()
                    && !label.says_total()
                    && !matches!(label, RowLabel::Average | RowLabel::Blank)
            }
            None => label == RowLabel::Other && !after_blank,
        };
        let is_first = self.above.count() == 0;
        let may_be_empty = match schema.gaps {
            Gaps::Next => true,
            Gaps::Previous => is_first,
            Gaps::None => {
                is_first
                    && cell::is_dash(row.text(schema.position.index))
                    && schema.position.rises()
            }
        };
        let is_open_end = has_no_position && may_be_empty && looks_like_a_stop;
        let position = position.or(is_open_end.then_some(0));
        let place = position.map(|cell| self.writer.place(cell));
        let gets_nothing = schema.quantity.is_some()
            && matches!((&cells.quantity, &cells.pickup), (Ok(None), Ok(None)))
            && label.is_ordinary()
            && place.is_some_and(|place| {
                entry::is_origin_or_depot(row, place, self.writer.ring, context)
            });
        self.waiting.later_faults = cells.faults().skip(1).cloned().collect();
        let entry = entry::check_width(row, schema.width, context.rest.dialect)
            .and_then(|()| self.columns.entry(row, cells, is_open_end, gets_nothing));

        let goods = [&schema.quantity, &schema.pickup]
            .map(|it| it.as_ref().map_or("", |it| row.text(it.index)));
        let lacks_quantity =
            schema.quantity.as_ref().is_some_and(|it| lacks_a_number(row, it.index));
        let first_cell = row.texts().find(|text| !text.is_empty()).unwrap_or_default();
        let has_one_cell = row.filled() == 1;
        let is_a_remark = has_one_cell
            && schema.width > 1
            && first_cell.contains(char::is_alphabetic)
            && lacks_a_number(row, schema.position.index)
            && !row.kind(schema.position.index).uncomputed;
        let facts = Facts {
            is_kept: self.options.given.keep_rows.contains(row.number)
                || schema.yes_or_no(row).eq_ignore_ascii_case(YES),
            label,
            repeats_header: position.is_none() && self.repeats_header(row),
            repeats_origin: label.is_ordinary()
                && place.is_some_and(|place| self.repeats_origin(row, place)),
            position,
            quantity,
            is_complete: entry.is_ok(),
            is_lacking: entry.is_err()
                && (lacks_quantity || lacks_a_number(row, schema.position.index)),
            is_unplaced: position.is_none() && (has_no_position || is_a_remark),
            has_goods: goods.iter().any(|text| !text.is_empty() && !cell::is_dash(text)),
            has_one_cell,
            is_set_off: after_blank
                || self.above.count() == 0
                || self.layout.has_titles
                || first_cell.ends_with(':')
                || !first_cell.starts_with(char::is_alphanumeric),
            table_has_quantities: schema.quantity.is_some(),
            table_has_names: schema.name.is_some(),
            ring: self.writer.ring,
            above: self.above,
            below: Below::default(),
        };
        Examined { entry, facts, is_open_end, gets_nothing }
    }

    pub(super) fn name<'r>(&self, row: &Row<'r>) -> &'r str {
        self.schema.name_index().map_or("", |column| row.text(column))
    }

    pub(super) fn label(&self, row: &Row<'_>) -> RowLabel {
        let columns = self.layout.label_columns.iter().chain([&self.schema.position.index]);
        let labels = columns.map(|&column| RowLabel::of(row.text(column)));
        labels.fold(
            if self.is_unnamed(row) { RowLabel::Blank } else { RowLabel::Other },
            RowLabel::min,
        )
    }

    /// Where only the routes have names, a row is unnamed if it took that of its route from above.
    fn is_unnamed(&self, row: &Row<'_>) -> bool {
        match (&self.schema.name, self.schema.text_filled_down) {
            (Some(name), _) if !name.is_filled_down => self.name(row).is_empty(),
            (_, Some(column)) => row.kind(column).merged || row.text(column).is_empty(),
            _ => false,
        }
    }

    /// A section's own header may word the position's heading in its own way, in the same unit.
    fn repeats_header(&self, row: &Row<'_>) -> bool {
        let schema = self.schema;
        let own =
            HeaderCells::of(row, &schema.position, schema.quantity.as_ref(), schema.name.as_ref());
        let means_the_same = || {
            let (heading, first) = (Heading::of(&own.position), &schema.position.heading);
            heading.position().is_some()
                && heading.length_unit() == first.length_unit()
                && heading.gaps() == first.gaps()
        };
        let is_repeated = |header: &HeaderCells| {
            let has_its_name = !own.name.is_empty() && own.name == header.name;
            own.quantity == header.quantity
                && (own.position == header.position || has_its_name && means_the_same())
        };
        !(own.position.is_empty() && own.quantity.is_empty())
            && schema.header_cells.iter().any(is_repeated)
    }

    /// Whether a row at `place`, in a table without quantities, is the first stop again.
    fn repeats_origin(&self, row: &Row<'_>, place: i128) -> bool {
        if self.schema.quantity.is_some() || self.schema.pickup.is_some() || self.above.count() < 2
        {
            return false;
        }
        let (name, first) = (self.name(row).to_lowercase(), &self.layout.first_name);
        let start = if self.schema.gaps == Gaps::Next { 0 } else { self.above.first };
        let has_gone_round = start == 0 && Some(place) == self.writer.ring;
        let has_come_back =
            !first.is_empty() && name == *first && place == start && self.above.last != start;
        has_gone_round && name.starts_with(first) || has_come_back
    }
}

/// Whether a cell is empty or has words, and not a number or an error such as `#N/A`.
fn lacks_a_number(row: &Row<'_>, column: usize) -> bool {
    let text = row.text(column);
    (cell::measure(text).is_none() || row.kind(column).uncomputed) && !cell::is_error(text)
}
