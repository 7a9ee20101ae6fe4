//! Rows that have no number for a position: headers, totals and titles, or else mistakes.

use super::Collector;
use super::gauge::Context;
use super::summary::Label;
use crate::remark::Result;
use crate::source::Row;
use crate::{Reason, cell};

impl Collector<'_> {
    /// Skips such a row, or refuses it. `apart` says that a blank row or the header is above it.
    pub(super) fn unplaced(
        &mut self,
        row: &Row<'_>,
        label: Label,
        apart: bool,
        context: &mut Context<'_, '_>,
    ) -> Result<()> {
        let (layout, text) = (self.layout, row.text(self.layout.position.index));
        let goods_text = layout.quantity.as_ref().map_or("", |column| row.text(column.index));
        let repeats = |[position, quantity]: &[String; 2]| {
            row.filled() > 0
                && !(text.is_empty() && goods_text.is_empty())
                && text.eq_ignore_ascii_case(position)
                && goods_text.eq_ignore_ascii_case(quantity)
        };
        if layout.header_cells.iter().any(repeats) {
            return self.skip(row.number, Reason::RepeatedHeader, context.reading);
        }
        let quantity =
            self.ledger.quantity.as_ref().map(|gauge| gauge.read(row, &mut self.marks, context));
        let quantity = quantity
            .and_then(|quantity| quantity.ok().flatten())
            .map(|quantity| quantity.billionths());
        let sums = quantity.and_then(|quantity| self.above.summed(quantity));
        let heads = self.above.all.count == self.above.at_break.count;
        match label {
            Label::Total => return self.skip(row.number, Reason::Total, context.reading),
            Label::WithTotal
                if quantity.is_none() || sums.is_some() || heads || text.is_empty() && apart =>
            {
                return self.skip(row.number, Reason::Total, context.reading);
            }
            Label::Average | Label::WithAverage => {
                return self.skip(row.number, Reason::Statistic, context.reading);
            }
            Label::Extreme if heads && self.above.all.count > 1 => {
                return self.skip(row.number, Reason::Statistic, context.reading);
            }
            Label::Parameter if heads => {
                return self.skip(row.number, Reason::Parameter, context.reading);
            }
            _ => {}
        }

        // Words in the position's column are a title only if they start the row, alone.
        let starts_alone = row.filled() == 1
            && layout.width > 1
            && !cell::is_error(text)
            && row.texts().take(layout.position.index).all(str::is_empty);
        let is_words =
            text.contains(char::is_alphabetic) && !row.kind(layout.position.index).uncomputed;
        if !(text.is_empty()
            || cell::is_dash(text)
            || starts_alone && is_words
            || sums > Some(1) && is_words && !cell::is_error(text))
        {
            self.ledger.position.read(row, &mut self.marks, context)?;
        }
        let picks = layout.pickup.as_ref().is_some_and(|column| !row.text(column.index).is_empty());
        let missing = self
            .ledger
            .position
            .fault(row.number, "the position is missing; fill it in or delete the row");
        let (reason, anywhere) = match sums {
            Some(rows) => (Reason::Total, rows > 1 && label == Label::Blank || rows > 2),
            None if !(goods_text.is_empty() || cell::is_dash(goods_text)) || picks => {
                return Err(missing);
            }
            // Without quantities, a lone name may be a stop that lacks its position.
            None => {
                let lone = row.texts().find(|text| !text.is_empty()).unwrap_or_default();
                let titled = self.titled
                    || apart
                    || lone.ends_with(':')
                    || lone.starts_with(|c: char| !c.is_alphanumeric());
                (Reason::Title, row.filled() == 1 && (layout.quantity.is_some() || titled))
            }
        };
        self.titled |= anywhere && reason == Reason::Title;
        if !anywhere {
            // It is fine only below the last stop.
            self.unless_last.get_or_insert(missing);
        }
        self.skip(row.number, reason, context.reading)
    }
}
