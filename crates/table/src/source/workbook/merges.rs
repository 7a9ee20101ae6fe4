//! Makes merged cells read as the user sees them.
//!
//! A merged cell's value counts in each of its rows, in its first column. A heading spreads sideways
//! whether it is merged or not, so the other columns stay empty.

use std::collections::BTreeMap;

use ringroute_settings::{Remark, Result};

use super::sheet::{Budget, Place};
use crate::reading::letters;
use crate::source::block::{Block, CellKind, MOST_COLUMNS};

/// The first and the last cell of a merged range.
pub type Merge = (Place, Place);

/// A merged range, as one of its columns has it.
struct Cover {
    merge: Merge,
    /// The range's value, in its first column.
    cell: [u32; 2],
    kind: CellKind,
}

/// Applies `merges` to `block`, whose rows must rise. Returns a note if they hide any value.
pub fn apply(
    block: &mut Block,
    mut merges: Vec<Merge>,
    budget: &mut Budget,
) -> Result<Option<Box<Remark>>> {
    merges.sort_unstable();
    let mut merges = merges.into_iter().peekable();
    let Block { text, cells, kinds, rows, .. } = std::mem::take(block);
    let text_of = |cell: [u32; 2]| text[cell[0] as usize..cell[1] as usize].trim();
    let mut covers: BTreeMap<usize, Cover> = BTreeMap::new();
    let (mut first_hidden, mut hidden) = (None, 0u64);
    for entry in rows {
        let (row, first) = ((entry.number - 1) as u32, block.cells.len());
        let own = entry.cells[0] as usize..entry.cells[1] as usize;
        block.cells.extend(&cells[own.clone()]);
        block.kinds.extend(&kinds[own]);

        while let Some(merge @ (start, end)) = merges.next_if(|merge| merge.0.0 <= row) {
            let columns = start.1 as usize..MOST_COLUMNS.min((end.1 as usize).saturating_add(1));
            budget.spend_on_merges(columns.len())?;
            for column in columns.filter(|_| end.0 >= row) {
                covers.insert(column, Cover { merge, cell: [0; 2], kind: CellKind::default() });
            }
        }
        covers.retain(|_, cover| cover.merge.1.0 >= row);
        budget.spend_on_merges(covers.len())?;

        let mut shown = "";
        for (&column, cover) in covers.range_mut(..block.cells.len() - first) {
            let (cell, kind) = (&mut block.cells[first + column], &mut block.kinds[first + column]);
            if cover.merge.0 == (row, column as u32) {
                (cover.cell, cover.kind) = (*cell, CellKind { merged: true, ..*kind });
                shown = text_of(*cell);
                continue;
            }
            if cover.merge.0.1 == column as u32 {
                shown = text_of(cover.cell);
            }
            if !["", shown].contains(&text_of(*cell)) {
                first_hidden.get_or_insert((entry.number, column));
                hidden += 1;
            }
            (*cell, *kind) = ([0; 2], CellKind::default());
        }
        if !block.end_row(&text, entry.number, first) {
            block.kinds.truncate(first);
            continue;
        }
        let reaches_down = |cover: &Cover| cover.merge.0.0 < row && cover.cell != [0; 2];
        for (column, cover) in covers.iter().filter(|it| reaches_down(it.1)) {
            let added = (first + column + 1).saturating_sub(block.cells.len());
            budget.spend(added, text_of(cover.cell).len())?;
            block.set(first + column, cover.cell, cover.kind);
        }
        let end = block.cells.len() as u32;
        block.rows.last_mut().into_iter().for_each(|entry| entry.cells[1] = end);
    }
    block.text = text;
    Ok(first_hidden.map(|(row, column)| note(row, column, hidden)))
}

fn note(row: u64, column: usize, count: u64) -> Box<Remark> {
    let more = if count > 1 { format!(", as are {} more", count - 1) } else { String::new() };
    let text = format!(
        "the value of cell {}{row} is hidden under a merged cell{more}; only what shows was read",
        letters(column)
    );
    Remark::new(text).by_rule("merged-cells")
}
