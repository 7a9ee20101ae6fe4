//! Stops as they are collected, in any order.

mod bucket_sort;
mod merged;
pub(super) mod order;
mod texts;
mod times;

pub(crate) use self::merged::MergedStop;
use self::texts::Texts;
pub(super) use self::times::StopTimes;
use super::{Decimal, Field, PlanError, Problem, Result, Stop};
use crate::number::{Numbers, Scale};

/// Stops on a ring or a line, checked as they are added. [`Problem::from`](super::Problem) makes
/// them ready to solve. The default is an empty line.
#[derive(Clone, Debug, Default)]
pub struct Stops {
    pub(crate) length: Option<Decimal>,
    pub(crate) positions: Numbers,
    pub(crate) quantities: Numbers,
    /// Stops after the last one that was given a pick-up have none here.
    pub(crate) pickups: Numbers,
    pub(crate) names: Texts,
    /// Stops after the last one that was given a time have none here.
    pub(super) times: Vec<StopTimes>,
    pub(crate) detail_headings: Vec<String>,
    /// A column of texts for each heading.
    pub(crate) details: Vec<Texts>,
    /// In a problem: the stops whose rows had different details, by rising index.
    pub(crate) merged: Vec<MergedStop>,
    /// The name of the trip that each stop is on today, if any was given.
    pub(crate) current_trips: Option<Texts>,
    /// The name of the trip on which each stop must stay.
    pub(crate) kept_trips: Texts,
    /// In a problem with today's trips: the stops as they were added, as they may be on different trips.
    pub(crate) unmerged: Option<Box<Stops>>,
}

impl Stops {
    /// The most stops that can be added. Later releases may allow more.
    pub const MOST: usize = 100_000_000;

    /// No stops yet, on a ring. Positions rise clockwise from 0 to `length`, which is 0 again.
    ///
    /// # Errors
    /// `length` must be more than 0, and at most 10^18 of its smallest unit.
    pub fn ring(length: Decimal) -> Result<Self> {
        if length.signum() <= 0 {
            return Err(PlanError::TooSmall { field: Field::Length, value: length });
        }
        let (scale, _) = Scale::default().with(Field::Length, length)?;
        Ok(Self { length: Some(length), positions: Numbers::new(scale), ..Self::line() })
    }

    /// No stops yet, on an open line. Positions may be negative.
    pub fn line() -> Self {
        Self::default()
    }

    /// The length of the ring, or `None` on a line.
    pub fn length(&self) -> Option<Decimal> {
        self.length
    }

    /// Adds a stop. An empty name is no name.
    ///
    /// # Errors
    /// The position must be on the ring and the quantity not negative. All distances, counted in
    /// the finest decimal place that any of them uses, must stay within 10^18, and so must all
    /// quantities. A stop that is refused leaves the others as they were.
    #[inline(always)]
    pub fn add(&mut self, position: Decimal, quantity: Decimal, name: Option<&str>) -> Result<()> {
        let row = self.positions.len();
        // Most stops lie within what has been accepted before, and so pass every check.
        let known =
            self.positions.scale.within(position).zip(self.quantities.scale.within(quantity));
        let has_numbers = match known {
            Some((position, quantity)) if row < Self::MOST => {
                self.positions.push_units(position).is_ok()
                    && self.quantities.push_units(quantity).is_ok()
            }
            _ => self.check_and_push(position, quantity)?,
        };
        let stored = has_numbers && name.is_none_or(|name| self.names.set(row, name).is_ok());
        if stored { Ok(()) } else { Err(self.forget_from(row)) }
    }

    /// Adds the numbers of any stop. Gives false if there is no memory for them.
    #[inline(never)]
    fn check_and_push(&mut self, position: Decimal, quantity: Decimal) -> Result<bool> {
        check_on_ring(self.length, Field::Position, position)?;
        if quantity.signum() < 0 {
            return Err(PlanError::TooSmall { field: Field::Quantity, value: quantity });
        }
        if self.positions.len() == Self::MOST {
            return Err(PlanError::TooManyStops);
        }
        let position = self.positions.scale.with(Field::Position, position)?;
        let quantity = self.quantities.scale.with(Field::Quantity, quantity)?;
        Ok(self.positions.push(position).is_ok() && self.quantities.push(quantity).is_ok())
    }

    /// Adds a stop that also sends `pickup` back to the depot. Pick-ups share the capacity with the
    /// drops. Errors are those of [`add`](Self::add), with pick-ups counted among the quantities.
    pub fn add_with_pickup(
        &mut self,
        position: Decimal,
        quantity: Decimal,
        pickup: Decimal,
        name: Option<&str>,
    ) -> Result<()> {
        if pickup.signum() < 0 {
            return Err(PlanError::TooSmall { field: Field::Pickup, value: pickup });
        }
        let (row, pickup) = (self.positions.len(), self.pickups.scale.with(Field::Pickup, pickup)?);
        self.add(position, quantity, name)?;
        let padded = (self.pickups.len()..row).try_for_each(|_| self.pickups.push_units(0));
        padded.and_then(|()| self.pickups.push(pickup)).map_err(|_| self.forget_from(row))
    }

    /// Declares columns of text, such as an address, that reports show with each stop.
    pub fn set_detail_headings(&mut self, headings: Vec<String>) {
        self.details = vec![Texts::default(); headings.len()];
        self.detail_headings = headings;
    }

    /// Gives the stop that was added last a text for each of the detail headings. Stops that are
    /// merged have their different texts joined by semicolons, and sheets give the quantity of each.
    ///
    /// # Errors
    /// There must be enough memory.
    pub fn add_details<'t>(&mut self, texts: impl IntoIterator<Item = &'t str>) -> Result<()> {
        let Some(last) = self.positions.len().checked_sub(1) else { return Ok(()) };
        let mut columns = self.details.iter_mut().zip(texts);
        Ok(columns.try_for_each(|(column, text)| column.join(last, text))?)
    }

    /// Names the trip that the stop that was added last is on today, so that a plan can be
    /// [compared](super::Plan::current) with today's. Letter case does not matter.
    ///
    /// # Errors
    /// There must be enough memory.
    pub fn add_current_trip(&mut self, trip: &str) -> Result<()> {
        let Some(last) = self.positions.len().checked_sub(1) else { return Ok(()) };
        Ok(self.current_trips.get_or_insert_default().join(last, trip.trim())?)
    }

    /// Names the trip on which the stop that was added last must stay. An empty name leaves it free.
    /// Letter case does not matter, and `Trip 2` is the same as `2`. Stops on different trips are not merged.
    ///
    /// Such a trip is neither cut nor joined with another, even if it is [over a limit](super::Kept). Free
    /// stops may ride in its spare room. The carrier must return.
    ///
    /// # Errors
    /// There must be enough memory.
    ///
    /// # Example
    /// ```
    /// use ringroute::plan::{Problem, Request, Stops, unwatched};
    ///
    /// let mut stops = Stops::line();
    /// for (position, trip) in [(9, "North"), (8, "Village"), (7, "")] {
    ///     stops.add(position.into(), 4.into(), None)?;
    ///     stops.add_kept_trip(trip)?;
    /// }
    /// let problem = Problem::from(stops);
    /// let plan = problem.solve(&Request::new(10.into()), unwatched)?;
    /// assert_eq!(Vec::from_iter(plan.trips().map(|trip| trip.name())), [Some("North"), Some("Village")]);
    /// assert_eq!(plan.total().to_string(), "34");
    /// assert_eq!(plan.kept().and_then(|kept| kept.free_total()).unwrap().to_string(), "32");
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn add_kept_trip(&mut self, trip: &str) -> Result<()> {
        let Some(last) = self.positions.len().checked_sub(1) else { return Ok(()) };
        self.kept_trips.truncate(last);
        Ok(self.kept_trips.set(last, trip.trim())?)
    }

    /// The stops, in the order in which they were added.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Stop<'_>> + DoubleEndedIterator + Clone {
        (0..self.positions.len()).map(|index| self.stop(index))
    }

    /// The same as [`Problem::from`], but a lack of memory is an error.
    pub fn into_problem(self) -> Result<Problem> {
        let unmerged = self.current_trips.is_some().then(|| Box::new(self.clone()));
        Ok(Problem(Self { unmerged, current_trips: None, ..order::sorted(self)? }))
    }

    #[inline]
    pub(crate) fn stop(&self, index: usize) -> Stop<'_> {
        Stop { stops: self, index, moved: None }
    }

    /// Takes back a stop for which there was no memory.
    #[cold]
    fn forget_from(&mut self, row: usize) -> PlanError {
        for numbers in [&mut self.positions, &mut self.quantities, &mut self.pickups] {
            numbers.truncate(row);
        }
        self.names.truncate(row);
        PlanError::OutOfMemory
    }
}

#[inline]
pub(crate) fn check_on_ring(length: Option<Decimal>, field: Field, value: Decimal) -> Result<()> {
    match length {
        Some(length) if value.signum() < 0 || value > length => {
            Err(PlanError::OffRing { field, value, length })
        }
        _ => Ok(()),
    }
}
