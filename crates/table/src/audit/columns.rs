//! Doubts about the columns that are not used. They go by the sample.

use ringroute_settings::{Candidate, Remark, Setting, quoted};

use super::Finished;
use crate::options::Gaps;
use crate::sniff::ColumnProfile;
use crate::words::{Fit, Sense};

/// An unused column has the position's heading, or takes up its positions where they end.
pub fn side_by_side(table: &Finished<'_>) -> Option<Box<Remark>> {
    let position = &table.schema.position;
    let repeats = |column: &ColumnProfile| column.heading.resembles(&position.heading);
    let continues = |column: &ColumnProfile| {
        column.heading.position().is_some()
            && column.heading.length_unit() == position.heading.length_unit()
            && column.rises()
            && position.rises()
            && column.numbers().next() > position.numbers().last()
    };
    let is_twin = |column: &&ColumnProfile| {
        column.is_figures()
            && column.values != position.values
            && (repeats(column) || continues(column))
    };
    let twin = table.schema.unused.iter().find(is_twin)?;
    Some(Remark::new(format!(
        "column {} is not used, though it looks like more of column {}; if blocks stand side by side, put one below the other",
        twin.label(),
        position.label()
    )))
}

/// The position is where each row's stretch starts, and an unused column has where it ends.
pub fn start_and_end(table: &Finished<'_>) -> Option<Box<Remark>> {
    let start = &table.schema.position;
    let ends_where_the_next_starts = |end: &&ColumnProfile| {
        let steps = start.values.array_windows().zip(&end.values);
        let links =
            steps.filter(|([here, next], end)| next.is_some() && next == *end && here != next);
        let links = links.count();
        links >= 2 && 3 * links >= 2 * (start.values.len() - 1)
    };
    let end = table.schema.unused.iter().find(ends_where_the_next_starts);
    let end = end.filter(|_| table.schema.gaps == Gaps::None)?;
    let text = format!(
        "each stop is put where its stretch starts, by column {}, though it may be where that ends",
        start.label()
    );
    Some(Remark::new(text).offering([end.candidate(Setting::PositionColumn)]))
}

/// A column is headed as a quantity, but too few of its cells are numbers for it to be taken.
pub fn unused_quantity(table: &Finished<'_>) -> Option<Box<Remark>> {
    let is_passed_over = |column: &&ColumnProfile| {
        column.heading.quantity().is_some_and(Fit::is_more_than_a_hint)
            && column.heading.is_plain_quantity()
            && !column.is_measured()
            && (table.schema.quantity.is_none() || column.numbers().next().is_some())
    };
    let column = table.schema.unused.iter().find(is_passed_over);
    let column = column.filter(|_| table.options.given.quantity_column.is_none())?;
    let is_bad = |&at: &usize| column.values[at].is_none() && !column.texts[at].is_empty();
    let first = (0..column.values.len()).find(is_bad)?;
    let text = format!(
        "the column is headed as a quantity, but is not used, for {} of its cells are no numbers, such as {}",
        (0..column.values.len()).filter(is_bad).count(),
        quoted(&column.texts[first])
    );
    let use_it =
        Candidate::new(Setting::QuantityColumn, column.letter(), "to use it, and see each of them");
    Some(column.column().fault(table.schema.sampled_rows[first], text).offering([use_it]))
}

/// Rows with one name and position become one stop, though their addresses differ.
pub fn merged_addresses(table: &Finished<'_>) -> Option<Box<Remark>> {
    let schema = table.schema;
    let names = &schema.name.as_ref().filter(|_| schema.gaps == Gaps::None)?.texts;
    let places = &schema.position.values;
    let is_planned = |at: usize| !table.options.given.skip_rows.contains(schema.sampled_rows[at]);
    let are_one_stop = |&(a, b): &(usize, usize)| {
        places[a].is_some()
            && places[a] == places[b]
            && names[a] == names[b]
            && is_planned(a)
            && is_planned(b)
    };
    let pairs = (0..names.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
    let addresses = schema.unused.iter().filter(|column| column.heading.has(Sense::Place));
    pairs.filter(are_one_stop).find_map(|(earlier, later)| {
        let differs = |column: &&ColumnProfile| {
            let [a, b] = [earlier, later].map(|at| column.texts[at].to_lowercase());
            a != b && !a.is_empty() && !b.is_empty()
        };
        let address = addresses.clone().find(differs)?;
        let text = format!(
            "it has the name and position of row {}, so they are one stop, and a driver cannot tell what goes to which address",
            schema.sampled_rows[earlier]
        );
        let remark = address.column().fault(schema.sampled_rows[later], text);
        Some(remark.offering([address.candidate(Setting::NameColumn)]))
    })
}
