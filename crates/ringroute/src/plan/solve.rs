//! The least total for stops with quantities; `docs/method.md` derives it.

use super::frame::{Frame, Side};
use super::{Decimal, PlanError, Problem, Stop, Total};
use crate::number::Sum;

/// An optimal plan. It prints as a trip sheet.
///
/// The trips are worked out as they are read, so a plan takes no memory of its own.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    pub(crate) frame: Frame<'a>,
    /// If there is a lap, how much it takes off the clockwise side.
    pub(crate) lap: Option<u64>,
    depot: Decimal,
    total: Total,
    trip_count: u128,
}

impl Problem {
    /// The shortest plan for a carrier who holds `capacity` and reloads at position `depot`.
    /// A stop's quantity may be split over trips. The same stops always give the same plan, and it
    /// has a lap only if that is strictly shorter.
    ///
    /// # Errors
    /// `capacity` must be more than 0 and `depot` on the ring, both within the limits of
    /// [`Stops::add`](super::Stops::add).
    ///
    /// # Complexity
    /// O(M log M) for M stops, whatever the quantities.
    ///
    /// # Example
    /// ```
    /// use ringroute::plan::{Problem, Stops};
    ///
    /// let mut stops = Stops::line();
    /// stops.add((-3).into(), 15.into(), None)?;
    /// assert_eq!(Problem::from(stops).plan(10.into(), 1.into())?.total().to_string(), "16");
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn plan(&self, capacity: Decimal, depot: Decimal) -> Result<Plan<'_>, PlanError> {
        let frame = Frame::new(self, capacity, depot)?;
        let capacity = frame.capacity;
        let mut savings = Savings::new(&frame);
        let mut sum = Sum::default();
        let mut loads = [0; 2];

        // Without a lap: fill trips from the far end of each side, each going to its first stop.
        for (side, load) in Side::BOTH.into_iter().zip(&mut loads) {
            let (mut room, mut nearer) = (0, frame.distance(side, 0));
            for rank in 0..frame.len(side) {
                let distance = std::mem::replace(&mut nearer, frame.distance(side, rank + 1));
                let quantity = frame.quantity(frame.turn(side, rank));
                let trips = quantity.saturating_sub(room).div_ceil(capacity);
                room = room + trips * capacity - quantity;
                sum.add(u128::from(2 * distance) * u128::from(trips));
                *load += u128::from(quantity);

                // A lap that takes the odd load from beyond this stretch spares it one trip.
                let stretch = distance - nearer;
                match side {
                    _ if *load == 0 => {}
                    Side::Clockwise => savings.change(capacity - room, stretch as i64),
                    Side::Counterclockwise => {
                        savings.change(0, stretch as i64);
                        savings.change(room + 1, -(stretch as i64));
                    }
                }
            }
        }

        let (split, spared) = savings.best();
        let saving = (2 * spared).saturating_sub(frame.length);
        let lap = (saving > 0).then_some(split);
        let taken = lap.map_or([0; 2], |split| [split, capacity - split]);
        let trips =
            |side: usize| loads[side].saturating_sub(taken[side].into()).div_ceil(capacity.into());
        Ok(Plan {
            total: sum.total(saving.into(), frame.distances.places),
            trip_count: trips(0) + trips(1) + u128::from(lap.is_some()),
            frame,
            lap,
            depot,
        })
    }
}

/// The one-way distance that a lap spares the other trips, by its *split*: what it takes off the
/// clockwise side. It is kept as changes from one split to the next.
struct Savings {
    capacity: u64,
    /// The changes at each of the first splits: at all of them if they are few.
    dense: Vec<i64>,
    sparse: Vec<(u64, i64)>,
}

impl Savings {
    fn new(frame: &Frame<'_>) -> Self {
        let stops: usize = Side::BOTH.map(|side| frame.len(side)).iter().sum();
        // A lap pays only if it spares more than half the ring, which it never does on a line.
        let reach: u64 = Side::BOTH.map(|side| frame.distance(side, 0)).iter().sum();
        let capacity = if 2 * reach > frame.length { frame.capacity } else { 0 };
        let dense = if capacity <= 2 * stops as u64 { capacity as usize } else { 1 };
        let sparse = Vec::with_capacity(if capacity > dense as u64 { stops } else { 0 });
        Self { capacity, dense: vec![0; dense], sparse }
    }

    #[inline]
    fn change(&mut self, split: u64, by: i64) {
        if split < self.dense.len() as u64 {
            self.dense[split as usize] += by;
        } else if split < self.capacity {
            self.sparse.push((split, by));
        }
    }

    /// The first split that spares the most, and how much that is.
    fn best(mut self) -> (u64, u64) {
        self.sparse.sort_unstable_by_key(|change| change.0);
        let sparse = self.sparse.chunk_by(|a, b| a.0 == b.0);
        let sparse = sparse.map(|same| (same[0].0, same.iter().map(|change| change.1).sum()));
        let (mut spared, mut best) = (0, (0, 0));
        for (split, by) in (0..).zip(self.dense).chain(sparse) {
            spared += by;
            if spared as u64 > best.1 {
                best = (split, spared as u64);
            }
        }
        best
    }
}

impl<'a> Plan<'a> {
    /// The distance of all trips together.
    pub fn total(&self) -> Total {
        self.total
    }

    /// How many times the carrier leaves the depot, repeats included.
    pub fn trip_count(&self) -> u128 {
        self.trip_count
    }

    /// The problem that this solves.
    pub fn problem(&self) -> &'a Problem {
        self.frame.problem
    }

    /// The capacity that it was made for.
    pub fn capacity(&self) -> Decimal {
        self.frame.quantities.decimal(self.frame.capacity as i64)
    }

    /// The position of the depot.
    pub fn depot(&self) -> Decimal {
        self.depot
    }

    /// The drops at the depot itself, which need no trip.
    pub fn at_depot(&self) -> impl Iterator<Item = Stop<'a>> {
        self.stops_at_depot().filter(|stop| stop.quantity.signum() > 0)
    }

    pub(crate) fn stops_at_depot(&self) -> impl Iterator<Item = Stop<'a>> {
        self.frame.turns_at_depot().map(|turn| self.frame.drop(turn, self.frame.quantity(turn)))
    }
}
