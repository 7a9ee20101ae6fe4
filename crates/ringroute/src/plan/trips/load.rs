//! What a trip carries of one kind of goods.

use crate::plan::day::Halt;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Side};

/// What one run of a trip moves at one stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::plan) struct Part {
    pub stop_index: usize,
    pub amount: u64,
}

/// The parts, by rising stop index. Those of a scheduled trip are in the driver's order.
#[derive(Clone, Copy, Debug)]
pub(super) enum Load<'a> {
    InARow(Span),
    Listed(&'a [Part]),
    Scheduled(&'a [Halt], Goods),
}

/// Neighbouring stops. Every stop between the two ends is served in full.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub low: Part,
    pub high: Part,
    pub amount: u64,
}

impl Load<'_> {
    #[inline(always)]
    pub fn of(span: Option<Span>) -> Self {
        span.map_or(Self::Listed(&[]), Self::InARow)
    }

    #[inline(always)]
    pub fn amount(&self) -> u64 {
        match self {
            Self::InARow(span) => span.amount,
            Self::Listed(parts) => parts.iter().map(|part| part.amount).sum(),
            Self::Scheduled(halts, goods) => halts.iter().map(|halt| halt.moved[*goods]).sum(),
        }
    }

    /// How many parts it has. Some of a span's may be 0.
    #[inline(always)]
    pub fn len(&self) -> usize {
        match self {
            Self::InARow(span) => span.high.stop_index - span.low.stop_index + 1,
            Self::Listed(parts) => parts.len(),
            Self::Scheduled(halts, _) => halts.len(),
        }
    }

    #[inline(always)]
    pub fn part(&self, index: usize, frame: &Frame<'_>, goods: Goods) -> Part {
        match self {
            Self::InARow(span) => match span.low.stop_index + index {
                _ if index == 0 => span.low,
                stop_index if stop_index == span.high.stop_index => span.high,
                stop_index => Part { stop_index, amount: frame.amount(goods, stop_index) as u64 },
            },
            Self::Listed(parts) => parts[index],
            Self::Scheduled(halts, _) => {
                Part { stop_index: halts[index].stop_index, amount: halts[index].moved[goods] }
            }
        }
    }

    /// The index of the last stop that a trip toward `side` reaches.
    #[inline(always)]
    pub fn farthest(&self, side: Side) -> Option<usize> {
        let part = match (self, side) {
            (Self::InARow(span), Side::Clockwise) => &span.high,
            (Self::InARow(span), Side::Counterclockwise) => &span.low,
            (Self::Listed(parts), Side::Clockwise) => parts.last()?,
            (Self::Listed(parts), Side::Counterclockwise) => parts.first()?,
            (Self::Scheduled(..), _) => return None,
        };
        Some(part.stop_index)
    }
}
