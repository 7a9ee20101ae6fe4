//! Which rows below the header are written, so that no stop moves when others are gone.

use super::{Export, Line, numbers};
use crate::options::Gaps;
use crate::reading::Reason;

pub fn of(table: &Export<'_>) -> Vec<Line> {
    let (grid, kept) = (&table.shown.grid, &table.given.keep_rows);
    let mut lines = Vec::new();
    for row in 1..=grid.last_row {
        let is_kept = kept.contains(row) && !table.shown.header_rows.contains(&row);
        if row <= table.shown.header_end() && !is_kept {
            continue;
        }
        let mut line = Line {
            row,
            cells: table.cells(row),
            is_a_stop: (is_kept && grid.rows.contains_key(&row)).then_some(true),
            added_gap: 0,
        };
        let is_written = match table.reason_to_skip(row) {
            None | Some(Reason::Title | Reason::AboveTable | Reason::RepeatedOrigin) => true,
            Some(Reason::Requested) if table.all_routes.grid.passed_gaps.contains_key(&row) => {
                line.is_a_stop = Some(false);
                true
            }
            Some(_) => false,
        };
        if is_written {
            lines.push(line);
        }
    }
    match table.shown.gaps {
        Some(Gaps::Previous) => {
            lines = merge_left_out_gaps(table, lines);
            drop_last_left_out(table, &mut lines);
        }
        Some(Gaps::Next) => {
            lines.reverse();
            lines = merge_left_out_gaps(table, lines);
            lines.reverse();
        }
        _ => {}
    }
    lines
}

/// Each stop that is left out hands its gap to the next of `lines`, if that is on the same route.
/// Otherwise it stays, and says that it is no stop.
fn merge_left_out_gaps(table: &Export<'_>, lines: Vec<Line>) -> Vec<Line> {
    let mut written: Vec<Line> = Vec::new();
    for mut line in lines {
        if let Some(before) = written.last()
            && before.is_a_stop == Some(false)
            && table.has_a_gap(&line)
            && table.are_on_one_route(before, &line)
            && numbers::can_take_a_gap(table, &line)
        {
            line.added_gap = before.added_gap + table.passed_gap(before.row);
            written.pop();
        }
        written.push(line);
    }
    written
}

/// No stop needs the gaps of those that are left out at the end.
fn drop_last_left_out(table: &Export<'_>, lines: &mut Vec<Line>) {
    while let Some(last) = lines.iter().rposition(|line| table.has_a_gap(line))
        && lines[last].is_a_stop == Some(false)
    {
        lines.remove(last);
    }
}

impl Export<'_> {
    /// Why a row is no stop, on its own route.
    fn reason_to_skip(&self, row: u64) -> Option<Reason> {
        if self.given.skip_rows.contains(row) {
            return Some(Reason::Requested);
        }
        match self.shown.grid.skipped.get(&row) {
            Some(Reason::Filtered) => self.all_routes.grid.skipped.get(&row).copied(),
            reason => reason.copied(),
        }
    }

    fn passed_gap(&self, row: u64) -> i128 {
        self.all_routes.grid.passed_gaps.get(&row).copied().unwrap_or(0)
    }

    /// Whether it is a stop, or one that is left out.
    pub(super) fn has_a_gap(&self, line: &Line) -> bool {
        self.shown.grid.rows.contains_key(&line.row)
            && matches!(
                self.reason_to_skip(line.row),
                None | Some(Reason::Requested | Reason::RepeatedOrigin)
            )
    }

    fn are_on_one_route(&self, one: &Line, other: &Line) -> bool {
        let mut columns = self.shown.route_columns.iter();
        columns.all(|column| one.cells[column.index] == other.cells[column.index])
    }
}
