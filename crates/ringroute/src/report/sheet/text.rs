//! The trip sheet as plain text.

use std::fmt::{self, Display};

use super::{Line, Section, Sheet};
use crate::plan::Plan;
use crate::report::Buffer;
use crate::report::context::Context;
use crate::text::{columns, plain};

/// Columns are as wide as the first lines need, up to a limit. A longer cell shifts its own line.
const LINES_MEASURED: usize = 2_000;
const WIDEST_COLUMN: usize = 40;

/// The warnings and the title, with which the text of a plan or a sweep starts.
pub(in crate::report) fn write_head(out: &mut Buffer, warnings: &[String], context: &Context) {
    warnings.iter().for_each(|warning| out.put("Warning: ").plain(warning).end_line());
    out.put(if warnings.is_empty() { "" } else { "\n" });
    context.title.iter().for_each(|title| out.plain(title).end_line());
}

/// Gives the sheet to `sink`, piece by piece.
pub(in crate::report) fn write_text<E>(
    plan: &Plan<'_>,
    context: &Context,
    mut sink: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    let (mut out, sheet) = (Buffer::default(), Sheet::new(plan, &context.units));
    write_head(&mut out, &sheet.warnings(&context.warnings), context);
    for line in [sheet.headline()].into_iter().chain(sheet.under_the_headline(context)) {
        out.plain(&line).end_line();
    }

    if plan.problem().detail_headings().len() > 1 {
        out.put("With each stop: ").plain(&plan.problem().detail_headings().join(", ")).end_line();
    }

    out.put(if plan.stretches().is_empty() { "" } else { "\n" });
    sheet.day_lines().for_each(|day| out.plain(&day).end_line());

    let widths = Widths::of(&sheet);
    let (has_day, mut vehicle) = (plan.day().is_some(), (None, None));
    sheet.each_section(|section| {
        if let Some(trip) =
            section.trip().filter(|trip| has_day && (trip.day(), trip.vehicle()) != vehicle)
        {
            vehicle = (trip.day(), trip.vehicle());
            sheet
                .vehicle_heading(trip)
                .inspect(|heading| _ = out.put("\n== ").put(heading).put(" ==\n"));
        }
        section.write_heading(out.put("\n"));
        if section.trip.is_some() {
            section.write_details(out.put(" ("));
            out.put(")");
        }
        out.put("\n");
        if let Some(breach) = plan.kept().and_then(|_| section.breach()) {
            out.put("  ").plain(&breach).put("\n");
        }
        if let Some(times) = has_day.then(|| section.times()).flatten() {
            out.put("  ").put(&times).put("\n");
        }
        section.each_line(
            #[cfg_attr(not(debug_assertions), inline(always))]
            |line| {
                widths.write_line(&mut out, &sheet, section, line);
                out.pass_on(&mut sink)
            },
        )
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
    /// 0 without a clock.
    arrival: usize,
    /// 0 without due times.
    due: usize,
    details: Vec<usize>,
}

impl Widths {
    fn of(sheet: &Sheet<'_>) -> Self {
        let (mut widths, mut left) = (Self::default(), 0..LINES_MEASURED);
        widths.name = usize::from(sheet.plan.problem().has_names());
        widths.details = vec![0; sheet.plan.problem().detail_headings().len()];
        let widen = |width: &mut usize, cell: &str| {
            *width = columns(&plain(cell)).clamp(*width, WIDEST_COLUMN);
        };
        // The error only says that enough lines were seen.
        let _ = sheet.each_section(|section| {
            section.each_line(|line| {
                let stop = line.visit().stop();
                widen(&mut widths.name, stop.name().unwrap_or_default());
                widen(&mut widths.action, &sheet.action(line));
                widen(&mut widths.place, &sheet.place(line));
                widen(&mut widths.arrival, &sheet.arrivals(section, line).unwrap_or_default());
                widen(&mut widths.due, &sheet.due(section, line));
                widths
                    .details
                    .iter_mut()
                    .zip(sheet.texts_in(section, line))
                    .for_each(|(width, text)| widen(width, &text));
                left.next().map(drop).ok_or(())
            })
        });
        widths
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_line(
        &self,
        out: &mut Buffer,
        sheet: &Sheet<'_>,
        section: &Section<'_>,
        line: &Line<'_>,
    ) {
        let stop = line.visit().stop();
        out.put("  ");
        if self.name > 0 {
            let start = out.len();
            out.plain(stop.name().unwrap_or_default()).end_column(start, self.name);
        }
        let start = out.len();
        sheet.write_action(out, line);
        out.end_column(start, self.action);
        let start = out.len();
        sheet.write_place(out, line);
        if line.split_order().is_some() || !self.details.is_empty() || self.arrival > 0 {
            out.end_column(start, self.place);
            if self.arrival > 0 {
                let start = out.len();
                out.put(&sheet.arrivals(section, line).unwrap_or_default())
                    .end_column(start, self.arrival);
            }
            if self.due > 0 {
                let start = out.len();
                out.put(&sheet.due(section, line)).end_column(start, self.due);
            }
            for (text, &width) in sheet.texts_in(section, line).zip(&self.details) {
                let start = out.len();
                out.plain(&text).end_column(start, width);
            }
            sheet.write_other_trips(out, section, line);
        }
        out.end_line();
    }
}

impl Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_text(self, &Context::default(), |text| f.write_str(text))
    }
}
