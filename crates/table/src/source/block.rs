//! Rows of cells, many at a time in one piece of memory.

use crate::cell;

/// The most columns in a table, and the most bytes in a row.
pub const MOST_COLUMNS: usize = 1024;
pub const LONGEST_ROW: usize = 1 << 20;

#[derive(Clone, Default)]
pub struct Block {
    pub(super) text: String,
    /// Where each cell starts and ends in the text.
    pub(super) cells: Vec<[u32; 2]>,
    /// The kind of each cell; none at all if they are all text.
    pub(super) kinds: Vec<CellKind>,
    pub(super) rows: Vec<RowSpan>,
    /// The rows in which a quote may have swallowed other rows.
    pub(super) doubtful_quotes: Vec<u64>,
}

#[derive(Clone, Copy)]
pub(super) struct RowSpan {
    pub(super) number: u64,
    /// Its first cell, and the one after its last.
    pub(super) cells: [u32; 2],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellKind {
    /// A workbook stores it as a number, so it has a decimal point in any locale.
    pub number: bool,
    /// It is a formula whose value was never saved.
    pub uncomputed: bool,
    /// It is merged with the cell above, and repeats that one.
    pub merged: bool,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// As a spreadsheet shows it, from 1.
    pub number: u64,
    text: &'a str,
    cells: &'a [[u32; 2]],
    kinds: &'a [CellKind],
}

impl Block {
    #[inline]
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        self.rows.iter().map(|span| self.row_in(span))
    }

    pub(super) fn row(&self, index: usize) -> Row<'_> {
        self.row_in(&self.rows[index])
    }

    #[inline(always)]
    fn row_in(&self, span: &RowSpan) -> Row<'_> {
        let cells = span.cells[0] as usize..span.cells[1] as usize;
        let kinds = self.kinds.get(cells.clone()).unwrap_or_default();
        Row { number: span.number, text: &self.text, cells: &self.cells[cells], kinds }
    }

    /// Adds `text` for a cell, and returns where it starts and ends.
    pub(super) fn store(&mut self, text: &str) -> [u32; 2] {
        let start = self.text.len() as u32;
        self.text += text;
        [start, self.text.len() as u32]
    }

    /// Has the row at `index` repeat a cell above it in `column`, whose text is `stored`.
    pub(super) fn merge_with_above(&mut self, index: usize, column: usize, stored: [u32; 2]) {
        let [mut first, mut end] = self.rows[index].cells.map(|at| at as usize);
        self.kinds.resize(self.cells.len(), CellKind::default());
        if first + column >= end {
            // The row is too short, and can grow only at the end of the cells.
            let moved_to = self.cells.len();
            self.kinds.extend_from_within(first..end);
            self.cells.extend_from_within(first..end);
            (first, end) = (moved_to, moved_to + column + 1);
        }
        self.set(first + column, stored, CellKind { merged: true, ..CellKind::default() });
        self.rows[index].cells = [first as u32, end as u32];
    }

    pub(super) fn bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.cells[..])
    }

    /// Sets a cell that has a kind, with empty ones before it if need be.
    pub(super) fn set(&mut self, index: usize, cell: [u32; 2], kind: CellKind) {
        let len = self.cells.len().max(index + 1);
        self.cells.resize(len, [0; 2]);
        self.kinds.resize(len, CellKind::default());
        (self.cells[index], self.kinds[index]) = (cell, kind);
    }

    /// Makes a row of the cells from `first` on, unless they are blank. Says whether it did.
    #[inline(always)]
    pub(super) fn end_row(&mut self, text: &str, number: u64, first: usize) -> bool {
        let cells = &self.cells[first..];
        let row = Row { number, text, cells, kinds: &[] };
        let plain = row.bytes(0).first().is_some_and(u8::is_ascii_alphanumeric);
        let filled = plain || row.texts().any(|cell| !is_blank(cell));
        if filled {
            self.rows.push(RowSpan { number, cells: [first as u32, self.cells.len() as u32] });
        } else {
            self.cells.truncate(first);
        }
        filled
    }
}

/// Whether a cell is empty, or only draws a rule.
fn is_blank(cell: &str) -> bool {
    cell.chars().all(|c| "-=_+:─━ ".contains(c)) && cell.chars().count() != 1
}

impl<'a> Row<'a> {
    #[inline]
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// A cell as it stands; one past the end is empty.
    #[inline(always)]
    pub fn bytes(&self, column: usize) -> &'a [u8] {
        let cell = self.cells.get(column).map(|&[start, end]| start as usize..end as usize);
        cell.map_or(b"", |cell| &self.text.as_bytes()[cell])
    }

    /// A cell without the space, seen or unseen, or the `="…"` around it.
    #[inline]
    pub fn text(&self, column: usize) -> &'a str {
        let blank = |c: char| {
            c.is_whitespace() || matches!(c, '\x1a' | '\u{feff}' | '\u{200b}' | '\u{200e}')
        };
        let cell = self.cells.get(column).map(|&[start, end]| start as usize..end as usize);
        let text = cell.map_or("", |cell| self.text[cell].trim_matches(blank));
        // Exports write `="2.5"` to keep a spreadsheet from changing the value.
        let protected = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        protected.filter(|inside| !inside.contains('"')).map_or(text, str::trim)
    }

    pub fn texts(&self) -> impl ExactSizeIterator<Item = &'a str> + use<'a> {
        let row = *self;
        (0..self.width()).map(move |column| row.text(column))
    }

    pub fn filled(&self) -> usize {
        self.texts().filter(|cell| !cell.is_empty()).count()
    }

    /// Whether no cell has a [`kind`](Self::kind) to ask for.
    #[inline(always)]
    pub fn is_all_text(&self) -> bool {
        self.kinds.is_empty()
    }

    #[inline(always)]
    pub fn kind(&self, column: usize) -> CellKind {
        self.kinds.get(column).copied().unwrap_or_default()
    }

    /// Whether a cell is a bare number, or a length such as "2 km".
    pub fn has_number(&self) -> bool {
        self.texts().filter_map(cell::measure).any(|it| it.unit.is_empty() || it.is_length())
    }

    /// Whether a cell has a number, in any unit, or a formula that should have one.
    pub fn holds_figure(&self, column: usize) -> bool {
        cell::measure(self.text(column)).is_some() || self.kind(column).uncomputed
    }
}
