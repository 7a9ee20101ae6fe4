//! CSV. A report of your own can make users' text safe with [`csv_cell`].

use std::io::{self, Write};

use super::columns::{Cell, Owner, each_column};
use super::{Buffer, Line, Sheet, Units};
use crate::plan::{Choice, Decimal, Plan, Sweep, Trip, Varies};
use crate::text;

/// Trips are numbered as on the trip sheet, and what is done at the depot is trip 0.
pub(super) fn plan(sink: &mut impl Write, plan: &Plan<'_>) -> io::Result<()> {
    let (mut out, mut leading_cells) = (Buffer::default(), Buffer::default());
    out.put(&Vec::from_iter(plan.headings().into_iter().map(csv_cell)).join(",")).put("\n");
    Sheet::new(plan, &Units::default()).each_section(|section| {
        write_cells(leading_cells.cleared(), plan, section.trip(), None);
        section.each_line(|line| {
            write_cells(out.append(&leading_cells), plan, section.trip(), Some(line));
            out.end_row();
            out.pass_on(|text| sink.write_all(text.as_bytes()))
        })
    })?;
    sink.write_all(out.as_str().as_bytes())
}

/// Without a `line`, it writes the leading cells, which all rows of a trip share. With one, it
/// writes the others. A comma follows each.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_cells<'a>(
    out: &mut Buffer,
    plan: &Plan<'_>,
    trip: Option<&Trip<'a>>,
    line: Option<&Line<'a>>,
) {
    let mut is_leading = true;
    each_column(
        plan,
        trip,
        line,
        #[cfg_attr(not(debug_assertions), inline(always))]
        |column, cell| {
            is_leading &= column.owner == Owner::Trip;
            if !column.in_csv || is_leading != line.is_none() {
                return;
            }
            match (column.owner, line) {
                (Owner::Details, Some(line)) => {
                    line.visit()
                        .stop()
                        .details()
                        .for_each(|text| write_cell(out, Cell::Text(text)));
                }
                _ => write_cell(out, cell()),
            }
        },
    );
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write_cell(out: &mut Buffer, cell: Cell<'_>) {
    match cell {
        Cell::Empty => &mut *out,
        Cell::Count(count) => out.count(count),
        Cell::Number(number) => out.number(number),
        Cell::Switch(is_on) => out.switch(is_on),
        Cell::Time(time) => out.show(time),
        Cell::Word(word) => out.put(word),
        Cell::Text(text) => out.put(&csv_cell(text)),
    };
    out.put(",");
}

pub(super) fn sweep(out: &mut impl Write, sweep: &Sweep<'_>) -> io::Result<()> {
    let proof = if sweep.whole_orders { ",proved,lower_bound" } else { "" };
    let depot = if sweep.varies == Varies::Both { ",depot" } else { "" };
    let day = match sweep.first_day().map(|day| day.finish()) {
        Some(Some(_)) => ",vehicles_used,finish,vehicles_lower_bound,finish_lower_bound",
        Some(None) => {
            ",vehicles_used,longest_distance,vehicles_lower_bound,longest_distance_lower_bound"
        }
        None => "",
    };
    // Programs may count columns, so these come last.
    let has_doubts = sweep.has_doubts() || !sweep.choices().iter().all(Choice::is_proved);
    let doubts = match has_doubts {
        true if sweep.whole_orders => ",proved_best,shorter_search",
        true => ",proved,lower_bound,proved_best,shorter_search",
        false => "",
    };
    let has_due_times = sweep.has_due_times();
    let starts = if has_due_times { ",latest_start,latest_start_upper_bound,late" } else { "" };
    let has_days = sweep.first_day().is_some_and(|day| day.days().is_some());
    let days = if has_days { ",days,days_lower_bound" } else { "" };
    let keeps_trips = sweep.choices().iter().any(Choice::keeps_trips);
    let over = if keeps_trips { ",over_a_limit" } else { "" };
    writeln!(
        out,
        "{},total,trips{proof}{depot}{day}{doubts}{starts}{days}{over}",
        sweep.subject()
    )?;
    for choice in sweep.choices() {
        write!(out, "{},{},{}", sweep.value(choice), choice.total(), choice.trip_count())?;
        if sweep.whole_orders {
            write!(out, ",{},{}", choice.is_proved(), choice.lower_bound())?;
        }
        if sweep.varies == Varies::Both {
            write!(out, ",{}", choice.depot())?;
        }
        if let Some(day) = choice.day() {
            let either = |seconds: Option<u64>, distance| {
                seconds.map(|it| Decimal::from(it as i64)).or(distance).unwrap_or_default()
            };
            let finish = either(day.finish(), day.longest_distance());
            let bound = either(day.finish_lower_bound(), day.longest_distance_lower_bound());
            write!(out, ",{},{finish},{},{bound}", day.vehicles(), day.vehicles_lower_bound())?;
        }
        if has_doubts && !sweep.whole_orders {
            write!(out, ",{},{}", choice.is_proved(), choice.lower_bound())?;
        }
        if has_doubts {
            write!(out, ",{},{}", choice.is_proved_best(), choice.is_from_shorter_search())?;
        }
        if let Some(day) = choice.day().filter(|_| has_due_times) {
            let starts = [day.latest_start(), day.latest_start_upper_bound()];
            let [start, bound] = starts.map(|it| it.map_or(String::new(), |it| it.to_string()));
            write!(out, ",{start},{bound},{}", day.worst_lateness())?;
        }
        if let Some((days, bound)) =
            choice.day().and_then(|day| day.days().zip(day.days_lower_bound()))
        {
            write!(out, ",{days},{bound}")?;
        }
        if keeps_trips {
            write!(out, ",{}", choice.is_over_a_limit())?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// Users' `text` as one cell that no spreadsheet takes for a formula, whether it splits the file at
/// commas or at semicolons.
pub fn csv_cell(text: &str) -> String {
    let mut cell = String::with_capacity(text.len() + 2);
    for piece in text::plain(text).split_inclusive(';') {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        if start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
            cell.push('\'');
        }
        cell += piece;
    }
    if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}
