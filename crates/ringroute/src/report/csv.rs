//! Plans and sweeps as CSV.

use std::fmt::{Display, Write as _};
use std::io::{self, Write};

use super::{Units, sheet};
use crate::plan::frame::Goods;
use crate::plan::{Decimal, Plan, Sweep, Varies};
use crate::text;

const COLUMNS: [&str; 10] = [
    "trip", "route", "repeat", "distance", "load", "position", "quantity", "name", "pickup",
    "returns",
];

/// Trips are numbered as on the trip sheet, and what is done at the depot is trip 0.
pub(super) fn plan(out: &mut impl Write, plan: &Plan<'_>) -> io::Result<()> {
    let width = if plan.problem().has_pickups() || plan.frame.rules.no_return { 10 } else { 8 };
    write_csv(out, &COLUMNS[..width], |row| {
        for section in sheet::sections(plan, &Units::default()) {
            let none = Decimal::default();
            let (number, route, repeat, distance, load, returns) = match section.trip {
                Some(t) => (
                    section.done + 1,
                    t.route().name(),
                    t.repeat(),
                    t.distance(),
                    t.load(),
                    t.returns(),
                ),
                None => (0, "depot", 1, none, none, true),
            };
            for (goods, stop) in section.steps() {
                let (position, name) =
                    (stop.position(), stop.name().map(csv_text).unwrap_or_default());
                let [quantity, pickup] =
                    Goods::BOTH.map(|kind| if kind == goods { stop.quantity() } else { none });
                let cells: [&dyn Display; 10] = [
                    &number, &route, &repeat, &distance, &load, &position, &quantity, &name,
                    &pickup, &returns,
                ];
                row(&cells[..width])?;
            }
        }
        Ok(())
    })
}

pub(super) fn sweep(out: &mut impl Write, sweep: &Sweep<'_>) -> io::Result<()> {
    write_csv(out, &[sweep.subject(), "total", "trips"], |row| {
        sweep.choices().iter().try_for_each(|choice| {
            let varied =
                if sweep.varies == Varies::Depot { choice.depot() } else { choice.capacity() };
            row(&[&varied, &choice.total(), &choice.trip_count()])
        })
    })
}

/// Writes `headings`, and then each row that `fill` gives. Users' text must be [`csv_text`].
pub fn write_csv(
    out: impl Write,
    headings: &[&str],
    fill: impl FnOnce(&mut dyn FnMut(&[&dyn Display]) -> csv::Result<()>) -> csv::Result<()>,
) -> io::Result<()> {
    // Naming the semicolon as the comment mark puts quotes round cells that hold one.
    let mut writer = csv::WriterBuilder::new().comment(Some(b';')).from_writer(out);
    let mut text = String::new();
    let written = writer.write_record(headings).and_then(|()| {
        fill(&mut |cells| {
            for cell in cells {
                text.clear();
                write!(text, "{cell}").map_err(io::Error::other)?;
                writer.write_field(&text)?;
            }
            writer.write_record(None::<&str>)
        })
    });
    match written.map_err(csv::Error::into_kind) {
        Ok(()) => writer.flush(),
        Err(csv::ErrorKind::Io(error)) => Err(error),
        Err(other) => Err(io::Error::other(format!("{other:?}"))),
    }
}

/// `text` as a cell that no spreadsheet takes for a formula.
pub fn csv_text(text: &str) -> String {
    let mut cell = text::plain(text);
    if cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        cell.insert(0, '\'');
    }
    // A spreadsheet that splits at semicolons would start a new cell inside this one.
    if cell.contains(';') {
        for formula in [";=", ";+", ";-", ";@"] {
            cell = cell.replace(formula, &formula.replace(';', ";'"));
        }
    }
    cell
}
