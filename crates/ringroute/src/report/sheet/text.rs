//! The trip sheet as plain text.

use std::fmt::{self, Display};

use super::{Line, Sheet, cost_of_whole_orders, headline, setting, warnings};
use crate::plan::Plan;
use crate::report::context::Context;
use crate::report::{Buffer, Units};
use crate::text::{columns, plain};

/// Columns are as wide as the first lines need, up to a limit. A longer cell shifts its own line.
const LINES_MEASURED: usize = 2_000;
const WIDEST_COLUMN: usize = 40;

/// Gives the sheet to `sink`, piece by piece.
pub(in crate::report) fn write_text<E>(
    plan: &Plan<'_>,
    units: &Units,
    context: &Context,
    mut sink: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    let mut out = Buffer::default();
    let warnings = warnings(plan, units, &context.warnings);
    warnings.iter().for_each(|warning| out.put("Warning: ").plain(warning).end_line());
    out.put(if warnings.is_empty() { "" } else { "\n" });
    let (total, setting) = (headline(plan, units), setting(plan, units));
    let head =
        [context.title.clone(), Some(total), Some(setting), cost_of_whole_orders(plan, units)];
    head.iter().flatten().for_each(|line| out.plain(line).end_line());

    let sheet = Sheet::new(plan, units, &context.shown);
    let widths = Widths::of(&sheet);
    sheet.each_section(|section| {
        section.write_heading(out.put("\n"));
        if section.trip.is_some() {
            section.write_details(out.put(" ("));
            out.put(")");
        }
        out.put("\n");
        section.each_line(|line| {
            widths.write_line(&mut out, line);
            out.pass_on(&mut sink)
        })
    })?;

    out.put(if context.notes.is_empty() { "" } else { "\n" });
    context.notes.iter().for_each(|note| out.plain(note).end_line());
    sink(out.as_str())
}

#[derive(Default)]
struct Widths {
    /// 0 if no stop has a name.
    name: usize,
    action: usize,
    place: usize,
    shown: Vec<usize>,
}

impl Widths {
    fn of(sheet: &Sheet<'_>) -> Self {
        let (mut widths, mut left) = (Self::default(), 0..LINES_MEASURED);
        widths.name = usize::from(!sheet.plan.problem().0.names.is_empty());
        widths.shown = vec![0; sheet.shown.headings.len()];
        let widen = |width: &mut usize, cell: &str| {
            *width = columns(&plain(cell)).clamp(*width, WIDEST_COLUMN);
        };
        // The error only says that enough lines were seen.
        let _ = sheet.each_section(|section| {
            section.each_line(|line| {
                widen(&mut widths.name, line.name().unwrap_or_default());
                widen(&mut widths.action, &Buffer::collect(|out| line.write_action(out)));
                widen(&mut widths.place, &Buffer::collect(|out| line.write_place(out)));
                widths.shown.iter_mut().zip(line.shown()).for_each(|it| widen(it.0, it.1));
                left.next().map(drop).ok_or(())
            })
        });
        widths
    }

    #[inline(always)]
    fn write_line(&self, out: &mut Buffer, line: &Line<'_>) {
        out.put("  ");
        if self.name > 0 {
            let start = out.len();
            out.plain(line.name().unwrap_or_default()).end_column(start, self.name);
        }
        let start = out.len();
        line.write_action(out);
        out.end_column(start, self.action);
        let start = out.len();
        line.write_place(out);
        if line.is_part || !self.shown.is_empty() {
            out.end_column(start, self.place);
            for (text, &width) in line.shown().iter().zip(&self.shown) {
                let start = out.len();
                out.plain(text).end_column(start, width);
            }
            line.write_other_trips(out);
        }
        out.end_line();
    }
}

impl Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_text(self, &Units::default(), &Context::default(), |text| f.write_str(text))
    }
}
