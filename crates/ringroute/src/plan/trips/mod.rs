//! A trip: its route, and what it drops and picks up.

mod loader;

use std::fmt;

use super::frame::{Frame, Goods, Side};
use super::{Decimal, Stop};

/// The way that a trip goes. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// Out along rising positions of a ring, and back if the trip returns.
    Clockwise,
    /// Out along falling positions of a ring, and back if the trip returns.
    Counterclockwise,
    /// All the way round a ring, clockwise.
    Lap,
    /// Out along rising positions of a line, and back if the trip returns.
    Forward,
    /// Out along falling positions of a line, and back if the trip returns.
    Backward,
}

impl Route {
    fn toward(side: Side, frame: &Frame<'_>) -> Self {
        match (side, frame.problem.length()) {
            (Side::Clockwise, Some(_)) => Self::Clockwise,
            (Side::Counterclockwise, Some(_)) => Self::Counterclockwise,
            (Side::Clockwise, None) => Self::Forward,
            (Side::Counterclockwise, None) => Self::Backward,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Clockwise => "clockwise",
            Self::Counterclockwise => "counterclockwise",
            Self::Lap => "lap",
            Self::Forward => "forward",
            Self::Backward => "backward",
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A trip from the depot, to be run once or several times. It has at least one drop or pick-up.
///
/// One that turns back drops on the way out and picks up on the way back. A lap drops and then
/// picks up at each position.
#[derive(Clone, Copy, Debug)]
pub struct Trip<'a> {
    frame: &'a Frame<'a>,
    route: Route,
    /// The side toward which it sets out.
    pub(crate) side: Side,
    repeat: u64,
    returns: bool,
    /// Its drops and its pick-ups.
    spans: [Option<Span>; 2],
}

/// Stops in a row, by turn. Every stop between the ends is served in full.
#[derive(Clone, Copy, Debug)]
struct Span {
    low: End,
    high: End,
    amount: u64,
}

#[derive(Clone, Copy, Debug)]
struct End {
    turn: usize,
    amount: u64,
}

impl<'a> Trip<'a> {
    /// The way that it goes.
    pub fn route(&self) -> Route {
        self.route
    }

    /// How many times it is run; at least 1.
    pub fn repeat(&self) -> u64 {
        self.repeat
    }

    /// Whether it comes back to the depot. Only the last trip of a plan without return does not.
    pub fn returns(&self) -> bool {
        self.returns
    }

    /// The distance of one run.
    pub fn distance(&self) -> Decimal {
        let way = self.farthest_turn().map(|turn| self.frame.way(self.side, turn));
        let distance =
            way.map_or(self.frame.length, |way| if self.returns { 2 * way } else { way });
        self.frame.distances.decimal(distance as i64)
    }

    /// What one run has aboard as it leaves the depot.
    pub fn load(&self) -> Decimal {
        self.amount(Goods::Drops)
    }

    /// What one run leaves where, in visiting order.
    pub fn drops(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.visits(Goods::Drops).map(|visit| visit.1)
    }

    /// What one run collects where, in visiting order.
    pub fn pickups(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.visits(Goods::Pickups).map(|visit| visit.1)
    }

    pub(crate) fn amount(&self, goods: Goods) -> Decimal {
        self.frame
            .quantities
            .decimal(self.spans[goods as usize].map_or(0, |span| span.amount) as i64)
    }

    /// The drops and pick-ups in the order in which a driver does them.
    pub(crate) fn steps(&self) -> impl Iterator<Item = (Goods, Stop<'a>)> + use<'a> {
        let Self { frame, route, .. } = *self;
        let mut visits = Goods::BOTH.map(|goods| self.visits(goods).peekable());
        std::iter::from_fn(move || {
            let goods = match visits.each_mut().map(|visits| visits.peek().map(|visit| visit.0)) {
                [Some(drop), Some(pickup)]
                    if route == Route::Lap && frame.offset(pickup) < frame.offset(drop) =>
                {
                    Goods::Pickups
                }
                [Some(_), _] => Goods::Drops,
                [None, _] => Goods::Pickups,
            };
            Some((goods, visits[goods as usize].next()?.1))
        })
    }

    /// Where it turns back or ends; `None` for a lap.
    pub(crate) fn farthest(&self) -> Option<Stop<'a>> {
        self.farthest_turn().map(|turn| self.frame.stop(turn))
    }

    fn farthest_turn(&self) -> Option<usize> {
        let spans = self.spans.iter().flatten().filter(|_| self.route != Route::Lap);
        match self.side {
            Side::Clockwise => spans.map(|span| span.high.turn).max(),
            Side::Counterclockwise => spans.map(|span| span.low.turn).min(),
        }
    }

    /// Each stop at which `goods` are moved, after its turn.
    fn visits(&self, goods: Goods) -> impl DoubleEndedIterator<Item = (usize, Stop<'a>)> + use<'a> {
        let (frame, span) = (self.frame, self.spans[goods as usize]);
        let outward = goods == Goods::Drops || self.route == Route::Lap;
        let rising = outward == (self.side == Side::Clockwise);
        let count = span.map_or(0, |span| span.high.turn - span.low.turn + 1);
        (0..count).filter_map(move |step| {
            let Span { low, high, .. } = span?;
            let turn = if rising { low.turn + step } else { high.turn - step };
            let end = [low, high].into_iter().find(|end| end.turn == turn);
            let amount = end.map_or_else(|| frame.amount(goods, turn) as u64, |end| end.amount);
            (amount > 0)
                .then(|| (turn, frame.stop(turn).moving(frame.quantities.decimal(amount as i64))))
        })
    }
}
