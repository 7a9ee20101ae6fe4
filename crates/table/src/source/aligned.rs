//! Text whose columns are set apart by spaces.

use std::ops::Range;

use super::block::{Block, MOST_COLUMNS};
use crate::cell;

/// The ways to cut a line into cells: at wide gaps, at every gap, and at the gaps beside a number.
fn cuts(line: &str) -> [Vec<Range<usize>>; 3] {
    let words = line.split_ascii_whitespace().take(MOST_COLUMNS).map(|word| {
        let start = word.as_ptr().addr() - line.as_ptr().addr();
        (start..start + word.len(), cell::is_number(word) || cell::is_dash(word))
    });
    let words: Vec<(Range<usize>, bool)> = words.collect();
    [0, 1, 2].map(|way| {
        let joined = words.chunk_by(|(a, first), (b, second)| {
            way != 1 && &line[a.end..b.start] == " " && (way == 0 || !first && !second)
        });
        joined.map(|cell| cell[0].0.start..cell[cell.len() - 1].0.end).collect()
    })
}

/// The number of cells that the most lines can be cut into, and how many numbers that sets free.
pub fn width(lines: &[&str]) -> Option<(usize, usize)> {
    let cuts: Vec<_> = lines.iter().map(|line| cuts(line)).collect();
    let numbers = |line: &str, cut: &[Range<usize>]| {
        cut.iter().filter(|&at| cell::measure(&line[at.clone()]).is_some()).count()
    };
    let score = |width: usize| {
        let fitting = lines.iter().zip(&cuts).filter_map(|(line, cuts)| {
            cuts.iter().find(|cut| cut.len() == width).map(|cut| numbers(line, cut))
        });
        let (count, numbers) = fitting.fold((0, 0), |sums, numbers| (sums.0 + 1, sums.1 + numbers));
        (numbers > 0).then_some((count, std::cmp::Reverse(width), numbers))
    };
    (2..=32).filter_map(score).max().map(|(_, width, numbers)| (width.0, numbers))
}

/// Adds the whole lines that start `text` to `block`, from row `number` on, and returns their bytes.
pub fn split(text: &str, width: usize, number: &mut u64, block: &mut Block) -> usize {
    let mut start = 0;
    for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
        let (cuts, first) = (cuts(&text[start..end]), block.cells.len());
        let cut = cuts.iter().find(|cut| cut.len() == width).unwrap_or(&cuts[0]);
        block
            .cells
            .extend(cut.iter().map(|cell| [cell.start, cell.end].map(|at| (start + at) as u32)));
        block.end_row(text, *number, first);
        (start, *number) = (end + 1, *number + 1);
    }
    start
}
