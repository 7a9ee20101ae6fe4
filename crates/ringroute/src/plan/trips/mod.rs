//! A trip: its route, and what it drops and picks up.

mod list;
mod loader;
mod merge;
mod packer;
mod repack;

use std::fmt;

pub(crate) use self::list::{ListedTrip, arrange};
use self::loader::InOrder;
pub(crate) use self::repack::MOST_REPACKED;
use super::frame::{Frame, Goods, Side};
use super::{Decimal, Plan, Stop};

impl Plan<'_> {
    /// The trips: any laps, then each side from its farthest trip inward, and last the trip that
    /// does not return. Identical trips are one entry with a repeat count, so M stops give at most
    /// 2·M + 1 entries, or twice that with pick-ups.
    ///
    /// Up to 100,000 stops, an order is split only where that saves distance, as nearly as a quick
    /// rule can tell. With more, each trip takes the farthest goods that are left.
    pub fn trips(&self) -> impl Iterator<Item = Trip<'_>> {
        let (frame, layout) = (&self.frame, &self.layout);
        let listed = match &self.whole {
            Some(whole) => Some(&whole.trips[..]),
            None => self.repacked.get_or_init(|| repack::repacked(frame, layout)).as_deref(),
        };
        let mut in_order = listed.is_none().then(|| InOrder::new(frame, layout));
        let mut listed = listed.unwrap_or_default().iter();
        std::iter::from_fn(
            #[inline(always)]
            move || match &mut in_order {
                Some(in_order) => in_order.next(),
                None => listed.next().map(|listed| listed.trip(frame)),
            },
        )
    }
}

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
    loads: [Load<'a>; 2],
}

/// What a trip carries of one kind of goods, by rising turn.
#[derive(Clone, Copy, Debug)]
enum Load<'a> {
    InARow(Span),
    Listed(&'a [Part]),
}

/// Stops in a row, by turn. Every stop between the ends is served in full.
#[derive(Clone, Copy, Debug)]
struct Span {
    low: Part,
    high: Part,
    amount: u64,
}

/// What one run moves at one stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Part {
    pub(crate) turn: usize,
    pub(crate) amount: u64,
}

impl Load<'_> {
    #[inline(always)]
    fn of(span: Option<Span>) -> Self {
        span.map_or(Self::Listed(&[]), Self::InARow)
    }

    /// The stops that it passes, some of which may get nothing.
    #[inline(always)]
    fn len(&self) -> usize {
        match self {
            Self::InARow(span) => span.high.turn - span.low.turn + 1,
            Self::Listed(parts) => parts.len(),
        }
    }

    #[inline(always)]
    fn part(&self, index: usize, frame: &Frame<'_>, goods: Goods) -> Part {
        match self {
            Self::InARow(span) => match span.low.turn + index {
                _ if index == 0 => span.low,
                turn if turn == span.high.turn => span.high,
                turn => Part { turn, amount: frame.amount(goods, turn) as u64 },
            },
            Self::Listed(parts) => parts[index],
        }
    }

    /// The turn that is farthest from the depot on `side`.
    #[inline(always)]
    fn end(&self, side: Side) -> Option<usize> {
        match (self, side) {
            (Self::InARow(span), Side::Clockwise) => Some(span.high.turn),
            (Self::InARow(span), Side::Counterclockwise) => Some(span.low.turn),
            (Self::Listed(parts), Side::Clockwise) => parts.last().map(|part| part.turn),
            (Self::Listed(parts), Side::Counterclockwise) => parts.first().map(|part| part.turn),
        }
    }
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
    #[inline(always)]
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
        self.stops(Goods::Drops)
    }

    /// What one run collects where, in visiting order.
    pub fn pickups(&self) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        self.stops(Goods::Pickups)
    }

    #[inline]
    pub(crate) fn amount(&self, goods: Goods) -> Decimal {
        let amount = match self.loads[goods as usize] {
            Load::InARow(span) => span.amount,
            Load::Listed(parts) => parts.iter().map(|part| part.amount).sum(),
        };
        self.frame.quantities.decimal(amount as i64)
    }

    /// The drops and pick-ups in the order in which a driver does them.
    #[inline]
    pub(crate) fn steps(&self) -> impl Iterator<Item = (Goods, Part)> {
        let mut done = [0; 2];
        std::iter::from_fn(
            #[inline(always)]
            move || {
                let drop = self.next_visit(Goods::Drops, &mut done[0]);
                let step = match (drop, self.next_visit(Goods::Pickups, &mut done[1])) {
                    (Some(drop), Some(pickup))
                        if self.route == Route::Lap
                            && self.frame.offset(pickup.turn) < self.frame.offset(drop.turn) =>
                    {
                        (Goods::Pickups, pickup)
                    }
                    (Some(drop), _) => (Goods::Drops, drop),
                    (None, pickup) => (Goods::Pickups, pickup?),
                };
                done[step.0 as usize] += 1;
                Some(step)
            },
        )
    }

    /// The turn at which it turns back or ends; `None` for a lap.
    #[inline]
    pub(crate) fn farthest_turn(&self) -> Option<usize> {
        match (self.loads[0].end(self.side), self.loads[1].end(self.side)) {
            _ if self.route == Route::Lap => None,
            (Some(a), Some(b)) if self.side == Side::Clockwise => Some(a.max(b)),
            (Some(a), Some(b)) => Some(a.min(b)),
            (a, b) => a.or(b),
        }
    }

    /// The next place at which `goods` are moved, once the trip has `passed` so many.
    #[inline(always)]
    fn next_visit(&self, goods: Goods, passed: &mut usize) -> Option<Part> {
        while *passed < self.loads[goods as usize].len() {
            match self.passing(goods, *passed) {
                Part { amount: 0, .. } => *passed += 1,
                part => return Some(part),
            }
        }
        None
    }

    /// What it moves of `goods` at the place that it passes after `passed` others.
    #[inline(always)]
    fn passing(&self, goods: Goods, passed: usize) -> Part {
        let load = &self.loads[goods as usize];
        let outward = goods == Goods::Drops || self.route == Route::Lap;
        let rising = outward == (self.side == Side::Clockwise);
        load.part(if rising { passed } else { load.len() - 1 - passed }, self.frame, goods)
    }

    /// Each drop, or each pick-up, in visiting order.
    #[inline]
    pub(crate) fn visits(&self, goods: Goods) -> impl DoubleEndedIterator<Item = Part> {
        let places = 0..self.loads[goods as usize].len();
        places.map(move |passed| self.passing(goods, passed)).filter(|part| part.amount > 0)
    }

    /// The same by rising turn.
    fn parts(&self, goods: Goods) -> Vec<Part> {
        let mut parts: Vec<Part> = self.visits(goods).collect();
        parts.sort_unstable();
        parts
    }

    fn stops(&self, goods: Goods) -> impl DoubleEndedIterator<Item = Stop<'a>> + use<'a> {
        let (trip, frame) = (*self, self.frame);
        (0..self.loads[goods as usize].len()).filter_map(move |passed| {
            let Part { turn, amount } = trip.passing(goods, passed);
            (amount > 0).then(|| frame.stop(turn).moving(frame.quantities.decimal(amount as i64)))
        })
    }
}
