//! Plans and sweeps as CSV.

use std::io::{self, Write};

use super::context::Context;
use super::sheet::{Section, Sheet};
use super::{Buffer, Units};
use crate::plan::frame::Goods;
use crate::plan::{Plan, Sweep, Varies};
use crate::text;

/// Trips are numbered as on the trip sheet, and what is done at the depot is trip 0.
pub(super) fn plan(sink: &mut impl Write, plan: &Plan<'_>, context: &Context) -> io::Result<()> {
    let is_wide = plan.problem().has_pickups() || plan.frame.rules.no_return;
    let (mut out, units) = (Buffer::default(), Units::default());
    out.put("trip,route,repeat,distance,load,position,quantity,name");
    out.put(if is_wide { ",pickup,returns" } else { "" });
    context.shown.headings.iter().for_each(|heading| _ = out.put(",").put(&csv_cell(heading)));
    out.put("\n");

    let mut trip_cells = Buffer::default();
    Sheet::new(plan, &units, &context.shown).each_section(|section| {
        write_trip_cells(trip_cells.cleared(), section);
        section.each_line(|line| {
            let is_drop = line.goods == Goods::Drops;
            let amount = |is_its_kind| if is_its_kind { line.quantity } else { 0.into() };
            out.append(&trip_cells).number(line.position());
            out.put(",").number(amount(is_drop)).put(",");
            if let Some(name) = line.name() {
                out.put(&csv_cell(name));
            }
            if is_wide {
                let returns = section.trip.is_none_or(|trip| trip.returns());
                out.put(",").number(amount(!is_drop)).put(if returns { ",true" } else { ",false" });
            }
            line.shown().iter().for_each(|text| _ = out.put(",").put(&csv_cell(text)));
            out.put("\n").pass_on(|text| sink.write_all(text.as_bytes()))
        })
    })?;
    sink.write_all(out.as_str().as_bytes())
}

#[inline]
fn write_trip_cells(out: &mut Buffer, section: &Section<'_>) {
    let Some(trip) = &section.trip else {
        out.put("0,depot,1,0,0,");
        return;
    };
    out.count(section.number).put(",").put(trip.route().name()).put(",");
    out.count(trip.repeat().into()).put(",").number(trip.distance());
    out.put(",").number(trip.load()).put(",");
}

pub(super) fn sweep(out: &mut impl Write, sweep: &Sweep<'_>) -> io::Result<()> {
    let proof = if sweep.whole_orders { ",proved,lower_bound" } else { "" };
    writeln!(out, "{},total,trips{proof}", sweep.subject())?;
    for choice in sweep.choices() {
        let varied = if sweep.varies == Varies::Depot { choice.depot() } else { choice.capacity() };
        write!(out, "{varied},{},{}", choice.total(), choice.trip_count())?;
        if sweep.whole_orders {
            write!(out, ",{},{}", choice.is_proved(), choice.lower_bound())?;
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
