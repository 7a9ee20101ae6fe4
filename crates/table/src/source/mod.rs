//! From bytes to rows of cells: encodings, delimited and aligned text, and workbooks.

mod aligned;
mod block;
mod decode;
mod delimited;
mod dialect;
mod text;
mod workbook;

use std::collections::VecDeque;
use std::io::{Chain, Cursor, Read};
use std::ops::RangeInclusive;

use ringroute_settings::{Candidate, Remark, Result, RowSet, Setting};

pub use self::block::{Block, Row};
pub use self::dialect::Dialect;
use self::text::Text;
use self::workbook::Book;
pub use self::workbook::SheetScore;
use crate::Options;

/// The most bytes that are held to look ahead.
const MOST_AHEAD: usize = 64 << 20;

pub enum Input<R> {
    Text(Box<Text<Chain<Cursor<Vec<u8>>, R>>>),
    Workbook(Box<Book>),
}

impl<R: Read> Input<R> {
    pub fn open(mut input: R, options: &Options) -> Result<Self> {
        let mut magic = Vec::new();
        input.by_ref().take(4).read_to_end(&mut magic)?;
        let workbook = workbook::is_workbook(&magic);
        let input = Cursor::new(magic).chain(input);
        if workbook {
            return Ok(Self::Workbook(Box::new(Book::open(input)?)));
        }
        if options.sheet.is_some() {
            return Err(Remark::new("this is no workbook, so it has no sheets")
                .offering([Candidate::without(Setting::Sheet, "")]));
        }
        Ok(Self::Text(Box::new(Text::open(input, options.encoding.as_deref())?)))
    }
}

/// The rows and the columns, from 0, that a workbook does not show.
#[derive(Clone, Debug, Default)]
pub struct Hidden {
    pub rows: RowSet,
    pub columns: Vec<RangeInclusive<usize>>,
}

/// The rows of a table that are not blank, with a look at those to come.
pub struct Rows<'a> {
    more: Option<&'a mut dyn Blocks>,
    ahead: VecDeque<Block>,
    /// `None` in a workbook.
    pub dialect: Option<Dialect>,
    pub hidden: Hidden,
}

trait Blocks {
    /// Replaces `block` with the next rows; false at the end.
    fn read(&mut self, block: &mut Block) -> Result<bool>;
}

impl<'a> Rows<'a> {
    pub fn of_text<R: Read>(text: &'a mut Text<R>) -> Self {
        Self {
            dialect: Some(text.dialect),
            more: Some(text),
            ahead: VecDeque::new(),
            hidden: Hidden::default(),
        }
    }

    fn of_block(block: Block, hidden: Hidden) -> Self {
        Self { more: None, ahead: [block].into(), dialect: None, hidden }
    }

    /// Replaces `block` with the next rows; false at the end.
    pub fn read(&mut self, block: &mut Block) -> Result<bool> {
        match self.ahead.pop_front() {
            Some(next) => *block = next,
            None => return self.more.as_mut().map_or(Ok(false), |more| more.read(block)),
        }
        Ok(true)
    }

    /// The next `count` rows, or fewer at the end or if they are very large.
    pub fn peek(&mut self, count: usize) -> Result<Vec<Row<'_>>> {
        let size = |block: &Block| (block.rows.len(), block.bytes());
        let (mut rows, mut bytes) =
            self.ahead.iter().map(size).fold((0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
        while let Some(more) = self.more.as_mut().filter(|_| rows < count && bytes < MOST_AHEAD) {
            let mut block = Block::default();
            if !more.read(&mut block)? {
                break;
            }
            (rows, bytes) = (rows + size(&block).0, bytes + size(&block).1);
            self.ahead.push_back(block);
        }
        Ok(self.ahead.iter().flat_map(Block::rows).take(count).collect())
    }
}
