//! From bytes to rows of cells: encodings, delimited and aligned text, and workbooks.

mod aligned;
mod block;
mod decode;
mod delimited;
mod dialect;
mod fill;
mod overlay;
mod relay;
mod text;
mod workbook;

use std::collections::VecDeque;
use std::io::{Chain, Cursor, Read};
use std::ops::RangeInclusive;

use ringroute_settings::{Candidate, Remark, Result, RowSet, Setting};

pub use self::block::{Block, CellKind, Row};
pub use self::dialect::Dialect;
pub use self::fill::FillDown;
use self::overlay::Overlay;
pub use self::overlay::UneditedCells;
use self::text::Text;
use self::workbook::Book;
pub use self::workbook::SheetScore;
use crate::{Grid, Options};

/// The most bytes that are held to look ahead.
const MOST_AHEAD: usize = 64 << 20;

pub enum TableFile<R> {
    Text(Box<Text<Chain<Cursor<Vec<u8>>, R>>>),
    Workbook(Box<Book>),
}

impl<R: Read> TableFile<R> {
    pub fn open(mut input: R, options: &Options) -> Result<Self> {
        let mut magic = Vec::new();
        input.by_ref().take(4).read_to_end(&mut magic)?;
        let workbook = workbook::is_workbook(&magic);
        let input = Cursor::new(magic).chain(input);
        if workbook {
            let encoding = options.given.encoding.as_deref().map(decode::named).transpose()?;
            return Ok(Self::Workbook(Box::new(Book::open(input, encoding)?)));
        }
        if options.given.sheet.is_some() {
            return Err(Remark::new("this is no workbook, so it has no sheets")
                .offering([Candidate::without(Setting::Sheet, "")]));
        }
        Ok(Self::Text(Box::new(Text::open(input, options.given.encoding.as_deref())?)))
    }
}

/// The rows and the columns, from 0, that a workbook does not show.
#[derive(Clone, Debug, Default)]
pub struct Hidden {
    pub rows: RowSet,
    pub columns: Vec<RangeInclusive<usize>>,
}

/// The rows of a table that are not blank, with a look at those to come.
#[derive(Default)]
pub struct Rows<'a> {
    more: Option<&'a mut dyn Blocks>,
    ahead: VecDeque<Block>,
    /// `None` in a workbook.
    pub dialect: Option<Dialect>,
    pub hidden: Hidden,
    fills: Vec<FillDown>,
    overlay: Overlay,
    grid: Grid,
}

trait Blocks {
    /// Replaces `block` with the next rows; false at the end.
    fn read(&mut self, block: &mut Block) -> Result<bool>;
}

impl Rows<'_> {
    /// What `work` makes of the rows of `text`.
    pub fn of_text<R: Read, T: Send>(
        text: &mut Text<R>,
        mut work: impl FnMut(&mut Rows<'_>) -> T + Send,
    ) -> T {
        let dialect = Some(text.dialect);
        let mut work = |blocks: &mut dyn Blocks| {
            work(&mut Rows { dialect, more: Some(blocks), ..Rows::default() })
        };
        let done = if text.is_long() { relay::on_two_threads(text, &mut work) } else { None };
        done.unwrap_or_else(|| work(text))
    }

    fn of_block(block: Block, hidden: Hidden) -> Self {
        Self { ahead: [block].into(), hidden, ..Self::default() }
    }

    /// From now on the rows have this column filled down. It must come before the edits.
    pub fn fill_down(&mut self, mut fill: FillDown) {
        for block in &mut self.ahead {
            fill.apply(block, &self.fills);
        }
        self.fills.push(fill);
    }

    pub fn columns_filled_down(&self) -> Vec<usize> {
        self.fills.iter().map(|fill| fill.column).collect()
    }

    /// From now on the rows have the edits of `sheet`, and those in the window are kept for the grid.
    pub fn prepare(&mut self, options: &Options, sheet: Option<&str>) -> Result<()> {
        self.overlay = Overlay::new(&options.edits, sheet)?;
        self.grid.window = options.window.clone();
        let mut ahead = std::mem::take(&mut self.ahead);
        ahead.iter_mut().for_each(|block| self.admit(block));
        self.ahead = ahead;
        Ok(())
    }

    /// The file's own text of each edited cell, down to `count` rows ahead.
    pub fn unedited_cells(&mut self, count: usize) -> Result<UneditedCells> {
        self.peek(count)?;
        Ok(self.overlay.unedited.clone())
    }

    /// Gives `grid` its cells. If the reading `has_failed`, the rows below the fault are shown too.
    pub fn finish_grid(&mut self, grid: &mut Grid, has_failed: bool) {
        let mut block = Block::default();
        while has_failed && grid.window.is_some() && self.fetch(&mut block).unwrap_or(false) {}
        let Grid { rows, merged, stored_fractions, last_row, width, .. } =
            std::mem::take(&mut self.grid);
        *grid = Grid { rows, merged, stored_fractions, last_row, width, ..std::mem::take(grid) };
    }

    /// Replaces `block` with the next rows; false at the end.
    pub fn read(&mut self, block: &mut Block) -> Result<bool> {
        match self.ahead.pop_front() {
            Some(next) => *block = next,
            None => return self.fetch(block),
        }
        Ok(true)
    }

    /// Replaces `block` with the rows after all that are ahead; false at the end.
    fn fetch(&mut self, block: &mut Block) -> Result<bool> {
        // After a fault or the end, there is no more.
        if let Some(more) = self.more.take()
            && more.read(block)?
        {
            self.more = Some(more);
            for index in 0..self.fills.len() {
                let (outer, rest) = self.fills.split_at_mut(index);
                rest[0].apply(block, outer);
            }
        } else if self.overlay.is_empty() {
            return Ok(false);
        } else {
            *block = Block::default();
        }
        self.admit(block);
        Ok(true)
    }

    /// A block with no rows stands for all that the user has added below the file's last row.
    fn admit(&mut self, block: &mut Block) {
        self.overlay.apply(block, block.rows.last().map_or(u64::MAX, |last| last.number));
        if self.grid.window.is_some() {
            block.rows().for_each(|row| self.grid.see_row(&row));
        }
    }

    /// The next `count` rows, or fewer at the end or if they are very large.
    pub fn peek(&mut self, count: usize) -> Result<Vec<Row<'_>>> {
        let size = |block: &Block| (block.rows.len(), block.bytes());
        let (mut rows, mut bytes) =
            self.ahead.iter().map(size).fold((0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
        while rows < count && bytes < MOST_AHEAD {
            let mut block = Block::default();
            if !self.fetch(&mut block)? {
                break;
            }
            (rows, bytes) = (rows + size(&block).0, bytes + size(&block).1);
            self.ahead.push_back(block);
        }
        Ok(self.ahead.iter().flat_map(Block::rows).take(count).collect())
    }
}
